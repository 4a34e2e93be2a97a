import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { networkFigures } from '../../app/analyses/networkFigures';
import type { Outages } from '../../app/analyses/outages';
import { problem } from '../../app/basics/errors';
import { range, SECONDS_PER_DAY, sum } from '../../app/basics/maths';
import { serviceSitesOf } from '../../app/coverage/serviceArea';
import { timeStepsOf } from '../../app/coverage/settings';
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
      : problem('leaves no satellite working.', 'analysis', 'failedPct'),
  async run({ scenario, settings: { failedPct, draws } }, services) {
    const out = countOut(scenario, failedPct);
    const losses = [[], ...range(out && draws).map((at) => drawn(scenario, out, at + 1))];
    const whole = sampled(scenario);
    // Links are chosen once, for the whole fleet: a dead satellite's are lost, and none is aimed anew.
    const { plan, about } = await services.quiet().linkedPlan(scenario);
    const { durationS, stepS } = scenario.network ?? {};
    const isShort = !(durationS ?? stepS) && plan.steps * plan.stepS < SECONDS_PER_DAY;
    const span = isShort
      ? { durationS: SECONDS_PER_DAY }
      : { durationS: plan.steps * plan.stepS, stepS: plan.stepS };
    const designs = await services.inTurn(losses, async (lost, part) => {
      const linked = {
        ...scenario,
        shells: without(plan.shells, ...lost),
        network: scenario.network ?? {},
      };
      return {
        coverage: await part
          .part(0, 1 / 3)
          .coverage({ ...whole, shells: without(whole.shells, ...lost) }),
        name: '',
        satellites: satelliteCount(scenario),
        // One orbit may never bring a dead satellite over a route.
        latency: await part
          .part(1 / 3, 2 / 3)
          .analyse({ ...linked, network: { ...linked.network, ...span } }, 'latency'),
        capacity: await part.part(2 / 3, 1).analyse(linked, 'capacity'),
      };
    });
    const [intact, ...harms] = networkFigures({ designs }).map(
      ({ meanMs, outagePct, mostGbps }, at) => ({
        ...harmOf(designs[0].coverage, designs[at].coverage),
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
      settings: designs[0].coverage.settings,
      about: { ...latency.about, proposed: about.proposed },
      capacityWindow: capacity.about,
      routes: latency.routes.map(({ from, to }) => ({ from, to })),
      intact,
      draws: harms,
    };
  },
};
