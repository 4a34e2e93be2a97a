import type { DeliveryKey } from '../../../app/analyses/delivery';
import { range, sum } from '../../../app/basics/maths';
import { timeStepsOf } from '../../../app/coverage/settings';
import { activeEntries, countOf, type Design } from '../../../app/shells/shells';
import { servedRuns, type Ring, type RunVisit } from '../access/rings';
import type { Fleet } from '../orbit/fleet';
import { fleetsOf } from '../shells/models';
import type { Tick } from '../tick';
import type { Timetable } from './timetable';
import { Waits, type PooledWaits } from './waits';

export interface DeliveryRequest {
  /** Observations and requests are counted at its time steps. */
  design: Design;
  /** Later observations, up to this time step, may still answer a request. */
  followedSteps: number;
  timetable: Timetable;
  gateways: number;
  rings: Ring[];
  weights: Float64Array;
}

/** What the loss of each gateway would add to the pooled deliveries. */
export type Losses = Record<'sumS' | 'endless' | 'longestS', Float64Array>;

export interface BandDelivery {
  values: Record<DeliveryKey, Float64Array>;
  deliveries: PooledWaits;
  responses: PooledWaits;
  losses: Losses;
}

/** The number of each of a fleet's satellites among those of all the shells. */
function numbersOf({ shellIndex, members, count }: Fleet, { shells }: Design): number[] {
  const before = sum(activeEntries(shells.slice(0, shellIndex)).map(({ shell }) => countOf(shell)));
  return (members ?? range(count)).map((member) => before + member);
}

const STEPS_PER_TICK = 16;
const STEPS_PER_CHECK = 256;

/** For each point, the soonest landing of any observation after the span. It ends once no later one could land sooner. */
function soonestAfterSpan(
  { design, followedSteps, timetable, rings, weights }: DeliveryRequest,
  fleets: Fleet[],
  tick: Tick,
): Float64Array {
  const { stepS, steps } = timeStepsOf(design.coverage);
  const { firsts, fromS } = timetable;
  const soonestS = new Float64Array(weights.length).fill(Infinity);
  const periods = firsts.slice();
  let step = steps;
  const observe =
    (numbers: number[]): RunVisit =>
    ({ firstPoint }, first, last, _, k) => {
      const satellite = numbers[k];
      const timeS = step * stepS;
      while (
        periods[satellite] + 1 < firsts[satellite + 1] &&
        fromS[periods[satellite] + 1] <= timeS
      )
        periods[satellite]++;
      const landsS = Math.max(timeS, timetable.landsS[periods[satellite]]);
      for (let point = firstPoint + first; point <= firstPoint + last; point++)
        if (landsS < soonestS[point]) soonestS[point] = landsS;
    };
  const finders = fleets.map((fleet) =>
    servedRuns(fleet, design, rings, observe(numbersOf(fleet, design))),
  );
  for (; step < followedSteps; step++) {
    const timeS = step * stepS;
    if (step % STEPS_PER_TICK === 0) tick((step - steps) / (followedSteps - steps));
    if (step % STEPS_PER_CHECK === 0 && soonestS.every((ownS) => ownS <= timeS)) break;
    for (const find of finders) find(timeS);
  }
  return soonestS;
}

/**
 * Delivery and response times at some points. Time runs backward, so that the soonest landing of any later
 * observation is known when a request is met.
 */
export function bandDelivery(request: DeliveryRequest, tick: Tick): BandDelivery {
  const { design, timetable, gateways, rings, weights } = request;
  const [{ stepS, steps }, points] = [timeStepsOf(design.coverage), weights.length];
  const [deliveries, responses] = [new Waits(points), new Waits(points)];
  const [sumS, endless, longestS] = range(3).map(() => new Float64Array(gateways));
  const periods = timetable.firsts.slice(1).map((end) => end - 1);
  const fleets = fleetsOf(design, stepS);
  const soonestS = soonestAfterSpan(request, fleets, (done) => tick(done / 4));
  /** The latest request at each point that is yet to be counted. */
  const latest = new Int32Array(points).fill(steps - 1);
  const answerFrom = (point: number, earliest: number): void => {
    const count = latest[point] - earliest + 1;
    if (count <= 0) return;
    responses.addRising(point, soonestS[point] - latest[point] * stepS, stepS, count);
    latest[point] = earliest - 1;
  };
  let step = steps;
  const observe =
    (numbers: number[]): RunVisit =>
    ({ firstPoint }, first, last, _, k) => {
      const satellite = numbers[k];
      const timeS = step * stepS;
      while (timetable.fromS[periods[satellite]] > timeS) periods[satellite]--;
      const period = periods[satellite];
      const landsS = Math.max(timeS, timetable.landsS[period]);
      let weight = 0;
      for (let point = firstPoint + first; point <= firstPoint + last; point++) {
        weight += weights[point];
        if (landsS >= soonestS[point]) continue;
        answerFrom(point, step + 1);
        soonestS[point] = landsS;
      }
      deliveries.addAlong(firstPoint + first, firstPoint + last, landsS - timeS);
      const gateway = timetable.gateways[period];
      if (gateway < 0 || !weight) return;
      const otherwiseS = timetable.otherwiseS[period];
      if (otherwiseS === Infinity) return void (endless[gateway] += weight);
      sumS[gateway] += weight * (otherwiseS - landsS);
      longestS[gateway] = Math.max(longestS[gateway], otherwiseS - timeS);
    };
  const finders = fleets.map((fleet) =>
    servedRuns(fleet, design, rings, observe(numbersOf(fleet, design))),
  );
  while (step-- > 0) {
    if (step % STEPS_PER_TICK === 0) tick(1 - (0.75 * step) / steps);
    for (const find of finders) find(step * stepS);
  }
  for (let point = 0; point < points; point++) answerFrom(point, 0);
  const [delivered, answered] = [deliveries, responses].map((own) =>
    range(points).map((point) => own.figuresAt(point)),
  );
  const pooled = { deliveries: deliveries.pooled(weights), responses: responses.pooled(weights) };
  for (const own of [deliveries, responses]) own.release();
  return {
    values: {
      deliveryS: Float64Array.from(delivered, ({ worstS }) => worstS),
      deliveryP95S: Float64Array.from(delivered, ({ p95S }) => p95S),
      meanDeliveryS: Float64Array.from(delivered, ({ meanS }) => meanS),
      undeliveredPct: Float64Array.from(delivered, ({ endlessPct }) => endlessPct),
      responseS: Float64Array.from(answered, ({ worstS }) => worstS),
      responseP95S: Float64Array.from(answered, ({ p95S }) => p95S),
      meanResponseS: Float64Array.from(answered, ({ meanS }) => meanS),
    },
    ...pooled,
    losses: { sumS, endless, longestS },
  };
}
