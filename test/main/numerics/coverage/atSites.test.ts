import { describe, expect, test } from 'vitest';
import { range } from '../../../../app/basics/maths';
import { PRESETS } from '../../../../app/presets/presets';
import { METRIC_NAMES } from '../../../../app/results';
import { checkScenario } from '../../../../main/numerics/checkScenario';
import { citiesNamed } from '../../../../main/numerics/geography/cityNames';
import { prove } from '../../../../main/numerics/proof/prove';
import { NO_TICK } from '../../../../main/numerics/tick';
import { expectWithin } from '../../../support/compute';
import { testEngine } from '../../../support/engine';
import { plainFigures, plainSiteFolds } from '../../../support/plain';
import { scenarioFile, walker } from '../../../support/scenarioFiles';
import { anyShell, eccentric, real, scenarioOf } from '../../../support/scenarios';
import * as fc from 'fast-check';

const engine = testEngine(2);
const presetOf = (id) => PRESETS.find((preset) => preset.id === id).scenario;
const anySite = fc.record({
  name: fc.constant('Here'),
  latDeg: real(-89, 89),
  lonDeg: real(-180, 180),
  minElevationDeg: fc.option(real(0, 50), { nil: undefined }),
  heightM: fc.option(real(-400, 9000), { nil: undefined }),
});
const anyEarth = fc.constantFrom('sphere', 'wgs84');

describe('sites', () => {
  test('as a target, they are judged where they stand, with their masks and heights', async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.oneof(anyShell, eccentric(anyShell)),
        fc.array(anySite, { minLength: 1, maxLength: 3 }),
        anyEarth,
        async (shell, sites, earth) => {
          const scenario = scenarioOf(
            [shell],
            { earth, gridDeg: 60, durationS: 1100 * 97, stepS: 97, target: { sites: true } },
            { sites },
          );
          const expected = sites.map((site) =>
            plainFigures(
              plainSiteFolds(
                scenario,
                site,
                range(1100).map((step) => 97 * step),
              ),
              scenario.coverage,
            ),
          );
          const result = await engine.coverage(scenario);
          for (const metric of METRIC_NAMES)
            expected.forEach((one, at) =>
              expectWithin(result.sites[at][metric], one[metric], 1e-7),
            );
          expect(result.overall.maxGapS).toBe(Math.max(...expected.map(({ maxGapS }) => maxGapS)));
        },
      ),
      { numRuns: 12 },
    );
  });

  test('the proof and the long run agree on the mask at which a high site first has a gap', async () => {
    const at = (minElevationDeg, heightM = 5000) =>
      scenarioOf(
        presetOf('molniya').shells,
        { mode: 'long-run', earth: 'wgs84', gridDeg: 90, target: { sites: true } },
        {
          sites: [
            { name: 'Low', latDeg: 60, lonDeg: 30 },
            { name: 'High', latDeg: 55, lonDeg: 90, minElevationDeg, heightM },
          ],
        },
      );
    let [low, high] = [10, 80];
    while (high - low > 0.002) {
      if ((await engine.coverage(at((low + high) / 2))).overall.minFold) low = (low + high) / 2;
      else high = (low + high) / 2;
    }
    expect(low).toBeGreaterThan(20);
    const [under, over] = [prove(at(low - 0.001), NO_TICK), prove(at(high + 0.001), NO_TICK)];
    expect([under.holds, over.holds, over.worst]).toEqual([
      true,
      false,
      { latDeg: 55, lonDeg: 90 },
    ]);
    expect(prove(at(high + 0.001, 0), NO_TICK).holds).toBe(true);
  });

  test.each([
    [{ target: { sites: true } }, [], /target\.sites: .*there are none/],
    [
      { target: { sites: true, countries: ['Kenya'] } },
      [{ name: 'A', latDeg: 0, lonDeg: 0 }],
      /cannot be combined with/,
    ],
    [
      { mode: 'long-run', minSunElevationDeg: 0 },
      [],
      /minSunElevationDeg: daylight needs time-stepped mode/,
    ],
  ])('settings that cannot be judged are refused: %#', (coverage, sites, message) => {
    expect(() => checkScenario(scenarioFile([walker()], coverage, { sites }))).toThrow(message);
  });

  test('a city is found by its name, without accents, and by its country', () => {
    expect(citiesNamed('sao paulo')[0]).toMatchObject({
      name: 'São Paulo',
      where: 'Brazil',
      latDeg: expect.closeTo(-23.55, 1),
    });
    expect(citiesNamed('tromso')[0]).toMatchObject({
      where: 'Norway',
      latDeg: expect.closeTo(69.65, 1),
    });
    expect(
      ['London', 'london, canada', 'Paris, TX'].map((name) => citiesNamed(name)[0].where),
    ).toEqual(['United Kingdom', 'Canada', 'TX, United States']);
    expect([citiesNamed(' '), citiesNamed('xqzx')]).toEqual([[], []]);
  });
});
