import { meanChangesPerHour, type NetworkComparison } from '../../app/analyses/networkFigures';
import { withNetwork } from '../../app/network/editing';
import { missesChanges } from '../../app/network/routeSeries';
import type { PaperStudy } from '../../app/paper/study';
import { PHASE_3 } from '../../app/presets/presets';
import type { Scenario } from '../../app/scenario/schema';
import type { Shell } from '../../app/shells/kinds';
import { activeChains, satelliteCount } from '../../app/shells/shells';
import { analyseOrRefuse } from './analyses';
import type { Engine } from './engine';

/** A link whose range hardly changes follows its own track or plane. */
const STEADY_SHARE = 0.05;

async function crossLinkOf(
  engine: Engine,
  design: string,
  scenario: Scenario,
): Promise<PaperStudy['crossLinks'][number]> {
  const { reference } = await analyseOrRefuse(engine, scenario, 'links');
  const { permanent } = reference!;
  const [shortest] = permanent
    .filter(({ shortestKm, longestKm }) => longestKm - shortestKm > STEADY_SHARE * longestKm)
    .sort((a, b) => a.longestKm - b.longestKm);
  return {
    design,
    satellites: satelliteCount(scenario),
    longestKm: shortest?.longestKm,
    pointingDegS: shortest?.pointingDegS,
    permanent: permanent.length,
  };
}

/** Chain 1, 15/1 chains of its spacing and of its count, and a Walker rival. */
export function crossLinks(engine: Engine, rival: Scenario): Promise<PaperStudy['crossLinks']> {
  const [{ shell: own }] = activeChains(PHASE_3.scenario.shells);
  const alone = (shell: Shell): Scenario => ({ ...PHASE_3.scenario, shells: [shell], network: {} });
  const daily = (satellites: number): Scenario =>
    alone({ ...own, revolutions: 15, days: 1, altitudeKm: undefined, satellites });
  return Promise.all([
    crossLinkOf(engine, 'Chain 1, 31/2', alone(own)),
    crossLinkOf(
      engine,
      '15/1 at the same spacing',
      daily(Math.round((own.satellites * 15) / own.revolutions)),
    ),
    crossLinkOf(engine, '15/1 with the same count', daily(own.satellites)),
    crossLinkOf(engine, 'Walker rival', alone(rival.shells[0])),
  ]);
}

const CHANGE_STEPS_S = [1, 0.5, 0.2, 0.1];
const CHANGE_STEPS = 1200;

/** How often each design's paths change, at the first step that is short enough to count them in all. */
export async function pathChanges(
  engine: Engine,
  designs: Scenario[],
): Promise<NetworkComparison['pathChanges']> {
  let counted: NetworkComparison['pathChanges'];
  for (const stepS of CHANGE_STEPS_S) {
    const perHour: number[] = [];
    for (const design of designs) {
      const scenario = withNetwork(
        { ...design, coverage: designs[0].coverage },
        { stepS, durationS: CHANGE_STEPS * stepS },
      );
      const latency = await analyseOrRefuse(engine, scenario, 'latency');
      perHour.push(meanChangesPerHour(latency)!);
    }
    counted = { stepS, steps: CHANGE_STEPS, perHour };
    if (!missesChanges(stepS, Math.max(...perHour))) break;
  }
  return counted;
}
