import type { SeriesOption } from 'echarts';
import { formatShort } from '../basics/format';
import { clamp } from '../basics/maths';
import { lettersIn, shortNames } from '../basics/names';
import { axisStyle, frame, TITLE_HEIGHT, titleHeight, type Figure } from './figure';
import { leastSpanBounds } from './leastSpan';
import { percentBounds } from './percentAxis';
import { colourOf, type ChartTheme } from './theme';

export interface PlotAxis {
  /** With its unit. */
  name: string;
  min?: number;
  max?: number;
  /** Room above the highest value, as a share of the values' range. */
  headroom?: number;
  interval?: number;
  /** Where the labels and grid lines stand, if not at even steps. */
  ticks?: number[];
  isWhole?: boolean;
  isLog?: boolean;
  logBase?: number;
  format?: (value: number) => string;
  /** More room beside a y axis whose labels are words. */
  labelRoom?: number;
}

export interface PlotSeries {
  name: string;
  /** A point whose y is null breaks the line. */
  points: (readonly [x: number, y: number | null])[];
  style:
    | 'line'
    | 'dashed'
    | 'stacked'
    | 'areas'
    | 'bars'
    | 'stacked-bars'
    | 'dots'
    | 'marker'
    | 'joined';
  /** What hovering says of each point of a `joined` series. It is not escaped, so it must not be a user's text. */
  labels?: string[];
  /** Written beside each point of a `marker` series. */
  tag?: string;
  /** Place in the palette; without one the series takes the colour of text. */
  colourIndex?: number;
}

/** A labelled level, or with `to` a shaded range, of y. */
export interface Guide {
  label: string;
  y: number;
  to?: number;
}

export interface Plot {
  title: string;
  caption?: string;
  x: PlotAxis;
  y: PlotAxis;
  series: PlotSeries[];
  guides?: Guide[];
  height?: number;
  /** False where the series are named beside the plot. */
  hasLegend?: boolean;
}

const LEGEND_ICONS: Record<PlotSeries['style'], string> = {
  line: 'path://M0 0h16v2.5H0z',
  dashed: 'path://M0 0h4v2.5H0zM6 0h4v2.5H6zM12 0h4v2.5h-4z',
  stacked: 'rect',
  areas: 'rect',
  bars: 'rect',
  'stacked-bars': 'rect',
  dots: 'circle',
  marker: 'diamond',
  joined: 'circle',
};
const LEGEND_LINE_HEIGHT = 19;
const [SHORTEST_LEGEND_NAME, LONGEST_LEGEND_NAME] = [30, 60];
const LEGEND_GAP = 16;

function legendLines(names: string[], width: number): number {
  let [lines, used] = [1, 0];
  for (const name of names) {
    const needed = 24 + LEGEND_GAP + 6.2 * lettersIn(name);
    if (used > 0 && used + needed > width) [lines, used] = [lines + 1, 0];
    used += needed;
  }
  return names.length ? lines : 0;
}

function seriesOption(
  { style, points, labels, tag, colourIndex }: PlotSeries,
  place: number,
  theme: ChartTheme,
): SeriesOption {
  const color = colourIndex === undefined ? theme.text : colourOf(theme, colourIndex);
  const common = { data: points as [number, number][], color, emphasis: { disabled: true } };
  const line = {
    ...common,
    type: 'line',
    symbol: points.length === 1 ? 'circle' : 'none',
  } as const;
  switch (style) {
    case 'bars':
      return { ...common, type: 'bar', barMaxWidth: 22 };
    case 'stacked-bars':
      return { ...common, type: 'bar', stack: 'all', barMaxWidth: 32 };
    case 'dots':
      return { ...common, type: 'scatter', symbolSize: points.length > 300 ? 3 : 6, z: 4 };
    case 'marker':
      return {
        ...common,
        type: 'scatter',
        symbol: 'diamond',
        symbolSize: 13,
        z: 5,
        itemStyle: { opacity: 1 },
        label: { show: Boolean(tag), formatter: () => tag!, position: 'top', color: theme.text },
      };
    case 'joined':
      return {
        ...line,
        symbol: 'circle',
        // Later series are smaller, so that a tie shows both.
        symbolSize: Math.max(5, 14 - 4 * place),
        showAllSymbol: true,
        tooltip: { formatter: ({ dataIndex }) => labels?.[dataIndex] ?? '' },
        lineStyle: { width: 1.2 },
      };
    case 'stacked':
    case 'areas':
      return {
        ...line,
        stack: 'all',
        step: style === 'stacked' && 'end',
        lineStyle: { width: 0 },
        areaStyle: { opacity: 0.9 },
      };
    default:
      return { ...line, lineStyle: { width: 1.8, type: style === 'dashed' ? [5, 4] : 'solid' } };
  }
}

function guideOption({ label, y, to }: Guide, theme: ChartTheme): SeriesOption {
  const text = { formatter: (): string => label, color: theme.warning, fontSize: 11 };
  const base = { type: 'line', data: [], silent: true, z: 6 } satisfies SeriesOption;
  if (to !== undefined) {
    const itemStyle = { color: theme.warning, opacity: 0.12 };
    const areaLabel = { ...text, position: 'insideTopRight', opacity: 1 } as const;
    return {
      ...base,
      markArea: { itemStyle, label: areaLabel, data: [[{ yAxis: y }, { yAxis: to }]] },
    };
  }
  const lineLabel = {
    ...text,
    position: 'insideEndTop',
    backgroundColor: theme.background,
    padding: 2,
  } as const;
  const lineStyle = { color: theme.warning };
  return {
    ...base,
    markLine: { symbol: 'none', lineStyle, label: lineLabel, data: [{ yAxis: y }] },
  };
}

/** Any plot of y against x, with a title, axis names, a legend and a tooltip. */
export function plotFigure({
  title,
  caption,
  x,
  y,
  series,
  guides = [],
  height = 250,
  hasLegend = series.length > 1,
}: Plot): Figure {
  // ECharts merges series of one name.
  const namesAt = (width: number): string[] =>
    shortNames(
      series.map(({ name }) => name),
      clamp(Math.floor((width - 24) / 6), SHORTEST_LEGEND_NAME, LONGEST_LEGEND_NAME),
    );
  const legendHeight = (width: number): number =>
    hasLegend ? LEGEND_LINE_HEIGHT * legendLines(namesAt(width), width) : 0;
  const isScattered = series.every(({ style }) => ['dots', 'marker', 'joined'].includes(style));
  const isStacked = series.some(({ style }) => style === 'stacked' || style === 'areas');
  return {
    title,
    caption,
    heightFor: (width) =>
      height -
      TITLE_HEIGHT +
      titleHeight([title], width) +
      Math.max(0, legendHeight(width) - LEGEND_LINE_HEIGHT),
    option: (surface) => {
      const { theme } = surface;
      const style = axisStyle(theme);
      const names = namesAt(surface.width);
      const listed = hasLegend ? names : [];
      const top = titleHeight([title], surface.width);
      const axis = (given: PlotAxis, at: number): object => {
        const { name, interval, isWhole, isLog, logBase = 10, format = formatShort } = given;
        const values = series.flatMap(({ points }) => points.map((point) => point[at]));
        const bounds = isStacked ? {} : percentBounds(name, values);
        // Shares that do not differ at all already have the whole of their axis.
        const isFree = at === 1 && !isStacked && !isLog && !interval && bounds.min === undefined;
        const widened = isFree && !isWhole ? leastSpanBounds(given, values) : {};
        return {
          ...style,
          type: isLog ? 'log' : 'value',
          logBase,
          name,
          nameLocation: 'middle',
          scale: true,
          min: given.min ?? widened.min ?? bounds.min,
          max: given.max ?? widened.max ?? bounds.max,
          boundaryGap: given.headroom && [0, `${100 * given.headroom}%`],
          interval: interval ?? widened.interval,
          axisTick: { ...style.axisTick, customValues: given.ticks },
          minInterval: isWhole ? 1 : undefined,
          axisLabel: {
            ...style.axisLabel,
            customValues: given.ticks,
            formatter: (value: number) =>
              isWhole && !Number.isInteger(value) ? '' : format(value),
          },
          axisPointer: {
            label: { formatter: ({ value }: { value: number }) => `${name}: ${format(value)}` },
          },
        };
      };
      return {
        ...frame(title, surface),
        grid: {
          left: 56 + (y.labelRoom ?? 0),
          right: 18,
          top: top + 8 + legendHeight(surface.width),
          bottom: 42,
        },
        legend: {
          show: listed.length > 0,
          data: listed.map((name) => ({
            name,
            icon: LEGEND_ICONS[series[names.indexOf(name)].style],
          })),
          left: 0,
          top: top - 4,
          padding: 2,
          itemWidth: 16,
          itemHeight: 9,
          itemGap: 8,
          // The gap between items is also that between lines.
          textStyle: { color: theme.text, fontSize: 11, padding: [0, LEGEND_GAP - 8, 0, 0] },
        },
        tooltip: {
          trigger: isScattered ? 'item' : 'axis',
          confine: true,
          backgroundColor: theme.background,
          borderColor: theme.axis,
          textStyle: { color: theme.text, fontSize: 12 },
          valueFormatter: (value) =>
            typeof value === 'number' ? (y.format ?? formatShort)(value) : '–',
        },
        xAxis: { ...axis(x, 0), nameGap: 25 },
        yAxis: { ...axis(y, 1), nameGap: 42 + (y.labelRoom ?? 0) },
        series: [
          ...series.map((one, index) => ({
            ...seriesOption(one, index, theme),
            name: names[index],
          })),
          ...guides.map((guide) => guideOption(guide, theme)),
        ],
      };
    },
  };
}
