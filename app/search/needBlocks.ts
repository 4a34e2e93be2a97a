import { formatNumber, formatPercent, formatShort, listOf, plural } from '../basics/format';
import { plots, type Block } from '../blocks';
import type { Figure } from '../charts/figure';
import { plotFigure, type PlotAxis } from '../charts/plot';
import { formatMargin } from '../coverage/margin';
import { FAMILIES, type Family } from '../scenario/searchSettings';
import { isDesigned } from '../shells/kinds';
import { describeShells } from '../shells/shells';
import { GRID_COLUMNS, MARGIN_COLUMN } from '../tables/coverage';
import { shellColumns } from '../tables/shells';
import { tableOf, type Column, type Table } from '../tables/table';
import type { FamilyOutcome, NeedOutcome, NeedPoint } from './needState';

type Best = NonNullable<FamilyOutcome['best']>;

const nameOf = (family: Family): string => FAMILIES[family].replace('Chain', 'chain');

/** A family's rank is its colour, as it is in the comparison that follows. */
function placeOf({ families }: NeedOutcome, point: NeedPoint): number {
  return families.findIndex(({ family }) => family === point.family);
}

function describeDesign({ scenario, planes, altitudeKm }: Best): string {
  return `${describeShells(scenario.shells.filter(isDesigned))} and ${formatShort(altitudeKm, 1)} km, in ${plural(planes, 'plane')}`;
}

/** Which family wins, in plain words. */
export function needVerdict({ aim, families, wasStopped }: NeedOutcome): string {
  const [{ best }, ...others] = families;
  const stopped = wasStopped ? 'The search was stopped early. ' : '';
  if (!best) return `${stopped}No design was found within these limits.`;
  const { satellites, marginKm = -Infinity, continuousAreaPct, availabilityPct } = best.figures;
  const shares = `${formatPercent(continuousAreaPct)} % is always covered, and the average place ${formatPercent(availabilityPct)} % of the time`;
  const proof =
    marginKm >= 0
      ? `Coverage is proved, with ${formatMargin(marginKm).slice(1)} km to spare`
      : `On the full grid, ${shares}`;
  if (!best.passes)
    return `${stopped}Nothing that was found meets this need. The nearest miss has ${plural(satellites, 'satellite')}: ${describeDesign(best)}. ${proof}.`;
  const rivals = others.flatMap(({ family, best: own }) => {
    if (!own?.passes) return [`no ${nameOf(family)} was found`];
    const { figures } = own;
    const result =
      aim === 'fewest'
        ? `needs ${figures.satellites === satellites ? 'as many' : formatNumber(figures.satellites)}`
        : (figures.marginKm ?? -1) >= 0
          ? `has ${formatMargin(figures.marginKm!).slice(1)} km`
          : `always covers ${formatPercent(figures.continuousAreaPct)} %`;
    return [`the best ${nameOf(family)} found ${result}`];
  });
  const opening =
    aim === 'fewest'
      ? `The fewest found is ${plural(satellites, 'satellite')}`
      : `The best found has ${plural(satellites, 'satellite')}`;
  return `${stopped}${opening}: ${describeDesign(best)}. ${proof}.${rivals.length ? ` Of the other families, ${listOf(rivals, 'and')}.` : ''}`;
}

export function familyTable({ families }: NeedOutcome): Table {
  const found = families.filter(({ best }) => best);
  const columns: Column[] = [
    { key: 'design', label: 'Design' },
    GRID_COLUMNS[0],
    ...shellColumns(['planes']),
    { key: 'altitudeKm', label: 'Altitude', unit: 'km', format: 1 },
    MARGIN_COLUMN,
    GRID_COLUMNS[1],
    GRID_COLUMNS[4],
    { key: 'result', label: 'Result' },
  ];
  const rows = found.map(({ best }) => {
    const { scenario, figures, planes, altitudeKm, passes } = best!;
    return {
      design: describeShells(scenario.shells.filter(isDesigned)),
      ...figures,
      planes,
      altitudeKm,
      result: passes ? 'pass' : 'fail',
    };
  });
  return tableOf('The best of each family', columns, rows, ({ result }, at) => ({
    colourIndex: at,
    marks: {
      result: { tone: result === 'fail' ? 'warning' : undefined },
      satellites: { tone: at === 0 && result === 'pass' ? 'best' : undefined },
    },
  }));
}

/** The points that no other of their family beats on both satellites and this. */
function unbeaten(points: NeedPoint[], key: 'planes' | 'altitudeKm'): NeedPoint[] {
  return [...points]
    .sort((a, b) => a[key] - b[key] || a.satellites - b.satellites)
    .filter(
      (point, at, all) =>
        !all
          .slice(0, at)
          .some(
            ({ family, satellites }) => family === point.family && satellites <= point.satellites,
          ),
    );
}

/** The two plots of what the need costs, each with the designs of its series. */
export function tradeOffs(outcome: NeedOutcome): { figure: Figure; series: NeedPoint[][] }[] {
  const { points, families } = outcome;
  const topKm = Math.max(...points.map(({ highestKm }) => highestKm));
  const plot = (
    key: 'planes' | 'altitudeKm',
    shown: NeedPoint[],
    title: string,
    x: PlotAxis,
    caption: string,
  ): { figure: Figure; series: NeedPoint[][] } => {
    const series = families
      .map(({ family: name }) => unbeaten(shown, key).filter(({ family }) => family === name))
      .filter(({ length }) => length);
    const figure = plotFigure({
      title,
      caption,
      x,
      y: { name: 'Satellites', isWhole: true },
      hasLegend: true,
      series: series.map((own) => ({
        name: FAMILIES[own[0].family],
        style: 'joined',
        colourIndex: placeOf(outcome, own[0]),
        points: own.map((point) => [point[key], point.satellites]),
      })),
    });
    return { figure, series };
  };
  const hasRange = points.some(({ highestKm }) => highestKm < topKm);
  return points.length
    ? [
        plot(
          'altitudeKm',
          points,
          'Satellites against altitude',
          { name: 'Mean altitude (km)' },
          hasRange
            ? 'Lower altitudes had a shorter search.'
            : 'Allow a range of altitudes to see what flying lower costs.',
        ),
        plot(
          'planes',
          points.filter(({ highestKm }) => highestKm === topKm),
          'Satellites against planes',
          { name: 'Orbital planes', isLog: true },
          'Fewer planes are easier to launch. Each limit had a shorter search.',
        ),
      ]
    : [];
}

/** Every design of the plots, once. */
export function plottedPoints(outcome: NeedOutcome): NeedPoint[] {
  return [...new Set(tradeOffs(outcome).flatMap(({ series }) => series.flat()))].sort(
    (a, b) => a.satellites - b.satellites || a.planes - b.planes,
  );
}

export function pointTable(outcome: NeedOutcome): Table {
  const points = plottedPoints(outcome);
  const columns = [
    { key: 'design', label: 'Design' },
    ...shellColumns(['satellites', 'planes']),
    { key: 'altitudeKm', label: 'Altitude', unit: 'km', format: 1 },
  ];
  const rows = points.map(({ scenario, satellites, planes, altitudeKm }) => ({
    design: describeShells(scenario.shells.filter(isDesigned)),
    satellites,
    planes,
    altitudeKm,
  }));
  return tableOf('Every design in the plots', columns, rows, (_, at) => ({
    colourIndex: placeOf(outcome, points[at]),
  }));
}

export function remedyBlocks({ remedies }: NeedOutcome): Block[] {
  return remedies.length
    ? [{ text: 'One of these would have to give.' }, ...remedies.map((text) => ({ text }))]
    : [];
}

export function methodBlocks({ families }: NeedOutcome): Block[] {
  return families.map(({ family, method }) => ({ text: `${FAMILIES[family]}. ${method}` }));
}

export function needBlocks(outcome: NeedOutcome): Block[] {
  const [{ best }] = outcome.families;
  const points = plottedPoints(outcome);
  return [
    { text: needVerdict(outcome), isWarning: !best?.passes },
    { text: `${outcome.asked}.` },
    ...remedyBlocks(outcome),
    ...(best ? [{ file: 'families', table: familyTable(outcome) }] : []),
    ...(points.length
      ? [
          plots(...tradeOffs(outcome).map(({ figure }) => figure)),
          { file: 'trade-offs', table: pointTable(outcome) },
        ]
      : []),
    ...methodBlocks(outcome),
  ];
}
