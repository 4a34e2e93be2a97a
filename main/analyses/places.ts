import { modulo, range, toRad } from '../../app/basics/maths';
import { centreOfCell, columnAt, gridOf, rowAt, type Grid } from '../../app/coverage/grid';
import { serviceSitesOf, withSites, type Site } from '../../app/coverage/serviceArea';
import { isSamePlace } from '../../app/network/siteFinder';
import type { Design } from '../../app/shells/shells';
import { weightsOf } from '../numerics/geography/serviceArea';
import { cellsFor } from '../numerics/network/reach';

/** A cell of the map or a site, with how much it counts in the service area's figures. */
export interface WeightedPlace {
  site: Omit<Site, 'name'> & { name?: string };
  weight: number;
  /** Its place in the map, or else among the sites. */
  cell?: number;
  listed?: number;
}

/** The scenario's own grid, or a coarser one where that has too many cells. */
export function gridWithin({ coverage: { region, gridDeg } }: Design, mostCells: number): Grid {
  const coarseDeg = cellsFor(region, mostCells).gridDeg;
  // Whole rows must fill the region, as its northern edge may be the worst place.
  const heightDeg = region.northDeg - region.southDeg;
  const fittedDeg = heightDeg / Math.ceil(heightDeg / coarseDeg - 1e-9);
  return gridOf({ region, gridDeg: Math.max(gridDeg, fittedDeg) });
}

/** The cells that are mapped: those of the service area, or all if it is the region or some sites. */
export function weightedCells(design: Design, grid: Grid): WeightedPlace[] {
  const settings = {
    ...withSites(design),
    gridDeg: Math.min(design.coverage.gridDeg, grid.cellDeg),
  };
  const [own, fine] = [gridOf(settings), weightsOf(settings)];
  const weights = new Float64Array(grid.rows * grid.columns);
  fine?.forEach((weight, cell) => {
    if (!weight) return;
    const { latDeg, lonDeg } = centreOfCell(own, cell);
    // The last column and row take what is left over in the east and north.
    const column = modulo(columnAt(grid, lonDeg), grid.columns);
    weights[modulo(rowAt(grid, latDeg), grid.rows) * grid.columns + column] += weight;
  });
  return range(weights.length).flatMap((cell) => {
    const site = centreOfCell(grid, cell);
    if (fine) return weights[cell] ? { site, cell, weight: weights[cell] } : [];
    const weight = serviceSitesOf(settings) ? 0 : Math.cos(toRad(site.latDeg));
    return { site, cell, weight };
  });
}

/** The sites that are the service area, and then the scenario's others, which count for nothing. */
export function weightedSites(design: Design): { site: Site; weight: number }[] {
  const counted = serviceSitesOf(withSites(design)) ?? [];
  const others = (design.sites ?? []).filter(
    (site) => site.gateway || !counted.some((own) => own === site || isSamePlace(own, site)),
  );
  return [
    ...counted.map((site) => ({ site, weight: 1 })),
    ...others.map((site) => ({ site, weight: 0 })),
  ];
}
