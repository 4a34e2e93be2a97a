import { toDeg, toDegPerDay, toRad, TWO_PI } from '../../../app/basics/units';
import type { Beam } from '../../../app/shells/beam';
import type { Figures } from '../../../app/shells/figures';
import { beamLimits, edgeElevationRad, footprintAngleRad, type BeamLimits } from './beam';
import { WGS84_RADIUS_KM } from './constants';
import { secularRates, type SecularRates } from './secularRates';

/** What all the satellites of a chain or Walker shell share. */
export interface ShellOrbit extends SecularRates {
  radiusKm: number;
  inclinationRad: number;
  beam: BeamLimits;
}

/** Where each satellite is at the epoch. Node longitudes are Earth-fixed. */
export interface Placement {
  nodeRad: Float64Array;
  phaseRad: Float64Array;
}

/**
 * Half the least chord between two satellites of one circular orbit size and inclination, in radii:
 * √((1 + cos²i + sin²i·cos ΔΩ)/2)·|sin(Δu/2 + atan(tan(ΔΩ/2)·cos i))|, multiplied out so that it
 * holds at ΔΩ = 180° too.
 */
export function leastHalfChord(nodeRad: number, phaseRad: number, cosInclination: number): number {
  const halfChord = Math.abs(
    Math.sin(phaseRad / 2) * Math.cos(nodeRad / 2) +
      Math.cos(phaseRad / 2) * Math.sin(nodeRad / 2) * cosInclination,
  );
  // Satellites that meet exactly come out as rounding noise.
  return halfChord < 1e-13 ? 0 : halfChord;
}

export function circularOrbit(altitudeKm: number, inclinationDeg: number, beam: Beam): ShellOrbit {
  const [radiusKm, inclinationRad] = [WGS84_RADIUS_KM + altitudeKm, toRad(inclinationDeg)];
  return {
    radiusKm,
    inclinationRad,
    ...secularRates(radiusKm, inclinationRad),
    beam: beamLimits(beam),
  };
}

/** The angle of `numerator / count` turns. Whole turns are removed in integers, where that is exact. */
export function turnsRad(numerator: number, count: number): number {
  return (TWO_PI * (numerator % count)) / count;
}

export function orbitFigures({
  radiusKm,
  beam,
  nodeRateRadS,
  alongRateRadS,
}: ShellOrbit): Pick<
  Figures,
  'nodalPeriodS' | 'nodalRateDegPerDay' | 'minElevationDeg' | 'footprintAngleDeg'
> {
  return {
    nodalPeriodS: TWO_PI / alongRateRadS,
    nodalRateDegPerDay: toDegPerDay(nodeRateRadS),
    minElevationDeg: toDeg(edgeElevationRad(radiusKm, beam)),
    footprintAngleDeg: toDeg(footprintAngleRad(radiusKm, beam)),
  };
}
