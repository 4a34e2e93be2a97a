import { getOrAdd, modulo, toDeg, wrapLongitudeDeg } from '../../../app/basics/maths';
import { toEpochText, type ElementSet } from '../../../app/shells/elementSet';
import { kozaiRevolutionsPerDay } from '../elements/sgp4';
import { siderealRad } from '../orbit/frames';
import type { ShellOrbit } from '../orbit/shellOrbit';
import type { MeanSatellite } from '../orbit/trajectory';

/** One satellite's mean elements in its own theory. The keys are the columns of the export. */
export interface MeanElements extends Record<(typeof ORBIT_COLUMNS)[number], number> {
  name: string;
  theory: string;
  epoch: string;
  nodeLongitudeDeg: number;
}

export interface DesignedSatellite extends MeanSatellite {
  /** As it was given, which radians would round. */
  inclinationDeg: number;
}

export function designedElements(satellites: DesignedSatellite[], epoch: string): MeanElements[] {
  const turnedRad = siderealRad(Date.parse(epoch));
  return satellites.map(({ name, orbit, inclinationDeg, lanRad, argLatRad }) => ({
    name,
    theory: 'J2 secular',
    epoch,
    semiMajorAxisKm: orbit.radiusKm,
    eccentricity: orbit.eccentricity,
    inclinationDeg,
    raanDeg: modulo(toDeg(lanRad + turnedRad), 360),
    argPerigeeDeg: modulo(toDeg(orbit.perigeeRad), 360),
    meanAnomalyDeg: modulo(toDeg(argLatRad - orbit.perigeeRad), 360),
    nodeLongitudeDeg: wrapLongitudeDeg(toDeg(lanRad)),
  }));
}

/** For SGP4. They have no drag. */
export function designedSets(satellites: DesignedSatellite[], epoch: string): ElementSet[] {
  const epochText = toEpochText(Date.parse(epoch));
  const meanMotions = new Map<ShellOrbit, number>();
  return designedElements(satellites, epoch).map((elements, k) => {
    const set: ElementSet = {
      catalogueNumber: 0,
      epoch: epochText,
      revolutionsPerDay: 1,
      eccentricity: elements.eccentricity,
      inclinationDeg: elements.inclinationDeg,
      nodeDeg: elements.raanDeg,
      perigeeDeg: elements.argPerigeeDeg,
      meanAnomalyDeg: elements.meanAnomalyDeg,
      bstar: 0,
      meanMotionDot: 0,
      meanMotionDdot: 0,
      objectId: '',
      name: elements.name,
    };
    const { orbit } = satellites[k];
    const solve = (): number => kozaiRevolutionsPerDay(set, orbit.argLatRateRadS);
    return { ...set, revolutionsPerDay: getOrAdd(meanMotions, orbit, solve) };
  });
}

/** The columns that fix an orbit, in the order of the export. */
export const ORBIT_COLUMNS = [
  'semiMajorAxisKm',
  'eccentricity',
  'inclinationDeg',
  'raanDeg',
  'argPerigeeDeg',
  'meanAnomalyDeg',
] as const;
