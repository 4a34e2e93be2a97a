import type { BeamLimits } from './beam';

/** Earth-fixed coordinates in km, one entry a satellite. */
export interface EarthFixedPositions {
  x: Float64Array;
  y: Float64Array;
  z: Float64Array;
}

/** Satellites with one beam that can be placed at any time. */
export interface Fleet {
  /** Place of their shell in the scenario. */
  shellIndex: number;
  count: number;
  beam: BeamLimits;
  /** No satellite is ever further from the Earth's centre. */
  highestRadiusKm: number;
  /** Whether every satellite stays at exactly that radius. */
  isCircular: boolean;
  /** No satellite is ever further from the equator. */
  highestLatitudeRad: number;
  nameOf(k: number): string;
  place(timeS: number, into: EarthFixedPositions): void;
}

export function emptyPositions(count: number): EarthFixedPositions {
  return { x: new Float64Array(count), y: new Float64Array(count), z: new Float64Array(count) };
}
