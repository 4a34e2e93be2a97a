import type { Problem } from '../../../app/basics/errors';
import type { ElementSet } from '../../../app/shells/elementSet';
import type { Figures } from '../../../app/shells/figures';
import type { DesignedShell, Shell } from '../../../app/shells/kinds';
import type { Entry, Flight } from '../../../app/shells/shells';
import type { Parallel } from '../geography/ground';
import type { Placement, ShellOrbit } from '../orbit/circularOrbit';
import type { Fleet } from '../orbit/fleet';
import type { RepeatCycle } from '../orbit/repeatOrbit';
import type { Shift } from '../orbit/shifts';
import type { FoldField } from '../passes/distributions';
import type { Tick } from '../tick';

/** One satellite's mean elements in its own theory. The keys are the columns of the export. */
export interface MeanElements {
  name: string;
  theory: string;
  epoch: string;
  semiMajorAxisKm: number;
  eccentricity: number;
  inclinationDeg: number;
  raanDeg: number;
  argPerigeeDeg: number;
  meanAnomalyDeg: number;
  nodeLongitudeDeg: number;
}

/** How one kind of shell flies. */
export interface ShellModel<Kind extends Shell> {
  /** Why long-run mode cannot take this kind, to follow a shell's name. A pattern answers for itself. */
  longRunRefusal: Kind extends DesignedShell ? undefined : string;
  /** What stops a well-shaped shell from flying. */
  problems(shell: Kind): Problem[];
  /** What may make results mislead between these two times, each to follow the shell's name. */
  warnings(shell: Kind, endsMs: number[]): string[];
  /** Its altitude, or a typical one. */
  altitudeKm(shell: Kind): number;
  figures(shell: Kind): Figures;
  /** The shell as station keeping holds it. */
  stationKept(shell: Kind): Kind;
  /** A caller that will step through time says by how much, which may let them be flown faster. */
  fleets(entry: Entry<Kind>, flight: Flight, stepS?: number): Fleet[];
  meanElements(entry: Entry<Kind>, epoch: string): MeanElements[];
  /** For SGP4. Satellites that are yet to be numbered have the catalogue number 0. */
  elementSets(entry: Entry<Kind>, epoch: string): ElementSet[];
}

/** What long-run mode needs of a pattern. Shells in one orbit are its `members`, and are solved together. */
export interface LongRunPattern<Kind extends DesignedShell> {
  /** Whether its coverage stands still on the ground. If not, it is the same at every longitude. */
  standsStill: boolean;
  /** Equal for shells that can be solved together; undefined for one that stands alone. */
  orbitKey(shell: Kind): string | undefined;
  /** Why the mode refuses this shell, with paths from the shell. */
  problems(entry: Entry<Kind>): Problem[];
  /** Why it refuses these members together, with paths from the second. */
  jointProblems(members: Entry<Kind>[]): Problem[];
  /** The shell looks the same after its nodes turn by 2π over this number. */
  nodeSymmetry(shell: Kind): number;
  /** Satellites that pass a point of the track or plane while one of them flies a revolution. */
  passesPerRevolution(shell: Kind): number;
  /**
   * Two shifts whose fractions, in every combination, take the members through all their states. They
   * are short, or for a place `nearPole`, where the node hardly matters, one turns the node alone.
   */
  states(members: Kind[], nearPole: boolean): [Shift, Shift];
  /** Row by row: a place for each longitude if it stands still, and otherwise one. */
  field(members: Kind[], parallels: Parallel[], tick: Tick, longitudesRad: number[]): FoldField;
}

/** A kind whose satellites share one circular orbit. Its `ShellModel` follows from this. */
export interface Pattern<Kind extends DesignedShell> {
  problems(shell: Kind): Problem[];
  altitudeKm(shell: Kind): number;
  /** One that is `heldOnTrack` keeps its own altitude but moves at the rates of its repeat orbit. */
  orbit(shell: Kind, heldOnTrack?: boolean): ShellOrbit;
  /** Relative to the first satellite. */
  placement(shell: Kind): Placement;
  /** Its pairs are all like one of the first satellite with satellites 1 to this. */
  distinctPairs(shell: Kind): number;
  /** The first satellite's neighbours: for each role, the satellites that could fill it. */
  neighbours(shell: Kind): Record<string, number[]>;
  /** The cycle after which its ground track repeats, if it does. */
  cycle(shell: Kind): Pick<RepeatCycle, 'revolutions' | 'days'> | undefined;
  figures(shell: Kind): Partial<Figures>;
  stationKept(shell: Kind): Kind;
  longRun: LongRunPattern<Kind>;
}
