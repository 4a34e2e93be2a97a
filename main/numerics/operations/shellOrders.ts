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
import { added } from './launchOrder';
import { launchDays } from './launchPlan';

/** Up to this many shells, every order is tried. */
const MOST_TRIED_IN_FULL = 5;
const LONGEST_MOVE = 3;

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

/** What a shell adds to a set of others: its gain in service, and that gain times the day of its own campaign on which it comes. */
export type Step = Record<'gain' | 'gainDays', number>;

/** For each of the 2ⁿ sets of whole shells, the step of each other shell, launch by launch. */
function stepsOf(deployer: Deployer, { settings }: OrdersRequest, tick: Tick): Step[][] {
  const { shells, shellFolds, firstFolds, sightings } = deployer;
  const campaigns = shells.map((_, place) => {
    const [shell] = deployer.loadsIn([place]);
    const [days] = launchDays([shell], settings);
    return shell.loads.map((load, at) => ({
      samples: deployer.samplesServedBy(place, load),
      day: days[at] + sum(load.waitsDays) / (load.members.length || 1) + shell.climbDays,
    }));
  });
  const [steps, scratch] = [[] as Step[][], firstFolds.slice()];
  const visit = (set: number, from: number, folds: Int32Array): void => {
    tick(0.5);
    steps[set] = campaigns.map((launches, place) => {
      const step = { gain: 0, gainDays: 0 };
      if (set & (1 << place)) return step;
      scratch.set(folds);
      for (const { samples, day } of launches) {
        const gain = added(samples, scratch, sightings.worth);
        step.gain += gain;
        step.gainDays += gain * day;
      }
      return step;
    });
    for (let place = from; place < shells.length; place++)
      visit(
        set | (1 << place),
        place + 1,
        folds.map((fold, sample) => fold + shellFolds[place][sample]),
      );
  };
  visit(0, 0, firstFolds);
  return steps;
}

/** The best order if no shell's satellites overtook those of an earlier one. The best way to reach a set then serves whatever follows it. */
export function bestBySets(steps: Step[][], spansDays: number[]): number[] {
  const best = [{ lateness: 0, startDay: 0, order: [] as number[] }];
  for (let set = 1; set < steps.length; set++)
    spansDays.forEach((spanDays, place) => {
      if (!(set & (1 << place))) return;
      const without = set ^ (1 << place);
      const [before, { gain, gainDays }] = [best[without], steps[without][place]];
      const lateness = before.lateness + gain * before.startDay + gainDays;
      if (lateness < (best[set]?.lateness ?? Infinity))
        best[set] = {
          lateness,
          startDay: before.startDay + spanDays,
          order: [...before.order, place],
        };
    });
  return best.at(-1).order;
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

/** From each start, one shell at a time moves a few places, for as long as that helps. */
function descended(starts: number[][], scoreOf: (order: number[]) => number): number[][] {
  const tried = new Map<string, { order: number[]; score: number }>();
  const scored = (order: number[]): number =>
    getOrAdd(tried, order.join(), () => ({ order, score: scoreOf(order) })).score;
  const places = range(starts[0].length);
  const moves = places.flatMap((from) =>
    places
      .filter((to) => to !== from && Math.abs(to - from) <= LONGEST_MOVE)
      .map((to) => [from, to]),
  );
  for (let order of starts)
    for (let before: number[] = []; before !== order;) {
      before = order;
      for (const [from, to] of moves) {
        const moved = order.filter((_, at) => at !== from);
        moved.splice(to, 0, order[from]);
        if (scored(order) < scored(moved)) order = moved;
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
  const spansDays = deployer.shells.map((one) => launchDays([one, one], request.settings)[1][0]);
  const orders =
    own.length <= MOST_TRIED_IN_FULL
      ? permutationsOf(own)
      : descended(
          [own, bestBySets(stepsOf(deployer, request, tick), spansDays)],
          (order) => serviceIn(order, 2 * safeDay).meanPct,
        );
  const doneDays = orders.map(doneDayIn);
  return orders.map((order, at) => ({
    shells: order.map((place) => deployer.shells[place].index),
    ...serviceIn(order, Math.max(...doneDays)),
    doneDay: doneDays[at],
  }));
}
