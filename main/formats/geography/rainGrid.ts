import { badInput } from '../../../app/basics/errors';
import { FIELDS } from '../../../app/basics/fields';
import { formatNumber, formatShort } from '../../../app/basics/format';
import { clamp, modulo, range, wrapLongitudeDeg } from '../../../app/basics/maths';
import { quote } from '../../../app/basics/validation';
import { regionWidthDeg } from '../../../app/coverage/grid';
import type { Region } from '../../../app/coverage/settings';
import type { RainGrid } from '../../../app/radio/rainGrid';
import type { Ledger } from '../ledger';
import type { Raster } from './rasters';

/** A scenario travels with every edit, so it keeps no more nodes than this. */
const MOST_KEPT = 120_000;
/** Kept around the region, for gateways and sites just outside it. */
const BORDER_DEG = 2;

/** ITU-R P.837-7's map of R0.01: bare rows of numbers, at nodes from 90°S to 90°N and from 180°W to 180°E. */
export function readItuMatrix(text: string, ledger: Ledger): Raster {
  const lines = text.trimEnd().split(/\r\n?|\n/);
  const wordsOf = (line: string): string[] => line.trim().split(/[\s,]+/);
  const [rows, columns] = [lines.length, wordsOf(lines[0]).length];
  if (columns !== 2 * rows - 1)
    throw badInput(
      `has ${formatNumber(rows)} rows of ${formatNumber(columns)} numbers and no header. ITU’s map of the rain rate, R001.TXT of P.837-7, has 1,441 rows of 2,881.`,
    );
  const values = new Float32Array(rows * columns);
  lines.forEach((line, row) => {
    const words = wordsOf(line);
    if (words.length !== columns)
      throw badInput(
        `line ${row + 1}: has ${formatNumber(words.length)} numbers, and line 1 has ${formatNumber(columns)}.`,
      );
    words.forEach((word, column) => {
      const value = word ? Number(word) : NaN;
      if (Number.isNaN(value) && !/^nan$/i.test(word))
        throw badInput(`line ${row + 1}: ${quote(word)} is not a number.`);
      values[(rows - 1 - row) * columns + column] = value;
    });
  });
  ledger.assume(
    'The numbers are laid out as in ITU-R P.837-7’s R001.TXT: rows from 90°S to 90°N, each from 180°W to 180°E.',
  );
  const cellDeg = 180 / (rows - 1);
  const corner = { northDeg: 90 + cellDeg / 2, westDeg: -180 - cellDeg / 2 };
  return { ...corner, cellDeg, rows, columns, valueAt: (cell) => values[cell] };
}

export function checkRainRates({ rows, columns, valueAt }: Raster): void {
  const { max } = FIELDS.rainRateMmH;
  for (let cell = 0; cell < rows * columns; cell++)
    if (valueAt(cell) < 0 || valueAt(cell) > max)
      throw badInput(
        `holds ${formatShort(valueAt(cell))}, which is not a rain rate from 0 to ${max} mm/h. ITU’s files of latitudes and longitudes are not needed.`,
      );
}

/** The part of a raster around a region, as a scenario keeps it. */
export function rainGridOf(name: string, raster: Raster, region: Region, ledger: Ledger): RainGrid {
  const { cellDeg, rows, columns, valueAt } = raster;
  const [northDeg, westDeg] = [raster.northDeg - cellDeg / 2, raster.westDeg + cellDeg / 2];
  const borderDeg = BORDER_DEG + cellDeg;
  const rowAt = (latDeg: number): number =>
    clamp(Math.round((northDeg - latDeg) / cellDeg), 0, rows - 1);
  const [top, bottom] = [rowAt(region.northDeg + borderDeg), rowAt(region.southDeg - borderDeg)];
  const around = Math.round(360 / cellDeg);
  const first = Math.round(modulo(region.westDeg - borderDeg - westDeg, 360) / cellDeg);
  const width = Math.min(around, Math.ceil((regionWidthDeg(region) + 2 * borderDeg) / cellDeg) + 1);
  let stride = Math.ceil(Math.sqrt(((bottom - top + 1) * width) / MOST_KEPT));
  // A grid that goes round the Earth must close on itself.
  while (width === around && around % stride) stride++;
  let known = 0;
  const wordAt = (row: number, place: number): string => {
    const column = (first + place * stride) % around;
    const value = column < columns ? valueAt((top + row * stride) * columns + column) : NaN;
    if (Number.isNaN(value)) return '-';
    known++;
    return String(Number(value.toFixed(1)));
  };
  const kept = range(Math.floor((bottom - top) / stride) + 1).map((row) =>
    range(Math.ceil(width / stride))
      .map((place) => wordAt(row, place))
      .join(' '),
  );
  const isBeside =
    northDeg - top * cellDeg < region.southDeg - cellDeg ||
    northDeg - bottom * cellDeg > region.northDeg + cellDeg;
  if (!known || isBeside) throw badInput('has no rain rate in or near the scenario’s region.');
  ledger.assume(
    `The scenario keeps the rain rates around its region, ${formatShort(stride * cellDeg)}° apart. Elsewhere the built-in climate is used, so import the file again for another region.`,
  );
  return {
    name,
    northDeg: clamp(northDeg - top * cellDeg, -90, 90),
    westDeg: wrapLongitudeDeg(westDeg + first * cellDeg),
    stepDeg: stride * cellDeg,
    rows: kept,
  };
}
