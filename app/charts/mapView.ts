import { clamp, wrapLongitudeDeg } from '../basics/maths';
import type { Grid } from '../coverage/grid';

/** A box of the map. Longitudes run on past 180° so that a box can span the antimeridian. */
export interface Extent {
  westDeg: number;
  eastDeg: number;
  southDeg: number;
  northDeg: number;
}

export const WORLD: Extent = { westDeg: -180, eastDeg: 180, southDeg: -90, northDeg: 90 };

/** What is on screen: an extent and the rectangle that shows it. */
export interface Viewport extends Extent {
  x: number;
  y: number;
  width: number;
  height: number;
}

export function extentOf({ westDeg, southDeg, cellDeg, rows, columns }: Grid): Extent {
  const west = wrapLongitudeDeg(westDeg);
  return {
    westDeg: west,
    eastDeg: west + columns * cellDeg,
    southDeg,
    northDeg: southDeg + rows * cellDeg,
  };
}

export function aspectOf({ westDeg, eastDeg, southDeg, northDeg }: Extent): number {
  return (eastDeg - westDeg) / (northDeg - southDeg);
}

/** Widens an extent about its middle to fill a box at one scale, as far as the world goes. */
export function fit(extent: Extent, width: number, height: number): Omit<Viewport, 'x' | 'y'> {
  const { westDeg, eastDeg, southDeg, northDeg } = extent;
  const perDeg = Math.min(width / (eastDeg - westDeg), height / (northDeg - southDeg));
  const [lonSpan, latSpan] = [Math.min(360, width / perDeg), Math.min(180, height / perDeg)];
  const west = (westDeg + eastDeg - lonSpan) / 2;
  const south = clamp((southDeg + northDeg - latSpan) / 2, -90, 90 - latSpan);
  return {
    westDeg: west,
    eastDeg: west + lonSpan,
    southDeg: south,
    northDeg: south + latSpan,
    width: lonSpan * perDeg,
    height: latSpan * perDeg,
  };
}
