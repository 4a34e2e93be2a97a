import { ALTITUDE_DATUM } from '../../app/basics/fields';
import { formatShort } from '../../app/basics/format';
import { MODE_MEANINGS } from '../../app/coverage/describe';
import { modelCaveat } from '../../app/coverage/margin';
import { describeLeftOut } from '../../app/coverage/outlying';
import type { ServiceArea } from '../../app/coverage/serviceArea';
import type { CoverageSettings } from '../../app/coverage/settings';
import { kindOf, type Shell } from '../../app/shells/kinds';
import { widestAvoidanceDeg } from '../../app/shells/shells';

function describeWeight({ weight, population }: ServiceArea = {}): string {
  if (weight !== 'population') return 'area';
  return population
    ? `the population in “${population.name}”, spread evenly within its ${formatShort(population.cellDeg)}° cells; the coverage margin is computed at the centres of inhabited cells`
    : 'the population of its cities (GeoNames, CC BY 4.0); people outside cities do not count';
}

export function assumptionsOf(
  { mode, earth, orbits, requiredFold, target, minSunElevationDeg }: CoverageSettings,
  shells: Shell[] = [],
  hasRevisit = false,
): string[] {
  return [
    orbits === 'osculating'
      ? `Designed satellites follow osculating orbits under J2 to J4, and a circular design becomes the frozen orbit. Station keeping is assumed to cancel drag and all other forces. Closest approach is computed between the mean slots. ${ALTITUDE_DATUM}`
      : `Designed satellites follow mean orbits, which move by first-order secular J2. On osculating orbits a coverage margin can differ by over 10 km. ${ALTITUDE_DATUM}`,
    ...(widestAvoidanceDeg({ shells })
      ? [
          'A satellite does not serve a user who sees it within the avoidance angle of the geostationary (GSO) arc, measured as in ITU-R S.1503. This is not an EPFD examination.',
        ]
      : []),
    ...new Set(shells.flatMap((shell) => kindOf(shell).assumptions)),
    earth === 'sphere'
      ? 'The Earth is a sphere of the equatorial radius. On WGS-84 a coverage margin can differ by kilometres.'
      : 'The Earth is the WGS-84 ellipsoid; latitudes are geodetic and elevations are from the local horizon.',
    ...describeLeftOut(target),
    MODE_MEANINGS[mode],
    `Fold is the number of satellites that serve a point. A point is covered at fold ${requiredFold} or more. ` +
      'Coverage is geometric: it takes no account of a link budget, and of terrain only where a site has a terrain mask.',
    minSunElevationDeg === undefined
      ? `Any coverage margin in this report is proved${modelCaveat({ earth, orbits })} for every point, with no grid, and for all time. It is how far any satellite may move from its slot, measured along the ground, before a coverage gap opens. It is negative if there are gaps.`
      : `A point is served only while the Sun’s centre is at least ${formatShort(minSunElevationDeg)}° above its horizon. Refraction and clouds are not modelled.`,
    ...(hasRevisit || mode === 'window'
      ? [
          'Revisit time is the length of a coverage gap, sampled at the time steps of one simulation. Gaps are cut off at the start and end of the simulation, so the longest may be underestimated.',
        ]
      : []),
    target?.sites
      ? 'The figures are computed at the sites, which have equal weight. Maps show the value at the centre of each cell.'
      : `All other figures are computed at the centre of each cell, and every figure over an area is weighted by ${describeWeight(target)}.`,
  ];
}
