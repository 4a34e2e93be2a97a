import type { Grid, GroundPoint } from './coverage/grid';
import type { Site } from './coverage/serviceArea';
import type { CoverageSettings } from './coverage/settings';
import type { Named } from './shells/figures';
import type { Cone } from './shells/footprint';

export const FOLD_METRICS = ['minFold', 'meanFold', 'maxFold', 'availabilityPct'] as const;
/** Known in time-stepped mode only. */
export const GAP_METRICS = ['maxGapS', 'meanGapS', 'timeAverageGapS'] as const;
export const METRIC_NAMES = [...FOLD_METRICS, ...GAP_METRICS] as const;
export type Metric = (typeof METRIC_NAMES)[number];

export function metricsOf(mode: CoverageSettings['mode']): readonly Metric[] {
  return mode === 'window' ? METRIC_NAMES : FOLD_METRICS;
}

export type PerMetric<Value> = Record<(typeof FOLD_METRICS)[number], Value> &
  Partial<Record<(typeof GAP_METRICS)[number], Value>>;

/** Figures over an area: extremes of the extremes, and area-weighted means of the rest. */
export interface AreaFigures extends PerMetric<number> {
  /** Area that is always at the required fold. */
  continuousAreaPct: number;
  /** Area that is ever at the required fold. */
  reachedAreaPct: number;
}

export interface RowFigures extends AreaFigures {
  latDeg: number;
}

export interface FoldShare {
  fold: number;
  /** Area that always has at least this fold. */
  alwaysAreaPct: number;
  /** Area that ever has at least this fold. */
  everAreaPct: number;
  /** Time spent at exactly this fold, averaged over the area. Not known for a service area. */
  timePct?: number;
  timeAtLeastPct?: number;
}

export interface CoverageFigures {
  settings: CoverageSettings;
  grid: Grid;
  satellites: number;
  overall: AreaFigures;
  rows: RowFigures[];
  folds: FoldShare[];
  /** Where they are the service area. The overall figures are then theirs. */
  sites?: (Site & AreaFigures)[];
  /** Wall time of the computation, with propagation and thread start-up. */
  computeS: number;
}

export interface CoverageResult extends CoverageFigures {
  cells: PerMetric<Float64Array>;
  /** How much each cell counts, where there is a service area. */
  weights?: Float32Array;
  /** With failed satellites: the service area's time at each fold that it would have with none out, in any unit. */
  timeByFold?: number[];
}

/** One value per cell, as a map draws it. */
export interface GridLayer {
  grid: Grid;
  values: Float32Array;
}

/** How long places wait for service. Places that are never served are left out of the waits. */
export interface Revisit {
  /** The window over which it was measured. */
  settings: CoverageSettings;
  epoch: string;
  maxGapS: number;
  meanGapS: number;
  /** Where the longest is. */
  worst: GroundPoint;
  /** The longest revisit that half the places stay within. */
  medianMaxGapS: number;
  reachedAreaPct: number;
  /** A step that would catch nearly every pass, if the window's own is too coarse. */
  finerStepS?: number;
}

export interface CoverageMap extends CoverageFigures, GridLayer {
  metric: Metric;
  /** On a coarser grid than was asked for, to be quick. */
  isPreview?: boolean;
  /** Present where it was asked for and nothing is always covered. */
  revisit?: Revisit;
}

/** Longitude and latitude pairs in degrees; a pair of NaN lifts the pen. */
export type Polylines = Float32Array;

export interface ShellSnapshot {
  index: number;
  /** Longitude, latitude and footprint angle of each satellite, in degrees. */
  footprints: Float32Array;
}

/** The fold of every cell at one instant. */
export interface Snapshot extends GridLayer {
  timeS: number;
  shells: ShellSnapshot[];
}

export interface GroundTrack extends Named {
  track: Polylines;
}

export interface SlotMarks {
  /** Longitude and latitude of each slot at the epoch. */
  places: Float32Array;
  filled: number[];
}

export const CIRCLE_VALUES = 7;

export interface ShellMotion extends Named {
  beam: Cone;
  /** Per satellite, in Earth radii along the Earth's axes: where it is, its velocity over its mean motion, and that mean motion. */
  circles: Float32Array;
  /** Per satellite, unless all orbits are circular: e·cos E and e·sin E. */
  ellipses?: Float32Array;
}

/** Each satellite's orbit near one instant, from which a globe moves it smoothly. */
export interface Motion {
  timeS: number;
  earthSpinRadS: number;
  /** The unit vector toward the Sun, along the same axes. */
  sun: number[];
  shells: ShellMotion[];
}

/** How much of each cell lies inside a shape, from 0 to 255. */
export interface Mask {
  grid: Grid;
  values: Uint8Array;
}

/** What a globe shows of a scenario that stands still on the Earth. */
export interface Scenery {
  epoch: string;
  /** Those of the chains. */
  tracks: GroundTrack[];
  /** Absent where it is the whole Earth, or sites. */
  serviceArea?: Mask;
  sites: Site[];
  /** Where to look first: the middle of the service area or, if that circles the Earth, where it is morning. */
  centre: GroundPoint;
}

export interface Constellation {
  motion: Motion;
  scenery: Scenery;
}

/** A shell's place in the scenario, and a satellite's place in that shell. */
export interface SatelliteKey {
  index: number;
  member: number;
}

/** One satellite at one instant. Its latitude is geocentric, and its altitude is above the equatorial radius. */
export interface SatelliteFacts extends GroundPoint {
  name: string;
  objectId?: string;
  altitudeKm: number;
  speedKmS: number;
  /** These two are osculating, in TEME. */
  inclinationDeg: number;
  raanDeg: number;
  footprintRadiusKm: number;
}

export interface FoldHistory {
  stepS: number;
  shells: { index: number; name: string; folds: Int32Array }[];
}

export interface NamedFile {
  name: string;
  bytes: Uint8Array;
  /** What the user must know of an exported file that has no room to say it. */
  warnings?: string[];
}
