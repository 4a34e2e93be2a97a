import { range } from '../../../app/basics/maths';
import type { EcefPositions } from '../orbit/fleet';

const MOST_CELLS_ACROSS = 96;

/** Visits each two of the points from `first` to below `end` that lie within a distance. A point at NaN has none. */
export function forEachPairWithin(
  { x, y, z }: EcefPositions,
  [first, end]: [number, number],
  withinKm: number,
  visit: (a: number, b: number) => void,
): void {
  const points = range(end - first)
    .map((k) => first + k)
    .filter((k) => !Number.isNaN(x[k]));
  const halfKm =
    1 +
    points.reduce((most, k) => Math.max(most, Math.abs(x[k]), Math.abs(y[k]), Math.abs(z[k])), 0);
  const cellKm = Math.max(withinKm, (2 * halfKm) / MOST_CELLS_ACROSS);
  // A border of empty cells spares the test for an edge.
  const across = Math.ceil((2 * halfKm) / cellKm) + 2;
  const along = (km: number): number => 1 + Math.floor((km + halfKm) / cellKm);
  const around = range(27).map(
    (at) =>
      ((Math.floor(at / 9) - 1) * across + (Math.floor(at / 3) % 3) - 1) * across + (at % 3) - 1,
  );
  const [heads, next] = [new Int32Array(across ** 3).fill(-1), new Int32Array(end)];
  for (const b of points) {
    const cell = (along(x[b]) * across + along(y[b])) * across + along(z[b]);
    for (const step of around)
      for (let a = heads[cell + step]; a >= 0; a = next[a])
        if ((x[a] - x[b]) ** 2 + (y[a] - y[b]) ** 2 + (z[a] - z[b]) ** 2 <= withinKm ** 2)
          visit(a, b);
    next[b] = heads[cell];
    heads[cell] = b;
  }
}
