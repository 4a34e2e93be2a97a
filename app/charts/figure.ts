import type { EChartsOption } from 'echarts';
import { shortened, withUnitsAttached, wrapped } from '../basics/names';
import type { ChartTheme } from './theme';

/** Each pixel is a place in `palette`, counted from 1. At 0 there is nothing. With no palette, a pixel is four bytes of RGBA. */
export interface Raster {
  width: number;
  height: number;
  pixels: Uint8Array;
  palette?: string[];
}

/** What a figure is drawn on: a canvas in the page, or a page of a PDF. */
export interface Surface {
  width: number;
  height: number;
  theme: ChartTheme;
  /** Pixels of a raster for each unit of the surface. */
  pixelRatio: number;
  /** Turns a raster into something that ECharts can draw here. */
  toImage(raster: Raster): unknown;
}

export interface Figure {
  title: string;
  /** What is drawn: behind an ⓘ in the window, and under the figure in a report. */
  caption?: string;
  /** About as tall as it is wide, so that half a page's width serves it. */
  isCompact?: boolean;
  heightFor(width: number): number;
  option(surface: Surface): EChartsOption;
  /** The same figure with room for its neighbours' titles too, so that they line up. */
  beside?(titles: string[]): Figure;
}

export const TITLE_HEIGHT = 30;

const TITLE_LINE_HEIGHT = 16;
const MOST_TITLE_LINES = 3;

/** Two buttons stand at the right end. */
function titleLines(title: string, width: number): string[] {
  const letters = Math.floor((width - 70) / 7.8);
  const brief = shortened(title, MOST_TITLE_LINES * letters - 8);
  return wrapped(withUnitsAttached(brief), letters).map((line) => line.replaceAll('\u00a0', ' '));
}

/** Room for the longest of these titles, at this width. */
export function titleHeight(titles: string[], width: number): number {
  const lines = Math.max(...titles.map((title) => titleLines(title, width).length));
  return TITLE_HEIGHT + TITLE_LINE_HEIGHT * (lines - 1);
}

/** What every figure shares: its title, font and background. */
export function frame(title: string, { theme, width }: Surface): EChartsOption {
  return {
    animation: false,
    backgroundColor: theme.background,
    textStyle: { fontFamily: theme.fontFamily, color: theme.text },
    title: {
      text: titleLines(title, width).join('\n'),
      left: 0,
      top: 2,
      padding: 2,
      textStyle: {
        color: theme.text,
        fontSize: 13,
        fontWeight: 'bold',
        lineHeight: TITLE_LINE_HEIGHT,
        width: width - 8,
        overflow: 'truncate',
      },
    },
  };
}

/** The look of an axis. */
export function axisStyle(theme: ChartTheme): Record<string, object> {
  return {
    nameTextStyle: { color: theme.mutedText, fontSize: 11 },
    axisLine: { show: true, onZero: false, lineStyle: { color: theme.axis } },
    axisTick: { show: false },
    axisLabel: { color: theme.mutedText, fontSize: 11, hideOverlap: true },
    splitLine: { lineStyle: { color: theme.grid } },
  };
}
