import { WGS84_RADIUS_KM } from '../../../app/basics/earth';
import { badInput } from '../../../app/basics/errors';
import { formatNumber, formatShort } from '../../../app/basics/format';
import { LIMITS } from '../../../app/basics/limits';
import { range, toRad } from '../../../app/basics/maths';
import { toRowText, type Population } from '../../../app/coverage/population';
import { GRID_VALUES, question } from '../../../app/files/importing';
import type { Reading } from '../ledger';
import type { Raster } from './rasters';

const MOST_PEOPLE = 2e10;

/** A raster as the people that a scenario keeps. Cells are merged in squares until they are few enough. */
export function populationOf(
  name: string,
  raster: Raster,
  { options, ledger }: Reading,
): Population {
  const { northDeg, westDeg, cellDeg, rows, columns, valueAt } = raster;
  if (!options.gridValues && /dens|(^|_)pd(_|$)/i.test(name))
    throw question(
      'gridValues',
      'its name suggests a density; say whether its values are people in each cell or per km².',
    );
  const merged = Math.ceil(Math.sqrt((rows * columns) / LIMITS.keptGridCells));
  const width = Math.ceil(columns / merged);
  const people = new Float64Array(width * Math.ceil(rows / merged));
  for (let row = 0; row < rows; row++) {
    const cellKm2 =
      (toRad(cellDeg) * WGS84_RADIUS_KM) ** 2 * Math.cos(toRad(northDeg - (row + 0.5) * cellDeg));
    for (let column = 0; column < columns; column++) {
      const value = valueAt(row * columns + column);
      if (value < 0)
        throw badInput(
          `row ${row + 1}, column ${column + 1}: ${formatShort(value)} people is negative, and is not the grid’s value for no data.`,
        );
      people[Math.floor(row / merged) * width + Math.floor(column / merged)] +=
        (value || 0) * (options.gridValues === 'density' ? cellKm2 : 1);
    }
  }
  const total = people.reduce((all, own) => all + own);
  if (!(total > 0 && total < MOST_PEOPLE))
    throw question(
      'gridValues',
      `its values add up to ${formatNumber(total)}, which is not a plausible population.`,
    );
  ledger.assume(
    `The values are ${GRID_VALUES[options.gridValues ?? 'people'].toLowerCase()}, ${formatNumber(total)} people in all. A cell with no data counts as empty.`,
  );
  if (merged > 1)
    ledger.assume(
      `Cells are merged ${merged} by ${merged}, to ${formatShort(merged * cellDeg)}°, as a scenario keeps ${formatNumber(LIMITS.keptGridCells)}.`,
    );
  return {
    name,
    northDeg,
    westDeg,
    cellDeg: merged * cellDeg,
    rows: range(people.length / width).map((row) =>
      toRowText(people.subarray(row * width, (row + 1) * width)),
    ),
  };
}
