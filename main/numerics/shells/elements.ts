import { WGS84_RADIUS_KM } from '../../../app/basics/earth';
import { groupedBy, median, toDeg, wrapLongitudeDeg } from '../../../app/basics/maths';
import { problemAt } from '../../../app/messages/message';
import type { Elements } from '../../../app/shells/elements';
import { epochMsOf, fromRecord, type ElementSet } from '../../../app/shells/elementSet';
import type { Figures } from '../../../app/shells/figures';
import type { Design, Entry } from '../../../app/shells/shells';
import {
  exactPropagator,
  interpolatingPropagator,
  isSmooth,
  NODE_SPACING_S,
} from '../elements/ephemeris';
import { meanAltitudeKm, meanRadiusKm, satellitesOf, sgp4Trajectory } from '../elements/sgp4';
import { beamLimits } from '../orbit/beam';
import { layerOf, type Fleet } from '../orbit/fleet';
import { siderealRad } from '../orbit/frames';
import { orbitFigures, shellOrbit } from '../orbit/shellOrbit';
import type { MeanElements } from './meanElements';
import type { ShellModel } from './model';

/** With a short `stepS`, smooth orbits are interpolated. */
function fleets(
  { shell, index: shellIndex }: Entry<Elements>,
  { epoch }: Design,
  stepS = Infinity,
): Fleet[] {
  const layers = groupedBy(
    satellitesOf(shell.records).map((satellite, member) => ({ satellite, member })),
    ({ satellite }) => `${layerOf(satellite.highestRadiusKm)} ${isSmooth(satellite)}`,
  );
  return layers
    .map((layer) => layer.map(({ satellite }) => satellite))
    .map((satellites, at) => ({
      shellIndex,
      members: layers[at].map(({ member }) => member),
      count: satellites.length,
      beam: beamLimits(shell.beam),
      highestRadiusKm: satellites.reduce(
        (highest, { highestRadiusKm }) => Math.max(highest, highestRadiusKm),
        WGS84_RADIUS_KM + 1,
      ),
      isCircular: false,
      highestLatitudeRad: Math.PI / 2,
      trajectoryOf: (k) => sgp4Trajectory(satellites[k], Date.parse(epoch)),
      propagate: (stepS < NODE_SPACING_S && isSmooth(satellites[0])
        ? interpolatingPropagator
        : exactPropagator)(satellites, Date.parse(epoch)),
    }));
}

function isFeasible(record: string): boolean {
  const [, epoch, revolutionsPerDay, eccentricity] = record.split(',', 4);
  const isOrbit =
    Number(revolutionsPerDay) > 0.01 &&
    Number(revolutionsPerDay) < 18 &&
    Number(eccentricity) >= 0 &&
    Number(eccentricity) < 1;
  return isOrbit && !Number.isNaN(epochMsOf({ epoch }));
}

/** The shell's median orbit stands for it in tables. */
function figures({ records, beam }: Elements): Figures {
  const sets = records.map(fromRecord);
  const altitudeKm = Math.max(1, median(sets.map(meanAltitudeKm)));
  const inclinationDeg = median(sets.map((set) => set.inclinationDeg));
  return {
    satellites: records.length,
    inclinationDeg,
    altitudeKm,
    ...orbitFigures(shellOrbit({ altitudeKm, inclinationDeg }, beam)),
  };
}

function meanElementsOf(set: ElementSet): MeanElements {
  return {
    name: set.name,
    theory: 'SGP4',
    epoch: `${set.epoch}Z`,
    semiMajorAxisKm: meanRadiusKm(set),
    eccentricity: set.eccentricity,
    inclinationDeg: set.inclinationDeg,
    raanDeg: set.nodeDeg,
    argPerigeeDeg: set.perigeeDeg,
    meanAnomalyDeg: set.meanAnomalyDeg,
    nodeLongitudeDeg: wrapLongitudeDeg(set.nodeDeg - toDeg(siderealRad(epochMsOf(set)))),
  };
}

export const ELEMENTS_MODEL: ShellModel<Elements> = {
  problems({ records }) {
    const at = records.findIndex((record) => !isFeasible(record));
    return at < 0 ? [] : problemAt(['records', at], 'not-an-earth-orbit');
  },
  warnings: () => [],
  altitudeKm: (shell) => figures(shell).altitudeKm,
  figures,
  stationKept: (shell) => shell,
  fleets,
  without: (shell, lost) => ({ ...shell, records: shell.records.filter((_, k) => !lost.has(k)) }),
  meanElements: ({ shell }) => shell.records.map(fromRecord).map(meanElementsOf),
  elementSets: ({ shell }) => shell.records.map(fromRecord),
};
