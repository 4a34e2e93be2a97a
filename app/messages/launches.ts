import { formatDuration, formatNumber, formatShort } from '../basics/format';

const enough = (neededMn: number): string =>
  `${formatNumber(Math.floor(neededMn) + 1)} mN of thrust or more`;

export const LAUNCH_MESSAGES = {
  'thrust-too-weak': (shell: string, altitudeKm: number, neededMn: number) =>
    `cannot hold “${shell}” at ${formatNumber(altitudeKm)} km against the drag of an active Sun. Give ${enough(neededMn)}.`,
  'parking-decays': (parkingKm: number, lifetimeS: number, lowestKm: number, neededMn: number) =>
    `at ${formatShort(parkingKm)} km the satellites would decay first, within ${formatDuration(lifetimeS)} if they coast: with an active Sun, drag exceeds their thrust. Park at ${lowestKm} km or higher, or give ${enough(neededMn)}.`,
  'parking-has-no-drift': (shell: string, parkingKm: number, perPlane: number, betterKm?: number) =>
    `at ${formatShort(parkingKm)} km the RAAN drifts at the same rate as that of “${shell}”, so no satellite drifts to another plane. Instead, ${betterKm ? `park at ${betterKm} km or ` : ''}launch ${formatNumber(perPlane)} at a time, so that each plane has its own launch.`,
};
