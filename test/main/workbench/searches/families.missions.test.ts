// Searches for revisit, navigation and demand, over several shells, with gateways, and from a design.
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range, sum } from '../../../../app/basics/maths';
import { EXAMPLE_RADIOS } from '../../../../app/radio/examples';
import { gatewaysOf } from '../../../../app/requirements/missions';
import { chainBlocks } from '../../../../app/search/chainBlocks';
import { familyTiles, familyVerdict } from '../../../../app/search/familyVerdict';
import { missionOf } from '../../../../main/numerics/search/families/mission';
import { demandBound } from '../../../../main/numerics/search/families/tournament/demandBound';
import { leastGapKmOf } from '../../../../main/numerics/shells/radialGaps';
import { NO_TICK } from '../../../../main/numerics/tick';
import { judgeRequirements } from '../../../../main/workbench/merits';
import { keepingGateways } from '../../../../main/workbench/searches/gateways';
import { compute, expectWithin } from '../../../support/compute';
import { testEngine } from '../../../support/engine';
import { chain, walker } from '../../../support/scenarioFiles';
import { scenarioOf } from '../../../support/scenarios';
import { afterRounds, optimise, searchFamilyDesigns } from '../../../support/searches';
import { wordsOf } from '../../../support/searchWords';

const [engine, oneThread] = [testEngine(2), testEngine(1)];
const beam = { minElevationDeg: 20 };
const region = { southDeg: 30, northDeg: 45, westDeg: 130, eastDeg: 145 };
const AREA = { gridDeg: 3, region };

function missionFor(requirements, search, coverage = AREA, rest = {}) {
  return scenarioOf(
    [walker({ beam })],
    { mode: 'long-run', ...coverage },
    {
      requirements,
      search: { aim: 'fewest', families: ['walker'], lowestKm: 1900, highestKm: 2000, ...search },
      ...rest,
    },
  );
}
const winnerOf = ({ families }) => families[0].best;
const passes = async (scenario) =>
  (await judgeRequirements(engine, scenario)).every((one) => one.passes);

describe('a revisit search', () => {
  const window = { ...AREA, mode: 'window', durationS: 86_400, stepS: 60 };
  const budgeted = missionFor([], { aim: 'revisit', mostSatellites: 3 }, window);

  test('beats a plain sweep of every pattern, and is the same on any number of threads', async () => {
    const outcome = await afterRounds(engine, 'need', budgeted, 2);
    const swept = [
      [1, 0],
      [3, 0],
      [3, 1],
      [3, 2],
    ].flatMap(([planes, phasing]) =>
      range(9).map((at) =>
        walker({
          beam,
          satellites: 3,
          planes,
          phasing,
          altitudeKm: 2000,
          inclinationDeg: 20 + 10 * at,
        }),
      ),
    );
    const waitsS = [];
    for (const shell of swept)
      waitsS.push((await compute(scenarioOf([shell], window))).overall.maxGapS);
    expect(winnerOf(outcome).figures.maxGapS).toBeLessThanOrEqual(Math.min(...waitsS));
    expect(familyVerdict(outcome)).toMatch(/sampled, not proved/);
    expect(familyTiles(outcome)[0].tiles.map(({ label }) => label)).toContain('Longest revisit');
    expect(winnerOf(await afterRounds(oneThread, 'need', budgeted, 2)).scenario.shells).toEqual(
      winnerOf(outcome).scenario.shells,
    );
  });

  test('in daylight chooses a sun-synchronous orbit that crosses by day', async () => {
    const daylit = { ...window, minSunElevationDeg: 10, durationS: 3 * 86_400 };
    const best = winnerOf(
      await afterRounds(
        engine,
        'need',
        missionFor([], { aim: 'revisit', mostSatellites: 1 }, daylit),
        2,
      ),
    );
    expect(best.scenario.shells[0].sunSynchronous).toBe(true);
    expect(best.figures.reachedAreaPct).toBe(100);
    expect(best.figures.maxGapS).toBeLessThan(86_400);
  });

  test('that nothing meets gives the nearest miss and what would have to change', async () => {
    const outcome = await searchFamilyDesigns(
      engine,
      missionFor([{ kind: 'revisit', mostS: 1200 }], { mostSatellites: 2 }, window),
    );
    expect(familyVerdict(outcome)).toMatch(
      /^No design found meets the requirements; the nearest miss has 2 satellites/,
    );
    expect(outcome.remedies).toEqual([
      expect.stringMatching(/^The limit on satellites: \d+ satellites would be enough/),
      expect.stringMatching(
        /^The requirement “Revisit time of at most 20 min”: the nearest miss has/,
      ),
    ]);
  });
});

test('a navigation search meets its PDOP, which four in view alone would not', async () => {
  const search = { lowestKm: 20_000, highestKm: 20_000 };
  const coverage = { gridDeg: 10, mode: 'window', durationS: 43_200, stepS: 600 };
  const dop = { kind: 'dop', mostPdop: 4 };
  const best = winnerOf(await afterRounds(engine, 'need', missionFor([dop], search, coverage), 5));
  expect(await passes(best.scenario)).toBe(true);
  // GPS does with 24 to 31, above a lower mask.
  expect(best.figures.satellites).toBeLessThan(45);
  expect(best.figures.minFold).toBeGreaterThanOrEqual(4);
});

describe('a demand search', () => {
  const user = (latDeg, lonDeg, demandGbps) => ({
    name: `${latDeg} ${lonDeg}`,
    latDeg,
    lonDeg,
    demandGbps,
  });
  const network = { satelliteGbps: 1, durationS: 86_400, stepS: 3607 };
  const served = [{ kind: 'capacity', servedPct: 95 }];

  test('has the lower bound that an equatorial ring gives by hand', () => {
    const mission = missionOf(missionFor(served, {}, AREA, { sites: [user(0, 0, 10)], network }));
    const maskRad = (20 * Math.PI) / 180;
    const footprintRad = Math.acos((6378.137 / 8378.137) * Math.cos(maskRad)) - maskRad;
    const byHand = (9.5 * Math.PI) / footprintRad;
    expectWithin(demandBound({ mission, servedPct: 95 }, NO_TICK), byHand, 0.06 * byHand);
  });

  test('mixes inclinations where that saves, keeps the shells apart, and stays above its bound @slow', async () => {
    const sites = [user(0, 0, 8), user(2, 120, 8), user(62, 20, 1.5)];
    const outcome = await searchFamilyDesigns(
      engine,
      missionFor(served, { mostShells: 2 }, AREA, { sites, network }),
    );
    const [two, one] = outcome.families.map(({ best }) => best);
    expect([two, one].map(({ scenario }) => scenario.shells.length)).toEqual([2, 1]);
    expect(two.figures.satellites).toBeLessThan(0.85 * one.figures.satellites);
    expect(two.figures.satellites).toBeGreaterThan(outcome.fewestPossible);
    expect(await passes(two.scenario)).toBe(true);
    expect(leastGapKmOf(two.scenario.shells)).toBeGreaterThanOrEqual(5);
    expect(two.figures.minSeparationKm).toBeGreaterThanOrEqual(10);
    expect(wordsOf(outcome)).toContain(
      `That saves ${one.figures.satellites - two.figures.satellites},`,
    );
  });

  test('keeps only the candidate gateways that it needs', async () => {
    const gateway = (name, latDeg, lonDeg) => ({ name, latDeg, lonDeg, gateway: true });
    const sites = [
      user(0, 0, 2),
      user(0, 120, 2),
      gateway('Far', 0, -120),
      gateway('West', 1, 1),
      gateway('Also west', 3, 8),
      gateway('East', 1, 121),
    ];
    const outcome = await afterRounds(
      engine,
      'need',
      missionFor(served, { gateways: 'candidates' }, AREA, { sites, network }),
      2,
    );
    const { scenario } = winnerOf(outcome);
    expect(gatewaysOf(scenario).map(({ name }) => name)).toEqual(['West', 'East']);
    expect(await passes(scenario)).toBe(true);
    for (const kept of [0, 1]) expect(await passes(keepingGateways(scenario, [kept]))).toBe(false);
  });
});

describe('a search for a data rate', () => {
  const asked = (leastMbps, radio) =>
    missionFor(
      [{ kind: 'data-rate', leastMbps }],
      { lowestKm: 3000, highestKm: 9000 },
      { gridDeg: 3, region: { ...region, southDeg: -3, northDeg: 3 } },
      { radio },
    );

  test('is refused with no radio', () =>
    expect(searchFamilyDesigns(engine, asked(100))).rejects.toThrow('radio: is missing'));

  test('flies only as high as the radio allows @slow', async () => {
    const radio = { userDown: EXAMPLE_RADIOS.ku.links.userDown, availabilityPct: 90 };
    const outcome = await searchFamilyDesigns(engine, asked(50, radio));
    const { altitudeKm, figures, passes: isMet } = winnerOf(outcome);
    expect([isMet, figures.dataRateMbps >= 50, altitudeKm > 3000 && altitudeKm < 9000]).toEqual([
      true,
      true,
      true,
    ]);
    expect(outcome.radioLimit).toContain('The radio limits the altitude');
  });
});

describe('an improved design stands beside the best from scratch', () => {
  const band = {
    gridDeg: 3,
    mode: 'long-run',
    region: { southDeg: -10, northDeg: 10, westDeg: -180, eastDeg: 180 },
  };
  const textOf = (outcome) =>
    chainBlocks(outcome)
      .map(({ text }) => text)
      .join(' ');

  test('for chains', async () => {
    const start = chain({ revolutions: 11, days: 1, inclinationDeg: 40, satellites: 61, beam });
    const outcome = await optimise(
      engine,
      scenarioOf([start], band, { search: { aim: 'fewest', vary: ['counts'] } }),
    );
    expect(winnerOf(outcome.scratch).figures.satellites).toBeLessThan(
      outcome.winner.figures.satellites,
    );
    expect(textOf(outcome)).toContain('A search from scratch does better: Walker delta');
  });

  test('for Walker shells', async () => {
    const start = walker({
      satellites: 60,
      planes: 6,
      phasing: 1,
      altitudeKm: 2700,
      inclinationDeg: 30,
      beam,
    });
    const outcome = await optimise(
      engine,
      scenarioOf([start], band, { search: { aim: 'fewest', improve: true, families: ['walker'] } }),
    );
    expect([outcome.winner.passes, winnerOf(outcome.scratch).passes]).toEqual([true, true]);
    expect(outcome.winner.figures.satellites).toBeLessThan(30);
  });
});

test('loosening a coverage requirement or a limit never costs more satellites', async () => {
  const LOOSER = [
    (asked) => ({ ...asked, timePct: asked.timePct - 4 }),
    (asked) => ({ ...asked, areaPct: 90 }),
    (asked) => ({ ...asked, mostPlanes: undefined }),
    (asked) => ({ ...asked, leastApproachKm: 0 }),
    (asked) => ({ ...asked, highestKm: asked.highestKm + 300 }),
  ];
  const fewestFor = async ({ southDeg, timePct, areaPct, ...search }) =>
    winnerOf(
      await searchFamilyDesigns(
        engine,
        missionFor(
          [{ kind: 'coverage', timePct, areaPct }],
          { lowestKm: 4000, ...search },
          { gridDeg: 3, region: { ...region, southDeg, northDeg: southDeg + 12 } },
        ),
      ),
    ).figures.satellites;
  await fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 5, max: 50 }),
      fc.integer({ min: 4000, max: 6000 }),
      async (southDeg, highestKm) => {
        const strict = {
          southDeg,
          highestKm,
          timePct: 100,
          areaPct: 100,
          mostPlanes: 3,
          leastApproachKm: 300,
        };
        const [fewest, counts] = [await fewestFor(strict), []];
        for (const loosened of LOOSER) counts.push(await fewestFor(loosened(strict)));
        expect(Math.max(...counts)).toBeLessThanOrEqual(fewest);
        expect(sum(counts)).toBeLessThan(LOOSER.length * fewest);
      },
    ),
    { numRuns: 2, seed: 27, endOnFailure: true },
  );
});

test('a navigation layer for Kenya takes no more than the 46 satellites that are known to do @slow', async () => {
  const kenya = {
    gridDeg: 0.05,
    earth: 'wgs84',
    orbits: 'osculating',
    durationS: undefined,
    stepS: undefined,
    region: { southDeg: -5, northDeg: 6, westDeg: 33, eastDeg: 42 },
    target: { countries: ['Kenya'] },
  };
  const requirements = [{ kind: 'dop', mostPdop: 4, timePct: 95, failedPct: 2 }];
  const search = { aim: 'fewest', families: ['walker'], lowestKm: 1200, highestKm: 1200 };
  const asked = {
    ...missionFor(requirements, search, kenya),
    shells: scenarioOf([walker({ beam: { minElevationDeg: 10 } })]).shells,
  };
  const { best } = (await searchFamilyDesigns(engine, asked)).families[0];
  expect(best.passes).toBe(true);
  expect(best.figures.satellites).toBeLessThanOrEqual(46);
});
