import { range } from '../../../app/basics/integers';
import { toRad } from '../../../app/basics/units';
import { flyingDesigns, satelliteCount } from '../../../app/shells/shells';
import { longRunOf, type Group } from '../coverage/long-run/groups';
import type { Earth } from '../geography/ground';
import type { Box } from '../geography/polygons';
import type { ShellOrbit } from '../orbit/circularOrbit';
import { WGS84_FLATTENING, WGS84_RADIUS_KM } from '../orbit/constants';
import { emptyPositions } from '../orbit/fleet';
import { shiftProduct, type Shift } from '../orbit/shifts';
import { patternFleet } from '../shells/patternModel';
import { orbitOf, placementOf } from '../shells/patterns';
import { circleDriftRad, servingCircles, WIDEST_OFFSET_RAD, type Circle } from './circles';

/** A small part of a group's states, with the satellites that can be among the nearest in it. */
interface Cell {
  nodeRad: number;
  phaseRad: number;
  satellites: number[];
}

/**
 * What is known of one group over a box of places. A satellite's slack is how far inside its footprint
 * a place is. For each fold k, the group offers the least, over its states, of the k-th largest slack.
 */
export interface Bounds {
  /** The states that may still decide the margin. Each reaches these two shifts to either side. */
  cells: Cell[];
  halves: [Shift, Shift];
  /** For each fold that still matters, an offer that some state makes at the box's middle. */
  offersKm: number[];
  /** Elsewhere in the box that state offers at most this much more. */
  riseKm: number;
  /** For each fold, no state that is not settled offers less anywhere in the box. */
  lowsKm: number[];
}

/** A box of places as the satellites are measured against it. */
interface View {
  circles: Circle[][];
  lonRad: number;
  riseKm: number;
  /** The slack of a satellite that is a quarter of the way round the Earth. */
  hemisphereKm: number;
}

const MOST_OPPOSITE_PAIRS = 100;
const MANY_CELLS = 200;
/** Setting up a box costs about as much as looking at this many cells. */
const CELLS_PER_BOX = 8;
const POLAR_RADIUS_KM = WGS84_RADIUS_KM * (1 - WGS84_FLATTENING);

export function widestCosine({ south, north }: Box): number {
  return Math.cos(toRad(Math.max(0, south, -north)));
}

export class GroupBounds {
  readonly standsStill: boolean;
  private readonly orbits: ShellOrbit[];
  private readonly cosInclination: number;
  private readonly sinInclination: number;
  /** For each satellite: its shell, then the cosine and sine of its node, and of its phase. */
  private readonly table: Float64Array;
  /** Satellites in opposite pairs give any place one of each within 90°. Splitting cells could never quite show that. */
  private readonly oppositePairs: number;
  private slacksKm = new Float64Array(1024);
  /** Cells looked at: a measure of work that does not depend on the machine. */
  work = 0;

  constructor(
    private readonly group: Group,
    private readonly earth: Earth,
    private readonly fold: number,
    private readonly onWork: () => void,
  ) {
    this.standsStill = longRunOf(group[0]).standsStill;
    this.orbits = group.map((shell) => orbitOf(shell));
    this.cosInclination = Math.cos(this.orbits[0].inclinationRad);
    this.sinInclination = Math.sin(this.orbits[0].inclinationRad);
    this.table = new Float64Array(5 * satelliteCount({ shells: group }));
    let at = 0;
    group
      .map(placementOf)
      .forEach(({ nodeRad, phaseRad }, member) =>
        nodeRad.forEach((node, k) =>
          this.table.set(
            [member, Math.cos(node), Math.sin(node), Math.cos(phaseRad[k]), Math.sin(phaseRad[k])],
            5 * at++,
          ),
        ),
      );
    this.oppositePairs =
      at <= 2 * Math.min(fold, MOST_OPPOSITE_PAIRS) && isOwnOpposite(group) ? at / 2 : 0;
  }

  whole(nearPole = false): Bounds {
    const satellites = range(this.table.length / 5);
    const [first, second] = longRunOf(this.group[0]).states(this.group, nearPole);
    return {
      cells: [{ nodeRad: 0, phaseRad: 0, satellites }],
      halves: [halved(first), halved(second)],
      offersKm: satellites.slice(0, this.fold).map(() => Infinity),
      riseKm: 0,
      lowsKm: [],
    };
  }

  /** The bounds in a smaller box, with cells no larger than it. A state that offers `settledKm` is dropped. */
  within(outer: Bounds, box: Box, settledKm: number): Bounds {
    if (!outer.cells.length || !outer.offersKm.length) {
      const offersKm = outer.offersKm.map(() => Infinity);
      return { cells: [], halves: outer.halves, offersKm, riseKm: 0, lowsKm: offersKm };
    }
    const cosLat = widestCosine(box);
    const wideDeg = this.standsStill ? cosLat * (box.east - box.west) : 0;
    const boxRad = toRad(Math.hypot(box.north - box.south, wideDeg)) / 2;
    const driftRad = Math.max(
      ...this.orbits.map((orbit) => circleDriftRad(orbit, box.south, box.north, this.earth)),
    );
    const riseKm = WGS84_RADIUS_KM * (boxRad + driftRad);
    const circles = this.orbits.map((orbit) =>
      servingCircles(orbit, (box.south + box.north) / 2, this.earth),
    );
    const lonRad = this.standsStill ? toRad(box.west + box.east) / 2 : 0;
    let hemisphereRad = Infinity;
    for (const own of circles) {
      for (const { radiusRad } of own)
        hemisphereRad = Math.min(
          hemisphereRad,
          radiusRad - (own.length - 1) * WIDEST_OFFSET_RAD - Math.PI / 2,
        );
    }
    const view = {
      circles,
      lonRad,
      riseKm,
      hemisphereKm: WGS84_RADIUS_KM * (hemisphereRad - driftRad),
    };
    let bounds = outer.cells.length > MANY_CELLS ? this.recut(outer, cosLat, boxRad) : outer;
    this.spend(CELLS_PER_BOX);
    do {
      let { cells, halves } = bounds;
      if (this.reachRad(halves, cosLat) > boxRad) ({ cells, halves } = this.split(bounds, cosLat));
      const fallKm = riseKm + WGS84_RADIUS_KM * this.reachRad(halves, cosLat);
      bounds = this.sifted({ ...outer, cells, halves }, view, fallKm, settledKm);
    } while (bounds.cells.length && this.reachRad(bounds.halves, cosLat) > boxRad);
    return bounds;
  }

  private spend(cells: number): void {
    if (this.work % 4096 < cells) this.onWork();
    this.work += cells;
  }

  /** Near a pole, a fresh start with cells that are long in node may need far fewer of them. */
  private recut(bounds: Bounds, cosLat: number, boxRad: number): Bounds {
    const halves = longRunOf(this.group[0]).states(this.group, true).map(halved);
    const [across, along] = halves.map((half) =>
      Math.max(1, (2 * this.reachRad([half, [0, 0]], cosLat)) / boxRad),
    );
    return 2 * across * along < bounds.cells.length ? this.whole(true) : bounds;
  }

  /** The most that a satellite moves against a place between a cell's middle and its corners. */
  private reachRad([a, b]: [Shift, Shift], cosLat: number): number {
    const [one, other]: Shift[] = [
      [a[0] + b[0], a[1] + b[1]],
      [a[0] - b[0], a[1] - b[1]],
    ];
    const turn2 = Math.max(
      shiftProduct(one, one, this.cosInclination),
      shiftProduct(other, other, this.cosInclination),
    );
    // Turning the node is also turning the place the other way, which moves it little near a pole.
    const apart = Math.max(
      cosLat * Math.abs(one[0]) + Math.abs(one[1]),
      cosLat * Math.abs(other[0]) + Math.abs(other[1]),
    );

    return Math.min(
      Math.sqrt(Math.max(0, turn2)),
      apart + (this.earth === 'sphere' ? 0 : WIDEST_OFFSET_RAD * (Math.abs(a[0]) + Math.abs(b[0]))),
    );
  }

  private split(
    { cells, halves: [a, b] }: Bounds,
    cosLat: number,
  ): Pick<Bounds, 'cells' | 'halves'> {
    const [long, short] =
      this.reachRad([a, [0, 0]], cosLat) >= this.reachRad([b, [0, 0]], cosLat) ? [a, b] : [b, a];
    const [node, phase] = halved(long);
    const parts: Cell[] = [];
    for (const { nodeRad, phaseRad, satellites } of cells) {
      parts.push(
        { nodeRad: nodeRad - node, phaseRad: phaseRad - phase, satellites },
        { nodeRad: nodeRad + node, phaseRad: phaseRad + phase, satellites },
      );
    }
    return { cells: parts, halves: [[node, phase], short] };
  }

  /** Looks at each cell's middle, and keeps the cells and satellites that may still matter. */
  private sifted(bounds: Bounds, view: View, fallKm: number, settledKm: number): Bounds {
    const { cells, halves } = bounds;
    const { circles, lonRad, riseKm, hemisphereKm } = view;
    const folds = bounds.offersKm.length;
    const offersKm = bounds.offersKm.map(() => Infinity);
    const ranked: number[] = [];
    const open: Cell[] = [];
    for (const cell of cells) {
      this.spend(1 + (cell.satellites.length >> 8));
      const slacksKm = this.slacksIn(cell, circles, lonRad);
      const first = ranked.length;
      for (let fold = 0; fold < folds; fold++) ranked.push(-Infinity);
      for (let k = 0; k < cell.satellites.length; k++) {
        let at = first + folds - 1;
        if (slacksKm[k] <= ranked[at]) continue;
        for (; at > first && ranked[at - 1] < slacksKm[k]; at--) ranked[at] = ranked[at - 1];
        ranked[at] = slacksKm[k];
      }
      for (let fold = 0; fold < folds; fold++)
        offersKm[fold] = Math.min(offersKm[fold], ranked[first + fold]);
      const lastKm = ranked[first + folds - 1];
      if (lastKm - fallKm >= settledKm) {
        ranked.length = first;
        continue;
      }
      const satellites: number[] = [];
      for (let k = 0; k < cell.satellites.length; k++)
        if (slacksKm[k] >= lastKm - 2 * fallKm) satellites.push(cell.satellites[k]);
      open.push({ nodeRad: cell.nodeRad, phaseRad: cell.phaseRad, satellites });
    }
    const lowOf = (km: number, fold: number): number =>
      Math.max(km - fallKm, fold < this.oppositePairs ? hemisphereKm : -Infinity);
    const mayBeLeast = (_: Cell, at: number): boolean =>
      offersKm.some(
        (offerKm, fold) =>
          lowOf(ranked[at * folds + fold], fold) < Math.min(settledKm, offerKm + riseKm),
      );
    return {
      cells: open.filter(mayBeLeast),
      halves,
      offersKm,
      riseKm,
      lowsKm: offersKm.map(lowOf),
    };
  }

  private slacksIn(
    { nodeRad, phaseRad, satellites }: Cell,
    circles: Circle[][],
    lonRad: number,
  ): Float64Array {
    if (satellites.length > this.slacksKm.length)
      this.slacksKm = new Float64Array(satellites.length);
    const { table, slacksKm, cosInclination, sinInclination } = this;
    // The radius that errs on the low side turns an angle into kilometres.
    const insideKm = this.earth === 'sphere' ? WGS84_RADIUS_KM : POLAR_RADIUS_KM;
    const cosLon = Math.cos(lonRad - nodeRad);
    const sinLon = Math.sin(lonRad - nodeRad);
    const cosOn = Math.cos(phaseRad);
    const sinOn = Math.sin(phaseRad);
    for (let k = 0; k < satellites.length; k++) {
      const at = 5 * satellites[k];
      const cosFromNode = cosLon * table[at + 1] + sinLon * table[at + 2];
      const sinFromNode = sinLon * table[at + 1] - cosLon * table[at + 2];
      const cosPhase = table[at + 3] * cosOn - table[at + 4] * sinOn;
      const sinPhase = table[at + 4] * cosOn + table[at + 3] * sinOn;
      const outward = cosPhase * cosFromNode + sinPhase * cosInclination * sinFromNode;
      let slackRad = Infinity;
      for (const { cosLat, sinLat, radiusRad } of circles[table[at]]) {
        const cosine = cosLat * outward + sinLat * sinPhase * sinInclination;
        slackRad = Math.min(slackRad, radiusRad - Math.acos(Math.max(-1, Math.min(1, cosine))));
      }
      slacksKm[k] = slackRad * (slackRad > 0 ? insideKm : WGS84_RADIUS_KM);
    }
    return slacksKm;
  }
}

/** Whether each satellite always has another at its antipode. Two moments that agree settle it for all. */
function isOwnOpposite(shells: Group): boolean {
  const fleets = flyingDesigns(shells).map((entry) => patternFleet(entry, true));
  const paths = fleets.flatMap(({ count, place, highestRadiusKm }) => {
    const moments = [0, 1000].map((timeS) => {
      const positions = emptyPositions(count);
      place(timeS, positions);
      return positions;
    });
    return range(count).map((k) =>
      moments.flatMap(({ x, y, z }) => [x[k], y[k], z[k]].map((km) => km / highestRadiusKm)),
    );
  });
  const matches = (path: number[], sign: number): number =>
    paths.filter((other) => other.every((part, axis) => Math.abs(part - sign * path[axis]) < 1e-10))
      .length;
  return paths.every((path) => matches(path, 1) === matches(path, -1));
}

function halved([nodeRad, phaseRad]: Shift): Shift {
  return [nodeRad / 2, phaseRad / 2];
}
