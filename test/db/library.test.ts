import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import Database from 'better-sqlite3';
import * as fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { unwrap } from '../../app/basics/errors';
import { pack, unpack } from '../../app/host/wire';
import { formatOf, openDatabase } from '../../db/database';
import { LIBRARY_MIGRATIONS } from '../../db/migrations';
import { snapshotOf } from '../../db/snapshot';
import { Store } from '../../db/store';
import { readScenarioFile } from '../../main/formats/scenarioFile';
import { readJson, ROOT, tempDir, trackweave } from '../support/files';
import { walker } from '../support/scenarioFiles';
import { scenarioOf } from '../support/scenarios';
import { serve } from '../support/serve.js';

const FIXTURES = join(ROOT, 'test', 'fixtures');
const named = (name) => scenarioOf([walker()], {}, { name });
const names = (store, trashed = false) => store.scenarios.list('', trashed).map(({ name }) => name);
afterEach(() => vi.useRealTimers());

function libraryWith(...all) {
  const folder = tempDir();
  const store = new Store(folder);
  for (const name of all) store.scenarios.create(named(name));
  store.close();
  return { folder, path: join(folder, 'library.sqlite') };
}

test('killed at 100 random moments while saving, the library keeps every acknowledged save @slow', async () => {
  const delaysMs = await fc.sample(fc.noBias(fc.integer({ min: 0, max: 40 })), 100);
  const survive = async (delays) => {
    const folder = tempDir();
    let acknowledged;
    for (const delayMs of [...delays, undefined]) {
      const server = await serve(folder);
      const call = async (name, input) =>
        unwrap(
          unpack(
            new Uint8Array(
              await (
                await fetch(`${server.url}api/${name}`, { method: 'POST', body: pack(input) })
              ).arrayBuffer(),
            ),
          ),
        );
      acknowledged ??= await call('library.create', { scenario: named('1') });
      const found = await call('library.get', acknowledged);
      // One more save may have been written without being acknowledged.
      expect([
        found.revision - acknowledged.revision,
        found.scenario.name,
        await call('library.status', {}),
      ]).toEqual([
        expect.toSatisfy((ahead) => ahead === 0 || ahead === 1),
        String(found.revision),
        {},
      ]);
      const saveNext = async () =>
        (acknowledged = await call('library.save', {
          ...acknowledged,
          scenario: { ...named(String(acknowledged.revision + 1)), notes: 'x'.repeat(15_000) },
        }));
      acknowledged = found;
      await saveNext();
      const killed = new Promise((resolve) => setTimeout(resolve, delayMs)).then(() =>
        server.stop('SIGKILL'),
      );
      // Only a broken connection may end the saving; a refusal would have a code.
      while (await saveNext().catch((error) => void expect(error.code).toBeUndefined()));
      await killed;
    }
    return acknowledged.revision;
  };
  for (const saves of await Promise.all([delaysMs.slice(0, 50), delaysMs.slice(50)].map(survive)))
    expect(saves).toBeGreaterThan(50);
}, 400_000);

test.each([
  [
    'overwritten',
    (path) =>
      writeFileSync(path, 'not a database, though long enough to be taken for one'.repeat(9)),
  ],
  ['cut short', (path) => truncateSync(path, statSync(path).size / 2)],
  ['emptied', (path) => truncateSync(path, 0)],
  ['scribbled on', (path) => writeFileSync(path, readFileSync(path).fill(0xff, 4096, 12_288))],
])('a library that was %s is set aside, and its newest backup is offered', (_, damage) => {
  const { folder, path } = libraryWith('A', 'B');
  damage(path);
  const damaged = readFileSync(path);
  new Store(folder).close();
  const store = new Store(folder);
  expect([names(store), readFileSync(store.status().damage.setAsideAs).equals(damaged)]).toEqual([
    [],
    true,
  ]);
  store.scenarios.create(named('Made since'));
  expect([store.settleDamage(true), names(store), store.status().damage]).toEqual([
    2,
    ['A', 'B', 'Made since'],
    undefined,
  ]);
});

test('a library from a newer version is left untouched, and work goes on in memory', () => {
  const { folder, path } = libraryWith('A');
  openDatabase(path, [...LIBRARY_MIGRATIONS, 'CREATE TABLE later (n)']).close();
  const before = readFileSync(path);
  const store = new Store(folder);
  store.scenarios.create(named('B'));
  expect([store.status().temporaryBecause, names(store)]).toEqual([
    expect.stringMatching(/newer Trackweave.*left untouched/),
    ['A', 'B'],
  ]);
  store.close();
  expect(readFileSync(path).equals(before)).toBe(true);
});

test('the copy in memory has the saves that are still in the write-ahead log', () => {
  const { folder, path } = libraryWith('A');
  const running = new Store(folder);
  running.scenarios.create(named('Only in the log'));
  const crashed = tempDir();
  for (const suffix of ['', '-wal'])
    cpSync(path + suffix, join(crashed, `library.sqlite${suffix}`));
  // A folder in its place keeps the log's index from being made, as a read-only disk does.
  mkdirSync(join(crashed, 'library.sqlite-shm'));
  for (const place of [folder, crashed]) {
    const copy = new Database(snapshotOf(join(place, 'library.sqlite')));
    expect(copy.prepare('SELECT name FROM scenarios').pluck().all()).toContain('Only in the log');
  }

  running.close();
});

test('the library opens while another process is writing, and syncs fully on macOS', () => {
  const { folder, path } = libraryWith('A');
  const writer = openDatabase(path, LIBRARY_MIGRATIONS);
  expect(writer.pragma('fullfsync', { simple: true })).toBe(1);
  writer.exec('BEGIN IMMEDIATE');
  const store = new Store(folder);
  expect([store.status().temporaryBecause, names(store)]).toEqual([undefined, ['A']]);
  store.close();
  writer.close();
});

test('a backup precedes each migration, and only ten automatic ones are kept', () => {
  const { folder } = libraryWith('A');
  const later = [...LIBRARY_MIGRATIONS, 'DELETE FROM scenarios'];
  for (let launch = 0; launch < 12; launch++) {
    const store = new Store(folder, later);
    store.scenarios.create(named('B'));
    store.close();
  }
  const [beforeMigration, ...automatic] = readdirSync(join(folder, 'backups')).sort();
  const backup = openDatabase(join(folder, 'backups', beforeMigration), LIBRARY_MIGRATIONS);
  expect([
    formatOf(backup),
    backup.prepare('SELECT name FROM scenarios').pluck().all(),
    automatic.length,
  ]).toEqual([LIBRARY_MIGRATIONS.length, ['A'], 10]);
});

test('the history keeps a version about once a minute', () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const { scenarios, history } = new Store(tempDir());
  let stored = scenarios.create(named('0 s'));
  for (const seconds of [1, 30, 70, 80, 200]) {
    vi.setSystemTime(Date.UTC(2040, 0, 1, 0, 0, seconds));
    stored = scenarios.save({ ...stored, scenario: named(`${seconds} s`) });
  }
  const versions = history.list(stored.id);
  expect(versions.map(({ name }) => name)).toEqual(['80 s', '30 s', '0 s']);
  expect(history.get(stored.id, versions[1].revision)).toEqual(named('30 s'));
});

/** Holds a store to what `library-v1.sqlite` was given. */
function expectVersion1(store) {
  const [{ id }] = store.scenarios.list('', false);
  expect([names(store), names(store, true)]).toEqual([['Every key 千帆'], ['Trashed']]);
  expect(store.scenarios.get(id).scenario).toMatchObject(
    readJson(FIXTURES, 'scenario-v1.trackweave'),
  );
  expect(store.history.list(id).map(({ name }) => name)).toEqual(['First draft']);
  expect(store.sweeps.ofScenario(id)).toMatchObject([
    { axes: [{ parameter: 'satellites' }], rows: [{ index: 0 }, { index: 1 }] },
  ]);
}

test('a version 1 library and scenario file open whole', () => {
  const [folder, file] = [tempDir(), join(FIXTURES, 'scenario-v1.trackweave')];
  cpSync(join(FIXTURES, 'library-v1.sqlite'), join(folder, 'library.sqlite'));
  expectVersion1(new Store(folder));
  expect(readScenarioFile({ name: file, bytes: readFileSync(file) })).toMatchObject(readJson(file));
  expect(trackweave('run', file, '--out', folder, '--no-pdf').status).toBe(0);
  expect(existsSync(join(folder, 'requirements.csv'))).toBe(true);
});

test('the whole library travels as one file, and importing it overwrites nothing', () => {
  const [first, second] = [tempDir(), tempDir()];
  const file = join(tempDir(), 'all.trackweave-library');
  trackweave('library', 'import', join(FIXTURES, 'library-v1.sqlite'), '--data-dir', first);
  trackweave('library', 'export', '--out', file, '--data-dir', first);
  expect(trackweave('library', 'import', file, '--data-dir', second).stdout).toBe(
    'Added 2 scenarios.\n',
  );
  const store = new Store(second);
  expectVersion1(store);
  expect(store.importAll(readFileSync(file))).toBe(0);
  store.scenarios.save({
    ...store.scenarios.get(store.scenarios.list('', false)[0].id),
    scenario: named('Edited'),
  });
  expect([store.importAll(readFileSync(file)), names(store)]).toEqual([
    1,
    ['Edited', 'Every key 千帆 (imported)'],
  ]);
  for (const bytes of [gzipSync('text'), readFileSync(file).subarray(0, 500), Buffer.alloc(0)])
    expect(() => store.importAll(bytes)).toThrow(/not a Trackweave library/);
});
