import { binOf, BINS, Histograms, percentileOf } from '../histograms';

/** In this unit, a histogram's fine bins run from a second to twelve days. */
const UNIT_S = 1024;

/** Waits over many places together, each by its weight. Those that never end count in the total alone. */
export interface PooledWaits {
  histogram: Float64Array;
  total: number;
  endless: number;
  sumS: number;
  /** Of those that end. */
  longestS: number;
}

/** Each is NaN where there are no waits. */
export type WaitFigures = Record<'worstS' | 'p95S' | 'meanS' | 'endlessPct', number>;

export function waitFigures(
  { total, endless, sumS, longestS }: Omit<PooledWaits, 'histogram'>,
  histogram: Parameters<typeof percentileOf>[0],
): WaitFigures {
  if (!total) return { worstS: NaN, p95S: NaN, meanS: NaN, endlessPct: NaN };
  const p95S = UNIT_S * percentileOf(histogram, total, 95);
  return {
    worstS: endless ? Infinity : longestS,
    p95S: p95S < Infinity ? Math.min(p95S, longestS) : p95S,
    meanS: endless ? Infinity : sumS / total,
    endlessPct: 100 * (endless / total),
  };
}

/** The waits at each of many points. */
export class Waits {
  private readonly histograms: Histograms;
  private readonly totals: Float64Array;
  private readonly endless: Float64Array;
  private readonly sumsS: Float64Array;
  private readonly longestS: Float64Array;

  constructor(points: number) {
    this.histograms = new Histograms(points);
    this.totals = new Float64Array(points);
    this.endless = new Float64Array(points);
    this.sumsS = new Float64Array(points);
    this.longestS = new Float64Array(points);
  }

  /** One wait at each of the points `first` to `last`. */
  addAlong(first: number, last: number, waitS: number): void {
    const { totals, endless, sumsS, longestS } = this;
    const { counts } = this.histograms;
    const bin = binOf(waitS / UNIT_S);
    for (let point = first; point <= last; point++) {
      totals[point]++;
      if (waitS === Infinity) {
        endless[point]++;
        continue;
      }
      counts[point * BINS + bin]++;
      sumsS[point] += waitS;
      if (waitS > longestS[point]) longestS[point] = waitS;
    }
  }

  /** So many waits at one point, each a step longer than the last. */
  addRising(point: number, shortestS: number, stepS: number, count: number): void {
    this.totals[point] += count;
    if (shortestS === Infinity) return void (this.endless[point] += count);
    const longestS = shortestS + (count - 1) * stepS;
    this.histograms.addEvenly(point, shortestS / UNIT_S, stepS / UNIT_S, count, true);
    this.sumsS[point] += (count * (shortestS + longestS)) / 2;
    if (longestS > this.longestS[point]) this.longestS[point] = longestS;
  }

  figuresAt(point: number): WaitFigures {
    this.histograms.settle();
    const [total, endless] = [this.totals[point], this.endless[point]];
    const [sumS, longestS] = [this.sumsS[point], this.longestS[point]];
    return waitFigures({ total, endless, sumS, longestS }, this.histograms.of(point));
  }

  /** Hands the memory on to later waits. These must not be used again. */
  release(): void {
    this.histograms.release();
  }

  pooled(weights: Float64Array): PooledWaits {
    this.histograms.settle();
    const weighed = (values: Float64Array): number =>
      values.reduce((total, value, at) => total + value * weights[at], 0);
    return {
      histogram: this.histograms.pooled(weights, (point) =>
        Math.min(BINS, binOf(this.longestS[point] / UNIT_S) + 2),
      ),
      total: weighed(this.totals),
      endless: weighed(this.endless),
      sumS: weighed(this.sumsS),
      longestS: this.longestS.reduce(
        (most, own, at) => (weights[at] ? Math.max(most, own) : most),
        0,
      ),
    };
  }
}
