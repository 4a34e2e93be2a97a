import type { CustomSeriesRenderItemReturn, EChartsOption, SeriesOption } from 'echarts';
import { formatLatitude, formatLongitude, formatShort } from '../basics/format';
import { clamp, range, wrapLongitudeDeg } from '../basics/maths';
import type { GroundPoint } from '../coverage/grid';
import type { GridLayer, Polylines } from '../results';
import { coastlines } from './coastlines';
import { themedScale, type ColourScale } from './colourScale';
import { axisStyle, frame, titleHeight, type Figure, type Surface } from './figure';
import { leastSpanBounds } from './leastSpan';
import { flagDrawing, pixelOf, type Flag } from './mapFlag';
import { legendHeight, legendWidth, scaleLegend } from './mapLegend';
import { rasterise } from './mapRaster';
import { aspectOf, extentOf, fit, WORLD, type Extent, type Viewport } from './mapView';
import { percentBounds } from './percentAxis';
import { tracePolylines } from './polylines';
import { colourOf } from './theme';
import { TRACED_SHAPE, type Pen } from './tracedShape';

export interface Overlay {
  lines: Polylines;
  /** With none, it has the colour of text. */
  colourIndex?: number;
  width: number;
  opacity?: number;
}

/** A plot against latitude that stands beside the map and shares its axis. */
export interface Profile {
  name: string;
  /** Value and latitude. */
  line: [number, number][];
  /** The lowest and highest value of each row, where the line is a mean. */
  envelope?: [number, number][][];
}

/** Marks at pairs of longitude and latitude: in a shell's colour, or white with a dark rim. */
export interface Dots {
  places: Float32Array;
  radius: number;
  colourIndex?: number;
}

export function dotsAt(points: GroundPoint[], radius: number, colourIndex?: number): Dots {
  return {
    places: Float32Array.from(points.flatMap(({ lonDeg, latDeg }) => [lonDeg, latDeg])),
    radius,
    colourIndex,
  };
}

export interface MapContent {
  title: string;
  /** Those of the maps beside it, so that all leave the same room. */
  titlesBeside?: string[];
  caption?: string;
  cells?: { layer: GridLayer; scale: ColourScale; opacity?: number };
  extent?: Extent;
  /** A band of latitudes keeps its own shape, and is not set in a map of the world. */
  isFitted?: boolean;
  overlays?: Overlay[];
  dots?: Dots[];
  profile?: Profile;
  marker?: GroundPoint;
  flag?: Flag;
}

const LEFT = 44;
const RIGHT = 16;
const AXIS_HEIGHT = 26;
const PROFILE_WIDTH = 124;
const PROFILE_NAME_HEIGHT = 16;

/** A legend that may reach the name of the profile's axis goes below it. */
function legendDropOf({ cells, profile }: MapContent, width: number): number {
  if (!cells || !profile) return 0;
  const room = width - LEFT - RIGHT;
  return legendWidth(cells.scale, room) > 0.8 * (room - PROFILE_WIDTH) ? PROFILE_NAME_HEIGHT : 0;
}

/** A scale with no title has no legend. */
function legendHeightOf(content: MapContent, width: number): number {
  const { cells } = content;
  return cells?.scale.title
    ? legendDropOf(content, width) + legendHeight(cells.scale, width - LEFT - RIGHT)
    : 0;
}

function topOf({ title, titlesBeside = [title] }: MapContent, width: number): number {
  return titleHeight(titlesBeside, width);
}

type Drawing = (view: Viewport) => object;

/** A series that draws itself afresh for whatever part of the map is in view. */
function drawn(z: number, draw: Drawing): SeriesOption {
  return {
    type: 'custom',
    z,
    silent: true,
    clip: true,
    data: [[0, 0]],
    renderItem: ({ coordSys }, api) => {
      const { x, y, width, height } = coordSys as unknown as Viewport;
      const [[x0, y0], [x1, y1]] = [api.coord([0, 0]), api.coord([1, 1])];
      const [westDeg, eastDeg] = [x, x + width].map((at) => (at - x0) / (x1 - x0));
      const [northDeg, southDeg] = [y, y + height].map((at) => (at - y0) / (y1 - y0));
      const view = { x, y, width, height, westDeg, eastDeg, southDeg, northDeg };
      return draw(view) as CustomSeriesRenderItemReturn;
    },
  };
}

function stroked(lines: Polylines, view: Viewport, style: object): object {
  const trace = (pen: Pen): void => tracePolylines(pen, lines, view);
  return {
    type: TRACED_SHAPE,
    shape: { source: { trace } },
    style: { fill: 'none', lineJoin: 'bevel', ...style },
  };
}

function drawingsOf(
  { cells, overlays = [], dots = [], marker, flag }: MapContent,
  surface: Surface,
): Drawing[] {
  const { theme, pixelRatio } = surface;
  const raster: Drawing = (view) => {
    const { x, y, width, height } = view;
    const { layer, scale, opacity = 1 } = cells!;
    const [across, down] = [width, height].map((size) =>
      Math.max(1, Math.round(size * pixelRatio)),
    );
    const image = surface.toImage(rasterise(layer, themedScale(scale, theme), view, across, down));
    return { type: 'image', style: { image, opacity, x, y, width, height } };
  };
  const coast =
    (stroke: string, offset = 0): Drawing =>
    (view) =>
      stroked(
        coastlines(view.eastDeg - view.westDeg),
        { ...view, x: view.x + offset, y: view.y + offset },
        { stroke, lineWidth: 0.8 },
      );
  const overlay =
    ({ lines, colourIndex, width, opacity = 1 }: Overlay): Drawing =>
    (view) =>
      stroked(lines, view, {
        stroke: colourIndex === undefined ? theme.text : colourOf(theme, colourIndex),
        lineWidth: width,
        opacity,
      });
  const dotted =
    ({ places, radius, colourIndex }: Dots): Drawing =>
    (view) => {
      const style =
        colourIndex === undefined
          ? { fill: '#ffffff', stroke: '#10151c', lineWidth: radius / 3 }
          : { fill: colourOf(theme, colourIndex), stroke: theme.text, lineWidth: radius / 4 };
      const children = range(places.length / 2).map((at) => {
        const [cx, cy] = pixelOf({ lonDeg: places[2 * at], latDeg: places[2 * at + 1] }, view);
        return { type: 'circle', shape: { cx, cy, r: radius }, style };
      });
      return { type: 'group', children };
    };
  const ring: Drawing = (view) => {
    const [cx, cy] = pixelOf(marker!, view);
    const shape = { cx, cy, r: 5 };
    return { type: 'circle', shape, style: { fill: '#ffffff', stroke: '#000000', lineWidth: 2 } };
  };
  // Over cells, a dark line beside a pale one shows against every colour of a scale. Both are
  // hairlines, which a canvas with no GPU draws many times faster than wider ones.
  const coasts =
    cells && !cells.opacity ? [coast('#ffffffb0', 0.7), coast('#10151c')] : [coast(theme.coast)];
  return [
    ...(cells ? [raster] : []),
    ...overlays.map(overlay),
    ...coasts,
    ...(flag ? [(view: Viewport) => flagDrawing(flag, view, theme.fontFamily)] : []),
    ...dots.map(dotted),
    ...(marker ? [ring] : []),
  ];
}

function profileSeries({ line, envelope = [] }: Profile, { theme }: Surface): SeriesOption[] {
  const common = {
    type: 'line',
    xAxisIndex: 1,
    yAxisIndex: 1,
    showSymbol: false,
    silent: true,
  } as const;
  return [
    ...envelope.map((data) => ({ ...common, data, lineStyle: { color: theme.axis, width: 1 } })),
    { ...common, data: line, lineStyle: { color: colourOf(theme, 0), width: 1.8 } },
  ];
}

function profileBounds({ name, line, envelope }: Profile): object {
  const values = line.map(([value]) => value);
  const bounds = percentBounds(name, values);
  // An envelope's axis starts at zero.
  if (envelope || bounds.min !== undefined) return bounds;
  return { ...bounds, ...leastSpanBounds({ name }, values, 2) };
}

function mapOption(content: MapContent, extent: Extent, surface: Surface): EChartsOption {
  const { theme } = surface;
  const { profile, cells } = content;
  const room = surface.width - LEFT - RIGHT - (profile ? PROFILE_WIDTH : 0);
  const top = topOf(content, surface.width);
  const view = fit(
    extent,
    room,
    surface.height - top - AXIS_HEIGHT - legendHeightOf(content, surface.width),
  );
  const left = LEFT + (room - view.width) / 2;
  const style = axisStyle(theme);
  const degreeAxis = (
    min: number,
    max: number,
    maxInterval: number,
    format: (deg: number) => string,
  ): object => {
    // An edge is labelled only where it falls on a round value.
    const [showMinLabel, showMaxLabel] = [min, max].map((edge) => Math.abs(edge % 30) < 1e-9);
    const axisLabel = { ...style.axisLabel, showMinLabel, showMaxLabel, formatter: format };
    return { ...style, type: 'value', min, max, splitNumber: 3, maxInterval, axisLabel };
  };
  const latitudeAxis = degreeAxis(view.southDeg, view.northDeg, 30, formatLatitude);
  const box = { top, height: view.height, outerBoundsMode: 'none' } as const;
  const zoom = { type: 'inside', filterMode: 'none', minSpan: 1, throttle: 30 } as const;
  const profileLeft = left + view.width + 28;
  const profileAxis = {
    ...style,
    gridIndex: 1,
    type: 'value',
    name: profile?.name,
    nameLocation: 'middle',
    nameGap: 26,
    scale: !profile?.envelope,
    ...(profile && profileBounds(profile)),
    splitNumber: 2,
    axisLabel: {
      ...style.axisLabel,
      formatter: (value: number) => formatShort(value),
    },
  };
  return {
    ...frame(content.title, surface),
    grid: [
      {
        ...box,
        left,
        width: view.width,
        show: true,
        backgroundColor: theme.emptyMap,
        borderColor: theme.axis,
      },
      ...(profile ? [{ ...box, left: profileLeft, width: PROFILE_WIDTH - 36 }] : []),
    ],
    xAxis: [
      degreeAxis(view.westDeg, view.eastDeg, view.width < 400 ? 90 : 60, (deg) =>
        formatLongitude(wrapLongitudeDeg(deg)),
      ),
      ...(profile ? [profileAxis] : []),
    ],
    yAxis: [
      latitudeAxis,
      ...(profile ? [{ ...latitudeAxis, gridIndex: 1, axisLabel: { show: false } }] : []),
    ],
    dataZoom: [
      { ...zoom, xAxisIndex: 0 },
      { ...zoom, yAxisIndex: profile ? [0, 1] : 0 },
    ],
    series: [
      ...drawingsOf(content, surface).map((draw, at) => drawn(2 + at, draw)),
      ...(profile ? profileSeries(profile, surface) : []),
    ],
    graphic: cells?.scale.title
      ? scaleLegend(
          themedScale(cells.scale, theme),
          {
            x: LEFT,
            y: top + view.height + AXIS_HEIGHT + 2 + legendDropOf(content, surface.width),
            width: surface.width - LEFT - RIGHT,
          },
          theme,
        )
      : [],
  };
}

/** An equirectangular map with coastlines. The wheel zooms it and dragging pans it. */
export function mapFigure(content: MapContent): Figure {
  const extent = content.extent ?? (content.cells ? extentOf(content.cells.layer.grid) : WORLD);
  return {
    title: content.title,
    caption: content.caption,
    isCompact: aspectOf(extent) < 1.5,
    heightFor: (width) => {
      const room = width - LEFT - RIGHT - (content.profile ? PROFILE_WIDTH : 0);
      const aspect = clamp(aspectOf(extent), width < 420 ? 1.15 : 1.7, content.isFitted ? 8 : 2.4);
      return (
        Math.round(room / aspect) +
        topOf(content, width) +
        AXIS_HEIGHT +
        legendHeightOf(content, width)
      );
    },
    // A copy of the figure may have been given another title or caption.
    beside(titles) {
      const { title, caption } = this;
      const titlesBeside = [title, ...(content.titlesBeside ?? []), ...titles];
      return mapFigure({ ...content, title, caption, titlesBeside });
    },
    option: (surface) => mapOption(content, extent, surface),
  };
}
