import { createTheme, type CSSVariablesResolver, type MantineThemeOverride } from '@mantine/core';
import { DARK_THEME, LIGHT_THEME, type ChartTheme } from '../../app/charts/theme';

export const THEME: MantineThemeOverride = createTheme({
  fontFamily: LIGHT_THEME.fontFamily,
  primaryShade: 8,
  defaultRadius: 6,
  fontSizes: { xs: '12.5px', sm: '13px' },
  respectReducedMotion: true,
  colors: {
    dark: [
      '#e4e8ee',
      '#c5ccd7',
      '#a5afbd',
      '#8f9aab',
      '#3a4455',
      '#2e3747',
      '#232b38',
      '#1a202b',
      '#151a23',
      '#12171f',
    ],
  },
  components: {
    Button: { defaultProps: { size: 'xs' } },
    Checkbox: { defaultProps: { size: 'xs' } },
    Menu: { defaultProps: { shadow: 'md', withInitialFocusPlaceholder: false } },
    Modal: { defaultProps: { centered: true, closeButtonProps: { 'aria-label': 'Close' } } },
    NativeSelect: { defaultProps: { size: 'xs' } },
    Notification: { defaultProps: { closeButtonProps: { 'aria-label': 'Dismiss' } } },
    Pagination: { defaultProps: { size: 'xs', withControls: false, hideWithOnePage: true } },
    SegmentedControl: { defaultProps: { size: 'xs' } },
    Switch: { defaultProps: { size: 'xs', withThumbIndicator: false } },
  },
});

function variablesOf(theme: ChartTheme, extra: Record<string, string>): Record<string, string> {
  return {
    '--surface': theme.background,
    '--muted': theme.mutedText,
    '--warning': theme.warning,
    '--mantine-color-text': theme.text,
    '--mantine-color-dimmed': theme.mutedText,
    '--mantine-color-placeholder': theme.mutedText,
    ...extra,
  };
}

/** The page takes its colours from the charts' themes, so that the two always match. */
export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: variablesOf(LIGHT_THEME, {
    '--ground': '#f4f6f9',
    '--line': '#dfe4ea',
    '--selected': '#e1edf9',
    '--best': '#dff3e8',
    '--changed': '#fff3d1',
    '--alarm': '#fde4d8',
    '--mantine-color-error': '#b42318',
    '--mantine-color-orange-light-color': '#9a3412',
    '--mantine-color-blue-light': '#e1edf9',
    '--mantine-color-blue-light-hover': '#d7e7f7',
  }),
  dark: variablesOf(DARK_THEME, {
    '--ground': '#12171f',
    '--line': '#2b3443',
    '--selected': '#20344d',
    '--best': '#173a2d',
    '--changed': '#40361a',
    '--alarm': '#472519',
    '--mantine-color-error': '#ff9a8f',
  }),
});
