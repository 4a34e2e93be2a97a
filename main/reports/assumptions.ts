import { MODE_MEANINGS } from '../../app/scenario/describe';
import { ALTITUDE_DATUM } from '../../app/scenario/fields';
import type { CoverageSettings, Shell } from '../../app/scenario/schema';

export function assumptionsOf(
  { mode, earth, requiredFold, target }: CoverageSettings,
  shells: Shell[] = [],
): string[] {
  return [
    'Designed orbits are circular, in mean elements, and move by first-order secular J2. Drag and ' +
      `higher harmonics are taken to be cancelled by station keeping. ${ALTITUDE_DATUM}`,
    ...(shells.some(({ kind }) => kind === 'elements')
      ? [
          'Element sets fly by SGP4, and are turned from TEME to Earth-fixed axes by mean sidereal time. They hold for days, and know nothing of manoeuvres.',
        ]
      : []),
    earth === 'sphere'
      ? 'The Earth is a sphere of the equatorial radius.'
      : 'The Earth is the WGS-84 ellipsoid; latitudes are geodetic and elevations are from the local horizon.',
    MODE_MEANINGS[mode],
    `Fold is the number of satellites that serve a place. A place is covered at fold ${requiredFold} or more. ` +
      'Service is geometric: terrain, link budgets and capacity are not modelled.',
    `Each cell is judged at its centre, and every figure over an area is weighted by ${target?.weight === 'population' ? 'the population of its cities (GeoNames, CC BY 4.0); people outside cities do not count' : 'area'}.`,
  ];
}
