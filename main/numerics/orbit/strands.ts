import { divisors, range } from '../../../app/basics/integers';
import { modulo, TWO_PI } from '../../../app/basics/units';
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
  return origins.flatMap(([nodeRad, phaseRad]) =>
    moves.map(([node, phase]): Shift => [nodeRad + node, phaseRad + phase]),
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

function keyOf(nodeRad: number, phaseRad: number, [east, onward] = NUDGES[0]): number {
  // The odd offset keeps round angles away from the edges.
  const partOf = (rad: number, nudge: number): number =>
    modulo(Math.floor((rad / TWO_PI) * PARTS + 0.5772156 + nudge), PARTS);
  return partOf(nodeRad, east) * PARTS + partOf(phaseRad, onward);
}

function keyAmong(
  isTaken: (key: number) => unknown,
  nodeRad: number,
  phaseRad: number,
): number | undefined {
  const nudge = NUDGES.find((one) => isTaken(keyOf(nodeRad, phaseRad, one)));
  return nudge && keyOf(nodeRad, phaseRad, nudge);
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
  for (const [at, [nodeRad, phaseRad]] of places.entries()) {
    if (!left.get(keys[at])) continue;
    origins.push(places[at]);
    for (let k = 0; k < size; k++) {
      const [node, phase] = spacingOf(cycle, size, k);
      const key = keyAmong((one) => left.get(one), nodeRad + node, phaseRad + phase);
      if (key === undefined) return undefined;
      left.set(key, left.get(key)! - 1);
    }
  }
  return origins;
}

/** The longest strands that any satellites form. A symmetry that is missed costs time only. */
export function strandsIn({ nodeRad, phaseRad }: Placement, cycle: Cycle): Strands {
  const places = Array.from(nodeRad, (node, k): Shift => [node, phaseRad[k]]);
  const keys = places.map((place) => keyOf(...place));
  const taken = new Set(keys);
  for (const size of divisors(places.length).slice(1).reverse()) {
    const [node, phase] = spacingOf(cycle, size);
    const origins =
      keyAmong((key) => taken.has(key), nodeRad[0] + node, phaseRad[0] + phase) !== undefined &&
      strandsOfSize(places, keys, cycle, size);
    if (origins) return { size, origins };
  }
  return { size: 1, origins: places };
}

export function planesAmong(nodesRad: Float64Array): number {
  return new Set(Array.from(nodesRad, (nodeRad) => keyOf(nodeRad, 0))).size;
}
