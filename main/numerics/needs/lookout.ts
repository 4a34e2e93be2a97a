import { LRUCache } from 'lru-cache';
import { toRad, TWO_PI } from '../../../app/basics/units';
import type { Place } from '../../../app/coverage/grid';
import type { Earth } from '../geography/ground';
import { WGS84_RADIUS_KM } from '../orbit/constants';
import type { Height } from '../orbit/shellOrbit';
import { shortestShifts } from '../orbit/shifts';
import { servingCircles, WIDEST_OFFSET_RAD, type Circle } from '../proof/circles';
import type { Layout } from './layout';
import { STEP_RAD } from './need';
import { COSINES, quickCos, quickSin } from './quickTrig';

/** A place, and a state of the satellites. */
export interface Probe extends Circle {
  latDeg: number;
  lonRad: number;
  /** How far on the satellites are, and for a pattern that drifts, how far the ground has turned. */
  phaseRad: number;
  turnRad: number;
}

/** On the ellipsoid a footprint is up to this much larger than its circle. */
const OVAL_RAD = 0.05 / WGS84_RADIUS_KM;

export function probeAt(
  height: Height,
  earth: Earth,
  { latDeg, lonDeg }: Place,
  phaseRad: number,
  turnRad: number,
): Probe {
  const [{ cosLat, sinLat, radiusRad }] = servingCircles(height, latDeg, { earth, heightKm: 0 });
  return {
    cosLat,
    sinLat,
    radiusRad: radiusRad + (earth === 'sphere' ? 0 : OVAL_RAD),
    latDeg,
    lonRad: toRad(lonDeg),
    phaseRad,
    turnRad,
  };
}

/** A sound lattice is reduced in far fewer steps. */
const MOST_REDUCTIONS = 64;

const knownBoxes = new LRUCache<number, Float64Array>({ max: 4 });

/**
 * Finds the satellites near a place without trying them all. In node and phase, those within `reachRad`
 * lie in two small boxes, one northbound and one southbound, and the pattern is a lattice.
 */
export class Lookout {
  looks = 0;
  private readonly binRad: number;
  private readonly latitudeBins: number;
  /** For each inclination and latitude: the middle and half-size of the northbound box, in node and in phase. */
  private readonly boxes: Float64Array;
  private readonly cosines: Float64Array;
  private layout!: Layout;
  private aNode = 0;
  private aPhase = 0;
  private bNode = 0;
  private bPhase = 0;
  private inclinationBin = 0;
  private cosInclination = 0;
  private sinInclination = 0;
  private readonly edgeCosine: number;

  constructor(
    readonly reachRad: number,
    private readonly fold: number,
  ) {
    this.binRad = Math.max(toRad(0.3), reachRad / 12);
    this.latitudeBins = Math.ceil(Math.PI / this.binRad) + 1;
    this.boxes = knownBoxes.get(reachRad) ?? new Float64Array(4 * this.latitudeBins ** 2);
    knownBoxes.set(reachRad, this.boxes);
    this.cosines = new Float64Array(fold);
    this.edgeCosine = Math.cos(reachRad);
  }

  watch(layout: Layout, step: number): void {
    this.cosInclination = quickCos(step * STEP_RAD);
    this.sinInclination = quickSin(step * STEP_RAD);
    this.inclinationBin = Math.round((step * STEP_RAD) / this.binRad);
    if (layout === this.layout) return;
    this.layout = layout;
    const { satellites, planes, phasing, spacingRad = TWO_PI / planes } = layout;
    const [a, b] = shortestShifts(
      [spacingRad, (TWO_PI * phasing) / satellites],
      [0, (TWO_PI * planes) / satellites],
      0,
    );
    // A part that is exactly zero would be divided by.
    this.aNode = a[0] || 1e-30;
    this.aPhase = a[1] || 1e-30;
    this.bNode = b[0];
    this.bPhase = b[1];
  }

  /** Sets a probe's state to where the northbound satellites leave their deepest hole, if they cross its latitude. */
  aim(probe: Probe, side: number): void {
    const { cosInclination: cosine } = this;
    const sinPhase = probe.sinLat / this.sinInclination;
    if (!(Math.abs(sinPhase) < 0.98)) return;
    // Near the place the pattern is a plane lattice, with this measure of length. The hole is a triangle's circumcentre.
    const cos2 = probe.cosLat * probe.cosLat;
    // In an all but equatorial orbit that measure is flat, or by rounding no measure at all.
    if (cos2 - cosine * cosine < 1e-7) return;
    let { aNode, aPhase, bNode, bPhase } = this;
    for (let step = 0; step < MOST_REDUCTIONS; step++) {
      const aa = cos2 * aNode * aNode + aPhase * aPhase + 2 * cosine * aNode * aPhase;
      const bb = cos2 * bNode * bNode + bPhase * bPhase + 2 * cosine * bNode * bPhase;
      const ab =
        cos2 * aNode * bNode + aPhase * bPhase + cosine * (aNode * bPhase + aPhase * bNode);
      const overlap = Math.abs(ab);
      if (overlap <= Math.min(aa, bb)) {
        const scale = side / (2 * (aa * bb - ab * ab));
        const alongA = bb * (aa - overlap) * scale;
        const alongB = aa * (bb - overlap) * (ab < 0 ? -scale : scale);
        const fromNodeRad = Math.atan((cosine * sinPhase) / Math.sqrt(1 - sinPhase * sinPhase));
        // The middle plane has neighbours on both sides, even in a star.
        const { satellites, planes, phasing, spacingRad = 0, origins } = this.layout;
        const plane = spacingRad && (planes - 1) >> 1;
        probe.turnRad =
          alongA * aNode + alongB * bNode + fromNodeRad + origins[0][0] + plane * spacingRad;
        probe.phaseRad =
          Math.asin(sinPhase) -
          alongA * aPhase -
          alongB * bPhase -
          (TWO_PI * plane * phasing) / satellites;
        return;
      }
      const times = Math.round(ab / Math.min(aa, bb));
      if (aa < bb) {
        bNode -= times * aNode;
        bPhase -= times * aPhase;
      } else {
        aNode -= times * bNode;
        aPhase -= times * bPhase;
      }
    }
  }

  /**
   * How far inside the footprint of its n-th nearest satellite the place is, as an angle. Beyond the reach
   * it is an upper bound. Once it is known to be `enoughRad` or more, it is given as that.
   */
  slackRad(probe: Probe, enoughRad: number): number {
    this.looks++;
    // One long function, as passing fractions between short ones costs more here than the arithmetic.
    const { cosines, boxes, layout, aNode, aPhase, bNode, bPhase, cosInclination } = this;
    const { cycle, origins, spacingRad } = layout;
    const table = COSINES;
    const mask = table.length - 1;
    const quarter = table.length >> 2;
    const turn = 2 * Math.PI;
    const perRad = table.length / turn;
    const entryRad = turn / table.length;
    const latitudeBin = Math.floor(((probe.latDeg + 90) * Math.PI) / 180 / this.binRad + 0.5);
    const at = 4 * (this.inclinationBin * this.latitudeBins + latitudeBin);
    if (boxes[at + 1] === 0) this.measureBox(at, latitudeBin);
    const last = this.fold - 1;
    for (let rank = 0; rank <= last; rank++) cosines[rank] = this.edgeCosine;
    const enough =
      enoughRad < probe.radiusRad ? quickCos(Math.min(Math.PI, probe.radiusRad - enoughRad)) : 2;
    const lift = probe.sinLat * this.sinInclination;
    const lonRad = probe.lonRad + (layout.isPinned ? cycle!.days * probe.phaseRad : probe.turnRad);
    const onRad = layout.isPinned ? cycle!.revolutions * probe.phaseRad : probe.phaseRad;
    const perArea = 1 / (aNode * bPhase - aPhase * bNode);
    const perNode = 1 / aNode;
    const perPhase = 1 / aPhase;
    const halfPhase = boxes[at + 3];
    const phaseRoom = Math.abs(halfPhase * perPhase);
    for (let pass = 0; pass < 2 * origins.length; pass++) {
      const lon = lonRad - origins[pass >> 1][0];
      const on = onRad + origins[pass >> 1][1];
      const phase = (pass & 1 ? Math.PI - boxes[at + 2] : boxes[at + 2]) - on;
      let middle = lon - (pass & 1 ? Math.PI - boxes[at] : boxes[at]);
      // A star's planes end, so its box is cut to them, on whichever turns it meets them.
      const west = spacingRad === undefined ? middle - boxes[at + 1] : -spacingRad / 2;
      const east =
        spacingRad === undefined
          ? middle + boxes[at + 1] - 1e-12
          : spacingRad * (layout.planes - 0.5);
      if (spacingRad !== undefined)
        middle -= turn * Math.floor((middle + boxes[at + 1] - west) / turn);
      for (; middle - boxes[at + 1] < east; middle += turn) {
        const from = Math.max(west, middle - boxes[at + 1]);
        const halfNode = (Math.min(east, middle + boxes[at + 1]) - from) / 2;
        const node = from + halfNode;
        const middleRow = (aNode * phase - aPhase * node) * perArea;
        const halfRows =
          (Math.abs(aNode) * halfPhase + Math.abs(aPhase) * halfNode) * Math.abs(perArea);
        const nodeRoom = Math.abs(halfNode * perNode);
        for (let row = Math.ceil(middleRow - halfRows); row <= middleRow + halfRows; row++) {
          const byNode = (node - row * bNode) * perNode;
          const byPhase = (phase - row * bPhase) * perPhase;
          const end = Math.min(byNode + nodeRoom, byPhase + phaseRoom);
          const start = Math.ceil(Math.max(byNode - nodeRoom, byPhase - phaseRoom));
          // A very wide footprint makes a look as dear as many.
          if (end - start > 16) this.looks += (end - start) >> 4;
          for (let k = start; k < end; k++) {
            // As in `quickCos`, for two angles and their sines.
            const across = (lon - k * aNode - row * bNode) * perRad;
            const along = (on + k * aPhase + row * bPhase) * perRad;
            const i = Math.floor(across + 0.5);
            const j = Math.floor(along + 0.5);
            const restI = (across - i) * entryRad;
            const restJ = (along - j) * entryRad;
            const cosI = table[i & mask];
            const sinI = -table[(i + quarter) & mask];
            const cosJ = table[j & mask];
            const sinJ = -table[(j + quarter) & mask];
            const keptI = 1 - 0.5 * restI * restI;
            const keptJ = 1 - 0.5 * restJ * restJ;
            const sinAlong = sinJ * keptJ + cosJ * restJ;
            const outward =
              (cosJ * keptJ - sinJ * restJ) * (cosI * keptI - sinI * restI) +
              sinAlong * cosInclination * (sinI * keptI + cosI * restI);
            const cosine = probe.cosLat * outward + lift * sinAlong;
            if (cosine <= cosines[last]) continue;
            let rank = last;
            for (; rank > 0 && cosines[rank - 1] < cosine; rank--)
              cosines[rank] = cosines[rank - 1];
            cosines[rank] = cosine;
            if (cosines[last] >= enough) return enoughRad;
          }
        }
      }
    }
    return probe.radiusRad - Math.acos(Math.max(-1, Math.min(1, cosines[last])));
  }

  /** How many satellites serve the place with footprints this much smaller, counted up to the lookout's fold. */
  foldAt(probe: Probe, shrinkRad: number): number {
    if (this.slackRad(probe, shrinkRad) >= shrinkRad) return this.fold;
    const edge = Math.cos(Math.max(0, probe.radiusRad - shrinkRad));
    let fold = 0;
    while (fold < this.fold - 1 && this.cosines[fold] >= edge) fold++;
    return fold;
  }

  private measureBox(at: number, latitudeBin: number): void {
    const [latRad, inclinationRad] = [
      latitudeBin * this.binRad - Math.PI / 2,
      this.inclinationBin * this.binRad,
    ];
    const sinInclination = Math.max(1e-9, Math.abs(Math.sin(inclinationRad)));
    const nearRad = this.reachRad + this.binRad / 2 + WIDEST_OFFSET_RAD / 4;
    // Within its bin, the inclination moves a satellite by its height above the equator.
    const lift =
      Math.sin(Math.min(Math.PI / 2, Math.abs(latRad) + nearRad + this.binRad)) / sinInclination;
    const wideRad = nearRad + (Math.min(1, lift) * this.binRad) / 2;
    const [firstRad, lastRad] = [latRad - wideRad, latRad + wideRad].map((edgeRad) =>
      Math.asin(
        Math.max(
          -1,
          Math.min(
            1,
            Math.sin(Math.max(-Math.PI / 2, Math.min(Math.PI / 2, edgeRad))) / sinInclination,
          ),
        ),
      ),
    );
    const [westRad, eastRad] = [firstRad, lastRad].map((rad) =>
      Math.atan2(Math.cos(inclinationRad) * Math.sin(rad), Math.cos(rad)),
    );
    const sideRad =
      Math.abs(latRad) + wideRad >= Math.PI / 2
        ? Math.PI
        : Math.asin(Math.sin(wideRad) / Math.cos(latRad));
    const halfNodeRad = Math.min(Math.PI, sideRad + Math.abs(eastRad - westRad) / 2);
    this.boxes.set(
      [(westRad + eastRad) / 2, halfNodeRad, (firstRad + lastRad) / 2, (lastRad - firstRad) / 2],
      at,
    );
  }
}
