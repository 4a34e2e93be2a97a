export interface ChartTheme {
  isDark?: boolean;
  fontFamily: string;
  background: string;
  text: string;
  mutedText: string;
  axis: string;
  grid: string;
  /** A map where there are no cells. */
  emptyMap: string;
  coast: string;
  warning: string;
  palette: readonly string[];
}

const SYSTEM_FONT = 'system-ui, -apple-system, "Segoe UI", Roboto, sans-serif';

/** The palettes begin with Okabe and Ito's colour-blind-safe set. */
export const LIGHT_THEME: ChartTheme = {
  fontFamily: SYSTEM_FONT,
  background: '#ffffff',
  text: '#1b2430',
  mutedText: '#55606e',
  axis: '#a9b2bd',
  grid: '#e8ebef',
  emptyMap: '#f2f4f7',
  coast: '#4b5563',
  warning: '#c2410c',
  palette: [
    '#0072b2',
    '#e69f00',
    '#009e73',
    '#cc79a7',
    '#d55e00',
    '#56b4e9',
    '#7b5fc0',
    '#8a8a2b',
    '#6b7280',
    '#8c510a',
  ],
};

export const DARK_THEME: ChartTheme = {
  isDark: true,
  fontFamily: SYSTEM_FONT,
  background: '#1a202b',
  text: '#e4e8ee',
  mutedText: '#a5afbd',
  axis: '#4d586a',
  grid: '#29313f',
  emptyMap: '#222a37',
  coast: '#a5afbd',
  warning: '#ffa36b',
  palette: [
    '#4aa8e8',
    '#f0b030',
    '#2cc498',
    '#e093bf',
    '#f57c35',
    '#9bd6f7',
    '#ab94ec',
    '#c9c95c',
    '#b4bac4',
    '#c8956b',
  ],
};

/** A shell's or scenario's colour, the same in every view. */
export function colourOf({ palette }: ChartTheme, index: number): string {
  return palette[index % palette.length];
}
