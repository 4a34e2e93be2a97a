import { SECONDS_PER_DAY, TWO_PI } from '../../../app/basics/units';
import type { ElementSet } from '../../../app/shells/elementSet';
import { satelliteOf } from './sgp4';

/**
 * SGP4's mean motion is Kozai's, which holds part of J2 already; ours, given as it is, would put a
 * satellite hundreds of kilometres out in a day. This finds the value at which SGP4's own secular
 * rate along the orbit equals ours.
 */
export function kozaiRevolutionsPerDay(template: ElementSet, argLatRateRadS: number): number {
  let revolutionsPerDay = (argLatRateRadS * SECONDS_PER_DAY) / TWO_PI;
  for (let pass = 0; pass < 6; pass++) {
    const { mdot, argpdot } = satelliteOf({ ...template, revolutionsPerDay }).satrec;
    revolutionsPerDay *= (60 * argLatRateRadS) / (mdot + argpdot);
  }
  return revolutionsPerDay;
}
