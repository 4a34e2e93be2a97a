import { mesh } from 'topojson-client';
import coarseLand from 'world-atlas/land-110m.json?raw';
import fineLand from 'world-atlas/land-50m.json?raw';
import type { Polylines } from '../results';

type Topology = Parameters<typeof mesh>[0];

const made = new Map<string, Polylines>();

/** The atlas closes its polygons along the antimeridian and the pole, where there is no coast. */
function isOnCut([lonDeg, latDeg]: number[]): boolean {
  return Math.abs(lonDeg) > 179.999 || latDeg < -85.5;
}

/** Natural Earth's coastlines, in finer detail for a view of less than a third of the world. */
export function coastlines(viewWidthDeg: number): Polylines {
  const source = viewWidthDeg < 120 ? fineLand : coarseLand;
  if (!made.has(source)) {
    const points = mesh(JSON.parse(source) as Topology).coordinates.flatMap((line) =>
      line.flatMap((point, at) =>
        at === 0 || (isOnCut(point) && isOnCut(line[at - 1])) ? [NaN, NaN, ...point] : point,
      ),
    );
    made.set(source, Float32Array.from(points));
  }
  return made.get(source)!;
}
