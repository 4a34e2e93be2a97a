import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { divisors, range } from '../../../../app/basics/maths';
import { PHASE_3 } from '../../../../app/presets/presets';
import { familyWarnings } from '../../../../app/search/familyAdvice';
import { familyVerdict } from '../../../../app/search/familyVerdict';
import { verdictRecords } from '../../../../app/tables/requirements';
import { Pool } from '../../../../main/jobs/pool';
import { groupsOf } from '../../../../main/numerics/coverage/steady-state/groups';
import { fittedToServiceArea } from '../../../../main/numerics/geography/serviceArea';
import { marginRange, prove } from '../../../../main/numerics/proof/prove';
import { nextCounts } from '../../../../main/numerics/search/families/counts';
import { steadyStateOver } from '../../../../main/numerics/search/families/fullGrid';
import { missionOf } from '../../../../main/numerics/search/families/mission';
import { firstState } from '../../../../main/numerics/search/families/plan';
import { runSubSearch } from '../../../../main/numerics/search/families/subSearch';
import { NO_TICK } from '../../../../main/numerics/tick';
import { analyse } from '../../../../main/workbench/analyses';
import { startEngine } from '../../../../main/workbench/engine';
import { judgeRequirements } from '../../../../main/workbench/merits';
import { Search } from '../../../../main/workbench/searches/driver';
import { expectWithin } from '../../../support/compute';
import { testEngine } from '../../../support/engine';
import { DIST, readJson, tempDir, tempFile, trackweave } from '../../../support/files';
import { plainMarginKm } from '../../../support/plainMargin';
import { chain, lockedPair, scenarioFile, walker } from '../../../support/scenarioFiles';
import { beamFor, real, scenarioOf, shellOf } from '../../../support/scenarios';
import { searchFamilyDesigns } from '../../../support/searches';
import * as fc from 'fast-check';
import { wordsOf } from '../../../support/searchWords';

const [engine, oneThread] = [testEngine(2), testEngine(1)];
const band = (deg) => ({ southDeg: -deg, northDeg: deg, westDeg: -180, eastDeg: 180 });
const at = (km) => ({ lowestKm: km, highestKm: km });

function needOver({ beam, coverage = {}, requirements, shell = walker(), ...search }) {
  return scenarioOf(
    [{ ...shell, beam }],
    { mode: 'long-run', gridDeg: 2, ...coverage },
    { search: { families: ['walker'], ...search }, requirements },
  );
}
const outcomeOf = (mission, pool = engine) => searchFamilyDesigns(pool, needOver(mission));
const winnerOf = async (mission) => (await outcomeOf(mission)).families[0].best;

/** Holds a winner to a plain search for holes, and to a plain flight of all its pairs. */
function expectSound({ scenario, figures, passes }, leastApproachKm = 10) {
  expect([passes, figures.marginKm >= 0, figures.minSeparationKm >= leastApproachKm]).toEqual([
    true,
    true,
    true,
  ]);
  expect(plainMarginKm(scenario, { samples: 400 })).toBeGreaterThanOrEqual(figures.marginKm);
}

test('a country on the equator is served by one ring, as few as its footprints allow', async () => {
  const region = { southDeg: -5, northDeg: 6, westDeg: 33, eastDeg: 42 };
  const best = await winnerOf({
    beam: { minElevationDeg: 25 },
    coverage: { gridDeg: 0.5, region, target: { countries: ['Kenya'] } },
    ...at(1200),
  });
  // The plain program knows no countries, so it is given Kenya's latitudes.
  const coverage = {
    ...best.scenario.coverage,
    region: { ...region, southDeg: -4.6, northDeg: 5.49 },
  };
  expectSound({ ...best, scenario: { ...best.scenario, coverage } });
  // Footprints of 15.29° leave a street out to Kenya's 5.49°N only if they are under 28.6° apart.
  const toRad = Math.PI / 180;
  const halfStepRad = Math.acos(Math.cos(15.29 * toRad) / Math.cos(5.49 * toRad));
  expect([best.figures.satellites, best.planes]).toEqual([Math.ceil(Math.PI / halfStepRad), 1]);
});

test('on mean orbits the answer gives the true margin, and a wider one leaves room to keep station', async () => {
  const mission = { beam: { minElevationDeg: 40 }, coverage: { region: band(4) }, ...at(550) };
  expect(familyWarnings(await outcomeOf(mission))[0]).toMatch(
    /over WGS-84 the design has gaps: .* −[\d.]+ km\.$/,
  );
  const eased = await outcomeOf({ ...mission, leastMarginKm: 10 });
  expect(wordsOf(eased)).toMatch(/over WGS-84 the design has no gap: [^.]* \+[\d.]+ km\./);
  const { best } = eased.families[0];
  const { shells } = await analyse(engine, { name: 'keeping', scenario: best.scenario });
  expect(best.toleranceKm).toBe(shells[0].toleranceKm);
  expect(best.toleranceKm).toBeGreaterThanOrEqual(1);
  const crowded = { ...eased.families[0], best: { ...best, toleranceKm: 0.2 } };
  expect(familyWarnings({ ...eased, families: [crowded] })[0]).toContain('To keep its separation');
  expect(familyVerdict({ ...eased, families: [{}], wasStopped: true })).toBe(
    'The search was stopped before it found a design.',
  );
});

test('the answer says what a country’s outlying land costs, and a search without it does as well', async () => {
  const missionFor = (name) => ({
    beam: { minElevationDeg: 20 },
    coverage: fittedToServiceArea({
      ...needOver({ beam: { minElevationDeg: 20 } }).coverage,
      target: { countries: [name] },
    }),
    ...at(1900),
  });
  const [whole, home] = await Promise.all(
    ['France', 'France (without outlying land)'].map((name) => outcomeOf(missionFor(name))),
  );
  const [all, fewer] = [whole, home].map(({ families }) => families[0].best.figures.satellites);
  expect(fewer).toBeLessThan(all);
  expect(wordsOf(whole)).toMatch(
    new RegExp(
      `stays in orbit for over five years.*reaches 22°S.*a design with ${fewer} satellites`,
    ),
  );
  expect(home.outlying).toBeUndefined();
});

test('the winner’s margin is within a kilometre or so of what asking for more finds at the same count', async () => {
  const beam = { minElevationDeg: 25 };
  const region = { southDeg: 14, northDeg: 33, westDeg: -119, eastDeg: -86 };
  const mission = {
    beam,
    coverage: { gridDeg: 0.5, region, target: { countries: ['Mexico'] } },
    ...at(800),
  };
  const [plain, asked] = await Promise.all(
    [mission, { ...mission, leastMarginKm: 14 }].map(winnerOf),
  );
  expect([plain, asked].map(({ figures }) => figures.satellites)).toEqual([99, 99]);
  expect(plain.figures.marginKm).toBeGreaterThan(asked.figures.marginKm - 1.5);
});

test('of two families that need as many satellites, the one in fewer planes wins', async () => {
  const region = { southDeg: 2, northDeg: 5, westDeg: 72, eastDeg: 75 };
  const mission = needOver({
    beam: { minElevationDeg: 25 },
    coverage: { gridDeg: 0.5, region, target: { countries: ['Maldives'] } },
    families: ['chain', 'walker'],
    lowestKm: 500,
    highestKm: 600,
  });
  let state;
  await searchFamilyDesigns(engine, mission, (next) => (state = next));
  // With its margin unpolished, the Walker ring would lose on that.
  const lanes = state.lanes.filter(
    ({ family, seeks }) => family !== 'walker' || seeks !== 'margin',
  );
  const { families } = await new Search(engine, 'need', mission).judge({ ...state, lanes });
  const [first, second] = families.map(({ best }) => best);
  expect(first.figures.satellites).toBe(second.figures.satellites);
  expect(first.figures.marginKm).toBeLessThan(second.figures.marginKm);
  expect([families[0].family, first.planes]).toEqual(['walker', 1]);
});

test('a design in fewer planes is still offered when one of its size has a wider margin', async () => {
  const region = { ...band(55), southDeg: 45 };
  const mission = needOver({ beam: { minElevationDeg: 25 }, coverage: { region }, ...at(8000) });
  const { families, easier } = await searchFamilyDesigns(engine, mission);
  expect(
    [families[0].best, easier].map(({ figures, planes, passes }) => [
      figures.satellites,
      planes,
      passes,
    ]),
  ).toEqual([
    [9, 9, true],
    [9, 3, true],
  ]);
});

test('in the workstation, a search leaves the threads of other work free', async () => {
  const own = startEngine({ distDir: DIST, threads: 1, isInteractive: true });
  onTestFinished(own.close);
  const each = vi.spyOn(Pool.prototype, 'each');
  onTestFinished(() => each.mockRestore());
  const mission = needOver({ beam: { minElevationDeg: 25 }, ...at(8000) });
  const { lanes } = await new Search(own, 'need', mission).next(firstState(missionOf(mission)));
  await own.prove(mission);
  expect([lanes[0].designs > 0, new Set(each.mock.contexts).size]).toEqual([true, 2]);
});

describe('the fewest known', () => {
  // Ballard 1980; Lang and Adams 1998.
  test.each([
    ['walker', 47.7, 11],
    ['walker', 42, 14],
    ['walker', 17.7, 100],
    ['star', 17, 99],
  ])(
    'a %s covers the globe with footprints of %f° and at most %i satellites',
    async (family, footprintDeg, most) => {
      const best = await winnerOf({
        beam: beamFor(footprintDeg, 8000),
        families: [family],
        ...at(8000),
      });
      expect(best.figures.satellites).toBeLessThanOrEqual(most);
      expectSound(best);
    },
  );

  test('11°S–11°N takes at most 68, or 69 in three planes, whatever shells the scenario has and however many threads', async () => {
    const mission = { beam: { minElevationDeg: 25 }, coverage: { region: band(11) }, ...at(600) };
    const outcome = await outcomeOf(mission);
    expect(outcome.families[0].best.figures.satellites).toBeLessThanOrEqual(68);
    expectSound(outcome.families[0].best);
    expect(outcome.points).toContainEqual(expect.objectContaining({ satellites: 69, planes: 3 }));
    expect(await outcomeOf({ ...mission, shell: chain() }, oneThread)).toEqual(outcome);
    expect(await winnerOf({ ...mission, mostPlanes: 3 })).toMatchObject({
      planes: 3,
      figures: { satellites: 69 },
    });
  });

  test('Phase III’s need is met by 4438/4438/1656, and at 4,634 by 4634/2317/1840', () => {
    const mission = missionOf({
      ...PHASE_3.scenario,
      search: { families: ['walker'], leastApproachKm: 50, ...at(345.6) },
    });
    const {
      lanes: [subSearch],
      notice,
    } = firstState(mission);
    const found = [4438, 4634].map(
      (count) =>
        runSubSearch({ mission, search: subSearch, counts: [count] }, NO_TICK).best.shells[0],
    );
    expect(found).toMatchObject([
      { planes: 4438, phasing: 1656 },
      { planes: 2317, phasing: 1840 },
    ]);
    expect(notice).toMatch(/too many to try every pattern/);
  });
});

test('what it calls enumerated holds no design that proving each in turn can find', async () => {
  await fc.assert(
    fc.asyncProperty(
      real(45, 70),
      real(15, 90),
      fc.constantFrom(1, 2),
      fc.constantFrom('sphere', 'wgs84'),
      async (footprintDeg, northDeg, requiredFold, earth) => {
        const coverage = { region: { ...band(northDeg), southDeg: -10 }, requiredFold, earth };
        const {
          families: [{ best, method }],
        } = await outcomeOf({
          beam: beamFor(footprintDeg, 25_000),
          coverage,
          leastApproachKm: 0,
          ...at(25_000),
        });
        expect(method).toMatch(/^(Enumerated every|Area alone)/);
        const [shell] = best.scenario.shells;
        for (
          let satellites = Math.max(requiredFold, shell.satellites - 3);
          satellites < shell.satellites;
          satellites++
        ) {
          for (const planes of divisors(satellites)) {
            for (const [phasing, step] of range(planes).flatMap((one) =>
              range(31).map((other) => [one, other]),
            )) {
              const shells = [{ ...shell, satellites, planes, phasing, inclinationDeg: 3 * step }];
              expect(
                marginRange({ ...best.scenario, shells, precision: 'verdict' }, NO_TICK).atLeastKm,
              ).toBeLessThan(0);
            }
          }
        }
      },
    ),
    { numRuns: 5 },
  );
});

test('a chain that stands over a region beats any pattern that drifts', async () => {
  const coverage = { region: { southDeg: -4, northDeg: 6, westDeg: 34, eastDeg: 42 } };
  const { families } = await outcomeOf({
    beam: { minElevationDeg: 30 },
    coverage,
    families: ['walker', 'chain'],
    lowestKm: 30_000,
    highestKm: 36_000,
  });
  expect(families.map(({ family, best }) => [family, best.figures.satellites])).toEqual([
    ['chain', 1],
    ['walker', 4],
  ]);
  expectSound({
    ...families[0].best,
    figures: { ...families[0].best.figures, minSeparationKm: Infinity },
  });
});

test('at the half-day orbit it says why it tried no Walker shell, and finds chains', async () => {
  const { families } = await outcomeOf({
    beam: { minElevationDeg: 10 },
    families: ['walker', 'chain'],
    lowestKm: 20_160,
    highestKm: 20_200,
  });
  expect(families).toMatchObject([
    { family: 'chain', best: { passes: true } },
    { family: 'walker', method: expect.stringMatching(/^No pattern was tried/) },
  ]);
  expectSound(families[0].best);
});

describe('limits and lesser needs', () => {
  const mission = { beam: beamFor(30, 3000), coverage: { region: band(50) }, ...at(3000) };

  test('a least margin and a closest approach are kept, and cost satellites', async () => {
    const [free, held] = [
      await winnerOf(mission),
      await winnerOf({ ...mission, leastMarginKm: 400, leastApproachKm: 1500 }),
    ];
    expectSound(held, 1500);
    expect([
      held.figures.marginKm >= 400,
      held.figures.satellites > free.figures.satellites,
    ]).toEqual([true, true]);
  });

  test('a requirement below 100 % is met on the full grid, with fewer', async () => {
    const always = await winnerOf(mission);
    const { passes, figures, verdicts } = await winnerOf({
      ...mission,
      requirements: [{ kind: 'coverage', timePct: 90 }],
    });
    expect([passes, verdicts[0].measured >= 90, figures.marginKm < 0]).toEqual([true, true, true]);
    expect(figures.satellites).toBeLessThan(always.figures.satellites);
  });

  test('a budget buys the widest margin, or if too small, the largest share', async () => {
    const always = await winnerOf(mission);
    const [ample, short] = [
      await winnerOf({
        ...mission,
        aim: 'coverage',
        mostSatellites: always.figures.satellites + 6,
      }),
      await winnerOf({
        ...mission,
        aim: 'coverage',
        mostSatellites: always.figures.satellites - 4,
      }),
    ];
    expect(ample.figures.marginKm).toBeGreaterThan(always.figures.marginKm + 100);
    expect(short.figures.satellites).toBeLessThanOrEqual(always.figures.satellites - 4);
    // An equatorial ring of that many always covers the cells up to 28°: sin 28° / sin 50°.
    expect(short.figures.continuousAreaPct).toBeGreaterThanOrEqual(61);
  });

  test('a need that nothing meets gets the nearest miss, and what it says would give does', async () => {
    const {
      families: [{ best }],
      remedies,
    } = await outcomeOf({ ...mission, mostSatellites: 18 });
    expect([best.passes, best.figures.satellites <= 18, best.figures.marginKm < 0]).toEqual([
      false,
      true,
      true,
    ]);
    const said = (pattern) => Number(pattern.exec(remedies.join(' '))[1].replace(',', ''));
    expect(said(/limit on satellites: (\d+)/)).toBe((await winnerOf(mission)).figures.satellites);
    for (const change of [
      { beam: { minElevationDeg: said(/mask of ([\d.]+)°/) } },
      { altitudeKm: said(/about ([\d,]+) km/) },
    ])
      expect(
        prove({ ...best.scenario, shells: [{ ...best.scenario.shells[0], ...change }] }, NO_TICK)
          .holds,
      ).toBe(true);
  });

  test('stopping keeps the best so far, proved, and claims no more than was done', async () => {
    const abort = new AbortController();
    const scenario = needOver({
      beam: { minElevationDeg: 25 },
      coverage: { region: band(53) },
      ...at(600),
    });
    const outcome = await searchFamilyDesigns(
      engine.during({ signal: abort.signal }),
      scenario,
      ({ lanes }) => lanes[0].best && abort.abort(),
    );
    expect(outcome.wasStopped).toBe(true);
    expectSound(outcome.families[0].best);
    expect(outcome.families[0].method).toMatch(/sampled/i);
  });

  test('a search stopped before any work does not say that nothing fits', async () => {
    const scenario = needOver({
      beam: { minElevationDeg: 25 },
      families: ['walker', 'chain'],
      ...at(600),
    });
    const { families } = await new Search(engine, 'need', scenario).judge(undefined);
    expect(families.map(({ method }) => method)).toEqual(
      Array(2).fill('The search was stopped before it tried any design.'),
    );
  });
});

describe('a country, with gaps allowed', () => {
  const over = (countries, timePct, failedPct, families) =>
    needOver({
      beam: { minElevationDeg: 25 },
      coverage: { gridDeg: 1, target: { countries } },
      requirements: [{ kind: 'coverage', timePct, failedPct }],
      families,
      lowestKm: 500,
      highestKm: 600,
    });

  test.each([['Indonesia'], ['Russia'], ['Chile']])(
    '%s is judged on its own cells as on the whole grid',
    async (country) => {
      const scenario = { ...over([country], 90, 2), shells: [shellOf(chain())] };
      const [{ settings }] = missionOf(scenario).requirements;
      const whole = await engine.coverage({ ...scenario, coverage: settings });
      const own = steadyStateOver(groupsOf(scenario.shells, scenario.epoch), settings, NO_TICK);
      expect(own.grid.rows).toBeLessThan(50);
      expect(whole.overall.availabilityPct).toBeGreaterThan(0);
      expectWithin(own.overall.availabilityPct, whole.overall.availabilityPct, 1e-6);
    },
  );

  test('the answer is near the count that area allows, and slots that are too many are not placed', async () => {
    const outcome = await searchFamilyDesigns(
      engine,
      over(['Indonesia'], 99.9, 2, ['walker', 'slots']),
    );
    const { families } = outcome;
    expect(wordsOf(outcome)).toMatch(
      /with no failed satellites.*With 2 % of the satellites failed, the worst point is covered 99\.9\d* % of the time\./,
    );
    // A 119/17/3 shell is known to meet it.
    expect([families[0].best.passes, families[0].best.figures.satellites < 130]).toEqual([
      true,
      true,
    ]);
    expect(families[1].method).toMatch(/too many to choose slots one by one/);
  });

  test('a search that has spent a quarter of its effort in vain climbs faster', () => {
    const subSearch = {
      seeks: 'fewest',
      floor: 50,
      ceiling: 800,
      tried: [50, 53, 100],
      budget: 100,
    };
    expect(nextCounts({ ...subSearch, work: 20 }, 2, 'hasty')).toEqual([56, 59]);
    expect(nextCounts({ ...subSearch, work: 30 }, 2, 'hasty')).toEqual([115, 133]);
  });
});

describe('the command line', () => {
  const file = (search, beam = beamFor(47.7, 8000)) =>
    tempFile(scenarioFile([chain({ beam })], { mode: 'long-run' }, { search }));
  const optimize = (path, ...flags) => {
    const out = join(tempDir(), 'found.json');
    return { out, ...trackweave('optimize', path, ...flags, '--out', out) };
  };

  test('optimize writes a winner that prove bears out', () => {
    const { out, status, stdout } = optimize(
      file(),
      '--aim',
      'fewest',
      '--families',
      'walker,star',
      '--lowest-km',
      '8000',
      '--highest-km',
      '8000',
    );
    expect([status, readJson(out).shells]).toMatchObject([
      0,
      [{ kind: 'walker', satellites: 11, altitudeKm: 8000 }],
    ]);
    expect(stdout).toMatch(
      /The smallest design found has 11 .* proved[^]*Enumerated every[^]*Sampled/,
    );
    const proof = JSON.parse(trackweave('prove', out, '--json').stdout);
    expect(proof).toMatchObject({
      holds: true,
      marginKm: expect.any(Number),
      worst: { latDeg: expect.any(Number), lonDeg: expect.any(Number) },
    });
  });

  test('a miss exits 3, a huge need is refused, and prove says why it does not apply', () => {
    expect(optimize(file({ families: ['walker'], mostSatellites: 8, ...at(8000) }))).toMatchObject({
      status: 3,
      stdout: expect.stringContaining('Relax one of these constraints'),
    });
    expect(optimize(file({ families: ['walker'] }, { nadirAngleDeg: 5 }))).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/too large to search.*Raise the altitude/),
    });
    expect(trackweave('prove', 'starlink-gen1')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('locked together'),
    });
    expect(trackweave('prove', 'kuiper')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Coverage has gaps on mean orbits over a sphere'),
    });
  });
});

test('always and everywhere passes by the margin alone', async () => {
  const verdictOf = async (shells, coverage, asked = {}) =>
    verdictRecords(
      await judgeRequirements(
        engine,
        scenarioOf(
          shells,
          { gridDeg: 2, region: band(53), ...coverage },
          { requirements: [{ kind: 'coverage', ...asked }] },
        ),
      ),
    )[0];
  const nearMiss = walker({
    satellites: 4500,
    planes: 2250,
    phasing: 1073,
    inclinationDeg: 52,
    altitudeKm: 345.6,
    beam: { nadirAngleDeg: 40.5 },
  });
  for (const mode of ['long-run', 'window'])
    expect(await verdictOf([nearMiss], { mode })).toMatchObject({
      measured: 100,
      result: 'fail',
      marginKm: expect.closeTo(-0.25, 1),
    });
  expect((await verdictOf([nearMiss], {}, { leastMarginKm: -1 })).result).toBe('pass');
  const sound = { ...nearMiss, satellites: 4634, planes: 2317, phasing: 1840, inclinationDeg: 51 };
  expect([
    (await verdictOf([sound], {}, { leastMarginKm: 9 })).result,
    (await verdictOf([sound], {}, { leastMarginKm: 10 })).result,
  ]).toEqual(['pass', 'fail']);
  expect(await verdictOf([sound, ...lockedPair()], {})).toMatchObject({
    measured: 100,
    result: 'not proved',
  });
});
