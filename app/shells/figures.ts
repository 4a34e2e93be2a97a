/** What follows from one shell's fields. A figure that does not apply is absent. */
export interface Figures {
  satellites: number;
  inclinationDeg: number;
  altitudeKm: number;
  nodalPeriodS: number;
  nodalRateDegPerDay: number;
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
}

export interface Named {
  /** Place in the scenario, which also fixes the shell's colour. */
  index: number;
  name: string;
}
