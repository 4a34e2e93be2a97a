import { join } from 'node:path';
import { LIMITS } from '../../app/basics/limits';
import { memo, type Memo } from '../../app/basics/memo';
import { working, type CallContext, type Working } from '../../app/basics/progress';
import type { Margin } from '../../app/coverage/margin';
import { withSites } from '../../app/coverage/serviceArea';
import type { ShellIsls } from '../../app/network/results';
import type { CoverageMap, CoverageResult, Metric } from '../../app/results';
import type { Design } from '../../app/shells/shells';
import type { ResultRepository } from '../../db/resultRepository';
import { CoverageJobs, hashOf } from '../jobs/coverageJob';
import { takePool } from '../jobs/pool';
import type { TaskInput, TaskName, TaskOutput } from '../jobs/tasks';
import type { LoneShell } from '../numerics/network/shellIsls';
import { CoverageService } from './coverageService';
import { checkedAgainst, needsSample } from './proofCheck';

/** All that computing needs, with or without a library. */
export interface Engine extends Working<Engine> {
  threads: number;
  fontsDir: string;
  run<Name extends TaskName>(name: Name, input: TaskInput<Name>): Promise<TaskOutput<Name>>;
  /** The long tasks of a search have threads of their own, if the engine is interactive. */
  map<Name extends TaskName>(
    name: Name,
    inputs: TaskInput<Name>[],
    isSearch?: boolean,
  ): Promise<TaskOutput<Name>[]>;
  coverage(design: Design): Promise<CoverageResult>;
  preview(design: Design, metric: Metric): Promise<CoverageMap>;
  /** The margin, unless the simulation contradicts it. One that is `leastKm` or more is never given as less. */
  prove(design: Design, leastKm?: number): Promise<Margin>;
  /** The inter-satellite links of one shell, which take a search if they are automatic. */
  islsOf(design: LoneShell): Promise<ShellIsls>;
  /** The result of slow work, kept in memory for the last few keys. */
  remember: Memo<Promise<object>>;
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

export function startEngine({ distDir, threads, results, isInteractive }: EngineOptions): Engine {
  const pool = takePool(distDir, threads);
  const searchPool = isInteractive ? takePool(distDir, threads) : pool;
  const coverage = new CoverageService(new CoverageJobs(pool), results);
  const [proofs, isls] = [memo<Promise<Margin>>(64), memo<Promise<ShellIsls>>(2 * LIMITS.shells)];
  const remember = memo<Promise<object>>(32);
  const during = (context: CallContext): Engine => ({
    ...working(context, during),
    threads: pool.threads,
    fontsDir: join(distDir, 'fonts'),
    run: (name, input) => pool.run(name, input, context),
    map: (name, inputs, isSearch) => (isSearch ? searchPool : pool).map(name, inputs, context),
    coverage: (design) => coverage.get(design, context),
    preview: (design, metric) => coverage.preview(design, metric, context),
    async prove(design, leastKm = 0) {
      const request = {
        shells: design.shells,
        epoch: design.epoch,
        coverage: withSites(design),
        leastKm,
      };
      const margin = await proofs(hashOf(request), () => pool.run('prove', request, context));
      return needsSample(margin, request)
        ? checkedAgainst(await coverage.get(request, context), margin)
        : margin;
    },
    islsOf(design) {
      const { earth, orbits } = design.coverage;
      const key = [{ ...design.shells[0], name: undefined }, design.epoch, earth, orbits];
      return isls(hashOf(key), () => pool.run('shellIsls', design, context));
    },
    remember,
    async close() {
      coverage.close();
      await Promise.all([...new Set([pool, searchPool])].map((own) => own.close()));
    },
  });
  return during({});
}
