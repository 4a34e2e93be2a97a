import type { Cells } from '../figures';

// What a cell has seen in a run of time steps, laid out as `Tally` in kernel/tally.ts.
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

export function resetTallies(tallies: Int32Array): void {
  tallies.fill(0);
  for (let at = 0; at < tallies.length; at += TALLY_WORDS) {
    tallies[at + MIN_FOLD] = 2 ** 31 - 1;
    tallies[at + LEADING_GAP] = -1;
  }
}

/** Counts a gap that has ended, and returns its square. */
function countGap(tallies: Int32Array, at: number, length: number): number {
  if (length > 0) tallies[at + INNER_GAPS]++;
  tallies[at + LONGEST_INNER_GAP] = Math.max(tallies[at + LONGEST_INNER_GAP], length);
  return length * length;
}

/** The plain form of the kernel's sweep: adds time steps at one fold to the tally of a cell. */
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
  else tallies[at + INNER_GAP_SQUARES] += countGap(tallies, at, tallies[at + OPEN_GAP]);
  tallies[at + OPEN_GAP] = 0;
}

/**
 * Joins the tallies of consecutive runs of time steps, mending the gaps that their edges cut. It
 * allocates nothing: counts gather in the first run's tallies, and the two sums that can outgrow
 * 32 bits gather in the cells, which must start at zero.
 */
export class StepTally {
  private totals?: Int32Array;

  constructor(private readonly cells: Required<Cells>) {}

  append(next: Int32Array): void {
    const { meanFold: foldSums, timeAverageGapS: gapSquares } = this.cells;
    const totals = (this.totals ??= next);
    for (let cell = 0, at = 0; at < totals.length; cell++, at += TALLY_WORDS) {
      foldSums[cell] += next[at + FOLD_SUM];
      gapSquares[cell] += next[at + INNER_GAP_SQUARES];
      const leading = next[at + LEADING_GAP];
      if (totals === next) {
        gapSquares[cell] += countGap(totals, at, Math.max(0, leading));
        continue;
      }
      totals[at + MIN_FOLD] = Math.min(totals[at + MIN_FOLD], next[at + MIN_FOLD]);
      totals[at + MAX_FOLD] = Math.max(totals[at + MAX_FOLD], next[at + MAX_FOLD]);
      totals[at + UNSERVED] += next[at + UNSERVED];
      totals[at + INNER_GAPS] += next[at + INNER_GAPS];
      const longest = Math.max(totals[at + LONGEST_INNER_GAP], next[at + LONGEST_INNER_GAP]);
      totals[at + LONGEST_INNER_GAP] = longest;
      if (leading >= 0) {
        gapSquares[cell] += countGap(totals, at, totals[at + OPEN_GAP] + leading);
        totals[at + OPEN_GAP] = 0;
      }
      totals[at + OPEN_GAP] += next[at + OPEN_GAP];
    }
  }

  finish(steps: number, stepS: number): Cells {
    const { cells } = this;
    const totals = this.totals!;
    for (let cell = 0, at = 0; at < totals.length; cell++, at += TALLY_WORDS) {
      const gapSquares = cells.timeAverageGapS[cell] + countGap(totals, at, totals[at + OPEN_GAP]);
      const unserved = totals[at + UNSERVED];
      cells.minFold[cell] = totals[at + MIN_FOLD];
      cells.maxFold[cell] = totals[at + MAX_FOLD];
      cells.meanFold[cell] /= steps;
      cells.availabilityPct[cell] = (100 * (steps - unserved)) / steps;
      cells.maxGapS[cell] = totals[at + LONGEST_INNER_GAP] * stepS;
      cells.meanGapS[cell] = unserved && (unserved * stepS) / totals[at + INNER_GAPS];
      cells.timeAverageGapS[cell] = (gapSquares * stepS) / steps;
    }
    return cells;
  }
}
