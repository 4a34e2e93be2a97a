import { WGS84_RADIUS_KM } from '../basics/earth';
import { FIELDS } from '../basics/fields';
import { clamp, toDeg, toRad } from '../basics/maths';
import type { Conversion } from './form';

/** The ways to type a beam's width. A scenario keeps the nadir angle, as a sensor does at any altitude. */
export const BEAM_WIDTHS = { nadir: 'Nadir angle', view: 'Field of view', swath: 'Swath' };
export type BeamWidth = keyof typeof BEAM_WIDTHS;

const NADIR = FIELDS.nadirAngleDeg;
const rounded = (value: number, digits: number): number => Number(value.toPrecision(digits));

/** Along the ground of a sphere, from edge to edge. A beam that passes the limb ends there. */
export function swathKm(nadirAngleDeg: number, altitudeKm: number): number {
  const ratio = 1 + altitudeKm / WGS84_RADIUS_KM;
  const nadirRad = Math.min(toRad(nadirAngleDeg), Math.asin(1 / ratio));
  return 2 * WGS84_RADIUS_KM * (Math.asin(Math.min(1, ratio * Math.sin(nadirRad))) - nadirRad);
}

export function nadirAngleDegFor(widthKm: number, altitudeKm: number): number {
  const halfRad = widthKm / 2 / WGS84_RADIUS_KM;
  return toDeg(Math.atan2(Math.sin(halfRad), 1 + altitudeKm / WGS84_RADIUS_KM - Math.cos(halfRad)));
}

export function beamConversion(width: BeamWidth, altitudeKm: number): Conversion {
  if (width === 'nadir')
    return { field: NADIR, shown: (deg) => rounded(deg, 7), stored: (deg) => deg };
  if (width === 'view')
    return {
      field: {
        ...NADIR,
        label: 'Field of view',
        min: 2 * NADIR.min,
        max: 2 * NADIR.max,
        help: 'The whole angle of the beam, from edge to edge: twice the nadir angle.',
      },
      shown: (deg) => rounded(2 * deg, 7),
      stored: (deg) => deg / 2,
    };
  return {
    field: {
      label: 'Swath width',
      unit: 'km',
      min: Math.ceil(10 * swathKm(NADIR.min, altitudeKm)) / 10,
      max: Math.floor(swathKm(NADIR.max, altitudeKm)),
      step: 10,
      help: 'The width of the ground that the beam covers at the shell’s mean altitude. The beam keeps its angle if the altitude changes.',
    },
    shown: (deg) => rounded(swathKm(deg, altitudeKm), 5),
    stored: (km) => clamp(rounded(nadirAngleDegFor(km, altitudeKm), 10), NADIR.min, NADIR.max),
  };
}
