// The order of one shell's launches in which its service comes soonest.
import { range } from '../../../app/basics/maths';
import { longestWaitOf, type Load } from './loads';

/** A step weighs this many launches, spread over those that are left. */
const MOST_WEIGHED = 48;
/** More launches than this keep the order of their planes. */
const MOST_REORDERED = 5000;
const SAME_DAY = 1e-6;

/** The samples that each launch serves, and how the fleet that is there already serves them. */
export interface LaunchService {
  samplesOf: Int32Array[];
  folds: Int32Array;
  /** What the n-th satellite in view adds. */
  worth: Float64Array;
}

export function added(samples: Int32Array, folds: Int32Array, worth: Float64Array): number {
  let gain = 0;
  for (let at = 0; at < samples.length; at++) gain += worth[++folds[samples[at]]];
  return gain;
}

function gainOf(samples: Int32Array, folds: Int32Array, worth: Float64Array): number {
  const gain = added(samples, folds, worth);
  for (let at = 0; at < samples.length; at++) folds[samples[at]]--;
  return gain;
}

/** How late the service comes, in launches. */
function latenessOf(order: number[], { samplesOf, folds, worth }: LaunchService): number {
  const own = folds.slice();
  return order.reduce((total, load, at) => total + at * added(samplesOf[load], own, worth), 0);
}

/** For each place in the order, the longest wait with which a launch there cannot delay the shell. */
function waitLimits(waitsDays: number[], launchEveryDays: number): number[] {
  const limits = [...waitsDays];
  for (let at = limits.length - 2; at >= 0; at--)
    limits[at] = Math.max(limits[at], limits[at + 1] + launchEveryDays);
  return limits;
}

/**
 * Each launch is the one that adds most service. Only launches of one size change places, and none moves to where
 * it would finish the shell later, so dates and costs stay as they are.
 */
export function soonestLoads(
  loads: Load[],
  service: LaunchService,
  launchEveryDays: number,
): Load[] {
  const count = loads.filter(({ members }) => members.length).length;
  if (count < 3 || count > MOST_REORDERED) return loads;
  const [given, waitsDays] = [range(count), loads.slice(0, count).map(longestWaitOf)];
  const limits = waitLimits(waitsDays, launchEveryDays);
  const doneDayOf = (at: number): number => at * launchEveryDays + waitsDays[at];
  const lastDone = given.reduce((most, at) => (doneDayOf(at) >= doneDayOf(most) ? at : most));
  // A pattern looks alike from each of its planes, so the first launch is as good as any.
  const kindOf = (at: number): number =>
    at === 0 || at === lastDone ? -at : loads[at].members.length;
  const [folds, { samplesOf, worth }] = [service.folds.slice(), service];
  let left = [...given].sort((a, b) => waitsDays[b] - waitsDays[a] || a - b);
  const order = given.map((place) => {
    const alike = left.filter((load) => kindOf(load) === kindOf(place));
    const later = given.slice(place + 1).filter((at) => kindOf(at) === kindOf(place));
    // The longest waits go first, so a launch may jump them only as far as they can all move down by one.
    const stuck = later.findIndex((at, rank) => waitsDays[alike[rank]] > limits[at] + SAME_DAY);
    const open = alike.slice(0, stuck < 0 ? undefined : stuck + 1);
    const stride = Math.ceil(open.length / MOST_WEIGHED);
    const weighed = open.filter((_, at) => at % stride === 0);
    const gains = weighed.map((load) => gainOf(samplesOf[load], folds, worth));
    const chosen = weighed[gains.indexOf(Math.max(...gains))];
    added(samplesOf[chosen], folds, worth);
    left = left.filter((load) => load !== chosen);
    return chosen;
  });
  if (latenessOf(order, service) >= latenessOf(given, service)) return loads;
  return loads.map((own, place) => ({ ...(loads[order[place]] ?? own), spares: own.spares }));
}
