import { emptyCells, type Cells } from '../figures';

// What a cell has seen in a run of instants, laid out as `Tally` in kernel/sweep.ts.
const MIN_FOLD = 0;
const MAX_FOLD = 1;
const FOLD_SUM = 2;
const UNSERVED = 3;
const LEADING_GAP = 4;
const OPEN_GAP = 5;
const INNER_GAPS = 6;
const LONGEST_INNER_GAP = 7;
const INNER_GAP_SQUARES = 8;
export const TALLY_WORDS = 9;

type Tallies = Int32Array | Float64Array;

export function resetTallies(tallies: Tallies): void {
  tallies.fill(0);
  for (let at = 0; at < tallies.length; at += TALLY_WORDS) {
    tallies[at + MIN_FOLD] = 2 ** 31 - 1;
    tallies[at + LEADING_GAP] = -1;
  }
}

function countGap(tallies: Tallies, at: number, length: number): void {
  if (length === 0) return;
  tallies[at + INNER_GAPS]++;
  tallies[at + LONGEST_INNER_GAP] = Math.max(tallies[at + LONGEST_INNER_GAP], length);
  tallies[at + INNER_GAP_SQUARES] += length * length;
}

/** The plain form of the kernel's sweep: adds `instants` at one fold to the tally of a cell. */
export function tallyFold(
  tallies: Int32Array,
  cell: number,
  fold: number,
  requiredFold: number,
  instants: number,
): void {
  const at = cell * TALLY_WORDS;
  tallies[at + MIN_FOLD] = Math.min(tallies[at + MIN_FOLD], fold);
  tallies[at + MAX_FOLD] = Math.max(tallies[at + MAX_FOLD], fold);
  tallies[at + FOLD_SUM] += fold * instants;
  if (fold < requiredFold) {
    tallies[at + UNSERVED] += instants;
    tallies[at + OPEN_GAP] += instants;
    return;
  }
  if (tallies[at + LEADING_GAP] < 0) tallies[at + LEADING_GAP] = tallies[at + OPEN_GAP];
  else countGap(tallies, at, tallies[at + OPEN_GAP]);
  tallies[at + OPEN_GAP] = 0;
}

/** Joins the tallies of consecutive runs of instants, mending the gaps that their edges cut. */
export class WindowTally {
  private readonly totals: Float64Array;

  constructor(private readonly cellCount: number) {
    this.totals = new Float64Array(cellCount * TALLY_WORDS);
    resetTallies(this.totals);
  }

  append(next: Int32Array): void {
    const { totals } = this;
    for (let at = 0; at < totals.length; at += TALLY_WORDS) {
      totals[at + MIN_FOLD] = Math.min(totals[at + MIN_FOLD], next[at + MIN_FOLD]);
      totals[at + MAX_FOLD] = Math.max(totals[at + MAX_FOLD], next[at + MAX_FOLD]);
      totals[at + FOLD_SUM] += next[at + FOLD_SUM];
      totals[at + UNSERVED] += next[at + UNSERVED];
      totals[at + INNER_GAPS] += next[at + INNER_GAPS];
      totals[at + INNER_GAP_SQUARES] += next[at + INNER_GAP_SQUARES];
      const longest = Math.max(totals[at + LONGEST_INNER_GAP], next[at + LONGEST_INNER_GAP]);
      totals[at + LONGEST_INNER_GAP] = longest;
      if (next[at + LEADING_GAP] >= 0) {
        countGap(totals, at, totals[at + OPEN_GAP] + next[at + LEADING_GAP]);
        totals[at + OPEN_GAP] = 0;
      }
      totals[at + OPEN_GAP] += next[at + OPEN_GAP];
    }
  }

  finish(steps: number, stepS: number): Cells {
    const { totals } = this;
    const cells = emptyCells(this.cellCount, 'window') as Required<Cells>;
    for (let cell = 0, at = 0; cell < this.cellCount; cell++, at += TALLY_WORDS) {
      countGap(totals, at, totals[at + OPEN_GAP]);
      const unserved = totals[at + UNSERVED];
      cells.minFold[cell] = totals[at + MIN_FOLD];
      cells.maxFold[cell] = totals[at + MAX_FOLD];
      cells.meanFold[cell] = totals[at + FOLD_SUM] / steps;
      cells.availabilityPct[cell] = (100 * (steps - unserved)) / steps;
      cells.maxGapS[cell] = totals[at + LONGEST_INNER_GAP] * stepS;
      cells.meanGapS[cell] = unserved && (unserved * stepS) / totals[at + INNER_GAPS];
      cells.timeAverageGapS[cell] = (totals[at + INNER_GAP_SQUARES] * stepS) / steps;
    }
    return cells;
  }
}
