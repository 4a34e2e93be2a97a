import {
  formatAvailability,
  formatDop,
  formatDuration,
  formatGbps,
  formatMbps,
  formatMoney,
  formatNumber,
  formatPercent,
  formatShort,
  formatSpan,
  formatTimeOfDay,
  NO_VALUE,
  type NumberFormat,
} from '../basics/format';
import { formatMargin, formatMarginSize } from '../coverage/margin';

export type Cell = number | string | undefined;

export interface Column {
  /** The column's name in a CSV file. */
  key: string;
  label: string;
  unit?: string;
  /** What the label means, in a line. */
  help?: string;
  /** A column with none holds text. */
  format?: NumberFormat;
}

export interface Mark {
  /** A second line under the value, such as its difference from a baseline. */
  note?: string;
  tone?: 'best' | 'changed' | 'warning';
}

export interface Row {
  cells: Record<string, Cell>;
  marks?: Record<string, Mark | undefined>;
  /** Place in the palette of the shell or scenario that the row is about. */
  colourIndex?: number;
}

/** One description serves the screen, the PDF and the CSV file. */
export interface Table {
  title: string;
  /** How it was made, and its limits: behind an ⓘ in the window, and in a report's section on method. */
  caption?: string;
  /** A line without which it cannot be read. It always stands under the table. */
  legend?: string;
  columns: Column[];
  rows: Row[];
}

export function formatCell(value: Cell, { format }: Pick<Column, 'format'>): string {
  if (value === undefined) return NO_VALUE;
  if (typeof value === 'string') return value;
  if (format === 'margin') return formatMargin(value);
  if (format === 'allowance') return value ? formatMarginSize(value) : '0';
  if (format === 'percent') return formatPercent(value);
  if (format === 'fine-percent') return formatAvailability(value);
  if (format === 'minutes') return value > 0 && value < 3 ? '<0.1' : formatNumber(value / 60, 1);
  if (format === 'clearance') return value < 0 ? 'underground' : formatNumber(value, 1);
  if (format === 'significant') return formatShort(Number(value.toPrecision(2)), 10);
  if (format === 'rate') return formatGbps(value);
  if (format === 'money') return formatMoney(value);
  if (format === 'mbps') return formatMbps(value);
  if (format === 'span') return formatSpan(value);
  if (format === 'time-of-day') return formatTimeOfDay(value);
  if (format === 'duration') return formatDuration(value);
  if (format === 'latency') return value < Infinity ? formatNumber(value, 1) : 'no path';
  if (format === 'dop') return formatDop(value);
  if (format === 'scientific') return value.toExponential(2).replace('-', '−');
  return typeof format === 'number' ? formatNumber(value, format) : formatShort(value);
}

export function headingOf({ label, unit }: Pick<Column, 'label' | 'unit'>): string {
  return unit ? `${label} (${unit})` : label;
}

/** A table of the records' own keys. Columns that no row fills are left out. */
export function tableOf<Item extends object>(
  title: string,
  columns: readonly Column[],
  items: Item[],
  extras: (item: Item, index: number) => Omit<Row, 'cells'> = () => ({}),
): Table {
  const rows = items.map((item, index) => ({
    cells: item as Row['cells'],
    ...extras(item, index),
  }));
  const isFilled = ({ key }: Column): boolean => rows.some(({ cells }) => cells[key] !== undefined);
  return { title, columns: rows.length ? columns.filter(isFilled) : [...columns], rows };
}

/** Gives a row the colour of the shell that it is about. */
export function inShellColour({ index }: { index: number }): Pick<Row, 'colourIndex'> {
  return { colourIndex: index };
}

/** Cells or marks for a row that has a column for each compared scenario. */
export function byScenario<Item, Value>(
  items: Item[],
  valueOf: (item: Item, at: number) => Value,
): Record<string, Value> {
  return Object.fromEntries(items.map((item, at) => [`scenario${at + 1}`, valueOf(item, at)]));
}

export function scenarioColumns(
  scenarios: { name: string }[],
  style?: Pick<Column, 'unit' | 'format'>,
): Column[] {
  return scenarios.map(({ name }, at) => ({ key: `scenario${at + 1}`, label: name, ...style }));
}

/** The header of keys and then each row's unrounded values. */
export function recordsOf({
  columns,
  rows,
}: Pick<Table, 'columns' | 'rows'>): (string | number)[][] {
  return [
    columns.map(({ key }) => key),
    ...rows.map(({ cells }) => columns.map(({ key }) => cells[key] ?? '')),
  ];
}

/** The same for a table that is saved from a page, with a last column for what it says under its values. */
export function shownRecordsOf(table: Table): Cell[][] {
  const notes = table.rows.map(({ marks = {} }) =>
    table.columns
      .flatMap(({ key }) => (marks[key]?.note ? `${key}: ${marks[key].note}` : []))
      .join('; '),
  );
  const records = recordsOf(table);
  return notes.some(Boolean)
    ? records.map((cells, at) => [...cells, at ? notes[at - 1] : 'notes'])
    : records;
}

/** Joins those of the sentences that apply. */
export function prose(...sentences: (string | undefined | false | 0)[]): string {
  return sentences.filter(Boolean).join(' ');
}
