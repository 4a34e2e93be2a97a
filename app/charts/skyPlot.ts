import type { EChartsOption } from 'echarts';
import { formatShort } from '../basics/format';
import { range, toRad } from '../basics/maths';
import { frame, titleHeight, type Figure, type Surface } from './figure';
import { colourOf } from './theme';

/** Azimuth and elevation, in degrees. */
export type SkyPoint = [azimuthDeg: number, elevationDeg: number];

export interface SkyContent {
  title: string;
  caption: string;
  maskDeg: number;
  /** Each is empty where the site has none. The band is a closed line. */
  arc: SkyPoint[];
  band: SkyPoint[];
  skyline: SkyPoint[];
  satellites: Record<'serving' | 'barred' | 'low', SkyPoint[]>;
}

const HEIGHT = 370;
const LEGEND_WIDTH = 165;
const RIM = 20;

/** A site's sky as on a map: north is up, east is to the right, and the zenith is in the middle. */
export function skyFigure({
  title,
  caption,
  maskDeg,
  arc,
  band,
  skyline,
  satellites,
}: SkyContent): Figure {
  const option = (surface: Surface): EChartsOption => {
    const { theme, width, height } = surface;
    const top = titleHeight([title], width);
    const radius = Math.min(width - LEGEND_WIDTH, height - top) / 2 - RIM;
    const [cx, cy] = [(width - LEGEND_WIDTH) / 2, (top + height) / 2];
    const placeOf = ([azimuthDeg, elevationDeg]: SkyPoint, beyond = 0): number[] => {
      const out = (radius * (90 - Math.max(0, elevationDeg))) / 90 + beyond;
      return [cx + out * Math.sin(toRad(azimuthDeg)), cy - out * Math.cos(toRad(azimuthDeg))];
    };
    const level = (elevationDeg: number): SkyPoint[] =>
      range(181).map((at) => [2 * at, elevationDeg]);
    const shape = (type: 'polygon' | 'polyline', line: SkyPoint[], style: object): object[] =>
      line.length
        ? [{ type, silent: true, shape: { points: line.map((point) => placeOf(point)) }, style }]
        : [];
    /** From a line all round the sky down to the horizon. */
    const below = (line: SkyPoint[], fill: string, opacity: number): object[] =>
      line.length
        ? shape('polygon', [...line, ...line.map(([deg]): SkyPoint => [deg, 0]).reverse()], {
            fill,
            opacity,
          })
        : [];
    const label = (text: string, [x, y]: number[]): object => ({
      type: 'text',
      silent: true,
      z: 2,
      style: {
        text,
        x,
        y,
        fill: theme.mutedText,
        fontSize: 11,
        fontFamily: theme.fontFamily,
        align: 'center',
        verticalAlign: 'middle',
      },
    });
    const [serves, bars, ground] = [colourOf(theme, 2), theme.warning, colourOf(theme, 6)];
    const keys = [
      { name: 'Serving', color: serves, symbol: 'circle', points: satellites.serving },
      { name: 'Excluded', color: bars, symbol: 'triangle', points: satellites.barred },
      { name: 'Too low to serve', color: theme.axis, symbol: 'circle', points: satellites.low },
      {
        name: `Mask, ${formatShort(maskDeg, 1)}°`,
        color: theme.axis,
        opacity: 0.35,
        isShown: maskDeg > 0,
      },
      { name: 'GSO arc', color: bars, symbol: 'path://M0 0h16v2.5H0z', isShown: arc.length > 0 },
      { name: 'Avoidance band', color: bars, opacity: 0.25, isShown: band.length > 0 },
      { name: 'Terrain', color: ground, opacity: 0.45, isShown: skyline.length > 0 },
    ].filter(({ isShown = true }) => isShown);
    const hidden = { type: 'value', show: false, min: 0 } as const;
    return {
      ...frame(title, surface),
      graphic: [
        ...below(level(maskDeg), theme.axis, 0.35),
        ...below(skyline, ground, 0.45),
        ...shape('polygon', band, { fill: bars, opacity: 0.25 }),
        ...[0, 30, 60].flatMap((deg) =>
          shape('polyline', level(deg), { stroke: theme.axis, lineWidth: deg ? 0.6 : 1.2 }),
        ),
        ...[0, 90].flatMap((deg) =>
          shape(
            'polyline',
            [
              [deg, 0],
              [deg + 180, 0],
            ],
            { stroke: theme.axis, lineWidth: 0.6 },
          ),
        ),
        ...shape('polyline', arc, { stroke: bars, lineWidth: 2 }),
        ...['N', 'E', 'S', 'W'].map((text, at) => label(text, placeOf([90 * at, 0], 11))),
        ...[30, 60].map((deg) => label(`${deg}°`, placeOf([25, deg], 8))),
      ],
      grid: { left: 0, right: 0, top: 0, bottom: 0, outerBoundsMode: 'none' },
      xAxis: { ...hidden, max: width },
      yAxis: { ...hidden, max: height, inverse: true },
      legend: {
        orient: 'vertical',
        left: cx + radius + RIM + 8,
        top: 'middle',
        itemWidth: 12,
        itemHeight: 10,
        selectedMode: false,
        textStyle: { color: theme.text, fontSize: 11 },
      },
      tooltip: {
        confine: true,
        backgroundColor: theme.background,
        borderColor: theme.axis,
        textStyle: { color: theme.text, fontSize: 12 },
      },
      series: keys.map(({ name, color, symbol = 'rect', opacity = 1, points = [] }) => ({
        type: 'scatter',
        name,
        symbol,
        symbolSize: points === satellites.low ? 5 : 9,
        itemStyle: { color, opacity },
        z: 5,
        data: points.map((point) => placeOf(point)),
        tooltip: {
          formatter: ({ dataIndex }) => {
            const [azimuth, elevation] = points[dataIndex].map((deg) => formatShort(deg, 1));
            return `${name}: azimuth ${azimuth}°, elevation ${elevation}°`;
          },
        },
      })),
    };
  };
  return { title, caption, heightFor: () => HEIGHT, option };
}
