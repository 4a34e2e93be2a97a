import type { CoverageSettings } from '../coverage/settings';
import type { Site } from '../coverage/target';
import type { TimeWindow } from '../coverage/window';
import type { ComparedScenario, FoldHistory, GridLayer, GroundTrack, Motion } from '../results';
import type { AnalysisSettings } from '../scenario/analysisSettings';
import type { Chain } from '../shells/chain';
import type { Named } from '../shells/figures';
import type { PatternFigures } from '../shells/shells';

export const ANALYSIS_NAMES = [
  'geometry',
  'cycles',
  'safety',
  'stages',
  'sites',
  'precession',
  'sync',
  'year',
] as const;
export type AnalysisName = (typeof ANALYSIS_NAMES)[number];

export type Points = [x: number, y: number | null][];

export interface Geometry {
  kind: 'geometry';
  shells: PatternFigures[];
  reference: PatternFigures;
  tracks: GroundTrack[];
  /** 1 where the reference chain's band lies. */
  band?: GridLayer;
  motion: Motion;
}

export interface Precession {
  kind: 'precession';
  spanDays: number;
  shells: PatternFigures[];
}

/** Orbits in step with a reference shell. A value is absent where there is no such orbit. */
export interface Synchronised {
  inclinationDeg: number;
  equalNodeRateKm?: number;
  equalCycleKm?: number;
}

export interface Synchronisation {
  kind: 'sync';
  reference: PatternFigures;
  isPolar: boolean;
  curve: Synchronised[];
  shells: (Named & Synchronised & { altitudeKm: number })[];
  atInclination: Synchronised;
  atOffset: { altitudeKm: number; equalNodeRateDeg?: number; equalCycleDeg?: number };
  /** The chains at the asked offset and at the asked inclination. */
  companions: { byOffset?: Chain; byInclination?: Chain };
}

export interface Cycle {
  cycle: string;
  inclinationDeg: number;
  altitudeKm: number;
  trackSpacingDeg: number;
  bandWidthDeg?: number;
  equatorSharePct?: number;
  /** The share if the footprint were the reference shell's at every altitude. */
  equalFootprintSharePct?: number;
  satellitesPerChain: number;
  chainsNeeded?: number;
  satellitesNeeded?: number;
  chain: Chain;
}

export interface Cycles {
  kind: 'cycles';
  settings: AnalysisSettings;
  reference: PatternFigures;
  phaseSpacingDeg: number;
  cycles: Cycle[];
}

export interface Link {
  neighbour: string;
  leastRangeKm: number;
  greatestRangeKm: number;
  /** The lowest height of the line between the two. */
  clearanceKm: number;
}

export interface Drag {
  nightDensityKgM3: number;
  dayDensityKgM3: number;
  yearlyDeltaVMS: number;
}

export interface ShellSafety extends PatternFigures, Partial<Drag> {
  /** The count of a chain or the phasing of a Walker shell, and the closest approach around it. */
  varied: number;
  nearby: [value: number, closestKm: number][];
  links: Link[];
}

export interface Safety {
  kind: 'safety';
  settings: AnalysisSettings;
  shells: ShellSafety[];
}

export interface Stages {
  kind: 'stages';
  stages: ComparedScenario[];
}

export interface SiteService extends Site, Pick<FoldHistory, 'shells'> {
  gaps: { startS: number; durationS: number }[];
  minFold: number;
  meanFold: number;
  availabilityPct: number;
  maxGapS: number;
  gapsPerHour: number;
  passesPerHour: number;
  handOversPerHour: number;
}

export interface Sites extends TimeWindow {
  kind: 'sites';
  requiredFold: number;
  sites: SiteService[];
}

export interface YearOfDesign {
  name: string;
  satellites: number;
  days: { day: number; continuousAreaPct: number; availabilityPct: number; meanFold: number }[];
  /** For each place, the highest daily mean fold less the lowest. */
  foldSwing: GridLayer;
  /** The same for daily availability, in points. */
  availabilitySwing: GridLayer;
  meanFoldSwing: number;
  meanAvailabilitySwing: number;
  /** Area that is covered all day on some days and not on others. */
  fickleAreaPct: number;
}

export interface Year {
  kind: 'year';
  settings: CoverageSettings;
  /** The design, and its Walker rival if it has chains. */
  designs: YearOfDesign[];
}

/** An analysis that does not apply, with the reason. */
export interface NoAnalysis {
  kind: 'none';
  name: AnalysisName;
  reason: string;
}

export type Analysis =
  Geometry | Cycles | Safety | Stages | Sites | Precession | Synchronisation | Year | NoAnalysis;
