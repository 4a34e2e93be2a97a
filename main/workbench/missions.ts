import { meanOf, servedPct } from '../../app/analyses/capacityFigures';
import { deliveryFigures, NEVER_DELIVERED } from '../../app/analyses/delivery';
import { dopFigures } from '../../app/analyses/dopResults';
import { sunlightFigures } from '../../app/analyses/sunlight';
import type { MissionFigures, MissionSource, Sources } from '../../app/figures/figure';
import type { Route } from '../../app/network/routeSeries';
import type { BoundRequirement } from '../../app/requirements/requirements';
import type { Scenario } from '../../app/scenario/schema';
import { capacityOf } from '../analyses/capacity';
import { needsShell, type StudyServices } from '../analyses/computation';
import { deliveryOf, needsGateway } from '../analyses/delivery';
import { dopSurvey, dopTermsOf } from '../analyses/dop';
import { latencyOf } from '../analyses/latency';
import { sunlightOf } from '../analyses/sunlight';
import { hashOf } from '../jobs/coverageJob';
import type { Engine } from './engine';
import { lent } from './lending';
import { linkedPlan } from './network';

/** How a source of figures is computed. A requirement may say by what terms. */
export type Computing<Found> = (
  engine: Engine,
  scenario: Scenario,
  asked?: BoundRequirement,
) => Found | Promise<Found>;

const NO_MORE = (): object => ({});

const linking = (engine: Engine): Pick<StudyServices, 'linkedPlan'> => ({
  linkedPlan: (design) => linkedPlan(engine, design),
});

/** A time step with no path counts as the slowest. */
function usualRoundTripMs({ rttMs }: Route): number {
  return rttMs.map((ms) => ms || Infinity).sort()[Math.ceil(0.95 * rttMs.length) - 1];
}

const networkKey = ({ shells, epoch, coverage, sites, network, radio }: Scenario): string =>
  hashOf([shells, epoch, coverage, sites, network, radio]);

export const MISSIONS: { [Source in MissionSource]: Computing<Sources[Source]> } = {
  async dop(engine, scenario, asked) {
    if (needsShell(scenario)) return { pdop: Infinity, pdopAvailabilityPct: 0, noFixPct: 100 };
    const own = asked?.kind === 'dop' ? asked : undefined;
    const terms = own
      ? { pdopLimit: own.mostPdop, percentile: own.timePct!, failedPct: own.failedPct ?? 0 }
      : dopTermsOf(scenario);
    return dopFigures(await dopSurvey(scenario, terms, lent(engine, 'dop', NO_MORE)), own?.areaPct);
  },
  async delivery(engine, scenario) {
    if (needsGateway(scenario)) return NEVER_DELIVERED;
    return deliveryFigures(await deliveryOf(scenario, lent(engine, 'delivery', linking)));
  },
  capacity: (engine, scenario) =>
    engine.remember(`capacity ${networkKey(scenario)}`, async () => {
      if (needsShell(scenario)) return { servedPct: 0, servedGbps: 0 };
      const capacity = await capacityOf(scenario, lent(engine, 'capacity', linking));
      return { servedPct: servedPct(capacity), servedGbps: meanOf(capacity, 'servedGbps') };
    }),
  latency: (engine, scenario) =>
    engine.remember(`latency ${networkKey(scenario)}`, async () => {
      if (needsShell(scenario)) return { latencyMs: Infinity };
      const { routes } = await latencyOf(scenario, lent(engine, 'latency', linking));
      return { latencyMs: Math.max(...routes.map(usualRoundTripMs)) };
    }),
  sunlight: async (engine, scenario) =>
    sunlightFigures(await sunlightOf(scenario, lent(engine, 'sunlight', NO_MORE))),
};

/** The figures of these analyses, and those of sunlight, which are quick. */
export async function missionFigures(
  engine: Engine,
  scenario: Scenario,
  wanted: MissionSource[],
): Promise<MissionFigures> {
  const sources = [...new Set([...wanted, 'sunlight' as const])];
  const found = await engine.inTurn(sources, async (source, part) => [
    source,
    await MISSIONS[source](part, scenario),
  ]);
  return Object.fromEntries(found) as MissionFigures;
}
