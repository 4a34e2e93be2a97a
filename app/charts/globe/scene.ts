import { clamp, range, safeAsin, sum, toRad } from '../../basics/maths';
import { madeOnce } from '../../basics/memo';
import { shortened } from '../../basics/names';
import type { Site } from '../../coverage/serviceArea';
import type { NetworkFrame } from '../../network/results';
import type { Constellation, Motion, Polylines, SatelliteKey, ShellMotion } from '../../results';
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
import { footprintLines, orbitLines, positionsAfter, satellitesIn } from './orbits';
import { MOST_FILLED, planesOf, type Shown } from './parts';

/** All that is drawn in one frame. */
export interface Scene {
  ground: Ground;
  /** Along the Earth's axes. With none, it is day everywhere. */
  sun?: number[];
  layers: GlobeLayer[];
  /** The names of sites, each at its pixel. */
  names?: { text: string; x: number; y: number }[];
  key: (Pick<ColourClass, 'label' | 'colour'> & { isLine?: boolean })[];
}

export interface Stage extends Constellation {
  timeS: number;
  shown: Shown;
  links?: NetworkFrame['shells'];
  cells?: Ground['cells'];
  picked?: SatelliteKey;
}

const highestLatitudeOf = madeOnce((track: Polylines) =>
  track.reduce((most, deg, at) => (at % 2 ? Math.max(most, deg) : most), 0),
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

const MOST_NAMED = 12;

/** A name that would cover another is left out. */
function namesOf(sites: Site[], pixels: Float32Array): Scene['names'] {
  const names: NonNullable<Scene['names']> = [];
  for (const [at, { name }] of (sites.length > MOST_NAMED ? [] : sites).entries()) {
    const [text, x, y] = [
      shortened(name.replace(/ gateway$/, ''), 18),
      pixels[2 * at] + 7,
      pixels[2 * at + 1],
    ];
    const isClear = names.every(
      (other) =>
        Math.abs(other.y - y) > 13 ||
        x > other.x + 7 * other.text.length ||
        other.x > x + 7 * text.length,
    );
    if (isClear && !Number.isNaN(x)) names.push({ text, x, y });
  }
  return names;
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
  // Tracks that keep near the equator crowd into a band.
  const highestDeg = Math.max(1, ...scenery.tracks.map(({ track }) => highestLatitudeOf(track)));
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
          faintness(trackPoints / 50 / Math.sin(toRad(highestDeg)) ** 2),
        ),
      ),
      ...skyLayers(stage, sky, theme),
      dotLayer(sitePixels, camera, siteSize + 2.5, lookOf(theme).space),
      dotLayer(sitePixels, camera, siteSize, theme.text),
      ...pickedLayers(stage, sky, theme),
    ],
    names: namesOf(sites, sitePixels),
    key: [
      ...motion.shells.map(({ name, index }) => ({ label: name, colour: colourOf(theme, index) })),
      ...(serviceArea
        ? [{ label: 'Service area', colour: lookOf(theme).serviceArea, isLine: true }]
        : []),
      ...(sites.length
        ? [
            {
              label: sites.every(({ gateway }) => gateway) ? 'Gateways' : 'Sites',
              colour: theme.text,
            },
          ]
        : []),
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
