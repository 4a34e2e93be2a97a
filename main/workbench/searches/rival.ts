import { analysisSettingsOf } from '../../../app/analyses/registry';
import { badInput, cancelled } from '../../../app/basics/errors';
import { suffixed } from '../../../app/basics/format';
import { LIMITS } from '../../../app/basics/limits';
import type { Scenario } from '../../../app/scenario/schema';
import { isChain, type Chain } from '../../../app/shells/chain';
import type { Shell } from '../../../app/shells/kinds';
import { activeChains, satelliteCount } from '../../../app/shells/shells';
import { checkScenario } from '../../numerics/checkScenario';
import { beamLimits, footprintAngleRad } from '../../numerics/orbit/beam';
import { missionOf } from '../../numerics/search/families/mission';
import { MOST_BUDGET } from '../../numerics/search/families/plan';
import { altitudeKmOf, orbitOf, resolvedChains } from '../../numerics/shells/patterns';
import type { Engine } from '../engine';
import { describeMission } from './missionLine';
import { Search } from './driver';

/** The scenario with its chains replaced by the best Walker shell that a search finds for their beam, altitudes and number. */
export async function walkerRival(engine: Engine, scenario: Scenario): Promise<Scenario> {
  const chains = resolvedChains(scenario);
  if (!chains.length)
    throw badInput('has no chain switched on, so there is no Walker rival to build.', 'shells');
  // The rival may fly any of the chains' beams, so it takes the widest.
  const widthOf = (chain: Chain): number =>
    footprintAngleRad(orbitOf(chains[0]).radiusKm, beamLimits(chain.beam));
  const altitudesKm = chains.map(altitudeKmOf);
  const asked = checkScenario({
    ...scenario,
    name: 'Rival',
    notes: '',
    analysis: undefined,
    coverage: { ...scenario.coverage, minSunElevationDeg: undefined },
    shells: [...chains].sort((a, b) => widthOf(b) - widthOf(a)),
    requirements: scenario.requirements?.filter(({ kind }) => kind === 'separation'),
    search: {
      aim: 'coverage',
      families: ['walker'],
      mostSatellites: Math.min(MOST_BUDGET, satelliteCount({ shells: chains })),
      // The search keeps Walker shells off a resonance, which is where a chain flies.
      lowestKm: Math.max(LIMITS.lowestAltitudeKm, Math.min(...altitudesKm) - 102),
      highestKm: Math.floor(1000 * Math.max(...altitudesKm) + 1e-6) / 1000,
      leastApproachKm: analysisSettingsOf(scenario).warnBelowKm,
    },
  });
  const { shells } = await engine.remember(['rival', asked], async () => {
    const search = new Search(engine, 'need', asked);
    const state = await search.rounds();
    if (state?.stage !== 'done') throw cancelled();
    const finds = state.lanes.flatMap(({ best }) => best ?? []);
    if (!finds.length)
      throw badInput(
        'no Walker shell of this size keeps its satellites that far apart; lower it.',
        'analysis',
        'warnBelowKm',
      );
    return finds.length > 1 ? (await search.judge(state)).families[0].best!.scenario : finds[0];
  });
  const first = activeChains(scenario.shells)[0].index;
  const isUnlike = activeChains(scenario.shells).some(
    ({ shell }) => shell.eccentricity || shell.sunSynchronous,
  );
  const caveat = isUnlike
    ? ' The rival is circular, at any inclination, and chosen for service at every hour, so the comparison is not like for like.'
    : '';
  return {
    ...scenario,
    name: suffixed(scenario.name, ', Walker rival'),
    notes: `Originally the best single Walker delta shell that a search found in place of the chains of “${scenario.name}”. ${describeMission(missionOf(asked), asked)}.${caveat}`,
    shells: scenario.shells.flatMap((shell, index): Shell[] =>
      index === first
        ? shells.map((one) => ({ ...one, name: 'Walker rival' }))
        : shell.enabled && isChain(shell)
          ? []
          : [shell],
    ),
  };
}
