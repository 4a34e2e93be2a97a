// The costs of several designs: against their service, by cause, and the prices at which the winner changes.
import { applying, dataFile, sentences } from '../analyses/commonBlocks';
import { causeTotals } from '../analyses/cost';
import { canonicalText } from '../basics/canonical';
import { capitalised, formatMoney, formatShort, timeUnitFor } from '../basics/format';
import { designsNamed, letterOf } from '../basics/names';
import { plots, type Block } from '../blocks';
import type { Figure } from '../charts/figure';
import { plotFigure } from '../charts/plot';
import { CAUSE_NAMES, CAUSES, costOf } from '../deployment/cost';
import { moneyUnitOf, MONEY_KEYS, PRICE_FIELDS } from '../deployment/prices';
import { breakEvens, MOST_RISE, MOVED_KEYS, type BreakEven } from '../deployment/sensitivity';
import { meritOf, type MeritName } from '../merits';
import { requiredFigures } from '../requirements/requirements';
import { describePrice, nounsOf, priceTable } from '../tables/prices';
import { headingOf, tableOf, type Column, type Table } from '../tables/table';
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

export function costServiceFigure(designs: Candidate[]): Figure {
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
    series: designs.map(({ figures, passes }, at) => ({
      name: `${letterOf(at)}${at === winner ? ', recommended' : passes ? '' : ', fails'}`,
      style: 'marker',
      tag: letterOf(at),
      colourIndex: at,
      points: [[values[at] / size, figures.cost!]],
    })),
  });
}

function describeMove({ key, from, to }: BreakEven): string {
  const sign = to < from ? '−' : '+';
  if (!MONEY_KEYS.includes(key)) return `${sign}${formatShort(Math.abs(to - from), 1)} points`;
  return from ? `${sign}${formatShort(100 * Math.abs(to / from - 1), 1)} %` : 'from nothing';
}

function breakEvenBlocks(designs: Candidate[]): Block[] {
  const standings = standingsOf(designs);
  if (!standings.length) return [];
  const winner = designsNamed([standings[0]]);
  if (standings.length === 1)
    return [sentences(`No price can change the winner, as only ${winner} passes.`)];
  const able = standings.map((at) => ({ basis: designs[at].basis, prices: designs[at].prices! }));
  const changes = breakEvens(able, 0);
  const tried = `Each price was moved alone, from 0 to ${MOST_RISE} times its value.`;
  if (!changes.length) return [sentences(`No single price changes the winner, ${winner}.`, tried)];
  const rows = changes.map((change) => ({
    price: PRICE_FIELDS[change.key].label,
    from: describePrice(change.key, change.from, able[0].prices),
    to: describePrice(change.key, change.to, able[0].prices),
    move: describeMove(change),
    winner: capitalised(designsNamed([standings[change.rival]])),
  }));
  const columns = [
    { key: 'price', label: 'Price' },
    { key: 'from', label: 'Now' },
    { key: 'to', label: 'Break-even' },
    { key: 'move', label: 'Change' },
    { key: 'winner', label: 'Winner beyond it' },
  ];
  const idle = MOVED_KEYS.filter((key) => changes.every((own) => own.key !== key));
  const caption = `${tried}${idle.length ? ` The winner does not change with ${nounsOf(idle, 'or')}.` : ''}`;
  const table = tableOf('Prices that would change the winner', columns, rows);
  return [
    { file: 'break-even', isShownOnly: true, table: { ...table, caption } },
    dataFile('break-even', ['key', 'from', 'to', 'winner'], () =>
      changes.map((own) => ({ ...own, winner: letterOf(standings[own.rival]) })),
    ),
  ];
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
  const title = `Present value by cause (${moneyUnitOf(designs[0].prices)})`;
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
