import { formatShort } from '../basics/format';

/** What follows from one shell's fields. A figure that does not apply is absent. */
export interface Figures {
  satellites: number;
  inclinationDeg: number;
  altitudeKm: number;
  nodalPeriodS: number;
  nodalRateDegPerDay: number;
  /** These two are at the apogee of an eccentric orbit. */
  minElevationDeg: number;
  footprintAngleDeg: number;
  planes?: number;
  revolutions?: number;
  days?: number;
  repeatAltitudeKm?: number;
  trackDriftDegPerDay?: number;
  handOverS?: number;
  phaseSpacingDeg?: number;
  nodeSpacingDeg?: number;
  trackSpacingDeg?: number;
  bandHalfWidthDeg?: number;
  equatorSharePct?: number;
  paperEquatorSharePct?: number;
  minSeparationKm?: number;
  eccentricity?: number;
  /** The lowest and highest altitudes, where they differ. */
  perigeeKm?: number;
  apogeeKm?: number;
  perigeeRateDegPerDay?: number;
  perigeeFootprintDeg?: number;
  nodeLongitudeDeg?: number;
  raanDeg?: number;
  nodeLocalTimeH?: number;
  /** Present if some are empty. */
  slots?: number;
}

export interface Named {
  /** Place in the scenario, which also fixes the shell's colour. */
  index: number;
  name: string;
}

/** A perigee that turns more slowly than this stands still, as far as station keeping goes. */
const STILL_DEG_PER_DAY = 1 / 365.25;

export function perigeeStandsStill(rateDegPerDay: number): boolean {
  return Math.abs(rateDegPerDay) < STILL_DEG_PER_DAY;
}

export function describePerigee(rateDegPerDay: number): string {
  if (perigeeStandsStill(rateDegPerDay)) return 'is fixed';
  const size = Math.abs(rateDegPerDay);
  const rate =
    size < 0.5 ? `${formatShort(365.25 * size, 1)}° a year` : `${formatShort(size, 2)}° a day`;
  return `rotates ${rateDegPerDay < 0 ? 'back ' : ''}${rate}`;
}

/** The least height between two shells at equal latitude, on their osculating orbits. It is 0 where they cross. */
export interface RadialGap {
  lower: string;
  upper: string;
  gapKm: number;
  latDeg: number;
  /** Between their mean altitudes; negative where J2 puts the two in the other order. */
  meanGapKm: number;
}

export const USUAL_APPROACH_KM = 10;
export const USUAL_GAP_KM = 5;
