import { expect, test } from 'vitest';
import { differenceScale, foldScale, metricScale, NONE_COLOUR } from '../../app/charts/colourScale';
import { rasterise } from '../../app/charts/mapRaster';
import { fit, WORLD } from '../../app/charts/mapView';
import { footprintEdges, tracePolylines } from '../../app/charts/polylines';
import { real } from '../support/scenarios';
import * as fc from 'fast-check';

const classOf = ({ classes }, value) => classes.findLast(({ from }) => value >= from);

test('zero alone has the colour of no service, and labels hold their values', async () => {
  await fc.assert(
    fc.property(fc.integer({ min: 1, max: 3000 }), fc.nat(), (highest, pick) => {
      const scale = foldScale('', highest);
      const fold = 1 + (pick % highest);
      const { label, colour } = classOf(scale, fold);
      const [low, high = low] = label.split('–').map(Number);
      expect([
        classOf(scale, 0).colour,
        colour === NONE_COLOUR,
        low <= fold && fold <= high,
      ]).toEqual([NONE_COLOUR, false, true]);
      expect(scale.classes.length).toBeLessThanOrEqual(12);
    }),
  );
  expect(
    [0, 0.01, 99.999, 100].map(
      (pct) => classOf(metricScale('availabilityPct', [Float32Array.of(100)]), pct).label,
    ),
  ).toEqual(['0', '<50', '99.99+', '100']);
  expect(
    [0, 0.01, 1.9].map(
      (pct) => classOf(metricScale('availabilityPct', [Float32Array.of(1.9)]), pct).label,
    ),
  ).toEqual(['0', '>0', '1.5+']);
  expect(
    [-2, -1, 0, 1].map(
      (change) => classOf(differenceScale('', 2, { isWhole: true }), change).label,
    ),
  ).toEqual(['−2', '−1', '0', '+1']);
});

test('a map keeps its aspect and holds its region', async () => {
  await fc.assert(
    fc.property(
      real(-90, 80),
      real(1, 360),
      real(200, 1500),
      real(100, 900),
      (southDeg, widthDeg, width, height) => {
        const view = fit(
          { southDeg, northDeg: southDeg + 10, westDeg: 100, eastDeg: 100 + widthDeg },
          width,
          height,
        );
        expect(view.width / (view.eastDeg - view.westDeg)).toBeCloseTo(
          view.height / (view.northDeg - view.southDeg),
          9,
        );
        expect(
          Math.max(
            view.southDeg - southDeg,
            southDeg + 10 - view.northDeg,
            view.westDeg - 100,
            view.northDeg - 90,
          ),
        ).toBeLessThan(1e-9);
      },
    ),
  );
});

test('cells across the antimeridian are drawn on both sides, north up', () => {
  const layer = {
    grid: { southDeg: 0, westDeg: 90, cellDeg: 90, rows: 1, columns: 2 },
    values: Float32Array.of(0, 1),
  };
  const scale = foldScale('', 1);
  const { pixels, palette } = rasterise(layer, scale, WORLD, 4, 2);
  const [one, none] = [1, 0].map((fold) => classOf(scale, fold).colour);
  const colours = [...pixels].map((pixel) => palette[pixel - 1] ?? '');
  expect(colours).toEqual([one, '', '', none, '', '', '', '']);
});

test.each([
  [179, 0],
  [0, 88],
])('a footprint at %i°, %i° is never drawn across the map', (lonDeg, latDeg) => {
  const steps = [];
  let penX;
  const pen = {
    moveTo: (x) => (penX = x),
    lineTo: (x) => steps.push({ x, length: Math.abs(x - penX) }) && (penX = x),
  };
  tracePolylines(pen, footprintEdges(Float32Array.of(lonDeg, latDeg, 10)), {
    ...WORLD,
    x: 0,
    y: 0,
    width: 360,
    height: 180,
  });
  expect(Math.max(...steps.map(({ length }) => length))).toBeLessThan(10);
  expect([steps.some(({ x }) => x < 5), steps.some(({ x }) => x > 355)]).toEqual([true, true]);
});
