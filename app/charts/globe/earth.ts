// The Earth is painted pixel by pixel, as filling its coasts as paths is far too slow with no GPU.
import { clamp, toDeg } from '../../basics/maths';
import { columnAt, rowAt } from '../../coverage/grid';
import type { GridLayer, Mask } from '../../results';
import { toRgb, type ColourScale } from '../colourScale';
import { inViewAxes, type Camera } from './camera';
import type { GlobeLook } from './look';
import { landMask, sampleMask } from './masks';

/** What lies on the ground. */
export interface Ground {
  hasLand: boolean;
  serviceArea?: Mask;
  cells?: { layer: GridLayer; scale: ColourScale };
}

const HALO_RADII = 0.05;
/** The night is full once the Sun is 12° down, at the end of nautical twilight. */
const SINE_OF_TWILIGHT = 0.208;
/** Land on an Earth this small is a blur, which serves as the glow along coasts. */
const BLURRED_RADIUS_PX = 40;

/** A pixel of a canvas, whose bytes are red, green, blue and opacity. */
function packed(colour: string): number {
  const [red, green, blue] = toRgb(colour);
  return red | (green << 8) | (blue << 16) | (255 << 24);
}

/** Red and blue are weighed in one product. */
function mix(from: number, to: number, share: number): number {
  const own = (256 * share) | 0;
  const outer = Math.imul(from & 0xff00ff, 256 - own) + Math.imul(to & 0xff00ff, own);
  const green = (from & 0xff00) * (256 - own) + (to & 0xff00) * own;
  return ((outer >>> 8) & 0xff00ff) | ((green >>> 8) & 0xff00) | (255 << 24);
}

/** A mask's edge, made a pixel wide however large its cells are drawn. */
function sharpened(value: number, gain: number): number {
  return Math.min(255, Math.max(0, 127 + (value - 127) * gain));
}

const gainOf = ({ grid }: Mask, { radius }: Camera): number =>
  Math.max(1.01, radius / toDeg(1 / grid.cellDeg));

/** Paints frames of one size. It keeps what the next frame can use: where each pixel lies, and the ground by day. */
export class EarthPainter {
  /** For each pixel: the ground's latitude, its longitude from the camera's, and how far it stands toward the viewer, or −1 in space. */
  private readonly latDeg: Float32Array;
  private readonly eastDeg: Float32Array;
  private readonly near: Float32Array;
  private readonly land: Uint8Array;
  private readonly served: Uint8Array;
  /** Cells keep the colours of their scale, so no shade falls on them. */
  private readonly isCell: Uint8Array;
  private readonly sky: Int32Array;
  private readonly day: Int32Array;
  private readonly frame: Int32Array;
  private placedFor: unknown[] = [];
  private paintedFor: unknown[] = [];

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    const size = width * height;
    [this.latDeg, this.eastDeg, this.near] = [0, 0, 0].map(() => new Float32Array(size));
    [this.land, this.served, this.isCell] = [0, 0, 0].map(() => new Uint8Array(size));
    [this.sky, this.day, this.frame] = [0, 0, 0].map(() => new Int32Array(size));
  }

  /** The pixels as RGBA, valid until the next call. `sun` is along the Earth's axes; with none, it is day everywhere. */
  paint(camera: Camera, ground: Ground, look: GlobeLook, sun?: number[]): Uint8Array<ArrayBuffer> {
    const differs = (old: unknown[], now: unknown[]): boolean =>
      now.some((value, at) => value !== old[at]);
    const placing = [camera.latRad, camera.x, camera.y, camera.radius, look];
    const { hasLand, serviceArea, cells } = ground;
    const painting = [...placing, camera.lonRad, hasLand, serviceArea, cells?.layer, cells?.scale];
    if (differs(this.placedFor, placing)) this.place(camera, look);
    if (differs(this.paintedFor, painting)) {
      this.paintGround(camera, ground, look);
      this.paintEdges(look);
    }
    [this.placedFor, this.paintedFor] = [placing, painting];
    if (sun) this.paintNight(camera, look, inViewAxes(sun, camera));
    return new Uint8Array((sun ? this.frame : this.day).buffer as ArrayBuffer);
  }

  private place({ x, y, radius, latRad }: Camera, look: GlobeLook): void {
    const { width, height, latDeg, eastDeg, near, sky } = this;
    const [cosTilt, sinTilt] = [Math.cos(latRad), Math.sin(latRad)];
    const [space, halo] = [packed(look.space), packed(look.halo)];
    for (let row = 0; row < height; row++) {
      const up = (y - row - 0.5) / radius;
      for (let column = 0, at = row * width; column < width; column++, at++) {
        const right = (column + 0.5 - x) / radius;
        const offAxis2 = right * right + up * up;
        if (offAxis2 >= 1) {
          const glow = 1 - (Math.sqrt(offAxis2) - 1) / HALO_RADII;
          sky[at] = glow > 0 ? mix(space, halo, 0.85 * glow * glow) : space;
          near[at] = -1;
          continue;
        }
        near[at] = Math.sqrt(1 - offAxis2);
        // The left half has the same angles, mirrored, and they are the costly part.
        const twin = 2 * x - column - 1;
        if (right > 0 && twin >= 0 && Number.isInteger(twin)) {
          latDeg[at] = latDeg[at - column + twin];
          eastDeg[at] = -eastDeg[at - column + twin];
          continue;
        }
        latDeg[at] = toDeg(Math.asin(clamp(up * cosTilt + near[at] * sinTilt, -1, 1)));
        eastDeg[at] = toDeg(Math.atan2(right, near[at] * cosTilt - up * sinTilt));
      }
    }
  }

  private paintGround(
    camera: Camera,
    { hasLand, serviceArea, cells }: Ground,
    look: GlobeLook,
  ): void {
    const { latDeg, eastDeg, near, land, served, isCell, day } = this;
    const [sharp, blurred] = [landMask(camera.radius), landMask(BLURRED_RADIUS_PX)];
    const [sea, shelf, soil, night, halo] = [
      look.sea,
      look.shelf,
      look.land,
      look.night,
      look.halo,
    ].map(packed);
    const [landGain, areaGain] = [sharp, serviceArea ?? sharp].map((mask) => gainOf(mask, camera));
    const classes = cells?.scale.classes ?? [];
    const colours = classes.map(({ colour }) => packed(colour));
    const middleDeg = toDeg(camera.lonRad);
    day.set(this.sky);
    for (let at = 0; at < day.length; at++) {
      if (near[at] < 0) continue;
      const lat = latDeg[at];
      const lon = middleDeg + eastDeg[at];
      land[at] = hasLand ? sharpened(sampleMask(sharp, lat, lon), landGain) : 0;
      served[at] = serviceArea ? sharpened(sampleMask(serviceArea, lat, lon), areaGain) : 0;
      const value = cells ? valueAt(cells.layer, lat, lon) : NaN;
      isCell[at] = Number(!Number.isNaN(value));
      let colour: number;
      if (isCell[at]) {
        let own = 0;
        while (own + 1 < classes.length && value >= classes[own + 1].from) own++;
        colour = colours[own];
      } else {
        const glow =
          hasLand && land[at] < 255 ? Math.min(1, sampleMask(blurred, lat, lon) / 160) : 0;
        const rim = 1 - near[at];
        colour = mix(mix(sea, shelf, glow), soil, land[at] / 255);
        colour = mix(colour, night, look.limbShade * rim * rim);
      }
      // The last pixel fades into the halo, so that the limb is smooth.
      const toLimbPx = (camera.radius * near[at] * near[at]) / 2;
      day[at] = toLimbPx < 1 ? mix(halo, colour, toLimbPx) : colour;
    }
  }

  /** Coasts and the service area's border are drawn where their masks change between pixels. */
  private paintEdges(look: GlobeLook): void {
    const { width, near, land, served, day } = this;
    const [coast, border] = [packed(look.coast), packed(look.serviceArea)];
    for (let at = width + 1; at < day.length - width - 1; at++) {
      if (
        near[at] < 0 ||
        Math.min(near[at - 1], near[at + 1], near[at - width], near[at + width]) < 0
      )
        continue;
      const column = at % width;
      if (!column || column === width - 1) continue;
      const shore = Math.abs(land[at + 1] - land[at]) + Math.abs(land[at + width] - land[at]);
      if (shore > 8) day[at] = mix(day[at], coast, Math.min(0.9, shore / 255));
      const edge =
        Math.abs(served[at + 1] - served[at - 1]) +
        Math.abs(served[at + width] - served[at - width]);
      if (edge > 8) day[at] = mix(day[at], border, Math.min(1, edge / 220));
    }
  }

  private paintNight(
    { x, y, radius }: Camera,
    look: GlobeLook,
    [sunRight, sunUp, sunNear]: number[],
  ): void {
    const { width, height, near, isCell, day, frame } = this;
    const night = packed(look.night);
    frame.set(day);
    for (let row = 0; row < height; row++) {
      const ofRow = (sunUp * (y - row - 0.5) + sunRight * (0.5 - x)) / radius;
      for (let column = 0, at = row * width; column < width; column++, at++) {
        if (near[at] < 0 || isCell[at]) continue;
        const sine = ofRow + (sunRight * column) / radius + sunNear * near[at];
        if (sine >= 0) continue;
        const dusk = 1 - Math.min(1, -sine / SINE_OF_TWILIGHT);
        frame[at] = mix(day[at], night, look.darkness * (1 - dusk * dusk));
      }
    }
  }
}

function valueAt({ grid, values }: GridLayer, latDeg: number, lonDeg: number): number {
  const [row, column] = [rowAt(grid, latDeg), columnAt(grid, lonDeg)];
  return row < 0 || column < 0 ? NaN : values[row * grid.columns + column];
}
