import { sum, toRad } from '../../basics/maths';
import type { NetworkFrame } from '../../network/results';
import { legsOf, linkOpacity } from '../networkCharts';
import { colourOf, type ChartTheme } from '../theme';
import {
  dotLayer,
  project,
  tracePairs,
  type Camera,
  type GlobeLayer,
  type Viewpoint,
} from './camera';
import { graticule, type Scene } from './scene';

/** Over the middle of the route. */
export function viewOfRoute({ route: { from, to } }: NetworkFrame): Viewpoint {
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

export function networkScene(
  frame: NetworkFrame,
  showsLinks: boolean,
  camera: Camera,
  theme: ChartTheme,
): Scene {
  const { places, shells, gateways, route } = frame;
  const pixels = project(places, camera);
  const lines = (ends: ArrayLike<number>, colour: string): GlobeLayer => ({
    colour,
    isFilled: false,
    trace: (pen) => tracePairs(pen, pixels, ends),
  });
  const stations = [...gateways, ...route.path.slice(0, 1), ...route.path.slice(-1)];
  const stationPixels = stations.flatMap((node) => [pixels[2 * node], pixels[2 * node + 1]]);
  const size = places.length > 4500 ? 1.4 : 4;
  return {
    ground: { hasLand: true },
    layers: [
      graticule(camera, theme),
      ...(showsLinks ? shells : []).map(({ index, links }) => ({
        ...lines(links, colourOf(theme, index)),
        opacity: linkOpacity(frame),
      })),
      ...shells.map(({ index, first, end }) =>
        dotLayer(pixels.subarray(2 * first, 2 * end), camera, size, colourOf(theme, index)),
      ),
      { ...lines(legsOf(route.path), theme.text), width: 2.4 },
      dotLayer(Float32Array.from(stationPixels), camera, 8, theme.text),
    ],
    key: [],
  };
}
