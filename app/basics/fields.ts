import { formatShort } from './format';
import { LIMITS } from './limits';

/** What the schema, the forms and the error messages all know about a number. */
export interface NumberField {
  label: string;
  unit: string;
  min: number;
  max: number;
  whole?: boolean;
  /** Hours that are typed and shown as "10:30". */
  isTimeOfDay?: boolean;
  /** What an arrow key or a slider notch adds; 1 unless given. */
  step?: number;
  help: string;
}

export const ALTITUDE_DATUM =
  'Altitude is the mean semi-major axis minus the equatorial radius, 6,378.137 km.';

const latitude = { unit: '°', min: -90, max: 90 };
const longitude = { unit: '°', min: -360, max: 360 };

export const THREADS: NumberField = {
  label: 'Threads',
  unit: '',
  min: 1,
  max: 256,
  whole: true,
  help: 'worker threads (default: one per core); results do not depend on it',
};

export const FIELDS = {
  inclinationDeg: {
    label: 'Inclination',
    unit: '°',
    min: 0,
    max: 180,
    step: 0.1,
    help: 'Tilt of the orbit to the equator; over 90° is retrograde.',
  },
  revolutions: {
    label: 'Revolutions N',
    unit: '',
    min: 1,
    max: 10_000,
    whole: true,
    help: 'Revolutions in one repeat cycle of the ground track.',
  },
  days: {
    label: 'Days D',
    unit: '',
    min: 1,
    max: 1000,
    whole: true,
    help: 'Nodal days in one repeat cycle; D must have no common factor with N.',
  },
  satellites: {
    label: 'Satellites',
    unit: '',
    min: 1,
    max: LIMITS.satellites,
    whole: true,
    help: 'How many satellites the whole shell has.',
  },
  altitudeKm: {
    label: 'Mean altitude',
    unit: 'km',
    min: LIMITS.lowestAltitudeKm,
    max: LIMITS.highestAltitudeKm,
    help: ALTITUDE_DATUM,
  },
  planes: {
    label: 'Planes P',
    unit: '',
    min: 1,
    max: LIMITS.satellites,
    whole: true,
    help: 'Orbital planes; they share the satellites equally.',
  },
  phasing: {
    label: 'Phasing F',
    unit: '',
    min: 0,
    max: LIMITS.satellites,
    whole: true,
    help: 'Each plane leads the previous plane by F × 360° / satellites; F is less than P.',
  },
  planeSpacingDeg: {
    label: 'Plane spacing',
    unit: '°',
    min: 0,
    max: 360,
    step: 0.1,
    help: 'RAAN difference between adjacent planes. It replaces the pattern’s own spacing.',
  },
  nodeLongitudeDeg: {
    ...longitude,
    label: 'Node longitude',
    step: 0.05,
    help: 'Where the first orbit crosses the equator northward at the epoch; east is positive.',
  },
  phaseDeg: {
    ...longitude,
    label: 'Arg. of latitude',
    help: 'Mean argument of latitude of the first satellite at the epoch: argument of perigee plus mean anomaly.',
  },
  raanDeg: {
    ...longitude,
    label: 'RAAN',
    step: 0.5,
    help: 'Right ascension of the first orbit’s ascending node at the epoch.',
  },
  nodeLocalTimeH: {
    label: 'Local time',
    unit: 'h',
    min: 0,
    max: 24,
    isTimeOfDay: true,
    step: 0.25,
    help: 'Mean local time at which the first orbit crosses the equator northward, such as 10:30 or 10.5.',
  },
  eccentricity: {
    label: 'Eccentricity',
    unit: '',
    min: 0,
    max: 0.97,
    step: 0.01,
    help: '0 is a circle. The mean altitude then lies halfway between perigee and apogee.',
  },
  perigeeDeg: {
    ...longitude,
    label: 'Arg. of perigee',
    help: 'Angle from the ascending node to the perigee; 270° puts the apogee over the northern hemisphere.',
  },
  slots: {
    label: 'Slots',
    unit: '',
    min: 1,
    max: LIMITS.satellites,
    whole: true,
    help: 'Evenly spaced positions in the pattern. Only a filled slot holds a satellite.',
  },
  nadirAngleDeg: {
    label: 'Nadir angle',
    unit: '°',
    min: 0.01,
    max: 90,
    step: 0.1,
    help: 'Half-angle of the beam, or how far off nadir a sensor can look.',
  },
  minElevationDeg: {
    label: 'Min. elevation',
    unit: '°',
    min: 0,
    max: 89.99,
    step: 0.1,
    help: 'The lowest angle above the horizon at which a satellite gives service.',
  },
  gsoAvoidanceDeg: {
    label: 'GSO arc avoidance',
    unit: '°',
    min: 0,
    max: 60,
    help: 'A satellite does not serve while it is seen within this angle of the geostationary (GSO) arc. This is not an EPFD examination.',
  },
  azimuthDeg: { ...longitude, label: 'Azimuth', help: 'Clockwise from north.' },
  elevationDeg: { ...latitude, label: 'Elevation', help: 'Above the local horizontal.' },
  gridDeg: {
    label: 'Cell size',
    unit: '°',
    min: 0.001,
    max: 180,
    step: 0.25,
    help: 'Grid spacing. Coverage is computed at the centre of each cell.',
  },
  durationS: {
    label: 'Duration',
    unit: 's',
    min: 0.001,
    max: 1e10,
    step: 3600,
    help: 'Length of the simulation from the epoch, such as 90 min or 7 d.',
  },
  stepS: {
    label: 'Time step',
    unit: 's',
    min: 0.001,
    max: 1e10,
    help: 'Time between samples. A gap shorter than one step can be missed.',
  },
  requiredFold: {
    label: 'Required fold',
    unit: '',
    min: 1,
    max: LIMITS.satellites,
    whole: true,
    help: 'How many satellites must serve a point at once for it to count as covered.',
  },
  minSunElevationDeg: {
    label: 'Sun elevation ≥',
    unit: '°',
    min: -90,
    max: 90,
    help: 'A point is served only while the Sun’s elevation there is at least this; 0° is sunrise.',
  },
  demandGbps: {
    label: 'Demand',
    unit: 'Gbps',
    min: 0,
    max: 1e9,
    help: 'The downlink traffic that the site requires.',
  },
  heightM: {
    label: 'Height',
    unit: 'm',
    min: -500,
    max: 20_000,
    step: 10,
    help: 'Height of the site above the sphere or the ellipsoid.',
  },
  rainRateMmH: {
    label: 'Rain rate',
    unit: 'mm/h',
    min: 0,
    max: 300,
    help: 'The rain rate that is exceeded for 0.01 % of an average year, as in ITU-R P.837.',
  },
  rainHeightKm: {
    label: 'Rain height',
    unit: 'km',
    min: 0,
    max: 10,
    step: 0.1,
    help: 'The mean top of the rain above sea level, as in ITU-R P.839.',
  },
  latDeg: { ...latitude, label: 'Latitude', help: 'North is positive.' },
  lonDeg: { ...longitude, label: 'Longitude', help: 'East is positive.' },
  southDeg: {
    ...latitude,
    label: 'South',
    help: 'Southern edge; south of the equator is negative.',
  },
  northDeg: { ...latitude, label: 'North', help: 'Northern edge of the region.' },
  westDeg: { ...longitude, label: 'West', help: 'Western edge; west of Greenwich is negative.' },
  eastDeg: {
    ...longitude,
    label: 'East',
    help: 'Eastern edge. If it is less than the western edge, the region crosses the antimeridian.',
  },
} as const satisfies Record<string, NumberField>;

export function withUnit(value: number, unit: string): string {
  return `${formatShort(value)}${unit === '°' || !unit ? '' : ' '}${unit}`;
}

export function describeRange({ min, max, unit }: NumberField): string {
  return `${formatShort(min)} to ${withUnit(max, unit)}`;
}

export function describeExpected(field: NumberField): string {
  return `a ${field.whole ? 'whole ' : ''}number from ${describeRange(field)}`;
}

export function accepts(field: NumberField, value: number): boolean {
  return value >= field.min && value <= field.max && (!field.whole || Number.isInteger(value));
}
