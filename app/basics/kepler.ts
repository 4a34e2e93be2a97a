/** Solves Kepler's equation, M = E − e·sin E. Whole turns are kept, so E rises steadily with M. */
export function eccentricAnomalyRad(meanRad: number, eccentricity: number): number {
  // From Danby's starting value, Halley's method converges for every ellipse.
  let anomalyRad = meanRad + 0.85 * eccentricity * Math.sign(Math.sin(meanRad));
  for (let pass = 0; pass < 30; pass++) {
    const eSin = eccentricity * Math.sin(anomalyRad);
    const slope = 1 - eccentricity * Math.cos(anomalyRad);
    const miss = anomalyRad - eSin - meanRad;
    const stepRad = miss / (slope - (0.5 * miss * eSin) / slope);
    anomalyRad -= stepRad;
    // The error that is left is about the cube of the step.
    if (Math.abs(stepRad) < 1e-6) break;
  }
  return anomalyRad;
}
