import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { unwrap } from '../../../app/basics/errors';
import { range } from '../../../app/basics/maths';
import { designAt, paretoFront, sweepPoints } from '../../../app/search/sweep';
import { checkAxes } from '../../../main/workbench/sweeps';
import { openWorkbench } from '../../../main/workbench/workbench';
import { DIST, readCsv, readJson, tempDir, tempFile, trackweave } from '../../support/files';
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
