import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { unwrap } from '../../../app/basics/errors';
import { range } from '../../../app/basics/integers';
import { PHASE_3, PRESETS } from '../../../app/presets/presets';
import { designAt, paretoFront, sweepPoints } from '../../../app/search/sweep';
import { binsOf } from '../../../main/numerics/search/chains/samples';
import { closestApproachKm } from '../../../main/numerics/shells/closestApproach';
import { altitudeKmOf } from '../../../main/numerics/shells/patterns';
import { optimise } from '../../../main/workbench/searches/chains';
import { checkAxes } from '../../../main/workbench/sweeps';
import { openWorkbench } from '../../../main/workbench/workbench';
import { testEngine } from '../../support/engine';
import { DIST, readCsv, readJson, tempDir, tempFile, trackweave } from '../../support/files';
import { chain, scenarioFile, walker } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';

const [engine, oneThread] = [testEngine(2), testEngine(1)];
const small = chain({ revolutions: 13, days: 1, satellites: 70, beam: { minElevationDeg: 15 } });
const band = {
  mode: 'long-run',
  gridDeg: 2,
  region: { southDeg: -50, northDeg: 50, westDeg: -180, eastDeg: 180 },
};
const coveredPct = async (scenario, shells) =>
  (await engine.coverage.get({ ...scenario, shells }, {})).overall.continuousAreaPct;

test('node longitudes alone bring Phase III to 99.15 % or more @slow', () => {
  const out = join(tempDir(), 'better.json');
  expect(trackweave('optimize', 'starlink-phase-3', '--vary', 'offsets', '--out', out).status).toBe(
    0,
  );
  trackweave('run', out, '--out', join(out, '..'), '--no-pdf');
  expect(readJson(out, '..', 'summary.json').coverage.continuousAreaPct).toBeGreaterThanOrEqual(
    99.15,
  );
  const withoutNodes = (shells) => shells.map((shell) => ({ ...shell, nodeLongitudeDeg: 0 }));
  expect(withoutNodes(readJson(out).shells)).toEqual(withoutNodes(PHASE_3.scenario.shells));
});

test('the safest count within ±60 of chain 1’s keeps 69.7 km', async () => {
  const { winner } = await optimise(
    engine,
    scenarioOf([chain({ satellites: 2548 })], band, { search: { aim: 'safety' } }),
    {},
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
      {},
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
  expect((await optimise(engine, scenario, {})).winner.figures.continuousAreaPct).toBe(
    Math.max(...every.map(({ pct }) => pct)),
  );

  const requirements = [{ kind: 'coverage', fold: 1, timePct: 100, areaPct: 60 }];
  const { winner } = await optimise(
    engine,
    { ...scenario, requirements, search: { ...search, aim: 'fewest' } },
    {},
  );
  expect([winner.passes, winner.figures.satellites]).toEqual([
    true,
    every.find(({ pct }) => pct >= 60).satellites,
  ]);
});

test('over a node longitude, the search equals exhaustive search @slow', async () => {
  const scenario = scenarioOf([small, { ...small, inclinationDeg: 40, satellites: 50 }], {
    ...band,
    gridDeg: 1,
  });
  const [first, second] = scenario.shells;
  const { bins, binDeg } = binsOf(scenario.shells, 'coarse');
  const every = [];
  for (const bin of range(bins))
    every.push(await coveredPct(scenario, [first, { ...second, nodeLongitudeDeg: bin * binDeg }]));
  const oneCellInTwoThousand = 0.05;
  expect(Math.max(...every) - Math.min(...every)).toBeGreaterThan(10 * oneCellInTwoThousand);
  expect((await optimise(engine, scenario, {})).winner.figures.continuousAreaPct).toBeGreaterThan(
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
    optimise(
      pool,
      // Too few satellites to close every gap, so that all the rounds run.
      scenarioOf(
        [{ ...small, satellites: 40 }],
        { ...band, gridDeg: 10 },
        { search: { ...search, seed } },
      ),
      {},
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
    engine,
    scenario,
    { signal: abort.signal },
    () => abort.abort(),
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
  expect(stdout).toMatch(/None meets every requirement[^]*At least 5-fold.*fail/);
});

test.each([
  ['phase-3-fewest', 345.6],
  ['challenge-coverage', 350],
  ['challenge-fewest', 400],
])(
  '%s keeps the challenge’s limits, is proved, and window mode bears it out',
  async (wanted, highestKm) => {
    const { scenario } = PRESETS.find(({ id }) => id === wanted);
    expect(scenario.shells).toHaveLength(1);
    expect(scenario.shells[0]).toSatisfy(
      (shell) =>
        shell.satellites <= 7518 &&
        altitudeKmOf(shell) >= 330 &&
        altitudeKmOf(shell) <= highestKm &&
        closestApproachKm(shell) >= 50 &&
        shell.beam.nadirAngleDeg === 40.5,
    );
    expect((await engine.prove(scenario, {})).holds).toBe(true);
    const coverage = { ...scenario.coverage, mode: 'window', durationS: 3000, stepS: 7 };
    expect((await engine.coverage.get({ ...scenario, coverage }, {})).overall.minFold).toBe(1);
  },
);

test('improving chains for the fewest ends on a design that is proved', async () => {
  const search = { aim: 'fewest', vary: ['counts'], mostSatellites: 200 };
  const { winner } = await optimise(
    engine,
    scenarioOf([small], { ...band, gridDeg: 10 }, { search }),
    {},
  );
  expect([winner.passes, winner.figures.marginKm >= 0]).toEqual([true, true]);
});

test('a sweep steps through valid Walker shells only, and one stored before that keeps its designs', () => {
  const scenario = scenarioOf([walker({ phasing: 2 })]);
  const axis = (parameter, from, to, steps) => ({ shell: 1, parameter, from, to, steps });
  const designsOf = (axes) =>
    sweepPoints(axes).map((values) => designAt(scenario, axes, values).shells[0]);
  const swept = (...axes) =>
    designsOf(checkAxes(scenario, axes)).map(
      ({ satellites, planes, phasing }) => `${satellites}/${planes}/${phasing}`,
    );
  expect(swept(axis('satellites', 20, 31, 12))).toEqual(['21/3/2', '24/3/2', '27/3/2', '30/3/2']);
  expect(swept(axis('planes', 1, 8, 8))).toEqual([
    '24/1/0',
    '24/2/0',
    '24/3/2',
    '24/4/2',
    '24/6/2',
    '24/8/2',
  ]);
  expect(swept(axis('planes', 4, 5, 2), axis('satellites', 20, 31, 2))).toEqual([
    '20/4/2',
    '32/4/2',
    '20/5/2',
    '30/5/2',
  ]);
  expect(designsOf([axis('satellites', 21, 23, 3)]).map(({ satellites }) => satellites)).toEqual([
    21, 22, 23,
  ]);
});

test('a sweep never marks a design whose satellites collide as unbeaten', () => {
  const out = join(tempDir(), 'sweep.csv');
  const file = tempFile(
    scenarioFile([walker({ planes: 4, altitudeKm: 3000 })], { mode: 'long-run' }),
  );
  trackweave(
    'sweep',
    file,
    '--axis',
    '1.satellites=16:20:2',
    '--axis',
    '1.phasing=0:0:1',
    '--out',
    out,
  );
  expect(
    readCsv(out).map(({ minSeparationKm, collides, pareto }) => [
      Number(minSeparationKm) < 10,
      collides,
      pareto,
    ]),
  ).toEqual([
    [true, '1', '0'],
    [false, '0', '1'],
  ]);
});

test('merged shards equal the unsharded sweep, and a missing or foreign shard is named', () => {
  const folder = tempDir();
  const file = tempFile(
    scenarioFile([walker()], {}, { requirements: [{ kind: 'satellites', most: 24 }] }),
  );
  const sweep = (name, ...rest) => {
    trackweave(
      'sweep',
      file,
      '--axis',
      '1.satellites=21:29:4',
      '--axis',
      '1.altitudeKm=3000:9000:3',
      ...rest,
      '--out',
      join(folder, name),
    );
    return join(folder, name);
  };
  const [whole, ...shards] = [
    sweep('whole.csv'),
    ...[1, 2, 3].map((at) => sweep(`${at}.csv`, '--shard', `${at}/3`)),
  ];
  const merge = (...files) =>
    trackweave('sweep', '--merge', ...files, '--out', join(folder, 'merged.csv'));
  expect(merge(...shards.toReversed()).status).toBe(0);
  expect(readFileSync(join(folder, 'merged.csv'), 'utf8')).toBe(readFileSync(whole, 'utf8'));
  const rows = readCsv(whole).filter((_, at) => at % 3 === 0);
  expect(rows.map(({ satellites, result }) => `${satellites} ${result}`)).toEqual([
    '21 pass',
    '24 pass',
    '27 fail',
    '30 fail',
  ]);
  expect(merge(shards[0], shards[2])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('4 of 12 rows are missing'),
  });
  expect(
    merge(
      shards[0],
      tempFile(
        readFileSync(shards[1], 'utf8')
          .replaceAll(',s', ',t')
          .replace(/^.*/, readFileSync(whole, 'utf8').split('\n')[0]),
        'b.csv',
      ),
    ).stderr,
  ).toMatch(/b\.csv: belongs to another sweep/);
  expect(readJson(sweep('row.json', '--row', '10')).shells[0]).toMatchObject({
    satellites: 30,
    altitudeKm: 6000,
  });
});

test('the Pareto front is the rows that nothing beats', () => {
  const rows = [
    [10, 50],
    [10, 40],
    [20, 50],
    [30, 90],
    [30, 90],
    [40, 89],
    [5, undefined],
  ].map(([satellites, continuousAreaPct], index) => ({ index, satellites, continuousAreaPct }));
  expect([...paretoFront(rows)]).toEqual([0, 3, 4]);
});

test('a stored sweep resumes after a quit', async () => {
  const options = { dataDir: tempDir(), distDir: DIST };
  let workbench = openWorkbench(options);
  const call = async (name, input, context) => unwrap(await workbench.call(name, input, context));
  const { id, scenario } = await call('library.create', { scenario: scenarioOf([walker()]) });
  const sweep = await call('sweep.create', {
    id,
    scenario,
    axes: [{ shell: 1, parameter: 'altitudeKm', from: 500, to: 20_000, steps: 3000 }],
  });
  const done = await call('sweep.advance', { id: sweep.id });
  await workbench.close();
  workbench = openWorkbench(options);
  const [before] = await call('sweep.list', { id });
  const further = await call('sweep.advance', { id: sweep.id });
  const [after] = await call('sweep.list', { id });
  await workbench.close();
  expect([before.rows.length, further > done, after.rows.slice(0, done)]).toEqual([
    done,
    true,
    before.rows,
  ]);
  expect(after.rows.map(({ index }) => index)).toEqual(range(further));
});
