import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { unwrap } from '../../../app/basics/errors';
import { range } from '../../../app/basics/maths';
import { designAt, paretoFront, sweepPoints } from '../../../app/search/sweep';
import { readCases } from '../../../main/formats/sweepCases';
import { checkAxes } from '../../../main/workbench/sweeps';
import { openWorkbench } from '../../../main/workbench/workbench';
import { CLI, DIST, readCsv, readJson, tempDir, tempFile, trackweave } from '../../support/files';
import { scenarioFile, walker } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';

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

describe('a table of cases', () => {
  const scenario = scenarioOf([walker(), walker({ altitudeKm: 900 })]);
  const read = (text) => readCases({ name: 'cases.csv', bytes: Buffer.from(text) }, scenario);

  test.each(['1.Arg. of latitude', '1.Phase'])(
    'takes the present or former label %s',
    async (heading) =>
      expect(await read(`${heading}\n5`)).toMatchObject([{ shell: 1, parameter: 'phaseDeg' }]),
  );

  test('gives each row’s design as it stands, in either convention of decimals', () => {
    for (const text of [
      'case,1.planes,shell2.inclinationDeg\n"=A, b",4,50.5\n\n,5,60\n',
      '\ufeffName;1.planes;2.inclinationdeg;\r\n=A, b;4;50,5;\r\n;5;60;',
    ]) {
      const axes = read(text);
      expect(axes[0].cases).toEqual(['=A, b', 'Case 2']);
      const designs = sweepPoints(axes).map((values) => designAt(scenario, axes, values).shells);
      expect(designs.map(([a, b]) => [a.satellites, a.planes, b.inclinationDeg])).toEqual([
        [24, 4, 50.5],
        [24, 5, 60],
      ]);
    }
  });

  test.each([
    ['1.planes', 'holds no cases'],
    ['1.colour\n3', 'line 1, column 1: "1.colour" is not a parameter'],
    ['planes\n3', 'say which of the 2 shells'],
    ['3.planes\n3', 'there is no shell 3'],
    ['1.planes,1.planes\n3,3', 'column 2: is the same as an earlier column'],
    ['1.planes,1.phasing\n3,1\n\n3', 'line 4: has 1 cells'],
    ['1.planes,1.phasing\n3,\n', 'line 2, 1.phasing: must be'],
    ['1.altitudeKm;1.planes\n1,200;3', 'line 2, 1.altitudeKm: must be'],
  ])('%j is refused by its line and cause', (text, cause) =>
    expect(() => read(text)).toThrow(cause),
  );
});

test('shards of cases, run by GNU parallel, merge to the whole table with its front on two chosen figures', () => {
  const folder = tempDir();
  const file = tempFile(
    scenarioFile([walker({ beam: { minElevationDeg: 5 } })], { mode: 'long-run', gridDeg: 5 }),
  );
  const cases = tempFile(
    [
      'case,satellites,altitudeKm',
      'low,24,700',
      '=high,24,1900',
      'many,36,700',
      'odd,25,700',
      'both,36,1900',
    ].join('\n'),
    'cases.csv',
  );
  const args = [
    'sweep',
    file,
    '--cases',
    cases,
    '--figures',
    'longestEclipseS',
    '--pareto',
    'marginKm,satellites',
    '--threads',
    '1',
  ];
  expect(trackweave(...args, '--out', join(folder, 'whole.csv')).status).toBe(0);
  const shards = ['1', '2', '3'];
  const command = [
    process.execPath,
    CLI,
    ...args,
    '--shard',
    '{}/3',
    '--out',
    join(folder, '{}.csv'),
  ];
  // CI installs GNU parallel. Elsewhere the shards may run one by one.
  if (process.env.TRACKWEAVE_PARALLEL)
    execFileSync('parallel', ['--will-cite', '--quote', ...command, ':::', ...shards]);
  else
    for (const shard of shards)
      execFileSync(
        command[0],
        command.slice(1).map((part) => part.replace('{}', shard)),
      );
  trackweave(
    'sweep',
    '--merge',
    ...shards.map((shard) => join(folder, `${shard}.csv`)),
    '--out',
    join(folder, 'merged.csv'),
  );
  expect(readFileSync(join(folder, 'merged.csv'), 'utf8')).toBe(
    readFileSync(join(folder, 'whole.csv'), 'utf8'),
  );
  const rows = readCsv(folder, 'merged.csv');
  expect(
    rows.map((row) => [row.case, row.pareto, Boolean(row.problem), Boolean(row.marginKm)]),
  ).toEqual([
    ['low', '0', false, true],
    ["'=high", '1', false, true],
    ['many', '0', false, true],
    ['odd', '0', true, false],
    ['both', '1', false, true],
  ]);
});
