import { gridOf, type Grid } from '../../../app/coverage/grid';
import type { Site } from '../../../app/coverage/serviceArea';
import type { NetworkPlan } from '../../../app/network/plan';
import { inhabitedCells } from '../geography/people';
import { cellsFor } from './reach';

const MOST_CELLS = 65_000;

/** The service area's people as users at the centres of their cells. */
export function populationDemand({
  coverage,
  kbpsPerPerson,
}: NetworkPlan): { grid: Grid; users: Site[] } | undefined {
  if (!kbpsPerPerson) return undefined;
  const settings = { ...coverage, ...cellsFor(coverage.region, MOST_CELLS) };
  const users = inhabitedCells(coverage.target ?? {}, settings).map(({ people, ...centre }) => ({
    name: '',
    ...centre,
    demandGbps: (people * kbpsPerPerson) / 1e6,
  }));
  return { grid: gridOf(settings), users };
}
