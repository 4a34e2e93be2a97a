import { COLUMN_SHIFT, columns, differences } from './state';
import { Tally, tallyCell } from './tally';

/** Prefix-sums the difference row, clears it, and tallies every cell as `tallyCell` says. Returns the highest fold. */
export function sweepRow(
  tallies: usize,
  atLeast: usize,
  unused: usize,
  lanes: i32,
  requiredFold: i32,
): i32 {
  const zero = i32x4.splat(lanes >> 8);
  const ones = i16x8.eq(zero, zero);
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

    const tally = changetype<Tally>(tallies);
    rowMax = max(
      rowMax,
      inline.always(tallyCell(tally, a, b, c, d, ones, atLeast, unused, lanes, requiredFold)),
    );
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
