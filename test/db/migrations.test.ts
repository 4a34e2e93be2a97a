// What each release stored opens whole, and can then keep searches.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { formatOf } from '../../db/database';
import { LIBRARY_MIGRATIONS } from '../../db/migrations';
import { Store } from '../../db/store';
import { checkScenario } from '../../main/numerics/checkScenario';
import { ROOT, tempDir } from '../support/files';
import { walker } from '../support/scenarioFiles';
import { scenarioOf } from '../support/scenarios';

const fixture = (name) => join(ROOT, 'test', 'fixtures', name);
const ARCHIVE = readFileSync(fixture('library-05a468e.trackweave-library'));
const STATE = { round: 1, rounds: 4, tried: 9, leaders: [] };

function folderWith(name) {
  const folder = tempDir();
  cpSync(fixture(name), join(folder, 'library.sqlite'));
  return folder;
}

function contentOf(path) {
  const db = new Database(path, { readonly: true });
  const rows = ['scenarios', 'revisions', 'sweeps', 'sweep_rows', 'preferences'].map((table) =>
    db.prepare(`SELECT * FROM ${table}`).all(),
  );
  return { format: formatOf(db), rows };
}

const named = (store, name) =>
  store.scenarios.get(store.scenarios.list('', false).find((one) => one.name === name).id);

test.each(['library-v1.sqlite', 'library-05a468e.sqlite'])(
  '%s is backed up, keeps every row, and holds a search over a restart',
  (name) => {
    const before = contentOf(join(folderWith(name), 'library.sqlite'));
    const folder = folderWith(name);
    const store = new Store(folder);
    expect(before.format).toBe(1);
    expect(contentOf(join(folder, 'library.sqlite'))).toEqual({
      ...before,
      format: LIBRARY_MIGRATIONS.length,
    });
    const [backup] = readdirSync(join(folder, 'backups'));
    expect(contentOf(join(folder, 'backups', backup))).toEqual(before);

    const { id, scenario } = store.scenarios.get(store.scenarios.list('', false)[0].id);
    store.searches.setState(store.searches.create('chains', scenario, id).id, STATE);
    store.close();
    expect(new Store(folder).searches.list('chains', id)).toMatchObject([
      { scenario, state: STATE },
    ]);
  },
);

test.each([
  ['library', () => new Store(folderWith('library-05a468e.sqlite'))],
  [
    'archive',
    () => {
      const store = new Store(tempDir());
      store.importAll(ARCHIVE);
      return store;
    },
  ],
])('release 2’s %s opens whole, and its ambiguous route keeps its meaning', (_, open) => {
  const store = open();
  const { id, scenario } = named(store, 'Baltic network');
  expect(scenario).toMatchObject({
    sites: [{ name: 'Oslo' }, { name: 'Riga' }, { gateway: true }],
    network: { routes: [['Oslo', 'Riga']] },
    analysis: { reachFrom: 'Riga' },
  });
  expect(store.history.list(id).map(({ name }) => name)).toEqual(['First draft']);
  expect(store.sweeps.ofScenario(id)).toMatchObject([{ rows: [{ index: 0 }, { index: 1 }] }]);
  const { sites, network } = checkScenario(named(store, 'Two Portlands').scenario);
  expect(sites.map(({ name }) => name)).toEqual(['Portland', 'Portland', 'Boston']);
  expect(network.routes).toEqual([[sites[0].id, 'Boston']]);
});

test('a library that is imported again adds nothing, even beside an edited original', () => {
  const store = new Store(folderWith('library-05a468e.sqlite'));
  const stored = named(store, 'Baltic network');
  store.scenarios.save({ ...stored, scenario: { ...stored.scenario, notes: 'Edited' } });
  expect([store.importAll(ARCHIVE), store.importAll(ARCHIVE)]).toEqual([1, 0]);
});

test('searches travel with the library once, and go with an erased scenario', () => {
  const [from, to] = [new Store(tempDir()), new Store(tempDir())];
  const { id, scenario } = from.scenarios.create(scenarioOf([walker()]));
  from.searches.setState(from.searches.create('chains', scenario, id).id, STATE);
  from.searches.create('need', scenario);
  for (let times = 0; times < 2; times++) to.importAll(from.exportAll());
  const searches = (store) => [store.searches.list('chains', id), store.searches.list('need')];
  expect(searches(to)).toEqual(searches(from));
  to.scenarios.setTrashed(id, true);
  to.scenarios.erase(id);
  expect(searches(to).map(({ length }) => length)).toEqual([0, 1]);
});
