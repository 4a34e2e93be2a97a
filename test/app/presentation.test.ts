import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { ANALYSES, ANALYSIS_SETTINGS } from '../../app/analyses/registry';
import { formatNumber, formatPercent } from '../../app/basics/format';
import { differenceScale, foldScale, metricScale, NONE_COLOUR } from '../../app/charts/colourScale';
import { rasterise } from '../../app/charts/mapRaster';
import { fit, WORLD } from '../../app/charts/mapView';
import { footprintEdges, tracePolylines } from '../../app/charts/polylines';
import { safeFileName } from '../../app/files/fileName';
import { pack, unpack } from '../../app/host/wire';
import { comparisonTable } from '../../app/tables/comparison';
import { inputDifferenceTable } from '../../app/tables/inputs';
import { chain } from '../support/scenarioFiles';
import { real, scenarioOf } from '../support/scenarios';

const classOf = ({ classes }, value) => classes.findLast(({ from }) => value >= from);

test('a percentage never passes for 0 or 100', async () => {
  expect([99.96, 99.986, 99.99996, 100, 98.92, 0.004, 0].map((pct) => formatPercent(pct))).toEqual([
    '99.960',
    '99.986',
    '99.99996',
    '100',
    '98.92',
    '0.004',
    '0',
  ]);
  await fc.assert(
    fc.property(
      fc.double({ min: 0, max: 100, minExcluded: true, maxExcluded: true, noNaN: true }),
      (pct) => ![0, 100].includes(Number(formatPercent(pct))),
    ),
  );
  expect([formatNumber(-0.0001, 2), formatNumber(-1234.5, 1)]).toEqual(['0.00', '−1,234.5']);
});

test('any name makes a safe file name', () => {
  expect(['CON', '..', 'a/b\\c', '千帆', '-rf'].map((name) => safeFileName(name, '.pdf'))).toEqual([
    '_CON.pdf',
    'scenario.pdf',
    'a b c.pdf',
    '千帆.pdf',
    'rf.pdf',
  ]);
  expect(Buffer.byteLength(safeFileName('🛰'.repeat(200), ' comparison.csv'))).toBeLessThanOrEqual(
    255,
  );
});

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

test('a comparison marks the best values, the differences and the changed inputs', () => {
  const compared = (satellites, continuousAreaPct) => ({
    name: 'x',
    shells: [],
    coverage: { satellites, overall: { continuousAreaPct, minFold: 0 } },
  });
  const [baseline, other] = comparisonTable({
    scenarios: [compared(30, 98), compared(20, 92.5)],
  }).rows.map(({ marks }) => marks);
  expect([
    baseline.continuousAreaPct.tone,
    baseline.satellites.tone,
    baseline.minFold.tone,
  ]).toEqual(['best', undefined, undefined]);
  expect([other.satellites, other.continuousAreaPct.note]).toEqual([{ note: '−10' }, '−5.50']);
  const { rows } = inputDifferenceTable(
    [scenarioOf([chain()]), scenarioOf([chain({ inclinationDeg: 50 })])],
    true,
  );
  expect(rows.map(({ cells }) => Object.values(cells))).toEqual([
    ['Shell 1 · Inclination (°)', '53', '50'],
  ]);
});

test('analyses that share a setting’s key mean the same by it', () => {
  for (const { settings } of Object.values(ANALYSES)) {
    for (const [key, setting] of Object.entries(settings))
      expect({ ...setting, label: '' }, key).toEqual({ ...ANALYSIS_SETTINGS[key], label: '' });
  }
});

test.each([
  Int8Array,
  Uint8Array,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
])('a typed array crosses to the page as itself: %o', (ArrayType) => {
  const values = ArrayType.of(1, 2, 300).subarray(1);
  expect(unpack(pack({ values })).values).toStrictEqual(values);
});
