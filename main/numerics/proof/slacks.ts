import { WGS84_RADIUS_KM } from '../../../app/basics/earth';
import { sum } from '../../../app/basics/maths';
import { satellitesOfMember, type Group } from '../coverage/steady-state/groups';
import type { Box } from '../geography/polygons';
import { pointAtMeanArgLat } from '../orbit/ellipse';
import { apogeeRadiusKm, perigeeRadiusKm, type ShellOrbit } from '../orbit/shellOrbit';
import { circleDriftRad, servingCircles, slackKmIn, type Circle, type Footing } from './circles';

/** A small part of a group's states, with the satellites that can be among the nearest in it. */
export interface StateCell {
  lanRad: number;
  argLatRad: number;
  satellites: number[];
}

/** A box of places as the satellites are measured against it. */
export interface View {
  box: Box;
  lonRad: number;
  /** For each member whose orbit is a circle. */
  circles: Circle[][];
}

/** Measures how far inside their footprints a place is, for the satellites of one group. */
export class Slacks {
  readonly count: number;
  /** Those of the last cell that was measured. */
  km = new Float64Array(1024);
  private readonly orbits: ShellOrbit[];
  private readonly cosInclination: number;
  private readonly sinInclination: number;
  /** For each satellite: its member, the cosine and sine of its LAN and of its argument of latitude, and that argument. */
  private readonly table: Float64Array;

  constructor(
    group: Group,
    private readonly footing: Footing,
  ) {
    this.orbits = group.members.map(({ orbit }) => orbit);
    this.cosInclination = Math.cos(this.orbits[0].inclinationRad);
    this.sinInclination = Math.sin(this.orbits[0].inclinationRad);
    const satellites = group.members.map((member) => satellitesOfMember(group, member));
    this.count = sum(satellites.map(({ length }) => length));
    this.table = new Float64Array(6 * this.count);
    let at = 0;
    satellites.forEach((own, member) => {
      for (const [lan, argLat] of own)
        this.table.set(
          [member, Math.cos(lan), Math.sin(lan), Math.cos(argLat), Math.sin(argLat), argLat],
          6 * at++,
        );
    });
  }

  /**
   * Fills `km` at the middle of a cell that reaches `halfArgLatRad` along the orbit. Returns how much
   * more a slack can change within the cell and the box than it could if the orbit were a circle.
   */
  measure(cell: StateCell, view: View, halfArgLatRad: number): number {
    if (cell.satellites.length > this.km.length) this.km = new Float64Array(cell.satellites.length);
    if (this.orbits[0].eccentricity) return this.measureEccentric(cell, view, halfArgLatRad);
    const { table, km, cosInclination, sinInclination } = this;
    const { satellites } = cell;
    const cosLon = Math.cos(view.lonRad - cell.lanRad);
    const sinLon = Math.sin(view.lonRad - cell.lanRad);
    const cosOn = Math.cos(cell.argLatRad);
    const sinOn = Math.sin(cell.argLatRad);
    for (let k = 0; k < satellites.length; k++) {
      const at = 6 * satellites[k];
      const cosFromNode = cosLon * table[at + 1] + sinLon * table[at + 2];
      const sinFromNode = sinLon * table[at + 1] - cosLon * table[at + 2];
      const cosArgLat = table[at + 3] * cosOn - table[at + 4] * sinOn;
      const sinArgLat = table[at + 4] * cosOn + table[at + 3] * sinOn;
      const outward = cosArgLat * cosFromNode + sinArgLat * cosInclination * sinFromNode;
      km[k] = slackKmIn(
        view.circles[table[at]],
        outward,
        sinArgLat * sinInclination,
        this.footing.earth,
      );
    }
    return 0;
  }

  private measureEccentric(cell: StateCell, { box, lonRad }: View, halfArgLatRad: number): number {
    const { table, footing, cosInclination, sinInclination } = this;
    const [cosLon, sinLon] = [Math.cos(lonRad - cell.lanRad), Math.sin(lonRad - cell.lanRad)];
    let furtherRad = 0;
    cell.satellites.forEach((satellite, k) => {
      const at = 6 * satellite;
      const orbit = this.orbits[table[at]];
      const { trueArgLatRad, radiusKm } = pointAtMeanArgLat(orbit, table[at + 5] + cell.argLatRad);
      const height = { radiusKm, beam: orbit.beam };
      const outward =
        Math.cos(trueArgLatRad) * (cosLon * table[at + 1] + sinLon * table[at + 2]) +
        Math.sin(trueArgLatRad) *
          cosInclination *
          (sinLon * table[at + 1] - cosLon * table[at + 2]);
      const circles = servingCircles(height, (box.south + box.north) / 2, footing);
      this.km[k] = slackKmIn(
        circles,
        outward,
        Math.sin(trueArgLatRad) * sinInclination,
        footing.earth,
      );
      // dr/dM is at most a·e / √(1 − e²), and the true anomaly gains √(1 − e²)·(a/r)² on each radian of M.
      const squeeze = Math.sqrt(1 - orbit.eccentricity ** 2);
      const climbKm = (halfArgLatRad * orbit.radiusKm * orbit.eccentricity) / squeeze;
      const radiiKm = [
        Math.max(perigeeRadiusKm(orbit), radiusKm - climbKm),
        Math.min(apogeeRadiusKm(orbit), radiusKm + climbKm),
      ];
      const unevenness = Math.max(
        ...radiiKm.map((km) => Math.abs(squeeze * (orbit.radiusKm / km) ** 2 - 1)),
      );
      furtherRad = Math.max(
        furtherRad,
        halfArgLatRad * unevenness + circleDriftRad(height, box, footing, radiiKm),
      );
    });
    return WGS84_RADIUS_KM * furtherRad;
  }
}
