import { WGS84_RADIUS_KM } from '../basics/earth';
import { formatNumber } from '../basics/format';
import { range, toRad } from '../basics/maths';
import { shortened } from '../basics/names';
import type { ShellFigures } from '../shells/shells';
import { frame, TITLE_HEIGHT, type Figure } from './figure';
import { colourOf, type ChartTheme } from './theme';

type Point = [x: number, y: number];

/** A small drawing to scale, in a box of `SKETCH_WIDTH` by `SKETCH_HEIGHT`. */
export interface Sketch {
  shapes: { points: Point[]; look: 'area' | 'line' | 'dashed' | 'solid' }[];
  labels: { at: Point; text: string; align: 'left' | 'center' | 'right' }[];
}

export const SKETCH_WIDTH = 250;
export const SKETCH_HEIGHT = 110;
const MIDDLE = SKETCH_WIDTH / 2;

export function paintOf(
  look: Sketch['shapes'][number]['look'],
  theme: ChartTheme,
  colourIndex: number,
): { fill: string; stroke: string; fillOpacity: number; dash?: number[] } {
  const colour = colourOf(theme, colourIndex);
  if (look === 'area' || look === 'solid')
    return { fill: colour, stroke: colour, fillOpacity: look === 'area' ? 0.16 : 1 };
  return {
    fill: 'none',
    stroke: theme.mutedText,
    fillOpacity: 0,
    dash: look === 'dashed' ? [3, 3] : undefined,
  };
}

function circle([x, y]: Point, radius: number): Point[] {
  return range(49).map((at) => [
    x + radius * Math.cos((at * Math.PI) / 24),
    y + radius * Math.sin((at * Math.PI) / 24),
  ]);
}

const degrees = (value: number): string => `${formatNumber(value, value < 10 ? 2 : 1)}°`;

/** The paper's Fig. 7, in Earth radii. */
export function beamSketch(figures: ShellFigures): Sketch {
  const { footprintAngleDeg, minElevationDeg } = figures;
  const altitudeKm = figures.eccentricity ? figures.apogeeKm! : figures.altitudeKm;
  const [height, footprintRad] = [altitudeKm / WGS84_RADIUS_KM, toRad(footprintAngleDeg)];
  const scale = Math.min(78 / (height + 1 - Math.cos(footprintRad)), 62 / Math.sin(footprintRad));
  const satellite: Point = [MIDDLE, 10];
  const ground = (rad: number): Point => [
    MIDDLE + scale * Math.sin(rad),
    satellite[1] + scale * (height + 1 - Math.cos(rad)),
  ];
  const arc = (rad: number): Point[] => range(41).map((at) => ground(rad * (at / 20 - 1)));
  const inBox = Math.min(
    Math.asin(Math.min(1, 120 / scale)),
    Math.acos(Math.max(-1, height + 1 - 98 / scale)),
  );
  const edge = ground(footprintRad);
  return {
    shapes: [
      { look: 'area', points: [satellite, ...arc(footprintRad), satellite] },
      { look: 'line', points: arc(Math.max(footprintRad, inBox)) },
      { look: 'dashed', points: [satellite, ground(0)] },
      { look: 'solid', points: circle(satellite, 3) },
    ],
    labels: [
      {
        at: [MIDDLE + 16, 10],
        text: `nadir ${degrees(90 - minElevationDeg - footprintAngleDeg)}`,
        align: 'left',
      },
      { at: [MIDDLE - 16, 10], text: `${formatNumber(altitudeKm)} km`, align: 'right' },
      { at: [edge[0] + 6, edge[1] - 10], text: `el. ${degrees(minElevationDeg)}`, align: 'left' },
      {
        at: [MIDDLE, SKETCH_HEIGHT - 8],
        text: `footprint radius ${degrees(footprintAngleDeg)}`,
        align: 'center',
      },
    ],
  };
}

/** The paper's Fig. 8: three neighbouring footprints, and the band inside them. */
export function bandSketch({
  footprintAngleDeg,
  phaseSpacingDeg = 0,
  bandHalfWidthDeg,
}: ShellFigures): Sketch {
  const scale = Math.min(42 / footprintAngleDeg, 120 / (phaseSpacingDeg + footprintAngleDeg));
  const axisY = 46;
  const centres = [-1, 0, 1].map((at): Point => [MIDDLE + at * scale * phaseSpacingDeg, axisY]);
  const across = (y: number): Point[] => [
    [2, y],
    [SKETCH_WIDTH - 2, y],
  ];
  const edges =
    bandHalfWidthDeg === undefined
      ? []
      : [-1, 1].map((side) => across(axisY + side * scale * bandHalfWidthDeg));
  const band = bandHalfWidthDeg === undefined ? 'no band' : `band ±${degrees(bandHalfWidthDeg)}`;
  return {
    shapes: [
      ...centres.map((centre) => ({
        look: 'area' as const,
        points: circle(centre, scale * footprintAngleDeg),
      })),
      { look: 'line', points: across(axisY) },
      ...edges.map((points) => ({ look: 'dashed' as const, points })),
      ...centres.map((centre) => ({ look: 'solid' as const, points: circle(centre, 2.5) })),
    ],
    labels: [
      {
        at: [MIDDLE, SKETCH_HEIGHT - 8],
        text: `Δω ${degrees(phaseSpacingDeg)} · d ${degrees(footprintAngleDeg)} · ${band}`,
        align: 'center',
      },
    ],
  };
}

export function sketchFigure(
  title: string,
  { shapes, labels }: Sketch,
  colourIndex: number,
): Figure {
  const scaleFor = (width: number): number => Math.min(1.5, width / SKETCH_WIDTH);
  return {
    title,
    heightFor: (width) => Math.round(TITLE_HEIGHT + SKETCH_HEIGHT * scaleFor(width)),
    option: (surface) => {
      const { theme, width } = surface;
      const place = ([x, y]: Point): Point => [
        width / 2 + (x - MIDDLE) * scaleFor(width),
        TITLE_HEIGHT + y * scaleFor(width),
      ];
      const drawn = shapes.map(({ points, look }) => {
        const { dash, ...paint } = paintOf(look, theme, colourIndex);
        return {
          type: paint.fill === 'none' ? 'polyline' : 'polygon',
          shape: { points: points.map(place) },
          style: { ...paint, lineDash: dash },
        };
      });
      const written = labels.map(({ at, text, align }) => {
        const [x, y] = place(at);
        return {
          type: 'text',
          x,
          y,
          style: {
            text,
            align,
            verticalAlign: 'middle',
            fill: theme.text,
            fontSize: 11,
            fontFamily: theme.fontFamily,
          },
        };
      });
      return {
        ...frame(shortened(title, 36), surface),
        graphic: [...drawn, ...written].map((element) => ({ ...element, silent: true })),
      };
    },
  };
}
