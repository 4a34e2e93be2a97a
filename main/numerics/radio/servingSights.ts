import { range, sum } from '../../../app/basics/maths';
import type { Design } from '../../../app/shells/shells';
import type { Ring } from '../access/rings';
import { fleetsOf } from '../shells/models';
import type { Tick } from '../tick';
import type { Sight } from './carrier';
import { claimer } from './nearestServing';

/** Each point of a ring is a group of its own, unless they are pooled into one. */
export type SampledRing = Ring & { isPooled?: boolean };

export interface SightRequest {
  design: Design;
  /** From south to north. */
  rings: SampledRing[];
  timesS: number[];
  /** Between those times, if they are even. */
  stepS?: number;
}

/** For each group, from `starts[group]` to below the next's: the bins in which its serving satellite is seen, and their shares of the served time. */
export interface SightShares {
  starts: Int32Array;
  bins: Uint16Array;
  shares: Float32Array;
}

/** Losses in dB are nearly linear in the logarithms of range and of the sine of elevation, so the bins are even in those. */
const [SINE_STEP, RANGE_STEP] = [0.03, 0.02];
const [ELEVATION_BINS, RANGE_BINS] = [128, 500];
const NEAREST_KM = 50;

/** Counted from 1, as 0 is no service. */
function binOf(sinElevation: number, rangeKm: number): number {
  const down = -Math.log(Math.max(sinElevation, 1e-9)) / SINE_STEP;
  const out = Math.log(Math.max(1, rangeKm / NEAREST_KM)) / RANGE_STEP;
  return (
    1 + Math.min(ELEVATION_BINS - 1, down | 0) * RANGE_BINS + Math.min(RANGE_BINS - 1, out | 0)
  );
}

/** The middle of a bin. */
export function sightOfBin(bin: number): Sight {
  const [down, out] = [Math.floor((bin - 1) / RANGE_BINS), (bin - 1) % RANGE_BINS];
  return {
    elevationRad: Math.asin(Math.exp(-(down + 0.5) * SINE_STEP)),
    rangeKm: NEAREST_KM * Math.exp((out + 0.5) * RANGE_STEP),
  };
}

/** For each point and then each time, the bin of the nearest satellite that serves it. */
function binsOverTime({ design, rings, timesS, stepS }: SightRequest, tick: Tick): Uint16Array {
  const points = sum(rings.map(({ count }) => count));
  const [ranges2, sines] = range(2).map(() => new Float64Array(points));
  const claimers = fleetsOf(design, stepS).map((fleet) =>
    claimer(fleet, design, rings, { ranges2, sines }),
  );
  const bins = new Uint16Array(points * timesS.length);
  timesS.forEach((timeS, step) => {
    tick(step / timesS.length);
    ranges2.fill(Infinity);
    for (const claim of claimers) claim(timeS);
    for (let at = 0; at < sines.length; at++)
      if (ranges2[at] < Infinity)
        bins[at * timesS.length + step] = binOf(sines[at], Math.sqrt(ranges2[at]));
  });
  return bins;
}

/** The elevations and ranges at which places are served, each by the nearest satellite that the access rule allows. */
export function servingSights(request: SightRequest, tick: Tick): SightShares {
  const all = binsOverTime(request, tick);
  const counts = new Int32Array(1 + ELEVATION_BINS * RANGE_BINS);
  const [starts, bins, shares]: number[][] = [[0], [], []];
  let at = 0;
  const sizes = request.rings.flatMap(({ count, isPooled }) =>
    isPooled ? count : Array<number>(count).fill(1),
  );
  for (const length of sizes) {
    const met: number[] = [];
    for (const end = at + length * request.timesS.length; at < end; at++)
      if (all[at] && !counts[all[at]]++) met.push(all[at]);
    const served = sum(met.map((bin) => counts[bin]));
    for (const bin of Uint16Array.from(met).sort()) {
      bins.push(bin);
      shares.push(counts[bin] / served);
      counts[bin] = 0;
    }
    starts.push(bins.length);
  }
  return {
    starts: Int32Array.from(starts),
    bins: Uint16Array.from(bins),
    shares: Float32Array.from(shares),
  };
}
