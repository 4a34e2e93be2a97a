import {
  formatDuration,
  formatPercent,
  formatShort,
  listOf,
  plural,
  quoted,
} from '../basics/format';
import type { Block, Picture } from '../blocks';
import { gapScale } from '../charts/colourScale';
import { dotsAt } from '../charts/map';
import type { Flag } from '../charts/mapFlag';
import { describeDaylight } from '../coverage/describe';
import type { Site } from '../coverage/serviceArea';
import { mappedValues, placeWithin, siteAt, type Survey } from '../coverage/survey';
import type { Sources } from '../figures/figure';
import { GATEWAY_MASK_DEG, GATEWAY_RULE } from '../network/settings';
import { meritColumns } from '../tables/coverage';
import { tableOf, type Column, type Mark, type Table } from '../tables/table';
import { applying, figuresFile, method, sentences } from './commonBlocks';
import { MAP_GRID_SETTING, surveyFile, surveyMap, surveySiteBlocks } from './surveyBlocks';
import { optionalSetting, type AnalysisUnit } from './unit';

const MOST_NAMED = 3;
/** Past this share with no wait, a mean says little. */
const MOSTLY_PCT = 95;
/** The first has a value at every place, and the deliveries only at those that are observed. */
const KEYS = [
  'responseS',
  'responseP95S',
  'meanResponseS',
  'deliveryS',
  'deliveryP95S',
  'meanDeliveryS',
  'undeliveredPct',
] as const;
export type DeliveryKey = (typeof KEYS)[number];

export interface GatewayWorth extends Site {
  /** With any satellite in view, and summed over the satellites. */
  contactMinPerDay: number;
  satelliteMinPerDay: number;
  without: Record<'deliveryS' | 'meanDeliveryS' | 'undeliveredPct', number>;
}

/** Wherever it stands, a time of Infinity is never. */
export interface Delivery extends Survey<DeliveryKey> {
  kind: 'delivery';
  epoch: string;
  minSunElevationDeg?: number;
  /** How long after the epoch data may still land. */
  followedS: number;
  contactStepS: number;
  hasLinks: boolean;
  /** Over all the observations and requests of the service area together. */
  overall: Record<DeliveryKey, number>;
  atOncePct: number;
  unansweredPct: number;
  gateways: GatewayWorth[];
}

/** Of a service area that is never observed, nothing ever lands. */
export const NEVER_DELIVERED: Required<Sources['delivery']> = {
  deliveryS: Infinity,
  deliveryP95S: Infinity,
  meanDeliveryS: Infinity,
  undeliveredPct: 100,
  responseS: Infinity,
  meanResponseS: Infinity,
};

const isObserved = ({ overall }: Delivery): boolean => !Number.isNaN(overall.deliveryS);

export function deliveryFigures(delivery: Delivery): Sources['delivery'] {
  return isObserved(delivery) ? delivery.overall : NEVER_DELIVERED;
}

function describeDelivery(delivery: Delivery): Block {
  const {
    where,
    overall,
    atOncePct,
    unansweredPct,
    hasLinks,
    gateways,
    followedS,
    minSunElevationDeg,
  } = delivery;
  const light = minSunElevationDeg === undefined ? '' : ` ${describeDaylight(minSunElevationDeg)}`;
  const followed = formatDuration(followedS);
  if (!isObserved(delivery))
    return sentences(
      `No satellite observes ${where}${light} in the ${formatDuration(delivery.steps * delivery.stepS)} from the epoch, so there is no data to deliver.`,
    );
  const [mean, worst] = [overall.meanDeliveryS, overall.deliveryS].map(formatDuration);
  const atOnce = `${formatPercent(atOncePct, 0)} %`;
  const how = `${hasLinks ? 'Over inter-satellite links' : 'By store and forward'} to ${gateways.length > MOST_NAMED ? plural(gateways.length, 'gateway') : listOf(gateways.map(({ name }) => quoted(name)))}`;
  const partly =
    atOncePct > 0 && atOncePct < MOSTLY_PCT ? ` (${atOnce} is delivered immediately)` : '';
  return sentences(
    overall.undeliveredPct > 0
      ? `${how}, ${formatPercent(overall.undeliveredPct)} % of the data from ${where} is not delivered within ${followed}${partly}.`
      : atOncePct === 100
        ? `${how}, all data from ${where} is delivered immediately.`
        : atOncePct >= MOSTLY_PCT
          ? `${how}, ${atOnce} of the data from ${where} is delivered immediately, and the rest within ${worst}.`
          : `${how}, data from ${where} is delivered in ${mean} on average and ${worst} at worst${partly}.`,
    unansweredPct > 0
      ? overall.undeliveredPct < 100 &&
          `${formatPercent(unansweredPct)} % of requests get no data within ${followed}.`
      : overall.responseS > 0 &&
          `A request is answered in ${formatDuration(overall.responseS)} at worst, by the first satellite to observe${light} and deliver.`,
  );
}

const COLUMNS = meritColumns([
  'meanDeliveryS',
  'deliveryP95S',
  'deliveryS',
  'undeliveredPct',
  'meanResponseS',
  'responseS',
]);

/** The worst of a few cells would not be seen. */
function worstFlag(delivery: Delivery, key: DeliveryKey): Flag | undefined {
  const place = placeWithin(delivery, key);
  const isWorst = (key === 'deliveryS' || key === 'responseS') && delivery.values[key][place] > 0;
  return isWorst
    ? { ...siteAt(delivery, place), label: formatDuration(delivery.values[key][place]) }
    : undefined;
}

function deliveryMaps(delivery: Delivery): Block[] {
  const mapsOf = (title: string, keys: DeliveryKey[], titles: string[]): Picture[] => {
    const scale = gapScale(
      title,
      keys.map((key) => mappedValues(delivery, key)),
      Infinity,
      'immediate',
    );
    return keys.map((key, at) =>
      surveyMap(
        delivery,
        { key, label: title, format: 'duration' },
        scale,
        {
          title: titles[at],
          flag: worstFlag(delivery, key),
          caption: 'White dots are gateways.',
          dots: [dotsAt(delivery.gateways, 4)],
        },
        'not observed, or outside the service area',
      ),
    );
  };
  const [mean, p95, worst] = mapsOf(
    'Delivery time',
    ['meanDeliveryS', 'deliveryP95S', 'deliveryS'],
    ['Mean delivery time', 'Delivery time, 95th percentile', 'Worst delivery time'],
  );
  return [
    { pictures: [mean, worst] },
    {
      pictures: [
        p95,
        ...mapsOf('Response time', ['responseS'], ['Worst response time, from a request']),
      ],
    },
  ];
}

function gatewayTable({ gateways, overall }: Delivery): Table {
  const minutes = { unit: 'min/day', format: 0 };
  const columns: Column[] = [
    { key: 'name', label: 'Gateway' },
    { key: 'maskDeg', label: 'Min. elevation', unit: '°', format: 'short' },
    {
      key: 'contactMinPerDay',
      label: 'Any satellite in view',
      ...minutes,
      help: 'The time with at least one satellite in view.',
    },
    {
      key: 'satelliteMinPerDay',
      label: 'Total contact time',
      ...minutes,
      help: 'The sum of the contacts of all satellites, which may overlap.',
    },
    { key: 'meanDeliveryWithoutS', label: 'Mean delivery without it', format: 'duration' },
    { key: 'deliveryWithoutS', label: 'Worst delivery without it', format: 'duration' },
    {
      key: 'undeliveredWithoutPct',
      label: 'Never delivered without it',
      unit: '%',
      format: 'percent',
    },
  ];
  const known = (value: number): number | undefined => (Number.isNaN(value) ? undefined : value);
  const rows = gateways.map(({ without, minElevationDeg = GATEWAY_MASK_DEG, ...gateway }) => ({
    ...gateway,
    maskDeg: minElevationDeg,
    meanDeliveryWithoutS: known(without.meanDeliveryS),
    deliveryWithoutS: known(without.deliveryS),
    undeliveredWithoutPct: known(without.undeliveredPct),
  }));
  const savingOf = (withoutS = NaN, withS: number): Mark | undefined =>
    withoutS < Infinity
      ? { note: withoutS > withS ? `saves ${formatDuration(withoutS - withS)}` : 'no change' }
      : undefined;
  return tableOf('Contribution of each gateway', columns, rows, (row) => ({
    marks: {
      meanDeliveryWithoutS: savingOf(row.meanDeliveryWithoutS, overall.meanDeliveryS),
      deliveryWithoutS: savingOf(row.deliveryWithoutS, overall.deliveryS),
    },
  }));
}

function deliveryBlocks(delivery: Delivery): Block[] {
  const { overall, epoch, steps, stepS, followedS, contactStepS, grid, atOncePct, unansweredPct } =
    delivery;
  const columns = COLUMNS.filter(
    ({ key }) => key !== 'undeliveredPct' || overall.undeliveredPct > 0,
  );
  return applying(
    isObserved(delivery) && {
      // Where some data is never delivered, the worst delivery time adds nothing.
      tiles: columns.filter(({ key }) => key !== 'deliveryS' || !overall.undeliveredPct),
      values: {
        ...overall,
        ...(overall.meanDeliveryS > 0 && overall.meanDeliveryS < 1 && { meanDeliveryS: '<1 s' }),
      },
    },
    describeDelivery(delivery),
    ...(isObserved(delivery) ? deliveryMaps(delivery) : []),
    { file: 'delivery-gateways', table: gatewayTable(delivery) },
    ...surveySiteBlocks('delivery-sites', delivery, columns),
    method(
      `Every ${formatShort(stepS)} s of the ${formatDuration(steps * stepS)} from ${epoch.slice(0, 10)}, a satellite observes each grid point that it covers, on a ${formatShort(grid.cellDeg, 2)}° grid, and each grid point makes a request.`,
      `Data is delivered at its satellite’s next contact with a gateway${delivery.hasLinks ? ', directly or over ISLs that are all available at that moment' : ''}, and a request is answered by the later observation that is delivered first.`,
      GATEWAY_RULE,
      `Contacts are sampled every ${formatShort(contactStepS)} s for ${formatDuration(followedS)}; data that is still on board by then counts as never delivered.`,
      'Tasking, processing and the downlink itself take no time, and no storage or antenna is ever full. A percentile is read from a histogram to within 1.6 %.',
    ),
    surveyFile('delivery', delivery, [...KEYS]),
    figuresFile('delivery-summary', {
      ...overall,
      atOncePct,
      unansweredPct,
      spanS: steps * stepS,
      stepS,
      followedS,
      cellDeg: grid.cellDeg,
    }),
  );
}

const USUAL_ROUTE = 'design' as 'design' | 'store' | 'links';

export const DELIVERY = {
  title: 'Delivery time',
  page: 'coverage',
  settings: {
    deliveryBy: {
      type: 'choice',
      label: 'Route',
      default: USUAL_ROUTE,
      choices: { design: 'As designed', store: 'Store and forward', links: 'Over ISLs' },
      help: 'As designed, data takes the inter-satellite links (ISLs) that the shells have. Over ISLs, a shell with none gets automatic ones.',
    },
    deliveryDays: optionalSetting({
      label: 'Span',
      unit: 'days',
      min: 0.01,
      max: 366,
      blank: 'auto',
      help: 'The period in which observations are made (default: the scenario’s span, or long enough to measure revisit).',
    }),
    ...MAP_GRID_SETTING,
  },
  blocks: deliveryBlocks,
} satisfies AnalysisUnit<Delivery>;
