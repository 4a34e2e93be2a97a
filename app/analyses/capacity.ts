import { formatGbps, formatPercent, formatShort } from '../basics/format';
import { sum } from '../basics/maths';
import { plots, type Block } from '../blocks';
import {
  describeConventions,
  describeProposals,
  describeTimeSteps,
  linkWarnings,
  timeAt,
} from '../network/describe';
import { RATES, SHORTFALLS, type Rate } from '../network/results';
import { tableOf, type Column } from '../tables/table';
import {
  bottleneckKey,
  CAUSES,
  gainAlone,
  meanOf,
  MOST_GBPS_COLUMN,
  radioMeanOf,
  servedPct,
  tidy,
  type Capacity,
} from './capacityFigures';
import { describeBound, describeFeeders, describeRates, describeWeather } from './capacityMethod';
import { servedFigure, unmetMap } from './capacityPictures';
import {
  answerBlocks,
  applying,
  cellFile,
  dataFile,
  figuresFile,
  keyFigures,
  method,
  sentences,
  seriesTable,
  warningBlocks,
} from './commonBlocks';
import { siteLinkBlock, siteLinkFile } from './radioSites';
import type { AnalysisUnit } from './unit';

const MOST_LISTED = 200;
const gbps = { unit: 'Gbps', format: 'rate' } as const;
const UNMET: Column = { ...gbps, key: 'unmetGbps', label: 'Unmet' };
const CAUSE_COLUMNS: Column[] = [
  { key: 'cause', label: 'Cause' },
  UNMET,
  { key: 'demandPct', label: 'Share of demand', unit: '%', format: 'percent' },
  { ...gbps, key: 'aloneGbps', label: 'Gain without this limit' },
];
const THROUGHPUT_COLUMNS: Column[] = [
  { key: 'servedGbps', label: 'Served', unit: 'Gbps', format: 'rate' },
  { key: 'servedPct', label: 'Demand served', unit: '%', format: 'percent' },
  MOST_GBPS_COLUMN,
];
const SITE_COLUMNS: Column[] = [
  { key: 'name', label: 'Site' },
  { ...gbps, key: 'demandGbps', label: 'Demand' },
  UNMET,
];

function capacityAnswer(capacity: Capacity): Block[] {
  const { about, demandGbps, unmet } = capacity;
  const key = bottleneckKey(capacity);
  const isAllServed = CAUSES.every((cause) => !meanOf(capacity, cause));
  const cause = key && SHORTFALLS[key].toLowerCase();
  const bottleneck = cause ? ` (bottleneck${isAllServed ? ' if demand grows' : ''}: ${cause})` : '';
  const rate = RATES.find((one) => one === key && gainAlone(capacity, one));
  return answerBlocks(
    `The network serves ${formatShort(meanOf(capacity, 'servedGbps'), demandGbps < 20 ? 2 : 1)} Gbps, ${formatPercent(servedPct(capacity)!, 1)} % of the ${unmet ? '' : 'sites’ '}demand of ${formatShort(demandGbps, demandGbps < 20 ? 2 : 1)} Gbps${bottleneck}.`,
    describeProposals(
      about,
      ...(about.gateways.length ? ['links' as const] : []),
      'satelliteGbps',
      'kbpsPerPerson',
    ),
    rate &&
      `Without that limit, the network would serve ${formatGbps(gainAlone(capacity, rate))} Gbps more.`,
  );
}

function capacityTiles(capacity: Capacity): Block {
  const { demandGbps } = capacity;
  const [served, share, most] = THROUGHPUT_COLUMNS;
  const unreachableGbps = sum(
    (['cutOff', 'unseen', 'faded'] as const).map((cause) => meanOf(capacity, cause)),
  );
  return keyFigures(
    { ...served, key: 'demandGbps', label: 'Demand', value: demandGbps },
    { ...served, value: meanOf(capacity, 'servedGbps') },
    { ...share, value: servedPct(capacity) },
    { ...most, value: meanOf(capacity, 'mostGbps') },
    unreachableGbps >= demandGbps / 100 && {
      key: 'unreachablePct',
      label: 'Demand out of reach',
      unit: '%',
      format: 'percent',
      help: 'Demand that no higher rate would serve: it has no satellite in view, no path to a gateway, or a downlink that does not close.',
      value: (100 * unreachableGbps) / demandGbps,
    },
  );
}

/** What the radio would serve in better conditions. */
function gainsBlock(capacity: Capacity): Block | false {
  const servedGbps = meanOf(capacity, 'servedGbps');
  const rows = [
    { case: 'In clear sky', servedGbps: radioMeanOf(capacity, 'clearSkyGbps') },
    {
      case: 'With a second gateway at each gateway site',
      servedGbps: radioMeanOf(capacity, 'twinnedGbps'),
    },
  ].flatMap((row) =>
    row.servedGbps === undefined ? [] : { ...row, gainGbps: tidy(row.servedGbps - servedGbps) },
  );
  const [served] = THROUGHPUT_COLUMNS;
  const columns = [
    { key: 'case', label: 'Case' },
    served,
    { ...served, key: 'gainGbps', label: 'Gain' },
  ];
  const table = {
    ...tableOf('Demand served in other cases', columns, rows),
    caption: describeFeeders(capacity),
  };
  return rows.length > 0 && { file: 'capacity-cases', isShownOnly: true, table };
}

function capacityBlocks(capacity: Capacity): Block[] {
  const { about, demandGbps, instants, sites, unmet } = capacity;
  const series = seriesTable(
    'capacity',
    ['timeS', 'demandGbps', 'servedGbps'],
    instants.map(({ servedGbps }, step) => ({
      timeS: timeAt(about, step),
      demandGbps: tidy(demandGbps),
      servedGbps: tidy(servedGbps),
    })),
  );
  const servedGbps = meanOf(capacity, 'servedGbps');
  const mostGbps = meanOf(capacity, 'mostGbps');
  if (!demandGbps)
    return [
      sentences(
        'There is no demand. Give a site a demand, or give the service area a total demand.',
      ),
      series,
    ];

  const { radio } = capacity;
  const clearSkyGbps = radioMeanOf(capacity, 'clearSkyGbps');
  const causes = CAUSES.filter((key) => radio ?? key !== 'faded').map((key) => ({
    cause: SHORTFALLS[key],
    unmetGbps: meanOf(capacity, key),
    demandPct: (100 * meanOf(capacity, key)) / demandGbps,
    aloneGbps: RATES.some((rate) => rate === key) ? gainAlone(capacity, key as Rate) : undefined,
  }));
  const short = sites
    .filter(({ unmetGbps }) => tidy(unmetGbps))
    .sort((a, b) => b.unmetGbps - a.unmetGbps)
    .slice(0, MOST_LISTED);
  const binding = {
    ...tableOf('Bottlenecks', CAUSE_COLUMNS, causes),
    caption:
      'The limits are removed one by one, from the top row down. “Unmet” is the extra demand that each removal serves, so the column adds up to the whole shortfall. “Gain without this limit” removes only that limit.',
  };
  const shortest = tableOf('Sites with the most unmet demand', SITE_COLUMNS, short);
  return applying(
    capacityTiles(capacity),
    ...capacityAnswer(capacity),
    ...warningBlocks([
      ...(radio?.warnings ?? []),
      ...(about.gateways.length ? linkWarnings(about) : []),
    ]),
    plots(servedFigure(capacity)),
    { pictures: [unmetMap(capacity)] },
    { file: 'capacity-limits', table: binding },
    gainsBlock(capacity),
    radio?.feeders && siteLinkBlock(radio.feeders, true),
    short.length > 0 && { file: 'capacity-sites', isShownOnly: true, table: shortest },
    method(
      `Capacity is the maximum flow to the users, at ${describeTimeSteps(about)}.`,
      !unmet &&
        'Only the sites’ demand is counted. The population’s demand is left out until it is given a total, or a rate per person.',
      describeRates(capacity),
      describeWeather(capacity),
      describeBound(capacity),
      describeConventions(about),
    ),
    figuresFile('capacity-summary', {
      demandGbps,
      servedGbps,
      servedPct: servedPct(capacity),
      mostGbps,
      stepS: about.stepS,
      steps: about.steps,
      ...capacity.rates,
      ...(radio && {
        boundGbps: radioMeanOf(capacity, 'boundGbps'),
        clearSkyGbps,
        twinnedGbps: radioMeanOf(capacity, 'twinnedGbps'),
      }),
    }),
    radio?.feeders && siteLinkFile(radio.feeders, true),
    series,
    sites.length > 0 &&
      dataFile('capacity-sites', ['name', 'latDeg', 'lonDeg', 'demandGbps', 'unmetGbps'], () =>
        sites.map((site) => ({ ...site, unmetGbps: tidy(site.unmetGbps) })),
      ),
    unmet && cellFile('capacity-map', unmet.grid, { unmetGbps: unmet.values }),
  );
}

export const CAPACITY = {
  title: 'Capacity',
  page: 'network',
  settings: {},
  blocks: capacityBlocks,
} satisfies AnalysisUnit<Capacity>;
