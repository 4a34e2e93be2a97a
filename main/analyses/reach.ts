import type { Gateways } from '../../app/analyses/gateways';
import type { Reach } from '../../app/analyses/reach';
import { under } from '../../app/basics/errors';
import { range } from '../../app/basics/maths';
import { describeWhere } from '../../app/coverage/describe';
import { cellAt, centreOfCell, gridOf, type Grid, type GroundPoint } from '../../app/coverage/grid';
import { serviceSitesOf, withSites } from '../../app/coverage/serviceArea';
import { WHOLE_GLOBE, type Region } from '../../app/coverage/settings';
import { planOf, type NetworkPlan } from '../../app/network/plan';
import type { ReachField } from '../../app/network/results';
import { SiteFinder } from '../../app/network/siteFinder';
import type { Scenario } from '../../app/scenario/schema';
import { weightsOf } from '../numerics/geography/serviceArea';
import { reachField, reachGrid, type ReachRequest } from '../numerics/network/reach';
import { activeShells } from '../numerics/shells/models';
import { needsShell, shared, type Computation, type Services } from './computation';
import { spanOfNetwork, thinned } from './networkRuns';

const MAP_STEPS = 24;

async function fieldOf(
  plan: NetworkPlan,
  sources: number[],
  region: Region,
  { inThreads, threads }: Services<ReachRequest, ReachField>,
): Promise<ReachField> {
  const { stepS, steps } = thinned(plan, MAP_STEPS);
  const grid = reachGrid(region, activeShells(plan));
  const allTimesS = range(steps).map((step) => step * stepS);
  const [whole, ...rest] = await inThreads(
    shared(allTimesS, threads).map((timesS) => ({ plan, sources, grid, timesS })),
  );
  for (const part of rest)
    for (const key of ['seen', 'reached', 'totalMs'] as const)
      part[key].forEach((value, cell) => (whole[key][cell] += value));
  return { ...whole, instants: steps };
}

/** The scenario's own sites come first, and the ends of the proposed routes may be named too. */
function startsOf(scenario: Scenario, reference: string): SiteFinder {
  const own = new SiteFinder(scenario.sites ?? []);
  return own.placesOf(reference).length ? own : new SiteFinder(planOf(scenario, []).sites);
}

/** How much each cell of a map counts in the service area, if there is one and it lies on the map. */
function serviceWeights(scenario: Scenario, grid: Grid): Float32Array | undefined {
  const settings = withSites(scenario);
  const weights = new Float32Array(grid.rows * grid.columns);
  const add = (place: GroundPoint, weight: number): void => {
    const cell = cellAt(grid, place);
    if (cell) weights[cell.row * grid.columns + cell.column] += weight;
  };
  const own = gridOf(settings);
  for (const site of serviceSitesOf(settings) ?? []) add(site, 1);
  if (settings.gridDeg < grid.cellDeg)
    weightsOf(settings)?.forEach((weight, cell) => weight && add(centreOfCell(own, cell), weight));
  else weights.set(weightsOf({ ...settings, gridDeg: grid.cellDeg }) ?? []);
  return weights.some(Boolean) ? weights : undefined;
}

export const reach: Computation<Reach, ReachRequest, ReachField> = {
  refusal: needsShell,
  work: reachField,
  sampled: spanOfNetwork,
  objections: (scenario, { reachFrom }) =>
    reachFrom
      ? under(['analysis', 'reachFrom'], startsOf(scenario, reachFrom).problems(reachFrom))
      : [],
  async run({ scenario, settings: { reachFrom } }, services) {
    const { plan, about } = await services.linkedPlan(scenario);
    const source = reachFrom
      ? startsOf(scenario, reachFrom).placeOf(reachFrom)!
      : plan.routes[0][0];
    return {
      kind: 'reach',
      about,
      from: plan.sites[source],
      field: await fieldOf(plan, [source], WHOLE_GLOBE, services),
    };
  },
};

export const gateways: Computation<Gateways, ReachRequest, ReachField> = {
  refusal: needsShell,
  work: reachField,
  sampled: spanOfNetwork,
  async run({ scenario }, services) {
    const { plan, about } = await services.linkedPlan(scenario);
    const sources = plan.sites.flatMap(({ gateway }, at) => (gateway ? at : []));
    const field = await fieldOf(plan, sources, plan.coverage.region, services);
    const weights = serviceWeights(scenario, field.grid);
    return {
      kind: 'gateways',
      about,
      field,
      area: weights && { weights, name: describeWhere(withSites(scenario)) },
    };
  },
};
