import { arrayBytes, cellsPerRad, cellsPerTurn, COLUMN_SHIFT, columns, widthList } from './state';
import { add, both, mul, mulAdd, ROUNDER, sub } from './vector';

/** Edges are in fixed point, with this many bits for the fraction of a cell. */
const FRACTION_BITS: i32 = 15;
const UNITS_PER_CELL: f64 = 32768;
/** A half-width is within 4.5e-7 of itself, which is 1.9 units at most, and two roundings add one more. */
const DOUBT_UNITS: i32 = 4;
/** A half-width must stay below 2²² units, and a centre within two turns below 2³¹. */
const WIDEST_CELLS: f64 = 127;
const MOST_CELLS_PER_TURN: f64 = 16384;
/** A polynomial in h for asin(√h) / √h, through the Chebyshev nodes of 0 to `REACH`, good to 1.7e-7. */
const REACH: f64 = 0.15;
const C0: f64 = 0.9999998483447748;
const C1: f64 = 0.1666989067093866;
const C2: f64 = 0.07394559635033505;
const C3: f64 = 0.055360931872408;
/** Adding this to a float leaves the nearest integer in its low bits. */
const FLOAT_ROUNDER: f32 = 12582912;

/** Whether `quickEdges` holds for a row whose footprints have at most this haversine of their half-width. */
export function suitsQuickEdges(widestHaversine: f64): bool {
  // Within the reach, asin x < 1.03 x.
  const widestCells = 2.06 * sqrt(widestHaversine) * cellsPerRad;
  return (
    widestHaversine <= REACH && widestCells <= WIDEST_CELLS && cellsPerTurn <= MOST_CELLS_PER_TURN
  );
}

/**
 * Finds the half-widths of footprints on a sphere's row as `paint` does, but four at a time in single
 * precision. Short loops let the processor overlap more footprints than one long one.
 */
export function quickWidths(start: usize, end: usize, halfSecant: f64, halfTangent: f64): void {
  const array = arrayBytes;
  // Constants made from a variable stay in registers; V8 rebuilds literal vectors in the loop.
  const none = columns >> 31;
  const zero = i32x4.splat(none);
  const half = both(<f64>none + 0.5);
  const secant = both(halfSecant);
  const tangent = both(halfTangent);
  let last = widthList;
  // h is a small difference of large numbers, so it alone needs double precision.
  for (let at = start + array, atEnd = end + array; at < atEnd; at += 32, last += 16) {
    const early = sub(mulAdd(v128.load(at + array), tangent, half), mul(v128.load(at), secant));
    const late = sub(
      mulAdd(v128.load(at + array, 16), tangent, half),
      mul(v128.load(at, 16), secant),
    );
    v128.store64_lane(last, f32x4.demote_f64x2_zero(early), 0);
    v128.store64_lane(last + 8, f32x4.demote_f64x2_zero(late), 0);
  }
  const scale = 2 * cellsPerRad * UNITS_PER_CELL;
  const c0 = f32x4.splat(<f32>(scale * C0));
  const c1 = f32x4.splat(<f32>(scale * C1));
  const c2 = f32x4.splat(<f32>(scale * C2));
  const c3 = f32x4.splat(<f32>(scale * C3));
  const rounder = f32x4.splat(<f32>none + FLOAT_ROUNDER);
  for (let at = widthList; at < last; at += 16) {
    const h = f32x4.pmax(v128.load(at), zero);
    const high = f32x4.mul(f32x4.add(f32x4.mul(c3, h), c2), h);
    const ratio = f32x4.add(f32x4.mul(f32x4.add(high, c1), h), c0);
    v128.store(at, i32x4.sub(f32x4.add(f32x4.mul(ratio, f32x4.sqrt(h)), rounder), rounder));
  }
}

/**
 * Lists the edges of footprints whose half-widths are at `widths`. It stops at the first four of which
 * an edge is too near a cell's centre to be sure, and returns their address; or else an address from `end` on.
 */
export function quickEdges(start: usize, end: usize, widths: usize, edges: usize): usize {
  const none = columns >> 31;
  const zero = i32x4.splat(none);
  // With half a cell added, an edge's whole part is its nearest column, and a doubtful fraction is just above 0.
  const toFixed = both(
    <f64>none + (ROUNDER / UNITS_PER_CELL + 0.5 + <f64>DOUBT_UNITS / UNITS_PER_CELL),
  );
  const sureBits = i32x4.splat(none + (1 << FRACTION_BITS) - 2 * DOUBT_UNITS);
  const lastColumn = i32x4.splat(columns);
  let at = start;
  for (; at < end; at += 32, edges += 32, widths += 16) {
    const width = v128.load(widths);
    const centre = v128.shuffle<i32>(
      add(v128.load(at), toFixed),
      add(v128.load(at, 16), toFixed),
      0,
      2,
      4,
      6,
    );
    const west = i32x4.sub(centre, width);
    const east = i32x4.add(centre, width);
    if (!i32x4.all_true(i32x4.min_u(v128.and(west, sureBits), v128.and(east, sureBits)))) break;
    v128.store(
      edges,
      inline.always(offsetsOf(v128.shuffle<i64>(west, east, 0, 2), zero, lastColumn)),
    );
    v128.store(
      edges,
      inline.always(offsetsOf(v128.shuffle<i64>(west, east, 1, 3), zero, lastColumn)),
      16,
    );
  }
  return at;
}

function offsetsOf(fixed: v128, zero: v128, lastColumn: v128): v128 {
  const column = i32x4.shr_s(fixed, FRACTION_BITS);
  return i32x4.shl(i32x4.min_s(i32x4.max_s(column, zero), lastColumn), COLUMN_SHIFT);
}
