import {
  DOPS,
  type DopHistory,
  type DopKey,
  type DopName,
  type DopTerms,
} from '../../../app/analyses/dopResults';
import { range } from '../../../app/basics/maths';
import type { Site } from '../../../app/coverage/serviceArea';
import { timeStepsOf, type TimeSteps } from '../../../app/coverage/settings';
import type { Design } from '../../../app/shells/shells';
import { servedRuns, type Ring } from '../access/rings';
import { binOf, BINS, Histograms, percentileOf } from '../histograms';
import { fleetsOf } from '../shells/models';
import type { Tick } from '../tick';
import { failedOnce, failingAnew } from './failing';
import { Normals } from './normals';

export interface DopRequest extends DopTerms {
  design: Design;
  rings: Ring[];
  weights: Float64Array;
}

export interface BandDop {
  values: Record<DopKey, Float64Array>;
  /** For each of `DOPS`, the weighted histogram of its square over all the points and times. */
  pooled: Float64Array[];
}

function byDop<Value>(valueOf: (at: number) => Value): Record<DopName, Value> {
  return Object.fromEntries(DOPS.map((name, at) => [name, valueOf(at)])) as Record<DopName, Value>;
}

/** Counts the fixes of one time step. */
function tally(
  normals: Normals,
  histograms: Histograms[],
  fixes: Uint32Array,
  good: Uint32Array,
  mostSquare: number,
): void {
  const [gdops, pdops, hdops, vdops] = histograms.map(({ counts }) => counts);
  const { squares, lastSeen } = normals;
  for (let point = normals.firstSeen; point <= lastSeen; point++) {
    if (!normals.solve(point)) continue;
    fixes[point]++;
    if (squares[1] <= mostSquare) good[point]++;
    gdops[point * BINS + binOf(squares[0])]++;
    pdops[point * BINS + binOf(squares[1])]++;
    hdops[point * BINS + binOf(squares[2])]++;
    vdops[point * BINS + binOf(squares[3])]++;
  }
}

/** The dilution of precision at some points, over a design's time steps. */
export function bandDop(
  { design, rings, weights, pdopLimit, percentile, failedPct }: DopRequest,
  tick: Tick,
): BandDop {
  const [{ stepS, steps }, points] = [timeStepsOf(design.coverage), weights.length];
  const normals = new Normals(points);
  const finders = failingAnew(fleetsOf(design, stepS), failedPct).map((fleet) =>
    servedRuns(fleet, design, rings, normals.add),
  );
  const histograms = DOPS.map(() => new Histograms(points, steps));
  const [fixes, good] = [new Uint32Array(points), new Uint32Array(points)];
  for (let step = 0; step < steps; step++) {
    tick(step / steps);
    for (const find of finders) find(step * stepS);
    tally(normals, histograms, fixes, good, pdopLimit ** 2);
    normals.reset();
  }
  const each = (valueOf: (point: number) => number): Float64Array =>
    weights.map((_, point) => valueOf(point));
  const dops = byDop((at) =>
    each((point) => Math.sqrt(percentileOf(histograms[at].of(point), steps, percentile))),
  );
  // The count within the limit is exact, so the percentile is put on the side of the limit that the count shows.
  const pdop = dops.pdop.map((value, point) =>
    100 * good[point] >= percentile * steps * (1 - 1e-10)
      ? Math.min(value, pdopLimit)
      : Math.max(value, pdopLimit * (1 + 1e-6)),
  );
  return {
    values: {
      availabilityPct: each((point) => (100 * good[point]) / steps),
      noFixPct: each((point) => (100 * (steps - fixes[point])) / steps),
      ...dops,
      pdop,
    },
    pooled: histograms.map((own) => own.pooled(weights)),
  };
}

export interface HistoryRequest extends TimeSteps {
  design: Design;
  site: Site;
  failedPct: number;
}

export function dopHistory(
  { design, site, failedPct, stepS, steps }: HistoryRequest,
  tick: Tick,
): DopHistory {
  const normals = new Normals(1);
  const { fleets, failed } = failedOnce(fleetsOf(design, stepS), failedPct);
  const finders = fleets.map((fleet) =>
    servedRuns(fleet, design, [{ first: site, stepDeg: 360, count: 1 }], normals.add),
  );
  const rows = range(steps).map((step) => {
    tick(step / steps);
    normals.reset();
    for (const find of finders) find(step * stepS);
    const hasFix = normals.solve(0);
    return {
      timeS: step * stepS,
      satellites: normals.inView(0),
      ...byDop((at) => (hasFix ? Math.sqrt(normals.squares[at]) : Infinity)),
    };
  });
  return { stepS, steps, failed, rows };
}
