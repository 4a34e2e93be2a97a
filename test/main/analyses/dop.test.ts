import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { dopFigures, DOPS } from '../../../app/analyses/dopResults';
import { range, sum } from '../../../app/basics/maths';
import { PRESETS } from '../../../app/presets/presets';
import { analyse } from '../../../main/workbench/analyses';
import { judgeRequirements } from '../../../main/workbench/merits';
import { expectWithin } from '../../support/compute';
import { testEngine } from '../../support/engine';
import { plainAccess, plainCells, plainFlight, plainGround } from '../../support/plain';
import { walker } from '../../support/scenarioFiles';
import {
  anyHorizon,
  anyShell,
  eccentric,
  anyWalker,
  real,
  scenarioOf,
} from '../../support/scenarios';
import { BROKEN_NUMBER, shownText } from '../../support/shown';

const engine = testEngine();
const dopOf = (scenario, on = engine) => analyse(on, { name: 'dop', scenario });
const GALILEO = walker({ altitudeKm: 23_222, inclinationDeg: 56 });

/** The diagonal of a matrix's inverse, by Gauss and Jordan. */
function inverseDiagonal(matrix) {
  const rows = matrix.map((row, at) => [
    ...row,
    ...range(4).map((column) => Number(column === at)),
  ]);
  for (const at of range(4)) {
    rows[at] = rows[at].map((value) => value / rows[at][at]);
    for (const other of range(4))
      if (other !== at)
        rows[other] = rows[other].map(
          (value, column) => value - rows[other][at] * rows[at][column],
        );
  }
  return rows.map((row, at) => row[4 + at]);
}

/** GDOP, PDOP, HDOP and VDOP from the satellites in view. */
function plainDops({ at, up, lonDeg }, satellites) {
  if (satellites.length < 4) return DOPS.map(() => Infinity);
  const east = [-Math.sin((lonDeg * Math.PI) / 180), Math.cos((lonDeg * Math.PI) / 180), 0];
  const north = [-up[2] * east[1], up[2] * east[0], up[0] * east[1] - up[1] * east[0]];
  const rows = satellites.map((satellite) => {
    const sight = satellite.map((km, axis) => km - at[axis]);
    const along = (unit) =>
      sum(unit.map((part, axis) => part * sight[axis])) / Math.hypot(...sight);
    return [along(east), along(north), along(up), 1];
  });
  const [e, n, u, t] = inverseDiagonal(
    range(4).map((i) => range(4).map((j) => sum(rows.map((row) => row[i] * row[j])))),
  );
  return [e + n + u + t, e + n + u, e + n, u].map((square) =>
    square > 0 ? Math.sqrt(square) : Infinity,
  );
}

test('GPS has the HDOP of its performance standard', async () => {
  const gps = PRESETS.find(({ id }) => id === 'gps').scenario;
  const coverage = { ...gps.coverage, mode: 'window', gridDeg: 2, durationS: 86_164, stepS: 300 };
  const { mean, percentiles } = (await dopOf({ ...gps, coverage })).spreads[DOPS.indexOf('hdop')];
  // GPS SPS Performance Standard, 5th edition (2020), appendix B: the mean, then 50, 90, 95, 98 and 99.9 %.
  const published = [0.96, 0.94, 1.16, 1.25, 1.37, 1.8];
  [mean, ...percentiles].forEach((value, at) => expectWithin(value, published[at], 0.015));
});

test('cells and sites equal a plain matrix inversion, for any shells and masks', async () => {
  const anySite = fc.record({
    latDeg: real(-80, 80),
    lonDeg: real(-180, 180),
    minElevationDeg: real(0, 25),
    heightM: real(0, 4000),
    horizon: anyHorizon,
  });
  let fixes = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.oneof(anyShell, eccentric(anyWalker)),
      anySite,
      fc.constantFrom('sphere', 'wgs84'),
      real(1.5, 8),
      real(10, 99),
      async (shell, site, earth, pdopLimit, dopPercentile) => {
        const scenario = scenarioOf(
          [shell, { ...GALILEO, beam: { minElevationDeg: 20 } }],
          { earth, gridDeg: 30, durationS: 40_000, stepS: 1999, minSunElevationDeg: 0 },
          {
            sites: [{ name: 'Hill', ...site }],
            analysis: { pdopLimit, dopPercentile, dopSite: 'Hill' },
          },
        );
        const result = await dopOf(scenario);
        expect(shownText(result)).not.toMatch(BROKEN_NUMBER);
        const skies = range(21).map((step) =>
          scenario.shells.map((own) => plainFlight(own)(1999 * step)),
        );
        const places = [
          ...plainCells(scenario.coverage).map((ground) => ({ ground })),
          { ground: plainGround(site.latDeg, site.lonDeg, earth, site.heightM), ...site },
        ];
        places.forEach(({ ground, minElevationDeg = 0, horizon }, place) => {
          const sees = scenario.shells.map(({ beam }) =>
            plainAccess(ground, {
              ...beam,
              horizon,
              minElevationDeg: Math.max(minElevationDeg, beam.minElevationDeg ?? 0),
            }),
          );
          const dops = skies.map((sky) =>
            plainDops(
              ground,
              sky.flatMap((own, at) => own.filter(sees[at])),
            ),
          );
          expectWithin(
            result.values.availabilityPct[place],
            (100 * dops.filter(([, pdop]) => pdop <= pdopLimit).length) / 21,
            1e-9,
          );
          DOPS.forEach((name, at) => {
            const wanted = dops.map((own) => own[at]).sort((a, b) => a - b || 0)[
              Math.ceil(0.21 * dopPercentile) - 1
            ];
            if (wanted < 32) expectWithin(result.values[name][place] / wanted, 1, 0.008);
            else expect(result.values[name][place]).toBeGreaterThan(31);
            fixes += Number(wanted < 32);
            if (!horizon) return;
            dops.forEach((own, step) =>
              expectWithin(1 / result.history.rows[step][name], 1 / own[at], 1e-4),
            );
          });
        });
      },
    ),
    { numRuns: 12 },
  );
  expect(fixes).toBeGreaterThan(1000);
});

test('no fix is counted, is never a number, and fails a requirement', async () => {
  const scenario = scenarioOf(
    [{ ...GALILEO, beam: { minElevationDeg: 35 } }],
    { durationS: 40_000, stepS: 400 },
    { requirements: [{ kind: 'dop', mostPdop: 1000 }] },
  );
  const [dop, { overall }] = [
    await dopOf(scenario),
    await engine.coverage({ ...scenario, coverage: { ...scenario.coverage, requiredFold: 4 } }),
  ];
  expect(overall.availabilityPct).toBeLessThan(90);
  expectWithin(dopFigures(dop).noFixPct, 100 - overall.availabilityPct, 0.01);
  expect([dopFigures(dop).pdop, dop.spreads[1].mean]).toEqual([Infinity, Infinity]);
  expect(shownText(dop)).toContain('no fix');
  expect(await judgeRequirements(engine, scenario)).toMatchObject([
    { measured: Infinity, passes: false },
  ]);
});

test('satellites that all lie over the equator give no fix on it, however many they are', async () => {
  const ring = walker({ inclinationDeg: 0, altitudeKm: 20_000, planes: 1, phasing: 0 });
  const { values, history } = await dopOf(
    scenarioOf(
      [ring],
      {},
      { sites: [{ name: 'Quito', latDeg: 0, lonDeg: -78 }], analysis: { dopSite: 'Quito' } },
    ),
  );
  expect(history.rows[0].satellites).toBeGreaterThan(4);
  expect(values.noFixPct.at(-1)).toBe(100);
});

test('with failed satellites, the time with a fix is what the binomial law expects', async () => {
  const scenario = scenarioOf(
    [GALILEO],
    { durationS: 86_400, stepS: 20, requiredFold: 4 },
    { analysis: { failedPct: 30 } },
  );
  const { overall } = await engine.coverage({
    ...scenario,
    coverage: { ...scenario.coverage, failedPct: 30 },
  });
  expect(overall.availabilityPct).toBeLessThan(95);
  expectWithin(100 - dopFigures(await dopOf(scenario)).noFixPct, overall.availabilityPct, 0.5);
});

test('a requirement passes exactly where the counted share of the time and the area reaches it', async () => {
  const scenario = scenarioOf(
    [GALILEO],
    { durationS: 40_000, stepS: 400 },
    { analysis: { pdopLimit: 2.5 } },
  );
  const { values, weights } = await dopOf(scenario);
  const leastPct = Math.min(...values.availabilityPct);
  const wholePct =
    (100 * sum([...weights.filter((_, at) => values.availabilityPct[at] >= 90)])) /
    sum([...weights]);
  const asked = [
    [leastPct, 100],
    [leastPct + 0.01, 100],
    [90, wholePct - 0.001],
    [90, wholePct + 0.001],
  ];
  const requirements = asked.map(([timePct, areaPct]) => ({
    kind: 'dop',
    mostPdop: 2.5,
    timePct,
    areaPct,
  }));
  const verdicts = await judgeRequirements(engine, { ...scenario, requirements });
  expect(verdicts.map(({ passes }) => passes)).toEqual([true, false, true, false]);
});

const lone = testEngine(1);
test('the threads change nothing', async () => {
  const scenario = scenarioOf([GALILEO], {}, { analysis: { failedPct: 10 } });
  expect(await dopOf(scenario, lone)).toEqual(await dopOf(scenario));
});

test('a DOP requirement sets the limit of the DOP and failure analyses, unless the scenario has its own', async () => {
  const requirements = [{ kind: 'dop', mostPdop: 3, timePct: 90 }];
  const shell = walker({
    satellites: 27,
    planes: 3,
    phasing: 1,
    altitudeKm: 23_222,
    inclinationDeg: 56,
    beam: { minElevationDeg: 10 },
  });
  const scenario = scenarioOf(
    [shell],
    { gridDeg: 10, durationS: 43_200, stepS: 300 },
    { requirements },
  );
  const run = (name, analysis) => analyse(engine, { name, scenario: { ...scenario, analysis } });
  expect(await run('dop')).toMatchObject({ pdopLimit: 3, percentile: 90 });
  expect(await run('dop', { pdopLimit: 5 })).toMatchObject({ pdopLimit: 5, percentile: 90 });
  const failures = await run('failures', { failedPct: 20 });
  const pdops = [
    dopFigures(await run('dop')).pdop,
    dopFigures(await run('dop', { failedPct: 20 })).pdop,
  ];
  expect([failures.dop.intact, failures.dop.failed]).toEqual(pdops);
  expect([pdops[0] < 3, pdops[1] > 3]).toEqual([true, true]);
  expect(shownText(failures)).toContain('over the limit of 3');
});
