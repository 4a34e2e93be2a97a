import { join } from 'node:path';
import { expect, test } from 'vitest';
import { range } from '../../../../app/basics/maths';
import { binsOf } from '../../../../main/numerics/search/chains/samples';
import { closestApproachKm } from '../../../../main/numerics/shells/closestApproach';
import { altitudeKmOf } from '../../../../main/numerics/shells/patterns';
import { testEngine } from '../../../support/engine';
import { readJson, tempDir, tempFile, trackweave } from '../../../support/files';
import { chain, scenarioFile } from '../../../support/scenarioFiles';
import { scenarioOf } from '../../../support/scenarios';
import { afterRounds, optimise } from '../../../support/searches';

const [engine, oneThread] = [testEngine(2), testEngine(1)];
const small = chain({ revolutions: 13, days: 1, satellites: 70, beam: { minElevationDeg: 15 } });
const band = {
  mode: 'long-run',
  gridDeg: 2,
  region: { southDeg: -50, northDeg: 50, westDeg: -180, eastDeg: 180 },
};
const coveredPct = async (scenario, shells) =>
  (await engine.coverage({ ...scenario, shells })).overall.continuousAreaPct;

// What this search gains on Phase III is held by the paper's claims, in the contract's test.
test('a search of node longitudes covers more, and changes nothing else', async () => {
  const shells = [small, { ...small, inclinationDeg: 40, satellites: 50 }];
  const [scenario, out] = [scenarioOf(shells, band), join(tempDir(), 'better.json')];
  expect(trackweave('optimize', tempFile(scenario), '--vary', 'offsets', '--out', out).status).toBe(
    0,
  );
  const better = scenarioOf(readJson(out).shells, band).shells;
  expect(await coveredPct(scenario, better)).toBeGreaterThan(
    await coveredPct(scenario, scenario.shells),
  );
  const withoutNodes = (all) => all.map((shell) => ({ ...shell, nodeLongitudeDeg: 0 }));
  expect(withoutNodes(better)).toEqual(withoutNodes(scenario.shells));
});

test('the safest count within ±60 of chain 1’s keeps 69.7 km', async () => {
  const { winner } = await optimise(
    engine,
    scenarioOf([chain({ satellites: 2548 })], band, { search: { aim: 'safety' } }),
  );
  expect([2547, 2576]).toContain(winner.figures.satellites);
  expect(winner.figures.minSeparationKm.toFixed(1)).toBe('69.7');
});

test('a search for coverage ends once it finds no gap', async () => {
  const triedFor = async (satellites) => {
    const shells = [{ ...small, satellites, beam: { minElevationDeg: 0 } }];
    const { tried, winner } = await optimise(
      engine,
      scenarioOf(shells, band, { search: { vary: ['offsets'] } }),
    );
    return { tried, pct: winner.figures.continuousAreaPct };
  };
  const [full, sparse] = [await triedFor(200), await triedFor(10)];
  expect(full.pct).toBe(100);
  expect(full.tried).toBeLessThan(sparse.tried / 2);
});

test('over counts, the search equals exhaustive search for both aims', async () => {
  const search = { vary: ['counts'], countRange: 25, mostSatellites: 90, leastApproachKm: 150 };
  const scenario = scenarioOf([small], band, { search });
  const every = [];
  for (const satellites of range(46).map((step) => 45 + step)) {
    const shell = { ...scenario.shells[0], satellites };
    if (closestApproachKm(shell) >= 150)
      every.push({ satellites, pct: await coveredPct(scenario, [shell]) });
  }
  expect((await optimise(engine, scenario)).winner.figures.continuousAreaPct).toBe(
    Math.max(...every.map(({ pct }) => pct)),
  );

  const requirements = [{ kind: 'coverage', fold: 1, timePct: 100, areaPct: 60 }];
  const { winner } = await optimise(engine, {
    ...scenario,
    requirements,
    search: { ...search, aim: 'fewest' },
  });
  expect([winner.passes, winner.figures.satellites]).toEqual([
    true,
    every.find(({ pct }) => pct >= 60).satellites,
  ]);
});

test('over a node longitude, the search equals exhaustive search @slow', async () => {
  const scenario = scenarioOf([small, { ...small, inclinationDeg: 40, satellites: 50 }], {
    ...band,
    gridDeg: 1,
    // Three spacings of the tracks, which repeat around the Earth.
    region: { ...band.region, westDeg: 0, eastDeg: 83.08 },
  });
  const [first, second] = scenario.shells;
  const { bins, binDeg } = binsOf(scenario.shells, 'coarse');
  const every = [];
  for (const bin of range(bins))
    every.push(await coveredPct(scenario, [first, { ...second, nodeLongitudeDeg: bin * binDeg }]));
  const oneCellInTwoThousand = 0.05;
  expect(Math.max(...every) - Math.min(...every)).toBeGreaterThan(10 * oneCellInTwoThousand);
  expect((await optimise(engine, scenario)).winner.figures.continuousAreaPct).toBeGreaterThan(
    Math.max(...every) - oneCellInTwoThousand,
  );
});

test('a search of everything keeps its limits, and depends on its seed and not on threads @slow', async () => {
  const search = {
    vary: ['offsets', 'counts', 'inclinations', 'cycle', 'chains'],
    lowestKm: 900,
    highestKm: 1250,
    leastApproachKm: 100,
    leastGapKm: 8,
    mostChains: 2,
  };
  const run = (pool, seed) =>
    afterRounds(
      pool,
      'chains',
      scenarioOf(
        [{ ...small, satellites: 40 }],
        { ...band, gridDeg: 10 },
        { search: { ...search, seed } },
      ),
      3,
    );
  const [{ start, winner, tried }, again, other] = [
    await run(engine, 5),
    await run(oneThread, 5),
    await run(engine, 6),
  ];
  expect(again.winner).toEqual(winner);
  expect([again.tried, other.tried === tried]).toEqual([tried, false]);
  expect(winner.figures).toSatisfy(
    (figures) =>
      figures.satellites <= 40 &&
      figures.minSeparationKm >= 100 &&
      figures.continuousAreaPct > start.figures.continuousAreaPct,
  );
  expect(winner.scenario.shells.map(altitudeKmOf).every((km) => km >= 900 && km <= 1250)).toBe(
    true,
  );
});

test('stopping keeps the best so far', async () => {
  const abort = new AbortController();
  const scenario = scenarioOf([small, { ...small, inclinationDeg: 40 }], band, {
    search: { effort: 1000 },
  });
  const { wasStopped, start, winner } = await optimise(
    engine.during({ signal: abort.signal }),
    scenario,
    ({ round }) => round && abort.abort(),
  );
  expect([wasStopped, winner.figures.continuousAreaPct > start.figures.continuousAreaPct]).toEqual([
    true,
    true,
  ]);
});

test('when nothing passes, it says so and gives the nearest miss', () => {
  const out = join(tempDir(), 'miss.json');
  const file = tempFile(
    scenarioFile(
      [small],
      { ...band, gridDeg: 10 },
      { requirements: [{ kind: 'coverage', fold: 5 }] },
    ),
  );
  const { status, stdout } = trackweave(
    'optimize',
    file,
    '--aim',
    'fewest',
    '--most-satellites',
    '100',
    '--out',
    out,
  );
  expect([status, readJson(out).name]).toEqual([3, 'Test, nearest miss']);
  expect(stdout).toMatch(/none meets every requirement[^]*At least 5-fold.*fail/);
});

test('improving chains for the fewest ends on a design that is proved', async () => {
  const search = { aim: 'fewest', vary: ['counts'], mostSatellites: 200 };
  const { winner } = await optimise(
    engine,
    scenarioOf([small], { ...band, gridDeg: 10 }, { search }),
  );
  expect([winner.passes, winner.figures.marginKm >= 0]).toEqual([true, true]);
});
