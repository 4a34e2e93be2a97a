import { WGS84_RADIUS_KM } from '../../../app/basics/earth';
import { range } from '../../../app/basics/maths';
import type { Propagator } from '../orbit/fleet';
import { siderealRad, temeToEcef } from '../orbit/frames';
import { propagatedTo, type Satellite } from './sgp4';

/** Twelve nodes four minutes apart follow a low, near-circular SGP4 orbit to centimetres. */
export const NODE_SPACING_S = 240;
const NODES = 12;
/** Lower than this, SGP4 may declare a decay between two nodes. */
const SMOOTH_ABOVE_KM = WGS84_RADIUS_KM + 140;

export function isSmooth({ set }: Satellite): boolean {
  return set.eccentricity < 0.01;
}

/** SGP4 at each instant. A satellite that fails is at NaN, which serves nobody. */
export function exactPropagator(satellites: Satellite[], epochMs: number): Propagator {
  return (timeS, { x, y, z }) => {
    const atMs = epochMs + 1000 * timeS;
    const [cos, sin] = [Math.cos(siderealRad(atMs)), Math.sin(siderealRad(atMs))];
    satellites.forEach((satellite, k) => {
      ({ x: x[k], y: y[k], z: z[k] } = temeToEcef(propagatedTo(satellite, atMs), cos, sin));
    });
  };
}

/** Lagrange interpolation between SGP4 nodes. The nodes are fixed in time, so who asks first changes nothing. */
export function interpolatingPropagator(satellites: Satellite[], epochMs: number): Propagator {
  const values = 3 * satellites.length;
  const slots = range(NODES).map(() => ({ node: NaN, teme: new Float64Array(values) }));
  const blend = new Float64Array(values);
  const nodeAt = (node: number): Float64Array => {
    const slot = slots[((node % NODES) + NODES) % NODES];
    for (let k = 0; slot.node !== node && k < satellites.length; k++) {
      const at = propagatedTo(satellites[k], epochMs + 1000 * NODE_SPACING_S * node);
      const isUsable = at && at.x * at.x + at.y * at.y + at.z * at.z > SMOOTH_ABOVE_KM ** 2;
      slot.teme[3 * k] = isUsable ? at.x : NaN;
      slot.teme[3 * k + 1] = at ? at.y : NaN;
      slot.teme[3 * k + 2] = at ? at.z : NaN;
    }
    slot.node = node;
    return slot.teme;
  };
  return (timeS, { x, y, z }) => {
    const position = timeS / NODE_SPACING_S;
    const nodes = range(NODES).map((at) => Math.floor(position) - NODES / 2 + 1 + at);
    const weights = nodes.map((node) =>
      nodes.reduce(
        (weight, other) =>
          other === node ? weight : (weight * (position - other)) / (node - other),
        1,
      ),
    );
    const teme = Number.isInteger(position) ? nodeAt(position) : blend.fill(0);
    for (let first = 0; teme === blend && first < NODES; first += 6) {
      const [a, b, c, d, e, f] = nodes.slice(first, first + 6).map(nodeAt);
      const [wa, wb, wc, wd, we, wf] = weights.slice(first);
      for (let at = 0; at < values; at++)
        blend[at] += wa * a[at] + wb * b[at] + wc * c[at] + wd * d[at] + we * e[at] + wf * f[at];
    }
    const atMs = epochMs + 1000 * timeS;
    const [cos, sin] = [Math.cos(siderealRad(atMs)), Math.sin(siderealRad(atMs))];
    for (let k = 0; k < satellites.length; k++) {
      const exact = Number.isNaN(teme[3 * k]) ? propagatedTo(satellites[k], atMs) : undefined;
      const temeX = exact ? exact.x : teme[3 * k];
      const temeY = exact ? exact.y : teme[3 * k + 1];
      x[k] = temeX * cos + temeY * sin;
      y[k] = temeY * cos - temeX * sin;
      z[k] = exact ? exact.z : Number.isNaN(temeX) ? NaN : teme[3 * k + 2];
    }
  };
}
