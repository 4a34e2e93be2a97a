// All points here are in Earth radii, three values each, along the Earth's axes as they stood at the motion's time.
import { WGS84_RADIUS_KM } from '../../basics/earth';
import { eccentricAnomalyRad } from '../../basics/kepler';
import { range, sum, toRad, TWO_PI } from '../../basics/maths';
import { CIRCLE_VALUES, type Motion, type ShellMotion } from '../../results';
import { footprintAngleRad, type Cone } from '../../shells/footprint';

export const countOf = ({ circles }: ShellMotion): number => circles.length / CIRCLE_VALUES;

export const satellitesIn = ({ shells }: Motion): number => sum(shells.map(countOf));

/** Lagrange's coefficients: the shares of its first position and velocity that make a satellite's present one. */
export function sharesAfter(meanRad: number, eCos: number, eSin: number): [f: number, g: number] {
  const firstRad = Math.atan2(eSin, eCos);
  const onRad = eccentricAnomalyRad(firstRad - eSin + meanRad, Math.hypot(eCos, eSin)) - firstRad;
  return [1 - (1 - Math.cos(onRad)) / (1 - eCos), meanRad - onRad + Math.sin(onRad)];
}

function place(
  into: Float32Array,
  to: number,
  circles: Float32Array,
  member: number,
  f: number,
  g: number,
): void {
  const at = CIRCLE_VALUES * member;
  for (let axis = 0; axis < 3; axis++)
    into[to + axis] = f * circles[at + axis] + g * circles[at + 3 + axis];
}

export function positionsAfter(shell: ShellMotion, elapsedS: number): Float32Array {
  const { circles, ellipses } = shell;
  const points = new Float32Array(3 * countOf(shell));
  for (let k = 0; 3 * k < points.length; k++) {
    const meanRad = circles[CIRCLE_VALUES * k + 6] * elapsedS;
    const shares = ellipses && sharesAfter(meanRad, ellipses[2 * k], ellipses[2 * k + 1]);
    const f = shares ? shares[0] : Math.cos(meanRad);
    place(points, 3 * k, circles, k, f, shares ? shares[1] : Math.sin(meanRad));
  }
  return points;
}

/** The highest apogee's distance, in Earth radii. */
export function reachOf({ shells }: Pick<Motion, 'shells'>): number {
  let reach = 1;
  for (const { circles, ellipses } of shells) {
    for (let at = 0, k = 0; at < circles.length; at += CIRCLE_VALUES, k += 2) {
      const toApogee = ellipses
        ? (1 + Math.hypot(ellipses[k], ellipses[k + 1])) / (1 - ellipses[k])
        : 1;
      reach = Math.max(
        reach,
        toApogee * Math.hypot(circles[at], circles[at + 1], circles[at + 2]) || 1,
      );
    }
  }
  return reach;
}

const ORBIT_CORNERS = 120;

/** The whole orbits of these satellites, with a point at NaN after each. */
export function orbitLines({ circles, ellipses }: ShellMotion, members: number[]): Float32Array {
  const points = new Float32Array(3 * members.length * (ORBIT_CORNERS + 2)).fill(NaN);
  members.forEach((k, line) => {
    const [eCos, eSin] = ellipses?.subarray(2 * k, 2 * k + 2) ?? [0, 0];
    for (let corner = 0; corner <= ORBIT_CORNERS; corner++) {
      const onRad = (TWO_PI * corner) / ORBIT_CORNERS;
      const versine = 1 - Math.cos(onRad);
      const [f, g] = [1 - versine / (1 - eCos), (1 - eCos) * Math.sin(onRad) + eSin * versine];
      place(points, 3 * (line * (ORBIT_CORNERS + 2) + corner), circles, k, f, g);
    }
  });
  return points;
}

/** J2 rocks the osculating planes of one mean plane by less than this. */
const SAME_PLANE_RAD = toRad(0.3);

/** One satellite of each orbit plane, or undefined if there are more than `most` planes. */
export function onePerPlane(shell: ShellMotion, most: number): number[] | undefined {
  const [poles, members]: [number[][], number[]] = [[], []];
  for (const k of range(countOf(shell))) {
    const [x, y, z, vx, vy, vz] = shell.circles.subarray(CIRCLE_VALUES * k);
    const normal = [y * vz - z * vy, z * vx - x * vz, x * vy - y * vx];
    const [a, b, c] = normal.map((part) => part / Math.hypot(...normal));
    const isKnown = poles.some(
      (pole) => a * pole[0] + b * pole[1] + c * pole[2] > Math.cos(SAME_PLANE_RAD),
    );
    if (isKnown || Number.isNaN(a)) continue;
    if (members.length === most) return undefined;
    poles.push([a, b, c]);
    members.push(k);
  }
  return members;
}

/** The edges of the footprints under these points, with a point at NaN after each. One that lies wholly beyond `fieldRad` from `near` is left out. */
export function footprintLines(
  satellites: Float32Array,
  beam: Cone,
  corners: number,
  near: number[],
  fieldRad: number,
): Float32Array {
  const bearings = range(corners + 1).map((corner) => (TWO_PI * corner) / corners);
  const [cosines, sines] = [bearings.map(Math.cos), bearings.map(Math.sin)];
  const points = new Float32Array(satellites.length * (corners + 2)).fill(NaN);
  let to = 0;
  for (let at = 0; at < satellites.length; at += 3) {
    const radius = Math.hypot(satellites[at], satellites[at + 1], satellites[at + 2]);
    const [x, y, z] = [
      satellites[at] / radius,
      satellites[at + 1] / radius,
      satellites[at + 2] / radius,
    ];
    const angleRad = footprintAngleRad(radius * WGS84_RADIUS_KM, beam);
    const [cos, sin] = [Math.cos(angleRad), Math.sin(angleRad)];
    if (!(x * near[0] + y * near[1] + z * near[2] > Math.cos(fieldRad + angleRad))) continue;
    const fromAxis = Math.hypot(x, y);
    const [eastX, eastY] = fromAxis ? [-y / fromAxis, x / fromAxis] : [0, 1];
    for (let corner = 0; corner <= corners; corner++) {
      const [east, north] = [sin * cosines[corner], sin * sines[corner]];
      points[to++] = cos * x + east * eastX - north * z * eastY;
      points[to++] = cos * y + east * eastY + north * z * eastX;
      points[to++] = cos * z + north * fromAxis;
    }
    to += 3;
  }
  return points.subarray(0, to);
}
