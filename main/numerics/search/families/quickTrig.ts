import { TWO_PI } from '../../../../app/basics/maths';

const ENTRIES = 4096;
const SPACING_RAD = TWO_PI / ENTRIES;
const PER_RAD = 1 / SPACING_RAD;
export const COSINES = new Float64Array(ENTRIES).map((_, at) => Math.cos(at * SPACING_RAD));

/** To 1e-10, in a fraction of the time that `Math.cos` takes. */
export function quickCos(rad: number): number {
  const nearest = Math.floor(rad * PER_RAD + 0.5);
  const rest = rad - nearest * SPACING_RAD;
  return (
    COSINES[nearest & (ENTRIES - 1)] * (1 - 0.5 * rest * rest) +
    COSINES[(nearest + ENTRIES / 4) & (ENTRIES - 1)] * rest
  );
}

export function quickSin(rad: number): number {
  return quickCos(rad - Math.PI / 2);
}
