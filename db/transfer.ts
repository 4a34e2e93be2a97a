import { createHash, randomUUID } from 'node:crypto';
import { gunzipSync, gzipSync } from 'node:zlib';
import { badInput, TrackweaveError } from '../app/basics/errors';
import { suffixed } from '../app/basics/format';
import { validate } from '../app/basics/validation';
import { scenarioSchema, type Scenario } from '../app/scenario/schema';
import { forMemory, openDatabase, valueOf, type Connection } from './database';
import { LIBRARY_MIGRATIONS } from './migrations';
import { columnsOf, INSERT_SCENARIO } from './scenarioRepository';

const MOST_UNPACKED_BYTES = 2 ** 30;

interface ScenarioRow {
  id: string;
  revision: number;
  createdAt: number;
  now: number;
  trashedAt: number | null;
  document: string;
  isUntouched: number;
}

/** The whole library as one file: its database, compressed with gzip. */
export function packLibrary(db: Connection): Uint8Array {
  const copy = openDatabase(forMemory(db.serialize()), LIBRARY_MIGRATIONS);
  try {
    // Free pages still hold what the user erased, and preferences hold this computer's paths.
    copy.exec('DELETE FROM preferences; VACUUM');
    return gzipSync(copy.serialize());
  } finally {
    copy.close();
  }
}

function asCopy(scenario: Scenario): Scenario {
  return { ...scenario, name: suffixed(scenario.name, ' (imported)') };
}

/** Each row as a list, so that it can be inserted elsewhere as it is. */
function rowsOf(db: Connection, sql: string, id: unknown): unknown[][] {
  return db.prepare<[unknown], unknown[]>(sql).raw().all(id);
}

function copyBelongings(from: Connection, to: Connection, oldId: string, id: string): void {
  const revisions =
    'SELECT revision, saved_at, kept_at, document FROM revisions WHERE scenario_id = ?';
  const sweeps = 'SELECT id, document, axes FROM sweeps WHERE scenario_id = ? ORDER BY rowid';
  const sweepRows = 'SELECT place, figures FROM sweep_rows WHERE sweep_id = ?';
  for (const values of rowsOf(from, revisions, oldId))
    to.prepare('INSERT INTO revisions VALUES (?, ?, ?, ?, ?)').run(id, ...values);
  for (const [oldSweepId, ...values] of rowsOf(from, sweeps, oldId)) {
    const sweepId = randomUUID();
    to.prepare('INSERT INTO sweeps VALUES (?, ?, ?, ?)').run(sweepId, id, ...values);
    const insertRow = to.prepare('INSERT INTO sweep_rows VALUES (?, ?, ?)');
    for (const row of rowsOf(from, sweepRows, oldSweepId)) insertRow.run(sweepId, ...row);
  }
}

/** The same source always gets the same id, which is how a second import knows it. */
function idFrom(...source: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(source)).digest('hex').slice(0, 32);
}

/** With no ids, the searches from a requirement. One that is here stays as it is. */
function copySearches(
  from: Connection,
  to: Connection,
  oldId: string | null,
  id: string | null,
): void {
  const insert = to.prepare('INSERT OR IGNORE INTO searches VALUES (?, ?, ?, ?, ?, ?, ?, ?)');
  const rows = rowsOf(
    from,
    'SELECT id, kind, started_at, rounds, is_judged, document, state FROM searches WHERE scenario_id IS ? ORDER BY rowid',
    oldId,
  );
  for (const [searchId, ...values] of rows)
    insert.run(id === oldId ? searchId : idFrom(searchId, id), id, ...values);
}

/** Adds every scenario that is not here already, with its history, sweeps and searches. Nothing is overwritten. */
function merge(from: Connection, to: Connection): number {
  const rows = from
    .prepare<[], ScenarioRow>(
      `SELECT id, revision, created_at AS createdAt, updated_at AS now, trashed_at AS trashedAt, document,
         revision = 1 AND id NOT IN (SELECT scenario_id FROM sweeps
          UNION SELECT scenario_id FROM searches WHERE scenario_id NOT NULL) AS isUntouched
       FROM scenarios ORDER BY rowid`,
    )
    .all();
  const here = new Map(
    to.prepare<[], [string, string]>('SELECT id, document FROM scenarios').raw().all(),
  );
  const documents = new Set(here.values());
  const isHere = ({ id, document, isUntouched }: ScenarioRow): boolean =>
    here.get(id) === document ||
    here.has(idFrom(id, document)) ||
    documents.has(JSON.stringify(asCopy(validate(scenarioSchema, JSON.parse(document))))) ||
    Boolean(isUntouched && documents.has(document));
  const newcomers = rows.filter((row) => !isHere(row));
  for (const { id, document } of rows)
    if (here.get(id) === document) copySearches(from, to, id, id);
  copySearches(from, to, null, null);
  for (const { id: oldId, document, revision, createdAt, now, trashedAt } of newcomers) {
    const scenario = validate(scenarioSchema, JSON.parse(document));
    const id = here.has(oldId) ? idFrom(oldId, document) : oldId;
    to.prepare(INSERT_SCENARIO).run({
      ...columnsOf(id === oldId ? scenario : asCopy(scenario)),
      id,
      revision,
      createdAt,
      now,
      trashedAt,
    });
    copyBelongings(from, to, oldId, id);
    copySearches(from, to, oldId, id);
  }
  return newcomers.length;
}

/** Takes an exported library or a backup, all or nothing, and says how many scenarios were new. */
export function mergeLibrary(bytes: Uint8Array, into: Connection): number {
  const notALibrary = badInput(
    'is not a Trackweave library, or is damaged. If it is some other compressed file, unpack it first.',
  );
  let from: Connection;
  try {
    const unpacked =
      bytes[0] === 0x1f
        ? gunzipSync(bytes, { maxOutputLength: MOST_UNPACKED_BYTES })
        : Buffer.from(bytes);
    if (unpacked.toString('latin1', 0, 15) !== 'SQLite format 3' || !unpacked.readUInt32BE(60))
      throw notALibrary;
    from = openDatabase(forMemory(unpacked), LIBRARY_MIGRATIONS);
    const tables = valueOf(
      from,
      "SELECT count(*) FROM sqlite_schema WHERE type = 'table' AND name IN ('scenarios', 'revisions', 'sweeps', 'sweep_rows', 'searches')",
    );
    if (tables !== 5 || from.pragma('quick_check(1)', { simple: true }) !== 'ok') throw notALibrary;
  } catch (error) {
    throw error instanceof TrackweaveError ? error : notALibrary;
  }
  try {
    return into.transaction(() => merge(from, into)).immediate();
  } finally {
    from.close();
  }
}
