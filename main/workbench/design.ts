import { analysisSettingsOf } from '../../app/analyses/registry';
import type { DesignCheck } from '../../app/api';
import { throwIfAny } from '../../app/basics/errors';
import { toDegPerDay } from '../../app/basics/maths';
import { inWords } from '../../app/messages/message';
import type { Constellation } from '../../app/results';
import type { Scenario } from '../../app/scenario/schema';
import { cycleProblems, isChain } from '../../app/shells/chain';
import { shellName, type Design } from '../../app/shells/shells';
import { designProblems } from '../numerics/checkScenario';
import { repeatOrbitOf, type RepeatRequest } from '../numerics/orbit/repeatOrbit';
import { orbitFigures, shellOrbit } from '../numerics/orbit/shellOrbit';
import { cyclesInstead } from '../numerics/shells/chain';
import { collisionWarnings } from '../numerics/shells/collisions';
import { activeShells, orbitWarnings, shellFigures } from '../numerics/shells/models';
import { coverageWarnings, spanWarnings } from '../numerics/shells/sampling';
import { sceneryOf } from '../numerics/shells/scenery';
import type { Engine } from './engine';

/** What a user should know before trusting a design or its results. */
export function designWarnings(scenario: Scenario, figures = activeShells(scenario)): string[] {
  const active = figures.filter(({ enabled }) => enabled);
  return [
    ...coverageWarnings(scenario, active),
    ...collisionWarnings(scenario, figures, analysisSettingsOf(scenario).warnBelowKm),
    ...orbitWarnings(scenario),
  ].map(inWords);
}

export function checkDesign(scenario: Scenario): DesignCheck {
  const problems = designProblems(scenario);
  const isFeasible = (index: number): boolean =>
    !problems.some(({ path }) => path[0] === 'shells' && (path[1] ?? index) === index);
  const shells = scenario.shells.flatMap((shell, index) =>
    isFeasible(index)
      ? [shellFigures({ shell, index, name: shellName(shell, index) }, scenario.epoch)]
      : [],
  );
  const active = shells.filter(({ enabled }) => enabled);
  const warnings = problems.length ? [] : designWarnings(scenario, shells);
  return {
    problems,
    shells,
    warnings,
    spanWarnings: warnings.length ? spanWarnings(scenario, active).map(inWords) : [],
    cycles: scenario.shells.map((shell, index) =>
      isFeasible(index) && isChain(shell) ? cyclesInstead(shell) : [],
    ),
  };
}

/** The figures of a repeat orbit. With no inclination, it is sun-synchronous. */
export function repeatOrbitFigures(cycle: RepeatRequest): Record<string, number | undefined> {
  throwIfAny(cycleProblems(cycle));
  const orbit = repeatOrbitOf(cycle);
  const { altitudeKm, semiMajorAxisKm, inclinationDeg, raanRateRadS, cycleS } = orbit;
  const { perigeeKm, apogeeKm, perigeeRateDegPerDay } = orbitFigures(
    shellOrbit({ ...orbit, eccentricity: cycle.eccentricity }, {}),
  );
  return {
    ...cycle,
    inclinationDeg,
    altitudeKm,
    semiMajorAxisKm,
    nodalPeriodS: cycleS / cycle.revolutions,
    nodalRateDegPerDay: toDegPerDay(raanRateRadS),
    cycleS,
    trackSpacingDeg: 360 / cycle.revolutions,
    perigeeKm,
    apogeeKm,
    perigeeRateDegPerDay,
  };
}

/** What a report's globe shows. */
export async function constellationOf(engine: Engine, design: Design): Promise<Constellation> {
  const motion = await engine.quiet().run('motionAt', { design, timeS: 0 });
  return { motion, scenery: sceneryOf(design) };
}
