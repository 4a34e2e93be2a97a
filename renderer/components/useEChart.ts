import { useElementSize } from '@mantine/hooks';
import type { DataZoomComponentOption } from 'echarts';
import type { EChartsType } from 'echarts/core';
import { useEffect, useRef, type RefCallback, type RefObject } from 'react';
import { toRgb } from '../../app/charts/colourScale';
import { init } from '../../app/charts/echarts';
import type { Figure, Raster } from '../../app/charts/figure';
import { useChartTheme } from './useChartTheme';

export interface MountedChart {
  /** For the element whose width the chart takes. */
  frameRef: RefCallback<HTMLElement | null>;
  canvasRef: RefObject<HTMLDivElement | null>;
  chartRef: RefObject<EChartsType | null>;
  height: number;
}

function toCanvas({ width, height, pixels, palette }: Raster): HTMLCanvasElement {
  const image = new ImageData(width, height);
  if (palette) {
    const colours = new Uint32Array(
      Uint8Array.of(0, 0, 0, 0, ...palette.flatMap((colour) => [...toRgb(colour), 255])).buffer,
    );
    const coloured = new Uint32Array(image.data.buffer);
    for (let at = 0; at < pixels.length; at++) coloured[at] = colours[pixels[at]];
  } else image.data.set(pixels);
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')!.putImageData(image, 0, 0);
  return canvas;
}

/** Each axis's view, in percent of the whole. */
export function zoomOf(chart: EChartsType): { start: number; end: number }[] {
  const zooms =
    (chart.getOption() as { dataZoom?: DataZoomComponentOption[] } | undefined)?.dataZoom ?? [];
  return zooms.map(({ start = 0, end = 100 }) => ({ start, end }));
}

/** Draws a figure, and draws it again when it, the theme or the width changes. The zoom is kept. */
export function useEChart(figure: Figure): MountedChart {
  const theme = useChartTheme();
  const { ref: frameRef, width: exactWidth } = useElementSize();
  const width = Math.floor(exactWidth);
  const height = figure.heightFor(width || 600);
  const canvasRef = useRef<HTMLDivElement>(null);
  const chartRef = useRef<EChartsType>(null);
  const zoomRef = useRef<ReturnType<typeof zoomOf>>([]);

  useEffect(() => {
    const chart = init(canvasRef.current, null, { width: 1, height: 1 });
    // Without an option it has no model, and throws if the pointer is over it before the first drawing.
    chart.clear();
    chart.on('datazoom', () => void (zoomRef.current = zoomOf(chart)));
    chartRef.current = chart;
    return () => chart.dispose();
  }, []);

  useEffect(() => {
    const chart = chartRef.current;
    if (!chart || width < 200) return;
    const option = figure.option({
      width,
      height,
      theme,
      pixelRatio: window.devicePixelRatio,
      toImage: toCanvas,
    });
    if (Array.isArray(option.dataZoom)) {
      option.dataZoom = option.dataZoom.map((zoom, at) => ({ ...zoom, ...zoomRef.current[at] }));
    }
    if (chart.getWidth() !== width || chart.getHeight() !== height) {
      chart.clear();
      chart.resize({ width, height });
    }
    chart.setOption(option, { notMerge: true, silent: true });
  }, [figure, theme, width, height]);

  return { frameRef, canvasRef, chartRef, height };
}
