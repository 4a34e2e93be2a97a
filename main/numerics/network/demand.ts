import { gridOf, centreOfCell, type Grid } from '../../../app/coverage/grid';
import type { Site } from '../../../app/coverage/serviceArea';
import type { NetworkPlan } from '../../../app/network/plan';
import { peopleByCell } from '../geography/people';
import { cellsFor } from './reach';

const MOST_CELLS = 65_000;

/** The service area's people as users at the centres of their cells. */
export function populationDemand({
  coverage,
  kbpsPerPerson,
}: NetworkPlan): { grid: Grid; users: Site[] } | undefined {
  if (!kbpsPerPerson) return undefined;
  const settings = { ...coverage, ...cellsFor(coverage.region, MOST_CELLS) };
  const grid = gridOf(settings);
  const users: Site[] = [];
  peopleByCell(coverage.target ?? {}, settings).forEach((people, cell) => {
    if (people)
      users.push({
        name: '',
        ...centreOfCell(grid, cell),
        demandGbps: (people * kbpsPerPerson) / 1e6,
      });
  });
  return { grid, users };
}
