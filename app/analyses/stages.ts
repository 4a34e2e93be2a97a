import { formatPercent, formatShort, plural } from '../basics/format';
import { chunksOf, placesWhere } from '../basics/maths';
import { shortened } from '../basics/names';
import { plots, type Block, type Picture } from '../blocks';
import type { Figure } from '../charts/figure';
import { plotFigure, type PlotSeries } from '../charts/plot';
import { isBand, serviceMaps } from '../charts/serviceMaps';
import { describeSettings } from '../coverage/describe';
import type { Prices } from '../deployment/prices';
import { meritOf } from '../merits';
import { guideOf } from '../requirements/guides';
import type { ComparedScenario } from '../requirements/judged';
import { describeRequirement, numbered, type Requirement } from '../requirements/requirements';
import { comparisonTable } from '../tables/comparison';
import { meritColumns } from '../tables/coverage';
import { describeBorrowed, describeMoney, moneyColumn } from '../tables/prices';
import { prose, recordsOf, tableOf, type Column, type Row, type Table } from '../tables/table';
import { dateAxis, dateOf, describeCampaign, ORDER_SETTINGS, type Calendar } from './campaign';
import { applying, method, sentences } from './commonBlocks';
import type { AnalysisUnit } from './unit';

/** The fleet once one more shell is in place. Its launches and cost are those of that shell. */
export interface Stage extends ComparedScenario {
  /** For each requirement of the scenario, whether this fleet meets it. */
  meets: boolean[];
  launches: number;
  cost?: number;
  /** Absent where the design has no campaign. */
  doneDay?: number;
}

export interface Stages extends Calendar {
  kind: 'stages';
  prices: Prices;
  requirements: Requirement[];
  stages: Stage[];
  timeline?: { availability: [day: number, pct: number][]; launchDays: number[] };
}

/** The coverage figures of each stage, with their changes. */
export function stageCoverageTable(stages: ComparedScenario[]): Table {
  const { columns, rows } = comparisonTable({ scenarios: stages }, 'previous');
  return {
    title: 'What each stage adds',
    caption: `Under each figure is its change from the stage before. ${describeSettings(stages[0].coverage.settings)}.`,
    columns: [
      { key: 'name', label: 'Stage' },
      ...columns.slice(1).filter(({ key }) => key !== 'minSeparationKm'),
    ],
    rows: rows.map((row, at) => ({ ...row, colourIndex: stages[at].shells.at(-1)?.index })),
  };
}

const shellOf = ({ shells }: Stage): Stage['shells'][number] => shells.at(-1);
const servedPctOf = (stage?: Stage): number | undefined => stage?.missions?.capacity?.servedPct;

function serviceName({ stages: [first] }: Stages): string {
  const { requiredFold } = first.coverage.settings;
  if (servedPctOf(first) !== undefined) return 'demand served';
  return requiredFold > 1 ? `${requiredFold}-fold availability` : 'availability';
}

/** The points of service that a stage adds: of the demand if there is one, and otherwise of availability. */
function gainAt({ stages }: Stages, at: number): number {
  const pctOf = (stage?: Stage): number =>
    servedPctOf(stage) ?? stage?.coverage.overall.availabilityPct ?? 0;
  return pctOf(stages[at]) - pctOf(stages[at - 1]);
}

const formatPoints = (points: number): string =>
  formatShort(Number(points.toPrecision(Math.abs(points) < 1 ? 2 : 3)), 8);

/** The requirements that a stage must meet, and does not. */
function overdueAt({ requirements, stages }: Stages, at: number): number[] {
  return placesWhere(
    requirements,
    ({ byStage = Infinity }, place) =>
      Math.min(byStage, stages.length) <= at + 1 && !stages[at].meets[place],
  );
}

/** The shell that buys least for what it takes, and whether a requirement rests on it. */
function describeWeakest(result: Stages): string {
  const { stages, prices, requirements } = result;
  const yieldAt = (at: number): number =>
    gainAt(result, at) / (stages[at].cost || shellOf(stages[at]).satellites);
  const at = [...stages.keys()].slice(1).reduce((a, b) => (yieldAt(b) <= yieldAt(a) ? b : a));
  const { cost, meets } = stages[at];
  const { name, satellites } = shellOf(stages[at]);
  const gained = placesWhere(meets, (isMet, place) => isMet && !stages[at - 1].meets[place]);
  const asksService = requirements.some((one) => guideOf(one, stages[0].coverage.settings));
  const price = cost === undefined ? '' : ` and ${describeMoney(cost, prices)}`;
  return prose(
    `${name} buys ${stages.length > 2 ? 'least: ' : ''}${formatPoints(gainAt(result, at))} points of ${serviceName(result)}, for ${plural(satellites, 'satellite')}${price}.`,
    gained.length > 0
      ? `It is the stage that meets ${numbered(gained)}.`
      : asksService &&
          stages[at - 1].meets.every(Boolean) &&
          'Every requirement is met before it is launched.',
  );
}

function describeStages(result: Stages): string {
  const { stages, requirements } = result;
  const { doneDay, coverage } = stages.at(-1);
  const late = placesWhere(stages, (_, at) => overdueAt(result, at).length > 0).at(0);
  const reached = `${formatPercent(servedPctOf(stages.at(-1)) ?? coverage.overall.availabilityPct)} % ${serviceName(result)}`;
  return prose(
    doneDay === undefined
      ? `The design reaches ${reached} in ${plural(stages.length, 'stage')}.`
      : `The design is complete on ${dateOf(result, doneDay)}, after ${plural(stages.length, 'stage')}, with ${reached}.`,
    late !== undefined
      ? `Stage ${late + 1} fails ${numbered(overdueAt(result, late))}.`
      : requirements.some(({ byStage }) => byStage) && 'Each stage meets what is required of it.',
    stages.length > 1 && describeWeakest(result),
  );
}

function stageRows(result: Stages): Row['cells'][] {
  return result.stages.map((stage, at) => {
    const { cost, doneDay, launches, meets, coverage } = stage;
    const [gainPoints, { name, satellites }] = [gainAt(result, at), shellOf(stage)];
    const met = placesWhere(meets, Boolean).map((place) => place + 1);
    return {
      stage: `${at + 1}. ${name}`,
      done: doneDay === undefined ? undefined : dateOf(result, doneDay),
      doneDay,
      addedSatellites: satellites,
      launches,
      cost,
      availabilityPct: coverage.overall.availabilityPct,
      continuousAreaPct: coverage.overall.continuousAreaPct,
      servedPct: servedPctOf(stage),
      gainPoints,
      costPerPoint: cost !== undefined && gainPoints > 0 ? cost / gainPoints : undefined,
      satellitesPerPoint: gainPoints > 0 ? satellites / gainPoints : undefined,
      requirementsMet: meets.length ? met.join(', ') || 'none' : undefined,
    };
  });
}

/** In stages.csv, these follow the figures of coverage. */
const FILE_KEYS =
  'done doneDay addedSatellites launches cost servedPct gainPoints costPerPoint satellitesPerPoint requirementsMet'.split(
    ' ',
  );

function stageTable(result: Stages): Table {
  const { stages, prices, requirements } = result;
  const [isPriced, service] = [stages[0].cost !== undefined, serviceName(result)];
  const perPoint = `For each percentage point of ${service} that the stage adds.`;
  const columns: Column[] = [
    { key: 'stage', label: 'Stage' },
    { key: 'done', label: 'Complete' },
    { key: 'addedSatellites', label: 'Satellites added', format: 0 },
    { key: 'launches', label: 'Launches', format: 0 },
    moneyColumn(
      'cost',
      'Cost',
      prices,
      'Of this stage, not discounted. The first also pays for development and gateways.',
    ),
    ...meritColumns(
      servedPctOf(stages[0]) === undefined
        ? ['availabilityPct', 'continuousAreaPct']
        : ['availabilityPct', 'servedPct'],
    ),
    ...(stages.length < 2
      ? []
      : isPriced
        ? [moneyColumn('costPerPoint', 'Per point', prices, perPoint)]
        : [
            {
              key: 'satellitesPerPoint',
              label: 'Satellites per point',
              format: 'mbps',
              help: perPoint,
            } as const,
          ]),
    { key: 'requirementsMet', label: 'Meets', help: 'The requirements that this fleet meets.' },
  ];
  const gainKey = servedPctOf(stages[0]) === undefined ? 'availabilityPct' : 'servedPct';
  const table = tableOf('Stages', columns, stageRows(result), (_, at) => {
    const [overdue, gain] = [overdueAt(result, at), gainAt(result, at)];
    return {
      colourIndex: shellOf(stages[at]).index,
      marks: {
        [gainKey]: at ? { note: `${gain < 0 ? '−' : '+'}${formatPoints(Math.abs(gain))}` } : {},
        requirementsMet: overdue.length
          ? { tone: 'warning', note: `fails ${overdue.map((place) => place + 1).join(', ')}` }
          : { tone: stages[at].meets.every(Boolean) ? 'best' : undefined },
      },
    };
  });
  const key = requirements.map((one, at) => `Requirement ${at + 1}: ${describeRequirement(one)}.`);
  return { ...table, caption: prose(...key, isPriced && describeBorrowed(prices)) || undefined };
}

const LONGEST_NAME = 40;

function timelineFigure(result: Stages): Figure {
  const { stages } = result;
  const { availability, launchDays } = result.timeline!;
  const { requiredFold } = stages[0].coverage.settings;
  const served: PlotSeries['points'] = stages.map((own) => [
    own.doneDay!,
    servedPctOf(own) ?? null,
  ]);
  return plotFigure({
    title: 'Timeline',
    x: dateAxis(result, Math.max(availability.at(-1)[0], launchDays.at(-1))),
    y: {
      name: 'Service (%)',
      min: 0,
      max: 110,
      interval: 25,
      format: (pct) => (pct > 100 ? '' : formatShort(pct, 1)),
    },
    series: [
      {
        name: requiredFold > 1 ? `Availability at ${requiredFold}-fold` : 'Availability',
        style: 'line',
        points: availability,
      },
      ...(servedPctOf(stages[0]) === undefined
        ? []
        : [
            {
              name: 'Demand served, at each stage',
              style: 'dots' as const,
              colourIndex: stages.length,
              points: served,
            },
          ]),
      { name: 'Launch', style: 'dots', points: launchDays.map((day) => [day, 0]) },
      ...stages.map((stage, at): PlotSeries => ({
        name: `${at + 1}. ${shortened(shellOf(stage).name, LONGEST_NAME)} complete`,
        style: 'marker',
        tag: String(at + 1),
        colourIndex: shellOf(stage).index,
        points: [[stage.doneDay!, stage.coverage.overall.availabilityPct]],
      })),
    ],
  });
}

/** The highest fold that is due by a stage, or where none is yet, by the end. */
function foldDueAt({ requirements, stages }: Stages, at: number): number {
  const dueBy = (stage: number): number[] =>
    requirements.flatMap((one) =>
      one.kind === 'coverage' && Math.min(one.byStage ?? Infinity, stages.length) <= stage
        ? one.fold
        : [],
    );
  const { requiredFold } = stages[0].coverage.settings;
  return Math.max(
    ...[dueBy(at + 1), dueBy(stages.length), [requiredFold]].find(({ length }) => length)!,
  );
}

function stageMaps(result: Stages): Picture[] {
  const maps = result.stages.map((stage, at) => ({
    title: `Stage ${at + 1}: ${at ? 'with ' : ''}${shortened(shellOf(stage).name, LONGEST_NAME)}`,
    map: stage.coverage,
    fold: foldDueAt(result, at),
  }));
  return serviceMaps(maps).map((figure, at) => ({
    figure,
    map: { readout: { layer: maps[at].map, column: meritOf(maps[at].map.metric) } },
  }));
}

function stageBlocks(result: Stages): Block[] {
  const { stages, timeline, settings } = result;
  const records = (): (string | number)[][] => {
    const rows = stageRows(result);
    return recordsOf(stageCoverageTable(stages)).map((cells, at) => [
      ...cells,
      ...FILE_KEYS.map((key) => (at ? (rows[at - 1][key] ?? '') : key)),
    ]);
  };
  return applying(
    sentences(describeStages(result)),
    { file: 'stages', isShownOnly: true, table: stageTable(result) },
    timeline && plots(timelineFigure(result)),
    ...chunksOf(stageMaps(result), isBand(stages[0].coverage) ? 1 : stages.length).map(
      (pictures) => ({ pictures }),
    ),
    method(
      `A stage is the fleet once one more shell is in place. Its figures are computed in full: ${describeSettings(stages[0].coverage.settings)}.`,
      timeline
        ? `The line of the timeline is a sample, and counts the satellites of later shells that are already in place. Launches take ${describeCampaign(settings)}.`
        : 'The stages have no dates, as the launch campaign does not apply to this design.',
    ),
    { file: 'stages', records },
  );
}

export const STAGES = {
  title: 'Stages',
  page: 'deployment',
  settings: ORDER_SETTINGS,
  blocks: stageBlocks,
} satisfies AnalysisUnit<Stages>;
