import cityData from 'virtual:cities';
import { modulo } from '../../../app/basics/maths';
import {
  cellAt,
  centreOfCell,
  gridOf,
  type Grid,
  type GroundPoint,
} from '../../../app/coverage/grid';
import { forEachInhabited, type Population } from '../../../app/coverage/population';
import { hasParts, type ServiceArea } from '../../../app/coverage/serviceArea';
import type { CoverageSettings } from '../../../app/coverage/settings';
import { maskOf } from './mask';

let cities: Float32Array | undefined;

/** A city counts by where it lies itself, to this fineness, and not by its cell's centre. */
const CITY_GRID_DEG = 0.05;

export type Settlement = GroundPoint & { people: number };

function citiesOf(target: ServiceArea, settings: CoverageSettings): Settlement[] {
  cities ??= new Float32Array(
    Uint8Array.from(atob(cityData), (letter) => letter.charCodeAt(0)).buffer,
  );
  const grid = gridOf(settings);
  const fine = gridOf({ ...settings, gridDeg: Math.min(settings.gridDeg, CITY_GRID_DEG) });
  const inside = hasParts(target) ? maskOf(target, fine) : undefined;
  // The atlas's coasts are coarse, so a city just off them still counts.
  const isNear = (cell: number): boolean =>
    !inside || [0, -1, 1, -fine.columns, fine.columns].some((step) => inside[cell + step]);
  const found = [];
  for (let at = 0; at < cities.length; at += 3) {
    const city = { lonDeg: cities[at], latDeg: cities[at + 1], people: cities[at + 2] };
    const spot = cellAt(grid, city) && cellAt(fine, city);
    if (spot && isNear(spot.row * fine.columns + spot.column)) found.push(city);
  }
  return found;
}

/** Calls `share` with each of `count` cells that a span overlaps, and the part of the span in it. All are in cells. */
function overlaps(
  from: number,
  length: number,
  count: number,
  share: (cell: number, part: number) => void,
): void {
  for (let cell = Math.max(0, Math.floor(from)); cell < Math.min(count, from + length); cell++) {
    const part = (Math.min(cell + 1, from + length) - Math.max(cell, from)) / length;
    if (part > 1e-9) share(cell, part);
  }
}

function spreadOver(grid: Grid, population: Population): Float32Array {
  const people = new Float32Array(grid.rows * grid.columns);
  const size = population.cellDeg / grid.cellDeg;
  forEachInhabited(population, (southDeg, westDeg, count) => {
    const eastwardDeg = modulo(westDeg - grid.westDeg, 360);
    overlaps((southDeg - grid.southDeg) / grid.cellDeg, size, grid.rows, (row, ofRow) => {
      for (const fromDeg of [eastwardDeg, eastwardDeg - 360])
        overlaps(fromDeg / grid.cellDeg, size, grid.columns, (column, ofColumn) => {
          people[row * grid.columns + column] += count * ofRow * ofColumn;
        });
    });
  });
  return people;
}

/** The people of the service area in each cell: from its own grid, or else those of the cities. */
export function peopleByCell(target: ServiceArea, settings: CoverageSettings): Float32Array {
  const grid = gridOf(settings);
  if (target.population) {
    const inside = maskOf(target, grid);
    return spreadOver(grid, target.population).map((people, cell) => people * inside[cell]);
  }
  const people = new Float32Array(grid.rows * grid.columns);
  for (const city of citiesOf(target, settings)) {
    const { row, column } = cellAt(grid, city)!;
    people[row * grid.columns + column] += city.people;
  }
  return people;
}

/** The service area's cities, or with a grid of its own the centres of the inhabited cells. */
export function settlementsOf(target: ServiceArea, settings: CoverageSettings): Settlement[] {
  return target.population ? inhabitedCells(target, settings) : citiesOf(target, settings);
}

/** The people of the service area, gathered at the centres of their cells. */
export function inhabitedCells(target: ServiceArea, settings: CoverageSettings): Settlement[] {
  const grid = gridOf(settings);
  const found: Settlement[] = [];
  peopleByCell(target, settings).forEach((people, cell) => {
    if (people)
      found.push({
        ...centreOfCell(grid, cell),
        people,
      });
  });
  return found;
}
