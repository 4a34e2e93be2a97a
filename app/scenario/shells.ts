import { sum } from '../integers';
import { LIMITS } from './limits';
import type { Chain, DesignedShell, Scenario, Shell } from './schema';

const KIND_NAMES: Record<Shell['kind'], string> = {
  chain: 'Chain',
  walker: 'Walker',
  elements: 'Elements',
};

/** A shell's own name, or one made from its kind and place. */
export function shellName(shell: Pick<Shell, 'kind' | 'name'>, index: number): string {
  return shell.name?.trim() ? shell.name : `${KIND_NAMES[shell.kind]} ${index + 1}`;
}

export function countOf(shell: Shell): number {
  return shell.kind === 'elements' ? shell.records.length : shell.satellites;
}

/** Satellites in the shells that are switched on. */
export function satelliteCount({ shells }: Pick<Scenario, 'shells'>): number {
  return sum(shells.map((shell) => (shell.enabled ? countOf(shell) : 0)));
}

export interface Named {
  /** Place in the scenario, which also fixes the shell's colour. */
  index: number;
  name: string;
}

export interface Entry<Kind extends Shell = DesignedShell> extends Named {
  shell: Kind;
}

/** The chains and Walker shells that are switched on. */
export function flyingDesigns(shells: Shell[]): Entry[] {
  return shells.flatMap((shell, index) =>
    shell.enabled && shell.kind !== 'elements'
      ? [{ shell, index, name: shellName(shell, index) }]
      : [],
  );
}

export function flyingChains(shells: Shell[]): Entry<Chain>[] {
  return flyingDesigns(shells).filter(
    (entry): entry is Entry<Chain> => entry.shell.kind === 'chain',
  );
}

/** The places of the shells that are switched on, in the order in which they are deployed. */
export function stageOrderOf({
  shells,
  analysis,
}: Pick<Scenario, 'shells' | 'analysis'>): number[] {
  const order = new Set([
    ...(analysis?.stageOrder ?? []).map((number) => number - 1),
    ...shells.keys(),
  ]);
  return [...order].filter((index) => shells[index]?.enabled);
}

/** The chains of each repeat cycle, spread evenly across their track spacing γ from the first one. */
export function spaceChainsEvenly(shells: Shell[]): Shell[] {
  const chains = flyingChains(shells).map(({ shell }) => shell);
  return shells.map((shell) => {
    if (shell.kind !== 'chain' || !shell.enabled) return shell;
    const alike = chains.filter(
      ({ revolutions, days }) => revolutions === shell.revolutions && days === shell.days,
    );
    // A phase moves a chain's track, as its node is where the first satellite's orbit is at the epoch.
    const trackShiftDeg = ({ phaseDeg }: Chain): number =>
      (phaseDeg * shell.days) / shell.revolutions;
    const trackDeg =
      alike[0].nodeLongitudeDeg +
      trackShiftDeg(alike[0]) +
      (alike.indexOf(shell) * 360) / shell.revolutions / alike.length;
    return {
      ...shell,
      nodeLongitudeDeg: Number(((trackDeg - trackShiftDeg(shell)) % 360).toFixed(6)),
    };
  });
}

/** A name with an ending, cut so that both fit the limit. */
export function suffixed(name: string, ending: string): string {
  return name.slice(0, LIMITS.nameLength - ending.length) + ending;
}
