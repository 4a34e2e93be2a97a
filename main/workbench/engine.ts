import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { LIMITS } from '../../app/basics/limits';
import { memo, type Memo } from '../../app/basics/memo';
import type { CallContext } from '../../app/basics/progress';
import type { Margin } from '../../app/coverage/margin';
import { withSites } from '../../app/coverage/serviceArea';
import type { ShellIsls } from '../../app/network/results';
import type { Design } from '../../app/shells/shells';
import type { ResultRepository } from '../../db/resultRepository';
import { CoverageJobs } from '../jobs/coverageJob';
import { takePool, type Pool } from '../jobs/pool';
import type { LoneShell } from '../numerics/network/shellIsls';
import { CoverageService } from './coverageService';
import { checkedAgainst, maySeeGap } from './proofCheck';

/** All that computing needs, with or without a library. */
export interface Engine {
  pool: Pool;
  /** For the rounds of a search, whose tasks are long. */
  searchPool: Pool;
  coverage: CoverageService;
  fontsDir: string;
  /** The result of slow work, kept in memory for the last few keys. */
  remember: Memo<Promise<object>>;
  /** The margin, unless the simulation contradicts it. One that is `leastKm` or more is never given as less. */
  prove(design: Design, context: CallContext, leastKm?: number): Promise<Margin>;
  /** The links of one shell, which take a search if they are automatic. */
  islsOf(design: LoneShell, context: CallContext): Promise<ShellIsls>;
  close(): Promise<void>;
}

export interface EngineOptions {
  /** The build's output folder. */
  distDir: string;
  threads?: number;
  results?: ResultRepository;
  /** Gives searches threads of their own, so that other work does not queue behind them. */
  isInteractive?: boolean;
}

export function hashOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex');
}

export function startEngine({ distDir, threads, results, isInteractive }: EngineOptions): Engine {
  const pool = takePool(distDir, threads);
  const searchPool = isInteractive ? takePool(distDir, threads) : pool;
  const coverage = new CoverageService(new CoverageJobs(pool), results);
  const [proofs, isls] = [memo<Promise<Margin>>(64), memo<Promise<ShellIsls>>(2 * LIMITS.shells)];
  return {
    pool,
    searchPool,
    coverage,
    fontsDir: join(distDir, 'fonts'),
    remember: memo<Promise<object>>(8),
    async prove(design, context, leastKm = 0) {
      const request = {
        shells: design.shells,
        epoch: design.epoch,
        coverage: withSites(design),
        leastKm,
      };
      const margin = await proofs(hashOf(request), () => pool.run('prove', request, context));
      return maySeeGap(margin, request)
        ? checkedAgainst(await coverage.get(request, context), margin)
        : margin;
    },
    islsOf(design, context) {
      const key = [{ ...design.shells[0], name: undefined }, design.epoch, design.coverage.earth];
      return isls(hashOf(key), () => pool.run('shellIsls', design, context));
    },
    async close() {
      coverage.close();
      await Promise.all([...new Set([pool, searchPool])].map((own) => own.close()));
    },
  };
}
