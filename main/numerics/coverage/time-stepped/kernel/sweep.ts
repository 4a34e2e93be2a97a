import { COLUMN_SHIFT, columns, differences } from './state';

/** What a cell has seen so far. `../tally.ts` reads these fields in this order. */
@unmanaged
class Tally {
  minFold: i32;
  maxFold: i32;
  foldSum: i32;
  unserved: i32;
  /** Instants before the first served one; −1 until there is one. */
  leadingGap: i32;
  /** Unserved instants since the last served one. */
  openGap: i32;
  innerGaps: i32;
  longestInnerGap: i32;
  innerGapSquares: i32;
}

function closeGap(tally: Tally, length: i32): void {
  if (tally.leadingGap < 0) {
    tally.leadingGap = length;
  } else if (length > 0) {
    tally.innerGaps++;
    tally.longestInnerGap = max(tally.longestInnerGap, length);
    tally.innerGapSquares += length * length;
  }
}

/** `served` has a bit for each instant, earliest lowest. */
function tallyGaps(tally: Tally, served: u64, lanes: i32): void {
  tally.unserved += lanes - <i32>popcnt(served);
  let open = tally.openGap;
  let left = lanes;
  while (served != 0) {
    const gap = <i32>ctz(served);
    closeGap(tally, open + gap);
    open = 0;
    served >>= gap;
    const run = <i32>ctz(~served);
    served >>= run;
    left -= gap + run;
  }
  tally.openGap = open + left;
}

/** A bit for each of the 32 lanes whose fold is above the same lane of `floor`. */
function lanesAbove(a: v128, b: v128, c: v128, d: v128, floor: v128): u32 {
  const early = i8x16.narrow_i16x8_s(i16x8.gt_s(a, floor), i16x8.gt_s(b, floor));
  const late = i8x16.narrow_i16x8_s(i16x8.gt_s(c, floor), i16x8.gt_s(d, floor));
  return i8x16.bitmask(early) | (i8x16.bitmask(late) << 16);
}

/**
 * Prefix-sums the difference row, clears it, and adds the folds of its first `lanes` instants to
 * each cell's tally. `atLeast` gains, as differences over folds, the cell-instants at each fold or
 * above. `unused` is 32 lanes that are all ones past `lanes`. Returns the highest fold.
 */
export function sweepRow(
  tallies: usize,
  atLeast: usize,
  unused: usize,
  lanes: i32,
  requiredFold: i32,
): i32 {
  const zero = i32x4.splat(lanes >> 8);
  const ones = i16x8.eq(zero, zero);
  const allLanes = <u32>(((<u64>1) << lanes) - 1);
  let a = zero;
  let b = zero;
  let c = zero;
  let d = zero;
  let rowMax = 0;
  const end = differences + (columns << COLUMN_SHIFT);
  for (let at = differences; at < end; at += 64, tallies += offsetof<Tally>()) {
    a = i16x8.add(a, v128.load(at));
    b = i16x8.add(b, v128.load(at, 16));
    c = i16x8.add(c, v128.load(at, 32));
    d = i16x8.add(d, v128.load(at, 48));
    v128.store(at, zero);
    v128.store(at, zero, 16);
    v128.store(at, zero, 32);
    v128.store(at, zero, 48);

    let lows = i16x8.min_u(i16x8.min_u(a, b), i16x8.min_u(c, d));
    if (lanes < 32) {
      const early = i16x8.min_u(v128.or(a, v128.load(unused)), v128.or(b, v128.load(unused, 16)));
      const late = i16x8.min_u(
        v128.or(c, v128.load(unused, 32)),
        v128.or(d, v128.load(unused, 48)),
      );
      lows = i16x8.min_u(early, late);
    }
    // Inverted maxima ride beside the minima, so that one reduction finds both.
    const highs = v128.xor(i16x8.max_u(i16x8.max_u(a, b), i16x8.max_u(c, d)), ones);
    let pairs = i16x8.min_u(
      v128.shuffle<i16>(lows, highs, 0, 8, 1, 9, 2, 10, 3, 11),
      v128.shuffle<i16>(lows, highs, 4, 12, 5, 13, 6, 14, 7, 15),
    );
    pairs = i16x8.min_u(pairs, v128.shuffle<i32>(pairs, pairs, 2, 3, 0, 1));
    pairs = i16x8.min_u(pairs, v128.shuffle<i32>(pairs, pairs, 1, 0, 3, 2));
    const extremes = <u32>i32x4.extract_lane(pairs, 0);
    const low = <i32>(extremes & 0xffff);
    const high = <i32>(~extremes >> 16);

    const tally = changetype<Tally>(tallies);
    tally.minFold = min(tally.minFold, low);
    tally.maxFold = max(tally.maxFold, high);
    rowMax = max(rowMax, high);

    // Two counters a fold: cells whose every lane reaches it, and single lanes above their lowest.
    store<u32>(atLeast + 8 * low, load<u32>(atLeast + 8 * low) + lanes);
    let foldSum = low * lanes;
    let floor = i16x8.splat(<i16>low);
    for (let counter = atLeast + 8 * low, last = atLeast + 8 * high; counter < last; counter += 8) {
      const count = popcnt(inline.always(lanesAbove(a, b, c, d, floor)));
      store<u32>(counter, load<u32>(counter, 12) + count, 12);
      foldSum += count;
      floor = i16x8.sub(floor, ones);
    }
    tally.foldSum += foldSum;

    if (low >= requiredFold) {
      if (tally.openGap != 0 || tally.leadingGap < 0) tallyGaps(tally, allLanes, lanes);
    } else if (high < requiredFold) {
      tally.unserved += lanes;
      tally.openGap += lanes;
    } else {
      tallyGaps(
        tally,
        inline.always(lanesAbove(a, b, c, d, i16x8.splat(<i16>(requiredFold - 1)))),
        lanes,
      );
    }
  }
  memory.fill(end, 0, 64);
  return rowMax;
}

/** Adds the folds of the first lane to a row of 32-bit counts, and clears that lane. */
export function readFolds(into: usize): void {
  let fold: u16 = 0;
  for (let column = 0; column <= columns; column++) {
    const at = differences + (column << COLUMN_SHIFT);
    fold += load<u16>(at);
    store<u16>(at, 0);
    if (column < columns) store<i32>(into + 4 * column, load<i32>(into + 4 * column) + fold);
  }
}
