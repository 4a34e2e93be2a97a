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

/** Whole multiples of the lowest edge are exact as floats up to this many. */
const MOST_EXACT_UNITS = 2 ** 24;
const UNITS = 2 ** -LOWEST_EXPONENT;
const MOST_LADDERS = 64;

/** For each edge, how many of the values `phase`, `phase + step`, … lie below it. They are in units of the lowest edge. */
function ladderOf(phase: number, step: number): Int32Array {
  return Int32Array.from(EDGES, (edge) =>
    Math.max(0, Math.ceil((Math.min(edge * UNITS, MOST_EXACT_UNITS) - phase) / step)),
  );
}

/** Each new buffer of this size sets off a full garbage collection. They are held weakly, so an idle thread keeps none. */
const released: WeakRef<ArrayBuffer>[] = [];

/** A histogram for each of many points, and their weighted sum. */
export class Histograms {
  /** `BINS` for each point in turn. */
  readonly counts: Uint16Array | Uint32Array;
  /** By step and phase. Waits that are whole seconds have few phases. */
  private readonly ladders = new Map<number, Int32Array>();
  /** Runs on one ladder that `settle` has yet to count: +1 at the first bin that a run crosses whole, and −1 past the last. */
  private deferred?: { below: Int32Array; crossings: Histograms };

  constructor(points: number, mostSamples = Infinity) {
    const Counts = mostSamples < 2 ** 16 ? Uint16Array : Uint32Array;
    const spare = released.pop()?.deref();
    this.counts =
      spare && spare.byteLength >= points * BINS * Counts.BYTES_PER_ELEMENT
        ? new Counts(spare, 0, points * BINS).fill(0)
        : new Counts(points * BINS);
  }

  /** Hands the memory on to later histograms. These must not be used again. */
  release(): void {
    released.push(new WeakRef(this.counts.buffer as ArrayBuffer));
  }

  of(point: number): Counts {
    return this.counts.subarray(point * BINS, (point + 1) * BINS);
  }

  /** Adds `count` values that rise evenly from `first`. If it `mayDefer`, it is quicker, but the counts are whole only after `settle`. */
  addEvenly(point: number, first: number, step: number, count: number, mayDefer = false): void {
    if (count > 1 && this.addWhole(point, first * UNITS, step * UNITS, count, mayDefer)) return;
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

  /** Counts the runs that were deferred. */
  settle(): void {
    if (!this.deferred) return;
    const [{ counts }, { below, crossings }] = [this, this.deferred];
    const changes = crossings.counts;
    for (let start = 0; start < counts.length; start += BINS)
      for (let bin = 0, runs = 0; bin < BINS; bin++) {
        runs = (runs + changes[start + bin]) | 0;
        if (runs) counts[start + bin] += runs * (below[bin + 1] - below[bin]);
      }
    crossings.release();
    this.deferred = undefined;
  }

  /** `usedBins` may say that all later bins are empty. */
  pooled(weights: Float64Array, usedBins: (point: number) => number = () => BINS): Float64Array {
    const [{ counts }, pooled] = [this, new Float64Array(BINS)];
    for (let point = 0; point < weights.length; point++) {
      const [weight, start] = [weights[point], point * BINS];
      for (let bin = 0, end = weight && usedBins(point); bin < end; bin++)
        if (counts[start + bin]) pooled[bin] += weight * counts[start + bin];
    }
    return pooled;
  }

  /** `addEvenly` with no division for each bin, if the values are whole units. Returns whether they are. */
  private addWhole(
    point: number,
    first: number,
    step: number,
    count: number,
    mayDefer: boolean,
  ): boolean {
    const last = first + (count - 1) * step;
    if (!Number.isInteger(first) || !Number.isInteger(step) || last >= MOST_EXACT_UNITS)
      return false;
    const skipped = Math.floor(first / step) | 0;
    const phase = first - skipped * step;
    // No phase reaches its step, so no two pairs share a key.
    const key = step * step + phase;
    let below = this.ladders.get(key);
    if (!below) {
      if (this.ladders.size === MOST_LADDERS) return false;
      this.ladders.set(key, (below = ladderOf(phase, step)));
    }
    const { counts } = this;
    const start = point * BINS;
    const lastBin = binOf(last / UNITS);
    let done = skipped;
    let bin = binOf(first / UNITS);
    if (mayDefer) this.deferred ??= { below, crossings: new Histograms(counts.length / BINS) };
    if (mayDefer && this.deferred!.below === below && bin < lastBin) {
      const crossings = this.deferred!.crossings.counts;
      counts[start + bin] += below[bin + 1] - done;
      crossings[start + bin + 1]++;
      crossings[start + lastBin]--;
      bin = lastBin;
      done = below[lastBin];
    }
    for (; bin < lastBin; bin++) {
      const next = below[bin + 1];
      counts[start + bin] += next - done;
      done = next;
    }
    counts[start + lastBin] += skipped + count - done;
    return true;
  }
}

/** The sums of several lists, entry by entry. */
export function summed([first, ...rest]: Float64Array[]): Float64Array {
  return first.map((value, at) => rest.reduce((total, own) => total + own[at], value));
}
