import { divisors, modulo, range, TWO_PI } from '../../../app/basics/maths';
import type { Cycle } from './repeatOrbit';
import { turnsRad, type Placement } from './shellOrbit';
import type { Shift } from './shifts';

/**
 * Satellites as strands of `size`, each evenly spaced along one track. A drifting shell's track is
 * its plane. After one spacing every satellite has taken another's place, which is the period.
 */
export interface Strands {
  size: number;
  /** Where the first satellite of each is. */
  origins: Shift[];
}

/** The cycle of a plane against the stars. */
export const IN_PLANE: Cycle = { revolutions: 1, days: 0 };

/** The move from one satellite of a strand to the next. */
export function spacingOf({ revolutions, days }: Cycle, size: number, times = 1): Shift {
  return [-turnsRad(days * times, size), turnsRad(revolutions * times, size)];
}

export function satellitesOn(cycle: Cycle, { size, origins }: Strands): Shift[] {
  const moves = range(size).map((k) => spacingOf(cycle, size, k));
  return origins.flatMap(([lanRad, argLatRad]) =>
    moves.map(([lan, argLat]): Shift => [lanRad + lan, argLatRad + argLat]),
  );
}

/** Places are alike to this many parts of a turn: under a metre in low orbit. */
const PARTS = 2 ** 26;

/** Places from a file are rounded, which may put one just over the edge of its part. */
const NUDGES = [
  [0, 0],
  [-0.2, -0.2],
  [-0.2, 0.2],
  [0.2, -0.2],
  [0.2, 0.2],
];

function keyOf(lanRad: number, argLatRad: number, [east, onward] = NUDGES[0]): number {
  // The odd offset keeps round angles away from the edges.
  const partOf = (rad: number, nudge: number): number =>
    modulo(Math.floor((rad / TWO_PI) * PARTS + 0.5772156 + nudge), PARTS);
  return partOf(lanRad, east) * PARTS + partOf(argLatRad, onward);
}

function keyAmong(
  isTaken: (key: number) => unknown,
  lanRad: number,
  argLatRad: number,
): number | undefined {
  const nudge = NUDGES.find((one) => isTaken(keyOf(lanRad, argLatRad, one)));
  return nudge && keyOf(lanRad, argLatRad, nudge);
}

function strandsOfSize(
  places: Shift[],
  keys: number[],
  cycle: Cycle,
  size: number,
): Shift[] | undefined {
  const left = new Map<number, number>();
  for (const key of keys) left.set(key, (left.get(key) ?? 0) + 1);
  const origins: Shift[] = [];
  for (const [at, [lanRad, argLatRad]] of places.entries()) {
    if (!left.get(keys[at])) continue;
    origins.push(places[at]);
    for (let k = 0; k < size; k++) {
      const [lan, argLat] = spacingOf(cycle, size, k);
      const key = keyAmong((one) => left.get(one), lanRad + lan, argLatRad + argLat);
      if (key === undefined) return undefined;
      left.set(key, left.get(key)! - 1);
    }
  }
  return origins;
}

/** The longest strands that any satellites form. A symmetry that is missed costs time only. */
export function strandsIn({ lanRad, argLatRad }: Placement, cycle: Cycle): Strands {
  const places = Array.from(lanRad, (lan, k): Shift => [lan, argLatRad[k]]);
  const keys = places.map((place) => keyOf(...place));
  const taken = new Set(keys);
  for (const size of divisors(places.length).slice(1).reverse()) {
    const [lan, argLat] = spacingOf(cycle, size);
    const origins =
      keyAmong((key) => taken.has(key), lanRad[0] + lan, argLatRad[0] + argLat) !== undefined &&
      strandsOfSize(places, keys, cycle, size);
    if (origins) return { size, origins };
  }
  return { size: 1, origins: places };
}

export function planesAmong(lansRad: Float64Array): number {
  return new Set(Array.from(lansRad, (lanRad) => keyOf(lanRad, 0))).size;
}
