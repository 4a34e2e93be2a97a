import { TWO_PI } from '../../../app/basics/maths';
import type { Chain } from '../../../app/shells/chain';
import { isPartlyFilled, slotsOf } from '../../../app/shells/slots';
import { footprintAngleRad } from '../orbit/beam';
import { groundSpinRadS } from '../orbit/secularRates';
import type { ShellOrbit } from '../orbit/shellOrbit';

/** The strip along a chain's track that is served without a break. */
export interface ChainBand {
  /** Δω. */
  phaseSpacingRad: number;
  /** γ, between neighbouring northward crossings of the equator. */
  trackSpacingRad: number;
  /** d_r; absent when neighbouring footprints do not meet, or are not equal and evenly spaced. */
  halfWidthRad?: number;
  /** The share of γ that northward crossings always serve, by the track's true heading. */
  equatorShare?: number;
  /** The paper's r_ratio, 2·d_r / (γ·cos i). */
  paperEquatorShare?: number;
}

/** Half-width of the strip inside a row of circles (the paper's (24)). */
function stripHalfWidthRad(footprintRad: number, spacingRad: number): number | undefined {
  if (spacingRad / 2 > footprintRad) return undefined;
  return Math.acos(Math.cos(footprintRad) / Math.cos(spacingRad / 2));
}

/** `spread` is the sine or cosine by which a strip widens along the equator. */
function shareOfSpacing(
  halfWidthRad: number | undefined,
  trackSpacingRad: number,
  spread: number,
): number | undefined {
  if (halfWidthRad === undefined || Math.abs(spread) < 1e-9) return undefined;
  return (2 * halfWidthRad) / (trackSpacingRad * Math.abs(spread));
}

export function chainBand(chain: Chain, orbit: ShellOrbit): ChainBand {
  const { inclinationRad, argLatRateRadS } = orbit;
  const footprintRad = footprintAngleRad(orbit.radiusKm, orbit.beam);
  const phaseSpacingRad = (TWO_PI * chain.revolutions) / slotsOf(chain);
  const trackSpacingRad = TWO_PI / chain.revolutions;
  if (orbit.eccentricity || isPartlyFilled(chain)) return { phaseSpacingRad, trackSpacingRad };
  const halfWidthRad = stripHalfWidthRad(footprintRad, phaseSpacingRad);

  const eastward = argLatRateRadS * Math.cos(inclinationRad) - groundSpinRadS(orbit);
  const northward = argLatRateRadS * Math.sin(inclinationRad);
  const groundSpacingRad = (phaseSpacingRad * Math.hypot(eastward, northward)) / argLatRateRadS;
  const groundHalfWidthRad = stripHalfWidthRad(footprintRad, groundSpacingRad);
  const crossesEquator = Math.sin(inclinationRad) > 1e-9;
  const sinHeading = crossesEquator ? Math.sin(Math.atan2(northward, eastward)) : 0;
  return {
    phaseSpacingRad,
    trackSpacingRad,
    halfWidthRad,
    equatorShare: shareOfSpacing(groundHalfWidthRad, trackSpacingRad, sinHeading),
    paperEquatorShare: shareOfSpacing(halfWidthRad, trackSpacingRad, Math.cos(inclinationRad)),
  };
}
