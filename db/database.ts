import Database from 'better-sqlite3';
import { TrackweaveError } from '../app/basics/errors';

export type Connection = Database.Database;

/** The first value that a query gives, if it gives a row. */
export function valueOf<Value>(db: Connection, sql: string, ...args: unknown[]): Value | undefined {
  const statement = db.prepare<unknown[], Value>(sql).pluck();
  return statement.get(...args);
}

export function formatOf(db: Connection): number {
  return db.pragma('user_version', { simple: true }) as number;
}

export function newerFormatError(
  source: string,
  format: number,
  migrations: readonly string[],
): TrackweaveError {
  return new TrackweaveError(
    'storage',
    `${source} is from a newer Trackweave (format ${format}; this one reads up to ${migrations.length}). It was left untouched. Update Trackweave to open it.`,
  );
}

/**
 * Opens a database in WAL mode, or a copy of one in memory, and brings it up to date. Migration n
 * takes `user_version` from n − 1 to n; a released migration is never edited.
 */
export function openDatabase(
  source: string | Buffer,
  migrations: readonly string[],
  beforeMigrating: (db: Connection) => void = () => {},
): Connection {
  const db = new Database(source);
  try {
    if (formatOf(db) > migrations.length)
      throw newerFormatError(
        typeof source === 'string' ? source : 'The library',
        formatOf(db),
        migrations,
      );
    db.pragma('journal_mode = WAL');
    db.pragma('synchronous = FULL');
    // On macOS a plain sync leaves the data in the drive's own cache.
    db.pragma('fullfsync = ON');
    db.pragma('foreign_keys = ON');
    // A library from elsewhere must not bring functions of its own to run.
    db.pragma('trusted_schema = OFF');
    // With nothing to migrate, it opens even while another process is writing.
    if (formatOf(db) === migrations.length) return db;
    if (formatOf(db) > 0) beforeMigrating(db);
    // The format is read again under the lock, as another process may be migrating too.
    db.transaction(() => {
      for (let next = formatOf(db); next < migrations.length; next++) {
        db.exec(migrations[next]);
        db.pragma(`user_version = ${next + 1}`);
      }
    }).immediate();
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

/** The same bytes marked as not using WAL, which a database in memory cannot. */
export function forMemory(bytes: Buffer): Buffer {
  return bytes.length < 20 ? bytes : bytes.fill(1, 18, 20);
}

function isDamage(error: unknown): boolean {
  return error instanceof Database.SqliteError && /^SQLITE_(CORRUPT|NOTADB)/.test(error.code);
}

/** Looks at a database without writing to it. Undefined means that it is damaged. */
export function probeFormat(path: string): number | undefined {
  const db = new Database(path, { readonly: true });
  try {
    return db.pragma('quick_check(1)', { simple: true }) === 'ok' ? formatOf(db) : undefined;
  } catch (error) {
    if (isDamage(error)) return undefined;
    throw error;
  } finally {
    db.close();
  }
}

const CAUSES: [code: RegExp, cause: string][] = [
  [/^SQLITE_FULL/, 'the disk is full'],
  [/^SQLITE_IOERR/, 'the disk refused the write, and may be full'],
  [/^SQLITE_(READONLY|CANTOPEN|PERM)/, 'its folder is read-only'],
  [/^SQLITE_(BUSY|LOCKED)/, 'another program has locked it'],
  [/^SQLITE_(CORRUPT|NOTADB)/, 'its file is damaged; restart Trackweave to be offered a backup'],
];

/** A database's own error as one that a user can act on; any other error as it is. */
export function explainStorageError(error: unknown): unknown {
  if (!(error instanceof Database.SqliteError)) return error;
  const cause = CAUSES.find(([code]) => code.test(error.code))?.[1] ?? error.message;
  return new TrackweaveError('storage', `The library could not be read or written: ${cause}.`);
}
