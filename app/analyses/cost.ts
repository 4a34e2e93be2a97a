import { formatMoney, formatShort, listOf } from '../basics/format';
import { sum } from '../basics/maths';
import { plots, warning, type Block } from '../blocks';
import type { Figure } from '../charts/figure';
import { plotFigure } from '../charts/plot';
import {
  CAUSE_NAMES,
  CAUSES,
  costOf,
  discounted,
  replacementsOf,
  stageCosts,
  type Cause,
  type Cost,
  type CostBasis,
} from '../deployment/cost';
import {
  isExample,
  isPriced,
  moneyUnitOf,
  PRICE_KEYS,
  priceOf,
  type Prices,
} from '../deployment/prices';
import type { Named } from '../shells/figures';
import {
  describeBorrowed,
  describeMoney,
  moneyColumn,
  priceTable,
  priceUnitOf,
  sourceOfPrice,
} from '../tables/prices';
import { tableOf, type Column, type Table } from '../tables/table';
import { dateOf, describeCampaign, type Calendar } from './campaign';
import { answerBlocks, applying, dataFile, figuresFile, method, sentences } from './commonBlocks';
import { overlapWarning } from './launches';
import type { AnalysisUnit } from './unit';

export interface CostStudy extends Calendar {
  kind: 'cost';
  prices: Prices;
  basis: CostBasis;
  /** One that is not planned is a list or a real fleet. */
  stages: (Named & { isPlanned: boolean })[];
  /** Where the scenario has a demand: the mean that is served. */
  servedGbps?: number;
}

const YEAR_KEYS = ['year', ...CAUSE_NAMES, 'total', 'presentValue'];
const SHARE: Column = { key: 'sharePct', label: 'Share', unit: '%', format: 0 };

export function causeTotals(
  { years, total }: Cost,
  prices: Prices,
): ({ cause: Cause } & Record<'total' | 'presentValue' | 'sharePct', number>)[] {
  return CAUSE_NAMES.map((cause) => {
    const own = sum(years.map((year) => year[cause]));
    return {
      cause,
      total: own,
      presentValue: sum(years.map((year) => discounted(prices, year[cause], year.year))),
      sharePct: total && (100 * own) / total,
    };
  });
}

function causeTable(cost: Cost, prices: Prices): Table {
  const columns = [
    { key: 'cause', label: 'Category' },
    moneyColumn('total', 'Total', prices),
    SHARE,
    moneyColumn('presentValue', 'Present value', prices),
  ];
  const rows = causeTotals(cost, prices).map((own) => ({ ...own, cause: CAUSES[own.cause] }));
  return tableOf('Cost by category', columns, rows, (_, colourIndex) => ({ colourIndex }));
}

function stageTable({ basis, prices, stages }: CostStudy, cost: Cost): Table {
  const first = stageCosts(basis, prices);
  const operations = sum(cost.years.map((year) => year.operations));
  const replaced = replacementsOf(basis, prices);
  const rest = cost.total - operations - sum(first.map((own) => own.cost));
  const rows = [
    ...first.map((own, at) => ({ stage: `${at + 1}. ${stages[at].name}`, ...own })),
    ...(replaced.launches ? [{ stage: 'Replacements', ...replaced, cost: rest }] : []),
    ...(operations ? [{ stage: 'Operations', cost: operations }] : []),
  ].map((row) => ({ ...row, sharePct: cost.total && (100 * row.cost) / cost.total }));
  const columns: Column[] = [
    { key: 'stage', label: 'Stage' },
    { key: 'satellites', label: 'Satellites built', format: 0, help: 'Spares are included.' },
    { key: 'launches', label: 'Launches', format: 0 },
    moneyColumn('cost', 'Total', prices, 'The first stage also pays for development and gateways.'),
    SHARE,
  ];
  return tableOf('Cost by stage', columns, rows);
}

function yearsFigure(study: CostStudy, { years }: Cost): Figure {
  return plotFigure({
    title: 'Cost by year',
    x: {
      name: `Year, counted from the first launch on ${dateOf(study, 0)}`,
      isWhole: true,
      min: -0.6,
      max: years.at(-1).year + 0.6,
    },
    y: { name: `Cost (${moneyUnitOf(study.prices)})`, min: 0, format: formatMoney, labelRoom: 8 },
    hasLegend: true,
    series: CAUSE_NAMES.flatMap((cause, colourIndex) =>
      years.some((year) => year[cause])
        ? {
            name: CAUSES[cause],
            style: 'stacked-bars' as const,
            colourIndex,
            points: years.map((year) => [year.year, year[cause]] as const),
          }
        : [],
    ),
  });
}

export const perGbpsColumn = (prices?: Prices): Column =>
  moneyColumn(
    'costPerGbps',
    'Cost per Gbps',
    prices,
    'The present value, divided by the mean demand that the finished design serves.',
  );

export function costMethod({ settings, stages }: CostStudy): Block {
  const unplanned = stages.flatMap(({ name, isPlanned }) => (isPlanned ? [] : name));
  return method(
    'Year 0 and the mission start at the first launch. A satellite is paid for in the year of its launch, and development and gateways in year 0.',
    'When a satellite’s life ends before the mission does, its launch is repeated, and the learning curve continues.',
    `The launch campaign has ${describeCampaign(settings)}.`,
    unplanned.length > 0 &&
      `There is no launch plan for ${listOf(unplanned, 'and')}, whose satellites are priced in full launches on the first day.`,
  );
}

function costBlocks(study: CostStudy): Block[] {
  const { prices, basis, servedGbps } = study;
  const cost = costOf(basis, prices);
  const { total, presentValue, years } = cost;
  const figures = {
    presentValue,
    total,
    deployment: sum(stageCosts(basis, prices).map((own) => own.cost)),
    costPerGbps: servedGbps ? presentValue / servedGbps : undefined,
  };
  const files = [
    dataFile('cost', YEAR_KEYS, () => years),
    figuresFile('cost-summary', { ...figures, servedGbps, currency: prices.currency }),
    dataFile('cost-prices', ['key', 'value', 'unit', 'source'], () =>
      PRICE_KEYS.map((key) => ({
        key,
        value: prices[key],
        unit: priceUnitOf(key, prices),
        source: sourceOfPrice(prices, key),
      })),
    ),
  ];
  if (!isPriced(prices))
    return [
      sentences('No prices are given, so there is no cost yet.', describeBorrowed(prices)),
      ...files,
    ];
  const [largest] = causeTotals(cost, prices).sort((a, b) => b.total - a.total);
  const [missionYears, lifeYears] = (['missionYears', 'satelliteLifeYears'] as const).map((key) =>
    priceOf(prices, key),
  );
  const isPartlyExample =
    PRICE_KEYS.some((key) => isExample(prices, key)) &&
    PRICE_KEYS.some((key) => prices[key] === undefined);
  const tiles = [
    moneyColumn(
      'presentValue',
      PRICE_KEYS.some((key) => isExample(prices, key))
        ? 'Present value, example prices'
        : 'Present value',
      prices,
      'All payments, discounted to year 0.',
    ),
    // Only three fit beside the form, and the answer states the total.
    servedGbps
      ? perGbpsColumn(prices)
      : moneyColumn('total', 'Total', prices, 'All payments over the mission, not discounted.'),
    moneyColumn(
      'deployment',
      'Deployment cost',
      prices,
      'The total without replacements and operations.',
    ),
  ];
  const yearColumns = [
    { key: 'year', label: 'Year', format: 0 },
    ...CAUSE_NAMES.map((key): Column => ({ key, label: CAUSES[key], format: 'money' })),
    { key: 'total', label: 'Total', format: 'money' },
    { key: 'presentValue', label: 'Present value', format: 'money' },
  ] satisfies Column[];
  return applying(
    { tiles, values: figures },
    ...answerBlocks(
      `The design costs ${describeMoney(total, prices)}${missionYears ? ` over ${formatShort(missionYears)} years` : ''}${presentValue < total ? ` (present value ${describeMoney(presentValue, prices)})` : ''}${total > 0 ? `, of which ${formatShort(largest.sharePct, 0)} % is for ${largest.cause}` : ''}.`,
      isPartlyExample && 'Some prices are example values, and some costs are not counted.',
      describeBorrowed(prices),
    ),
    Boolean(prices.yearly) &&
      !missionYears &&
      warning('Operating costs are not counted until you give a mission length.'),
    lifeYears < missionYears &&
      overlapWarning(
        basis.launches.reduce((last, { day }) => Math.max(last, day), 0),
        lifeYears,
      ),
    plots(yearsFigure(study, cost)),
    { file: 'cost-causes', table: causeTable(cost, prices) },
    { file: 'cost-stages', table: stageTable(study, cost) },
    {
      file: 'cost',
      isShownOnly: true,
      table: tableOf(`Cost by year (${moneyUnitOf(prices)})`, yearColumns, years),
    },
    { file: 'cost-prices', isShownOnly: true, table: priceTable([{ label: 'Value', prices }]) },
    costMethod(study),
    ...files,
  );
}

export const COST = {
  title: 'Cost',
  page: 'deployment',
  settings: {},
  blocks: costBlocks,
} satisfies AnalysisUnit<CostStudy>;
