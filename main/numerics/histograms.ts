// Percentiles in memory that does not grow with the samples. A bin is a float's exponent and first digits.

const [LOWEST_EXPONENT, FINE_OCTAVES, COARSE_OCTAVES] = [-10, 20, 32];
/** An octave has 64 fine bins, each at most 1.6 % wide, or 8 coarse ones. */
const FINE_BINS = 64 * FINE_OCTAVES;
const OFFSET = 64 * (127 + LOWEST_EXPONENT) - 1;
export const BINS = 1 + FINE_BINS + 8 * COARSE_OCTAVES;

const float = new Float32Array(1);
const bits = new Int32Array(float.buffer);

/** For a finite value from 0 up. Bin 0 holds what counts as 0, and bins are fine up to 1,024. */
export function binOf(value: number): number {
  float[0] = value;
  const fine = (bits[0] >> 17) - OFFSET;
  if (fine <= FINE_BINS) return fine < 0 ? 0 : fine;
  return Math.min(BINS - 1, FINE_BINS + 1 + ((fine - FINE_BINS - 1) >> 3));
}

/** Where each bin starts, and where the last ends. */
export const EDGES = Float64Array.from({ length: BINS + 1 }, (_, bin) => {
  bits[0] = (OFFSET + bin + 7 * Math.max(0, bin - FINE_BINS - 1)) << 17;
  return bin && float[0];
});

type Counts = Uint16Array | Uint32Array | Float64Array;

/** The value that this share of `total` stays within. What the bins lack of the total is infinite. */
export function percentileOf(counts: Counts, total: number, pct: number): number {
  // Without the allowance, rounding could ask for a little more than there is.
  let left = (pct / 100) * total * (1 - 1e-10);
  for (let bin = 0; bin < BINS; bin++) {
    const count = counts[bin];
    if (count >= left && count > 0)
      return bin && EDGES[bin] + (left / count) * (EDGES[bin + 1] - EDGES[bin]);
    left -= count;
  }
  return Infinity;
}

/** A histogram for each of many points, and their weighted sum. */
export class Histograms {
  /** `BINS` for each point in turn. */
  readonly counts: Uint16Array | Uint32Array;

  constructor(points: number, mostSamples = Infinity) {
    this.counts = new (mostSamples < 2 ** 16 ? Uint16Array : Uint32Array)(points * BINS);
  }

  of(point: number): Counts {
    return this.counts.subarray(point * BINS, (point + 1) * BINS);
  }

  /** Adds `count` values that rise evenly from `first`. */
  addEvenly(point: number, first: number, step: number, count: number): void {
    for (let done = 0; done < count;) {
      const value = first + done * step;
      const bin = binOf(value);
      const within = Math.max(
        1,
        Math.min(count - done, Math.ceil((EDGES[bin + 1] - value) / step)),
      );
      this.counts[point * BINS + bin] += within;
      done += within;
    }
  }

  pooled(weights: Float64Array): Float64Array {
    const [{ counts }, pooled] = [this, new Float64Array(BINS)];
    weights.forEach((weight, point) => {
      if (weight)
        for (let bin = 0; bin < BINS; bin++) pooled[bin] += weight * counts[point * BINS + bin];
    });
    return pooled;
  }
}

/** The sums of several lists, entry by entry. */
export function summed([first, ...rest]: Float64Array[]): Float64Array {
  return first.map((value, at) => rest.reduce((total, own) => total + own[at], value));
}
