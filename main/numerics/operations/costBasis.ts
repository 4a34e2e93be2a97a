import type { LaunchSettings } from '../../../app/analyses/campaign';
import { chunksOf, range } from '../../../app/basics/maths';
import type { CostBasis } from '../../../app/deployment/cost';
import { stageOrderOf } from '../../../app/deployment/stageOrder';
import { gatewaysOf } from '../../../app/requirements/missions';
import { isDesigned } from '../../../app/shells/kinds';
import { countOf, type Design } from '../../../app/shells/shells';
import { resolved } from '../shells/patterns';
import { launchDays } from './launchPlan';
import { loadsOf, sizeOf, withSpares, type Load } from './loads';

function fullLoads(satellites: number, settings: LaunchSettings): Load[] {
  const batches = chunksOf(range(satellites), settings.perLaunch);
  return withSpares(
    batches.map((members) => ({ members, waitsDays: [], spares: 0 })),
    settings,
  );
}

/** A list or a real fleet has no campaign. So that it is no free rival, it is bought on day 0, in full launches. */
export function costBasisOf(design: Design, settings: LaunchSettings): CostBasis {
  const stages = stageOrderOf(design.shells, settings.stageOrder).map((index) => {
    const shell = design.shells[index];
    return isDesigned(shell)
      ? { isPlanned: true, loads: loadsOf(resolved(shell, design.epoch), settings) }
      : { isPlanned: false, loads: fullLoads(countOf(shell), settings) };
  });
  const days = launchDays(
    stages.map(({ isPlanned, loads }) => ({ loads: isPlanned ? loads : [] })),
    settings,
  );
  return {
    launches: stages.flatMap(({ loads }, stage) =>
      loads.map((load, at) => ({ day: days[stage][at] ?? 0, satellites: sizeOf(load), stage })),
    ),
    gateways: gatewaysOf(design).length,
  };
}
