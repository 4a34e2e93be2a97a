import {
  formatDuration,
  formatLatitude,
  formatLongitude,
  formatShort,
  listOfFew,
} from '../basics/format';
import { wrapLongitudeDeg } from '../basics/maths';
import { regionWidthDeg } from './grid';
import { asTimeStepped, type CoverageSettings, type Model, type Region } from './settings';

export const MODE_NAMES: Record<CoverageSettings['mode'], string> = {
  'long-run': 'Steady-state',
  window: 'Time-stepped',
};

export const MODE_MEANINGS: Record<CoverageSettings['mode'], string> = {
  'long-run':
    'Steady-state mode gives results for all time, over every alignment of the shells. Each chain is assumed to stay on its ground track.',
  window:
    'Time-stepped mode simulates one time span from the epoch. It measures gaps, but only within that span.',
};

export const EARTH_NAMES: Record<CoverageSettings['earth'], string> = {
  sphere: 'Sphere',
  wgs84: 'WGS-84',
};

export const ORBIT_NAMES = { osculating: 'Osculating', mean: 'Mean' };

export function describeModel({ earth, orbits = 'mean' }: Model): string {
  return `${orbits} orbits · ${earth === 'sphere' ? 'spherical Earth' : 'WGS-84'}`;
}

export function describeRegion(region: Region): string {
  const latitudes = `${formatLatitude(region.southDeg)}–${formatLatitude(region.northDeg)}`;
  if (regionWidthDeg(region) === 360) {
    return region.northDeg - region.southDeg === 180 ? 'the globe' : latitudes;
  }
  const [west, east] = [region.westDeg, region.eastDeg].map(wrapLongitudeDeg).map(formatLongitude);
  return `${latitudes}, ${west}–${east}`;
}

/** Where coverage is judged. */
export function describeWhere(settings: CoverageSettings): string {
  const { target = {} } = settings;
  const { bands = [], countries = [], areas = [], weight, population, sites } = target;
  if (sites === true) return 'the sites';
  const parts = [
    ...(sites || []).map(({ name }) => name),
    ...countries,
    ...areas.map(({ name }) => name),
    ...bands.map((band) => describeRegion({ ...band, westDeg: 0, eastDeg: 0 })),
  ];

  const where = parts.length ? listOfFew(parts) : describeRegion(settings.region);
  return weight === 'population' ? `the ${population ? '' : 'city '}population of ${where}` : where;
}

export function describeDaylight(minSunElevationDeg: number): string {
  return minSunElevationDeg
    ? `with the Sun at least ${formatShort(minSunElevationDeg)}° high`
    : 'in daylight';
}

export function describeSettings(settings: CoverageSettings): string {
  const { durationS, stepS } = asTimeStepped(settings);
  return [
    `${MODE_NAMES[settings.mode]} coverage of ${describeWhere(settings)}`,
    ...(settings.mode === 'window'
      ? [`${formatDuration(durationS)} in steps of ${formatShort(stepS)} s`]
      : []),
    ...(settings.minSunElevationDeg === undefined
      ? []
      : [describeDaylight(settings.minSunElevationDeg)]),
    `${formatShort(settings.gridDeg)}° cells`,
    describeModel(settings),
    `required fold ${settings.requiredFold}`,
  ].join(' · ');
}
