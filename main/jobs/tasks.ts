import type { AnalysisName } from '../../app/analyses/registry';
import type { NamedFile } from '../../app/results';
import type { ImportRequest } from '../formats/importing';
import { coverageAtSites } from '../numerics/coverage/atSites';
import { solveBand } from '../numerics/coverage/steady-state/band';
import { snapshot } from '../numerics/coverage/time-stepped/snapshot';
import { paintTile } from '../numerics/coverage/time-stepped/tile';
import { networkFrame } from '../numerics/network/frame';
import { routeLatency } from '../numerics/network/latency';
import { shellIsls } from '../numerics/network/shellIsls';
import type { DeploymentRequest } from '../numerics/operations/deployer';
import { siteService } from '../numerics/passes/siteService';
import type { ProofRequest } from '../numerics/proof/prove';
import type { Island } from '../numerics/search/chains/island';
import type { SubSearchTask } from '../numerics/search/families/evaluator';
import type { Mission } from '../numerics/search/families/mission';
import type { OrderRequest } from '../numerics/search/gatewayOrder';
import type { ThinningRequest } from '../numerics/search/stages/thinning';
import { clearChain } from '../numerics/shells/clearChain';
import { motionAt, satelliteAt } from '../numerics/shells/motion';
import { yearOfSunlight } from '../numerics/sunlight';
import type { Tick } from '../numerics/tick';
import type { ReportRequest } from '../reports/renderReport';

/** What a worker thread can do. Each takes plain data and a `Tick`. */
export const TASKS = {
  paintTile,
  solveBand,
  snapshot,
  siteService,
  coverageAtSites,
  motionAt,
  satelliteAt,
  clearChain,
  shellIsls,
  networkFrame,
  routeLatency,
  yearOfSunlight,
  // These are loaded on first use, so that a thread that only computes starts fast.
  analysisWork: async (order: { name: AnalysisName; input: unknown }, tick: Tick) =>
    (await import('../analyses/registry')).analysisWork(order, tick),
  prove: async (request: ProofRequest, tick: Tick) =>
    (await import('../numerics/proof/prove')).prove(request, tick),
  runSubSearch: async (task: SubSearchTask, tick: Tick) =>
    (await import('../numerics/search/families/subSearch')).runSubSearch(task, tick),
  demandBound: async (request: { mission: Mission; servedPct: number }, tick: Tick) =>
    (await import('../numerics/search/families/tournament/demandBound')).demandBound(request, tick),
  gatewayOrder: async (request: OrderRequest, tick: Tick) =>
    (await import('../numerics/search/gatewayOrder')).gatewayOrder(request, tick),
  thinning: async (request: ThinningRequest, tick: Tick) =>
    (await import('../numerics/search/stages/thinning')).thinning(request, tick),
  soonestCampaign: async (request: DeploymentRequest, tick: Tick) =>
    (await import('../numerics/operations/deployer')).soonestCampaign(request, tick),
  searchIsland: async (island: Island, tick: Tick) =>
    (await import('../numerics/search/chains/island')).searchIsland(island, tick),
  inspectFile: async (request: ImportRequest) =>
    (await import('../formats/importing')).inspectFile(request),
  importFile: async (request: ImportRequest) =>
    (await import('../formats/importing')).importFile(request),
  readAreaFile: async (file: NamedFile) =>
    (await import('../formats/importing')).readAreaFile(file),
  renderReport: async (request: ReportRequest): Promise<Uint8Array> =>
    (await import('../reports/renderReport')).renderReport(request),
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
