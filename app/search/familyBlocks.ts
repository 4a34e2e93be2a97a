import { CAMPAIGN_COLUMNS } from '../analyses/campaign';
import { OSCULATING_APPROACH_COLUMN } from '../analyses/flight';
import { formatShort, plural } from '../basics/format';
import { letterOf } from '../basics/names';
import { plots, type Block, type Section } from '../blocks';
import type { Figure } from '../charts/figure';
import { plotFigure, type PlotAxis } from '../charts/plot';
import { modelCaveat } from '../coverage/margin';
import { describeLeftOut, describeOutlying } from '../coverage/outlying';
import { isTrueModel } from '../coverage/settings';
import { isPriced } from '../deployment/prices';
import { meritOf } from '../merits';
import { FAMILIES, FAMILY_NAMES, type Contender, contenderName } from '../scenario/searchSettings';
import { isDesigned } from '../shells/kinds';
import { describeShells } from '../shells/shells';
import type { StudyResults } from '../study/study';
import { meritColumns } from '../tables/coverage';
import { moneyColumn } from '../tables/prices';
import { shellColumns } from '../tables/shells';
import { prose, tableOf, type Column, type Table } from '../tables/table';
import { foundCostBlocks } from './costed';
import type { Best, FamilyOutcome, TradePoint } from './familyState';
import {
  familyCautions,
  familyVerdict,
  judgedDesigns,
  measuredOf,
  missionFiguresOf,
} from './familyVerdict';

const colourIndexOf = ({ family, shells }: Contender): number =>
  shells ? FAMILY_NAMES.length + shells - 2 : FAMILY_NAMES.indexOf(family);

const OSCULATING_COLUMNS: Column[] = [
  {
    key: 'osculatingMarginKm',
    label: 'Osculating margin',
    unit: 'km',
    format: 'margin',
    help: 'The coverage margin on osculating orbits over WGS-84.',
  },
  { ...OSCULATING_APPROACH_COLUMN, format: 0 },
];

/** A file has one row for a family. A page has little room, so it gives a lower bound only if the winner has one. */
export function familyTable(given: FamilyOutcome, isFile = false): Table {
  const outcome = isFile ? { ...given, easier: undefined, others: undefined } : given;
  const { aim, launching, easier } = outcome;
  const found = judgedDesigns(outcome);
  const hasGaps = ({ figures }: Best): boolean => (figures.marginKm ?? -1) < 0;
  const { isOfCoverage, others } = outcome;
  const prices = found.at(0)?.scenario.cost;
  const [costColumn, isLettered] = [
    moneyColumn('cost', 'Cost', prices, meritOf('cost').help),
    !isFile && isPriced(prices),
  ];
  const required = found.length ? missionFiguresOf(outcome, found[0]) : [];
  const further = required.filter((name) => name !== 'marginKm');
  const columns: Column[] = [
    { key: 'design', label: 'Design' },
    ...(isFile ? [] : [costColumn]),
    ...shellColumns(['satellites']),
    {
      key: 'atLeast',
      label: 'Lower bound',
      format: 0,
      help: 'No choice among the slots of these tracks has fewer satellites.',
    },
    ...(isLettered ? [] : shellColumns(['planes'])),
    { key: 'altitudeKm', label: 'Altitude', unit: 'km', format: 1 },
    ...meritColumns(isOfCoverage ? ['marginKm', ...(isFile ? [] : further)] : required),
    ...(isOfCoverage && found.some(hasGaps)
      ? meritColumns(['continuousAreaPct', 'availabilityPct'])
      : []),
    ...(isLettered
      ? [CAMPAIGN_COLUMNS[0]]
      : [{ ...shellColumns(['minSeparationKm'])[0], format: 0 }]),
    ...(isFile || !isOfCoverage || isLettered ? [] : OSCULATING_COLUMNS),
    { key: 'result', label: 'Result' },
    ...(isLettered ? [] : CAMPAIGN_COLUMNS),
    ...(isFile ? OSCULATING_COLUMNS : []),
    ...meritColumns(isOfCoverage && isFile ? further : []),
    ...(isFile ? [costColumn] : []),
  ];
  const rows = found.map((best, at) => ({
    design: `${isLettered ? `${letterOf(at)} · ` : ''}${describeShells(best.scenario.shells.filter(isDesigned))}`,
    ...best.figures,
    ...Object.fromEntries(required.map((name) => [name, measuredOf(best, name)])),
    ...best.campaign,
    planes: best.planes,
    osculatingMarginKm: best.osculatingMarginKm,
    osculatingApproachKm: best.osculatingApproachKm,
    atLeast: isFile || found[0].atLeast ? best.atLeast : undefined,

    altitudeKm: best.altitudeKm,
    result: !best.passes
      ? 'fail'
      : required.length
        ? 'sampled'
        : !hasGaps(best)
          ? 'proved'
          : aim === 'fewest'
            ? 'pass'
            : 'gaps',
  }));
  const table = tableOf(
    others ? 'The designs found' : 'The best of each family',
    columns,
    rows,
    ({ result }, at) => ({
      colourIndex: isLettered
        ? at
        : found[at] === easier
          ? Math.max(...found.map(colourIndexOf)) + 1
          : colourIndexOf(found[at]),
      marks: {
        [others ? 'cost' : 'satellites']:
          aim === 'fewest' && !at && result !== 'fail' ? { tone: 'best' } : undefined,
        result:
          result === 'proved' && !isTrueModel(found[at].scenario.coverage)
            ? { tone: 'changed', note: modelCaveat(found[at].scenario.coverage).trim() }
            : { tone: result === 'fail' || result === 'gaps' ? 'warning' : 'best' },
      },
    }),
  );
  const isRetrograde = found.some(({ scenario }) =>
    scenario.shells.filter(isDesigned).some(({ inclinationDeg = 0 }) => inclinationDeg > 90),
  );
  const order = {
    fewest: others ? 'Lowest cost first.' : 'Fewest satellites first, then fewest planes.',
    coverage:
      'Ranked by margin, or where there are gaps, by the share always covered and then by availability.',
    revisit: 'Ranked by the longest revisit.',
  }[aim];
  return {
    ...table,
    caption: prose(
      order,
      easier && 'The last row is an alternative with fewer planes.',
      'A Walker pattern reads satellites/planes/phasing, and a chain revolutions/days of its cycle.',
      found[0].atLeast &&
        'No choice of slots on the same tracks does with fewer than the lower bound.',
      isRetrograde && 'An orbit inclined over 90° is retrograde, which asks more of a launcher.',
      `Launches take ${launching}.`,
    ),
  };
}

/** The points that no other of their family beats on both satellites and this. */
function unbeaten(points: TradePoint[], key: 'planes' | 'altitudeKm'): TradePoint[] {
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

/** The plots of what the mission costs, each with the designs of its series. */
export function tradeOffs(outcome: FamilyOutcome): { figure: Figure; series: TradePoint[][] }[] {
  const { points } = outcome;
  const topKm = Math.max(...points.map(({ highestKm }) => highestKm));
  const plot = (
    key: 'planes' | 'altitudeKm',
    shown: TradePoint[],
    title: string,
    x: PlotAxis,
    caption: string,
  ): ReturnType<typeof tradeOffs> => {
    if (!shown.length) return [];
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
    return [{ figure, series }];
  };
  const hasRange = points.some(({ highestKm }) => highestKm < topKm);
  const atTop = points.filter(({ highestKm }) => highestKm === topKm);
  return [
    plot(
      'altitudeKm',
      hasRange ? points : [],
      'Satellites against altitude',
      { name: 'Mean altitude (km)' },
      'The lower altitudes were searched less thoroughly.',
    ),
    plot(
      'planes',
      atTop,
      'Satellites against planes',
      { name: 'Orbital planes', isLog: true, logBase: 2 },
      'Fewer planes are easier to restock. They were searched less thoroughly.',
    ),
  ].flat();
}

/** Every design of the plots, once. */
export function plottedPoints(outcome: FamilyOutcome): TradePoint[] {
  return [...new Set(tradeOffs(outcome).flatMap(({ series }) => series.flat()))].sort(
    (a, b) => a.satellites - b.satellites || a.planes - b.planes,
  );
}

export function pointTable(outcome: FamilyOutcome): Table {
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
  return { ...table, caption: 'Each was checked as the winners were, and meets the requirements.' };
}

/** What follows the verdict: what would have to give, or what to know before choosing the winner. */
export function adviceBlocks(outcome: FamilyOutcome): Block[] {
  const { remedies, outlying } = outcome;
  return [
    ...(remedies.length ? ['One of these would have to give.', ...remedies] : []),
    ...familyCautions(outcome),
    ...(outlying ? [describeOutlying(outlying, outlying.saving)] : []),
    ...describeLeftOut(outcome.families[0].best?.scenario.coverage.target),
  ].map((text) => ({ text }));
}

export function methodBlocks({ families }: FamilyOutcome): Block[] {
  return families.map((own) => ({ text: `${contenderName(own)}. ${own.method}` }));
}

function searchSections(outcome: FamilyOutcome): Section[] {
  const [{ best }] = outcome.families;
  const points = plottedPoints(outcome);
  const blocks = [
    { text: familyVerdict(outcome), isWarning: !best?.passes, isConclusion: true },
    ...adviceBlocks(outcome),
    { text: `Asked for: ${outcome.asked}.` },
    ...(best
      ? [
          { file: 'families', table: familyTable(outcome), isShownOnly: true },
          { file: 'families', table: familyTable(outcome, true), isDataOnly: true },
        ]
      : []),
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

const BUDGET_OBJECTIVES: Partial<Record<FamilyOutcome['aim'], string>> = {
  coverage: 'the best coverage for the budget',
  revisit: 'the shortest revisit for the budget',
};

/** A study opens with its recommendation and its costs, and gives the designs colours of its own. */
export function searchOfStudy(outcome: FamilyOutcome): NonNullable<StudyResults['search']> {
  const [answer, method] = searchSections(outcome);
  const plain = (block: Block): Block => {
    if ('text' in block) return { text: block.text };
    if (!('table' in block)) return block;
    const rows = block.table.rows.map((row) => ({ ...row, colourIndex: undefined }));
    return { ...block, table: { ...block.table, rows } };
  };
  return {
    answer: { title: 'The search', blocks: answer.blocks.map(plain) },
    method,
    objective: BUDGET_OBJECTIVES[outcome.aim],
  };
}

export function familySections(outcome: FamilyOutcome): Section[] {
  const [answer, method] = searchSections(outcome);
  const costs = foundCostBlocks(outcome);
  return [answer, ...(costs.length ? [{ title: 'Cost', blocks: costs }] : []), method];
}
