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
  servedPct,
  tidy,
  type Capacity,
} from './capacityFigures';
import { servedFigure, unmetMap } from './capacityPictures';
import {
  applying,
  cellFile,
  dataFile,
  figuresFile,
  sentences,
  seriesTable,
  warningBlocks,
} from './commonBlocks';
import type { AnalysisUnit } from './unit';

const MOST_LISTED = 200;
const gbps = { unit: 'Gbps', format: 1 };
const UNMET: Column = { ...gbps, key: 'unmetGbps', label: 'Unmet' };
const CAUSE_COLUMNS: Column[] = [
  { key: 'cause', label: 'Cause' },
  UNMET,
  { key: 'demandPct', label: 'Of the demand', unit: '%', format: 'percent' },
  { ...gbps, key: 'aloneGbps', label: 'Gain if it alone is lifted' },
];
const SITE_COLUMNS: Column[] = [
  { key: 'name', label: 'Site' },
  { ...gbps, key: 'demandGbps', label: 'Demand' },
  UNMET,
];
function describeBottleneck(capacity: Capacity): string | undefined {
  const key = bottleneckKey(capacity);
  if (!key) return undefined;
  const rate = RATES.find((one) => one === key && gainAlone(capacity, one));
  const beyondPct =
    (100 * (meanOf(capacity, 'cutOff') + meanOf(capacity, 'unseen'))) / capacity.demandGbps;
  const gain = rate
    ? `; with no limit on it, ${formatShort(gainAlone(capacity, rate), 1)} Gbps more would be served`
    : '';
  const beyond =
    beyondPct >= 1
      ? ` At any rates, ${formatPercent(beyondPct, 0)} % of the demand is out of reach.`
      : '';
  return `What binds most: ${SHORTFALLS[key].toLowerCase()}${gain}.${beyond}`;
}

export function describeRates({
  about,
  rates,
  peopleFrom,
  unmet,
  demandGbps,
  sites,
}: Capacity): string {
  const millions = (demandGbps - sum(sites.map((site) => site.demandGbps))) / rates.kbpsPerPerson!;
  const limit = (what: string, value?: number, suffix = ''): string =>
    value === undefined
      ? `${what} has no limit`
      : `${what} carries up to ${formatShort(value)} Gbps${suffix}`;
  const feed = about.gateways.length
    ? `, ${limit('a link', rates.linkGbps, ' each way')}, and ${limit('a gateway', rates.gatewayGbps)}`
    : '. With no gateway, every satellite is taken to be fed';
  const people = unmet
    ? ` Each of the ${formatShort(millions, millions < 1 ? 3 : 1)} million people ${peopleFrom ? `of “${peopleFrom}”` : 'in the target’s cities (GeoNames)'} asks for ${formatShort(rates.kbpsPerPerson!)} kbps, from the centre of a ${unmet.grid.cellDeg}° cell.`
    : '';
  return `${limit('A satellite', rates.satelliteGbps, ' down to its users')}${feed}.${people}`;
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
      sentences('Nobody asks for anything. Give a site a demand, or the target’s people a rate.'),
      series,
    ];

  const causes = CAUSES.map((key) => ({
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
    ...tableOf('What binds', CAUSE_COLUMNS, causes),
    caption:
      '“Unmet” lifts the rates one after another, from the top, so it adds up to the whole shortfall.',
  };
  const shortest = tableOf('Sites that go shortest', SITE_COLUMNS, short);
  return applying(
    sentences(
      `The network serves ${formatShort(servedGbps, 1)} Gbps, ${formatPercent(servedPct(capacity)!, 1)} % of the ${formatShort(demandGbps, 1)} Gbps asked for.`,
      mostGbps > 1.01 * servedGbps &&
        `If the same places asked for more, it could carry up to ${formatGbps(mostGbps)} Gbps.`,
      !unmet &&
        'Only the sites’ demand is counted. The population’s demand is left out until it is given a rate per person.',
      describeBottleneck(capacity),
      about.gateways.length > 0 &&
        capacity.rates.gatewayGbps === undefined &&
        'A gateway has no limit until you give it a rate.',
      'The rates are inputs: there is no link budget.',
      describeProposals(
        about,
        ...(about.gateways.length ? ['links' as const] : []),
        'satelliteGbps',
        'kbpsPerPerson',
      ),
    ),
    ...warningBlocks(about.gateways.length ? linkWarnings(about) : []),
    plots(servedFigure(capacity)),
    { pictures: [unmetMap(capacity)] },
    { file: 'capacity-limits', table: binding },
    short.length > 0 && { file: 'capacity-sites', isShownOnly: true, table: shortest },
    sentences(
      `Capacity is the greatest flow down to the demand, at ${describeTimeSteps(about)}.`,
      describeRates(capacity),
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
    }),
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
