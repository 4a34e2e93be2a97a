import { CAMPAIGN_COLUMNS } from '../analyses/campaign';
import { formatNumber, formatPercent, formatShort, listOf, plural } from '../basics/format';
import { plots, type Block, type Section } from '../blocks';
import type { Figure } from '../charts/figure';
import { plotFigure, type PlotAxis } from '../charts/plot';
import { describeSpare, formatMarginSize } from '../coverage/margin';
import { FAMILIES, FAMILY_NAMES, type Family } from '../scenario/searchSettings';
import { isDesigned } from '../shells/kinds';
import { describeShells } from '../shells/shells';
import { coverageColumns, MARGIN_COLUMN } from '../tables/coverage';
import { shellColumns } from '../tables/shells';
import { tableOf, type Column, type Table } from '../tables/table';
import type { FamilyOutcome, NeedOutcome, NeedPoint } from './needState';

type Best = NonNullable<FamilyOutcome['best']>;

const nameOf = (family: Family): string =>
  family === 'slots' ? 'chain with chosen slots' : FAMILIES[family].replace('Chain', 'chain');

function describeDesign({ scenario, planes, altitudeKm }: Best): string {
  return `${describeShells(scenario.shells.filter(isDesigned))} and ${formatShort(altitudeKm, 1)} km, in ${plural(planes, 'plane')}`;
}

const colourIndexOf = ({ family }: { family: Family }): number => FAMILY_NAMES.indexOf(family);

function describeService({
  verdicts,
  shrinkKm,
  figures: { marginKm = -Infinity, continuousAreaPct, availabilityPct },
}: Best): string {
  const withFailures = verdicts.flatMap(({ requirement: own, measured = 0 }) =>
    own.kind === 'coverage' && own.failedPct
      ? `With ${formatShort(own.failedPct)} % out, ${own.areaPct < 100 ? `${formatShort(own.areaPct)} % of the places get` : 'the worst place gets'} ${formatPercent(measured)} % of the time.`
      : [],
  );
  const it = withFailures.length ? `${withFailures.join(' ')} With none out, it` : 'It';
  const dip =
    shrinkKm > marginKm + 0.05
      ? ` That is for its mean orbit: the true one dips, which takes up to ${formatNumber(shrinkKm, 1)} km, so ask for a margin of ${formatNumber(Math.ceil(shrinkKm))} km or more before it flies.`
      : '';
  return marginKm >= 0
    ? `${it} is proved to have no gap, ${describeSpare(marginKm)}.${dip}`
    : `${it} has gaps: the average place is covered ${formatPercent(availabilityPct)} % of the time, and ${formatPercent(continuousAreaPct)} % of the places always are.`;
}

/** A design in far fewer planes than the winner, for few more satellites and no more launches. */
export function fewerPlanes({ families: [{ best }], points }: NeedOutcome): NeedPoint | undefined {
  if (!best?.passes) return undefined;
  return points
    .filter(
      ({ satellites, planes, campaign }) =>
        satellites <= 1.1 * best.figures.satellites &&
        planes <= best.planes / 2 &&
        (campaign?.launches ?? 0) <= (best.campaign?.launches ?? Infinity),
    )
    .sort((a, b) => a.planes - b.planes || a.satellites - b.satellites)
    .at(0);
}

/** Which family wins, in plain words. */
export function needVerdict(outcome: NeedOutcome): string {
  const {
    aim,
    families: [{ best }, ...others],
    wasStopped,
  } = outcome;
  const stopped = wasStopped ? 'The search was stopped early. ' : '';
  if (!best) return `${stopped}No design was found within these limits.`;
  const service = outcome.instants
    ? `It serves at all ${plural(outcome.instants, 'instant')} of the window, ${(best.figures.marginKm ?? -1) >= 0 ? 'and is proved to have no gap between them' : 'but is not proved between them; long-run mode chooses slots that hold at every moment'}.`
    : describeService(best);
  const bound = best.atLeast
    ? ` No choice of these slots can do with fewer than ${formatNumber(best.atLeast)}.`
    : '';
  const design = `${plural(best.figures.satellites, 'satellite')}: ${describeDesign(best)}. ${service}${bound}`;
  if (!best.passes)
    return `${stopped}Nothing that was found meets this need. The nearest miss has ${design}`;
  const rivals = others.map(({ family, best: own }) => {
    if (!own?.passes) return `no ${nameOf(family)} was found`;
    const { satellites, marginKm = -1, availabilityPct } = own.figures;
    if (aim === 'fewest')
      return `the best ${nameOf(family)} found needs ${satellites === best.figures.satellites ? 'as many' : formatNumber(satellites)}`;
    return `the best ${nameOf(family)} found ${marginKm >= 0 ? `has a margin of ${formatMarginSize(marginKm)} km` : `covers ${formatPercent(availabilityPct)} % of the time`}`;
  });
  const easier = fewerPlanes(outcome);
  return [
    `${stopped}${aim === 'fewest' ? 'The fewest found is' : 'The best found has'} ${design}`,
    ...(rivals.length ? [`Of the other families, ${listOf(rivals, 'and')}.`] : []),
    ...(easier
      ? [
          `With ${formatNumber(easier.satellites)} satellites, ${plural(easier.planes, 'plane')} would do.`,
        ]
      : []),
  ].join(' ');
}

export function familyTable({ aim, families, launching }: NeedOutcome): Table {
  const found = families.flatMap(({ family, best }) => (best ? [{ family, ...best }] : []));
  const hasGaps = ({ figures }: Best): boolean => (figures.marginKm ?? -1) < 0;
  const columns: Column[] = [
    { key: 'design', label: 'Design' },
    ...shellColumns(['satellites']),
    {
      key: 'atLeast',
      label: 'Lower bound',
      format: 0,
      help: 'No choice among the slots of these tracks has fewer satellites.',
    },
    ...shellColumns(['planes']),
    { key: 'altitudeKm', label: 'Altitude', unit: 'km', format: 1 },
    MARGIN_COLUMN,
    ...(found.some(hasGaps) ? coverageColumns(['continuousAreaPct', 'availabilityPct']) : []),
    { ...shellColumns(['minSeparationKm'])[0], format: 0 },
    { key: 'result', label: 'Result' },
    ...CAMPAIGN_COLUMNS,
  ];
  const rows = found.map((best) => ({
    design: describeShells(best.scenario.shells.filter(isDesigned)),
    ...best.figures,
    ...best.campaign,
    planes: best.planes,
    atLeast: best.atLeast,
    altitudeKm: best.altitudeKm,
    result: !best.passes ? 'fail' : !hasGaps(best) ? 'proved' : aim === 'fewest' ? 'pass' : 'gaps',
  }));
  const table = tableOf('The best of each family', columns, rows, ({ result }, at) => ({
    colourIndex: colourIndexOf(found[at]),
    marks: {
      satellites: aim === 'fewest' && !at && result !== 'fail' ? { tone: 'best' } : undefined,
      result: { tone: result === 'fail' || result === 'gaps' ? 'warning' : 'best' },
    },
  }));
  const isRetrograde = found.some(({ scenario }) =>
    scenario.shells.filter(isDesigned).some(({ inclinationDeg = 0 }) => inclinationDeg > 90),
  );
  const order =
    aim === 'fewest'
      ? 'Fewest satellites first, then fewest planes.'
      : 'Ranked by margin, or where there are gaps, by the share always covered and then by availability.';
  return {
    ...table,
    caption: [
      order,
      'A Walker pattern reads satellites/planes/phasing, and a chain turns/days of its cycle.',
      isRetrograde && 'An orbit inclined over 90° is retrograde, which asks more of a launcher.',
      `The margin is how far every footprint could shrink; station keeping spends it. Launches take ${launching}.`,
    ]
      .filter(Boolean)
      .join(' '),
  };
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

/** The plots of what the need costs, each with the designs of its series. */
export function tradeOffs(outcome: NeedOutcome): { figure: Figure; series: NeedPoint[][] }[] {
  const { points } = outcome;
  const topKm = Math.max(...points.map(({ highestKm }) => highestKm));
  const plot = (
    key: 'planes' | 'altitudeKm',
    shown: NeedPoint[],
    title: string,
    x: PlotAxis,
    caption: string,
  ): { figure: Figure; series: NeedPoint[][] } => {
    const series = FAMILY_NAMES.map((name) =>
      unbeaten(shown, key).filter(({ family }) => family === name),
    ).filter(({ length }) => length);
    const figure = plotFigure({
      title,
      caption,
      x,
      y: { name: 'Satellites', isWhole: true },
      hasLegend: true,
      series: series.map((own) => ({
        name: FAMILIES[own[0].family],
        style: 'joined',
        colourIndex: colourIndexOf(own[0]),
        points: own.map((point) => [point[key], point.satellites]),
        labels: own.map(
          ({ scenario, planes, altitudeKm }) =>
            `${describeShells(scenario.shells.filter(isDesigned))}, ${formatShort(altitudeKm, 1)} km, ${plural(planes, 'plane')}`,
        ),
      })),
    });
    return { figure, series };
  };
  const hasRange = points.some(({ highestKm }) => highestKm < topKm);
  const atTop = points.filter(({ highestKm }) => highestKm === topKm);
  return [
    ...(hasRange
      ? [
          plot(
            'altitudeKm',
            points,
            'Satellites against altitude',
            { name: 'Mean altitude (km)' },
            'The lower altitudes were searched less thoroughly.',
          ),
        ]
      : []),
    ...(atTop.length
      ? [
          plot(
            'planes',
            atTop,
            'Satellites against planes',
            { name: 'Orbital planes', isLog: true, logBase: 2 },
            'Fewer planes are easier to launch. They were searched less thoroughly.',
          ),
        ]
      : []),
  ];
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
    ...CAMPAIGN_COLUMNS,
  ];
  const rows = points.map(({ scenario, satellites, planes, altitudeKm, campaign }) => ({
    ...campaign,
    design: describeShells(scenario.shells.filter(isDesigned)),
    satellites,
    planes,
    altitudeKm,
  }));
  const table = tableOf('Every design in the plots', columns, rows, (_, at) => ({
    colourIndex: colourIndexOf(points[at]),
  }));
  return { ...table, caption: 'Each was checked as the winners were, and meets the need.' };
}

export function remedyBlocks({ remedies }: NeedOutcome): Block[] {
  return remedies.length
    ? [{ text: 'One of these would have to give.' }, ...remedies.map((text) => ({ text }))]
    : [];
}

export function methodBlocks({ families }: NeedOutcome): Block[] {
  return families.map(({ family, method }) => ({ text: `${FAMILIES[family]}. ${method}` }));
}

export function needSections(outcome: NeedOutcome): Section[] {
  const [{ best }] = outcome.families;
  const points = plottedPoints(outcome);
  const blocks = [
    { text: needVerdict(outcome), isWarning: !best?.passes },
    { text: `${outcome.asked}.` },
    ...remedyBlocks(outcome),
    ...(best ? [{ file: 'families', table: familyTable(outcome) }] : []),
    ...(points.length ? [plots(...tradeOffs(outcome).map(({ figure }) => figure))] : []),
  ];
  return [
    { title: 'The answer', blocks },
    {
      title: 'What was searched',
      blocks: [
        ...methodBlocks(outcome),
        ...(points.length ? [{ file: 'trade-offs', table: pointTable(outcome) }] : []),
      ],
    },
  ];
}
