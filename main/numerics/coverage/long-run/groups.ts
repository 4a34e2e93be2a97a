import { inputError, problem, under, type Problem } from '../../../../app/basics/errors';
import { lcm, range } from '../../../../app/basics/integers';
import type { Named } from '../../../../app/shells/figures';
import type { DesignedShell, Shell } from '../../../../app/shells/kinds';
import { flyingDesigns, flyingEntries, type Entry } from '../../../../app/shells/shells';
import { LOCKED_RAD_S } from '../../orbit/secularRates';
import type { LongRunPattern } from '../../shells/model';
import { modelOf } from '../../shells/models';
import { orbitOf, patternOf } from '../../shells/patterns';

/** Shells of one kind that must be taken together, as they share an orbit. */
export type Group = DesignedShell[];

export function longRunOf(shell: DesignedShell): LongRunPattern<DesignedShell> {
  return patternOf(shell).longRun;
}

function shareOrbit(a: DesignedShell, b: DesignedShell): boolean {
  const key = longRunOf(a).orbitKey(a);
  return a.kind === b.kind && key !== undefined && key === longRunOf(b).orbitKey(b);
}

function lockBetween(a: DesignedShell, b: DesignedShell): string | undefined {
  const [first, second] = [orbitOf(a, true), orbitOf(b, true)];
  const nodeSlide = Math.abs(first.nodeRateRadS - second.nodeRateRadS);
  if (nodeSlide * lcm(longRunOf(a).nodeSymmetry(a), longRunOf(b).nodeSymmetry(b)) < LOCKED_RAD_S)
    return 'their nodes turn at one rate';
  const firstBeat = first.alongRateRadS * longRunOf(a).passesPerRevolution(a);
  const secondBeat = second.alongRateRadS * longRunOf(b).passesPerRevolution(b);
  const keepStep =
    Math.abs(first.alongRateRadS / second.alongRateRadS - 1) < 1e-12 ||
    range(9).some((pair) => {
      const [p, q] = [1 + (pair % 3), 1 + Math.floor(pair / 3)];
      return Math.abs(p * firstBeat - q * secondBeat) < LOCKED_RAD_S;
    });
  return keepStep ? 'their satellites keep in step' : undefined;
}

function pairProblems(first: Entry, second: Entry): Problem[] {
  const reason = shareOrbit(first.shell, second.shell)
    ? undefined
    : lockBetween(first.shell, second.shell);
  if (!reason) return [];
  const message =
    `“${first.name}” and “${second.name}” are locked together, as ${reason}, and long-run mode needs ` +
    'shells that slide past one another. Change an inclination or altitude, or use window mode.';
  return [{ path: ['shells', second.index, 'inclinationDeg'], message }];
}

function byOrbit(entries: Entry[]): Entry[][] {
  const sets: Entry[][] = [];
  for (const entry of entries) {
    const set = sets.find(([first]) => shareOrbit(first.shell, entry.shell));
    if (set) set.push(entry);
    else sets.push([entry]);
  }
  return sets;
}

/** Why long-run mode does not apply to these shells; empty when it does. */
export function longRunProblems(shells: Shell[]): Problem[] {
  const entries = flyingDesigns(shells);
  const at = ({ index }: Named, problems: Problem[]): Problem[] =>
    under(['shells', index], problems);
  return [
    ...flyingEntries(shells).flatMap((entry) => {
      const refusal = modelOf(entry.shell).longRunRefusal;
      return refusal
        ? at(entry, problem(`“${entry.name}” ${refusal} Use window mode.`, 'kind'))
        : [];
    }),
    ...entries.flatMap((entry) => at(entry, longRunOf(entry.shell).problems(entry))),
    ...byOrbit(entries)
      .filter((members) => members.length > 1)
      .flatMap((members) => at(members[1], longRunOf(members[0].shell).jointProblems(members))),
    ...entries.flatMap((second, place) =>
      entries.slice(0, place).flatMap((first) => pairProblems(first, second)),
    ),
  ];
}

/** The shells that are switched on, as groups that are independent of one another. */
export function independentGroups(shells: Shell[]): Group[] {
  const problems = longRunProblems(shells);
  if (problems.length) throw inputError(problems, 'needs-window-mode');
  return groupsOf(shells);
}

/** The same, for shells that are known to have no problem. */
export function groupsOf(shells: Shell[]): Group[] {
  return byOrbit(flyingDesigns(shells)).map((members) =>
    members.map(({ shell }) => ({ ...shell, name: undefined })),
  );
}
