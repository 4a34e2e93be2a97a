import { formatNumber, formatShort, listOf, listOfFew, quoted } from '../basics/format';
import { LIMITS } from '../basics/limits';
import { describePerigee } from '../shells/figures';

type Cycle = { revolutions: number; days: number; inclinationDeg?: number };

const cycleOf = ({ revolutions, days, inclinationDeg }: Cycle): string =>
  `${revolutions}/${days}${inclinationDeg === undefined ? '' : ` at ${formatShort(inclinationDeg)}°`}`;
const roundedDown = (eccentricity: number): string =>
  formatShort(Math.floor(1e4 * eccentricity) / 1e4);

/** No station keeping holds slots this near one another apart. */
const COLLIDES_KM = 0.5;

export const ORBIT_MESSAGES = {
  'perigee-too-low': (perigeeKm: number, most: number) =>
    `puts the perigee at ${formatNumber(Math.floor(perigeeKm))} km, under the ${LIMITS.lowestAltitudeKm} km limit. Use ${roundedDown(most)} or less, or a higher orbit.`,
  'cycle-perigee-too-low': (cycle: Cycle, most: number) =>
    `puts the perigee of ${cycleOf(cycle)} under ${LIMITS.lowestAltitudeKm} km. Use ${roundedDown(most)} or less, or fewer revolutions.`,
  'cycle-too-fast': (cycle: Cycle, perDay: number) =>
    `no orbit is that fast: ${cycleOf(cycle)} would lie below ${LIMITS.lowestAltitudeKm} km. Use at most ${Math.floor(perDay * cycle.days)} revolutions, or at least ${Math.ceil(cycle.revolutions / perDay)} days.`,
  'cycle-too-slow': (cycle: Cycle, perDay: number, highestKm: number) =>
    `${cycleOf(cycle)} would lie above ${formatNumber(highestKm)} km${cycle.inclinationDeg === undefined ? ', where no orbit is sun-synchronous' : ''}. Use at least ${Math.ceil(perDay * cycle.days)} revolutions, or at most ${Math.floor(cycle.revolutions / perDay)} days.`,
  'too-high-for-sun-synchronous': (highestKm: number) =>
    `no orbit this high is sun-synchronous; use ${formatNumber(Math.floor(highestKm))} km or less.`,
  'not-an-earth-orbit': () =>
    'its epoch, mean motion or eccentricity is not that of an Earth orbit.',
  'no-osculating-orbit': (altitudeKm: number, eccentricity: number) =>
    `No osculating orbit was found for the mean altitude of ${formatShort(altitudeKm, 1)} km and eccentricity of ${formatShort(eccentricity)}.`,
  'track-changes-shape': (shell: string, rateDegPerDay: number, orbit?: string) =>
    `“${shell}” has${orbit ? `, in ${orbit},` : ''} a perigee that ${describePerigee(rateDegPerDay)}, so its track will not keep its shape. Coverage includes this rotation; the closest approach is computed at the epoch.`,
  /** `tunings` name what would part the satellites within a shell; between shells there are none. */
  'close-approach': (shells: string[], km: number, leastKm: number, tunings: string[]) =>
    `Satellites ${km < COLLIDES_KM ? 'would collide' : 'pass too close'} ${tunings.length ? 'in' : 'between'} ${listOfFew(shells.map(quoted), 3, 'more shells')}: the closest approach is ${formatNumber(km, 1)} km, under the ${formatShort(leastKm)} km threshold. Try another ${listOf(tunings) || 'argument of latitude or altitude'}.`,
};
