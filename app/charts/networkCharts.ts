import { formatNumber, plural } from '../basics/format';
import { clamp, range, sum, toDeg, toRad } from '../basics/maths';
import type { GroundPoint } from '../coverage/grid';
import type { NetworkFrame, Points } from '../network/results';
import { routeName } from '../network/routeSeries';
import type { Polylines } from '../results';
import { formatClock } from './coverageCharts';
import type { Figure } from './figure';
import { surfaceLayers, type Camera, type GlobeLayer } from './globe';
import { dotsAt, mapFigure } from './map';
import { colourOf, type ChartTheme } from './theme';
import type { Pen } from './tracedShape';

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

const legsOf = (path: number[]): number[] => path.slice(1).flatMap((node, at) => [path[at], node]);

export function describeFrame({ route }: NetworkFrame): string {
  return route.rttMs === undefined
    ? `${routeName(route)}: no path`
    : `${routeName(route)}: ${formatNumber(route.rttMs, 1)} ms in ${plural(route.path.length - 1, 'hop')}`;
}

/** Many links would hide the map, so the more there are the fainter they get. */
function linkOpacity({ shells }: NetworkFrame): number {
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

/** The camera that looks down on the middle of the route. */
export function viewOfRoute({
  route: { from, to },
}: NetworkFrame): Pick<Camera, 'latRad' | 'lonRad'> {
  const total = (part: (latRad: number, lonRad: number) => number): number =>
    sum([from, to].map(({ latDeg, lonDeg }) => part(toRad(latDeg), toRad(lonDeg))));
  const [x, y] = [Math.cos, Math.sin].map((turn) => total((lat, lon) => Math.cos(lat) * turn(lon)));
  return { latRad: Math.atan2(total(Math.sin), Math.hypot(x, y)), lonRad: Math.atan2(y, x) };
}

/** The furthest node's distance, in Earth radii. */
export function reachOfFrame({ places }: NetworkFrame): number {
  let most = 1;
  for (let at = 0; at < places.length; at += 3)
    most = Math.max(most, places[at] ** 2 + places[at + 1] ** 2 + places[at + 2] ** 2 || 1);
  return Math.sqrt(most);
}

export function networkLayers(
  frame: NetworkFrame,
  showsLinks: boolean,
  camera: Camera,
  theme: ChartTheme,
): GlobeLayer[] {
  const { places, shells, gateways, route } = frame;
  const [cosTilt, sinTilt, cosTurn, sinTurn] = [camera.latRad, camera.lonRad].flatMap((rad) => [
    Math.cos(rad),
    Math.sin(rad),
  ]);
  // A node behind the Earth is at NaN.
  const pixels = new Float32Array((2 * places.length) / 3);
  for (let at = 0, to = 0; at < places.length; at += 3, to += 2) {
    const forward = places[at] * cosTurn + places[at + 1] * sinTurn;
    const right = places[at + 1] * cosTurn - places[at] * sinTurn;
    const up = places[at + 2] * cosTilt - forward * sinTilt;
    const isSeen = forward * cosTilt + places[at + 2] * sinTilt > 0 || right * right + up * up > 1;
    pixels[to] = isSeen ? camera.x + camera.radius * right : NaN;
    pixels[to + 1] = camera.y - camera.radius * up;
  }
  const lines =
    (pairs: ArrayLike<number>) =>
    (pen: Pen): void => {
      for (let at = 0; at < pairs.length; at += 2) {
        const [a, b] = [2 * pairs[at], 2 * pairs[at + 1]];
        if (Number.isNaN(pixels[a] + pixels[b])) continue;
        pen.moveTo(pixels[a], pixels[a + 1]);
        pen.lineTo(pixels[b], pixels[b + 1]);
      }
    };
  const dots = (nodes: number[], size: number, colour: string): GlobeLayer => ({
    colour,
    isDots: true,
    trace: (pen) =>
      nodes.forEach(
        (node) =>
          pixels[2 * node] >= 0 &&
          pen.rect(pixels[2 * node] - size / 2, pixels[2 * node + 1] - size / 2, size, size),
      ),
  });
  return [
    ...shells.flatMap(({ index, first, end, links }) => [
      ...(showsLinks
        ? [
            {
              colour: colourOf(theme, index),
              isDots: false,
              opacity: linkOpacity(frame),
              trace: lines(links),
            },
          ]
        : []),
      dots(
        range(end - first).map((k) => first + k),
        places.length > 4500 ? 1.2 : 3,
        colourOf(theme, index),
      ),
    ]),
    ...surfaceLayers(camera, theme),
    { colour: theme.text, isDots: false, width: 2.4, trace: lines(legsOf(route.path)) },
    dots([...gateways, ...route.path.slice(0, 1), ...route.path.slice(-1)], 7, theme.text),
  ];
}
