import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { inPlainWords } from '../../app/analyses/plainPaths';
import { inputError } from '../../app/basics/errors';
import { LIMITS } from '../../app/basics/limits';
import { lettersIn, shortNames, untakenName, wrapped } from '../../app/basics/names';
import { progressTeller } from '../../app/basics/progress';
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
import { describeSpare } from '../../app/coverage/margin';
import { newScenario } from '../../app/presets/starters';
import { describeAxisValue } from '../../app/search/sweep';
import { describeBeam } from '../../app/shells/beam';
import { activeShells } from '../../main/numerics/shells/models';
import { SVGRenderer } from 'echarts/renderers';
import { chain, walker } from '../support/scenarioFiles';
import { scenarioOf } from '../support/scenarios';

test('a beam with both limits says which binds, and a new design has only a mask', () => {
  const described = (beam) =>
    describeBeam(beam, activeShells(scenarioOf([chain({ beam })]))[0].minElevationDeg);
  // At 345.6 km a nadir angle of 40.5° ends at 46.79° of elevation (the paper's Table 3).
  expect(
    [46.7, 46.9].map((minElevationDeg) => described({ nadirAngleDeg: 40.5, minElevationDeg })),
  ).toEqual([
    'nadir ≤ 40.5° (binds), elevation ≥ 46.7°',
    'nadir ≤ 40.5°, elevation ≥ 46.9° (binds)',
  ]);
  for (const kind of ['chain', 'walker'])
    expect(newScenario(kind).shells).toEqual([
      expect.objectContaining({ kind, beam: { minElevationDeg: 25 } }),
    ]);
});

test.each([
  [['shells', 0, 'planes'], 'Core › Planes P'],
  [['shells', 1, 'beam', 'minElevationDeg'], 'Chain 2 › Beam › Min. elevation σ'],
  [['scenario', 'coverage', 'region', 'northDeg'], 'Coverage settings › North'],
  [['coverage', 'target', 'countries', 0], 'Where it matters › Country 1'],
  [['requirements', 2, 'timePct'], 'Requirement 3 › Time'],
  [['analysis', 'parkingKm'], 'Park at'],
])('the page names %j as its form does', (path, words) => {
  const error = inputError([
    { path, message: 'needs nadirAngleDeg.', inForm: 'needs “Nadir angle α”.' },
  ]);
  expect(inPlainWords(error, scenarioOf([walker({ name: 'Core' }), chain()]))).toBe(
    `${words}: needs “Nadir angle α”.`,
  );
});

test('generated names say what they are, and do not repeat', () => {
  const taken = ['A', 'A (2)', 'x'.repeat(LIMITS.nameLength)];
  const names = ['B', ...taken].map((name) => untakenName(name, (other) => taken.includes(other)));
  expect(names).toEqual(['B', 'A (3)', 'A (3)', `${'x'.repeat(LIMITS.nameLength - 4)} (2)`]);
  const one = scenarioOf([walker()]);
  expect([
    describeAxisValue(one, { shell: 1, parameter: 'inclinationDeg' }, 78),
    describeAxisValue(one, { shell: 1, parameter: 'planes' }, 2),
  ]).toEqual(['inclination 78°', 'planes 2']);
});

test('shortened names stay distinct and short, and wrapping loses nothing', async () => {
  const name = fc
    .array(fc.constantFrom('Regional', 'Walker', 'A', 'B', '千帆星座', 'x'.repeat(50)), {
      minLength: 1,
    })
    .map((words) => words.join(' '));
  await fc.assert(
    fc.property(fc.array(name, { maxLength: 8 }), (names) => {
      const short = shortNames(names, 44);
      expect(new Set(short).size).toBe(names.length);
      expect(Math.max(...short.map(lettersIn))).toBeLessThan(66);
      for (const own of names) {
        const lines = wrapped(own, 30);
        expect(lines.join('').replaceAll(' ', '')).toBe(own.replaceAll(' ', ''));
        expect(Math.max(...lines.map(lettersIn))).toBeLessThanOrEqual(30);
      }
    }),
  );
});

test('a long run tells its pace before it reaches 1 %', () => {
  let nowMs = 0;
  const tell = progressTeller(() => nowMs);
  const at = (ms, done) => ((nowMs = ms), tell(done));
  expect([at(0, 0), at(1000, 0.0001), at(3000, 0.0021), at(500_000, 0.4991)]).toEqual([
    '0 %',
    '0.01 %',
    '0.21 %, about 17 min left',
    '49 %, about 8 min left',
  ]);
  // A new stage starts its own estimate.
  expect([at(501_000, 0.1), at(503_000, 0.2)]).toEqual(['10 %', '20 %, about 16 s left']);
});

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

test('a margin under a metre is not printed as zero kilometres', () => {
  expect([0.0004, 0.0123, 31.27].map((km) => describeSpare(km))).toEqual([
    'though with no margin to spare',
    'even with footprints 0.012 km smaller in radius',
    'even with footprints 31.2 km smaller in radius',
  ]);
});
