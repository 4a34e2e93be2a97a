import { clamp, directionOf, getOrAdd, toRad } from '../../../app/basics/maths';
import type { GroundPoint } from '../../../app/coverage/grid';
import type { Site } from '../../../app/coverage/serviceArea';
import type { Design } from '../../../app/shells/shells';
import { parallelAt, reachRad, sureReachRad, type Earth } from '../geography/ground';
import { hasObstacles, type BeamLimits } from '../orbit/beam';
import { emptyPositions, type EcefPositions, type Fleet } from '../orbit/fleet';
import { accessRule, linkBeam } from './rule';

const MOST_CELLS_ACROSS = 64;

/** Finds the sites that lie within an Earth-central angle of each satellite, without trying every pair. */
export class SiteIndex {
  private readonly across: number;
  /** For each site its direction from the Earth's centre, and the cosine of its reach. */
  private readonly cones: Float64Array;
  /** For each cell of the cube around the unit sphere, the sites whose reach may touch it. */
  private readonly starts: Int32Array;
  private readonly members: Int32Array;

  constructor(sites: GroundPoint[], earth: Earth, reachesRad: number[]) {
    const chords = reachesRad.map((rad) => 2 * Math.sin(Math.min(Math.PI, rad) / 2));
    const across = clamp(
      Math.floor(4 / chords.reduce((a, b) => Math.max(a, b), 0)),
      1,
      sites.length && MOST_CELLS_ACROSS,
    );
    const cellOf = (value: number): number =>
      clamp(Math.floor(((value + 1) * across) / 2), 0, across - 1);
    const middleOf = (cell: number): number => (2 * cell + 1) / across - 1;
    const halfDiagonal = Math.sqrt(3) / across;
    const lists = new Map<number, number[]>();
    this.across = across;
    this.cones = new Float64Array(4 * sites.length);
    sites.forEach(({ latDeg, lonDeg }, site) => {
      const [x, y, z] = directionOf(parallelAt(latDeg, earth).geocentricLatRad, toRad(lonDeg));
      const chord = chords[site];
      this.cones.set([x, y, z, 1 - chord ** 2 / 2 - 1e-12], 4 * site);
      for (let i = cellOf(x - chord); i <= cellOf(x + chord); i++) {
        for (let j = cellOf(y - chord); j <= cellOf(y + chord); j++) {
          for (let k = cellOf(z - chord); k <= cellOf(z + chord); k++) {
            if (Math.abs(Math.hypot(middleOf(i), middleOf(j), middleOf(k)) - 1) > halfDiagonal)
              continue;
            getOrAdd(lists, (i * across + j) * across + k, () => []).push(site);
          }
        }
      }
    });
    this.starts = new Int32Array(across ** 3 + 1);
    for (const [cell, list] of lists) this.starts[cell + 1] = list.length;
    for (let cell = 1, { starts } = this; cell < starts.length; cell++)
      starts[cell] += starts[cell - 1];
    this.members = new Int32Array(this.starts[across ** 3]);
    for (const [cell, list] of lists) this.members.set(list, this.starts[cell]);
  }

  /** Visits each near pair with the cosine of its angle, in the order of the satellites. One with no position has none. */
  forEachNear(
    { x, y, z }: EcefPositions,
    visit: (site: number, k: number, cosine: number) => void,
  ): void {
    const { across, cones, starts, members } = this;
    const half = (across / 2) * (1 - 1e-12);
    for (let k = 0; k < x.length; k++) {
      const scale = 1 / Math.sqrt(x[k] * x[k] + y[k] * y[k] + z[k] * z[k]);
      const a = x[k] * scale;
      const b = y[k] * scale;
      const c = z[k] * scale;
      const cell =
        ((((a + 1) * half) | 0) * across + (((b + 1) * half) | 0)) * across +
        (((c + 1) * half) | 0);
      for (let at = starts[cell]; at < starts[cell + 1]; at++) {
        const own = 4 * members[at];
        const cosine = a * cones[own] + b * cones[own + 1] + c * cones[own + 2];
        if (cosine >= cones[own + 3]) visit(members[at], k, cosine);
      }
    }
  }
}

type Visit = (site: number, k: number, sinElevation: number) => void;

export function hasOwnLimits(site: Omit<Site, 'name'>): boolean {
  const { gateway, minElevationDeg, gsoAvoidanceDeg, horizon, heightM } = site;
  return Boolean(gateway || minElevationDeg || gsoAvoidanceDeg || horizon || heightM);
}

/** The cosine of an Earth-central angle within which these satellites serve any site that has no limits of its own, daylight aside. It is over 1 if there is none. */
export function sureCosine({ x, y, z }: EcefPositions, beam: BeamLimits, earth: Earth): number {
  if (hasObstacles(beam)) return 2;
  let least2 = Infinity;
  for (let k = 0; k < x.length; k++) {
    const radius2 = x[k] * x[k] + y[k] * y[k] + z[k] * z[k];
    if (radius2 < least2) least2 = radius2;
  }
  const sureRad = sureReachRad(Math.sqrt(least2), beam, earth);
  return sureRad > 0 ? Math.cos(sureRad) : 2;
}

/** Calls `visit` for every satellite of a fleet that serves a site at a time, by the plain rule. Without `needsElevation`, one that is well inside the footprint skips the rule, and its elevation is NaN. */
export function serviceFinder(
  fleet: Fleet,
  sites: Omit<Site, 'name'>[],
  design: Design,
  needsElevation = true,
): (timeS: number, visit: Visit) => void {
  const { epoch, coverage } = design;
  const maySkip =
    !needsElevation && coverage.minSunElevationDeg === undefined && !sites.some(hasOwnLimits);
  const positions = emptyPositions(fleet.count);
  const { x, y, z } = positions;
  const rules = sites.map((site) => accessRule({ site, beam: fleet.beam, epoch, coverage }));
  const index = new SiteIndex(
    sites,
    coverage.earth,
    sites.map((site) =>
      reachRad(fleet.highestRadiusKm + 1, linkBeam(site, fleet.beam), coverage.earth),
    ),
  );
  return (timeS, visit) => {
    fleet.propagate(timeS, positions);
    const sure = maySkip ? sureCosine(positions, fleet.beam, coverage.earth) : 2;
    index.forEachNear(positions, (site, k, cosine) => {
      if (cosine > sure) return visit(site, k, NaN);
      const { spare, sinElevation } = rules[site](x[k], y[k], z[k], timeS);
      if (spare >= 0) visit(site, k, sinElevation);
    });
  };
}

/** The fold of each site at a time, by the plain rule. */
export function foldCounter(
  fleets: Fleet[],
  sites: Omit<Site, 'name'>[],
  design: Design,
): (timeS: number) => Int32Array {
  const finders = fleets.map((fleet) => serviceFinder(fleet, sites, design));
  return (timeS) => {
    const folds = new Int32Array(sites.length);
    for (const find of finders) find(timeS, (site) => folds[site]++);
    return folds;
  };
}
