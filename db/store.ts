import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { openDatabase, type Connection } from './database';
import { CACHE_MIGRATIONS, LIBRARY_MIGRATIONS } from './migrations';
import { PreferenceRepository } from './preferenceRepository';
import { ResultRepository } from './resultRepository';
import { ScenarioRepository } from './scenarioRepository';
import { SweepRepository } from './sweepRepository';

export interface Store {
  scenarios: ScenarioRepository;
  preferences: PreferenceRepository;
  sweeps: SweepRepository;
  results: ResultRepository;
  close(): void;
}

/** A cache that will not open is thrown away: nothing in it is the user's. */
function openCache(path: string): Connection {
  try {
    return openDatabase(path, CACHE_MIGRATIONS);
  } catch {
    for (const suffix of ['', '-wal', '-shm']) rmSync(path + suffix, { force: true });
    return openDatabase(path, CACHE_MIGRATIONS);
  }
}

export function openStore(dataDir: string): Store {
  mkdirSync(dataDir, { recursive: true });
  const library = openDatabase(join(dataDir, 'library.sqlite'), LIBRARY_MIGRATIONS);
  const cache = openCache(join(dataDir, 'results.sqlite'));
  return {
    scenarios: new ScenarioRepository(library),
    preferences: new PreferenceRepository(library),
    sweeps: new SweepRepository(library),
    results: new ResultRepository(cache),
    close() {
      library.close();
      cache.close();
    },
  };
}
