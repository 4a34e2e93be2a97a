import { stringify } from 'csv-stringify/sync';
import { columnLongitudeDeg, rowLatitudeDeg } from '../../app/coverage/grid';
import type { CoverageResult, Metric } from '../../app/results';
import type { Cell } from '../../app/tables/table';

const BATCH_LINES = 1024;

/** Ten significant digits: more than the model knows, and free of binary noise. */
function csvNumber(value: number): string {
  if (Number.isInteger(value)) return String(value);
  const text = value.toPrecision(10);
  // Most have neither trailing zeros nor an exponent, and are spared a second conversion.
  return text.endsWith('0') || text.includes('e') ? String(Number(text)) : text;
}

/** A leading apostrophe stops a spreadsheet from running a user's text as a formula. */
function csvText(text: string): string {
  return /^(\s*[=+\-@＝＋－＠]|[\t\r])/.test(text) ? `'${text}` : text;
}

export function toCsv(records: Iterable<Cell[]>): string {
  // A long table repeats a few names, and quoting is most of the work.
  const known = new Map<string, string>([['', '']]);
  const cellOf = (cell: Cell = ''): string => {
    if (typeof cell === 'number') return csvNumber(cell);
    if (!known.has(cell))
      known.set(cell, stringify([[csvText(cell)]], { quoted_match: /[;\t\r]/ }).slice(0, -1));
    return known.get(cell)!;
  };
  // Joined in batches: a string for each of a million lines would take ten times the text's memory.
  const batches: string[] = [];
  let lines: string[] = [];
  for (const cells of records) {
    if (lines.push(`${cells.map(cellOf).join(',')}\n`) < BATCH_LINES) continue;
    batches.push(lines.join(''));
    lines = [];
  }
  return [...batches, ...lines].join('');
}

/** A row for each cell, produced a grid row at a time because there may be millions. */
export function* cellCsv(
  { grid, cells, weights }: CoverageResult,
  metrics: readonly Metric[],
): Generator<string> {
  yield `latDeg,lonDeg,${metrics.join(',')}${weights ? ',inServiceArea' : ''}\n`;
  const degrees = (value: number): string => csvNumber(Number(value.toFixed(10)));
  const longitudes = Array.from({ length: grid.columns }, (_, at) =>
    degrees(columnLongitudeDeg(grid, at)),
  );
  const layers = metrics.map((metric) => cells[metric]);
  for (let row = 0; row < grid.rows; row++) {
    const latitude = degrees(rowLatitudeDeg(grid, row));
    let text = '';
    for (let column = 0, cell = row * grid.columns; column < grid.columns; column++, cell++) {
      text += `${latitude},${longitudes[column]}`;
      for (const layer of layers) text += layer ? `,${csvNumber(layer[cell])}` : ',';
      text += weights ? `,${Math.sign(weights[cell])}\n` : '\n';
    }
    yield text;
  }
}
