import { formatNumber, timeUnitFor } from '../basics/format';
import { warning, type Block, type Picture, type Readout } from '../blocks';
import { mapFigure, type MapContent } from '../charts/map';
import type { PlotAxis } from '../charts/plot';
import { centreOfCell, type Grid } from '../coverage/grid';
import type { TimeSteps } from '../coverage/settings';
import { prose, tableOf, type Cell, type Column, type Row, type Table } from '../tables/table';

const MOST_WARNINGS = 4;

export function warningBlocks(texts: string[]): Block[] {
  const more = texts.length - MOST_WARNINGS;
  const shown = prose(
    ...texts.slice(0, MOST_WARNINGS),
    more > 0 && `And ${formatNumber(more)} more.`,
  );
  return texts.length ? [warning(shown)] : [];
}

export function sentences(...texts: (string | undefined | false)[]): Block {
  return { text: prose(...texts) };
}

export function method(...texts: (string | undefined | false)[]): Block {
  return { text: prose(...texts), isMethod: true };
}

/** The answer: one sentence, and the first of the remarks that apply. The others go with the method. */
export function answerBlocks(main: string, ...remarks: (string | undefined | false)[]): Block[] {
  const [first, ...rest] = remarks.filter(Boolean);
  return applying(sentences(main, first), rest.length > 0 && method(...rest));
}

export type Tile = Column & { value: Cell };

/** The figures with which a view opens. One that has no value is left out. */
export function keyFigures(...all: (Tile | undefined | false)[]): Block {
  const known = all
    .filter((tile) => typeof tile === 'object')
    .filter(({ value }) => value !== undefined && !Number.isNaN(value));
  return { tiles: known, values: Object.fromEntries(known.map(({ key, value }) => [key, value])) };
}

/** The least or the greatest of the values that are known. */
export function extremeOf<Key extends string>(
  pick: (a: number, b: number) => number,
  items: Partial<Record<Key, number>>[],
  key: Key,
): number | undefined {
  const known = items.flatMap((item): number | never[] => item[key] ?? []);
  return known.length ? known.reduce((a, b) => pick(a, b)) : undefined;
}

/** Those of the blocks that apply. */
export function applying(...blocks: (Block | undefined | false)[]): Block[] {
  return blocks.filter((block) => typeof block === 'object');
}

export function captionedTable(file: string, table: Table, caption: string): Block {
  return { file, table: { ...table, caption } };
}

/** A series for a CSV file alone. Unlike `dataFile`, it leaves out a column that no row fills. */
export function seriesTable(file: string, keys: string[], items: object[]): Block {
  const columns = keys.map((key) => ({ key, label: key }));
  return { file, table: tableOf(file, columns, items), isDataOnly: true, isSeries: true };
}

export function dataFile(file: string, keys: string[], items: () => object[]): Block {
  const cellsOf = (item: object): Cell[] => keys.map((key) => (item as Row['cells'])[key]);
  return { file, records: () => [keys, ...items().map(cellsOf)] };
}

/** The figures that an analysis states in words, as a CSV file of one row. */
export function figuresFile(file: string, figures: Row['cells']): Block {
  const cells = Object.values(figures).map((cell) => (Number.isNaN(cell) ? undefined : cell));
  return { file, records: () => [Object.keys(figures), cells] };
}

/** A map of cells, whose values hovering reads out. */
export function cellMap(content: MapContent, column: Readout['column'], blank?: string): Picture {
  const readout = content.cells && { layer: content.cells.layer, column, blank };
  return { figure: mapFigure(content), map: { readout } };
}

/** The axis of a plot over time steps, and the seconds in its unit. */
export function timeAxis(
  { stepS, steps }: TimeSteps,
  shownSteps = steps,
): [axis: PlotAxis & { max: number }, unitS: number] {
  const [unit, unitS] = timeUnitFor(stepS * steps);
  return [
    { name: `Time after the epoch (${unit})`, min: 0, max: (shownSteps * stepS) / unitS },
    unitS,
  ];
}

/** Single precision is rounded to the digits that it has. */
function cellOf(values: Float32Array | Float64Array, cell: number): Cell {
  if (Number.isNaN(values[cell])) return undefined;
  return values instanceof Float32Array ? Math.round(1e5 * values[cell]) / 1e5 : values[cell];
}

/** The cells of a map that have a value in its first layer, as a CSV file. */
export function cellFile(
  file: string,
  grid: Grid,
  layers: Record<string, Float32Array | Float64Array>,
): Block {
  const columns = Object.values(layers);
  function* records(): Generator<Cell[]> {
    yield ['latDeg', 'lonDeg', ...Object.keys(layers)];
    for (let cell = 0; cell < grid.rows * grid.columns; cell++) {
      if (Number.isNaN(columns[0][cell])) continue;
      const { latDeg, lonDeg } = centreOfCell(grid, cell);
      yield [latDeg, lonDeg, ...columns.map((own) => cellOf(own, cell))];
    }
  }
  return { file, records, isSeries: true };
}
