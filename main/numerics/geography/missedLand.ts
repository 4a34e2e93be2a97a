import { WGS84_RADIUS_KM } from '../../../app/basics/earth';
import { clamp, modulo, toDeg, toRad, wrapLongitudeDeg } from '../../../app/basics/maths';
import { cellAt, type Grid, type GroundPoint } from '../../../app/coverage/grid';
import type { ServiceArea } from '../../../app/coverage/serviceArea';
import { placesIn } from './mask';
import { sizeOf } from './polygons';

const KM_PER_DEG = toRad(WGS84_RADIUS_KM);
/** On cells up to this size, land that the centres miss gets a cell to stand for it. No grid that we fit is coarser. */
export const FINE_GRID_DEG = 0.5;
/** Land this near a grid point always counts as sampled. It is more than the diagonal of a fine cell. */
const NEAR_KM = 100;
/** Land further than this from every grid point never does, however large the cells. */
const FAR_KM = 300;

export interface MissedLand extends GroundPoint {
  name: string;
  /** Of its landmass, in square degrees at the equator. */
  areaDeg2: number;
}

function hasPointWithin(
  km: number,
  { latDeg, lonDeg }: GroundPoint,
  grid: Grid,
  inside: Uint8Array,
): boolean {
  const reach = km / KM_PER_DEG / grid.cellDeg;
  const row = (latDeg - grid.southDeg) / grid.cellDeg - 0.5;
  const column = modulo(lonDeg - grid.westDeg, 360) / grid.cellDeg - 0.5;
  const turn = 360 / grid.cellDeg;
  const lastRow = Math.min(grid.rows - 1, row + reach);
  for (let at = Math.max(0, Math.ceil(row - reach)); at <= lastRow; at++) {
    const half = Math.sqrt(reach ** 2 - (at - row) ** 2) / Math.cos(toRad(latDeg));
    const cells = inside.subarray(at * grid.columns, (at + 1) * grid.columns);
    for (const middle of [column, column - turn, column + turn]) {
      const [first, end] = [Math.ceil(middle - half), Math.floor(middle + half) + 1];
      if (cells.subarray(Math.max(0, first), Math.max(0, end)).includes(1)) return true;
    }
  }
  return false;
}

/** Points on the shores and borders of the service area that lie in the grid, far from every cell that is `inside`. */
export function* missedLand(
  target: ServiceArea,
  grid: Grid,
  inside: Uint8Array,
): Generator<MissedLand> {
  const km = clamp(1.5 * KM_PER_DEG * grid.cellDeg, NEAR_KM, FAR_KM);
  for (const { name, polygons } of placesIn(target)) {
    for (const [shore] of polygons) {
      let areaDeg2: number | undefined;
      for (const [lonDeg, latDeg] of shore) {
        const place = { latDeg, lonDeg: wrapLongitudeDeg(lonDeg) };
        if (cellAt(grid, place) && !hasPointWithin(km, place, grid, inside))
          yield { name, ...place, areaDeg2: (areaDeg2 ??= toDeg(sizeOf(shore))) };
      }
    }
  }
}

/**
 * On a fine grid, the cells that stand for islands and strips of land that hold no centre, each with the
 * land's area. They are marked in `inside` too.
 */
export function addStandIns(
  target: ServiceArea,
  grid: Grid,
  inside: Uint8Array,
): Map<number, number> {
  const areasDeg2 = new Map<number, number>();
  if (grid.cellDeg > FINE_GRID_DEG) return areasDeg2;
  // Of the centres around the land, the one towards the middle of the region is least likely to lie beyond the design's reach.
  const inward = (cells: number, count: number): number =>
    clamp((cells < count / 2 ? Math.ceil : Math.floor)(cells - 0.5), 0, count - 1);
  for (const { latDeg, lonDeg, areaDeg2 } of missedLand(target, grid, inside)) {
    const row = inward((latDeg - grid.southDeg) / grid.cellDeg, grid.rows);
    const column = inward(modulo(lonDeg - grid.westDeg, 360) / grid.cellDeg, grid.columns);
    inside[row * grid.columns + column] = 1;
    areasDeg2.set(row * grid.columns + column, areaDeg2);
  }
  return areasDeg2;
}
