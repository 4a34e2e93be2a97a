import { useComputedColorScheme } from '@mantine/core';
import { DARK_THEME, LIGHT_THEME, type ChartTheme } from '../../app/charts/theme';

export function useChartTheme(): ChartTheme {
  return useComputedColorScheme('light', { getInitialValueInEffect: false }) === 'dark'
    ? DARK_THEME
    : LIGHT_THEME;
}
