import { ACCESS_CONSTRAINTS, type ConstraintName } from '../access';
import { formatNumber, listOf } from '../basics/format';
import { LIMITS } from '../basics/limits';
import type { RepeatCycle, TrackDrift } from '../shells/chain';
import { describePerigee } from '../shells/figures';

const USE_TIME_STEPS = 'Use time-stepped mode.';

/** Why steady-state mode, and so the proof, does not take a design, and what it assumes of one that it takes. */
export const STEADY_STATE_MESSAGES = {
  'has-element-sets': (shell: string) => ({
    cause: `“${shell}” is propagated from element sets, which are valid only for days.`,
    advice: USE_TIME_STEPS,
  }),
  'too-many-orbits': (shell: string) => ({
    cause: `“${shell}” has more than ${LIMITS.shells} different orbits.`,
    advice: USE_TIME_STEPS,
  }),
  'too-many-uneven': (shell: string) => ({
    cause: `“${shell}” has too many unevenly placed satellites for steady-state mode to finish.`,
    advice: USE_TIME_STEPS,
  }),
  'track-drifts': (shell: string, { offKm, repeatKm, nearby }: TrackDrift) => {
    const cycles = nearby.map(
      (one) => `${one.revolutions}/${one.days} at ${formatNumber(one.altitudeKm, 1)} km`,
    );
    return {
      cause: `“${shell}” is ${formatNumber(offKm, 2)} km off its repeat altitude of ${formatNumber(repeatKm, 2)} km, so its track drifts.`,
      advice: `Steady-state mode allows ${LIMITS.onTrackWithinKm} km: ${cycles.length ? `choose a nearby repeat cycle (${listOf(cycles)}), ` : ''}leave the altitude out, or use time-stepped mode.`,
    };
  },
  'perigee-turns': (shell: string, rateDegPerDay: number) => ({
    cause: `“${shell}” has a perigee that ${describePerigee(rateDegPerDay)}, so its coverage has no steady state.`,
    advice:
      'The perigee is fixed at the critical inclination, 63.435° or 116.565°: choose that inclination, or use time-stepped mode.',
  }),
  'beam-too-narrow': (shell: string) => ({
    cause: `“${shell}” has too narrow a beam for steady-state mode to converge.`,
    advice: 'Widen the beam, or use time-stepped mode.',
  }),
  'no-common-spacing': (shell: string, other: string) => ({
    cause: `“${shell}” and “${other}” share one orbit, with no common spacing that would let steady-state mode finish.`,
    advice:
      'Give them satellite counts that are equal or in a simple ratio, or use time-stepped mode.',
  }),
  'shells-locked': (by: 'raan' | 'argLat', shell: string, other?: string) => ({
    cause: `${other === undefined ? `Two orbits of “${shell}”` : `“${shell}” and “${other}”`} are locked together, as ${by === 'raan' ? 'their RAANs drift at the same rate' : 'their arguments of latitude advance at the same rate'}, and steady-state mode needs shells that drift relative to one another or share one orbit.`,
    advice: 'Change an inclination or altitude, or use time-stepped mode.',
  }),
  'constraint-needs-steps': (name: ConstraintName) =>
    `${ACCESS_CONSTRAINTS[name].noun} needs time-stepped mode ("window"); give a duration and a step, or leave it out.`,
  'constraint-not-proved': (name: ConstraintName) =>
    name === 'daylight'
      ? 'With the daylight constraint, no point is served at night.'
      : `The proof does not support ${ACCESS_CONSTRAINTS[name].noun}.`,
  'held-on-resonance': (
    shell: string,
    offKm: number,
    { revolutions, days, altitudeKm }: RepeatCycle,
  ) =>
    `“${shell}” is ${formatNumber(offKm, 1)} km from the ${revolutions}/${days} resonance at ${formatNumber(altitudeKm, 1)} km. Steady-state mode assumes that station keeping holds it there, so that its ground tracks repeat.`,
};
