import { modulo, toDeg, wrapLongitudeDeg } from '../../../app/basics/units';
import { toEpochText, type ElementSet } from '../../../app/shells/elementSet';
import type { DesignedShell } from '../../../app/shells/kinds';
import type { Entry } from '../../../app/shells/shells';
import { kozaiRevolutionsPerDay } from '../elements/kozai';
import { siderealRad } from '../elements/sgp4';
import { orbitFigures } from '../orbit/circularOrbit';
import type { Fleet } from '../orbit/fleet';
import { groundSpinRadS } from '../orbit/secularRates';
import { closestApproachKm } from './closestApproach';
import type { MeanElements, ShellModel } from './model';
import { altitudeKmOf, orbitOf, patternOf, placementOf } from './patterns';

export function patternFleet(
  { shell, index: shellIndex, name }: Entry,
  heldOnTrack: boolean,
): Fleet {
  const orbit = orbitOf(shell, heldOnTrack);
  const { radiusKm, inclinationRad } = orbit;
  const { nodeRad, phaseRad } = placementOf(shell);
  const [cosNodes, sinNodes] = [nodeRad.map(Math.cos), nodeRad.map(Math.sin)];
  const [cosPhases, sinPhases] = [phaseRad.map(Math.cos), phaseRad.map(Math.sin)];
  const count = shell.satellites;
  return {
    shellIndex,
    count,
    beam: orbit.beam,
    highestRadiusKm: radiusKm,
    isCircular: true,
    highestLatitudeRad: Math.min(inclinationRad, Math.PI - inclinationRad),
    nameOf: (k) => `${name} ${k + 1}`,
    place(timeS, { x, y, z }) {
      // Every satellite turns by the same two angles, so sums of angles replace its trigonometry.
      const cosAlong = radiusKm * Math.cos(orbit.alongRateRadS * timeS);
      const sinAlong = radiusKm * Math.sin(orbit.alongRateRadS * timeS);
      const cosSpin = Math.cos(groundSpinRadS(orbit) * timeS);
      const sinSpin = Math.sin(groundSpinRadS(orbit) * timeS);
      const cosInclination = Math.cos(inclinationRad);
      const sinInclination = Math.sin(inclinationRad);
      for (let k = 0; k < count; k++) {
        const towardNode = cosPhases[k] * cosAlong - sinPhases[k] * sinAlong;
        const acrossNode = sinPhases[k] * cosAlong + cosPhases[k] * sinAlong;
        const cosNode = cosNodes[k] * cosSpin + sinNodes[k] * sinSpin;
        const sinNode = sinNodes[k] * cosSpin - cosNodes[k] * sinSpin;
        const eastOfNode = acrossNode * cosInclination;
        x[k] = towardNode * cosNode - eastOfNode * sinNode;
        y[k] = towardNode * sinNode + eastOfNode * cosNode;
        z[k] = acrossNode * sinInclination;
      }
    },
  };
}

/** They have no drag. */
function elementSets({ shell, name }: Entry, epoch: string): ElementSet[] {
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

function meanElements({ shell, name }: Entry, epoch: string): MeanElements[] {
  const [{ radiusKm }, { nodeRad, phaseRad }] = [orbitOf(shell), placementOf(shell)];
  const turnedRad = siderealRad(Date.parse(epoch));
  return Array.from(nodeRad, (node, k) => ({
    name: `${name} ${k + 1}`,
    theory: 'J2 secular',
    epoch,
    semiMajorAxisKm: radiusKm,
    eccentricity: 0,
    inclinationDeg: shell.inclinationDeg,
    raanDeg: modulo(toDeg(node + turnedRad), 360),
    argPerigeeDeg: 0,
    meanAnomalyDeg: modulo(toDeg(phaseRad[k]), 360),
    nodeLongitudeDeg: wrapLongitudeDeg(toDeg(node)),
  }));
}

/** How any pattern flies. In long-run mode it is held on its track, if it has one. */
export const PATTERN_MODEL: ShellModel<DesignedShell> = {
  longRunRefusal: undefined,
  problems: (shell) => patternOf(shell).problems(shell),
  warnings: () => [],
  altitudeKm: altitudeKmOf,
  figures: (shell) => ({
    satellites: shell.satellites,
    inclinationDeg: shell.inclinationDeg,
    altitudeKm: altitudeKmOf(shell),
    ...orbitFigures(orbitOf(shell)),
    ...patternOf(shell).figures(shell),
    minSeparationKm: closestApproachKm(shell),
  }),
  stationKept: (shell) => patternOf(shell).stationKept(shell),
  fleets: (entry, { coverage }) => [patternFleet(entry, coverage.mode === 'long-run')],
  meanElements,
  elementSets,
};
