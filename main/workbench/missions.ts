import { deliveryFigures, NEVER_DELIVERED } from '../../app/analyses/delivery';
import { dopFigures } from '../../app/analyses/dopResults';
import { sunlightFigures } from '../../app/analyses/sunlight';
import type { MissionFigures, MissionSource, Sources } from '../../app/figures/figure';
import type { BoundRequirement } from '../../app/requirements/requirements';
import type { Scenario } from '../../app/scenario/schema';
import { needsShell, type StudyServices } from '../analyses/computation';
import { deliveryOf, needsGateway } from '../analyses/delivery';
import { dopSurvey, dopTermsOf } from '../analyses/dop';
import { sunlightOf } from '../analyses/sunlight';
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
    const linking = (part: Engine): Pick<StudyServices, 'linkedPlan'> => ({
      linkedPlan: (design) => linkedPlan(part, design),
    });
    return deliveryFigures(await deliveryOf(scenario, lent(engine, 'delivery', linking)));
  },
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
