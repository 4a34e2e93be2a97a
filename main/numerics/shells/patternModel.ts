import { eccentricAnomalyRad } from '../../../app/basics/kepler';
import { modulo, range, TWO_PI } from '../../../app/basics/maths';
import type { Figures } from '../../../app/shells/figures';
import type { DesignedShell, GivenPattern } from '../../../app/shells/kinds';
import type { Entry } from '../../../app/shells/shells';
import { filledOf, isPartlyFilled, slotsOf, withFilled } from '../../../app/shells/slots';
import type { Fleet, Propagator } from '../orbit/fleet';
import type { Cycle } from '../orbit/repeatOrbit';
import { groundSpinRadS } from '../orbit/secularRates';
import { apogeeRadiusKm, orbitFigures, type Placement, type ShellOrbit } from '../orbit/shellOrbit';
import { planesAmong, strandsIn } from '../orbit/strands';
import { meanTrajectory } from '../orbit/trajectory';
import { closestApproachKm } from './closestApproach';
import { designedElements, designedSets, type DesignedSatellite } from './meanElements';
import type { Part, ShellModel } from './model';
import { altitudeKmOf, orbitOf, patternOf, placementOf, resolved } from './patterns';
import { ANY_EPOCH, nodeFigures, perigeeWarnings } from './resolved';

function satelliteName({ shell, name }: Entry, k: number): string {
  return shell.filled ? `${name} slot ${shell.filled[k]}` : `${name} ${k + 1}`;
}

function circularPropagator(orbit: ShellOrbit, { lanRad, argLatRad }: Placement): Propagator {
  const { radiusKm, inclinationRad } = orbit;
  const [cosLans, sinLans] = [lanRad.map(Math.cos), lanRad.map(Math.sin)];
  const [cosArgLats, sinArgLats] = [argLatRad.map(Math.cos), argLatRad.map(Math.sin)];
  const count = lanRad.length;
  return (timeS, { x, y, z }) => {
    // Every satellite turns by the same two angles, so sums of angles replace its trigonometry.
    const cosAlong = radiusKm * Math.cos(orbit.argLatRateRadS * timeS);
    const sinAlong = radiusKm * Math.sin(orbit.argLatRateRadS * timeS);
    const cosSpin = Math.cos(groundSpinRadS(orbit) * timeS);
    const sinSpin = Math.sin(groundSpinRadS(orbit) * timeS);
    const cosInclination = Math.cos(inclinationRad);
    const sinInclination = Math.sin(inclinationRad);
    for (let k = 0; k < count; k++) {
      const towardNode = cosArgLats[k] * cosAlong - sinArgLats[k] * sinAlong;
      const acrossNode = sinArgLats[k] * cosAlong + cosArgLats[k] * sinAlong;
      const cosLan = cosLans[k] * cosSpin + sinLans[k] * sinSpin;
      const sinLan = sinLans[k] * cosSpin - cosLans[k] * sinSpin;
      const eastOfNode = acrossNode * cosInclination;
      x[k] = towardNode * cosLan - eastOfNode * sinLan;
      y[k] = towardNode * sinLan + eastOfNode * cosLan;
      z[k] = acrossNode * sinInclination;
    }
  };
}

function eccentricPropagator(orbit: ShellOrbit, { lanRad, argLatRad }: Placement): Propagator {
  const { radiusKm, eccentricity, inclinationRad } = orbit;
  const [cosLans, sinLans] = [lanRad.map(Math.cos), lanRad.map(Math.sin)];
  const [cosInclination, sinInclination] = [Math.cos(inclinationRad), Math.sin(inclinationRad)];
  const minorKm = radiusKm * Math.sqrt(1 - eccentricity ** 2);
  return (timeS, { x, y, z }) => {
    const perigeeRad = orbit.perigeeRad + orbit.perigeeRateRadS * timeS;
    const onRad = modulo(orbit.argLatRateRadS * timeS - perigeeRad, TWO_PI);
    const [cosPerigee, sinPerigee] = [Math.cos(perigeeRad), Math.sin(perigeeRad)];
    const [cosSpin, sinSpin] = [
      Math.cos(groundSpinRadS(orbit) * timeS),
      Math.sin(groundSpinRadS(orbit) * timeS),
    ];
    for (let k = 0; k < lanRad.length; k++) {
      const anomalyRad = eccentricAnomalyRad(argLatRad[k] + onRad, eccentricity);
      const towardPerigee = radiusKm * (Math.cos(anomalyRad) - eccentricity);
      const pastPerigee = minorKm * Math.sin(anomalyRad);
      const towardNode = towardPerigee * cosPerigee - pastPerigee * sinPerigee;
      const acrossNode = towardPerigee * sinPerigee + pastPerigee * cosPerigee;
      const cosLan = cosLans[k] * cosSpin + sinLans[k] * sinSpin;
      const sinLan = sinLans[k] * cosSpin - cosLans[k] * sinSpin;
      x[k] = towardNode * cosLan - acrossNode * cosInclination * sinLan;
      y[k] = towardNode * sinLan + acrossNode * cosInclination * cosLan;
      z[k] = acrossNode * sinInclination;
    }
  };
}

export function patternFleet(entry: Entry, epoch: string, heldOnTrack: boolean): Fleet {
  const [orbit, placement] = [orbitOf(entry.shell, heldOnTrack), placementOf(entry.shell)];
  const [{ inclinationRad, eccentricity }, { lanRad, argLatRad }] = [orbit, placement];
  const epochMs = Date.parse(epoch);
  return {
    shellIndex: entry.index,
    count: entry.shell.satellites,
    beam: orbit.beam,
    highestRadiusKm: apogeeRadiusKm(orbit),
    isCircular: !eccentricity,
    highestLatitudeRad: Math.min(inclinationRad, Math.PI - inclinationRad),
    propagate: (eccentricity ? eccentricPropagator : circularPropagator)(orbit, placement),
    trajectoryOf: (k) =>
      meanTrajectory(
        { name: satelliteName(entry, k), orbit, lanRad: lanRad[k], argLatRad: argLatRad[k] },
        epochMs,
      ),
  };
}

function satellitesOf(given: Entry<GivenPattern>, epoch: string): DesignedSatellite[] {
  const shell = resolved(given.shell, epoch);
  const [orbit, { lanRad, argLatRad }] = [orbitOf(shell), placementOf(shell)];
  return range(shell.satellites).map((k) => ({
    name: satelliteName({ ...given, shell }, k),
    orbit,
    inclinationDeg: shell.inclinationDeg,
    lanRad: lanRad[k],
    argLatRad: argLatRad[k],
  }));
}

function figures(given: GivenPattern, epoch: string): Figures {
  const shell = resolved(given, epoch);
  const orbit = orbitOf(shell);
  return {
    satellites: shell.satellites,
    inclinationDeg: shell.inclinationDeg,
    altitudeKm: altitudeKmOf(shell),
    ...orbitFigures(orbit),
    ...patternOf(shell).figures(shell, orbit),
    minSeparationKm: closestApproachKm(shell),
    ...nodeFigures(shell.nodeLongitudeDeg, epoch),
    ...(isPartlyFilled(shell) && {
      slots: shell.slots,
      planes: planesAmong(placementOf(shell).lanRad),
    }),
  };
}

function partOf(shell: DesignedShell): Part {
  const { own, whole, ...part } = patternOf(shell).part(shell, orbitOf(shell));
  const isOwn = ({ revolutions, days }: Cycle): boolean =>
    revolutions === own.revolutions && days === own.days;
  return {
    ...part,
    strands: (cycle) =>
      isOwn(cycle) && !isPartlyFilled(shell) ? whole() : strandsIn(placementOf(shell), cycle),
  };
}

/** How any pattern is propagated. In steady-state mode it is held on its track, if it has one. */
export const PATTERN_MODEL: ShellModel<GivenPattern> = {
  problems: (shell) => patternOf(shell).problems(shell),
  warnings: ({ shell, name }) => perigeeWarnings(orbitOf(resolved(shell, ANY_EPOCH)), name),
  altitudeKm: altitudeKmOf,
  figures,
  stationKept: (shell) => patternOf(shell).stationKept(shell),
  fleets: (entry, { coverage, epoch }) => [
    patternFleet(
      { ...entry, shell: resolved(entry.shell, epoch) },
      epoch,
      coverage.mode === 'long-run',
    ),
  ],
  parts: (shell, epoch) => [partOf(resolved(shell, epoch))],
  designed: satellitesOf,
  without: (shell, lost) =>
    withFilled(
      shell,
      slotsOf(shell),
      filledOf(shell).filter((_, k) => !lost.has(k)),
    ),
  meanElements: (entry, epoch) => designedElements(satellitesOf(entry, epoch), epoch),
  elementSets: (entry, epoch) => designedSets(satellitesOf(entry, epoch), epoch),
};
