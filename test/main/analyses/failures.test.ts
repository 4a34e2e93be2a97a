import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { describe, expect, test } from 'vitest';
import { availabilityWith } from '../../../app/analyses/failures';
import { range, sum } from '../../../app/basics/maths';
import { Survival } from '../../../app/coverage/survival';
import { PHASE_3 } from '../../../app/presets/presets';
import { analyse } from '../../../main/workbench/analyses';
import { compute, expectWithin } from '../../support/compute';
import { testEngine } from '../../support/engine';
import { readCsv, tempDir, tempFile, trackweave } from '../../support/files';
import { plainFolds, plainSiteFolds } from '../../support/plain';
import { chain, scenarioFile, walker } from '../../support/scenarioFiles';
import { anyShell, scenarioOf } from '../../support/scenarios';
import * as fc from 'fast-check';

const engine = testEngine();
const run = (name, scenario, analysis) =>
  analyse(engine, { name, scenario: { ...scenario, analysis } });
const STEADY_STATE = { mode: 'long-run', durationS: undefined, stepS: undefined };

const choose = (n, k) => range(k).reduce((ways, at) => (ways * (n - at)) / (at + 1), 1);
const plainChance = (fold, needed, p) =>
  sum(
    range(fold + 1).map((left) =>
      left < needed ? 0 : choose(fold, left) * (1 - p) ** left * p ** (fold - left),
    ),
  );

test('the chance of service is the binomial tail', async () => {
  await fc.assert(
    fc.property(fc.nat(60), fc.integer({ min: 1, max: 40 }), fc.nat(90), (fold, needed, pct) =>
      expectWithin(
        new Survival(needed, pct).chanceAt(fold),
        plainChance(fold, needed, pct / 100),
        1e-12,
      ),
    ),
  );
});

const LONG_CHAIN = chain({
  inclinationDeg: 53.52,
  revolutions: 292,
  days: 19,
  satellites: 4219,
  nodeLongitudeDeg: 0.9626,
});

test.each([
  ['Phase III', PHASE_3.scenario, [99.9666, 99.9452, 99.8679]],
  [
    '4,219 on 292/19',
    scenarioOf([LONG_CHAIN], { ...STEADY_STATE, ...PHASE_3.scenario.coverage }),
    [99.9957, 99.9838, 99.9002],
  ],
])('%s has its recomputed availability with 1, 2 and 5 %% out', async (_, scenario, pcts) => {
  const result = await run('failures', scenario, {});
  [1, 2, 5].forEach((out, at) => expectWithin(availabilityWith(result, out), pcts[at], 1e-4));
  expectWithin(result.map.overall.availabilityPct, pcts[1], 1e-4);
});

const SITES = [
  { name: 'A', latDeg: 10, lonDeg: 20 },
  { name: 'B', latDeg: -48, lonDeg: 100, minElevationDeg: 20 },
];

test('in window mode, each cell and site has the plain expectation', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(anyShell, { minLength: 1, maxLength: 2 }),
      fc.integer({ min: 1, max: 3 }),
      async (shells, requiredFold) => {
        const scenario = scenarioOf(shells, {
          requiredFold,
          gridDeg: 20,
          durationS: 4000,
          stepS: 100,
          target: { sites: SITES },
        });
        const timesS = range(40).map((step) => 100 * step);
        const expected = (folds) =>
          (100 * sum(folds.map((fold) => plainChance(fold, requiredFold, 0.07)))) / 40;
        const result = await run('failures', scenario, { failedPct: 7 });
        plainFolds(scenario, timesS).forEach((folds, cell) =>
          expectWithin(result.map.values[cell], expected(folds), 1e-4),
        );
        expectWithin(
          availabilityWith(result, 7),
          sum(SITES.map((site) => expected(plainSiteFolds(scenario, site, timesS)))) / 2,
          1e-9,
        );
      },
    ),
    { numRuns: 15 },
  );
});

describe.each([
  ['window', { durationS: 6000 }],
  ['long-run', STEADY_STATE],
])('in %s mode', (_, mode) => {
  test.each([
    ['the region', {}],
    ['people', { target: { weight: 'population' } }],
    ['a country', { target: { countries: ['Brazil'] } }],
    ['sites', { target: { sites: SITES } }],
  ])('the curve over %s meets the map, and the plain coverage at none out', async (_, target) => {
    const scenario = scenarioOf([walker({ satellites: 240, planes: 12 })], {
      gridDeg: 3,
      ...mode,
      ...target,
    });
    const result = await run('failures', scenario, { failedPct: 10 });
    expectWithin(availabilityWith(result, 10), result.map.overall.availabilityPct, 1e-6);
    expectWithin(
      availabilityWith(result, 0),
      (await engine.coverage(scenario)).overall.availabilityPct,
      1e-6,
    );
  });
});

test('at night nothing serves, whatever has failed', async () => {
  const scenario = scenarioOf([walker({ satellites: 240, planes: 12 })], {
    minSunElevationDeg: 10,
  });
  const [{ map }, { cells }] = [
    await run('failures', scenario, { failedPct: 0 }),
    await compute(scenario),
  ];
  expect([...map.values]).toEqual([...new Float32Array(cells.availabilityPct)]);
});

test('seeded trials that really remove satellites agree with the expectation', async () => {
  const shell = walker({ satellites: 120, planes: 10, altitudeKm: 1200 });
  const coverage = { requiredFold: 2, durationS: 3000, stepS: 100 };
  const generator = xoroshiro128plus(7);
  generator.jump();
  const trials = [];
  while (trials.length < 150) {
    const filled = range(120).filter(() => uniformFloat64(generator) >= 0.15);
    const left = scenarioOf(
      [{ ...shell, slots: 120, filled, satellites: filled.length }],
      coverage,
    );
    trials.push((await compute(left)).overall.availabilityPct);
  }
  const mean = sum(trials) / 150;
  const error = Math.sqrt(sum(trials.map((pct) => (pct - mean) ** 2))) / 150;
  const result = await run('failures', scenarioOf([shell], coverage), { failedPct: 15 });
  expectWithin(availabilityWith(result, 15), mean, 3 * error);
  // The trials could tell a wrong share.
  expect(Math.abs(availabilityWith(result, 13) - mean)).toBeGreaterThan(3 * error);
});

test('the command line writes a row for the share asked', () => {
  const out = tempDir();
  expect(
    trackweave(
      'analyse',
      'failures',
      tempFile(scenarioFile([walker()])),
      '--failed-pct',
      '3.5',
      '--out',
      out,
    ).status,
  ).toBe(0);
  const pctAt = (share) =>
    Number(
      readCsv(out, 'failures.csv').find(({ failedPct }) => failedPct === share).availabilityPct,
    );
  expect(pctAt('2') > pctAt('3.5') && pctAt('3.5') > pctAt('5')).toBe(true);
});
