import { WGS84_RADIUS_KM } from '../../../app/basics/earth';
import type { BeamLimits } from './beam';
import type { Trajectory } from './trajectory';

/** ECEF coordinates in km, one entry a satellite. */
export interface EcefPositions {
  x: Float64Array;
  y: Float64Array;
  z: Float64Array;
}

export type Propagator = (timeS: number, into: EcefPositions) => void;

/** Satellites with one beam, which are propagated together. */
export interface Fleet {
  /** Place of their shell in the scenario. */
  shellIndex: number;
  count: number;
  /** Each one's place in its shell, where the shell is split into several fleets. */
  members?: number[];
  beam: BeamLimits;
  /** No satellite is ever further from the Earth's centre. */
  highestRadiusKm: number;
  /** Whether every satellite stays at exactly that radius. */
  isCircular: boolean;
  /** No satellite is ever further from the equator. */
  highestLatitudeRad: number;
  /** All of them at once, which is much quicker than one by one. */
  propagate: Propagator;
  trajectoryOf(k: number): Trajectory;
}

export function emptyPositions(count: number): EcefPositions {
  return { x: new Float64Array(count), y: new Float64Array(count), z: new Float64Array(count) };
}

const LAYER_RATIO = 1.2;

/** Satellites are grouped in layers of like height, so that low ones are not searched for as widely as high ones. */
export function layerOf(highestRadiusKm: number): number {
  return Math.floor(Math.log(highestRadiusKm - WGS84_RADIUS_KM) / Math.log(LAYER_RATIO));
}
