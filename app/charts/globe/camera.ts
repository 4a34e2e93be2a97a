import { clamp, directionOf, sum, toRad } from '../../basics/maths';
import type { GroundPoint } from '../../coverage/grid';
import type { Polylines } from '../../results';
import type { Pen } from '../tracedShape';

/** The place that is looked straight down on. */
export interface Viewpoint {
  latRad: number;
  lonRad: number;
}

/** Looks down from infinitely far, with north up. */
export interface Camera extends Viewpoint {
  /** Where the Earth's centre is drawn. */
  x: number;
  y: number;
  /** Of the Earth, in pixels. */
  radius: number;
}

export interface GlobeLayer {
  colour: string;
  /** Otherwise it is stroked. */
  isFilled: boolean;
  width?: number;
  opacity?: number;
  trace(pen: Pen): void;
}

/** Seen from over a pole, orbits would hide how they are inclined. */
const STEEPEST_DEG = 50;

export function viewpointOver(centre: GroundPoint): Viewpoint {
  return {
    latRad: toRad(clamp(centre.latDeg, -STEEPEST_DEG, STEEPEST_DEG)),
    lonRad: toRad(centre.lonDeg),
  };
}

/** The unit vectors to the right, upward and toward the viewer, along the Earth's axes. */
export function axesOf({ latRad, lonRad }: Viewpoint): number[][] {
  return [
    directionOf(0, lonRad + Math.PI / 2),
    directionOf(latRad + Math.PI / 2, lonRad),
    directionOf(latRad, lonRad),
  ];
}

export function inViewAxes(vector: number[], viewpoint: Viewpoint): number[] {
  return axesOf(viewpoint).map((axis) => sum(axis.map((part, at) => part * vector[at])));
}

/**
 * The pixels of points that are given in Earth radii, three values each. A hidden point is at NaN.
 * With `isPinned`, a hidden point on the ground moves to the limb, so that a shape can be filled up to there.
 */
export function project(points: ArrayLike<number>, camera: Camera, isPinned = false): Float32Array {
  const [[rightX, rightY], [upX, upY, upZ], [nearX, nearY, nearZ]] = axesOf(camera);
  const pixels = new Float32Array((2 * points.length) / 3);
  for (let at = 0, to = 0; at < points.length; at += 3, to += 2) {
    const x = points[at];
    const y = points[at + 1];
    const z = points[at + 2];
    const right = x * rightX + y * rightY;
    const up = x * upX + y * upY + z * upZ;
    const offAxis2 = right * right + up * up;
    const isSeen = x * nearX + y * nearY + z * nearZ > 0 || offAxis2 > 1.0001;
    const scale = camera.radius * (isSeen ? 1 : isPinned ? 1 / Math.sqrt(offAxis2) : NaN);
    pixels[to] = camera.x + scale * right;
    pixels[to + 1] = camera.y - scale * up;
  }
  return pixels;
}

/** Lines on the ground as points in Earth radii. */
export function onGround(lines: Polylines | number[]): Float32Array {
  const points = new Float32Array(1.5 * lines.length);
  for (let at = 0; at < lines.length; at += 2)
    points.set(directionOf(toRad(lines[at + 1]), toRad(lines[at])), 1.5 * at);
  return points;
}

/** The canvas is centred on the Earth. With no GPU, what lies well off it is still slow to draw. */
function isNear({ x, y }: Camera, pixels: Float32Array, at: number): boolean {
  return Math.abs(pixels[at] - x) < 1.5 * x && Math.abs(pixels[at + 1] - y) < 1.5 * y;
}

/** Joins each point to the next, but for those at NaN. */
export function traceLines(pen: Pen, pixels: Float32Array): void {
  let isDown = false;
  for (let at = 0; at < pixels.length; at += 2) {
    const isSeen = !Number.isNaN(pixels[at]);
    if (isSeen && isDown) pen.lineTo(pixels[at], pixels[at + 1]);
    else if (isSeen) pen.moveTo(pixels[at], pixels[at + 1]);
    isDown = isSeen;
  }
}

/** A line between each two of `ends`, which count points from `first`. */
export function tracePairs(
  pen: Pen,
  pixels: Float32Array,
  ends: ArrayLike<number>,
  first = 0,
): void {
  for (let at = 0; at < ends.length; at += 2) {
    const [a, b] = [2 * (ends[at] - first), 2 * (ends[at + 1] - first)];
    if (Number.isNaN(pixels[a] + pixels[b])) continue;
    pen.moveTo(pixels[a], pixels[a + 1]);
    pen.lineTo(pixels[b], pixels[b + 1]);
  }
}

/** A dot smaller than this is a square, which looks the same and is much quicker. */
const LEAST_ROUND_PX = 3.5;

export function dotLayer(
  pixels: Float32Array,
  camera: Camera,
  size: number,
  colour: string,
): GlobeLayer {
  const trace = (pen: Pen): void => {
    for (let at = 0; at < pixels.length; at += 2) {
      if (!isNear(camera, pixels, at)) continue;
      const [x, y] = [pixels[at], pixels[at + 1]];
      if (size < LEAST_ROUND_PX) {
        pen.rect(x - size / 2, y - size / 2, size, size);
        continue;
      }
      pen.moveTo(x + size / 2, y);
      pen.arc(x, y, size / 2, 0, 2 * Math.PI);
    }
  };
  return { colour, isFilled: true, trace };
}

export function lineLayer(
  pixels: Float32Array,
  colour: string,
  opacity: number,
  width?: number,
): GlobeLayer {
  return { colour, opacity, width, isFilled: false, trace: (pen) => traceLines(pen, pixels) };
}
