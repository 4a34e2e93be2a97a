import { clamp, getOrAdd, modulo, range, sum } from '../../../app/basics/maths';
import { cellAt, rowLatitudeDeg, type Grid } from '../../../app/coverage/grid';
import { hasParts, type Area, type ServiceArea } from '../../../app/coverage/serviceArea';
import { countryNamed } from './countries';
import { boundsOf, type Polygon } from './polygons';

export function placesIn({ countries = [], areas = [] }: ServiceArea): Area[] {
  return [...countries.flatMap((name) => countryNamed(name) ?? []), ...areas];
}

export function polygonsOf(target: ServiceArea): Polygon[] {
  return placesIn(target).flatMap(({ polygons }) => polygons);
}

/** Marks the cells whose centres lie inside, by the even-odd rule along each row, and counts them. */
function fill(polygon: Polygon, grid: Grid, inside: Uint8Array): number {
  let cells = 0;
  const crossings = new Map<number, number[]>();
  const rowFrom = (latDeg: number): number =>
    clamp(Math.ceil((latDeg - grid.southDeg) / grid.cellDeg - 0.5), 0, grid.rows);
  for (const ring of polygon) {
    ring.forEach(([lonDeg, latDeg], at) => {
      const [nextLon, nextLat] = ring[(at + 1) % ring.length];
      for (
        let row = rowFrom(Math.min(latDeg, nextLat));
        row < rowFrom(Math.max(latDeg, nextLat));
        row++
      ) {
        getOrAdd(crossings, row, () => []).push(
          lonDeg + ((nextLon - lonDeg) * (rowLatitudeDeg(grid, row) - latDeg)) / (nextLat - latDeg),
        );
      }
    });
  }
  const columnFrom = (eastDeg: number): number =>
    clamp(Math.ceil(eastDeg / grid.cellDeg - 0.5), 0, grid.columns);
  for (const [row, longitudes] of crossings) {
    longitudes.sort((a, b) => a - b);
    for (let at = 0; at < longitudes.length; at += 2) {
      const startDeg = modulo(longitudes[at] - grid.westDeg, 360);
      for (const fromDeg of [startDeg, startDeg - 360]) {
        const toDeg = fromDeg + longitudes[at + 1] - longitudes[at];
        cells += columnFrom(toDeg) - columnFrom(fromDeg);
        inside.fill(
          1,
          row * grid.columns + columnFrom(fromDeg),
          row * grid.columns + columnFrom(toDeg),
        );
      }
    }
  }
  return cells;
}

export function maskOf(target: ServiceArea, grid: Grid): Uint8Array {
  const inside = new Uint8Array(grid.rows * grid.columns).fill(hasParts(target) ? 0 : 1);
  for (const row of range(grid.rows)) {
    const latDeg = rowLatitudeDeg(grid, row);
    const isInBand = target.bands?.some(
      ({ southDeg, northDeg }) => latDeg >= southDeg && latDeg <= northDeg,
    );
    if (isInBand) inside.fill(1, row * grid.columns, (row + 1) * grid.columns);
  }
  for (const { polygons } of placesIn(target)) {
    const cells = sum(polygons.map((polygon) => fill(polygon, grid, inside)));
    // A place too small to hold a cell's centre is judged by the cell that it lies in.
    const [lonDeg, latDeg] = polygons[0][0][0];
    const { south, north, west, east } = boundsOf(polygons[0][0]);
    const isSmall = !cells && Math.min(north - south, east - west) < 2 * grid.cellDeg;
    const cell =
      isSmall &&
      (cellAt(grid, { latDeg: (south + north) / 2, lonDeg: (west + east) / 2 }) ??
        cellAt(grid, { latDeg, lonDeg }));
    if (cell) inside[cell.row * grid.columns + cell.column] = 1;
  }
  return inside;
}
