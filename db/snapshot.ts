import { copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { forMemory } from './database';

function serialized(path: string): Buffer {
  const db = new Database(path, { readonly: true });
  try {
    return db.serialize();
  } finally {
    db.close();
  }
}

/** SQLite reads a write-ahead log only where it finds or can make the log's index. */
function serializedElsewhere(path: string): Buffer {
  const folder = mkdtempSync(join(tmpdir(), 'trackweave-'));
  try {
    for (const suffix of ['', '-wal']) copyFileSync(path + suffix, join(folder, `copy${suffix}`));
    return serialized(join(folder, 'copy'));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** A database's bytes for use in memory, with the saves that are still in its write-ahead log. */
export function snapshotOf(path: string): Buffer {
  for (const read of existsSync(`${path}-wal`) ? [serialized, serializedElsewhere] : []) {
    try {
      return forMemory(read(path));
    } catch {
      // The next way may serve.
    }
  }
  return forMemory(readFileSync(path));
}
