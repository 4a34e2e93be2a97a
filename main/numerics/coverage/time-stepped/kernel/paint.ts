import { bandAt, barFootprints } from './band';
import { quickEdges, quickWidths } from './quickEdges';
import { arrayBytes, binStartsOf, cellsPerRad, cellsPerTurn, COLUMN_SHIFT, columns } from './state';
import { differences, edgeList, footprintsOf, sinElevation, sinNadir, widthList } from './state';
import { add, atan2, both, elevationThreshold, mul, mulAdd, nadirThreshold } from './vector';
import { ROUNDER, sub } from './vector';

/**
 * Polynomials in h for asin(√h) / √h, through the Chebyshev nodes of 0 to `REACH_n`. Each has n
 * terms, and is good to 6e-12 of the width.
 */
const REACH_3: f64 = 0.0012;
const REACH_4: f64 = 0.01;
const REACH_5: f64 = 0.036;
const REACH_7: f64 = 0.15;
const TERMS_3 = memory.data<f64>([1.0000000000024134, 0.16666663046506622, 0.075080429527697]);
const TERMS_4 = memory.data<f64>([
  0.999999999997591, 0.16666667437346128, 0.07499615140460492, 0.045256705050178425,
]);
const TERMS_5 = memory.data<f64>([
  1.0000000000028353, 0.1666666627308567, 0.0750008720806687, 0.0445754673538099,
  0.032490472707680115,
]);
const TERMS_7 = memory.data<f64>([
  1.0000000000046092, 0.16666666365926489, 0.07500031868391244, 0.044630275583234014,
  0.030616155734965157, 0.02017486600820505, 0.027121576149686053,
]);

function term(terms: i32, at: i32, scale: f64): v128 {
  const table = terms == 3 ? TERMS_3 : terms == 4 ? TERMS_4 : terms == 5 ? TERMS_5 : TERMS_7;
  return both(terms == 0 ? scale : at < terms ? scale * load<f64>(table + 8 * at) : 0);
}

/**
 * Adds +1 where each footprint starts on the row and −1 where it ends, for every lane.
 * h is the haversine of a footprint's half-width, so that the half-width is 2·asin √h.
 * Inlining removes the branches on `terms`, `onSphere` and `isQuick` where they are constants.
 * If it `isQuick`, double precision serves only the footprints that `quickEdges` doubts.
 * Returns a bit for each lane that had a footprint near the row.
 */
function paint(
  terms: i32,
  onSphere: bool,
  isQuick: bool,
  lanes: i32,
  firstBin: i32,
  endBin: i32,
  cosLat: f64,
  sinLat: f64,
  normalKm: f64,
  aboveEquatorKm: f64,
): u32 {
  const array = arrayBytes;
  const scale = 2 * cellsPerRad;
  const c0 = inline.always(term(terms, 0, scale));
  const c1 = inline.always(term(terms, 1, scale));
  const c2 = inline.always(term(terms, 2, scale));
  const c3 = inline.always(term(terms, 3, scale));
  const c4 = inline.always(term(terms, 4, scale));
  const c5 = inline.always(term(terms, 5, scale));
  const c6 = inline.always(term(terms, 6, scale));
  // Constants made from a variable stay in registers; V8 rebuilds literal vectors in the loop.
  const zero = both(scale * 0);
  const half = both(scale * 0 + 0.5);
  const rounder = both(scale * 0 + ROUNDER);
  const lastColumn = i32x4.splat(columns);
  const halfSecant = both(0.5 / cosLat);
  const halfTangent = both((0.5 * sinLat) / cosLat);
  const axisOffsetKm = normalKm * sinLat - aboveEquatorKm;
  const ground2 = normalKm * cosLat * normalKm * cosLat + aboveEquatorKm * aboveEquatorKm;
  const elevationSine = sinElevation;
  const nadirSine = sinNadir;
  let painted: u32 = 0;
  for (let lane = 0; lane < lanes; lane++) {
    const starts = binStartsOf(lane);
    let edgesEnd = edgeList;
    const start = footprintsOf(lane) + load<u32>(starts + 4 * firstBin) * 8;
    const end = footprintsOf(lane) + load<u32>(starts + 4 * endBin) * 8;
    if (start == end) continue;
    painted |= 1 << lane;
    if (isQuick) quickWidths(start, end, 0.5 / cosLat, (0.5 * sinLat) / cosLat);
    for (let at = start, exactEnd = start; at < end; at += 16) {
      if (isQuick && at == exactEnd) {
        const doubtful = quickEdges(at, end, widthList + (at - start) / 2, edgesEnd);
        edgesEnd += doubtful - at;
        at = doubtful;
        exactEnd = at + 32;
        if (at >= end) break;
      }
      const first = v128.load(at + array);
      const second = v128.load(at + 2 * array);
      let h: v128;
      if (onSphere) {
        h = sub(mulAdd(second, halfTangent, half), mul(first, halfSecant));
      } else {
        // Elevations are those of the sphere that touches this parallel, centred on the polar axis.
        const z = add(second, both(axisOffsetKm));
        const byElevation = inline.always(
          elevationThreshold(mulAdd(z, z, first), normalKm, elevationSine),
        );
        let needed = sub(byElevation, mul(z, both(sinLat)));
        if (nadirSine < 1) {
          const byNadir = inline.always(
            nadirThreshold(mulAdd(second, second, first), ground2, nadirSine),
          );
          const excess = sub(byNadir, mul(second, both(aboveEquatorKm)));
          needed = f64x2.pmax(needed, mul(excess, both(1 / normalKm)));
        }
        h = sub(half, mul(mul(needed, v128.load(at + 3 * array)), halfSecant));
      }
      h = f64x2.pmax(h, zero);
      let width: v128;
      if (!isQuick && terms == 0) {
        const rest = sub(both(1), h);
        width = mul(inline.always(atan2(f64x2.sqrt(h), f64x2.sqrt(f64x2.abs(rest)))), c0);
        width = v128.bitselect(width, both(cellsPerTurn / 2), f64x2.gt(rest, zero));
      } else {
        // In powers of h², since the loop waits on the length of this chain and not on its count.
        const h2 = mul(h, h);
        let high = terms == 3 ? c2 : mulAdd(c3, h, c2);
        if (terms > 4) high = mulAdd(terms == 5 ? c4 : mulAdd(c6, h2, mulAdd(c5, h, c4)), h2, high);
        width = mul(mulAdd(high, h2, mulAdd(c1, h, c0)), f64x2.sqrt(h));
      }
      const centre = v128.load(at);
      const west = add(sub(centre, width), rounder);
      const east = add(add(centre, width), rounder);
      const edges = v128.shuffle<i32>(west, east, 0, 2, 4, 6);
      v128.store(
        edgesEnd,
        i32x4.shl(i32x4.min_s(i32x4.max_s(edges, zero), lastColumn), COLUMN_SHIFT),
      );
      edgesEnd += 16;
    }
    if (!isQuick && bandAt)
      edgesEnd = barFootprints(differences + 2 * lane, start, edgesEnd, onSphere);
    scatter(differences + 2 * lane, edgesEnd);
  }
  return painted;
}

/**
 * Applies the listed edges: two western, two eastern, and so on. It is a loop of its own, and reads
 * eight addresses before it writes, because a processor may hold every load back until the
 * addresses of all earlier stores are known.
 */
function scatter(row: usize, end: usize): void {
  v128.store(end, i32x4.splat(0));
  for (let at = edgeList; at < end; at += 32) {
    const west0 = load<u32>(at);
    const west1 = load<u32>(at, 4);
    const east0 = load<u32>(at, 8);
    const east1 = load<u32>(at, 12);
    const west2 = load<u32>(at, 16);
    const west3 = load<u32>(at, 20);
    const east2 = load<u32>(at, 24);
    const east3 = load<u32>(at, 28);
    bump(row + west0, 1);
    bump(row + west1, 1);
    bump(row + west2, 1);
    bump(row + west3, 1);
    bump(row + east0, -1);
    bump(row + east1, -1);
    bump(row + east2, -1);
    bump(row + east3, -1);
  }
}

function bump(at: usize, by: i32): void {
  store<u16>(at, load<u16>(at) + by);
}

/** `paintSphereRow` for a row with no band that `suitsQuickEdges`. As an export of its own, it is compiled alone. */
export function paintSphereRowQuickly(
  lanes: i32,
  firstBin: i32,
  endBin: i32,
  widestHaversine: f64,
  cosLat: f64,
  sinLat: f64,
): u32 {
  const terms =
    widestHaversine <= REACH_3
      ? 3
      : widestHaversine <= REACH_4
        ? 4
        : widestHaversine <= REACH_5
          ? 5
          : 7;
  return inline.always(paint(terms, true, true, lanes, firstBin, endBin, cosLat, sinLat, 0, 0));
}

/** `widestHaversine` bounds h for every footprint of the fleet on this row. */
export function paintSphereRow(
  lanes: i32,
  firstBin: i32,
  endBin: i32,
  widestHaversine: f64,
  cosLat: f64,
  sinLat: f64,
): u32 {
  if (widestHaversine <= REACH_3) {
    return inline.always(paint(3, true, false, lanes, firstBin, endBin, cosLat, sinLat, 0, 0));
  } else if (widestHaversine <= REACH_4) {
    return inline.always(paint(4, true, false, lanes, firstBin, endBin, cosLat, sinLat, 0, 0));
  } else if (widestHaversine <= REACH_5) {
    return inline.always(paint(5, true, false, lanes, firstBin, endBin, cosLat, sinLat, 0, 0));
  } else if (widestHaversine <= REACH_7) {
    return inline.always(paint(7, true, false, lanes, firstBin, endBin, cosLat, sinLat, 0, 0));
  } else {
    return inline.always(paint(0, true, false, lanes, firstBin, endBin, cosLat, sinLat, 0, 0));
  }
}

export function paintEllipsoidRow(
  lanes: i32,
  firstBin: i32,
  endBin: i32,
  widestHaversine: f64,
  cosLat: f64,
  sinLat: f64,
  normalKm: f64,
  aboveEquatorKm: f64,
): u32 {
  if (widestHaversine <= REACH_5) {
    return inline.always(
      paint(5, false, false, lanes, firstBin, endBin, cosLat, sinLat, normalKm, aboveEquatorKm),
    );
  } else if (widestHaversine <= REACH_7) {
    return inline.always(
      paint(7, false, false, lanes, firstBin, endBin, cosLat, sinLat, normalKm, aboveEquatorKm),
    );
  } else {
    return inline.always(
      paint(0, false, false, lanes, firstBin, endBin, cosLat, sinLat, normalKm, aboveEquatorKm),
    );
  }
}
