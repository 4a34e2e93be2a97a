import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { LibraryStatus } from '../app/api';
import { Backups } from './backups';
import { openDatabase, valueOf, type Connection } from './database';
import { HistoryRepository } from './historyRepository';
import { openLibrary } from './library';
import { CACHE_MIGRATIONS } from './migrations';
import { PreferenceRepository } from './preferenceRepository';
import { ResultRepository } from './resultRepository';
import { ScenarioRepository } from './scenarioRepository';
import { SearchRepository } from './searchRepository';
import { SweepRepository } from './sweepRepository';
import { mergeLibrary, packLibrary } from './transfer';

const BACKUP_EVERY_MS = 15 * 60_000;

/** A cache that will not open is thrown away: nothing in it is the user's. */
function openCache(path: string): Connection {
  try {
    return openDatabase(path, CACHE_MIGRATIONS);
  } catch {
    try {
      for (const suffix of ['', '-wal', '-shm']) rmSync(path + suffix, { force: true });
      return openDatabase(path, CACHE_MIGRATIONS);
    } catch {
      return openDatabase(':memory:', CACHE_MIGRATIONS);
    }
  }
}

/** Everything that is kept in the user's data folder. */
export class Store {
  readonly scenarios: ScenarioRepository;
  readonly history: HistoryRepository;
  readonly sweeps: SweepRepository;
  readonly searches: SearchRepository;
  readonly preferences: PreferenceRepository;
  readonly results: ResultRepository;
  private readonly db: Connection;
  private readonly cache: Connection;
  private readonly backups: Backups;
  private readonly temporaryBecause?: string;
  private readonly timer = setInterval(() => this.backUp(), BACKUP_EVERY_MS).unref();
  private backedUpState: unknown;

  constructor(dataDir: string, migrations?: readonly string[]) {
    this.backups = new Backups(dataDir);
    const { db, damage, temporaryBecause } = openLibrary(dataDir, this.backups, migrations);
    this.db = db;
    this.temporaryBecause = temporaryBecause;
    this.cache = openCache(temporaryBecause ? ':memory:' : join(dataDir, 'results.sqlite'));
    this.history = new HistoryRepository(db);
    this.scenarios = new ScenarioRepository(db, this.history);
    this.sweeps = new SweepRepository(db);
    this.searches = new SearchRepository(db);
    this.preferences = new PreferenceRepository(db);
    this.results = new ResultRepository(this.cache);
    if (damage) this.preferences.set('damage', damage);
    this.backedUpState = this.state();
    // Work that a crash kept from being backed up is backed up now.
    if (!temporaryBecause && this.lastEditAt() > (this.backups.list().at(0)?.madeAt ?? 0))
      this.backUp(true);
  }

  status(): LibraryStatus {
    return {
      temporaryBecause: this.temporaryBecause,
      damage: (this.preferences.get('damage') ?? undefined) as LibraryStatus['damage'],
    };
  }

  /** Answers the offer that follows damage, and says how many scenarios came back. */
  settleDamage(restores: boolean): number {
    const backup = restores && this.status().damage?.backup;
    const restored = backup ? mergeLibrary(readFileSync(backup.path), this.db) : 0;
    this.preferences.set('damage', null);
    return restored;
  }

  exportAll(): Uint8Array {
    return packLibrary(this.db);
  }

  importAll(bytes: Uint8Array): number {
    return mergeLibrary(bytes, this.db);
  }

  close(): void {
    clearInterval(this.timer);
    this.backUp();
    this.db.close();
    this.cache.close();
  }

  private lastEditAt(): number {
    return valueOf<number>(this.db, 'SELECT coalesce(max(updated_at), 0) FROM scenarios')!;
  }

  /** Changes with the user's work, and not with where they last looked. */
  private state(): unknown {
    return valueOf(
      this.db,
      "SELECT count(*) || ' ' || total(revision) || ' ' || count(trashed_at) || ' ' || (SELECT count(*) FROM sweep_rows) || ' ' || (SELECT total(rounds) FROM searches) FROM scenarios",
    );
  }

  private backUp(isForced = false): void {
    try {
      if (this.temporaryBecause || (!isForced && this.state() === this.backedUpState)) return;
      this.backups.make(this.db);
      this.backedUpState = this.state();
    } catch (error) {
      // The library itself is whole, and a disk that is full shows in the next save.
      console.error(`No backup was made: ${(error as Error).message}`);
    }
  }
}
