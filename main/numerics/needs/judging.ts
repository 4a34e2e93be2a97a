import type { CoverageSettings } from '../../../app/coverage/settings';
import { targetSitesOf } from '../../../app/coverage/target';
import type { CoverageResult } from '../../../app/results';
import { CoverageBuilder } from '../coverage/figures';
import { longRunAtSites, longRunBands, solveBand } from '../coverage/long-run/band';
import type { Group } from '../coverage/long-run/groups';
import { overSites, overTarget } from '../coverage/weighted';
import type { Tick } from '../tick';
import { weightsOf } from './stations';

/** Long-run coverage of the target, on its full grid. Cells that no figure depends on are left out. */
export function longRunOver(groups: Group[], given: CoverageSettings, tick: Tick): CoverageResult {
  const [weights, sites] = [weightsOf(given), targetSitesOf(given)];
  const { region, gridDeg } = given;
  const column = { ...region, eastDeg: region.westDeg + gridDeg };
  const settings = sites
    ? { ...given, region: { ...column, northDeg: region.southDeg + gridDeg } }
    : weights || groups[0].cycle
      ? given
      : { ...given, region: column };
  const builder = new CoverageBuilder(settings);
  for (const band of longRunBands(settings))
    builder.add(solveBand({ ...band, settings, groups, known: [] }, tick));
  const result = { ...builder.finish(0), computeS: 0 };
  if (sites) return overSites(result, sites, longRunAtSites(groups, sites, settings, tick));
  return weights ? overTarget(result, weights) : result;
}
