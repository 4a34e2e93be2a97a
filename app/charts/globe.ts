import { eccentricAnomalyRad } from '../basics/kepler';
import { range, toRad } from '../basics/maths';
import { CIRCLE_VALUES, type Motion, type Polylines, type ShellMotion } from '../results';
import { coastlines } from './coastlines';
import { frame, TITLE_HEIGHT, type Figure } from './figure';
import { colourOf, type ChartTheme } from './theme';
import { TRACED_SHAPE, type Pen } from './tracedShape';

/** Looks straight down on a place, from infinitely far. */
export interface Camera {
  latRad: number;
  lonRad: number;
  x: number;
  y: number;
  /** Of the Earth, in pixels. */
  radius: number;
}

export interface GlobeLayer {
  colour: string;
  /** Otherwise it is stroked. */
  isDots: boolean;
  width?: number;
  opacity?: number;
  trace(pen: Pen): void;
}

export const FIRST_VIEW = { latRad: toRad(24), lonRad: toRad(15) };

const GRATICULE: Polylines = Float32Array.from([
  ...range(12).flatMap((meridian) => [
    NaN,
    NaN,
    ...range(37).flatMap((at) => [30 * meridian, 5 * at - 90]),
  ]),
  ...range(5).flatMap((parallel) => [
    NaN,
    NaN,
    ...range(73).flatMap((at) => [5 * at, 30 * parallel - 60]),
  ]),
]);

function traceOnSurface(pen: Pen, lines: Polylines, camera: Camera): void {
  const [cosTilt, sinTilt] = [Math.cos(camera.latRad), Math.sin(camera.latRad)];
  let isDown = false;
  for (let at = 0; at < lines.length; at += 2) {
    const lonRad = toRad(lines[at]) - camera.lonRad;
    const cosLat = Math.cos(toRad(lines[at + 1]));
    const north = Math.sin(toRad(lines[at + 1]));
    const forward = cosLat * Math.cos(lonRad);
    const isFacing = forward * cosTilt + north * sinTilt > 0;
    const x = camera.x + camera.radius * cosLat * Math.sin(lonRad);
    const y = camera.y - camera.radius * (north * cosTilt - forward * sinTilt);
    if (isFacing && isDown) pen.lineTo(x, y);
    else if (isFacing) pen.moveTo(x, y);
    isDown = isFacing;
  }
}

/** Lagrange's coefficients: the shares of its first position and velocity that make a satellite's present one. */
export function sharesAfter(meanRad: number, eCos: number, eSin: number): [f: number, g: number] {
  const firstRad = Math.atan2(eSin, eCos);
  const onRad = eccentricAnomalyRad(firstRad - eSin + meanRad, Math.hypot(eCos, eSin)) - firstRad;
  return [1 - (1 - Math.cos(onRad)) / (1 - eCos), meanRad - onRad + Math.sin(onRad)];
}

function traceSatellites(
  pen: Pen,
  { circles, ellipses }: ShellMotion,
  elapsedS: number,
  camera: Camera,
  size: number,
): void {
  const [cosTilt, sinTilt] = [Math.cos(camera.latRad), Math.sin(camera.latRad)];
  const [cosTurn, sinTurn] = [Math.cos(camera.lonRad), Math.sin(camera.lonRad)];
  for (let at = 0, k = 0; at < circles.length; at += CIRCLE_VALUES, k += 2) {
    const meanRad = circles[at + 6] * elapsedS;
    const shares = ellipses && sharesAfter(meanRad, ellipses[k], ellipses[k + 1]);
    const cosAlong = shares ? shares[0] : Math.cos(meanRad);
    const sinAlong = shares ? shares[1] : Math.sin(meanRad);
    const x = circles[at] * cosAlong + circles[at + 3] * sinAlong;
    const y = circles[at + 1] * cosAlong + circles[at + 4] * sinAlong;
    const north = circles[at + 2] * cosAlong + circles[at + 5] * sinAlong;
    const forward = x * cosTurn + y * sinTurn;
    const right = y * cosTurn - x * sinTurn;
    const up = north * cosTilt - forward * sinTilt;
    if (forward * cosTilt + north * sinTilt > 0 || right * right + up * up > 1) {
      pen.rect(
        camera.x + camera.radius * right - size / 2,
        camera.y - camera.radius * up - size / 2,
        size,
        size,
      );
    }
  }
}

/** The highest apogee's distance, in Earth radii. */
export function reachOf({ shells }: Motion): number {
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

export function surfaceLayers(camera: Camera, theme: ChartTheme): GlobeLayer[] {
  return [
    { colour: theme.grid, isDots: false, trace: (pen) => traceOnSurface(pen, GRATICULE, camera) },
    {
      colour: theme.coast,
      isDots: false,
      trace: (pen) => traceOnSurface(pen, coastlines(360), camera),
    },
  ];
}

/** What to draw over the Earth's disc at `timeS`, for a camera that turns with the Earth. */
export function globeLayers(
  motion: Motion,
  timeS: number,
  camera: Camera,
  theme: ChartTheme,
): GlobeLayer[] {
  const elapsedS = timeS - motion.timeS;
  const amongStars = { ...camera, lonRad: camera.lonRad + motion.earthSpinRadS * elapsedS };
  const count = motion.shells.reduce(
    (total, { circles }) => total + circles.length / CIRCLE_VALUES,
    0,
  );
  const size = count > 30_000 ? 1 : count > 1500 ? 2 : 3.5;
  return [
    ...surfaceLayers(camera, theme),
    ...motion.shells.map((shell) => ({
      colour: colourOf(theme, shell.index),
      isDots: true,
      trace: (pen: Pen) => traceSatellites(pen, shell, elapsedS, amongStars, size),
    })),
  ];
}

/** A still globe, for reports. */
export function globeFigure(title: string, motion: Motion): Figure {
  return {
    title,
    caption: 'Every satellite, in the colour of its shell.',
    heightFor: (width) => Math.min(400, width),
    option: (surface) => {
      const { width, height, theme } = surface;
      const half = (height - TITLE_HEIGHT) / 2;
      const camera = {
        ...FIRST_VIEW,
        x: width / 2,
        y: TITLE_HEIGHT + half,
        radius: (half - 4) / reachOf(motion),
      };
      const disc = {
        type: 'circle',
        shape: { cx: camera.x, cy: camera.y, r: camera.radius },
        style: { fill: theme.emptyMap, stroke: theme.axis },
      } as const;
      const layers = globeLayers(motion, motion.timeS, camera, theme).map((source) => ({
        type: TRACED_SHAPE,
        shape: { source },
        style: source.isDots
          ? { fill: source.colour }
          : { fill: 'none', stroke: source.colour, lineWidth: 0.8 },
      }));
      const renderItem = (): never => ({ type: 'group', children: [disc, ...layers] }) as never;
      return {
        ...frame(title, surface),
        series: { type: 'custom', coordinateSystem: 'none', silent: true, data: [0], renderItem },
      };
    },
  };
}
