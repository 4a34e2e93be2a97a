// The sweep in two passes, which skips the cells that no satellite serves in a batch.
import { COLUMN_SHIFT, columns, differences } from './state';
import { extremesOf, Tally, tallyCell } from './tally';

/** The caller has flipped a lane's top bit, which no fold reaches, at each end of that lane's night. */
function byDay(folds: v128): v128 {
  return v128.andnot(folds, i16x8.shr_s(folds, 15));
}

/**
 * Prefix-sums the difference row and clears it. Lists the columns that have a fold above 0 in any
 * lane, with 32 folds for each, and returns their count.
 */
export function listRow(listedColumns: usize, listedFolds: usize): i32 {
  const zero = i32x4.splat(columns >> 31);
  let a = zero;
  let b = zero;
  let c = zero;
  let d = zero;
  let served = zero;
  let count = 0;
  const row = differences;
  const end = row + (columns << COLUMN_SHIFT);
  for (let at = row; at < end; at += 64) {
    const early = v128.or(v128.load(at), v128.load(at, 16));
    const late = v128.or(v128.load(at, 32), v128.load(at, 48));
    if (!v128.any_true(v128.or(v128.or(early, late), served))) continue;
    a = i16x8.add(a, v128.load(at));
    b = i16x8.add(b, v128.load(at, 16));
    c = i16x8.add(c, v128.load(at, 32));
    d = i16x8.add(d, v128.load(at, 48));
    v128.store(at, zero);
    v128.store(at, zero, 16);
    v128.store(at, zero, 32);
    v128.store(at, zero, 48);
    const to = listedFolds + (count << COLUMN_SHIFT);
    v128.store(to, byDay(a));
    v128.store(to, byDay(b), 16);
    v128.store(to, byDay(c), 32);
    v128.store(to, byDay(d), 48);
    store<u32>(listedColumns + 4 * count, <u32>((at - row) >> COLUMN_SHIFT));
    served = v128.or(v128.or(byDay(a), byDay(b)), v128.or(byDay(c), byDay(d)));
    count += <i32>v128.any_true(served);
  }
  memory.fill(end, 0, 64);
  return count;
}

function addSkipped(tally: Tally, steps: i32): void {
  if (steps == 0) return;
  tally.minFold = 0;
  tally.unserved += steps;
  tally.openGap += steps;
}

/**
 * Tallies the listed cells of a row for the batch that follows `stepsBefore` time steps. `counted`
 * has, for each cell, how many of those its tally holds; it was at fold 0 for the rest. Returns the highest fold.
 */
export function tallyListed(
  listedColumns: usize,
  listedFolds: usize,
  count: i32,
  tallies: usize,
  counted: usize,
  stepsBefore: i32,
  atLeast: usize,
  unused: usize,
  lanes: i32,
  requiredFold: i32,
): i32 {
  const ones = i32x4.splat(~(lanes >> 8));
  let rowMax = 0;
  for (let entry = 0; entry < count; entry++) {
    const column = load<u32>(listedColumns + 4 * entry);
    const tally = changetype<Tally>(tallies + column * offsetof<Tally>());
    addSkipped(tally, stepsBefore - load<i32>(counted + 4 * column));
    store<i32>(counted + 4 * column, stepsBefore + lanes);
    const at = listedFolds + (entry << COLUMN_SHIFT);
    const a = v128.load(at);
    const b = v128.load(at, 16);
    const c = v128.load(at, 32);
    const d = v128.load(at, 48);
    const extremes = inline.always(extremesOf(a, b, c, d, ones, unused, lanes));
    rowMax = max(
      rowMax,
      inline.always(tallyCell(tally, a, b, c, d, extremes, ones, atLeast, lanes, requiredFold)),
    );
  }
  return rowMax;
}

/** Brings every tally up to `steps` time steps, and starts the counts afresh. */
export function settleListed(tallies: usize, counted: usize, cells: i32, steps: i32): void {
  for (let cell = 0; cell < cells; cell++) {
    const tally = changetype<Tally>(tallies + cell * offsetof<Tally>());
    addSkipped(tally, steps - load<i32>(counted + 4 * cell));
    store<i32>(counted + 4 * cell, 0);
  }
}
