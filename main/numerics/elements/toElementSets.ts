import { toEpochText, type ElementSet } from '../../../app/scenario/elementSet';
import type { DesignedShell } from '../../../app/scenario/schema';
import { modulo, SECONDS_PER_DAY, toDeg, TWO_PI } from '../../../app/units';
import { orbitOf, placementOf } from '../constellation/designedShell';
import { satelliteOf, siderealRad } from './sgp4';

/**
 * SGP4's mean motion is Kozai's, which holds part of J2 already; ours, given as it is, would put a
 * satellite hundreds of kilometres out in a day. This finds the value at which SGP4's own secular
 * rate along the orbit equals ours.
 */
function kozaiRevolutionsPerDay(template: ElementSet, alongRateRadS: number): number {
  let revolutionsPerDay = (alongRateRadS * SECONDS_PER_DAY) / TWO_PI;
  for (let pass = 0; pass < 6; pass++) {
    const { mdot, argpdot } = satelliteOf({ ...template, revolutionsPerDay }).satrec;
    revolutionsPerDay *= (60 * alongRateRadS) / (mdot + argpdot);
  }
  return revolutionsPerDay;
}

/** A designed shell's satellites as SGP4 element sets with no drag, yet to be numbered. */
export function elementSetsOf(shell: DesignedShell, name: string, epoch: string): ElementSet[] {
  const epochMs = Date.parse(epoch);
  const template: ElementSet = {
    catalogueNumber: 0,
    epoch: toEpochText(epochMs),
    revolutionsPerDay: 1,
    eccentricity: 0,
    inclinationDeg: shell.inclinationDeg,
    nodeDeg: 0,
    perigeeDeg: 0,
    meanAnomalyDeg: 0,
    bstar: 0,
    meanMotionDot: 0,
    meanMotionDdot: 0,
    objectId: '',
    name,
  };
  const revolutionsPerDay = kozaiRevolutionsPerDay(template, orbitOf(shell).alongRateRadS);
  const { nodeRad, phaseRad } = placementOf(shell);
  return Array.from(nodeRad, (node, k) => ({
    ...template,
    name: `${name} ${k + 1}`,
    revolutionsPerDay,
    nodeDeg: modulo(toDeg(node + siderealRad(epochMs)), 360),
    meanAnomalyDeg: modulo(toDeg(phaseRad[k]), 360),
  }));
}
