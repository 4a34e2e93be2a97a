import { SVGRenderer } from 'echarts/renderers';
import { encode } from 'fast-png';
import { init, setUpECharts } from '../../app/charts/echarts';
import type { Figure } from '../../app/charts/figure';
import { LIGHT_THEME } from '../../app/charts/theme';
import { TEXT_FONT, withFallbackFonts } from './fonts';

setUpECharts(SVGRenderer);

/** Cells come out at about 300 dots an inch; lines and text are vectors. */
const RASTER_PIXEL_RATIO = 3;

function toPngUri(data: Uint8ClampedArray, width: number, height: number): string {
  return `data:image/png;base64,${Buffer.from(encode({ data, width, height })).toString('base64')}`;
}

export function figureSvg(figure: Figure, width: number): string {
  const height = figure.heightFor(width);
  const theme = { ...LIGHT_THEME, fontFamily: TEXT_FONT };
  const chart = init(null, null, { renderer: 'svg', ssr: true, width, height });
  try {
    chart.setOption(
      figure.option({ width, height, theme, pixelRatio: RASTER_PIXEL_RATIO, toImage: toPngUri }),
    );
    return withFallbackFonts(chart.renderToSVGString());
  } finally {
    chart.dispose();
  }
}
