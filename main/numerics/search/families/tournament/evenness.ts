import type { Layout } from '../layout';
import { quickCos, quickSin } from '../quickTrig';

export type Lattice = Pick<Layout, 'satellites' | 'planes' | 'phasing'> & { spacingRad: number };

/**
 * How much a lattice's satellites bunch within about `scaleRad` of one another, on average over an orbit; Infinity if two pass
 * within `leastRad`. The less they bunch, the steadier the fold. A pair's half chord is √(h² + w² cos² θ), with θ running evenly.
 */
export function bunchingOf(
  { satellites, planes, phasing, spacingRad }: Lattice,
  inclinationRad: number,
  scaleRad: number,
  leastRad: number,
): number {
  const [cosTilt, sinTilt] = [Math.cos(inclinationRad), Math.sin(inclinationRad)];
  const perScale2 = 4 / scaleRad ** 2;
  let total = 0;
  for (let plane = 0; plane < planes; plane++) {
    const cosLan = quickCos((plane * spacingRad) / 2);
    const sinLan = quickSin((plane * spacingRad) / 2);
    const spread = (sinTilt * sinLan) ** 2 * perScale2;
    let near = 0;
    for (let slot = plane ? 0 : 1; slot * planes < satellites; slot++) {
      const halfRad = (Math.PI * (slot * planes + plane * phasing)) / satellites;
      const nearest = quickSin(halfRad) * cosLan + quickCos(halfRad) * sinLan * cosTilt;
      if (2 * Math.abs(nearest) < leastRad) return Infinity;
      const depth = nearest * nearest * perScale2;
      if (depth < 9) near += Math.exp(-depth);
    }
    // The mean of exp(−spread · cos² θ), to a few per cent. Pairs that are so many planes apart count from both ends.
    if (near)
      total +=
        (near * (plane ? 2 * (1 - plane / planes) : 1)) /
        Math.sqrt(1 + spread + (2.14 * spread * spread) / (2 + spread));
  }
  return total;
}
