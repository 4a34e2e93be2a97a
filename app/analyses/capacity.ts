import { formatPercent, formatShort, timeUnitFor } from '../basics/format';
import { range, sum } from '../basics/integers';
import { plots, type Block, type Picture } from '../blocks';
import { amountScale, highestOf } from '../charts/colourScale';
import type { Figure } from '../charts/figure';
import { mapFigure } from '../charts/map';
import { extentOf } from '../charts/mapView';
import { plotFigure, type PlotSeries } from '../charts/plot';
import { placeOfCell, type Place } from '../coverage/grid';
import type { Site } from '../coverage/target';
import {
  describeConventions,
  describeInstants,
  describeProposals,
  linkWarnings,
  timeAt,
} from '../network/describe';
import type { NetworkPlan } from '../network/plan';
import {
  RATES,
  SHORTFALLS,
  type NetworkAbout,
  type Rate,
  type Served,
  type Shortfall,
} from '../network/results';
import type { GridLayer } from '../results';
import { tableOf } from '../tables/table';
import { cellFile, dataFile, dotsAt, sentences, warningBlocks } from './commonBlocks';
import type { AnalysisUnit } from './unit';

export interface Capacity {
  kind: 'capacity';
  about: NetworkAbout;
  rates: Pick<NetworkPlan, 'satelliteGbps' | 'linkGbps' | 'gatewayGbps' | 'kbpsPerPerson'>;
  demandGbps: number;
  instants: Served[];
  /** Those that ask for something, with their mean shortfall. */
  sites: (Site & Record<'demandGbps' | 'unmetGbps', number>)[];
  /** The mean shortfall of the people in each cell. */
  unmet?: GridLayer;
  /** The name of their grid, where they are not the built-in cities. */
  peopleFrom?: string;
}

const CAUSES = Object.keys(SHORTFALLS) as Shortfall[];
const MOST_POINTS = 2000;
const MOST_LISTED = 200;
const MOST_MARKED = 500;
const gbps = { unit: 'Gbps', format: 1 };
/** To a kilobit a second, which hides the rounding of sums. */
const tidy = (value: number): number => Math.round(1e6 * value) / 1e6;

export function meanOf({ instants }: Capacity, key: Shortfall | 'servedGbps'): number {
  return tidy(sum(instants.map((instant) => instant[key])) / instants.length);
}

export function servedPct(capacity: Capacity): number | undefined {
  return capacity.demandGbps
    ? (100 * meanOf(capacity, 'servedGbps')) / tidy(capacity.demandGbps)
    : undefined;
}

function gainAlone({ instants }: Capacity, rate: Rate): number {
  return tidy(sum(instants.map(({ alone }) => alone[rate])) / instants.length);
}

/** The rate that would serve most if it alone were lifted; where none would help, the greatest cause. */
function bindingKey(capacity: Capacity): Shortfall | undefined {
  const greatest = <Key>(keys: readonly Key[], sizeOf: (key: Key) => number): Key | undefined =>
    keys.filter(sizeOf).sort((a, b) => sizeOf(b) - sizeOf(a))[0];
  return (
    greatest(RATES, (rate) => gainAlone(capacity, rate)) ??
    greatest(CAUSES, (cause) => meanOf(capacity, cause))
  );
}

export function bindingCause(capacity: Capacity): string | undefined {
  const key = bindingKey(capacity);
  return key && SHORTFALLS[key];
}

function describeBinding(capacity: Capacity): string | undefined {
  const key = bindingKey(capacity);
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

function servedFigure(capacity: Capacity): Figure {
  const {
    about: { stepS, steps },
    instants,
  } = capacity;
  const [unit, unitS] = timeUnitFor(stepS * steps);
  const shown = range(steps).filter((step) => step % Math.ceil(steps / MOST_POINTS) === 0);
  const stacked = (
    name: string,
    key: Shortfall | 'servedGbps',
    colourIndex: number,
  ): PlotSeries => ({
    name,
    colourIndex,
    style: 'areas',
    // The last instant stands for its whole step, as the others do.
    points: [...shown, steps].map((step) => [
      (step * stepS) / unitS,
      tidy(instants[Math.min(step, steps - 1)][key]),
    ]),
  });
  return plotFigure({
    title: 'Served against demanded',
    caption: 'The bands add up to the demand. Those above the first are unmet, by cause.',
    x: {
      name: `Time after the epoch (${unit})`,
      min: 0,
      max: (steps * stepS) / unitS,
    },
    y: { name: 'Rate (Gbps)', min: 0 },
    series: [
      stacked('Served', 'servedGbps', 0),
      ...CAUSES.flatMap((cause, at) =>
        meanOf(capacity, cause)
          ? stacked(`Unmet: ${SHORTFALLS[cause].toLowerCase()}`, cause, at + 1)
          : [],
      ),
    ],
    height: 240,
  });
}

/** Where few cells have people, a cell is too small to see, so each is marked as a site is. */
function sparseCells({ grid, values }: GridLayer): (Place & { unmetGbps: number })[] {
  const inhabited = [...values.keys()].filter((cell) => !Number.isNaN(values[cell]));
  return inhabited.length > Math.min(MOST_MARKED, values.length / 20)
    ? []
    : inhabited.map((cell) => ({
        ...placeOfCell(grid, { row: Math.floor(cell / grid.columns), column: cell % grid.columns }),
        unmetGbps: values[cell],
      }));
}

function unmetMap({ unmet: layer, sites: own, about }: Capacity): Picture {
  const marked = layer ? sparseCells(layer) : [];
  const [unmet, sites] = [marked.length ? undefined : layer, [...own, ...marked]];
  const most = Math.max(...sites.map(({ unmetGbps }) => unmetGbps));
  const SIZES = 5;
  const sizeOf = ({ unmetGbps }: { unmetGbps: number }): number =>
    tidy(unmetGbps) ? Math.ceil(SIZES * Math.sqrt(unmetGbps / most)) : 0;
  const figure = mapFigure({
    title: 'Unmet demand',
    caption: `The mean over time; other shares of the same total are possible.${sites.length ? ` Blue places are served in full${tidy(most) ? `; orange ones lack up to ${formatShort(most, 1)} Gbps, by their size` : ''}.` : ''}${about.gateways.length ? ' White dots are gateways.' : ''}`,
    extent: layer && extentOf(layer.grid),
    cells: unmet && {
      layer: unmet,
      scale: amountScale('Unmet in each cell (Gbps)', highestOf([unmet.values])),
    },
    dots: [
      ...range(SIZES + 1).map((size) =>
        dotsAt(
          sites.filter((site) => sizeOf(site) === size),
          2.5 + size,
          size ? 1 : 0,
        ),
      ),
      dotsAt(about.gateways, 4),
    ],
  });
  return {
    figure,
    map: {
      readout: unmet && {
        layer: unmet,
        column: { label: 'Unmet', unit: 'Gbps', format: 2 },
        blank: 'nobody',
      },
    },
  };
}

function capacityBlocks(capacity: Capacity): Block[] {
  const { about, demandGbps, instants, sites, unmet } = capacity;
  const series = dataFile('capacity', ['timeS', 'demandGbps', 'servedGbps'], () =>
    instants.map(({ servedGbps }, step) => ({
      timeS: timeAt(about, step),
      demandGbps: tidy(demandGbps),
      servedGbps: tidy(servedGbps),
    })),
  );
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
  const unmetColumn = { ...gbps, key: 'unmetGbps', label: 'Unmet' };
  const binding = {
    ...tableOf(
      'What binds',
      [
        { key: 'cause', label: 'Cause' },
        unmetColumn,
        { key: 'demandPct', label: 'Of the demand', unit: '%', format: 'percent' },
        { ...gbps, key: 'aloneGbps', label: 'Gain if it alone is lifted' },
      ],
      causes,
    ),
    caption:
      '“Unmet” lifts the rates one after another, from the top, so it adds up to the whole shortfall.',
  };
  return [
    sentences(
      `The network serves ${formatShort(meanOf(capacity, 'servedGbps'), 1)} Gbps, ${formatPercent(servedPct(capacity)!, 1)} % of the ${formatShort(demandGbps, 1)} Gbps asked for.`,
      describeBinding(capacity),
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
    ...(short.length
      ? [
          {
            file: 'capacity-sites',
            isShownOnly: true,
            table: tableOf(
              'Sites that go shortest',
              [
                { key: 'name', label: 'Site' },
                { ...gbps, key: 'demandGbps', label: 'Demand' },
                unmetColumn,
              ],
              short,
            ),
          },
        ]
      : []),
    sentences(
      `Capacity is the greatest flow down to the demand, at ${describeInstants(about)}.`,
      describeRates(capacity),
      describeConventions(about),
    ),
    series,
    ...(sites.length
      ? [
          dataFile('capacity-sites', ['name', 'latDeg', 'lonDeg', 'demandGbps', 'unmetGbps'], () =>
            sites.map(({ name, latDeg, lonDeg, demandGbps: asked, unmetGbps }) => ({
              name,
              latDeg,
              lonDeg,
              demandGbps: asked,
              unmetGbps: tidy(unmetGbps),
            })),
          ),
        ]
      : []),
    ...(unmet ? [cellFile('capacity-map', unmet.grid, { unmetGbps: unmet.values })] : []),
  ];
}

export const CAPACITY = {
  title: 'Capacity',
  page: 'network',
  settings: {},
  blocks: capacityBlocks,
} satisfies AnalysisUnit<Capacity>;
