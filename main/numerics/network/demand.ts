import { sum } from '../../../app/basics/maths';
import { centreOfCell, gridOf, type Grid } from '../../../app/coverage/grid';
import { serviceSitesOf, withSites, type Site } from '../../../app/coverage/serviceArea';
import { refusal } from '../../../app/messages/message';
import type { NetworkPlan } from '../../../app/network/plan';
import { inhabitedCells } from '../geography/people';
import { cellWeights } from '../geography/serviceArea';
import { cellsFor } from './reach';

/** An area has a user in every cell, while people leave most cells empty. */
const MOST_CELLS = { population: 65_000, area: 8000 };

/** The service area's demand, as users at the centres of its cells. A total over a service area of sites is split evenly among them. */
export function areaDemand(plan: NetworkPlan): { grid: Grid; users: Site[] } | undefined {
  const { coverage, kbpsPerPerson, demandGbps, demandBy = 'population' } = plan;
  if (!kbpsPerPerson && !demandGbps) return undefined;
  const by = demandGbps ? demandBy : 'population';
  const settings = { ...coverage, ...cellsFor(coverage.region, MOST_CELLS[by]) };
  const [grid, target] = [gridOf(settings), coverage.target ?? {}];
  const sites = demandGbps ? serviceSitesOf(withSites(plan)) : undefined;
  const places = sites
    ? sites.map((site) => ({ ...site, weight: 1 }))
    : by === 'population'
      ? inhabitedCells(target, settings).map(({ people, ...centre }) => ({
          ...centre,
          weight: people,
        }))
      : [...cellWeights({ ...target, weight: 'area' }, settings)].flatMap((weight, cell) =>
          weight ? { ...centreOfCell(grid, cell), weight } : [],
        );
  if (demandGbps && !places.length) throw refusal(['network', 'demandBy'], 'demand-has-no-people');
  const total = sum(places.map(({ weight }) => weight));
  const users = places.map(({ weight, ...place }) => ({
    ...place,
    name: '',
    demandGbps: demandGbps ? (weight * demandGbps) / total : (weight * kbpsPerPerson!) / 1e6,
  }));
  return { grid, users };
}
