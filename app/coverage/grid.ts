import { modulo, wrapLongitudeDeg } from '../basics/maths';
import type { CoverageSettings, Region } from './settings';

/** Square cells from the south-west corner, stored south to north and then west to east. */
export interface Grid {
  southDeg: number;
  westDeg: number;
  cellDeg: number;
  rows: number;
  columns: number;
}

export function regionWidthDeg({ westDeg, eastDeg }: Region): number {
  return modulo(eastDeg - westDeg, 360) || 360;
}

export function gridOf({ region, gridDeg }: Pick<CoverageSettings, 'region' | 'gridDeg'>): Grid {
  // Without the allowance, 0.3° would hold two cells of 0.1°.
  const wholeCells = (spanDeg: number): number => Math.floor(spanDeg / gridDeg + 1e-9);
  return {
    southDeg: region.southDeg,
    westDeg: region.westDeg,
    cellDeg: gridDeg,
    rows: wholeCells(region.northDeg - region.southDeg),
    columns: wholeCells(regionWidthDeg(region)),
  };
}

export function rowLatitudeDeg(grid: Grid, row: number): number {
  return grid.southDeg + (row + 0.5) * grid.cellDeg;
}

export function columnLongitudeDeg(grid: Grid, column: number): number {
  return wrapLongitudeDeg(grid.westDeg + (column + 0.5) * grid.cellDeg);
}

/** The row that holds a latitude, or −1. */
export function rowAt(grid: Grid, latDeg: number): number {
  const row = Math.floor((latDeg - grid.southDeg) / grid.cellDeg);
  return row >= 0 && row < grid.rows ? row : -1;
}

/** The column that holds a longitude, or −1. */
export function columnAt(grid: Grid, lonDeg: number): number {
  const column = Math.floor(modulo(lonDeg - grid.westDeg, 360) / grid.cellDeg);
  return column < grid.columns ? column : -1;
}

export interface GroundPoint {
  latDeg: number;
  lonDeg: number;
}

export interface Cell {
  row: number;
  column: number;
}

export function cellAt(grid: Grid, { latDeg, lonDeg }: GroundPoint): Cell | undefined {
  const [row, column] = [rowAt(grid, latDeg), columnAt(grid, lonDeg)];
  return row < 0 || column < 0 ? undefined : { row, column };
}

/** A cell may be given by its place in the stored order. */
export function centreOfCell(grid: Grid, cell: Cell | number): GroundPoint {
  const { row, column } =
    typeof cell === 'number'
      ? { row: Math.floor(cell / grid.columns), column: cell % grid.columns }
      : cell;
  return { latDeg: rowLatitudeDeg(grid, row), lonDeg: columnLongitudeDeg(grid, column) };
}

/** The same settings with cells a whole number of times larger, so that there are about `mostCells` or fewer. */
export function coarsened(settings: CoverageSettings, mostCells: number): CoverageSettings {
  const { rows, columns } = gridOf(settings);
  const factor = Math.min(rows, columns, Math.ceil(Math.sqrt((rows * columns) / mostCells)));
  return { ...settings, gridDeg: settings.gridDeg * factor };
}
