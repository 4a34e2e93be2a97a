import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import type { CallContext } from '../../app/basics/progress';
import type { Site } from '../../app/coverage/serviceArea';
import type { CoverageResult } from '../../app/results';
import { satelliteCount, type Design } from '../../app/shells/shells';
import { CoverageBuilder, type SiteCoverage } from '../numerics/coverage/figures';
import { steadyStateBands } from '../numerics/coverage/steady-state/band';
import type { FoldField } from '../numerics/coverage/steady-state/distributions';
import { independentGroups } from '../numerics/coverage/steady-state/refusals';
import { planTiles } from '../numerics/coverage/time-stepped/plan';
import type { Pool } from './pool';

export type Runner = Pick<Pool, 'each' | 'run' | 'threads'>;

const FIELD_CACHE_BYTES = 96 * 2 ** 20;

export function hashOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex');
}

/** Computes coverage on a pool. It keeps each shell's steady-state field, so an edit solves one shell. */
export class CoverageJobs {
  private readonly fields = new LRUCache<string, FoldField>({
    maxSize: FIELD_CACHE_BYTES,
    sizeCalculation: ({ lowest, shares }) => 200 + 2 * lowest.byteLength + shares.byteLength,
  });

  constructor(private readonly runner: Runner) {}

  async compute(
    { shells, epoch, coverage }: Design,
    context: CallContext = {},
    weights?: Float32Array,
  ): Promise<CoverageResult> {
    const startedMs = performance.now();
    const design = { shells, epoch, coverage };
    const builder = new CoverageBuilder(coverage, weights);
    if (coverage.mode === 'window') await this.paintTiles(design, builder, context);
    else await this.solveSteadyState(design, builder, context);
    return {
      ...builder.finish(satelliteCount(design)),
      computeS: (performance.now() - startedMs) / 1000,
    };
  }

  atSites(design: Design, sites: Site[], context: CallContext): Promise<SiteCoverage> {
    return this.runner.run('coverageAtSites', { design, sites }, context);
  }

  /** The proof's verdict alone, which is much quicker than its margin. */
  async isProved({ shells, epoch, coverage }: Design, context: CallContext): Promise<boolean> {
    const request = { shells, epoch, coverage, precision: 'verdict' } as const;
    const margin = await this.runner.run('prove', request, context);
    return 'holds' in margin && margin.holds;
  }

  private paintTiles(
    design: Design,
    builder: CoverageBuilder,
    context: CallContext,
  ): Promise<void> {
    const { tiles, accept } = planTiles(design, builder, this.runner.threads);
    return this.runner.each('paintTile', tiles, context, (painted, at) =>
      accept(painted, tiles[at]),
    );
  }

  private solveSteadyState(
    design: Design,
    builder: CoverageBuilder,
    context: CallContext,
  ): Promise<void> {
    const settings = design.coverage;
    const groups = independentGroups(design);
    const bands = steadyStateBands(settings);
    const groupKeys = groups.map((group) => hashOf([group, builder.grid, settings.earth]));
    const keys = bands.map(({ firstRow, rows }) =>
      groupKeys.map((key) => `${key} ${firstRow} ${rows}`),
    );
    const tasks = bands.map((band, at) => ({
      ...band,
      settings,
      groups,
      weights: builder.weightsOf(band),
      known: keys[at].map((key) => this.fields.get(key)),
    }));
    return this.runner.each('solveBand', tasks, context, (band, at) => {
      band.solved.forEach((field, group) => field && this.fields.set(keys[at][group], field));
      builder.add(band);
    });
  }
}
