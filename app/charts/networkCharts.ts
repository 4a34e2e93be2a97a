import { formatNumber, plural } from '../basics/format';
import { clamp, sum, toDeg } from '../basics/maths';
import type { GroundPoint } from '../coverage/grid';
import type { NetworkFrame, Points } from '../network/results';
import { routeName } from '../network/routeSeries';
import type { Polylines } from '../results';
import { formatClock } from './coverageCharts';
import type { Figure } from './figure';
import { dotsAt, mapFigure } from './map';

/** On a map, a line longer than this is drawn in pieces, to follow the great circle. */
const STRAIGHT_RAD = 0.15;

function placeOf(places: Points, node: number): GroundPoint {
  const [x, y, z] = places.subarray(3 * node);
  return { lonDeg: toDeg(Math.atan2(y, x)), latDeg: toDeg(Math.atan2(z, Math.hypot(x, y))) };
}

/** The ground under each pair of nodes. */
function linesUnder(places: Points, pairs: ArrayLike<number>): Polylines {
  const lines: number[] = [];
  for (let at = 0; at < pairs.length; at += 2) {
    const [a, b] = [3 * pairs[at], 3 * pairs[at + 1]];
    const [dx, dy, dz] = [
      places[b] - places[a],
      places[b + 1] - places[a + 1],
      places[b + 2] - places[a + 2],
    ];
    const pieces = Math.min(24, Math.ceil(Math.sqrt(dx * dx + dy * dy + dz * dz) / STRAIGHT_RAD));
    for (let piece = 0; piece <= pieces; piece++) {
      const [x, y, z] = [
        places[a] + (dx * piece) / pieces,
        places[a + 1] + (dy * piece) / pieces,
        places[a + 2] + (dz * piece) / pieces,
      ];
      lines.push(toDeg(Math.atan2(y, x)), toDeg(Math.atan2(z, Math.sqrt(x * x + y * y))));
    }
    lines.push(NaN, NaN);
  }
  return Float32Array.from(lines);
}

export const legsOf = (path: number[]): number[] =>
  path.slice(1).flatMap((node, at) => [path[at], node]);

export function describeFrame({ route }: NetworkFrame): string {
  return route.rttMs === undefined
    ? `${routeName(route)}: no path`
    : `${routeName(route)}: ${formatNumber(route.rttMs, 1)} ms in ${plural(route.path.length - 1, 'hop')}`;
}

/** Many links would hide the map, so the more there are the fainter they get. */
export function linkOpacity({ shells }: NetworkFrame): number {
  return clamp(30 / Math.sqrt(sum(shells.map(({ links }) => links.length))), 0.18, 0.8);
}

export function networkMap(frame: NetworkFrame, showsLinks: boolean): Figure {
  const { places, shells, gateways, route, timeS } = frame;
  const under = (nodes: number[]): GroundPoint[] => nodes.map((node) => placeOf(places, node));
  return mapFigure({
    title: `${describeFrame(frame)} at ${formatClock(timeS)}`,
    caption:
      'The bold line is the shortest path, with a small dot at each hop. Faint lines are ISLs, coloured by shell. Other dots are the gateways.',
    overlays: [
      ...(showsLinks ? shells : []).map(({ index, links }) => ({
        lines: linesUnder(places, links),
        colourIndex: index,
        width: 0.7,
        opacity: linkOpacity(frame),
      })),
      { lines: linesUnder(places, legsOf(route.path)), width: 2.2 },
    ],
    dots: [
      dotsAt(under(gateways), 3.5),
      dotsAt(under(route.path), 1.8),
      dotsAt([route.from, route.to], 5),
    ],
  });
}
