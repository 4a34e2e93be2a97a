import type { Cycles } from '../analyses/cycles';
import type { Geometry } from '../analyses/geometry';
import type { NetworkComparison } from '../analyses/networkFigures';
import type { Precession } from '../analyses/precession';
import type { Safety } from '../analyses/safety';
import type { Synchronisation } from '../analyses/sync';
import type { ComparedScenario } from '../requirements/judged';
import type { Constellation, Snapshot } from '../results';
import type { ShellFigures } from '../shells/shells';

/** All that the study of the paper computes. */
export interface PaperStudy {
  walkers: { precession: Precession; sync: Synchronisation };
  chains: {
    precession: Precession;
    sync: Synchronisation;
    geometry: Geometry;
    cycles: Cycles;
    safety: Safety;
  };
  firstChain: Constellation;
  /** Equator shares found by sweeping the passes, not by formula. */
  sweptSharesPct: number[];
  stages: ComparedScenario[];
  instants: Snapshot[];
  populousBand: { meanFold: number; sixFoldAreaPct: number };
  bestOffsetsAreaPct: number;
  /** The contenders, each with automatic links, on well-known routes and the demand of cities. */
  networks: NetworkComparison;
  /** For a chain of each cycle, and Phase III's Walker rival: the shortest permanent link that leaves the track or plane. */
  crossLinks: {
    design: string;
    satellites: number;
    longestKm?: number;
    pointingDegS?: number;
    permanent: number;
  }[];
  /** Phase III, and Walker shells of its altitude and beam: one of its own size, and the smallest that is known. */
  contenders: { name: string; shells: ShellFigures[]; marginKm: number }[];
}
