import { gridOf } from '../../../../app/coverage/grid';
import { serviceSitesOf } from '../../../../app/coverage/serviceArea';
import type { CoverageSettings } from '../../../../app/coverage/settings';
import type { CoverageResult } from '../../../../app/results';
import { CoverageBuilder } from '../../coverage/figures';
import { solveBand, steadyStateAtSites, steadyStateBands } from '../../coverage/steady-state/band';
import type { Group } from '../../coverage/steady-state/groups';
import { overServiceArea, overSites } from '../../coverage/weighted';
import { weightsOf } from '../../geography/serviceArea';
import type { Tick } from '../../tick';

/** The least block of the grid's own cells that holds the service area, with their weights. */
function cropped(settings: CoverageSettings): { given: CoverageSettings; weights?: Float32Array } {
  const all = weightsOf(settings);
  if (!all) return { given: settings };
  const { southDeg, westDeg, cellDeg, rows, columns } = gridOf(settings);
  let [south, north, west, east] = [rows, 0, columns, 0];
  for (let cell = 0; cell < all.length; cell++) {
    if (!all[cell]) continue;
    south = Math.min(south, Math.floor(cell / columns));
    north = Math.floor(cell / columns) + 1;
    west = Math.min(west, cell % columns);
    east = Math.max(east, (cell % columns) + 1);
  }
  const weights = new Float32Array((north - south) * (east - west));
  for (let row = south; row < north; row++)
    weights.set(
      all.subarray(row * columns + west, row * columns + east),
      (row - south) * (east - west),
    );
  const region = {
    southDeg: southDeg + south * cellDeg,
    northDeg: southDeg + north * cellDeg,
    ...(east - west < columns && {
      westDeg: westDeg + west * cellDeg,
      eastDeg: westDeg + east * cellDeg,
    }),
  };
  return { given: { ...settings, region: { ...settings.region, ...region } }, weights };
}

/** Steady-state coverage of the service area, on its full grid. Cells that no figure depends on are left out. */
export function steadyStateOver(
  groups: Group[],
  whole: CoverageSettings,
  tick: Tick,
): CoverageResult {
  const sites = serviceSitesOf(whole);
  const { given, weights } = sites ? { given: whole } : cropped(whole);
  const { region, gridDeg } = given;
  const column = { ...region, eastDeg: region.westDeg + gridDeg };
  const settings = sites
    ? { ...given, region: { ...column, northDeg: region.southDeg + gridDeg } }
    : weights || groups[0].cycle
      ? given
      : { ...given, region: column };
  const builder = new CoverageBuilder(settings);
  for (const band of steadyStateBands(settings))
    builder.add(solveBand({ ...band, settings, groups, known: [] }, tick));
  const result = { ...builder.finish(0), computeS: 0 };
  if (sites) return overSites(result, sites, steadyStateAtSites(groups, sites, settings, tick));
  return weights ? overServiceArea(result, weights) : result;
}
