import { memo } from '../../../app/basics/memo';
import { distinctNames } from '../../../app/basics/names';
import { cellAt, gridOf } from '../../../app/coverage/grid';
import { withSites, type Site } from '../../../app/coverage/serviceArea';
import { refusal } from '../../../app/messages/message';
import { withChangedSites } from '../../../app/network/editing';
import { greatCircleKm } from '../../../app/network/light';
import { gatewaysOf, needsGateways, sourceOf } from '../../../app/requirements/missions';
import { boundOfRequirement } from '../../../app/requirements/requirements';
import type { Scenario } from '../../../app/scenario/schema';
import { weightsOf } from '../../numerics/geography/serviceArea';
import { samplePointsOf } from '../../numerics/search/families/samplePoints';
import type { Engine } from '../engine';
import { meetsAll } from './checks';

const MOST_CITIES = 40;
const [FARTHEST_APART_KM, NEAREST_APART_KM] = [4000, 100];
const SAMPLE_PLACES = 48;
/** Each trial is a whole analysis. */
const MOST_TRIALS = 16;

const known = memo<Site[]>(4);

/** The service area's largest cities that lie well apart, as gateways. */
async function candidateCities(scenario: Scenario): Promise<Site[]> {
  const { citiesWhere } = await import('../../numerics/geography/cityNames');
  const settings = withSites(scenario);
  return known(settings, () => {
    const [grid, weights] = [gridOf(settings), weightsOf(settings)];
    const cities = citiesWhere((place) => {
      const cell = cellAt(grid, place);
      return Boolean(cell && (!weights || weights[cell.row * grid.columns + cell.column]));
    });
    const chosen: typeof cities = [];
    for (let apartKm = FARTHEST_APART_KM; apartKm >= NEAREST_APART_KM; apartKm /= 1.3)
      for (const city of cities)
        if (
          chosen.length < MOST_CITIES &&
          chosen.every((other) => greatCircleKm(city, other) >= apartKm)
        )
          chosen.push(city);
    const names = distinctNames(chosen.map(({ name }) => `${name} gateway`));
    return chosen.map((city, at) => ({ ...city, name: names[at], gateway: true }));
  });
}

/** The scenario with every candidate as a gateway, which is the best that gateways can do for a design. */
export async function withCandidates(scenario: Scenario): Promise<Scenario> {
  const { search: { gateways } = {}, requirements = [] } = scenario;
  if (!gateways) return scenario;
  if (!requirements.some(needsGateways))
    throw refusal(['search', 'gateways'], 'gateways-not-needed');
  const candidates = gateways === 'cities' ? await candidateCities(scenario) : gatewaysOf(scenario);
  if (!candidates.length)
    throw refusal(['search', 'gateways'], 'no-candidate-gateways', gateways === 'cities');
  return gateways === 'cities'
    ? withChangedSites(scenario, (sites) => [
        ...sites.filter(({ gateway }) => !gateway),
        ...candidates,
      ])
    : scenario;
}

/** The design with only these of its gateways, which are told by their places among them. */
export function keepingGateways(scenario: Scenario, kept: number[]): Scenario {
  let at = 0;
  return withChangedSites(scenario, (sites) =>
    sites.filter(({ gateway }) => !gateway || kept.includes(at++)),
  );
}

/** Few of a design's gateways that still meet its requirements, as all of them do. */
export async function fewestGateways(engine: Engine, scenario: Scenario): Promise<number[]> {
  const requirements = scenario.requirements!.filter(needsGateways);
  const waitsS = requirements.map((one) =>
    one.kind !== 'coverage' && sourceOf(one) === 'delivery' ? boundOfRequirement(one).limit : 0,
  );
  const users = scenario.sites!.filter(({ gateway, demandGbps }) => !gateway && demandGbps);
  const order = await engine.run('gatewayOrder', {
    design: scenario,
    places: users.length ? users : samplePointsOf(withSites(scenario), SAMPLE_PLACES),
    candidates: gatewaysOf(scenario),
    waitS: Math.min(...waitsS),
  });
  let trials = 0;
  const passes = (kept: number[]): Promise<boolean> => {
    trials++;
    return meetsAll(engine, { ...keepingGateways(scenario, kept), requirements });
  };
  // Too few fail, and all pass. The count doubles, and is then halved in on.
  let [failing, enough] = [0, order.length];
  while (enough - failing > 1) {
    const count = Math.min(Math.max(1, 2 * failing), (failing + enough) >> 1);
    if (await passes(order.slice(0, count))) enough = count;
    else failing = count;
  }
  let kept = order.slice(0, enough);
  for (const gateway of kept.slice(0, -1).reverse()) {
    const others = kept.filter((own) => own !== gateway);
    if (trials < MOST_TRIALS && (await passes(others))) kept = others;
  }
  // Where two do, so may another one alone.
  for (const gateway of kept.length === 2 ? order.slice(1) : [])
    if (trials < MOST_TRIALS && (await passes([gateway]))) return [gateway];
  return kept;
}
