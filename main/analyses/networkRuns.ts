import { badInput } from '../../app/basics/errors';
import { formatNumber } from '../../app/basics/format';
import type { TimeSteps } from '../../app/coverage/settings';
import type { NetworkPlan } from '../../app/network/plan';
import type { Networked } from '../../app/network/settings';
import { satelliteCount } from '../../app/shells/shells';
import { splitIntoBands } from '../numerics/geography/ground';
import { stretchLength, type Run } from '../numerics/network/network';
import { samplingOf, type Sampling } from '../numerics/shells/sampling';

/** Satellites × time steps: about an hour on two cores. */
const MOST_WORK = 1e11;
const MOST_TIME_STEPS = 1_000_000;
const RUNS_EACH_THREAD = 2;

/** A window cut into runs of whole stretches. `mostSteps` is the analysis's own limit. */
export function runsOf(plan: NetworkPlan, threads: number, mostSteps = MOST_TIME_STEPS): Run[] {
  const { stepS, steps } = plan;
  const most = Math.floor(Math.min(MOST_TIME_STEPS, mostSteps, MOST_WORK / satelliteCount(plan)));
  if (steps > most)
    throw badInput(
      `gives ${formatNumber(steps)} time steps, and this network allows ${formatNumber(most)}; use ${formatNumber(Math.ceil((stepS * steps) / most))} s or more, or a shorter span.`,
      'network',
      'stepS',
    );
  const length = stretchLength(plan, stepS);
  const stretches = Math.ceil(steps / length);
  return splitIntoBands(stretches, Math.ceil(stretches / (RUNS_EACH_THREAD * threads))).map(
    ({ firstRow, rows }) => ({
      first: firstRow * length,
      count: Math.min(rows * length, steps - firstRow * length),
      stepS,
    }),
  );
}

/** For a network's mean figures. Our own long steps spread evenly over the span, so only the user's step is checked. */
export function spanOfNetwork({ about }: { about: TimeSteps }, { network }: Networked): Sampling {
  return { spanS: samplingOf(about).spanS, stepS: network?.stepS, whose: 'network' };
}

/** No more than this many of a window's time steps, evenly picked. */
export function thinned({ stepS, steps }: TimeSteps, mostSteps: number): TimeSteps {
  const stride = Math.ceil(steps / mostSteps);
  return { stepS: stride * stepS, steps: Math.ceil(steps / stride) };
}
