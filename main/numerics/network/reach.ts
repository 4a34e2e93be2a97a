import { range } from '../../../app/basics/maths';
import { centreOfCell, gridOf, regionWidthDeg, type Grid } from '../../../app/coverage/grid';
import type { CoverageSettings, Region } from '../../../app/coverage/settings';
import { meanFoldOf } from '../../../app/coverage/step';
import { roundTripMs } from '../../../app/network/light';
import type { NetworkPlan } from '../../../app/network/plan';
import type { ReachField } from '../../../app/network/results';
import type { ShellFigures } from '../../../app/shells/shells';
import type { Tick } from '../tick';
import { isJoined } from './graph';
import { Network } from './network';
import { finderFor } from './pathFinder';

export interface ReachRequest {
  plan: NetworkPlan;
  /** Places in the plan's sites; a cell takes the nearest. */
  sources: number[];
  grid: Grid;
  timesS: number[];
}

const CELL_SIZES_DEG = [0.01, 0.02, 0.05, 0.1, 0.25, 0.5, 1, 2, 3, 5];

/** The finest round cells of which a region holds no more than so many. */
export function cellsFor(
  region: Region,
  mostCells: number,
): Pick<CoverageSettings, 'region' | 'gridDeg'> {
  const [widthDeg, heightDeg] = [regionWidthDeg(region), region.northDeg - region.southDeg];
  const fitting =
    CELL_SIZES_DEG.find((size) => (widthDeg * heightDeg) / size ** 2 <= mostCells) ?? 10;
  return { region, gridDeg: Math.min(fitting, widthDeg, heightDeg) };
}

/** Each cell is a user, with the satellites that it sees as edges, so wide beams get larger cells. */
export function reachGrid(region: Region, shells: ShellFigures[]): Grid {
  return gridOf(cellsFor(region, Math.min(16_200, 400_000 / meanFoldOf(shells))));
}

export function reachField({ plan, sources, grid, timesS }: ReachRequest, tick: Tick): ReachField {
  const cells = range(grid.rows * grid.columns).map((cell) => ({
    name: '',
    ...centreOfCell(grid, cell),
  }));
  const network = new Network({ ...plan, sites: [...plan.sites, ...cells] });
  const [finder, first] = [finderFor(network), network.nodes - cells.length];
  const seen = new Uint16Array(cells.length);
  const reached = new Uint16Array(cells.length);
  const totalMs = new Float32Array(cells.length);
  timesS.forEach((timeS, step) => {
    tick(step / timesS.length);
    const { graph, lengthsKm } = network.snapshot(timeS);
    finder.search(graph, lengthsKm, { sources: sources.map((site) => network.sky.count + site) });
    for (let cell = 0; cell < cells.length; cell++) {
      if (isJoined(graph, lengthsKm, first + cell)) seen[cell]++;
      if (finder.km[first + cell] === Infinity) continue;
      reached[cell]++;
      totalMs[cell] += roundTripMs(finder.km[first + cell]);
    }
  });
  return { grid, instants: timesS.length, seen, reached, totalMs };
}
