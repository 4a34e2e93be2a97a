import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { range } from '../../../app/basics/maths';
import type { Fleet } from '../orbit/fleet';

function drawsFor(fleet: number): () => number {
  const generator = xoroshiro128plus(1 + fleet);
  generator.jump();
  return () => uniformFloat64(generator);
}

/** A failed satellite has no position, and so serves nobody. */
function without(fleet: Fleet, hasFailed: (k: number) => boolean): Fleet {
  return {
    ...fleet,
    propagate(timeS, into) {
      fleet.propagate(timeS, into);
      for (let k = 0; k < fleet.count; k++) if (hasFailed(k)) into.x[k] = NaN;
    },
  };
}

/** Each satellite has failed with this chance, drawn anew and seeded at each time step, so that a mean over time is the expected one. */
export function failingAnew(fleets: Fleet[], failedPct: number): Fleet[] {
  return fleets.map((fleet, at) => {
    const draw = drawsFor(at);
    return failedPct ? without(fleet, () => 100 * draw() < failedPct) : fleet;
  });
}

/** One seeded draw of the failed satellites, which holds for all time. */
export function failedOnce(
  fleets: Fleet[],
  failedPct: number,
): { fleets: Fleet[]; failed: number } {
  const draws = fleets.map(({ count }, at) =>
    range(count)
      .map(drawsFor(at))
      .map((share) => 100 * share < failedPct),
  );
  return {
    fleets: fleets.map((fleet, at) => without(fleet, (k) => draws[at][k])),
    failed: draws.flat().filter(Boolean).length,
  };
}
