import { accessSync, constants, existsSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { LibraryStatus } from '../app/api';
import { toFailure } from '../app/basics/errors';
import { timeStamp, type Backups } from './backups';
import {
  explainStorageError,
  newerFormatError,
  openDatabase,
  probeFormat,
  type Connection,
} from './database';
import { ensureFolder } from './folders';
import { LIBRARY_MIGRATIONS } from './migrations';
import { snapshotOf } from './snapshot';

export interface OpenedLibrary extends LibraryStatus {
  db: Connection;
}

function setAside(dataDir: string, path: string): string {
  const aside = join(dataDir, `damaged-${timeStamp()}.sqlite`);
  for (const suffix of ['-wal', '-shm', ''])
    if (existsSync(path + suffix)) renameSync(path + suffix, aside + suffix);
  return aside;
}

function openOnDisk(
  dataDir: string,
  path: string,
  backups: Backups,
  migrations: readonly string[],
): OpenedLibrary {
  ensureFolder(dataDir);
  accessSync(dataDir, constants.W_OK);
  const format = existsSync(path) ? probeFormat(path) : 0;
  if (format && format > migrations.length) throw newerFormatError(path, format, migrations);
  // A file cut to nothing reads as a new database, but a library that has backups is not new.
  const wasEmptied = existsSync(path) && statSync(path).size === 0 && backups.list().length > 0;
  const damage =
    format === undefined || wasEmptied
      ? { setAsideAs: setAside(dataDir, path), backup: backups.keepNewestSound() }
      : undefined;
  return { db: openDatabase(path, migrations, (db) => backups.makeBeforeMigration(db)), damage };
}

function copyInMemory(path: string, backups: Backups, migrations: readonly string[]): Connection {
  for (const source of [() => path, () => backups.list()[0].path]) {
    try {
      return openDatabase(snapshotOf(source()), migrations);
    } catch {
      // The next source may serve.
    }
  }
  return openDatabase(':memory:', migrations);
}

/**
 * Opens the user's library, whatever state it is in. A damaged one is set aside and a new one begun.
 * One that cannot be written, or is from a newer version, is left alone, and work goes on in memory.
 */
export function openLibrary(
  dataDir: string,
  backups: Backups,
  migrations = LIBRARY_MIGRATIONS,
): OpenedLibrary {
  const path = join(dataDir, 'library.sqlite');
  try {
    return openOnDisk(dataDir, path, backups, migrations);
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    const cause = code === 'ENOSPC' ? 'the disk is full' : 'it is read-only, or is not a folder';
    const temporaryBecause = syscall
      ? `The library cannot be kept in ${dataDir}: ${cause}.`
      : toFailure(explainStorageError(error)).message;
    return { db: copyInMemory(path, backups, migrations), temporaryBecause };
  }
}
