import { promisify } from 'node:util';
import { deflate, inflate } from 'node:zlib';
import { LRUCache } from 'lru-cache';
import { memo } from '../../app/basics/memo';
import type { CallContext } from '../../app/basics/progress';
import { coarsened } from '../../app/coverage/grid';
import {
  serviceSitesOf,
  weightedAreaOf,
  withSites,
  type Site,
} from '../../app/coverage/serviceArea';
import { pack, unpack } from '../../app/host/wire';
import type { CoverageMap, CoverageResult, Metric } from '../../app/results';
import type { Design } from '../../app/shells/shells';
import type { ResultRepository } from '../../db/resultRepository';
import { hashOf, type CoverageJobs } from '../jobs/coverageJob';
import type { SiteCoverage } from '../numerics/coverage/figures';
import { mapOf } from '../numerics/coverage/map';
import { withoutOutsideGaps } from '../numerics/coverage/outsideGaps';
import { overServiceArea, overSites } from '../numerics/coverage/weighted';
import { ENGINE_VERSION } from '../numerics/engineVersion';
import { weightsOf } from '../numerics/geography/serviceArea';
import { SharedWork } from './sharedWork';

const MEMORY_BYTES = 128 * 2 ** 20;
/** A result is stored once it has stood this long, so that the steps of a drag are not. */
const SETTLED_MS = 1000;
const PREVIEW_CELLS = 45_000;
const MOST_STORED_CELLS = 2_000_000;

/** Names, switched-off shells and the service area do not change any cell, so they are not part of the key. With failed satellites, the service area's time by fold is part of the result. */
export function resultKey(
  { shells, epoch, coverage }: Design,
  engineVersion = ENGINE_VERSION,
): string {
  const active = shells
    .filter(({ enabled }) => enabled)
    .map((shell) => ({ ...shell, name: undefined, links: undefined }));
  const settings = coverage.failedPct === undefined ? { ...coverage, target: undefined } : coverage;
  return hashOf([engineVersion, active, epoch, settings]);
}

/** Coverage from memory, from the stored results, or else computed. */
export class CoverageService {
  private readonly recent = new LRUCache<string, CoverageResult>({
    maxSize: MEMORY_BYTES,
    // The newest result is kept however large it is.
    sizeCalculation: ({ cells }) =>
      Math.min(MEMORY_BYTES, Object.keys(cells).length * cells.minFold.byteLength),
  });
  private readonly computing = new SharedWork<CoverageResult>();
  private readonly checks = memo<Promise<unknown>>(32);
  private pendingStore?: NodeJS.Timeout;
  private isClosed = false;

  constructor(
    private readonly jobs: Pick<CoverageJobs, 'compute' | 'atSites' | 'isProved'>,
    private readonly stored?: ResultRepository,
  ) {}

  async get(design: Design, context: CallContext): Promise<CoverageResult> {
    // An empty service area is refused before the work and not after it.
    const own = weightsOf(design.coverage);
    const key = resultKey(design);
    const loadOrCompute = async (): Promise<CoverageResult> => {
      const known = await this.load(key);
      const weights = design.coverage.failedPct === undefined ? undefined : own;
      const found = known ?? (await this.jobs.compute(design, context, weights));
      this.recent.set(key, found);
      if (!known) this.storeSoon(key, found);
      return found;
    };
    const result =
      this.recent.get(key) ?? (await this.computing.get(key, loadOrCompute, context.signal));
    const settings = withSites(design);
    const [sites, weights] = [serviceSitesOf(settings), weightsOf(settings)];
    const [whole, quiet] = [{ ...result, settings }, { signal: context.signal }];
    const atSites = (places: Site[]): Promise<SiteCoverage> =>
      this.checks([key, places], () => this.jobs.atSites(design, places, quiet));
    const isProved = (): Promise<boolean> =>
      this.checks([key, settings.target], () => this.jobs.isProved(design, quiet));
    if (sites) return overSites(whole, sites, await atSites(sites));
    if (!weights) return whole;
    return overServiceArea(
      await withoutOutsideGaps(whole, weights, { isProved, atSites }),
      weights,
    );
  }

  /** A quick map: the full one if it is at hand, or else one of fewer cells, which is not kept. */
  async preview(design: Design, metric: Metric, context: CallContext): Promise<CoverageMap> {
    const coverage = coarsened(design.coverage, PREVIEW_CELLS);
    // Larger cells might miss a service area altogether.
    const isExact =
      coverage.gridDeg === design.coverage.gridDeg ||
      weightedAreaOf(coverage) ||
      coverage.target?.sites ||
      this.recent.has(resultKey(design));
    if (isExact) return mapOf(await this.get(design, context), metric);
    return {
      ...mapOf(await this.jobs.compute({ ...design, coverage }, context), metric),
      isPreview: true,
    };
  }

  close(): void {
    this.isClosed = true;
    clearTimeout(this.pendingStore);
  }

  // A cache that cannot be read or written costs time only, so its errors are not the user's.
  private async load(key: string): Promise<CoverageResult | undefined> {
    try {
      const content = this.stored?.get(key);
      return content && (unpack(await promisify(inflate)(content)) as CoverageResult);
    } catch {
      return undefined;
    }
  }

  private storeSoon(key: string, result: CoverageResult): void {
    if (!this.stored || result.cells.minFold.length > MOST_STORED_CELLS) return;
    const store = (): void =>
      void promisify(deflate)(pack(result), { level: 1 })
        .then((content) => this.isClosed || this.stored?.put(key, content))
        .catch(() => {});
    if (result.computeS * 1000 > SETTLED_MS) return store();
    clearTimeout(this.pendingStore);
    this.pendingStore = setTimeout(store, SETTLED_MS);
  }
}
