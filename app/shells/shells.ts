import type { Problem } from '../basics/errors';
import { FIELDS } from '../basics/fields';
import { formatNumber, formatShort, plural } from '../basics/format';
import { sum } from '../basics/maths';
import { serviceSitesOf, withSites, type Site } from '../coverage/serviceArea';
import type { CoverageSettings } from '../coverage/settings';
import { isChain, type GivenChain } from './chain';
import type { Figures, Named } from './figures';
import { islProblems } from './interSatelliteLinks';
import { isDesigned, kindOf, type DesignedShell, type GivenPattern, type Shell } from './kinds';
import { joinedParts } from './slots';

/** A shell's own name, or one made from its kind and place. */
export function shellName(shell: Pick<Shell, 'kind' | 'name'>, index: number): string {
  return shell.name?.trim() ? shell.name : `${kindOf(shell).noun} ${index + 1}`;
}

export function countOf(shell: Shell): number {
  return kindOf(shell).count(shell);
}

/** Satellites in the shells that are switched on. */
export function satelliteCount({ shells }: Pick<Design, 'shells'>): number {
  return sum(shells.map((shell) => (shell.enabled ? countOf(shell) : 0)));
}

export interface Entry<Kind extends Shell = DesignedShell> extends Named {
  shell: Kind;
}

/** The shells that are switched on. */
export function activeEntries(shells: Shell[]): Entry<Shell>[] {
  return shells.flatMap((shell, index) =>
    shell.enabled ? [{ shell, index, name: shellName(shell, index) }] : [],
  );
}

/** The shells that a search takes its altitudes and beam from: those that are on, or all if none is. */
export function shellsInUse(shells: Shell[]): Shell[] {
  const enabled = shells.filter((shell) => shell.enabled);
  return enabled.length ? enabled : shells;
}

export function activePatterns(shells: Shell[]): Entry<GivenPattern>[] {
  return activeEntries(shells).filter((entry): entry is Entry<GivenPattern> =>
    isDesigned(entry.shell),
  );
}

export function activeChains(shells: Shell[]): Entry<GivenChain>[] {
  return activeEntries(shells).filter((entry): entry is Entry<GivenChain> => isChain(entry.shell));
}

export function freeName(shells: Shell[], kindName: string): string {
  let number = shells.length + 1;
  while (shells.some(({ name }) => name === `${kindName} ${number}`)) number++;
  return `${kindName} ${number}`;
}

const NO_BEAM: Problem = {
  path: ['beam'],
  message: 'needs nadirAngleDeg, minElevationDeg or both.',
  inForm: `needs “${FIELDS.nadirAngleDeg.label}”, “${FIELDS.minElevationDeg.label}” or both.`,
};

export function shellProblems(shell: Shell): Problem[] {
  const hasBeam =
    shell.beam.nadirAngleDeg !== undefined || shell.beam.minElevationDeg !== undefined;
  return [
    ...kindOf(shell).problems(shell),
    ...islProblems(shell.links, kindOf(shell).islRules),
    ...(hasBeam ? [] : [NO_BEAM]),
  ];
}

/** All of a scenario that its coverage depends on. */
export interface Design {
  shells: Shell[];
  epoch: string;
  coverage: CoverageSettings;
  /** They matter where the service area names them. */
  sites?: Site[];
}

/** All that places the satellites. */
export type DatedShells = Pick<Design, 'shells' | 'epoch'>;

export interface ShellFigures<Kind extends Shell = Shell> extends Named, Figures {
  kind: Kind['kind'];
  enabled: boolean;
}

export type PatternFigures = ShellFigures<DesignedShell>;

/** Chains that lie side by side in one orbit are described as one. */
export function areOfSeveralOrbits(shells: GivenPattern[]): boolean {
  const orbitOf = (shell: GivenPattern): string =>
    `${shell.kind} ${shell.inclinationDeg} ${isChain(shell) ? shell.revolutions / shell.days : shell.altitudeKm}`;
  return new Set(shells.map(orbitOf)).size > 1;
}

/** `parts` follows the pattern's name, where shells are its stages. */
function describePatterns(shells: GivenPattern[], isTerse: boolean, parts = ''): string {
  const [[first], whole] = [shells, joinedParts(shells)];
  if (whole)
    return describePatterns(
      [whole],
      isTerse,
      ` (${shells.map(({ satellites }) => formatNumber(satellites)).join(' + ')})`,
    );
  if (areOfSeveralOrbits(shells))
    return shells.map((shell) => describePatterns([shell], isTerse)).join(' + ');
  const tilt = first.sunSynchronous
    ? ', sun-synchronous'
    : ` at ${formatShort(first.inclinationDeg!)}°`;
  const times = shells.length > 1 ? `${shells.length} × ` : '';
  if (first.slots)
    return `${plural(satelliteCount({ shells }), 'slot')} of ${times}${kindOf(first).describe(first)}${parts}${tilt}`;
  if (isChain(first) && !isTerse)
    return `${times}Chain of ${plural(first.satellites, 'satellite')}${parts} (repeat cycle ${first.revolutions}/${first.days})${tilt}`;
  // A Walker pattern's name holds its count, and a cycle does not.
  const count = kindOf(first).hasOneTrack ? ` of ${formatNumber(first.satellites)}` : '';
  return `${times}${kindOf(first).describe(first)}${count}${parts}${tilt}`;
}

export const describeShells = (shells: GivenPattern[]): string => describePatterns(shells, false);

/** As CSV files name a design, such as "Chain 105/8 of 71 at 5.15°". Scripts read this, so it must not change. */
export const designCode = (shells: GivenPattern[]): string => describePatterns(shells, true);

/** The widest avoidance of the geostationary arc among the shells that are on; 0 if they have none. */
export function widestAvoidanceDeg({ shells }: Pick<Design, 'shells'>): number {
  return Math.max(0, ...shells.map(({ enabled, beam }) => (enabled && beam.gsoAvoidanceDeg) || 0));
}

/** The design with one avoidance for every shell. */
export function withAvoidance<Own extends Design>(design: Own, gsoAvoidanceDeg?: number): Own {
  const shells = design.shells.map((shell) => ({
    ...shell,
    beam: { ...shell.beam, gsoAvoidanceDeg },
  }));
  return { ...design, shells };
}

/** The widest avoidance that coverage obeys: that of the shells, and of the sites if they are the service area. */
export function servedAvoidanceDeg(design: Design): number {
  const sites = serviceSitesOf(withSites(design)) ?? [];
  return Math.max(
    widestAvoidanceDeg(design),
    ...sites.map(({ gsoAvoidanceDeg = 0 }) => gsoAvoidanceDeg),
  );
}
