import { foldHistory } from '../numerics/coverage/foldHistory';
import { solveBand } from '../numerics/coverage/long-run/band';
import { snapshot } from '../numerics/coverage/window/snapshot';
import { paintTile } from '../numerics/coverage/window/tile';
import type { ReportRequest } from '../reports/renderReport';

/** What a worker thread can do. Each takes plain data and a `Tick`. */
export const TASKS = {
  paintTile,
  solveBand,
  snapshot,
  foldHistory,
  // Loaded on first use, so that a thread that only computes starts fast.
  renderReport: async (request: ReportRequest): Promise<Uint8Array> =>
    (await import('../reports/renderReport')).renderReport(request),
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
