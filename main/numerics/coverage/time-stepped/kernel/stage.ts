import { arrayBytes, bins, binStartsOf, cellsPerRad, cellsPerTurn, columns } from './state';
import { footprintsOf, quantiser, sinElevation, sinNadir, westCells } from './state';
import { add, atan2, both, elevationThreshold, mul, mulAdd, nadirThreshold } from './vector';
import { ROUNDER, sub } from './vector';

/**
 * Turns one instant's positions into footprints sorted by latitude, so that each row reads one run
 * of them. A footprint across the seam of the grid is stored on both sides; one that misses is
 * dropped. `scratch` holds five arrays of `stride` bytes, of which the first three are x, y and z.
 *
 * A footprint is its longitude in cells and, with ρ its distance from the polar axis:
 * on the sphere r·cos d / ρ, z / ρ and, if it `avoidsArc`, ρ; on the ellipsoid (`sphereKm` 0) ρ², z and 1 / ρ.
 */
export function stage(
  lane: i32,
  scratch: usize,
  stride: usize,
  count: i32,
  sphereKm: f64,
  fixedRadiusKm: f64,
  sinReach: f64,
  lowestSinLat: f64,
  binsPerSinLat: f64,
  avoidsArc: bool,
): void {
  findLongitudes(scratch, stride, count);
  describe(scratch, stride, count, sphereKm, fixedRadiusKm, sinReach, lowestSinLat, binsPerSinLat);
  sortByBin(lane, scratch, stride, count, sphereKm == 0 || avoidsArc);
}

/** Fills the fifth array. Short loops let the processor overlap more satellites than one long one. */
function findLongitudes(scratch: usize, stride: usize, count: i32): void {
  for (let at = scratch, end = scratch + <usize>count * 8; at < end; at += 16) {
    v128.store(at + 4 * stride, inline.always(atan2(v128.load(at + stride), v128.load(at))));
  }
}

function sphereThreshold(radius2: v128, sphereKm: f64): v128 {
  const byNadir = mul(
    inline.always(nadirThreshold(radius2, sphereKm * sphereKm, sinNadir)),
    both(1 / sphereKm),
  );
  return f64x2.pmax(inline.always(elevationThreshold(radius2, sphereKm, sinElevation)), byNadir);
}

/** Overwrites the positions with footprints; the fifth array gets each one's bin and copies. */
function describe(
  scratch: usize,
  stride: usize,
  count: i32,
  sphereKm: f64,
  fixedRadiusKm: f64,
  sinReach: f64,
  lowestSinLat: f64,
  binsPerSinLat: f64,
): void {
  const fixedThreshold = inline.always(
    sphereThreshold(both(fixedRadiusKm * fixedRadiusKm), sphereKm),
  );
  const fixedInverse = both(1 / fixedRadiusKm);
  const turn = both(cellsPerTurn);
  const turnsPerCell = both(1 / cellsPerTurn);
  const scale = both(cellsPerRad);
  const middle = both(<f64>columns / 2);
  const middleLongitude = both(westCells + <f64>columns / 2);
  const rounding = both(quantiser);
  const binCount = both(<f64>bins);
  for (let at = scratch, end = scratch + <usize>count * 8; at < end; at += 16) {
    const x = v128.load(at);
    const y = v128.load(at + stride);
    const z = v128.load(at + 2 * stride);
    const axial2 = f64x2.pmax(mulAdd(x, x, mul(y, y)), both(1e-18));
    const inverseAxial = f64x2.div(both(1), f64x2.sqrt(axial2));
    let radius = both(fixedRadiusKm);
    let inverseRadius = fixedInverse;
    let threshold = fixedThreshold;
    if (fixedRadiusKm == 0) {
      const radius2 = mulAdd(z, z, axial2);
      radius = f64x2.sqrt(radius2);
      inverseRadius = f64x2.div(both(1), radius);
      if (sphereKm != 0) threshold = inline.always(sphereThreshold(radius2, sphereKm));
    }
    let fromMiddle = sub(mul(v128.load(at + 4 * stride), scale), middleLongitude);
    fromMiddle = sub(fromMiddle, mul(f64x2.nearest(mul(fromMiddle, turnsPerCell)), turn));
    v128.store(at, sub(add(add(fromMiddle, middle), rounding), rounding));
    if (sphereKm != 0) {
      v128.store(at + stride, mul(threshold, inverseAxial));
      v128.store(at + 2 * stride, mul(z, inverseAxial));
      v128.store(at + 3 * stride, mul(axial2, inverseAxial));
    } else {
      v128.store(at + stride, axial2);
      v128.store(at + 3 * stride, inverseAxial);
    }

    // asin t ≤ t + (π/2 − 1)·t³ bounds the half-width; from t = 1 the footprint holds a pole.
    const t = mul(mul(radius, inverseAxial), both(sinReach));
    const bound = mul(mul(mulAdd(mul(t, t), both(0.571), both(1)), t), scale);
    const reach = add(v128.bitselect(bound, turn, f64x2.lt(t, both(1))), middle);
    const bin = mul(sub(mul(z, inverseRadius), both(lowestSinLat)), both(binsPerSinLat));
    // A position of NaN fails both tests, which drops the satellite.
    const inBand = v128.and(f64x2.ge(bin, both(0)), f64x2.lt(bin, binCount));
    const near = v128.and(inBand, f64x2.le(f64x2.abs(fromMiddle), reach));
    const far = v128.and(near, f64x2.le(sub(turn, f64x2.abs(fromMiddle)), reach));
    const binIndex = i32x4.shl(add(f64x2.floor(bin), both(ROUNDER)), 2);
    v128.store(at + 4 * stride, v128.and(near, i32x4.sub(i32x4.sub(binIndex, near), far)));
  }
}

/** A counting sort. A key is 4 × bin + copies, which is also the bin's byte offset. */
function sortByBin(lane: i32, scratch: usize, stride: usize, count: i32, hasFourth: bool): void {
  const starts = binStartsOf(lane);
  const target = footprintsOf(lane);
  const array = arrayBytes;
  const end = scratch + <usize>count * 8;
  const middle = <f64>columns / 2;
  memory.fill(starts, 0, <usize>(bins + 2) * 4);
  for (let at = scratch; at < end; at += 8) {
    const key = load<u32>(at + 4 * stride);
    const counter = starts + (key & ~3);
    store<u32>(counter, load<u32>(counter, 8) + (key & 3), 8);
  }
  let total: u32 = 0;
  for (let at = starts + 8, last = at + <usize>bins * 4; at < last; at += 4) {
    total += load<u32>(at);
    store<u32>(at, total);
  }
  for (let at = scratch; at < end; at += 8) {
    const key = load<u32>(at + 4 * stride);
    let copies = key & 3;
    if (copies == 0) continue;
    const cursor = starts + (key & ~3);
    const first = load<u32>(cursor, 4);
    store<u32>(cursor, first + copies, 4);
    let to = target + first * 8;
    let cells = load<f64>(at);
    while (true) {
      store<f64>(to, cells);
      store<f64>(to + array, load<f64>(at + stride));
      store<f64>(to + 2 * array, load<f64>(at + 2 * stride));
      if (hasFourth) store<f64>(to + 3 * array, load<f64>(at + 3 * stride));
      if (--copies == 0) break;
      to += 8;
      cells -= copysign(cellsPerTurn, cells - middle);
    }
  }
  // Rows read up to four footprints at a time, so the list ends with three that lie off the grid.
  for (let spare = target + total * 8, last = spare + 24; spare < last; spare += 8) {
    store<f64>(spare, -2 * cellsPerTurn);
    store<f64>(spare + array, 1e9);
    store<f64>(spare + 2 * array, 0);
    store<f64>(spare + 3 * array, 0);
  }
}
