import { badInput } from '../../../app/basics/errors';
import { formatNumber, formatShort } from '../../../app/basics/format';
import { LIMITS } from '../../../app/basics/limits';
import { quote } from '../../../app/basics/validation';
import type { Grid } from '../../../app/coverage/grid';
import { Ledger } from '../ledger';
import { numberOf } from '../values';

/** Square cells in degrees, north to south and then west to east. NaN is no data. */
export interface Raster extends Omit<Grid, 'southDeg'> {
  northDeg: number;
  valueAt: (cell: number) => number;
}

export function refuseIfTooMany(cells: number): void {
  if (cells > LIMITS.gridCells)
    throw badInput(
      `has ${formatNumber(cells)} cells and the limit is ${formatNumber(LIMITS.gridCells)}; use a coarser grid, or cut it.`,
    );
}

export function readEsriAscii(text: string, ledger: Ledger): Raster {
  const header = new Map<string, number>();
  const token = /\S+/g;
  const lineOf = (index: number): number => text.slice(0, index).split('\n').length;
  const numberAt = (found: RegExpExecArray | null): number => {
    const value = numberOf(found?.[0].replace(',', '.') ?? '');
    if (Number.isNaN(value) && !/^-?nan$/i.test(found?.[0] ?? ''))
      throw badInput(
        `line ${lineOf(found?.index ?? text.length)}: ${quote(found?.[0] ?? '')} is not a number.`,
      );
    return value;
  };
  let found = token.exec(text);
  for (; found && /^(?!nan$)[a-z_]+$/i.test(found[0]); found = token.exec(text))
    header.set(found[0].toLowerCase(), numberAt(token.exec(text)));
  const take = (...keys: string[]): number => {
    const value = keys.map((key) => header.get(key)).find((own) => own !== undefined);
    if (value === undefined) throw badInput(`the grid’s header has no ${keys[0]}.`);
    return value;
  };
  for (const key of header.keys())
    if (!/^(ncols|nrows|[xy]ll(corner|center)|cellsize|nodata_value)$/.test(key))
      ledger.leaveNamed('Keys', key);
  const [columns, rows, cellDeg] = [take('ncols'), take('nrows'), take('cellsize')];
  if (![columns, rows].every((count) => Number.isInteger(count) && count > 0) || !(cellDeg > 0))
    throw badInput(
      'the grid’s ncols and nrows must be whole numbers, and they and its cellsize above 0.',
    );
  refuseIfTooMany(rows * columns);
  const corner = (axis: string): number =>
    take(`${axis}llcorner`, `${axis}llcenter`) - (header.has(`${axis}llcorner`) ? 0 : cellDeg / 2);
  const values = new Float32Array(rows * columns);
  const noData = header.get('nodata_value') ?? -9999;
  let count = 0;
  for (; found; found = token.exec(text)) {
    const value = numberAt(found);
    values[count++] = value === noData ? NaN : value;
  }
  if (count !== values.length)
    throw badInput(
      `has ${formatNumber(count)} values, but its header promises ${formatNumber(rows)} rows of ${formatNumber(columns)}.`,
    );
  return {
    northDeg: corner('y') + rows * cellDeg,
    westDeg: corner('x'),
    cellDeg,
    rows,
    columns,
    valueAt: (cell) => values[cell],
  };
}

export function checkFitsEarth({ northDeg, westDeg, cellDeg, rows, columns }: Raster): void {
  const slackDeg = cellDeg / 2 + 1e-6;
  if (
    cellDeg > 30 ||
    northDeg > 90 + slackDeg ||
    northDeg - rows * cellDeg < -90 - slackDeg ||
    Math.abs(westDeg) > 360 ||
    columns * cellDeg > 360 + slackDeg
  )
    throw badInput(
      `has its corner at ${formatShort(westDeg)}, ${formatShort(northDeg)} and cells of ${formatShort(cellDeg)}, which do not fit the Earth in degrees. Save it in WGS-84 (EPSG:4326).`,
    );
}
