import { describe, expect, test } from 'vitest';
import { EARTH_SPIN_RAD_S } from '../../../app/basics/earth';
import { eccentricAnomalyRad } from '../../../app/basics/kepler';
import { modulo, range, sum, toDeg } from '../../../app/basics/maths';
import { sharesAfter } from '../../../app/charts/globe/orbits';
import { inWords } from '../../../app/messages/message';
import { PRESETS } from '../../../app/presets/presets';
import { METRIC_NAMES } from '../../../app/results';
import { DEFAULT_EPOCH } from '../../../app/scenario/schema';
import { checkScenario } from '../../../main/numerics/checkScenario';
import { coverageAtSites } from '../../../main/numerics/coverage/atSites';
import { groupsOf } from '../../../main/numerics/coverage/steady-state/groups';
import { snapshot } from '../../../main/numerics/coverage/time-stepped/snapshot';
import { subSolarAt, sunElevationRad } from '../../../main/numerics/geography/sun';
import { emptyPositions } from '../../../main/numerics/orbit/fleet';
import { siderealRad } from '../../../main/numerics/orbit/frames';
import { repeatOrbitOf } from '../../../main/numerics/orbit/repeatOrbit';
import { prove } from '../../../main/numerics/proof/prove';
import { closestApproachKm } from '../../../main/numerics/shells/closestApproach';
import { activeShells, fleetsOf, orbitWarnings } from '../../../main/numerics/shells/models';
import { motionAt } from '../../../main/numerics/shells/motion';
import { NO_TICK } from '../../../main/numerics/tick';
import { compute, expectWithin } from '../../support/compute';
import {
  plainCells,
  plainFigures,
  plainFlight,
  plainFolds,
  plainOrbit,
  plainSiteFolds,
} from '../../support/plain';
import { plainMarginKm } from '../../support/plainMargin';
import { chain, scenarioFile, walker } from '../../support/scenarioFiles';
import {
  anyChain,
  anyGrid,
  anyShell,
  anyWalker,
  CRITICAL_DEG,
  eccentric,
  frozen,
  partlyFilled,
  real,
  scenarioOf,
  shellOf,
} from '../../support/scenarios';
import * as fc from 'fast-check';

const anyEarth = fc.constantFrom('sphere', 'wgs84');
const anyUnusual = fc.oneof(
  eccentric(anyShell),
  partlyFilled(anyShell),
  partlyFilled(eccentric(anyShell)),
);
const presetOf = (id) => PRESETS.find((preset) => preset.id === id).scenario;
const inLongRun = (shells, coverage = {}) =>
  compute(scenarioOf(shells, { ...coverage, mode: 'long-run' }));
const figuresOf = (shell, rest) => activeShells(checkScenario(scenarioFile([shell], {}, rest)))[0];
const largestDifference = (a, b) =>
  a.reduce((most, value, at) => Math.max(most, Math.abs(value - b[at])), 0);
const positionsOf = (scenario, timeS) =>
  fleetsOf(scenario).flatMap(({ count, propagate }) => {
    const { x, y, z } = emptyPositions(count);
    propagate(timeS, { x, y, z });
    return range(count).flatMap((k) => [x[k], y[k], z[k]]);
  });

const LEE_3 = chain({
  revolutions: 5,
  days: 1,
  inclinationDeg: 63.435,
  eccentricity: 0.41,
  nodeLongitudeDeg: 79.8075,
  perigeeDeg: 90,
  phaseDeg: 90,
  beam: { minElevationDeg: 30 },
});

describe('published orbits', () => {
  test.each([
    [
      'Molniya',
      { revolutions: 2, days: 1, eccentricity: 0.74, inclinationDeg: 63.435 },
      '26553.42',
    ],
    ['QZS-1', { revolutions: 1, days: 1, eccentricity: 0.075, inclinationDeg: 41 }, '42164.72'],
    ['Sentinel-2', { revolutions: 143, days: 10 }, '7164.3'],
  ])('%s', (_, request, km) => {
    expect(repeatOrbitOf(request).semiMajorAxisKm.toFixed(km.split('.')[1].length)).toBe(km);
  });

  test('Sentinel-2’s inclination is solved, and its track repeats in ten solar days', () => {
    const { inclinationDeg, cycleS } = repeatOrbitOf({ revolutions: 143, days: 10 });
    expectWithin(inclinationDeg, 98.62, 0.1);
    expectWithin(cycleS, 864_000, 0.1);
  });

  test('Lee et al.’s cycles', () => {
    expectWithin(
      repeatOrbitOf({ revolutions: 12, days: 1, inclinationDeg: 102.9 }).cycleS,
      86_399.35,
      0.02,
    );
    expectWithin(repeatOrbitOf(LEE_3).cycleS, 86_075.5, 0.1);
  });

  /** The least fold at `slots` even instants of a cycle, as the paper judges. */
  const leastAtInstants = (shell, slots, sites) => {
    const { cycleS } = repeatOrbitOf(shell);
    const design = checkScenario(
      scenarioFile([shell], { earth: 'wgs84', durationS: cycleS, stepS: cycleS / slots }),
    );
    return Math.min(...coverageAtSites({ design, sites }, NO_TICK).cells.minFold);
  };

  test('Lee’s example 1: 18 chosen slots do what takes 22 even ones, but only at the instants', () => {
    const {
      shells: [chosen],
      sites,
    } = presetOf('lee-18');
    const even = (satellites) => ({ ...chosen, satellites, slots: undefined, filled: undefined });
    expect(leastAtInstants(chosen, 720, sites)).toBe(1);
    expect(range(22).findIndex((fewer) => leastAtInstants(even(fewer + 1), 720, sites)) + 1).toBe(
      22,
    );
    const [exactPct] = coverageAtSites({ design: presetOf('lee-18'), sites }, NO_TICK).cells
      .availabilityPct;
    expectWithin(exactPct, 98.44, 0.01);
    const timesS = range(40_009).map((step) => (step * repeatOrbitOf(chosen).cycleS) / 40_009);
    expectWithin(
      exactPct,
      plainFigures(plainSiteFolds(presetOf('lee-18'), sites[0], timesS), { requiredFold: 1 })
        .availabilityPct,
      0.01,
    );
  });

  test('Lee’s example 3: 5 chosen slots do what takes 6 even ones', () => {
    const sites = [-72, -80].flatMap((latDeg) =>
      range(36).map((at) => ({ latDeg, lonDeg: 10 * at })),
    );
    const chosen = { ...LEE_3, satellites: 5, slots: 718, filled: [106, 156, 360, 408, 622] };
    const shells = [chosen, { ...LEE_3, satellites: 5 }, { ...LEE_3, satellites: 6 }];
    expect(shells.map((shell) => leastAtInstants(shell, 718, sites))).toEqual([1, 0, 1]);
  });

  test('GPS’s 24 slots always give four satellites, and the QZSS trio keeps one high over Tokyo', () => {
    expect(prove(presetOf('gps'), NO_TICK).holds).toBe(true);
    const qzss = presetOf('qzss');
    expect(coverageAtSites({ design: qzss, sites: qzss.sites }, NO_TICK).cells.minFold[0]).toBe(1);
  });
});

test('Kepler’s equation is solved for every ellipse, and keeps its turns', async () => {
  await fc.assert(
    fc.property(
      fc.oneof(real(-40, 40), real(-1e-3, 1e-3)),
      fc.oneof(real(0, 0.97), fc.constant(0.97)),
      (meanRad, e) => {
        const anomalyRad = eccentricAnomalyRad(meanRad, e);
        expectWithin(anomalyRad - e * Math.sin(anomalyRad), meanRad, 1e-13);
      },
    ),
    { numRuns: 5000 },
  );
});

describe('window mode', () => {
  test('equals the plain program, cell by cell, for eccentric and partly filled shells', async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.array(anyUnusual, { minLength: 1, maxLength: 2 }),
        anyGrid,
        anyEarth,
        async (shells, grid, earth) => {
          const scenario = scenarioOf(shells, {
            ...grid,
            earth,
            durationS: 35 * 2777,
            stepS: 2777,
          });
          const expected = plainFolds(
            scenario,
            range(35).map((step) => 2777 * step),
          ).map((folds) => plainFigures(folds, scenario.coverage));
          const { cells } = await compute(scenario);
          for (const metric of METRIC_NAMES)
            expect(
              largestDifference(
                cells[metric],
                expected.map((one) => one[metric]),
              ),
            ).toBeLessThan(1e-7);
        },
      ),
      { numRuns: 40 },
    );
  });

  test('daylight takes away exactly the instants at which the Sun is too low', async () => {
    await fc.assert(
      fc.asyncProperty(
        anyShell,
        anyGrid,
        real(-30, 60),
        fc.nat(364),
        async (shell, grid, minSunElevationDeg, day) => {
          const epochMs = Date.UTC(2026, 0, 1 + day, 7);
          const scenario = scenarioOf(
            [shell],
            { ...grid, durationS: 37 * 2777, stepS: 2777, minSunElevationDeg },
            { epoch: new Date(epochMs).toISOString() },
          );
          const [timesS, places] = [
            range(37).map((step) => 2777 * step),
            plainCells(scenario.coverage),
          ];
          const lit = plainFolds(scenario, timesS).map((folds, cell) =>
            folds.map((fold, step) =>
              toDeg(sunElevationRad(places[cell], subSolarAt(epochMs + 1000 * timesS[step]))) >=
              minSunElevationDeg
                ? fold
                : 0,
            ),
          );
          const { cells } = await compute(scenario);
          for (const metric of METRIC_NAMES)
            expect(
              largestDifference(
                cells[metric],
                lit.map((folds) => plainFigures(folds, scenario.coverage)[metric]),
              ),
            ).toBeLessThan(1e-7);
          expect([...snapshot({ design: scenario, timeS: timesS[5] }, NO_TICK).values]).toEqual(
            lit.map((folds) => folds[5]),
          );
        },
      ),
      { numRuns: 25 },
    );
  });

  test('the Sun stands where Meeus’s example 25.a puts it, and is overhead there', () => {
    const atMs = Date.UTC(1992, 9, 13);
    const sun = subSolarAt(atMs);
    expectWithin(toDeg(sun.latRad), -7.78507, 0.01);
    expectWithin(modulo(toDeg(sun.lonRad + siderealRad(atMs)), 360), 198.38083, 0.01);
    expectWithin(
      toDeg(sunElevationRad({ latDeg: 52.215, lonDeg: toDeg(sun.lonRad) }, sun)),
      30,
      0.01,
    );
    // In mid-October the true Sun is 13.7 minutes ahead of the mean one.
    expectWithin(modulo(toDeg(sun.lonRad), 360), 180 - 13.7 / 4, 0.05);
  });
});

describe('long-run mode', () => {
  /** Against the plain program at `steps` instants of the cycle. */
  async function expectCycle(shells, cycleS, coverage, steps = 1499) {
    const scenario = scenarioOf(shells, { ...coverage, mode: 'long-run' });
    const sampled = plainFolds(
      scenario,
      range(steps).map((step) => (step * cycleS) / steps),
    ).map((folds) => plainFigures(folds, scenario.coverage));
    const { cells } = await compute(scenario);
    expect(
      sampled.filter(
        (one, at) => one.minFold < cells.minFold[at] || one.maxFold > cells.maxFold[at],
      ),
    ).toEqual([]);
    for (const [metric, tolerance] of [
      ['meanFold', 0.03],
      ['availabilityPct', 2],
    ])
      expect(
        largestDifference(
          cells[metric],
          sampled.map((one) => one[metric]),
        ),
      ).toBeLessThan(tolerance);
    expectWithin(
      sum([...cells.meanFold]),
      sum(sampled.map(({ meanFold }) => meanFold)),
      0.001 * sampled.length,
    );
  }

  test('eccentric and partly filled chains equal a finely sampled cycle', async () => {
    const chains = fc.oneof(
      frozen(anyChain),
      partlyFilled(anyChain),
      partlyFilled(frozen(anyChain)),
    );
    await fc.assert(
      fc.asyncProperty(chains, anyEarth, (shell, earth) =>
        expectCycle([shell], repeatOrbitOf(shell).cycleS, { gridDeg: 22.5, earth }),
      ),
      { numRuns: 25 },
    );
  });

  test.each([
    ['a GPS-like Walker shell', { revolutions: 2, days: 1, inclinationDeg: 55 }, { planes: 6 }],
    [
      'a geostationary ring',
      { revolutions: 1, days: 1, inclinationDeg: 0 },
      { satellites: 3, planes: 1, phasing: 0 },
    ],
    [
      'a Walker shell on a daily repeat',
      { revolutions: 15, days: 1, inclinationDeg: 53 },
      { satellites: 4, planes: 2, phasing: 0 },
    ],
    [
      'an eccentric Walker shell',
      { revolutions: 2, days: 1, inclinationDeg: CRITICAL_DEG, eccentricity: 0.7 },
      { satellites: 8, planes: 4, eccentricity: 0.7, perigeeDeg: 250 },
    ],
  ])('%s stands still on its resonance', (_, cycle, fields) => {
    const { altitudeKm, cycleS } = repeatOrbitOf(cycle);
    return expectCycle(
      [
        walker({
          ...fields,
          inclinationDeg: cycle.inclinationDeg,
          altitudeKm,
          nodeLongitudeDeg: 7,
        }),
      ],
      cycleS,
      { gridDeg: 17 },
    );
  });

  test('chains with unrelated counts, and a Walker shell, share one orbit', () => {
    const cycle = { revolutions: 6, days: 1, inclinationDeg: 50 };
    const { altitudeKm, cycleS } = repeatOrbitOf(cycle);
    const shells = [
      chain({ ...cycle, satellites: 67, beam: { minElevationDeg: 55 } }),
      chain({ ...cycle, satellites: 71, nodeLongitudeDeg: 9, beam: { minElevationDeg: 60 } }),
      walker({ inclinationDeg: 50, altitudeKm, satellites: 6 }),
    ];
    return expectCycle(shells, cycleS, { gridDeg: 36 });
  });

  test('a drifting Walker shell is the same in two halves, as chosen slots and as a list', async () => {
    await fc.assert(
      fc.asyncProperty(fc.oneof(anyWalker, frozen(anyWalker)), async (given) => {
        const half = {
          ...given,
          pattern: 'delta',
          planeSpacingDeg: undefined,
          planes: given.planes,
          phasing: 0,
        };
        const whole = { ...half, satellites: 2 * half.satellites };
        const other = { ...half, phaseDeg: half.phaseDeg + (180 * half.planes) / half.satellites };
        const slots = {
          ...whole,
          slots: 2 * whole.satellites,
          filled: range(whole.satellites).map((k) => 2 * k),
        };
        const rivals = [[half, other], [slots], [listOfOrbits(whole)]];
        fc.pre(
          [[whole], ...rivals].every(
            (shells) => !groupsOf(scenarioOf(shells).shells, DEFAULT_EPOCH)[0].cycle,
          ),
        );
        const expected = (await inLongRun([whole], { gridDeg: 30 })).cells;
        for (const shells of rivals) {
          const { cells } = await inLongRun(shells, { gridDeg: 30 });
          expect(largestDifference(cells.meanFold, expected.meanFold)).toBeLessThan(2e-3);
          expect(largestDifference(cells.availabilityPct, expected.availabilityPct)).toBeLessThan(
            0.05,
          );
        }
      }),
      { numRuns: 12 },
    );
  });

  test('a drifting eccentric shell has the mean fold of a long window', async () => {
    const shell = walker({
      inclinationDeg: CRITICAL_DEG,
      altitudeKm: 4321,
      eccentricity: 0.3,
      perigeeDeg: 270,
      satellites: 6,
    });
    const [longRun, window] = [
      await inLongRun([shell]),
      await compute(scenarioOf([shell], { durationS: 3e6, stepS: 313 })),
    ];
    expect(
      largestDifference(
        longRun.rows.map((row) => row.meanFold),
        window.rows.map((row) => row.meanFold),
      ),
    ).toBeLessThan(0.002);
    expect(longRun.rows.at(-1).meanFold).toBeGreaterThan(3 * longRun.rows[0].meanFold);
  });

  test('it says when it holds a shell on a resonance that it is not quite on', () => {
    const gps = walker({ altitudeKm: 20_200, inclinationDeg: 55, planes: 6 });
    expect(orbitWarnings(scenarioOf([gps], { mode: 'long-run' })).map(inWords)).toEqual([
      expect.stringMatching(/17\.\d km from the 2\/1 resonance/),
    ]);
    expect(orbitWarnings(scenarioOf([gps]))).toEqual([]);
  });
});

/** A Walker shell's satellites, one by one. */
function listOfOrbits({
  satellites,
  planes,
  phasing,
  nodeLongitudeDeg,
  phaseDeg,
  beam,
  altitudeKm,
  inclinationDeg,
  eccentricity,
  perigeeDeg,
}) {
  const orbits = range(satellites).map((k) => {
    const [plane, slot] = [Math.floor((k * planes) / satellites), k % (satellites / planes)];
    return {
      altitudeKm,
      inclinationDeg,
      eccentricity,
      perigeeDeg,
      nodeLongitudeDeg: (nodeLongitudeDeg + (360 * plane) / planes) % 360,
      phaseDeg: (phaseDeg + (360 * (slot * planes + plane * phasing)) / satellites) % 360,
    };
  });
  return { kind: 'list', orbits, beam };
}

test('a list flies as the shell that it copies', async () => {
  await fc.assert(
    fc.property(fc.oneof(anyWalker, eccentric(anyWalker)), real(0, 1e6), (given, timeS) => {
      const shell = { ...given, pattern: 'delta', planeSpacingDeg: undefined };
      const [pattern, list] = [shell, listOfOrbits(shell)].map((one) => scenarioOf([one]));
      expect(
        largestDifference(positionsOf(list, timeS), plainFlight(pattern.shells[0])(timeS).flat()),
      ).toBeLessThan(1e-5);
      if (shell.satellites > 1 && shell.satellites < 20)
        expectWithin(
          activeShells(list)[0].minSeparationKm,
          activeShells(pattern)[0].minSeparationKm,
          0.01,
        );
    }),
    { numRuns: 40 },
  );
});

test('the margin of eccentric and partly filled shells is never above a plain search’s, and is near it', async () => {
  const few = (patterns) => patterns.filter(({ satellites }) => satellites <= 8);
  const shells = fc.oneof(
    few(frozen(anyChain)),
    few(frozen(anyWalker)),
    few(partlyFilled(anyChain.filter(({ days }) => days === 1))),
  );
  await fc.assert(
    fc.property(shells, anyEarth, real(-80, 60), (shell, earth, southDeg) => {
      const scenario = scenarioOf([shell], {
        mode: 'long-run',
        earth,
        gridDeg: 5,
        region: { southDeg, northDeg: southDeg + 20, westDeg: 10, eastDeg: 40 },
      });
      fc.pre(shell.kind === 'chain' || !groupsOf(scenario.shells, DEFAULT_EPOCH)[0].cycle);
      const { marginKm, atMostKm, worst } = prove(scenario, NO_TICK);
      expect(marginKm).toBeLessThanOrEqual(
        plainMarginKm(scenario, { samples: 500, descents: 2 }) + 1e-3,
      );
      expect(atMostKm - marginKm).toBeLessThan(Math.max(0.1, 0.01 * Math.abs(marginKm)));
      expectWithin(
        plainMarginKm(scenario, { samples: 1000, descents: 3, near: worst }),
        marginKm,
        3 + 0.015 * Math.abs(marginKm),
      );
    }),
    { numRuns: 14 },
  );
});

test('the closest approach of eccentric and partly filled shells is that of every pair, sampled', async () => {
  await fc.assert(
    fc.property(
      fc
        .oneof(frozen(anyShell), partlyFilled(anyShell), partlyFilled(frozen(anyShell)))
        .filter(({ satellites }) => satellites > 1 && satellites < 9),
      (input) => {
        const shell = shellOf(input);
        const [design, periodS] = [plainFlight(shell), (2 * Math.PI) / plainOrbit(shell).along];
        const nearestKm = (timeS) =>
          Math.min(
            ...design(timeS).flatMap((a, at, all) =>
              all.slice(0, at).map((b) => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2])),
            ),
          );
        const polished = ([km, timeS]) => {
          for (let stepS = periodS / 1000; stepS > 1e-6; stepS *= 0.8)
            for (const tried of [timeS - stepS, timeS + stepS])
              if (nearestKm(tried) < km) [km, timeS] = [nearestKm(tried), tried];
          return km;
        };
        const samples = range(1000)
          .map((at) => [nearestKm((at * periodS) / 1000), (at * periodS) / 1000])
          .sort(([a], [b]) => a - b);
        expectWithin(
          closestApproachKm(shell),
          Math.min(...samples.slice(0, 16).map(polished)),
          0.01,
        );
      },
    ),
    { numRuns: 30 },
  );
});

describe('nodes', () => {
  const imager = walker({
    inclinationDeg: undefined,
    sunSynchronous: true,
    altitudeKm: 500,
    nodeLocalTimeH: 10.5,
    satellites: 1,
    planes: 1,
    phasing: 0,
  });

  test('a sun-synchronous orbit crosses the equator northward at its local time, a year on too', () => {
    const epoch = '2026-05-05T17:20:00+02:00';
    const { inclinationDeg, nodalPeriodS } = figuresOf(imager);
    expectWithin(inclinationDeg, 97.4, 0.01);
    for (const timeS of [0, 1000, 5555].map((revolutions) => revolutions * nodalPeriodS)) {
      const [x, y, z] = positionsOf(scenarioOf([imager], {}, { epoch }), timeS);
      expectWithin(z, 0, 1e-3);
      expectWithin(
        modulo(Date.parse(epoch) / 3.6e6 + timeS / 3600 + toDeg(Math.atan2(y, x)) / 15, 24),
        10.5,
        0.002,
      );
    }
  });

  test('a right ascension is turned by Greenwich’s, 280.4606° at J2000', () => {
    expectWithin(
      figuresOf(walker({ raanDeg: 300 }), { epoch: '2000-01-01T12:00:00Z' }).nodeLongitudeDeg,
      300 - 280.4606,
      1e-4,
    );
  });
});

test('the globe moves an eccentric satellite to within 20 km for ten minutes, through perigee', () => {
  const scenario = scenarioOf([{ ...presetOf('molniya').shells[0], satellites: 1, phaseDeg: 267 }]);
  const [{ circles, ellipses }] = motionAt({ design: scenario, timeS: 0 }).shells;
  const [f, g] = sharesAfter(circles[6] * 600, ...ellipses);
  const [x, y, z] = positionsOf(scenario, 600);
  const [cos, sin] = [Math.cos(600 * EARTH_SPIN_RAD_S), Math.sin(600 * EARTH_SPIN_RAD_S)];
  const moved = range(3).map((axis) => 6378.137 * (f * circles[axis] + g * circles[axis + 3]));
  expect(largestDifference(moved, [x * cos - y * sin, x * sin + y * cos, z])).toBeLessThan(20);
});

test.each([
  [
    walker({ eccentricity: 0.1 }),
    /shells\[0\]\.eccentricity: puts the perigee at −143 km.*Use 0\.0649 or less/,
  ],
  [
    chain({ revolutions: 2, days: 1, eccentricity: 0.8 }),
    /eccentricity: puts the perigee of 2\/1 at 53° under 100 km\. Use 0\.75\d* or less/,
  ],
  [walker({ sunSynchronous: true }), /inclinationDeg: is solved/],
  [chain({ inclinationDeg: undefined }), /inclinationDeg: is missing/],
  [
    walker({ inclinationDeg: undefined, sunSynchronous: true, altitudeKm: 7000 }),
    /altitudeKm: no orbit this high.*5,974 km/,
  ],
  [
    chain({ inclinationDeg: undefined, sunSynchronous: true, revolutions: 5, days: 1 }),
    /revolutions: .*no orbit is sun-synchronous\. Use at least 7/,
  ],
  [walker({ raanDeg: 1, nodeLocalTimeH: 3 }), /nodeLocalTimeH: cannot be combined with "raanDeg"/],
  [chain({ satellites: 2, slots: 10 }), /filled: is missing/],
  [chain({ satellites: 2, filled: [0, 1] }), /slots: is missing/],
  [chain({ satellites: 2, slots: 10, filled: [0, 10] }), /filled\[1\]: must be a slot from 0 to 9/],
  [chain({ satellites: 2, slots: 10, filled: [3, 3] }), /filled\[1\]: slot 3 is listed twice/],
  [
    chain({ satellites: 3, slots: 10, filled: [3, 4] }),
    /satellites: must be the number of filled slots, 2/,
  ],
  [walker({ satellites: 2, slots: 10, filled: [3, 4] }), /planes: 3 planes do not divide 10 slots/],
  [
    {
      kind: 'list',
      beam: { minElevationDeg: 5 },
      orbits: [{ altitudeKm: 500, inclinationDeg: 5 }, { altitudeKm: 500 }],
    },
    /orbits\[1\]\.inclinationDeg: is missing/,
  ],
  [
    {
      kind: 'list',
      beam: { minElevationDeg: 5 },
      orbits: [{ altitudeKm: 500, inclinationDeg: 5, eccentricity: 0.5 }],
    },
    /orbits\[0\]\.eccentricity: puts the perigee/,
  ],
])('an orbit that cannot fly is refused by name: %#', (shell, message) => {
  expect(() => checkScenario(scenarioFile([shell]))).toThrow(message);
});
