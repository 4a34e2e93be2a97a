import type { BeamLimits } from './beam';
import { WGS84_RADIUS_KM } from './constants';

/** ECEF coordinates in km, one entry a satellite. */
export interface EcefPositions {
  x: Float64Array;
  y: Float64Array;
  z: Float64Array;
}

export type EcefKm = Record<'x' | 'y' | 'z', number>;

/** Where one satellite is, Earth-fixed in km, at a time after the epoch. */
export type Path = (timeS: number) => EcefKm;

/** Satellites with one beam that can be placed at any time. */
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
  nameOf(k: number): string;
  place(timeS: number, into: EcefPositions): void;
  pathOf(k: number): Path;
}

export function emptyPositions(count: number): EcefPositions {
  return { x: new Float64Array(count), y: new Float64Array(count), z: new Float64Array(count) };
}

export function propagatorOf(paths: Path[]): Fleet['place'] {
  return (timeS, into) =>
    paths.forEach((path, k) => {
      const { x, y, z } = path(timeS);
      into.x[k] = x;
      into.y[k] = y;
      into.z[k] = z;
    });
}

const LAYER_RATIO = 1.2;

/** Satellites are grouped in layers of like height, so that low ones are not searched for as widely as high ones. */
export function layerOf(highestRadiusKm: number): number {
  return Math.floor(Math.log(highestRadiusKm - WGS84_RADIUS_KM) / Math.log(LAYER_RATIO));
}
