import { join } from 'node:path';
import type { ResultRepository } from '../../db/resultRepository';
import { CoverageJobs } from '../jobs/coverageJob';
import { Pool } from '../jobs/pool';
import { CoverageService } from './coverageService';

/** All that computing needs, with or without a library. */
export interface Engine {
  pool: Pool;
  coverage: CoverageService;
  fontsDir: string;
  close(): Promise<void>;
}

export interface EngineOptions {
  /** The build's output folder. */
  distDir: string;
  threads?: number;
  results?: ResultRepository;
}

export function startEngine({ distDir, threads, results }: EngineOptions): Engine {
  const pool = new Pool(join(distDir, 'main', 'worker.cjs'), threads);
  const coverage = new CoverageService(new CoverageJobs(pool), results);
  return {
    pool,
    coverage,
    fontsDir: join(distDir, 'fonts'),
    close() {
      coverage.close();
      return pool.close();
    },
  };
}
