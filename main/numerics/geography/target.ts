import cityData from 'virtual:cities';
import { badInput, type Problem } from '../../../app/basics/errors';
import { range } from '../../../app/basics/integers';
import { modulo, wrapLongitudeDeg } from '../../../app/basics/units';
import { nearestWord, quote } from '../../../app/basics/validation';
import {
  cellAt,
  gridOf,
  regionWidthDeg,
  rowLatitudeDeg,
  type Grid,
  type Place,
} from '../../../app/coverage/grid';
import { WHOLE_GLOBE, type CoverageSettings, type Region } from '../../../app/coverage/settings';
import {
  hasParts,
  targetSitesOf,
  type Area,
  type Site,
  type Target,
} from '../../../app/coverage/target';
import { countryNamed, countryNames } from './countries';
import { parallelAt } from './ground';
import type { Polygon } from './polygons';

let cities: Float32Array | undefined;

export function targetProblems({ countries = [], bands = [] }: Target): Problem[] {
  const unknown = countries.flatMap((name, at) => {
    if (countryNamed(name)) return [];
    const guess = nearestWord(name, countryNames());
    return [
      {
        path: ['countries', at],
        message: `there is no country ${quote(name)}${guess ? `; did you mean "${guess}"?` : '.'}`,
      },
    ];
  });
  const inverted = bands.flatMap(({ southDeg, northDeg }, at) =>
    northDeg > southDeg
      ? []
      : [
          {
            path: ['bands', at, 'northDeg'],
            message: `must be north of the southern edge, ${southDeg}°.`,
          },
        ],
  );
  return [...unknown, ...inverted];
}

export function polygonsOf({ countries = [], areas = [] }: Target): Polygon[] {
  return [...countries.flatMap((name) => countryNamed(name) ?? []), ...areas].flatMap(
    ({ polygons }) => polygons,
  );
}

/** Marks the cells whose centres lie inside, by the even-odd rule along each row. */
function fill(polygon: Polygon, grid: Grid, inside: Uint8Array): void {
  const crossings = new Map<number, number[]>();
  const rowFrom = (latDeg: number): number =>
    Math.max(0, Math.min(grid.rows, Math.ceil((latDeg - grid.southDeg) / grid.cellDeg - 0.5)));
  for (const ring of polygon) {
    ring.forEach(([lonDeg, latDeg], at) => {
      const [nextLon, nextLat] = ring[(at + 1) % ring.length];
      for (
        let row = rowFrom(Math.min(latDeg, nextLat));
        row < rowFrom(Math.max(latDeg, nextLat));
        row++
      ) {
        if (!crossings.has(row)) crossings.set(row, []);
        crossings
          .get(row)!
          .push(
            lonDeg +
              ((nextLon - lonDeg) * (rowLatitudeDeg(grid, row) - latDeg)) / (nextLat - latDeg),
          );
      }
    });
  }
  const columnFrom = (eastDeg: number): number =>
    Math.max(0, Math.min(grid.columns, Math.ceil(eastDeg / grid.cellDeg - 0.5)));
  for (const [row, longitudes] of crossings) {
    longitudes.sort((a, b) => a - b);
    for (let at = 0; at < longitudes.length; at += 2) {
      const startDeg = modulo(longitudes[at] - grid.westDeg, 360);
      for (const fromDeg of [startDeg, startDeg - 360]) {
        const toDeg = fromDeg + longitudes[at + 1] - longitudes[at];
        inside.fill(
          1,
          row * grid.columns + columnFrom(fromDeg),
          row * grid.columns + columnFrom(toDeg),
        );
      }
    }
  }
}

function maskOf(target: Target, grid: Grid): Uint8Array {
  const inside = new Uint8Array(grid.rows * grid.columns).fill(hasParts(target) ? 0 : 1);
  for (const row of range(grid.rows)) {
    const latDeg = rowLatitudeDeg(grid, row);
    const isInBand = target.bands?.some(
      ({ southDeg, northDeg }) => latDeg >= southDeg && latDeg <= northDeg,
    );
    if (isInBand) inside.fill(1, row * grid.columns, (row + 1) * grid.columns);
  }
  for (const polygon of polygonsOf(target)) fill(polygon, grid, inside);
  return inside;
}

/** A city counts by where it lies itself, to this fineness, and not by its cell's centre. */
const CITY_GRID_DEG = 0.05;

/** The cities in the target and on the grid. */
export function citiesOf(
  target: Target,
  settings: CoverageSettings,
): (Place & { people: number })[] {
  cities ??= new Float32Array(
    Uint8Array.from(atob(cityData), (letter) => letter.charCodeAt(0)).buffer,
  );
  const [grid, fine] = [
    gridOf(settings),
    gridOf({ ...settings, gridDeg: Math.min(settings.gridDeg, CITY_GRID_DEG) }),
  ];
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

function populationOf(target: Target, settings: CoverageSettings): Float32Array {
  const grid = gridOf(settings);
  const people = new Float32Array(grid.rows * grid.columns);
  for (const city of citiesOf(target, settings)) {
    const { row, column } = cellAt(grid, city)!;
    people[row * grid.columns + column] += city.people;
  }
  return people;
}

/** How much each cell counts: its area or its cities' people, and nothing outside the target. */
export function targetWeights(target: Target, settings: CoverageSettings): Float32Array {
  const grid = gridOf(settings);
  const byArea = (): Float32Array => {
    const rowWeights = range(grid.rows).map(
      (row) => parallelAt(rowLatitudeDeg(grid, row), settings.earth).areaWeight,
    );
    return new Float32Array(maskOf(target, grid)).map(
      (isInside, cell) => isInside * rowWeights[Math.floor(cell / grid.columns)],
    );
  };
  const weights = target.weight === 'population' ? populationOf(target, settings) : byArea();
  if (weights.some((weight) => weight > 0)) return weights;
  const what =
    target.weight === 'population'
      ? 'no city of the region lies in it'
      : 'no cell centre of the region lies in it; use smaller cells, or a region that holds it';
  throw badInput(`${what}.`, 'coverage', 'target');
}

/** The smallest box of whole degrees around a target that has parts. */
function regionAround(target: Target): Region {
  const rings = polygonsOf(target).map(([outer]) => outer);
  const latitudes = [
    ...rings.flat().map(([, latDeg]) => latDeg),
    ...(target.bands ?? []).flatMap(({ southDeg, northDeg }) => [southDeg, northDeg]),
  ].sort((a, b) => a - b);
  const isUsed = new Uint8Array(360).fill(target.bands?.length ? 1 : 0);
  for (const ring of rings) {
    const longitudes = ring.map(([lonDeg]) => lonDeg).sort((a, b) => a - b);
    for (
      let degree = Math.floor(longitudes[0]);
      degree <= longitudes[longitudes.length - 1];
      degree++
    )
      isUsed[modulo(degree, 360)] = 1;
  }
  const freeFrom = (start: number): number =>
    range(360).findIndex((step) => isUsed[(start + step) % 360]);
  const widest = range(360).reduce((best, start) =>
    freeFrom(start) > freeFrom(best) ? start : best,
  );
  const [westDeg, eastDeg] = freeFrom(widest)
    ? [wrapLongitudeDeg(widest + freeFrom(widest)), wrapLongitudeDeg(widest)]
    : [-180, 180];
  return {
    southDeg: Math.floor(latitudes[0]),
    northDeg: Math.ceil(latitudes[latitudes.length - 1]),
    westDeg,
    eastDeg,
  };
}

/** A map of sites shows this much around each. */
const SURROUNDINGS_DEG = 20;

function surroundingsOf({ name, latDeg, lonDeg }: Site): Area {
  const corner = (side: number): [number, number] => [
    lonDeg + 2 * side * SURROUNDINGS_DEG,
    Math.max(-90, Math.min(90, latDeg + side * SURROUNDINGS_DEG)),
  ];
  return { name, polygons: [[[corner(-1), corner(1)]]] };
}

const FITTED_CELLS = 120_000;
const CELL_SIZES_DEG = [0.01, 0.02, 0.05, 0.1, 0.2, 0.25];

/** The settings with a region that just holds the target, and cells to suit its size. */
export function fittedToTarget(settings: CoverageSettings): CoverageSettings {
  const { target = {} } = settings;
  const sites = targetSitesOf(settings);
  const region = sites?.length
    ? regionAround({ areas: sites.map(surroundingsOf) })
    : hasParts(target) && !targetProblems(target).length
      ? regionAround(target)
      : WHOLE_GLOBE;
  const squareDeg = regionWidthDeg(region) * (region.northDeg - region.southDeg);
  return {
    ...settings,
    region,
    gridDeg: CELL_SIZES_DEG.find((size) => squareDeg / size ** 2 <= FITTED_CELLS) ?? 0.5,
  };
}
