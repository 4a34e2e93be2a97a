import { clamp } from '../../../app/basics/maths';

/** A move of every satellite of an orbit: its node east, and itself onward. */
export type Shift = [lanRad: number, argLatRad: number];

/** The scalar product of the turns in space that two shifts make. No satellite moves further than the turn. */
export function shiftProduct(a: Shift, b: Shift, cosInclination: number): number {
  return a[0] * b[0] + a[1] * b[1] + cosInclination * (a[0] * b[1] + a[1] * b[0]);
}

/** The two shortest shifts that span the same lattice (Lagrange's reduction). */
export function shortestShifts(
  first: Shift,
  second: Shift,
  cosInclination: number,
): [Shift, Shift] {
  // In an equatorial orbit some shifts move nothing, and would never be done shrinking.
  const cosine = clamp(cosInclination, -0.9999, 0.9999);
  let [a, b] = [first, second];
  for (;;) {
    const length2 = shiftProduct(a, a, cosine);
    const times = Math.round(shiftProduct(a, b, cosine) / length2);
    b = [b[0] - times * a[0], b[1] - times * a[1]];
    if (shiftProduct(b, b, cosine) >= length2 * (1 - 1e-9)) return [a, b];
    [a, b] = [b, a];
  }
}
