import { describe, expect, test } from 'vitest';
import { range, sum } from '../../../../app/basics/maths';
import { PRESETS } from '../../../../app/presets/presets';
import { wordsOf } from '../../../support/searchWords';
import { withFilled } from '../../../../app/shells/slots';
import { checkScenario } from '../../../../main/numerics/checkScenario';
import { coverageAtSites } from '../../../../main/numerics/coverage/atSites';
import { repeatOrbitOf } from '../../../../main/numerics/orbit/repeatOrbit';
import { prove } from '../../../../main/numerics/proof/prove';
import { randomOf } from '../../../../main/numerics/search/families/mission';
import { CoverSearch } from '../../../../main/numerics/search/slots/cover';
import { exactDemands } from '../../../../main/numerics/search/slots/demands';
import { filledChains } from '../../../../main/numerics/search/slots/tracks';
import { NO_TICK } from '../../../../main/numerics/tick';
import { testEngine } from '../../../support/engine';
import { plainSiteFolds } from '../../../support/plain';
import { chain, walker } from '../../../support/scenarioFiles';
import { scenarioOf, shellOf } from '../../../support/scenarios';
import { afterRounds, searchFamilyDesigns } from '../../../support/searches';
import * as fc from 'fast-check';

const engine = testEngine(2);
const presetOf = (id) => PRESETS.find((preset) => preset.id === id).scenario;

describe('chosen slots', () => {
  const lee = presetOf('lee-18');
  const slotsFor = async (scenario, search = {}, rounds) => {
    const asked = checkScenario({
      ...scenario,
      search: { aim: 'fewest', families: ['slots'], ...search },
    });
    const outcome = await (rounds
      ? afterRounds(engine, 'need', asked, rounds)
      : searchFamilyDesigns(engine, asked));
    return { ...outcome.families[0], verdict: wordsOf(outcome) };
  };
  const isCover = (rows, columns) =>
    rows.every(
      (row) => row.columns.filter((column) => columns.includes(column)).length >= row.demand,
    );

  test('the swap search finds the least cover that trying every subset finds, and keeps clashes apart', async () => {
    const anyRow = fc.record({
      columns: fc.uniqueArray(fc.nat(10), { minLength: 3, maxLength: 6 }),
      demand: fc.integer({ min: 1, max: 2 }),
    });
    await fc.assert(
      fc.property(fc.array(anyRow, { minLength: 3, maxLength: 25 }), (rows) => {
        const allowed = range(2 ** 11)
          .map((bits) => range(11).filter((column) => (bits >> column) & 1))
          .filter(
            (columns) => isCover(rows, columns) && !(columns.includes(0) && columns.includes(1)),
          );
        const least = Math.min(...allowed.map(({ length }) => length));
        const search = new CoverSearch(
          11,
          (column) => (column < 2 ? [1 - column] : []),
          randomOf({ seed: 1 }, 0),
          () => {},
        );
        for (const { columns, demand } of rows)
          search.addRow({ columns: Int32Array.from(columns), demand });
        const { columns, shortRows } = search.fit(least, 1e6);
        expect([shortRows, isCover(rows, columns), columns.length]).toEqual([0, true, least]);
        expect(columns.includes(0) && columns.includes(1)).toBe(false);
        expect(search.fit(least - 1, 1e4).shortRows).toBeGreaterThan(0);
      }),
      { numRuns: 40 },
    );
  });

  test('a choice meets the exact demands if and only if the long run shows no gap', async () => {
    const site = { name: '', latDeg: 50, lonDeg: 20, minElevationDeg: 12 };
    const chains = [0, 40].map((nodeLongitudeDeg) =>
      shellOf(
        chain({
          revolutions: 4,
          days: 1,
          inclinationDeg: 63.435,
          eccentricity: 0.3,
          perigeeDeg: 270,
          satellites: 1,
          nodeLongitudeDeg,
          beam: { minElevationDeg: 5 },
        }),
      ),
    );
    const tracks = { chains, slots: 30 };
    const demands = exactDemands(tracks, {
      site,
      fold: 1,
      coverage: { earth: 'wgs84' },
      marginKm: 0,
    });
    const seen = new Set();
    await fc.assert(
      fc.property(
        fc.uniqueArray(fc.nat(59), { minLength: 5, maxLength: 16, size: 'max' }),
        (columns) => {
          const design = scenarioOf(filledChains(tracks, columns), {
            mode: 'long-run',
            earth: 'wgs84',
          });
          const isServed = coverageAtSites({ design, sites: [site] }, NO_TICK).cells.minFold[0] > 0;
          expect(demands.every((demand) => !demand.shortRows(columns))).toBe(isServed);
          expect(demands.every((demand) => isCover(demand.rows(), columns))).toBe(isServed);
          if (isServed)
            expect(columns.length).toBeGreaterThanOrEqual(
              Math.max(...demands.map(({ atLeast }) => atLeast)),
            );
          seen.add(isServed);
        },
      ),
    );
    expect(seen.size).toBe(2);
  });

  test('Lee’s example 1 takes 18 at their instants, and is not called proved', async () => {
    const { cycleS } = repeatOrbitOf(lee.shells[0]);
    const { best, verdict } = await slotsFor({
      ...lee,
      coverage: {
        ...lee.coverage,
        gridDeg: 10,
        mode: 'window',
        durationS: cycleS,
        stepS: cycleS / 720,
      },
    });
    expect(best.figures.satellites).toBeLessThanOrEqual(18);
    const lone = { ...lee, shells: [withFilled(lee.shells[0], 720, [0])] };
    const seen = sum(
      plainSiteFolds(
        lone,
        lee.sites[0],
        range(720).map((step) => (step * cycleS) / 720),
      ),
    );
    expect([best.passes, best.atLeast]).toEqual([true, Math.ceil(720 / seen)]);
    expect(
      Math.min(
        ...plainSiteFolds(
          best.scenario,
          lee.sites[0],
          range(720).map((step) => (step * cycleS) / 720),
        ),
      ),
    ).toBe(1);
    expect(verdict).toMatch(/all 720 time steps, but is not proved/);
  });

  test('and 20 at most in exact time, which the plain program bears out', async () => {
    const { best, verdict } = await slotsFor({
      ...lee,
      coverage: { ...lee.coverage, gridDeg: 10 },
    });
    expect(best.figures.satellites).toBeLessThanOrEqual(20);
    expect(best.figures.marginKm).toBeGreaterThanOrEqual(0);
    expect(best.figures.minSeparationKm).toBeGreaterThanOrEqual(10);
    expect(
      Math.min(
        ...plainSiteFolds(
          best.scenario,
          lee.sites[0],
          range(43_200).map((step) => 2 * step),
        ),
      ),
    ).toBe(1);
    expect(verdict).toMatch(
      /Continuous coverage is proved on mean orbits.* fewer than \d+ satellites\./,
    );
  });

  test('an area, over two chains, is proved, and takes fewer than even spacing @slow', async () => {
    const chains = [0, 30].map((nodeLongitudeDeg) =>
      chain({
        revolutions: 6,
        days: 1,
        inclinationDeg: 55,
        satellites: 1,
        nodeLongitudeDeg,
        beam: { minElevationDeg: 20 },
      }),
    );
    const scenario = scenarioOf(chains, {
      mode: 'long-run',
      gridDeg: 2,
      region: { southDeg: 42, northDeg: 54, westDeg: -4, eastDeg: 16 },
    });
    const { best } = await slotsFor(scenario, {}, 1);
    const { satellites, marginKm } = best.figures;
    expect(marginKm).toBeGreaterThanOrEqual(0);
    expect(satellites).toBeGreaterThanOrEqual(best.atLeast);
    for (const shell of scenario.shells)
      expect(prove({ ...scenario, shells: [{ ...shell, satellites }] }, NO_TICK).holds).toBe(false);
  });

  test('it takes no more than even spacing does, where that suits the track @slow', async () => {
    const ring = chain({
      revolutions: 15,
      days: 1,
      inclinationDeg: 10,
      satellites: 1,
      beam: { minElevationDeg: 10 },
    });
    const sites = [
      [5.5, 95.3],
      [-10.9, 123],
      [-2.5, 140.7],
      [-8.5, 115],
      [4.5, 126.8],
      [-8.5, 140.4],
    ].map(([latDeg, lonDeg]) => ({ name: '', latDeg, lonDeg }));
    const scenario = scenarioOf([ring], { mode: 'long-run', gridDeg: 30, target: { sites } });
    const fewestEven = range(60).find(
      (satellites) =>
        satellites &&
        prove({ ...scenario, shells: [{ ...scenario.shells[0], satellites }] }, NO_TICK).holds,
    );
    // The even design was not asked to keep its satellites apart, and does not.
    const { figures, atLeast } = (await slotsFor(scenario, { leastApproachKm: 0 }, 1)).best;
    expect(figures.satellites).toBeLessThanOrEqual(fewestEven);
    expect(figures.marginKm).toBeGreaterThanOrEqual(0);
    expect(atLeast).toBeLessThanOrEqual(figures.satellites);
  });

  test('with no track given, it proposes one; where gaps are allowed, it takes fewer @slow', async () => {
    const mission = {
      ...lee,
      shells: [walker({ altitudeKm: 1700, beam: { minElevationDeg: 5 } })],
      coverage: { ...lee.coverage, gridDeg: 10 },
    };
    const heights = { lowestKm: 1500, highestKm: 1700 };
    const always = (await slotsFor(mission, heights, 1)).best;
    const mostly = (
      await slotsFor({ ...mission, requirements: [{ kind: 'coverage', timePct: 90 }] }, heights, 1)
    ).best;
    expect([always.passes, mostly.passes]).toEqual([true, true]);
    expect(always.figures.satellites).toBeLessThan(18);
    expect(mostly.figures.satellites).toBeLessThan(always.figures.satellites);
    expect(mostly.figures.availabilityPct).toBeGreaterThanOrEqual(90);
  });

  test('it says why a track cannot serve', async () => {
    const { best, method } = await slotsFor({
      ...lee,
      shells: [{ ...lee.shells[0], inclinationDeg: 0 }],
      sites: [{ name: 'Pole', latDeg: 89, lonDeg: 0 }],
    });
    expect([best, method]).toEqual([
      undefined,
      expect.stringMatching(/Even with every slot filled/),
    ]);
    await expect(slotsFor(presetOf('qzss'))).rejects.toThrow(/perigee that rotates/);
    await expect(slotsFor(presetOf('imaging'))).rejects.toThrow(/daylight/);
  });
});
