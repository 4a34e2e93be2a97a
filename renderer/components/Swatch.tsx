import type { ReactNode } from 'react';
import { colourOf } from '../../app/charts/theme';
import { useChartTheme } from './useChartTheme';

export function Swatch({ index }: { index: number }): ReactNode {
  return <span className="swatch" style={{ background: colourOf(useChartTheme(), index) }} />;
}
