import { describe, expect, test } from 'vitest';
import { range } from '../../../../app/basics/maths';
import { PHASE_1_2, PHASE_3 } from '../../../../app/presets/presets';
import { CoverageJobs } from '../../../../main/jobs/coverageJob';
import {
  driftingField,
  sampleCountOf,
} from '../../../../main/numerics/coverage/steady-state/fields';
import { groupsOf } from '../../../../main/numerics/coverage/steady-state/groups';
import { steadyStateProblems } from '../../../../main/numerics/coverage/steady-state/refusals';
import { parallelAt } from '../../../../main/numerics/geography/ground';
import { repeatOrbitOf } from '../../../../main/numerics/orbit/repeatOrbit';
import { ANY_EPOCH } from '../../../../main/numerics/shells/resolved';
import { NO_TICK } from '../../../../main/numerics/tick';
import { compute, expectWithin, inlineRunner } from '../../../support/compute';
import { chain, lockedPair, walker } from '../../../support/scenarioFiles';
import {
  anyChain,
  anyGrid,
  anyShell,
  anyWalker,
  real,
  scenarioOf,
  shellOf,
} from '../../../support/scenarios';
import * as fc from 'fast-check';

const anyEarth = fc.constantFrom('sphere', 'wgs84');
const inLongRun = (scenario) =>
  compute({ ...scenario, coverage: { ...scenario.coverage, mode: 'long-run' } });
const largestDifference = (a, b) =>
  a.reduce((most, value, at) => Math.max(most, Math.abs(value - b[at])), 0);
const shareEqual = (a, b) => a.filter((value, at) => value === b[at]).length / a.length;

function expectBounds(longRun, window) {
  expect(longRun.cells.minFold.every((fold, at) => fold <= window.cells.minFold[at])).toBe(true);
  expect(longRun.cells.maxFold.every((fold, at) => fold >= window.cells.maxFold[at])).toBe(true);
}

describe('Phase III between 53°S and 53°N, against an independent NumPy calculation', () => {
  const jobs = new CoverageJobs(inlineRunner());
  // The reference has 0.1° rows, and the highest folds lie in patches thinner than 0.25°.
  const fiveSpacings = { southDeg: -53, northDeg: 53, westDeg: 0, eastDeg: 58.1 };
  const first = (count, change = {}) =>
    jobs.compute({
      ...PHASE_3.scenario,
      shells: PHASE_3.scenario.shells.slice(0, count),
      coverage: { ...PHASE_3.scenario.coverage, gridDeg: 0.1, region: fiveSpacings, ...change },
    });

  test.each([
    [1, 8, 1.688, 89.5, 73.5, 85.12],
    [2, 13, 3.37, 99.9, 92.8, 98.85],
    [3, 15, 5.013, 100, 98.9, 99.986],
  ])(
    '%i chains reach %i-fold',
    async (count, maxFold, meanFold, reachedPct, continuousPct, availabilityPct) => {
      const { overall } = await first(count);
      const gridPoints = 0.2; // the reference's own allowance
      expect(overall.maxFold).toBe(maxFold);
      expectWithin(overall.meanFold, meanFold, 0.002);
      expectWithin(overall.reachedAreaPct, reachedPct, gridPoints);
      expectWithin(overall.continuousAreaPct, continuousPct, gridPoints);
      expectWithin(overall.availabilityPct, availabilityPct, count === 3 ? 0.001 : 0.02);
    },
  );

  test('6-fold at 30–53° holds on average, and is guaranteed on 31 %', async () => {
    const { overall } = await first(3, {
      requiredFold: 6,
      region: { ...fiveSpacings, southDeg: 30 },
    });
    expectWithin(overall.meanFold, 6.88, 0.005);
    expectWithin(overall.continuousAreaPct, 31, 0.5);
  });
});

test('a chain equals a finely sampled hand-over period, cell by cell', async () => {
  const steps = 3000;
  await fc.assert(
    fc.asyncProperty(anyChain, anyGrid, anyEarth, async (shell, grid, earth) => {
      const periodS = repeatOrbitOf(shell).cycleS / shell.satellites;
      const scenario = scenarioOf([shell], {
        ...grid,
        earth,
        durationS: periodS,
        stepS: periodS / steps,
      });
      const [longRun, window] = [await inLongRun(scenario), await compute(scenario)];
      // Sampling misplaces each edge of a pass by less than a step, and the errors mostly cancel.
      const stepsOff = 6 + 2 * Math.sqrt(shell.revolutions + shell.days);
      expect(largestDifference(longRun.cells.meanFold, window.cells.meanFold)).toBeLessThan(
        stepsOff / steps,
      );
      expect(
        largestDifference(longRun.cells.availabilityPct, window.cells.availabilityPct),
      ).toBeLessThan((100 * stepsOff) / steps);
      expectBounds(longRun, window);
      expect(shareEqual(longRun.cells.minFold, window.cells.minFold)).toBeGreaterThan(0.85);
    }),
    { numRuns: 80 },
  );
});

test('chains in one orbit are solved jointly, not as if independent', async () => {
  const orbit = { revolutions: 14, days: 1, beam: { minElevationDeg: 5 } };
  const shells = [
    chain({ ...orbit, satellites: 60 }),
    chain({ ...orbit, satellites: 90, nodeLongitudeDeg: 3, phaseDeg: 41 }),
  ];
  const periodS = repeatOrbitOf(shells[0]).cycleS / 30;
  const scenario = scenarioOf(shells, {
    durationS: periodS,
    stepS: periodS / 8000,
    requiredFold: 2,
  });
  const [longRun, window] = [await inLongRun(scenario), await compute(scenario)];
  expect(
    largestDifference(longRun.cells.availabilityPct, window.cells.availabilityPct),
  ).toBeLessThan(0.15);
  expectBounds(longRun, window);

  const twice = await inLongRun(scenarioOf([shells[0], shells[0]]));
  expect(twice.folds.filter(({ fold }) => fold % 2).map(({ timePct }) => timePct)).toSatisfy(
    (shares) => shares.length > 0 && shares.every((pct) => pct < 1e-9),
  );
});

test('random designs agree with windows of many years @slow', async () => {
  const designs = fc
    .array(anyShell, { minLength: 1, maxLength: 3 })
    .filter((shells) => !steadyStateProblems(shells.map(shellOf)).length);
  await fc.assert(
    fc.asyncProperty(
      designs,
      anyEarth,
      real(9000, 11_000),
      fc.integer({ min: 1, max: 3 }),
      async (shells, earth, stepS, requiredFold) => {
        const scenario = scenarioOf(shells, {
          gridDeg: 20,
          earth,
          stepS,
          durationS: 30_000 * stepS,
          requiredFold,
        });
        const [longRun, window] = [await inLongRun(scenario), await compute(scenario)];
        // 30,000 instants sample a share to about 0.3 points; the worst of 162 cells is several times that.
        expect(
          largestDifference(longRun.cells.availabilityPct, window.cells.availabilityPct),
        ).toBeLessThan(1.5);
        expectWithin(longRun.overall.availabilityPct, window.overall.availabilityPct, 0.2);
        expectWithin(longRun.overall.meanFold, window.overall.meanFold, 0.005);
        for (const { fold, timePct } of window.folds)
          expectWithin(longRun.folds[fold].timePct, timePct, 0.2);
        expectBounds(longRun, window);
      },
    ),
    { numRuns: 30 },
  );
});

test('a Walker shell’s distribution has converged in longitude', async () => {
  await fc.assert(
    fc.property(anyWalker, real(-89, 89), (input, latDeg) => {
      const shell = shellOf(input);
      const [group] = groupsOf([shell], ANY_EPOCH);
      fc.pre(!group.cycle);
      const solve = (samples) =>
        driftingField(group, [parallelAt(latDeg, 'sphere')], NO_TICK, samples);
      const [usual, fine] = [solve(), solve(8 * sampleCountOf(group))];
      for (const fold of range(shell.satellites + 1)) {
        expectWithin(
          usual.shares[fold - usual.lowest[0]] ?? 0,
          fine.shares[fold - fine.lowest[0]] ?? 0,
          2e-4,
        );
      }
    }),
    { numRuns: 40 },
  );
});

test('Iridium’s star covers the globe, and fails with its planes spread evenly', async () => {
  const iridium = walker({
    altitudeKm: 780,
    inclinationDeg: 86.4,
    satellites: 66,
    planes: 6,
    phasing: 3,
    pattern: 'star',
    beam: { minElevationDeg: 7 },
  });
  const minFoldOf = async (shell) =>
    (await inLongRun(scenarioOf([shell], { gridDeg: 4 }))).overall.minFold;
  expect(await minFoldOf({ ...iridium, planeSpacingDeg: 31.6 })).toBe(1);
  expect(await minFoldOf(iridium)).toBe(0);
});

test('moving a chain’s node only shifts its map', async () => {
  const mapAt = async (nodeLongitudeDeg) =>
    (await inLongRun(scenarioOf([chain({ nodeLongitudeDeg })]))).cells.meanFold;
  const [before, after] = [await mapAt(0), await mapAt(10)];
  const shifted = after.map((_, cell) => after[cell - (cell % 36) + ((cell + 1) % 36)]);
  expect(largestDifference(before, shifted)).toBeLessThan(1e-7);
  expect(largestDifference(before, after)).toBeGreaterThan(0.1);
});

test('an edit solves only the shell that changed, and gives what a fresh run gives', async () => {
  const solved = new Set();
  const noteSolved = ({ known }) => known.forEach((field, group) => field ?? solved.add(group));
  const jobs = new CoverageJobs(inlineRunner(1, noteSolved));
  const design = (satellites) =>
    scenarioOf([chain(), chain({ inclinationDeg: 48, satellites }), walker()], {
      mode: 'long-run',
    });
  await jobs.compute(design(2478));
  solved.clear();
  const edited = await jobs.compute(design(2000));
  expect([...solved]).toEqual([1]);
  expect(edited.cells).toEqual((await compute(design(2000))).cells);
});

describe('refuses what it cannot answer', () => {
  test.each([
    [
      'a perigee that turns',
      [chain({ revolutions: 1, days: 1, inclinationDeg: 41, eccentricity: 0.075, satellites: 3 })],
      /eccentricity: .*rotates 4\.6° a year/,
    ],
    [
      'two polar shells',
      [walker({ inclinationDeg: 90 }), walker({ inclinationDeg: 90, altitudeKm: 900 })],
      /RAANs drift at the same rate/,
    ],
    [
      'equal node rates at different heights',
      [walker({ inclinationDeg: 81, altitudeKm: 1275 }), walker({ altitudeKm: 4868.4 })],
      /RAANs drift at the same rate/,
    ],
    [
      'unrelated counts in one orbit',
      [chain(), chain({ satellites: 4001 })],
      /equal or in a simple ratio/,
    ],
    [
      'a large shell with one slot empty',
      [chain({ satellites: 2546, slots: 2547, filled: range(2546) })],
      /too many unevenly placed/,
    ],
    [
      'a chain off its track',
      [chain({ altitudeKm: 346.1 })],
      /altitudeKm: .*0\.55 km off .*345\.55 km/,
    ],
  ])('%s', async (_, shells, reason) => {
    const refusal = inLongRun(scenarioOf(shells));
    await expect(refusal).rejects.toThrow(reason);
    await expect(refusal).rejects.toThrow(/time-stepped mode/);
  });

  test('but not the presets, nor a locked shell that is switched off', () => {
    for (const { scenario } of [PHASE_3, PHASE_1_2])
      expect(steadyStateProblems(scenario.shells)).toEqual([]);
    expect(
      steadyStateProblems(lockedPair().map((shell, at) => shellOf({ ...shell, enabled: !at }))),
    ).toEqual([]);
  });
});
