// The costs of several designs, against their service and by category.
import { applying } from '../analyses/commonBlocks';
import { causeTotals } from '../analyses/cost';
import { canonicalText } from '../basics/canonical';
import { formatMoney, timeUnitFor } from '../basics/format';
import { letterOf } from '../basics/names';
import { plots, type Block } from '../blocks';
import type { Figure } from '../charts/figure';
import { plotFigure } from '../charts/plot';
import { CAUSE_NAMES, CAUSES, costOf } from '../deployment/cost';
import { moneyUnitOf } from '../deployment/prices';
import { meritOf, type MeritName } from '../merits';
import { requiredFigures } from '../requirements/requirements';
import { priceTable } from '../tables/prices';
import { headingOf, tableOf, type Column, type Table } from '../tables/table';
import { breakEvenBlocks } from './breakEven';
import { arePriced, standingsOf, type Candidate } from './candidates';

const LIMITS_OF_FLEET: MeritName[] = ['satellites', 'minSeparationKm', 'radialGapKm', 'cost'];

/** The first figure of service that tells the designs apart. Those that are required come first. */
function serviceFigureOf(designs: Candidate[]): MeritName {
  const required = requiredFigures(designs[0].verdicts.map(({ requirement }) => requirement));
  const tellsApart = (name: MeritName): boolean => {
    const values = designs.map(({ figures }) => figures[name]!);
    return values.every(Number.isFinite) && new Set(values).size > 1;
  };
  const names: MeritName[] = [...required, 'servedPct', 'availabilityPct'];
  return names.find((name) => !LIMITS_OF_FLEET.includes(name) && tellsApart(name)) ?? 'meanFold';
}

function costServiceFigure(designs: Candidate[]): Figure {
  const name = serviceFigureOf(designs);
  const merit = meritOf(name);
  const values = designs.map(({ figures }) => figures[name]!);
  const [unit, size] =
    merit.format === 'duration' ? timeUnitFor(Math.max(...values)) : [merit.unit, 1];
  const [winner] = standingsOf(designs);
  return plotFigure({
    title: 'Cost against service',
    x: { name: headingOf({ label: merit.label, unit }) },
    y: {
      name: `Cost (${moneyUnitOf(designs[0].prices)})`,
      min: 0,
      headroom: 0.15,
      format: formatMoney,
      labelRoom: 8,
    },
    hasLegend: true,
    height: 290,
    series: designs.map(({ figures, passes }, at) => ({
      name: `${letterOf(at)}${at === winner ? ', recommended' : passes ? '' : ', fails'}`,
      style: 'marker',
      tag: letterOf(at),
      colourIndex: at,
      points: [[values[at] / size, figures.cost!]],
    })),
  });
}

function causesTable(designs: Candidate[]): Table {
  const money = (key: string, label: string): Column => ({ key, label, format: 'money' });
  const columns = [
    { key: 'design', label: 'Design' },
    ...CAUSE_NAMES.map((key) => money(key, CAUSES[key])),
    money('presentValue', 'Present value'),
    money('total', 'Not discounted'),
  ];
  const rows = designs.map(({ basis, prices = {} }, at) => {
    const cost = costOf(basis, prices);
    const causes = causeTotals(cost, prices).map((own) => [own.cause, own.presentValue] as const);
    const { presentValue, total } = cost;
    return { design: letterOf(at), ...Object.fromEntries(causes), presentValue, total };
  });
  const title = `Present value by category (${moneyUnitOf(designs[0].prices)})`;
  return tableOf(title, columns, rows, (_, colourIndex) => ({ colourIndex }));
}

/** Empty unless there are several designs, all with prices. */
export function comparedCostBlocks(designs: Candidate[]): Block[] {
  if (designs.length < 2 || !arePriced(designs)) return [];
  const sets = designs.map(({ prices = {} }, at) => ({ label: letterOf(at), prices }));
  const areAlike = new Set(sets.map(({ prices }) => canonicalText(prices))).size === 1;
  return applying(
    ...breakEvenBlocks(designs),
    plots(costServiceFigure(designs)),
    { file: 'comparison-cost', table: causesTable(designs) },
    {
      file: 'cost-prices',
      isShownOnly: true,
      table: priceTable(areAlike ? [{ ...sets[0], label: 'All designs' }] : sets),
    },
  );
}
