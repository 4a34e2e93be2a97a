import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { describe, expect, test } from 'vitest';
import { availabilityWith } from '../../../app/analyses/failures';
import { blocksOf } from '../../../app/analyses/registry';
import { range, sum } from '../../../app/basics/integers';
import { Survival } from '../../../app/coverage/survival';
import { PHASE_3 } from '../../../app/presets/presets';
import { checkScenario } from '../../../main/numerics/checkScenario';
import { analyse } from '../../../main/workbench/analyses';
import { judgeRequirements } from '../../../main/workbench/merits';
import { optimise } from '../../../main/workbench/searches/chains';
import { searchFamilyDesigns } from '../../../main/workbench/searches/families';
import { compute, expectWithin } from '../../support/compute';
import { testEngine } from '../../support/engine';
import { readCsv, tempDir, tempFile, trackweave } from '../../support/files';
import { plainCells, plainFolds, plainSiteFolds } from '../../support/plain';
import { chain, scenarioFile, walker } from '../../support/scenarioFiles';
import { anyShell, scenarioOf } from '../../support/scenarios';
import * as fc from 'fast-check';

const engine = testEngine();
const run = (name, scenario, analysis) =>
  analyse(engine, { name, scenario: { ...scenario, analysis } }, {});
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
      (await engine.coverage.get(scenario, {})).overall.availabilityPct,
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

describe('one loss', () => {
  const shell = walker({ name: 'W', satellites: 60, planes: 6, altitudeKm: 1500 });
  const scenario = scenarioOf([shell], { durationS: 7200 });
  const timesS = range(120).map((step) => 60 * step);

  test.each([
    [{ lostNumber: 14 }, 'W 14', [13]],
    [{ lostName: 'w 60' }, 'W 60', [59]],
    [{ lost: 'plane', lostNumber: 2 }, 'plane 2 of W', range(10).map((k) => 10 + k)],
    [{ lost: 'launch', perLaunch: 10 }, 'launch 1 of W', range(10)],
  ])('%j leaves the gaps of a plain flight without it', async (settings, what, lost) => {
    const result = await run('loss', scenario, settings);
    const filled = range(60).filter((k) => !lost.includes(k));
    const left = scenarioOf([{ ...shell, slots: 60, filled, satellites: filled.length }]);
    const [before, after] = [scenario, left].map((own) => plainFolds(own, timesS));
    const gapsS = range(plainCells(scenario.coverage).length).map((cell) =>
      after[cell].some((fold, step) => !fold && before[cell][step])
        ? 60 *
          Math.max(
            ...after[cell]
              .map((fold) => (fold ? ' ' : 'x'))
              .join('')
              .split(' ')
              .map(({ length }) => length),
          )
        : NaN,
    );
    expect([result.what, [...result.gaps.values], result.maxGapS]).toEqual([
      what,
      gapsS,
      Math.max(...gapsS.filter(Boolean)),
    ]);
  });

  test('the same loss in each other shell is listed, and a worse one is told', async () => {
    const sparse = walker({
      name: 'S',
      satellites: 4,
      planes: 2,
      altitudeKm: 900,
      inclinationDeg: 20,
    });
    const both = scenarioOf([sparse, shell], { durationS: 7200 });
    const [first, second] = await Promise.all(
      [1, 2].map((referenceShell) => run('loss', both, { lost: 'plane', referenceShell })),
    );
    expect([first.others.length, second.others.length]).toEqual([1, 1]);
    expect(second).toMatchObject(first.others[0]);
    expect(first).toMatchObject(second.others[0]);
    const [better, worse] = [first, second].sort((a, b) => a.maxGapS - b.maxGapS);
    expect(blocksOf(better)[0].text).toContain(`Losing ${worse.what} (`);
    expect(blocksOf(worse)[0].text).not.toContain('Losing');
  });

  test.each([
    [{ lostName: 'W 600' }, /lostName.*no satellite "W 600"/],
    [{ lost: 'plane', lostNumber: 7 }, /lostNumber.*from 1 to 6/],
  ])('%j is refused', (settings, message) =>
    expect(run('loss', scenario, settings)).rejects.toThrow(message),
  );
});

describe('as a requirement', () => {
  const asking = (failedPct, timePct = 99.5) => [{ kind: 'coverage', timePct, failedPct }];
  const band = {
    ...STEADY_STATE,
    gridDeg: 2,
    region: { southDeg: -20, northDeg: 20, westDeg: -180, eastDeg: 180 },
  };
  const passes = async (scenario, requirements) =>
    (
      await judgeRequirements(
        engine,
        checkScenario({
          ...scenario,
          requirements: scenarioOf([walker()], {}, { requirements }).requirements,
        }),
        {},
      )
    )[0].passes;

  test('all of the time is refused', () => {
    expect(() =>
      checkScenario(scenarioOf([walker()], {}, { requirements: asking(2, 100) })),
    ).toThrow(/timePct: cannot be 100 with satellites out/);
  });

  test.each([
    ['walker', band],
    ['slots', { ...STEADY_STATE, target: { sites: [SITES[0]] } }],
  ])('the search over %s spends satellites to meet it', async (family, coverage) => {
    const best = async (failedPct) => {
      const search = { families: [family], lowestKm: 7500, highestKm: 8500, longestCycleDays: 1 };
      const scenario = scenarioOf([walker({ altitudeKm: 8000 })], coverage, {
        search,
        requirements: asking(failedPct),
      });
      return (await searchFamilyDesigns(engine, scenario, {})).families[0].best;
    };
    const [whole, robust] = [await best(undefined), await best(5)];
    expect([
      await passes(whole.scenario, asking(5)),
      await passes(robust.scenario, asking(5)),
    ]).toEqual([false, true]);
    expect(robust.figures.satellites).toBeLessThan(2.2 * whole.figures.satellites);
    expect(robust.campaign.launches).toBeGreaterThan(0);
  });

  test('the chain optimiser meets it', async () => {
    const shell = chain({
      revolutions: 5,
      days: 1,
      inclinationDeg: 20,
      satellites: 12,
      beam: { minElevationDeg: 10 },
    });
    const scenario = scenarioOf([shell], band, {
      search: { aim: 'fewest', vary: ['counts'] },
      requirements: asking(5),
    });
    const { start, winner } = await optimise(engine, scenario, {});
    expect([start.passes, await passes(winner.scenario, asking(5))]).toEqual([false, true]);
  });
});
