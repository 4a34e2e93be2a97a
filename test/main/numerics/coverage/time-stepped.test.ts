import { expect, test } from 'vitest';
import { WGS84_RADIUS_KM } from '../../../../app/basics/earth';
import { range, toDeg, toRad } from '../../../../app/basics/maths';
import { gridOf } from '../../../../app/coverage/grid';
import { METRIC_NAMES } from '../../../../app/results';
import { emptyCells } from '../../../../main/numerics/coverage/figures';
import { isAntipodal } from '../../../../main/numerics/coverage/time-stepped/antipodes';
import { snapshot } from '../../../../main/numerics/coverage/time-stepped/snapshot';
import {
  resetTallies,
  StepTally,
  TALLY_WORDS,
  tallyFold,
} from '../../../../main/numerics/coverage/time-stepped/tally';
import { siteService } from '../../../../main/numerics/passes/siteService';
import { NO_TICK } from '../../../../main/numerics/tick';
import { compute, expectWithin } from '../../../support/compute';
import { plainCells, plainFigures, plainFolds } from '../../../support/plain';
import { chain, walker } from '../../../support/scenarioFiles';
import { anyGrid, anyShell, real, scenarioOf } from '../../../support/scenarios';
import * as fc from 'fast-check';

async function expectPlain(scenario, threads = 1) {
  const { durationS, stepS } = scenario.coverage;
  const folds = plainFolds(
    scenario,
    range(Math.ceil(durationS / stepS)).map((step) => step * stepS),
  );
  const expected = folds.map((cell) => plainFigures(cell, scenario.coverage));
  const result = await compute(scenario, threads);
  for (const metric of METRIC_NAMES) {
    expect([...result.cells[metric]], metric).toEqual(expected.map((cell) => cell[metric]));
  }
  return { result, folds };
}

const anyWindow = (earth) =>
  fc
    .tuple(
      fc.array(anyShell, { minLength: 1, maxLength: 3 }),
      anyGrid,
      fc.integer({ min: 1, max: 80 }),
      real(5, 900),
      fc.integer({ min: 1, max: 3 }),
    )
    .map(([shells, grid, steps, stepS, requiredFold]) =>
      scenarioOf(shells, { ...grid, earth, stepS, durationS: (steps - 0.5) * stepS, requiredFold }),
    );

test.each(['sphere', 'wgs84'])(
  'the painter equals a satellite-by-cell test on the %s',
  async (earth) => {
    await fc.assert(
      fc.asyncProperty(
        anyWindow(earth),
        fc.integer({ min: 1, max: 3 }),
        async (scenario, threads) => void (await expectPlain(scenario, threads)),
      ),
      { numRuns: 80 },
    );
  },
);

test.each(['sphere', 'wgs84'])(
  'narrow beams on fine cells across the antimeridian are exact on the %s',
  async (earth) => {
    const region = { southDeg: 47, northDeg: 57, westDeg: 176, eastDeg: -176 };
    const { result } = await expectPlain(
      scenarioOf([chain()], { region, earth, gridDeg: 0.2, durationS: 60, stepS: 10 }),
    );
    expect(result.overall.maxFold).toBeGreaterThan(4);
  },
);

test('a satellite over the pole, with its seam on a cell centre, counts once', async () => {
  const overPole = walker({
    inclinationDeg: 90,
    phaseDeg: 89,
    nodeLongitudeDeg: 5,
    satellites: 1,
    planes: 1,
    phasing: 0,
    altitudeKm: 3000,
  });
  for (const phaseDeg of [89, 90, -90]) {
    const { result } = await expectPlain(
      scenarioOf([{ ...overPole, phaseDeg }], { durationS: 1, stepS: 1 }),
    );
    expect(result.overall.maxFold).toBe(1);
  }
});

test('folds beyond 16 bits are counted', async () => {
  const crowd = walker({ satellites: 200_000, planes: 400, altitudeKm: 30_000 });
  const { result } = await expectPlain(scenarioOf([crowd], { gridDeg: 45, durationS: 120 }));
  expect(result.overall.maxFold).toBeGreaterThan(65_535);
});

test('a fleet too large for a full batch, at low folds, is exact', async () => {
  await expectPlain(
    scenarioOf([walker({ satellites: 70_000, planes: 350, beam: { minElevationDeg: 40 } })], {
      gridDeg: 60,
      durationS: 1500,
    }),
  );
});

test('figures over the area are weighted by area', async () => {
  const scenario = scenarioOf([walker({ altitudeKm: 4000 })], { durationS: 3000, requiredFold: 2 });
  const { result, folds } = await expectPlain(scenario);
  const weights = plainCells(scenario.coverage).map(({ up }) => Math.hypot(up[0], up[1]));
  const pct = (of) =>
    (100 * folds.reduce((total, cell, at) => total + weights[at] * of(cell), 0)) /
    weights.reduce((a, b) => a + b);
  const share = (cell, holds) => cell.filter(holds).length / cell.length;
  expect(result.overall.availabilityPct).toBeCloseTo(
    pct((cell) => share(cell, (fold) => fold >= 2)),
    9,
  );
  expect(result.overall.continuousAreaPct).toBeCloseTo(
    pct((cell) => Math.min(...cell) >= 2),
    9,
  );
  expect(result.overall.reachedAreaPct).toBeCloseTo(
    pct((cell) => Math.max(...cell) >= 2),
    9,
  );
  expect(result.folds).toHaveLength(result.overall.maxFold + 1);
  for (const { fold, timePct, timeAtLeastPct, alwaysAreaPct, everAreaPct } of result.folds) {
    expect(timePct).toBeCloseTo(
      pct((cell) => share(cell, (other) => other === fold)),
      9,
    );
    expect(timeAtLeastPct).toBeCloseTo(
      pct((cell) => share(cell, (other) => other >= fold)),
      9,
    );
    expect(alwaysAreaPct).toBeCloseTo(
      pct((cell) => Math.min(...cell) >= fold),
      9,
    );
    expect(everAreaPct).toBeCloseTo(
      pct((cell) => Math.max(...cell) >= fold),
      9,
    );
  }
});

test('the global mean fold is the footprints’ share of the sphere', async () => {
  const footprintRad = Math.acos((6378.137 * Math.cos(Math.PI / 18)) / 6928.137) - Math.PI / 18;
  const { overall } = await compute(scenarioOf([walker()], { gridDeg: 0.3 }));
  expectWithin(overall.meanFold, (24 * (1 - Math.cos(footprintRad))) / 2, 1e-4);
});

test('gaps of 5, 10 and 15 in 100 have a time-average of 3.5, wherever the window is cut', () => {
  const folds = [
    ...`${'0'.repeat(5)}${'1'.repeat(30)}${'0'.repeat(10)}${'1'.repeat(40)}${'0'.repeat(15)}`,
  ].map(Number);
  for (const cut of range(100)) {
    const tally = new StepTally(emptyCells(1, 'window'));
    for (const part of [folds.slice(0, cut), folds.slice(cut)]) {
      const tallies = new Int32Array(TALLY_WORDS);
      resetTallies(tallies);
      for (const fold of part) tallyFold(tallies, 0, fold, 1, 1);
      tally.append(tallies);
    }
    const cells = tally.finish(100, 1);
    expect([
      cells.timeAverageGapS[0],
      cells.meanGapS[0],
      cells.maxGapS[0],
      cells.availabilityPct[0],
    ]).toEqual([3.5, 10, 15, 70]);
  }
});

test('a window too long for one tile keeps its gaps whole', async () => {
  const region = { southDeg: 70, northDeg: 90, westDeg: 0, eastDeg: 20 };
  const { overall } = await compute(
    scenarioOf([walker({ inclinationDeg: 10 })], { region, durationS: 100_000, stepS: 1 }),
  );
  expect([overall.maxGapS, overall.timeAverageGapS, overall.maxFold]).toEqual([
    100_000, 100_000, 0,
  ]);
});

test('with every shell off, nothing is covered', async () => {
  const { overall, satellites } = await compute(scenarioOf([walker({ enabled: false })]));
  expect([satellites, overall.maxFold, overall.availabilityPct, overall.maxGapS]).toEqual([
    0, 0, 0, 600,
  ]);
});

test('a playback frame and a cell’s history equal the plain test', async () => {
  await fc.assert(
    fc.property(fc.oneof(anyWindow('sphere'), anyWindow('wgs84')), fc.nat(), (design, pick) => {
      const folds = plainFolds(design, [0, 500, 1000]);
      expect([...snapshot({ design, timeS: 1000 }, NO_TICK).values]).toEqual(
        folds.map((cell) => cell[2]),
      );
      const cell = pick % folds.length;
      const [{ shells }] = siteService(
        { design, sites: [plainCells(design.coverage)[cell]], stepS: 500, steps: 3 },
        NO_TICK,
      );
      expect(
        range(3).map((step) => shells.reduce((total, shell) => total + shell.folds[step], 0)),
      ).toEqual(folds[cell]);
    }),
    { numRuns: 40 },
  );
});

test('a sparse fleet, whose cells are skipped for whole batches, equals a satellite-by-cell test', async () => {
  let served = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.record({
        inclinationDeg: real(30, 110),
        altitudeKm: real(400, 900),
        nodeLongitudeDeg: real(0, 360),
        satellites: fc.integer({ min: 1, max: 4 }),
        beam: fc.record({ nadirAngleDeg: real(35, 55) }),
      }),
      fc.record({ earth: fc.constantFrom('sphere', 'wgs84'), stepS: real(20, 90) }),
      fc.integer({ min: 150, max: 300 }),
      fc.integer({ min: 1, max: 3 }),
      async (shell, settings, steps, threads) => {
        const coverage = { ...settings, gridDeg: 12, durationS: (steps - 0.5) * settings.stepS };
        const scenario = scenarioOf([walker({ ...shell, planes: 1, phasing: 0 })], coverage);
        const { result, folds } = await expectPlain(scenario, threads);
        const everyFold = folds.flatMap((cell) => [...cell]);
        expect(result.folds[0].timeAtLeastPct).toBe(100);
        expect(result.folds[0].timePct).toBeCloseTo(100 - result.overall.availabilityPct, 9);
        served += everyFold.filter(Boolean).length;
      },
    ),
    { numRuns: 10 },
  );
  expect(served).toBeGreaterThan(100);
});

test('single precision gives way where a footprint’s edge is within centimetres of a cell’s centre', () =>
  fc.assert(
    fc.asyncProperty(
      real(400, 1200),
      real(0.2, 0.99),
      fc.constantFrom(-1, 1),
      real(-9, -6),
      fc.constantFrom(-1, 1),
      async (altitudeKm, share, side, exponent, sign) => {
        // The satellite starts over the equator, so its edge on a row is known in closed form.
        const [gridDeg, maskRad] = [0.25, toRad(25)];
        const footprintRad =
          Math.acos((WGS84_RADIUS_KM * Math.cos(maskRad)) / (WGS84_RADIUS_KM + altitudeKm)) -
          maskRad;
        const southDeg = gridDeg * Math.floor((share * toDeg(footprintRad)) / gridDeg - 0.5);
        const halfDeg = toDeg(
          Math.acos(Math.cos(footprintRad) / Math.cos(toRad(southDeg + gridDeg / 2))),
        );
        const shell = walker({
          altitudeKm,
          satellites: 1,
          planes: 1,
          phasing: 0,
          nodeLongitudeDeg: 40 + gridDeg / 2 + side * (halfDeg + sign * 10 ** exponent),
          beam: { minElevationDeg: 25 },
        });
        const region = { southDeg, northDeg: southDeg + gridDeg, westDeg: 39, eastDeg: 41 };
        const scenario = scenarioOf([shell], { region, gridDeg, durationS: 1, stepS: 1 });
        const { result } = await expectPlain(scenario);
        expect(result.cells.maxFold[4]).toBe(sign < 0 ? 1 : 0);
      },
    ),
    { numRuns: 40 },
  ));

test('one hemisphere gives the other exactly where every satellite has a twin', async () => {
  const region = { southDeg: -75, northDeg: 75, westDeg: -173, eastDeg: -173 };
  const isHalved = (scenario) => isAntipodal(scenario, gridOf(scenario.coverage));
  let halved = 0;
  await fc.assert(
    fc.asyncProperty(
      anyShell,
      fc.constantFrom('sphere', 'wgs84'),
      fc.constantFrom(undefined, 12),
      fc.boolean(),
      async (shell, earth, gsoAvoidanceDeg, isDoubled) => {
        const own = {
          ...shell,
          satellites: shell.satellites * (isDoubled ? 2 : 1),
          beam: { ...shell.beam, gsoAvoidanceDeg },
        };
        const scenario = scenarioOf([own], {
          region,
          gridDeg: 15,
          earth,
          stepS: 377,
          durationS: 15_000,
        });
        const { result, folds } = await expectPlain(scenario, 2);
        const hasTwins =
          own.kind === 'walker'
            ? (own.satellites / own.planes) % 2 === 0
            : own.satellites % 2 === 0 && own.days % 2 === 0;
        expect(isHalved(scenario)).toBe(hasTwins);
        expect(result.rows.map(({ maxFold }) => maxFold)).toEqual(
          range(10).map((row) => Math.max(...folds.slice(24 * row, 24 * row + 24).flat())),
        );
        halved += Number(hasTwins);
      },
    ),
    { numRuns: 40 },
  );
  expect(halved).toBeGreaterThan(8);
  const even = walker({ satellites: 24, planes: 3 });
  const under = (coverage, shells = [even]) =>
    isHalved(scenarioOf(shells, { region, gridDeg: 15, ...coverage }));
  expect(under({})).toBe(true);
  for (const unlike of [
    { orbits: 'osculating' },
    { minSunElevationDeg: 0 },
    { gridDeg: 14 },
    { gridDeg: 30 },
    { region: { ...region, southDeg: -45 } },
  ])
    expect(under(unlike)).toBe(false);
  expect(under({}, [{ ...even, eccentricity: 0.01 }])).toBe(false);
  expect(under({}, [even, walker({ satellites: 9, planes: 3, altitudeKm: 900 })])).toBe(false);
});
