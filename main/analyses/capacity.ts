import type { Capacity } from '../../app/analyses/capacityFigures';
import { sum } from '../../app/basics/maths';
import { cellAt } from '../../app/coverage/grid';
import type { TimeSteps } from '../../app/coverage/settings';
import { capacitySpanS, forwardLinksOf, type NetworkPlan } from '../../app/network/plan';
import type { Scenario } from '../../app/scenario/schema';
import { satelliteCount } from '../../app/shells/shells';
import { steadyStateProblems } from '../numerics/coverage/steady-state/refusals';
import { servedCapacity, type CapacityRun } from '../numerics/network/capacity';
import { areaDemand } from '../numerics/network/demand';
import type { Run } from '../numerics/network/network';
import { needsShell, type Computation, type Linked } from './computation';
import { sampled } from './losing';
import { radioWarnings } from './radio';
import { runsOf, spanOfNetwork, thinned } from './networkRuns';

/** A flow is slow beside a path, so unless the user sets the step, it is solved at as many time steps as this much work allows. */
const PROPOSED_WORK = 800_000;
/** Sharing airtime takes about this many times as long. */
const RADIO_WORK = 5;
/** Each divides a day into whole minutes. */
const PROPOSED_STEPS = [24, 36, 48, 72, 96, 144, 240, 360, 480];

function capacitySteps(plan: NetworkPlan, users: number): TimeSteps {
  if (!plan.proposed.stepS) return { stepS: plan.stepS, steps: plan.steps };
  const affordable =
    PROPOSED_WORK / (satelliteCount(plan) + users) / (forwardLinksOf(plan).length ? RADIO_WORK : 1);
  const steps = PROPOSED_STEPS.findLast((own) => own <= affordable) ?? PROPOSED_STEPS[0];
  return plan.proposed.durationS
    ? { stepS: capacitySpanS(plan) / steps, steps }
    : thinned(plan, steps);
}

function spreadOf({
  coverage,
  demandBy = 'population',
}: NetworkPlan): NonNullable<Capacity['total']>['by'] {
  return coverage.target?.sites ? 'sites' : demandBy;
}

type Work = { plan: NetworkPlan; run: Run };

export async function capacityOf(
  scenario: Scenario,
  services: Linked<Work, CapacityRun>,
): Promise<Capacity> {
  const { plan: given, about } = await services.linkedPlan(scenario);
  const people = areaDemand(given);
  const plan = {
    ...given,
    ...capacitySteps(given, given.sites.length + (people?.users.length ?? 0)),
    sites: [...given.sites, ...(people?.users ?? [])],
  };
  const { stepS, steps, satelliteGbps, linkGbps, gatewayGbps, kbpsPerPerson } = plan;
  const parts = await services.inThreads(
    runsOf(plan, services.threads).map((run) => ({ plan, run })),
  );
  const demands = plan.sites.map((site, at) => ({
    ...site,
    demandGbps: site.gateway ? 0 : (site.demandGbps ?? 0),
    unmetGbps: sum(parts.map(({ unmetGbps }) => unmetGbps[at])) / steps,
  }));
  const unmet = people && {
    grid: people.grid,
    values: new Float32Array(people.grid.rows * people.grid.columns).fill(NaN),
  };
  for (const user of demands.slice(given.sites.length)) {
    const cell = cellAt(unmet!.grid, user);
    const at = cell ? cell.row * unmet!.grid.columns + cell.column : -1;
    if (cell) unmet!.values[at] = (unmet!.values[at] || 0) + user.unmetGbps;
  }
  const names = forwardLinksOf(plan);
  return {
    kind: 'capacity',
    about: { ...about, stepS, steps },
    rates: { satelliteGbps, linkGbps, gatewayGbps, kbpsPerPerson },
    demandGbps: sum(demands.map(({ demandGbps }) => demandGbps)),
    instants: parts.flatMap(({ instants }) => instants),
    sites: demands.slice(0, given.sites.length).filter(({ demandGbps }) => demandGbps),
    unmet,
    total: plan.demandGbps ? { gbps: plan.demandGbps, by: spreadOf(plan) } : undefined,
    radio: names.length
      ? {
          settings: { ...plan.radio!, rainGrid: undefined },
          names,
          warnings: radioWarnings(scenario, names),
        }
      : undefined,
    peopleFrom: scenario.coverage.target?.population?.name,
  };
}

export const capacity: Computation<Capacity, Work, CapacityRun> = {
  refusal: needsShell,
  work: servedCapacity,
  sampled: spanOfNetwork,
  async run({ scenario }, services) {
    const found = await capacityOf(scenario, services);
    if (!found.radio?.names.includes('gatewayUp')) return found;
    const radio = { ...scenario.radio!, userDown: undefined, userUp: undefined };
    // Capacity is time-stepped, so it must also serve a fleet that has no steady state, as one with failures may not.
    const isSteady = scenario.coverage.mode === 'long-run';
    const isRefused = isSteady && steadyStateProblems(scenario.shells, scenario.epoch).length > 0;
    const design = isRefused ? sampled(scenario) : scenario;
    const feeders = await services.quiet().analyse({ ...design, radio }, 'radio');
    return { ...found, radio: { ...found.radio, feeders } };
  },
};
