import { sgp4 } from 'satellite.js';
import { TWO_PI } from '../../../app/basics/units';
import type { ElementSet } from '../../../app/shells/elementSet';
import type { Shell } from '../../../app/shells/kinds';
import { activeEntries, type Entry, type Design } from '../../../app/shells/shells';
import { propagatedTo, meanRadiusKm, satelliteOf } from '../elements/sgp4';
import { WGS84_MU_KM3_S2 } from '../orbit/constants';
import { siderealRad } from '../orbit/sidereal';
import { modelOf } from '../shells/models';
import { heldOrbitsOf, shapeKeyOf } from './heldOrbits';
import { stateOn } from './osculatingOrbit';
import { propagatedFor, ZONAL_MODEL, type TemeState } from './zonal';

/** One satellite as another tool should propagate it. */
export interface Trajectory {
  name: string;
  /** Its international designator, if it has one. */
  objectId?: string;
  forceModel: string;
  /** How long a revolution would take at its pace at perigee. */
  shortestPeriodS: number;
  /** In TEME, at rising times after the epoch. They end where SGP4 fails. */
  statesAt(timesS: number[]): TemeState[];
}

function shortestPeriodS(axisKm: number, eccentricity: number): number {
  return (
    TWO_PI * Math.sqrt((axisKm * (1 - eccentricity)) ** 3 / WGS84_MU_KM3_S2 / (1 + eccentricity))
  );
}

function bySgp4(set: ElementSet, epochMs: number): Trajectory {
  return {
    name: set.name,
    objectId: set.objectId,
    forceModel: `SGP4, from the element set of ${set.epoch}Z`,
    shortestPeriodS: shortestPeriodS(meanRadiusKm(set), set.eccentricity),
    statesAt(timesS) {
      const [satellite, states] = [satelliteOf(set), [] as TemeState[]];
      for (const atMs of timesS.map((timeS) => epochMs + 1000 * timeS)) {
        if (!propagatedTo(satellite, atMs)) break;
        const { position, velocity } = sgp4(satellite.satrec, (atMs - satellite.epochMs) / 60_000)!;
        states.push(Float64Array.from([position, velocity].flatMap(({ x, y, z }) => [x, y, z])));
      }
      return states;
    },
  };
}

function ofShell(entry: Entry<Shell>, epoch: string): Trajectory[] {
  const [model, epochMs] = [modelOf(entry.shell), Date.parse(epoch)];
  if (!model.designed) return model.elementSets(entry, epoch).map((set) => bySgp4(set, epochMs));
  const held = new Map(heldOrbitsOf(entry.shell).map((own) => [shapeKeyOf(own.orbit), own]));
  const turnedRad = siderealRad(epochMs);
  return model.designed(entry, epoch).map(({ name, orbit, lanRad, argLatRad }) => ({
    name,
    forceModel: ZONAL_MODEL,
    shortestPeriodS: shortestPeriodS(orbit.radiusKm, orbit.eccentricity),
    statesAt(timesS) {
      let state = stateOn(held.get(shapeKeyOf(orbit))!, lanRad + turnedRad, argLatRad);
      return timesS.map(
        (timeS, at) => (state = propagatedFor(state, timeS - (timesS[at - 1] ?? 0))),
      );
    },
  }));
}

export function trajectoriesOf({ shells, epoch }: Pick<Design, 'shells' | 'epoch'>): Trajectory[] {
  return activeEntries(shells).flatMap((entry) => ofShell(entry, epoch));
}
