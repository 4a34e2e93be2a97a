import { capitalised, formatPercent, plural } from '../basics/format';
import { chunksOf, placesWhere, sum } from '../basics/maths';
import { plots, type Block } from '../blocks';
import { isBand } from '../charts/serviceMaps';
import { describeSettings } from '../coverage/describe';
import { isExample, PRICE_KEYS } from '../deployment/prices';
import { guideOf } from '../requirements/guides';
import type { ComparedScenario } from '../requirements/judged';
import { describeRequirement, numbered } from '../requirements/requirements';
import { comparisonTable } from '../tables/comparison';
import { meritColumns } from '../tables/coverage';
import { describeBorrowed, describeMoney, moneyColumn } from '../tables/prices';
import { prose, recordsOf, tableOf, type Column, type Row, type Table } from '../tables/table';
import { dateOf, describeCampaign, ORDER_SETTINGS } from './campaign';
import { applying, keyFigures, method, sentences } from './commonBlocks';
import { stageMaps, timelineFigure } from './stagePictures';
import {
  foldName,
  formatPoints,
  gainAt,
  overdueAt,
  servedPctOf,
  serviceName,
  servicePctOf,
  shellOf,
  type Stages,
} from './stageResults';
import type { AnalysisUnit } from './unit';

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

/** The shell that buys least for what it takes, and whether a requirement rests on it. */
function describeWeakest(result: Stages): string {
  const { stages, prices, requirements } = result;
  const yieldAt = (at: number): number =>
    gainAt(result, at) / (stages[at].cost || shellOf(stages[at]).satellites);
  const gainedAt = (at: number): number[] =>
    placesWhere(stages[at].meets, (isMet, place) => isMet && !stages[at - 1].meets[place]);
  const [at] = [...stages.keys()]
    .slice(1)
    .sort((a, b) => yieldAt(a) - yieldAt(b) || gainedAt(a).length - gainedAt(b).length || b - a);
  const { cost } = stages[at];
  const { name, satellites } = shellOf(stages[at]);
  const gained = gainedAt(at);
  const asksService = requirements.some((one) => guideOf(one, stages[0].coverage.settings));
  const price = cost === undefined ? '' : ` and ${describeMoney(cost, prices)}`;
  const need =
    gained.length > 0
      ? `; this stage is the first to meet ${numbered(gained)}`
      : asksService && stages[at - 1].meets.every(Boolean)
        ? '; every requirement is met before this stage'
        : '';
  return `${name} adds ${stages.length > 2 ? 'the least: ' : ''}${formatPoints(gainAt(result, at))} percentage points for ${plural(satellites, 'satellite')}${price}${need}.`;
}

function stageTiles(result: Stages): Block {
  const { stages, prices } = result;
  const { doneDay } = stages.at(-1);
  const hasExamples = PRICE_KEYS.some((key) => isExample(prices, key));
  return keyFigures(
    { key: 'stages', label: 'Stages', format: 0, value: stages.length },
    {
      key: 'launches',
      label: 'Launches',
      format: 0,
      value: sum(stages.map(({ launches }) => launches)),
    },
    doneDay !== undefined && { key: 'done', label: 'Complete', value: dateOf(result, doneDay) },
    {
      key: 'servicePct',
      label: `Final ${serviceName(result)}`,
      unit: '%',
      format: 'percent',
      value: servicePctOf(stages.at(-1)),
    },
    stages[0].cost !== undefined && {
      ...moneyColumn(
        'cost',
        hasExamples ? 'Deployment cost, example prices' : 'Deployment cost',
        prices,
        'Of all stages, with development and gateways, not discounted. Operations and replacements are in the Cost view.',
      ),
      value: sum(stages.map(({ cost = 0 }) => cost)),
    },
  );
}

function describeStages(result: Stages): string {
  const { stages, requirements } = result;
  const needed =
    1 + stages.findIndex((stage) => servicePctOf(stage) >= servicePctOf(stages.at(-1)));
  const { doneDay } = stages[needed - 1];
  // That the finished design fails matters more than that a stage is late.
  const failing = placesWhere(stages, (_, at) => overdueAt(result, at).length > 0);
  const late = failing.find((at) => at === stages.length - 1) ?? failing.at(0);
  const reached = `${formatPercent(servicePctOf(stages.at(-1)))} %`;
  const verdict =
    late !== undefined
      ? `, but ${late === stages.length - 1 ? 'the finished design' : `stage ${late + 1}`} fails ${numbered(overdueAt(result, late))}`
      : requirements.some(({ byStage }) => byStage)
        ? ', and each stage meets its requirements'
        : '';
  return prose(
    `The ${serviceName(result)} reaches ${reached} after ${needed < stages.length ? `${needed} of ` : ''}${plural(stages.length, 'stage')}${doneDay === undefined ? '' : `, on ${dateOf(result, doneDay)}`}${verdict}.`,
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
      lowestFoldPct: stage.foldPcts[0],
      highestFoldPct: stage.foldPcts.at(-1),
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

function serviceColumns(result: Stages): Column[] {
  const [{ folds, stages }, [availability]] = [result, meritColumns(['availabilityPct'])];
  const atFold = (key: string, fold: number): Column => ({
    ...availability,
    key,
    label: capitalised(foldName(fold, result)),
  });
  const highest = atFold('highestFoldPct', folds.at(-1));
  if (servedPctOf(stages[0]) !== undefined) return [highest, ...meritColumns(['servedPct'])];
  return folds.length > 1
    ? [atFold('lowestFoldPct', folds[0]), highest]
    : [highest, ...meritColumns(['continuousAreaPct'])];
}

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
    ...serviceColumns(result),
    ...(stages.length < 2
      ? []
      : isPriced
        ? [moneyColumn('costPerPoint', 'Cost per % gained', prices, perPoint)]
        : [
            {
              key: 'satellitesPerPoint',
              label: 'Satellites per % gained',
              format: 'mbps',
              help: perPoint,
            } as const,
          ]),
    { key: 'requirementsMet', label: 'Meets requirement' },
  ];
  const gainKey = servedPctOf(stages[0]) === undefined ? 'highestFoldPct' : 'servedPct';
  const table = tableOf('Stages', columns, stageRows(result), (_, at) => {
    const [overdue, gain] = [overdueAt(result, at), gainAt(result, at)];
    return {
      colourIndex: shellOf(stages[at]).index,
      marks: {
        [gainKey]: at ? { note: `${gain < 0 ? '−' : '+'}${formatPoints(Math.abs(gain))}` } : {},
        requirementsMet: overdue.length
          ? { tone: 'warning', note: `fails ${numbered(overdue)}` }
          : { tone: stages[at].meets.every(Boolean) ? 'best' : undefined },
      },
    };
  });
  const key = requirements.map((one, at) => `Requirement ${at + 1}: ${describeRequirement(one)}.`);
  return {
    ...table,
    legend: prose(...key) || undefined,
    caption: (isPriced && describeBorrowed(prices)) || undefined,
  };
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
    stageTiles(result),
    sentences(describeStages(result)),
    { file: 'stages', isShownOnly: true, table: stageTable(result) },
    timeline && plots(timelineFigure(result)),
    ...chunksOf(stageMaps(result), isBand(stages[0].coverage) ? 1 : stages.length).map(
      (pictures) => ({ pictures }),
    ),
    method(
      'Each stage adds one shell to the constellation. Its figures are computed in full, and its cost is not discounted.',
      timeline
        ? `The availability curve is sampled, and counts the satellites of later shells that are already in place. The launch campaign has ${describeCampaign(settings)}.`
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
