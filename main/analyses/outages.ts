import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { networkFigures, type NetworkComparison } from '../../app/analyses/networkFigures';
import type { Outages } from '../../app/analyses/outages';
import { problem } from '../../app/basics/errors';
import { range, sum } from '../../app/basics/integers';
import { partOf, quietly } from '../../app/basics/progress';
import { SECONDS_PER_DAY } from '../../app/basics/units';
import { serviceSitesOf } from '../../app/coverage/serviceArea';
import { timeStepsOf } from '../../app/coverage/timeSteps';
import type { CoverageResult } from '../../app/results';
import type { Scenario } from '../../app/scenario/schema';
import { activeEntries, countOf, satelliteCount } from '../../app/shells/shells';
import { samplingOf } from '../numerics/shells/sampling';
import { needsShell, type Computation } from './computation';
import { harmOf, sampled, without, type Members } from './losing';

/** The nearest whole number, but a share that is not nothing takes at least one. */
function countOut(scenario: Scenario, failedPct: number): number {
  return failedPct && Math.max(1, Math.round((satelliteCount(scenario) * failedPct) / 100));
}

/** So many satellites, each set as likely as any other. One seed always gives one set. */
export function drawn({ shells }: Scenario, count: number, seed: number): Members[] {
  const generator = xoroshiro128plus(seed);
  generator.jump();
  const entries = activeEntries(shells);
  let [wanted, left] = [count, sum(entries.map(({ shell }) => countOf(shell)))];
  return entries.map(({ shell, index }) => ({
    index,
    members: range(countOf(shell)).filter(() => {
      const isOut = uniformInt(generator, 0, --left) < wanted;
      wanted -= Number(isOut);
      return isOut;
    }),
  }));
}

export const outages: Computation<Outages> = {
  refusal: needsShell,
  sampled: ({ settings, about }) => {
    const sample = samplingOf(timeStepsOf(settings), serviceSitesOf(settings));
    return { ...sample, spanS: Math.max(sample.spanS, samplingOf(about).spanS) };
  },
  objections: (scenario, { failedPct }) =>
    countOut(scenario, failedPct) < satelliteCount(scenario)
      ? []
      : problem('leaves no satellite flying.', 'analysis', 'failedPct'),
  async run({ scenario, settings: { failedPct, draws } }, services, context) {
    const out = countOut(scenario, failedPct);
    const losses = [[], ...range(out && draws).map((at) => drawn(scenario, out, at + 1))];
    const whole = sampled(scenario);
    // Links are chosen once, for the whole fleet: a dead satellite's are lost, and none is aimed anew.
    const { plan, about } = await services.linkedPlan(scenario, quietly(context));
    const { durationS, stepS } = scenario.network ?? {};
    const isShort = !(durationS ?? stepS) && plan.steps * plan.stepS < SECONDS_PER_DAY;
    const span = isShort
      ? { durationS: SECONDS_PER_DAY }
      : { durationS: plan.steps * plan.stepS, stepS: plan.stepS };
    const results: CoverageResult[] = [];
    const designs: NetworkComparison['designs'] = [];
    for (const [at, lost] of losses.entries()) {
      const part = (third: number): typeof context =>
        partOf(context, (at + third / 3) / losses.length, (at + (third + 1) / 3) / losses.length);
      const linked = {
        ...scenario,
        shells: without(plan.shells, ...lost),
        network: scenario.network ?? {},
      };
      results.push(
        await services.coverage({ ...whole, shells: without(whole.shells, ...lost) }, part(0)),
      );
      designs.push({
        name: '',
        satellites: satelliteCount(scenario),
        // One orbit may never bring a dead satellite over a route.
        latency: await services.analyse(
          { ...linked, network: { ...linked.network, ...span } },
          'latency',
          part(1),
        ),
        capacity: await services.analyse(linked, 'capacity', part(2)),
      });
    }
    const [intact, ...cases] = networkFigures({ designs }).map(
      ({ meanMs, outagePct, mostGbps }, at) => ({
        ...harmOf(results[0], results[at]),
        meanMs,
        outagePct,
        mostGbps,
      }),
    );
    const [{ latency, capacity }] = designs;
    return {
      kind: 'outages',
      failedPct,
      out,
      satellites: satelliteCount(scenario),
      settings: results[0].settings,
      about: { ...latency.about, proposed: about.proposed },
      capacitySteps: capacity.about,
      routes: latency.routes.map(({ from, to }) => ({ from, to })),
      intact,
      draws: cases,
    };
  },
};
