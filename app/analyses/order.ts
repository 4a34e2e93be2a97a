import { formatNumber, formatShort, formatSpan, listOf, plural } from '../basics/format';
import { range } from '../basics/maths';
import { plots, type Block } from '../blocks';
import type { Figure } from '../charts/figure';
import { plotFigure } from '../charts/plot';
import type { Named } from '../shells/figures';
import { tableOf, type Column, type Row } from '../tables/table';
import { dateAxis, dateOf, describeCampaign, ORDER_SETTINGS, type Calendar } from './campaign';
import { answerBlocks, dataFile, keyFigures, method } from './commonBlocks';
import type { AnalysisUnit } from './unit';

export interface RankedOrder {
  /** The places of the chains and Walker shells in the scenario. */
  shells: number[];
  /** As the scenario would give it. */
  stageOrder: number[];
  curve: [day: number, pct: number][];
  /** The mean service over the time that the slowest order takes. */
  meanPct: number;
  doneDay: number;
  isPresent: boolean;
  /** Whether it meets the requirements that name a stage, if any does. */
  passes?: boolean;
}

export interface Orders extends Calendar {
  kind: 'order';
  service: 'availability' | 'demand';
  fold: number;
  shells: Named[];
  /** Those that were tried, the best first. */
  orders: RankedOrder[];
}

/** The sample does not tell orders apart whose mean service differs by fewer points than this. */
const ALIKE_PCT = 0.1;
const NOTABLY_LATER_DAYS = 7;
const MOST_LISTED = 6;
const LONGEST_NAMES = 60;

const presentOf = ({ orders }: Orders): RankedOrder => orders.find(({ isPresent }) => isPresent)!;

/** The present order, unless another is clearly better. */
export function recommendedOrder(result: Orders): RankedOrder {
  const [[best], present] = [result.orders, presentOf(result)];
  return best.passes === present.passes && best.meanPct - present.meanPct < ALIKE_PCT
    ? present
    : best;
}

/** The leaders, the present order and the last. */
export function listedOrders({ orders }: Orders): RankedOrder[] {
  return orders.filter(
    ({ isPresent }, at) => at < MOST_LISTED - 1 || isPresent || at === orders.length - 1,
  );
}

/** Where the names are too long to list in every row, the shells go by their numbers. */
const isNumbered = ({ shells }: Orders): boolean =>
  shells.map(({ name }) => name).join(', ').length > LONGEST_NAMES;

const namesOf = (result: Orders, order: RankedOrder): string[] =>
  order.shells.map((index) =>
    isNumbered(result) ? String(index + 1) : result.shells.find((own) => own.index === index)!.name,
  );

/** How much sooner the finished design's service comes than in another order, on average. */
function daysSooner({ meanPct, curve }: RankedOrder, other: RankedOrder): number {
  const [endDay, finalPct] = curve.at(-1);
  return finalPct ? ((meanPct - other.meanPct) * endDay) / finalPct : 0;
}

function serviceLabel({ service, fold }: Orders): string {
  if (service === 'demand') return 'Demand served';
  return fold > 1 ? `Availability at ${fold}-fold` : 'Availability';
}

function triedAll({ orders }: Orders): boolean {
  return orders.length === range(orders[0].shells.length).reduce((all, at) => all * (at + 1), 1);
}

function orderAnswer(result: Orders): Block[] {
  const { orders } = result;
  const [chosen, present] = [recommendedOrder(result), presentOf(result)];
  const worst = orders
    .filter(({ passes }) => passes === chosen.passes)
    .reduce((least, own) => (own.meanPct < least.meanPct ? own : least));
  const among = triedAll(result)
    ? `${orders.length === 2 ? 'the two' : `all ${formatNumber(orders.length)}`} orders`
    : `the ${formatNumber(orders.length)} orders that were tried`;
  const sequence = `${isNumbered(result) ? 'shells ' : ''}${listOf(namesOf(result, chosen), 'and then')}`;
  const gain = (other: RankedOrder): string => formatSpan(Math.abs(daysSooner(chosen, other)));
  const unmet =
    chosen.passes === false
      ? `, although no order ${triedAll(result) ? '' : 'that was tried '}meets the requirements by stage`
      : '';
  const soonestDay = Math.min(
    ...orders.flatMap(({ passes, doneDay }) => (passes === chosen.passes ? doneDay : [])),
  );
  const later =
    chosen.doneDay - soonestDay >= NOTABLY_LATER_DAYS
      ? `; another order would finish ${formatSpan(chosen.doneDay - soonestDay)} earlier`
      : '';
  if (chosen !== present)
    return answerBlocks(
      `Deploy ${sequence}: of ${among}, this gives the most service during deployment${unmet}.`,
      chosen.passes && !present.passes
        ? 'This order meets the requirements by stage, and the current order does not.'
        : `It gains the equivalent of ${gain(present)} of full service over the current order${later}.`,
    );
  const others = chosen.passes
    ? ' that meets the requirements'
    : triedAll(result)
      ? ''
      : ' that was tried';
  const isBarred = orders.some(({ meanPct }) => meanPct - chosen.meanPct >= ALIKE_PCT);
  return answerBlocks(
    `Keep the current order (${sequence})${unmet}.`,
    isBarred
      ? 'Every order that serves sooner fails a requirement by stage.'
      : chosen.passes && orders.filter(({ passes }) => passes).length === 1
        ? 'The other orders fail a requirement by stage.'
        : chosen.meanPct - worst.meanPct < ALIKE_PCT
          ? `No other order${others} is clearly better or worse.`
          : `No other order${others} is clearly better, and the worst order loses the equivalent of ${gain(worst)} of full service${later}.`,
  );
}

function curvesFigure(result: Orders): Figure {
  const [chosen, present, last] = [
    recommendedOrder(result),
    presentOf(result),
    result.orders.at(-1),
  ];
  const roles = new Map([
    [last, 'Lowest ranked'],
    [present, 'Current order'],
    [chosen, chosen === present ? 'Current order, recommended' : 'Recommended'],
  ]);
  return plotFigure({
    title: `${serviceLabel(result)} against date, by order`,
    x: dateAxis(result, chosen.curve.at(-1)[0]),
    y: { name: `${serviceLabel(result)} (%)`, min: 0, format: (pct) => formatShort(pct, 1) },
    hasLegend: true,
    series: [...roles].reverse().map(([order, name], at) => ({
      name,
      style: at ? 'dashed' : 'line',
      colourIndex: order === chosen ? 2 : order === present ? undefined : 1,
      points: order.curve,
    })),
  });
}

function orderBlocks(result: Orders): Block[] {
  const [chosen, present] = [recommendedOrder(result), presentOf(result)];
  const rowOf = (order: RankedOrder): Row['cells'] => ({
    rank: result.orders.indexOf(order) + 1,
    order: namesOf(result, order).join(', '),
    stageOrder: order.stageOrder.join(' '),
    meanServicePct: order.meanPct,
    daysSooner: daysSooner(order, present),
    done: dateOf(result, order.doneDay),
    byStage: order.passes === undefined ? undefined : order.passes ? 'pass' : 'fail',
    isPresent: Number(order.isPresent),
    isRecommended: Number(order === chosen),
  });
  const columns: Column[] = [
    { key: 'rank', label: 'Rank', format: 0 },
    { key: 'order', label: 'Order' },
    {
      key: 'meanServicePct',
      label: `Mean ${serviceLabel(result).toLowerCase()}`,
      unit: '%',
      format: 1,
      help: 'The area under the curve, divided by the time that the slowest order takes.',
    },
    {
      key: 'daysSooner',
      label: 'Gain over the current order',
      unit: 'days',
      format: 1,
      help: 'How much sooner service starts than in the current order, on average.',
    },
    { key: 'done', label: 'Complete' },
    { key: 'byStage', label: 'Requirements by stage' },
  ];
  const [, , mean, gain, done] = columns;
  const listed = listedOrders(result);
  const table = tableOf('Deployment orders', columns, listed.map(rowOf), (_, at) => ({
    marks: {
      order: {
        tone: listed[at] === chosen ? 'best' : undefined,
        note: listed[at].isPresent ? 'current order' : undefined,
      },
      byStage: listed[at].passes === false ? { tone: 'warning' } : undefined,
    },
  }));
  const key = result.shells.map(({ index, name }) => `Shell ${index + 1}: ${name}.`);
  const legend = isNumbered(result) ? key.join(' ') : undefined;
  return [
    keyFigures(
      { key: 'orders', label: 'Orders compared', format: 0, value: result.orders.length },
      { ...mean, label: `${mean.label}, recommended order`, value: chosen.meanPct },
      { ...gain, value: daysSooner(chosen, present) },
      { ...done, value: dateOf(result, chosen.doneDay) },
    ),
    ...orderAnswer(result),
    { file: 'orders', isShownOnly: true, table: { ...table, legend } },
    plots(curvesFigure(result)),
    method(
      'An order is judged by the area under its curve of service against date.',
      result.service === 'demand'
        ? 'The demand served is computed for every set of whole shells, and interpolated between them.'
        : `Availability comes from one seeded sample of grid points and time steps for all orders. A difference of under ${ALIKE_PCT} points in mean availability is treated as a tie.`,
      !triedAll(result) &&
        `With ${plural(chosen.shells.length, 'shell')}, not every order was tried, and a better one may exist.`,
      `The launch campaign has ${describeCampaign(result.settings)}.`,
    ),
    dataFile('orders', Object.keys(rowOf(chosen)), () => result.orders.map(rowOf)),
  ];
}

export const ORDER = {
  title: 'Deployment order',
  page: 'deployment',
  settings: ORDER_SETTINGS,
  blocks: orderBlocks,
} satisfies AnalysisUnit<Orders>;
