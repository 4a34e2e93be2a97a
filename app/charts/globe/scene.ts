import { clamp, range, safeAsin, sum } from '../../basics/maths';
import type { NetworkFrame } from '../../network/results';
import type { Constellation, Motion, SatelliteKey, ShellMotion } from '../../results';
import type { ColourClass } from '../colourScale';
import { colourOf, type ChartTheme } from '../theme';
import {
  axesOf,
  dotLayer,
  lineLayer,
  onGround,
  project,
  traceLines,
  tracePairs,
  type Camera,
  type GlobeLayer,
} from './camera';
import type { Ground } from './earth';
import { lookOf } from './look';
import {
  footprintLines,
  onePerPlane,
  orbitLines,
  positionsAfter,
  reachOf,
  satellitesIn,
} from './orbits';

export const GLOBE_PARTS = {
  satellites: 'Satellites',
  planes: 'Orbit planes',
  tracks: 'Chain tracks',
  footprints: 'Footprints',
  links: 'ISLs',
  coverage: 'Coverage map',
  serviceArea: 'Service area',
  sites: 'Sites',
  night: 'Day and night',
  land: 'Land and sea',
};
export type GlobePart = keyof typeof GLOBE_PARTS;
export type Shown = Record<GlobePart, boolean>;

/** All that is drawn in one frame. */
export interface Scene {
  ground: Ground;
  /** Along the Earth's axes. With none, it is day everywhere. */
  sun?: number[];
  layers: GlobeLayer[];
  key: (Pick<ColourClass, 'label' | 'colour'> & { isLine?: boolean })[];
}

export interface Stage extends Constellation {
  timeS: number;
  shown: Shown;
  links?: NetworkFrame['shells'];
  cells?: Ground['cells'];
  picked?: SatelliteKey;
}

/** More would be a haze. A long chain, or a real fleet, has a plane for nearly every satellite. */
const MOST_PLANES = 100;
/** A canvas with no GPU fills more footprints than this too slowly, and they would hide the Earth. */
const MOST_FILLED = 200;

/** Lines that stay the same from frame to frame are made once for what they come from. */
function madeOnce<From extends object, Made>(make: (from: From) => Made): (from: From) => Made {
  const known = new WeakMap<From, Made>();
  return (from) => (known.has(from) ? known : known.set(from, make(from))).get(from)!;
}

const planesOf = madeOnce((shell: ShellMotion) =>
  orbitLines(shell, onePerPlane(shell, MOST_PLANES) ?? []),
);
const groundLinesOf = madeOnce(onGround);

const GRATICULE = onGround([
  ...range(12).flatMap((meridian) => [
    NaN,
    NaN,
    ...range(61).flatMap((at) => [30 * meridian, 3 * at - 90]),
  ]),
  ...range(5).flatMap((parallel) => [
    NaN,
    NaN,
    ...range(121).flatMap((at) => [3 * at, 30 * parallel - 60]),
  ]),
]);

export const graticule = (camera: Camera, theme: ChartTheme): GlobeLayer =>
  lineLayer(project(GRATICULE, camera), theme.mutedText, 0.18);

/** The parts that this design has nothing to show for. */
export function emptyParts({ motion, scenery }: Constellation): Partial<Shown> {
  return {
    planes: motion.shells.every((shell) => !planesOf(shell).length),
    tracks: !scenery.tracks.length,
    serviceArea: !scenery.serviceArea,
    sites: !scenery.sites.length,
  };
}

/** What shows a design best: the footprints of a few satellites, and of a low chain its track and not its planes. */
export function usualParts({ motion, scenery }: Constellation): Shown {
  return {
    satellites: true,
    planes: scenery.tracks.length < motion.shells.length || !motion.shells.every(isLow),
    tracks: true,
    footprints: satellitesIn(motion) <= 2 * MOST_FILLED && motion.shells.every(isLow),
    links: false,
    coverage: false,
    serviceArea: true,
    sites: true,
    night: true,
    land: true,
  };
}

/** The footprints of higher shells each span much of the disc. */
const isLow = (shell: ShellMotion): boolean => reachOf({ shells: [shell] }) < 1.4;

/** Lines get fainter as they get more, so that they do not hide the Earth. */
export const faintness = (lines: number): number => clamp(14 / Math.sqrt(lines), 0.2, 0.8);

/** The Earth has turned since the motion's time, and the camera with it. */
function amongStars(camera: Camera, motion: Motion, timeS: number): Camera {
  return { ...camera, lonRad: camera.lonRad + motion.earthSpinRadS * (timeS - motion.timeS) };
}

function footprintLayers(
  positions: Float32Array,
  { beam }: ShellMotion,
  camera: Camera,
  colour: string,
  inAll: number,
): GlobeLayer[] {
  // Zoomed in, fewer are in view, and each can be drawn better.
  const fieldRad = safeAsin(Math.hypot(camera.x, camera.y) / camera.radius);
  const inView = (inAll * (1 - Math.cos(fieldRad))) / 2;
  const corners = Math.round(clamp(25_000 / inView, 10, 72));
  const edges = footprintLines(positions, beam, corners, axesOf(camera)[2], fieldRad);
  const outline = lineLayer(project(edges, camera), colour, faintness(8 * inView));
  if (inView > MOST_FILLED) return [outline];
  const pinned = project(edges, camera, true);
  const opacity = inAll === 1 ? 0.3 : 0.13;
  return [{ colour, opacity, isFilled: true, trace: (pen) => traceLines(pen, pinned) }, outline];
}

function dotSize(satellites: number, { radius }: Camera): number {
  return clamp((0.85 * Math.max(radius, 150)) / Math.sqrt(satellites), 1, 6.5);
}

function pickedLayers(
  { motion, timeS, picked }: Stage,
  sky: Camera,
  theme: ChartTheme,
): GlobeLayer[] {
  const shell = motion.shells.find(({ index }) => index === picked?.index);
  const here =
    picked &&
    shell &&
    positionsAfter(shell, timeS - motion.timeS).subarray(3 * picked.member, 3 * picked.member + 3);
  if (!here?.length) return [];
  const pixel = project(here, sky);
  return [
    ...footprintLayers(here, shell!, sky, theme.text, 1),
    lineLayer(project(orbitLines(shell!, [picked!.member]), sky), theme.text, 0.9, 1.4),
    dotLayer(pixel, sky, 13, theme.text),
    dotLayer(pixel, sky, 8, colourOf(theme, shell!.index)),
  ];
}

function skyLayers(stage: Stage, sky: Camera, theme: ChartTheme): GlobeLayer[] {
  const { motion, timeS, shown, links = [] } = stage;
  const count = satellitesIn(motion);
  const size = dotSize(count, sky);
  const shells = motion.shells.map((shell) => {
    const positions = positionsAfter(shell, timeS - motion.timeS);
    return {
      shell,
      positions,
      pixels: project(positions, sky),
      colour: colourOf(theme, shell.index),
    };
  });
  const each = (
    isShown: boolean,
    layers: (own: (typeof shells)[number]) => GlobeLayer[],
  ): GlobeLayer[] => (isShown ? shells.flatMap(layers) : []);
  const planePoints = sum(motion.shells.map((shell) => planesOf(shell).length));
  const linkEnds = sum(links.map((own) => own.links.length));
  return [
    ...each(shown.footprints, ({ positions, shell, colour }) =>
      footprintLayers(positions, shell, sky, colour, count),
    ),
    ...each(shown.planes, ({ shell, colour }) => [
      lineLayer(project(planesOf(shell), sky), colour, faintness(planePoints / 12)),
    ]),
    ...each(shown.links, ({ shell, pixels, colour }) =>
      links
        .filter(({ index }) => index === shell.index)
        .map((own) => ({
          colour,
          isFilled: false,
          opacity: faintness(linkEnds / 8),
          trace: (pen) => tracePairs(pen, pixels, own.links, own.first),
        })),
    ),
    // A rim parts a large dot from the lines of its own colour.
    ...each(shown.satellites && size > 4, ({ pixels }) => [
      dotLayer(pixels, sky, size + 2, lookOf(theme).space),
    ]),
    ...each(shown.satellites, ({ pixels, colour }) => [dotLayer(pixels, sky, size, colour)]),
  ];
}

export function sceneOf(stage: Stage, camera: Camera, theme: ChartTheme): Scene {
  const { motion, scenery, timeS, shown, cells } = stage;
  const sky = amongStars(camera, motion, timeS);
  const [turnRad, [sunX, sunY, sunZ]] = [sky.lonRad - camera.lonRad, motion.sun];
  const [cos, sin] = [Math.cos(turnRad), Math.sin(turnRad)];
  const serviceArea = shown.serviceArea ? scenery.serviceArea : undefined;
  const sites = shown.sites ? scenery.sites : [];
  const sitePixels = project(
    onGround(sites.flatMap(({ lonDeg, latDeg }) => [lonDeg, latDeg])),
    camera,
  );
  const siteSize = sites.length > 100 ? 3 : 6;
  const trackPoints = sum(scenery.tracks.map(({ track }) => track.length));
  return {
    ground: { hasLand: shown.land, serviceArea, cells: shown.coverage ? cells : undefined },
    sun: shown.night ? [sunX * cos + sunY * sin, sunY * cos - sunX * sin, sunZ] : undefined,
    layers: [
      graticule(camera, theme),
      ...(shown.tracks ? scenery.tracks : []).map(({ track, index }) =>
        lineLayer(
          project(groundLinesOf(track), camera),
          colourOf(theme, index),
          faintness(trackPoints / 50),
        ),
      ),
      ...skyLayers(stage, sky, theme),
      dotLayer(sitePixels, camera, siteSize + 2.5, lookOf(theme).space),
      dotLayer(sitePixels, camera, siteSize, theme.text),
      ...pickedLayers(stage, sky, theme),
    ],
    key: [
      ...motion.shells.map(({ name, index }) => ({ label: name, colour: colourOf(theme, index) })),
      ...(serviceArea
        ? [{ label: 'Service area', colour: lookOf(theme).serviceArea, isLine: true }]
        : []),
      ...(sites.length ? [{ label: 'Sites', colour: theme.text }] : []),
    ],
  };
}

/** The satellite in view that is nearest to a pixel, if one is within reach of it. */
export function satelliteNear(
  { motion, timeS }: Pick<Stage, 'motion' | 'timeS'>,
  camera: Camera,
  [x, y]: number[],
  reachPx: number,
): SatelliteKey | undefined {
  let [nearest, leastPx]: [SatelliteKey | undefined, number] = [undefined, reachPx];
  for (const shell of motion.shells) {
    const positions = positionsAfter(shell, timeS - motion.timeS);
    const pixels = project(positions, amongStars(camera, motion, timeS));
    for (let member = 0; 2 * member < pixels.length; member++) {
      const apartPx = Math.hypot(pixels[2 * member] - x, pixels[2 * member + 1] - y);
      if (apartPx < leastPx) [nearest, leastPx] = [{ index: shell.index, member }, apartPx];
    }
  }
  return nearest;
}
