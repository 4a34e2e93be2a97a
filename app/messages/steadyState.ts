import { ACCESS_CONSTRAINTS, type ConstraintName } from '../access';
import { formatNumber, listOf } from '../basics/format';
import { LIMITS } from '../basics/limits';
import type { RepeatCycle, TrackDrift } from '../shells/chain';
import { describePerigee } from '../shells/figures';

const USE_WINDOW = 'Use window mode.';

/** Why steady-state mode, and so the proof, does not take a design, and what it assumes of one that it takes. */
export const STEADY_STATE_MESSAGES = {
  'has-element-sets': (shell: string) => ({
    cause: `“${shell}” flies element sets, which hold for days and not for ever.`,
    advice: USE_WINDOW,
  }),
  'too-many-orbits': (shell: string) => ({
    cause: `“${shell}” has more than ${LIMITS.shells} different orbits.`,
    advice: USE_WINDOW,
  }),
  'too-many-uneven': (shell: string) => ({
    cause: `“${shell}” has too many unevenly placed satellites for long-run mode to finish.`,
    advice: USE_WINDOW,
  }),
  'track-drifts': (shell: string, { offKm, repeatKm, nearby }: TrackDrift) => {
    const cycles = nearby.map(
      (one) => `${one.revolutions}/${one.days} at ${formatNumber(one.altitudeKm, 1)} km`,
    );
    return {
      cause: `“${shell}” is ${formatNumber(offKm, 2)} km off its repeat altitude of ${formatNumber(repeatKm, 2)} km, so its track drifts.`,
      advice: `Long-run mode allows ${LIMITS.onTrackWithinKm} km: ${cycles.length ? `take a cycle near it (${listOf(cycles)}), ` : ''}leave the altitude out, or use window mode.`,
    };
  },
  'perigee-turns': (shell: string, rateDegPerDay: number) => ({
    cause: `“${shell}” has a perigee that ${describePerigee(rateDegPerDay)}, so its coverage never settles.`,
    advice:
      'A perigee stands still at an inclination of 63.435° or 116.565°: fly there, or use window mode.',
  }),
  'beam-too-narrow': (shell: string) => ({
    cause: `“${shell}” has too narrow a beam for long-run mode to converge.`,
    advice: 'Widen it, or use window mode.',
  }),
  'no-common-spacing': (shell: string, other: string) => ({
    cause: `“${shell}” and “${other}” share one orbit, with no common spacing that would let long-run mode finish.`,
    advice: 'Give them counts that are equal or in a simple ratio, or use window mode.',
  }),
  'shells-locked': (by: 'raan' | 'argLat', shell: string, other?: string) => ({
    cause: `${other === undefined ? `Two orbits of “${shell}”` : `“${shell}” and “${other}”`} are locked together, as ${by === 'raan' ? 'their nodes turn at one rate' : 'their satellites keep in step'}, and long-run mode needs shells that slide past one another or share one orbit.`,
    advice: 'Change an inclination or altitude, or use window mode.',
  }),
  'constraint-needs-steps': (name: ConstraintName) =>
    `${ACCESS_CONSTRAINTS[name].noun} needs window mode; give a duration and a step, or leave it out.`,
  'constraint-not-proved': (name: ConstraintName) =>
    name === 'daylight'
      ? 'With the daylight condition, no place is served at night.'
      : `The proof does not take ${ACCESS_CONSTRAINTS[name].noun}.`,
  'held-on-resonance': (
    shell: string,
    offKm: number,
    { revolutions, days, altitudeKm }: RepeatCycle,
  ) =>
    `“${shell}” is ${formatNumber(offKm, 1)} km from the ${revolutions}/${days} resonance at ${formatNumber(altitudeKm, 1)} km. Long-run mode takes it to be held there, with its tracks repeating.`,
};
