/** What a cell has seen so far. `../tally.ts` reads these fields in this order. */
@unmanaged
export class Tally {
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
 * The lowest fold of a cell's first `lanes` time steps, and above it in 16 bits the inverse of the highest.
 * `unused` is 32 lanes that are all ones past `lanes`, and `ones` has every bit set.
 */
export function extremesOf(
  a: v128,
  b: v128,
  c: v128,
  d: v128,
  ones: v128,
  unused: usize,
  lanes: i32,
): u32 {
  let lows = i16x8.min_u(i16x8.min_u(a, b), i16x8.min_u(c, d));
  if (lanes < 32) {
    const early = i16x8.min_u(v128.or(a, v128.load(unused)), v128.or(b, v128.load(unused, 16)));
    const late = i16x8.min_u(v128.or(c, v128.load(unused, 32)), v128.or(d, v128.load(unused, 48)));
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
  return <u32>i32x4.extract_lane(pairs, 0);
}

/** The widest range of folds whose excess over the lowest fits a signed byte. */
const BYTE_SPREAD: i32 = 120;

function countAbove(early: v128, late: v128, floor: v128): i32 {
  return popcnt(
    i8x16.bitmask(i8x16.gt_s(early, floor)) | (i8x16.bitmask(i8x16.gt_s(late, floor)) << 16),
  );
}

/**
 * Adds the folds of a cell's first `lanes` time steps, in `a` to `d`, to its tally. `atLeast` gains, as
 * differences over folds, the time steps at each fold or above. Returns the highest fold.
 */
export function tallyCell(
  tally: Tally,
  a: v128,
  b: v128,
  c: v128,
  d: v128,
  extremes: u32,
  ones: v128,
  atLeast: usize,
  lanes: i32,
  requiredFold: i32,
): i32 {
  const low = <i32>(extremes & 0xffff);
  const high = <i32>(~extremes >> 16);

  tally.minFold = min(tally.minFold, low);
  tally.maxFold = max(tally.maxFold, high);

  // Two counters a fold: cells whose every lane reaches it, and single lanes above their lowest.
  store<u32>(atLeast + 8 * low, load<u32>(atLeast + 8 * low) + lanes);
  let foldSum = low * lanes;
  for (let base = low; base < high; base += BYTE_SPREAD) {
    const lowest = i16x8.splat(<i16>base);
    const early = i8x16.narrow_i16x8_s(i16x8.sub(a, lowest), i16x8.sub(b, lowest));
    const late = i8x16.narrow_i16x8_s(i16x8.sub(c, lowest), i16x8.sub(d, lowest));
    let floor = v128.xor(ones, ones);
    const last = atLeast + 8 * min(high, base + BYTE_SPREAD);
    // Four folds a turn make the loop's length easier to predict. Those above the highest count nothing.
    for (let counter = atLeast + 8 * base; counter < last; counter += 32) {
      const count0 = inline.always(countAbove(early, late, floor));
      store<u32>(counter, load<u32>(counter, 12) + count0, 12);
      floor = i8x16.sub(floor, ones);
      const count1 = inline.always(countAbove(early, late, floor));
      store<u32>(counter, load<u32>(counter, 20) + count1, 20);
      floor = i8x16.sub(floor, ones);
      const count2 = inline.always(countAbove(early, late, floor));
      store<u32>(counter, load<u32>(counter, 28) + count2, 28);
      floor = i8x16.sub(floor, ones);
      const count3 = inline.always(countAbove(early, late, floor));
      store<u32>(counter, load<u32>(counter, 36) + count3, 36);
      floor = i8x16.sub(floor, ones);
      foldSum += count0 + count1 + count2 + count3;
    }
  }
  tally.foldSum += foldSum;

  if (low >= requiredFold) {
    if (tally.openGap != 0 || tally.leadingGap < 0)
      tallyGaps(tally, ((<u64>1) << lanes) - 1, lanes);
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
  return high;
}
