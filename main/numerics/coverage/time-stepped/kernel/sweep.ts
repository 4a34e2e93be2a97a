import { COLUMN_SHIFT, columns, differences } from './state';
import { extremesOf, Tally, tallyCell } from './tally';

/** Prefix-sums the difference row, clears it, and tallies every cell as `tallyCell` says. `extremeList` has room for a word a column. Returns the highest fold. */
export function sweepRow(
  tallies: usize,
  extremeList: usize,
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
  const end = differences + (columns << COLUMN_SHIFT);
  // The extremes get a loop of their own, so that the branches on them do not wait for their reduction.
  for (let at = differences, to = extremeList; at < end; at += 64, to += 4) {
    a = i16x8.add(a, v128.load(at));
    b = i16x8.add(b, v128.load(at, 16));
    c = i16x8.add(c, v128.load(at, 32));
    d = i16x8.add(d, v128.load(at, 48));
    v128.store(at, a);
    v128.store(at, b, 16);
    v128.store(at, c, 32);
    v128.store(at, d, 48);
    store<u32>(to, inline.always(extremesOf(a, b, c, d, ones, unused, lanes)));
  }
  let rowMax = 0;
  for (let at = differences, from = extremeList; at < end; at += 64, from += 4) {
    a = v128.load(at);
    b = v128.load(at, 16);
    c = v128.load(at, 32);
    d = v128.load(at, 48);
    const tally = changetype<Tally>(tallies);
    rowMax = max(
      rowMax,
      inline.always(
        tallyCell(tally, a, b, c, d, load<u32>(from), ones, atLeast, lanes, requiredFold),
      ),
    );
    tallies += offsetof<Tally>();
  }
  memory.fill(differences, 0, end + 64 - differences);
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
