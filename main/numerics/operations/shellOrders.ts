// Ranks the orders of a design's shells by the area under their curve of service against date.
import { getOrAdd, range, sum } from '../../../app/basics/maths';
import type { Tick } from '../tick';
import {
  CURVE_STEPS,
  Deployer,
  endDayOf,
  type DeploymentRequest,
  type ServiceCurve,
} from './deployer';
import { launchDays } from './launchPlan';

/** Up to this many shells, every order is tried. */
const MOST_TRIED_IN_FULL = 5;

export interface OrdersRequest extends DeploymentRequest {
  /** The demand served by each set of whole shells, whose bits are their places in the user's order. With none, availability is the service. */
  servedPcts?: number[];
}

export interface TriedOrder {
  /** The shells' places in the scenario. */
  shells: number[];
  curve: ServiceCurve;
  /** Over the time that the slowest order takes. */
  meanPct: number;
  doneDay: number;
}

export function permutationsOf(items: number[]): number[][] {
  return items.length < 2
    ? [items]
    : items.flatMap((first) =>
        permutationsOf(items.filter((item) => item !== first)).map((rest) => [first, ...rest]),
      );
}

/** The availability of each of the 2ⁿ sets of whole shells. */
function setAvailabilities({ shellFolds, firstFolds, sightings }: Deployer): number[] {
  let share = 0;
  const shareAt = sightings.worth.map((gain) => (share += gain));
  const pcts: number[] = [];
  const visit = (set: number, from: number, folds: Int32Array): void => {
    pcts[set] = 100 * folds.reduce((total, fold) => total + shareAt[fold], 0);
    for (let place = from; place < shellFolds.length; place++)
      visit(
        set | (1 << place),
        place + 1,
        folds.map((fold, sample) => fold + shellFolds[place][sample]),
      );
  };
  visit(0, 0, firstFolds);
  return pcts;
}

/** The best order if each shell's service grows in step with its satellites. The best way to reach a set of shells serves whatever follows it. */
export function bestByWholeShells(
  pcts: number[],
  shells: Record<'spanDays' | 'meanArrivalDay', number>[],
): number[] {
  const best = [{ lateness: 0, spanDays: 0, order: [] as number[] }];
  for (let set = 1; set < pcts.length; set++)
    shells.forEach(({ spanDays, meanArrivalDay }, place) => {
      if (!(set & (1 << place))) return;
      const without = set ^ (1 << place);
      const before = best[without];
      const lateness =
        before.lateness + (pcts[set] - pcts[without]) * (before.spanDays + meanArrivalDay);
      if (lateness < (best[set]?.lateness ?? Infinity))
        best[set] = {
          lateness,
          spanDays: before.spanDays + spanDays,
          order: [...before.order, place],
        };
    });
  return best.at(-1).order;
}

function paceOf(
  deployer: Deployer,
  { settings }: OrdersRequest,
): Parameters<typeof bestByWholeShells>[1] {
  return deployer.shells.map((shell) => {
    const [days, [nextDay]] = launchDays([shell, shell], settings);
    const waitsDays = shell.loads.map(
      (own, at) => sum(own.waitsDays) + own.members.length * days[at],
    );
    return {
      spanDays: nextDay,
      meanArrivalDay: sum(waitsDays) / shell.slots.length + shell.climbDays,
    };
  });
}

/** Between whole shells, the demand served is taken to follow the share of each shell that is in place. */
function servedDemand(
  pcts: number[],
  arrivals: Float64Array[],
  endDay: number,
): Pick<TriedOrder, 'curve' | 'meanPct'> {
  const curve = range(CURVE_STEPS + 1).map((step): ServiceCurve[number] => {
    const day = (endDay * step) / CURVE_STEPS;
    const shares = arrivals.map(
      (days) => days.reduce((count, own) => count + Number(own <= day + 1e-9), 0) / days.length,
    );
    const weightOf = (set: number): number =>
      shares.reduce((weight, share, place) => weight * (set & (1 << place) ? share : 1 - share), 1);
    return [day, sum(pcts.map((pct, set) => pct * weightOf(set)))];
  });
  const ends = (curve[0][1] + curve[CURVE_STEPS][1]) / 2;
  return { curve, meanPct: (sum(curve.map(([, pct]) => pct)) - ends) / CURVE_STEPS };
}

/** From each start, neighbours change places for as long as that helps. */
function descended(starts: number[][], scoreOf: (order: number[]) => number): number[][] {
  const tried = new Map<string, { order: number[]; score: number }>();
  const scored = (order: number[]): number =>
    getOrAdd(tried, order.join(), () => ({ order, score: scoreOf(order) })).score;
  for (let order of starts)
    for (let before: number[] = []; before !== order;) {
      before = order;
      for (let at = 1; at < order.length; at++) {
        const swapped = order.with(at, order[at - 1]).with(at - 1, order[at]);
        if (scored(order) < scored(swapped)) order = swapped;
      }
    }
  return [...tried.values()].map(({ order }) => order);
}

/** The orders that were tried. The first is the user's own. */
export function tryOrders(request: OrdersRequest, tick: Tick): TriedOrder[] {
  const deployer = new Deployer(request, (done) => tick(done / 2));
  const { servedPcts } = request;
  const own = range(deployer.shells.length);
  const serviceIn = (order: number[], endDay: number): Pick<TriedOrder, 'curve' | 'meanPct'> => {
    tick(0.5);
    const arrivals = deployer.arrivalsIn(order);
    return servedPcts
      ? servedDemand(servedPcts, arrivals, endDay)
      : deployer.availability(arrivals, endDay);
  };
  const doneDayIn = (order: number[]): number => endDayOf(deployer.arrivalsIn(order));
  // Any day by which every order is done ranks them alike.
  const safeDay =
    doneDayIn(own) + Math.max(...deployer.shells.map((one) => one.waitDays + one.climbDays));
  const orders =
    own.length <= MOST_TRIED_IN_FULL
      ? permutationsOf(own)
      : descended(
          [
            own,
            bestByWholeShells(servedPcts ?? setAvailabilities(deployer), paceOf(deployer, request)),
          ],
          (order) => serviceIn(order, 2 * safeDay).meanPct,
        );
  const doneDays = orders.map(doneDayIn);
  return orders.map((order, at) => ({
    shells: order.map((place) => deployer.shells[place].index),
    ...serviceIn(order, Math.max(...doneDays)),
    doneDay: doneDays[at],
  }));
}
