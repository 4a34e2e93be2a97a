import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openDatabase } from '../../db/database';
import { CACHE_MIGRATIONS } from '../../db/migrations';
import { ResultRepository } from '../../db/resultRepository';
import { Store } from '../../db/store';
import { tempDir } from '../support/files';
import { walker } from '../support/scenarioFiles';
import { scenarioOf } from '../support/scenarios';

const named = (name, notes = '') => scenarioOf([walker()], {}, { name, notes });
const names = (entries) => entries.map(({ name }) => name);

test('migrations run once each, in order, in WAL mode', () => {
  const path = join(tempDir(), 'a.sqlite');
  const first = ['CREATE TABLE t (n); INSERT INTO t VALUES (1)'];
  openDatabase(path, first).close();
  const db = openDatabase(path, [...first, 'INSERT INTO t VALUES (2)']);
  expect(db.prepare('SELECT n FROM t').pluck().all()).toEqual([1, 2]);
  expect([
    db.pragma('journal_mode', { simple: true }),
    db.pragma('user_version', { simple: true }),
  ]).toEqual(['wal', 2]);
});

test('a migration that fails changes nothing', () => {
  const path = join(tempDir(), 'a.sqlite');
  const first = ['CREATE TABLE t (n)'];
  openDatabase(path, first).close();
  expect(() => openDatabase(path, [...first, 'DROP TABLE t; nonsense'])).toThrow();
  expect(openDatabase(path, first).prepare('SELECT count(*) FROM t').pluck().get()).toBe(0);
});

test('a database from a newer version is left untouched', () => {
  const path = join(tempDir(), 'a.sqlite');
  openDatabase(path, ['CREATE TABLE a (n)', 'CREATE TABLE b (n)']).close();
  const before = readFileSync(path);
  expect(() => openDatabase(path, ['CREATE TABLE a (n)'])).toThrow(
    /newer Trackweave.*left untouched/,
  );
  expect(readFileSync(path).equals(before)).toBe(true);
});

test('search takes words as text, in any case, with or without accents', () => {
  const { scenarios } = new Store(tempDir());
  const sql = "x'; DROP TABLE scenarios; --";
  for (const scenario of [named('Éole 100%'), named('千帆', 'polar study'), named(sql)])
    scenarios.create(scenario);
  const found = (search) => names(scenarios.list(search, false));
  expect([found('EOLE'), found('%'), found('帆 polar'), found("'; drop"), found('_')]).toEqual([
    ['Éole 100%'],
    ['Éole 100%'],
    ['千帆'],
    [sql],
    [],
  ]);
});

test('the trash keeps a scenario whole, and only the trash can be erased', () => {
  const { scenarios } = new Store(tempDir());
  const stored = scenarios.create(named('A'));
  scenarios.erase(stored.id);
  scenarios.setTrashed(stored.id, true);
  expect([names(scenarios.list('', false)), names(scenarios.list('', true))]).toEqual([[], ['A']]);
  scenarios.setTrashed(stored.id, false);
  expect(scenarios.get(stored.id)).toEqual(stored);
  scenarios.setTrashed(stored.id, true);
  scenarios.erase(stored.id);
  expect(() => scenarios.get(stored.id)).toThrow(/no longer in the library/);
});

test('a save never overwrites one that it has not seen', () => {
  const folder = tempDir();
  const [one, other] = [new Store(folder).scenarios, new Store(folder).scenarios];
  const stored = one.create(named('A'));
  one.save({ ...stored, scenario: named('B') });
  expect(() => other.save({ ...stored, scenario: named('C') })).toThrow(/Another window/);
  expect(other.get(stored.id).scenario.name).toBe('B');
});

test('the result cache drops the least recently used beyond its cap', () => {
  const results = new ResultRepository(openDatabase(':memory:', CACHE_MIGRATIONS), 250);
  results.put('a', new Uint8Array(100));
  results.put('b', new Uint8Array(100));
  results.get('a');
  results.put('c', new Uint8Array(100));
  results.put('huge', new Uint8Array(251));
  expect(['a', 'b', 'c', 'huge'].map((key) => results.get(key)?.length)).toEqual([
    100,
    undefined,
    100,
    undefined,
  ]);
});

test('a damaged result cache is made afresh', () => {
  const folder = tempDir();
  writeFileSync(
    join(folder, 'results.sqlite'),
    'not a database, but long enough to be read as one',
  );
  const { results } = new Store(folder);
  results.put('a', Uint8Array.of(7));
  expect([...results.get('a')]).toEqual([7]);
});
