import Database from 'better-sqlite3';
import { TrackweaveError } from '../app/errors';

export type Connection = Database.Database;

/**
 * Opens a database in WAL mode and brings it up to date. Migration n takes `user_version` from
 * n − 1 to n; a released migration is never edited.
 */
export function openDatabase(path: string, migrations: readonly string[]): Connection {
  const db = new Database(path);
  try {
    const version = (): number => db.pragma('user_version', { simple: true }) as number;
    if (version() > migrations.length) {
      throw new TrackweaveError(
        'storage',
        `${path} is from a newer Trackweave (format ${version()}; this one reads up to ` +
          `${migrations.length}). It was left untouched. Update Trackweave to open it.`,
      );
    }
    db.pragma('journal_mode = WAL');
    db.pragma('synchronous = FULL');
    db.pragma('foreign_keys = ON');
    // The version is read again under the lock, as another process may be migrating too.
    db.transaction(() => {
      for (let next = version(); next < migrations.length; next++) {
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

/** A database's own error as one that a user can act on; any other error as it is. */
export function explainStorageError(error: unknown): unknown {
  if (!(error instanceof Database.SqliteError)) return error;
  return new TrackweaveError(
    'storage',
    `The library could not be read or written: ${error.message}.`,
  );
}
