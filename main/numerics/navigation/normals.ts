// Hot loops for the dilution of precision.
import type { RunVisit } from '../access/rings';

/** The count of satellites, the sums of their east, north and up, and of the products ee, en, eu, nn and nu. */
const SUMS = 9;
/** A geometry whose normal matrix has no larger determinant than this gives no fix. */
const SINGULAR = 1e-12;

/** The normal matrix HᵀH of each of some points at one time. H has a row (east, north, up, 1) for each satellite in view. */
export class Normals {
  /** What `solve` found: the squares of GDOP, PDOP, HDOP and VDOP. */
  readonly squares = new Float64Array(4);
  /** No point outside these has had a satellite since they were last reset. */
  firstSeen: number;
  lastSeen = -1;
  private readonly sums: Float64Array;

  constructor(private readonly points: number) {
    this.sums = new Float64Array(SUMS * points);
    this.firstSeen = points;
  }

  readonly add: RunVisit = (ring, first, last, positions, k) => {
    const { sums } = this;
    const { cosLons, sinLons, cosLat, sinLat, fromAxisKm, firstPoint } = ring;
    const x = positions.x[k];
    const y = positions.y[k];
    const aboveKm = positions.z[k] - ring.aboveEquatorKm;
    this.firstSeen = Math.min(this.firstSeen, firstPoint + first);
    this.lastSeen = Math.max(this.lastSeen, firstPoint + last);
    for (let at = first, own = SUMS * (firstPoint + first); at <= last; at++, own += SUMS) {
      const outKm = x * cosLons[at] + y * sinLons[at] - fromAxisKm;
      const eastKm = y * cosLons[at] - x * sinLons[at];
      const scale = 1 / Math.sqrt(outKm * outKm + eastKm * eastKm + aboveKm * aboveKm);
      const east = eastKm * scale;
      const north = (aboveKm * cosLat - outKm * sinLat) * scale;
      const up = (aboveKm * sinLat + outKm * cosLat) * scale;
      sums[own] += 1;
      sums[own + 1] += east;
      sums[own + 2] += north;
      sums[own + 3] += up;
      sums[own + 4] += east * east;
      sums[own + 5] += east * north;
      sums[own + 6] += east * up;
      sums[own + 7] += north * north;
      sums[own + 8] += north * up;
    }
  };

  inView(point: number): number {
    return this.sums[SUMS * point];
  }

  /** Says whether a point has a fix. The clock is eliminated first, which leaves a 3 × 3 matrix to invert. */
  solve(point: number): boolean {
    const { sums, squares } = this;
    const own = SUMS * point;
    const count = sums[own];
    if (count < 4) return false;
    const share = 1 / count;
    const e = sums[own + 1] * share;
    const n = sums[own + 2] * share;
    const u = sums[own + 3] * share;
    const ee = sums[own + 4] - count * e * e;
    const en = sums[own + 5] - count * e * n;
    const eu = sums[own + 6] - count * e * u;
    const nn = sums[own + 7] - count * n * n;
    const nu = sums[own + 8] - count * n * u;
    const uu = count - sums[own + 4] - sums[own + 7] - count * u * u;
    const ofEe = nn * uu - nu * nu;
    const ofEn = eu * nu - en * uu;
    const ofEu = en * nu - eu * nn;
    const determinant = ee * ofEe + en * ofEn + eu * ofEu;
    if (!(count * determinant > SINGULAR)) return false;
    const scale = 1 / determinant;
    const ofNn = ee * uu - eu * eu;
    const ofUu = ee * nn - en * en;
    const across = e * n * ofEn + e * u * ofEu + n * u * (en * eu - ee * nu);
    const clock = share + (e * e * ofEe + n * n * ofNn + u * u * ofUu + 2 * across) * scale;
    squares[2] = (ofEe + ofNn) * scale;
    squares[3] = ofUu * scale;
    squares[1] = squares[2] + squares[3];
    squares[0] = squares[1] + clock;
    return true;
  }

  reset(): void {
    this.sums.fill(0, SUMS * this.firstSeen, SUMS * (this.lastSeen + 1));
    this.firstSeen = this.points;
    this.lastSeen = -1;
  }
}
