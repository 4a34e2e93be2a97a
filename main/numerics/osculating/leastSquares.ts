import { range, sum } from '../../../app/basics/maths';

const NUDGE = 1e-7;
const MOST_PASSES = 25;

const dot = (a: number[], b: number[]): number => sum(a.map((value, at) => value * b[at]));

/** The mix of some columns that comes nearest to `wanted`, by Gram and Schmidt. */
export function bestMix([first, ...rest]: number[][], wanted: number[]): number[] {
  const shareIn = (column: number[]): number => dot(first, column) / dot(first, first);
  const less = (column: number[]): number[] => {
    const share = shareIn(column);
    return column.map((value, at) => value - share * first[at]);
  };
  const others = rest.length ? bestMix(rest.map(less), less(wanted)) : [];
  return [shareIn(wanted) - dot(others, rest.map(shareIn)), ...others];
}

/** Gauss and Newton's method, for a few values of about size 1. Undefined if it does not settle. */
export function leastSquares(
  misses: (values: number[]) => number[],
  start: number[],
): number[] | undefined {
  let values = start;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const now = misses(values);
    const slopes = range(values.length).map((own) =>
      misses(values.map((value, at) => (at === own ? value + NUDGE : value))).map(
        (miss, at) => (miss - now[at]) / NUDGE,
      ),
    );
    const change = bestMix(slopes, now);
    if (change.some(Number.isNaN)) return undefined;
    values = values.map((value, at) => value - change[at]);
    // A value that hardly moves the misses never settles itself, and need not.
    const gains = now.map((_, at) =>
      dot(
        change,
        slopes.map((slope) => slope[at]),
      ),
    );
    // Rounding may keep it from the last digits.
    if (Math.hypot(...gains) < (pass < MOST_PASSES / 2 ? 1e-10 : 1e-7)) return values;
  }
  return undefined;
}
