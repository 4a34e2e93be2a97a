// Designs for requirements that name stages: one pattern divided, or a shell for each stage.
import { range } from '../../../app/basics/maths';
import {
  needsProof,
  settingsFor,
  unstaged,
  type Requirement,
} from '../../../app/requirements/requirements';
import type { Scenario } from '../../../app/scenario/schema';
import type { FoundDesign, SubSearch } from '../../../app/search/familyState';
import { kindOf, type DesignedShell, type Shell } from '../../../app/shells/kinds';
import { slotsOf, withFilled } from '../../../app/shells/slots';
import { partsOf } from '../../numerics/coverage/steady-state/groups';
import { steadyStateProblems } from '../../numerics/coverage/steady-state/refusals';
import type { Mission } from '../../numerics/search/families/mission';
import { stageMissions } from '../../numerics/search/families/stageMissions';
import { clearestCopy } from '../../numerics/search/stages/copies';
import { resolved, resolvedPatterns } from '../../numerics/shells/patterns';
import { leastGapKmOf } from '../../numerics/shells/radialGaps';
import type { Engine } from '../engine';
import { meetsAll } from './checks';
import { findOf } from './found';

/** Each is a whole analysis, and together they find a stage's count to about 3 %. */
const HALVINGS = 5;

/** Satellites times the revolutions of their cycle, above which a part of them takes over ten seconds to map. */
const MOST_QUICK_PASSES = 15_000;

/** Whether a rival is too slow to divide, given that it has more satellites than the leader. */
export function isLeftOut(
  mission: Mission,
  { shells, satellites }: FoundDesign,
  all: SubSearch[],
): boolean {
  const isBeaten = all.some(
    ({ role, best }) => role === 'rival' && best?.passes && best.satellites < satellites,
  );
  return (
    mission.stages > 1 &&
    isBeaten &&
    partsOf(shells, mission.epoch).some(
      ({ cycle }) => cycle && satellites * cycle.revolutions > MOST_QUICK_PASSES,
    )
  );
}

/** A design that its coverage mode cannot take is no answer. */
async function passes(engine: Engine, scenario: Scenario): Promise<boolean> {
  const isRefused =
    scenario.coverage.mode === 'long-run' && steadyStateProblems(scenario.shells).length > 0;
  return !isRefused && meetsAll(engine, scenario);
}

/** A shell as one for each stage. `due` has the requirements of each stage but the last. */
async function divided(
  engine: Engine,
  { coverage }: Mission,
  scenario: Scenario,
  shell: DesignedShell,
  due: Requirement[][],
): Promise<Shell[]> {
  const stages = due.map((own) =>
    own.flatMap((one) =>
      one.kind === 'coverage' ? { ...one, settings: settingsFor(one, coverage) } : [],
    ),
  );
  const { slots, counts: proved } = await engine.run('thinning', { shell, coverage, stages });
  const partOf = (from: number, to: number): Shell =>
    withFilled(shell, slotsOf(shell), slots.slice(from, to));
  const counts = [0];
  for (const [stage, own] of due.entries()) {
    const requirements = own.filter((one) => !needsProof(one));
    const meets = (count: number): Promise<boolean> =>
      passes(engine, { ...scenario, shells: [partOf(0, count)], requirements });
    let [failing, enough] = [Math.max(proved[stage], counts[stage]), slots.length];
    if (!requirements.length || (failing && (await meets(failing)))) enough = failing;
    for (let halving = 0; halving < HALVINGS && enough - failing > 1; halving++) {
      const count = (failing + enough) >> 1;
      if (await meets(count)) enough = count;
      else failing = count;
    }
    counts.push(enough);
  }
  counts.push(slots.length);
  // A stage of which nothing is required takes half of the next.
  for (let stage = due.length; stage > 0; stage--)
    if (!due[stage - 1].length) counts[stage] = (counts[stage] + counts[stage + 1]) >> 1;
  const ends = [...new Set(counts)];
  if (ends.length < 3) return [shell];
  return ends.slice(1).map((end, at) => ({
    ...partOf(ends[at], end),
    name: `${kindOf(shell).noun} part ${at + 1}`,
  }));
}

/**
 * A design that meets every requirement when it is whole, with as few satellites as were found to do in its early stages.
 * Those come from one shell, and any others follow. The count stays, so stages cost no satellites.
 */
export async function inStages(
  engine: Engine,
  mission: Mission,
  scenario: Scenario,
): Promise<Scenario> {
  if (mission.stages < 2) return scenario;
  const due = range(mission.stages - 1).map((at) =>
    scenario.requirements!.filter(({ byStage }) => byStage === at + 1).map(unstaged),
  );
  const entries = resolvedPatterns(scenario);
  for (const { shell, index } of entries) {
    const alone = { ...scenario, shells: [shell], requirements: due.flat() };
    if (entries.length > 1 && !(await passes(engine, alone))) continue;
    const rest = scenario.shells.filter((_, other) => other !== index);
    const parts = await divided(engine, mission, scenario, shell, due);
    const staged = { ...scenario, shells: [...parts, ...rest] };
    // Links between satellites stay within a shell, so a divided one may fail where the whole passes.
    return (await passes(engine, staged)) ? staged : { ...scenario, shells: [shell, ...rest] };
  }
  return scenario;
}

/** The design made of the shells that were sought for each stage, if all were found and they keep clear of one another. */
export function stackedFind(mission: Mission, subSearches: SubSearch[]): FoundDesign | undefined {
  const shells: DesignedShell[] = [];
  const copies: DesignedShell[] = [];
  for (const [at, own] of stageMissions(mission).entries()) {
    if (own === 'copy') {
      const { shell, approachKm } = clearestCopy([shells[0], ...copies]);
      if (approachKm < mission.leastApproachKm) return undefined;
      copies.push(shell);
      shells.push(shell);
      continue;
    }
    const found = subSearches.find(({ stage }) => stage === at + 1)?.best;
    if (!found?.passes) return undefined;
    shells.push(resolved(found.shells[0], mission.epoch));
  }
  const apart = shells.filter((shell) => !copies.includes(shell));
  const isClear = (leastGapKmOf(apart) ?? Infinity) >= mission.leastGapKm;
  return shells.length && isClear && !steadyStateProblems(shells).length
    ? findOf(shells, true, 0)
    : undefined;
}
