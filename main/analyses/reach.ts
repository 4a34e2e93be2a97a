import type { Gateways } from '../../app/analyses/gateways';
import type { Reach } from '../../app/analyses/reach';
import { badInput } from '../../app/basics/errors';
import { range } from '../../app/basics/integers';
import type { CallContext } from '../../app/basics/progress';
import { quote } from '../../app/basics/validation';
import { WHOLE_GLOBE, type Region } from '../../app/coverage/settings';
import type { NetworkPlan } from '../../app/network/plan';
import type { ReachField } from '../../app/network/results';
import { splitIntoBands } from '../numerics/geography/ground';
import { reachField, reachGrid, type ReachRequest } from '../numerics/network/reach';
import { flyingShells } from '../numerics/shells/models';
import { needsShell, type Computation, type Services } from './computation';
import { thinned } from './networkRuns';

const MAP_INSTANTS = 24;

async function fieldOf(
  plan: NetworkPlan,
  sources: number[],
  region: Region,
  { inThreads, threads }: Services<ReachRequest, ReachField>,
  context: CallContext,
): Promise<ReachField> {
  const { stepS, steps } = thinned(plan, MAP_INSTANTS);
  const grid = reachGrid(region, flyingShells(plan));
  const [whole, ...rest] = await inThreads(
    splitIntoBands(steps, Math.ceil(steps / threads)).map(({ firstRow, rows }) => ({
      plan,
      sources,
      grid,
      timesS: range(rows).map((at) => (firstRow + at) * stepS),
    })),
    context,
  );
  for (const part of rest)
    for (const key of ['seen', 'reached', 'totalMs'] as const)
      part[key].forEach((value, cell) => (whole[key][cell] += value));
  return { ...whole, instants: steps };
}

export const reach: Computation<Reach, ReachRequest, ReachField> = {
  refusal: needsShell,
  work: reachField,
  async run({ scenario, settings: { reachFrom } }, services, context) {
    const { plan, about } = await services.wired(scenario, context);
    const source = reachFrom
      ? plan.sites.findIndex(({ name }) => name === reachFrom)
      : plan.routes[0][0];
    if (source < 0)
      throw badInput(`there is no site ${quote(reachFrom)}.`, 'analysis', 'reachFrom');
    return {
      kind: 'reach',
      about,
      from: plan.sites[source],
      field: await fieldOf(plan, [source], WHOLE_GLOBE, services, context),
    };
  },
};

export const gateways: Computation<Gateways, ReachRequest, ReachField> = {
  refusal: needsShell,
  work: reachField,
  async run({ scenario }, services, context) {
    const { plan, about } = await services.wired(scenario, context);
    const sources = plan.sites.flatMap(({ gateway }, at) => (gateway ? at : []));
    return {
      kind: 'gateways',
      about,
      field: await fieldOf(plan, sources, plan.coverage.region, services, context),
    };
  },
};
