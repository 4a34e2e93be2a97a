import {
  EGM96_J2,
  EGM96_J3,
  EGM96_J4,
  WGS84_MU_KM3_S2,
  WGS84_RADIUS_KM,
} from '../../../app/basics/earth';
import type { TemeState } from '../orbit/frames';

export const ZONAL_MODEL = `EGM96 zonals J2 to J4; mu ${WGS84_MU_KM3_S2} km3/s2; radius ${WGS84_RADIUS_KM} km; no drag, Sun or Moon`;

function accelerate(position: Float64Array, into: Float64Array): void {
  const x = position[0];
  const y = position[1];
  const z = position[2];
  const perKm = 1 / Math.sqrt(x * x + y * y + z * z);
  const s = z * perKm;
  const s2 = s * s;
  const ratio = WGS84_RADIUS_KM * perKm;
  const j2 = EGM96_J2 * ratio * ratio;
  const j3 = EGM96_J3 * ratio * ratio * ratio;
  const j4 = EGM96_J4 * ratio * ratio * ratio * ratio;
  const pull = WGS84_MU_KM3_S2 * perKm * perKm;
  // Each term's slope is P′(n + 1) along the radius, less P′(n) along the pole, for Legendre's P.
  const slope3 = 7.5 * s2 - 1.5;
  const slope4 = s * (17.5 * s2 - 7.5);
  const slope5 = s2 * (39.375 * s2 - 26.25) + 1.875;
  const outward = pull * perKm * (j2 * slope3 + j3 * slope4 + j4 * slope5 - 1);
  into[0] = outward * x;
  into[1] = outward * y;
  into[2] = outward * z - pull * (3 * j2 * s + j3 * slope3 + j4 * slope4);
}

/** Leapfrog in 1 to 5 parts, with the weights that extrapolate those to none: tenth order. */
const PARTS = [1, 2, 3, 4, 5];
const WEIGHTS = PARTS.map((own) =>
  PARTS.reduce(
    (weight, other) =>
      other === own ? weight : (weight * own * own) / (own * own - other * other),
    1,
  ),
);
const [first, pull, position, velocity] = PARTS.map(() => new Float64Array(3));

/** One step. At a fiftieth of a turn, it errs by under a millimetre. */
function stepped(state: TemeState, stepS: number): TemeState {
  const next = state.slice();
  accelerate(state, first);
  for (let at = 0; at < PARTS.length; at++) {
    const partS = stepS / PARTS[at];
    for (let axis = 0; axis < 3; axis++) {
      position[axis] = state[axis];
      velocity[axis] = state[3 + axis] + 0.5 * partS * first[axis];
    }
    for (let left = PARTS[at]; left > 0; left--) {
      for (let axis = 0; axis < 3; axis++) position[axis] += partS * velocity[axis];
      accelerate(position, pull);
      for (let axis = 0; axis < 3; axis++)
        velocity[axis] += (left > 1 ? 1 : 0.5) * partS * pull[axis];
    }
    for (let axis = 0; axis < 3; axis++) {
      next[axis] += WEIGHTS[at] * (position[axis] - state[axis]);
      next[3 + axis] += WEIGHTS[at] * (velocity[axis] - state[3 + axis]);
    }
  }
  return next;
}

export function radiusKmOf(state: TemeState): number {
  return Math.sqrt(state[0] ** 2 + state[1] ** 2 + state[2] ** 2);
}

/** The angle of one step, on a circle of the present radius. */
const STEP_RAD = 0.12;

function longestStepS(state: TemeState): number {
  return STEP_RAD * Math.sqrt(radiusKmOf(state) ** 3 / WGS84_MU_KM3_S2);
}

/** The state so much later, or earlier. */
export function propagatedFor(start: TemeState, spanS: number): TemeState {
  let state = start;
  for (let leftS = spanS; leftS;) {
    const stepS = Math.sign(leftS) * Math.min(Math.abs(leftS), longestStepS(state));
    state = stepped(state, stepS);
    leftS -= stepS;
  }
  return state;
}

/** From an ascending node, the next one, and how much later it is. */
export function nextNode(start: TemeState): { state: TemeState; laterS: number } {
  let [state, laterS] = [start, 0];
  for (const side of [1, -1])
    do {
      const stepS = longestStepS(state);
      [state, laterS] = [stepped(state, stepS), laterS + stepS];
    } while (side * state[2] > 0);
  for (let pass = 0; pass < 5; pass++) {
    const stepS = -state[2] / state[5];
    [state, laterS] = [propagatedFor(state, stepS), laterS + stepS];
  }
  return { state, laterS };
}
