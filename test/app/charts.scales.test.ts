import { SVGRenderer } from 'echarts/renderers';
import { expect, test } from 'vitest';
import {
  foldScale,
  lossScale,
  metricScale,
  shortfallScale,
  toRgb,
} from '../../app/charts/colourScale';
import { init, setUpECharts } from '../../app/charts/echarts';
import { plotFigure } from '../../app/charts/plot';
import { DARK_THEME, LIGHT_THEME } from '../../app/charts/theme';
import * as fc from 'fast-check';

test('no colour of a map can be taken for an empty one', () => {
  const waits = Float32Array.of(0, 60, 600, 6000);
  const scales = [
    foldScale('', 1),
    foldScale('', 15),
    metricScale('availabilityPct', [waits], 0),
    metricScale('maxGapS', [waits], 1e5),
    lossScale('', waits, 1e5),
    shortfallScale(''),
  ];
  for (const { colour } of scales.flatMap(({ classes }) => classes))
    for (const { emptyMap } of [LIGHT_THEME, DARK_THEME]) {
      const apart = Math.hypot(
        ...toRgb(colour).map((channel, at) => channel - toRgb(emptyMap)[at]),
      );
      // Pale yellow on pale grey was 35 apart.
      expect(apart, colour).toBeGreaterThan(65);
    }
});

test('an axis of shares stays within 0 and 100 %', async () => {
  setUpECharts(SVGRenderer);
  const share = fc.oneof(
    fc.constantFrom(0, 100, 99.9999, 70),
    fc.double({ min: 0, max: 100, noNaN: true }),
  );
  await fc.assert(
    fc.property(fc.array(share, { minLength: 1, maxLength: 3 }), (shares) => {
      const series = [{ name: '', style: 'line', points: shares.map((y, x) => [x, y]) }];
      const figure = plotFigure({
        title: '',
        x: { name: '' },
        y: { name: 'Availability (%)' },
        series,
      });
      const chart = init(null, null, { renderer: 'svg', ssr: true, width: 400, height: 250 });
      chart.setOption(figure.option({ width: 400, height: 250, theme: LIGHT_THEME }));
      const [low, high] = chart.getModel().getComponent('yAxis').axis.scale.getExtent();
      chart.dispose();
      expect([low >= 0, high <= 100]).toEqual([true, true]);
    }),
    { examples: [[[100, 100]]] },
  );
});
