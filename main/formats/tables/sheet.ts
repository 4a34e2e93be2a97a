import { range } from '../../../app/basics/maths';
import type { Skipped } from '../../../app/files/importing';
import { Ledger } from '../ledger';
import { keyOf, readHeading } from './headings';
import { isBlank } from './numbers';
import { refuseIfTooLong, refuseIfTooWide } from './tableLimits';
import { unitOf } from './units';

export interface SheetRow {
  line: number;
  /** Where a transposed table has the record, counted from 1. */
  column?: number;
  cells: string[];
}

/** A table with a record in each row, and with its titles and blank rows taken off. */
export interface Sheet {
  /** The line of the headings, or of the first row where there are none. */
  line: number;
  hasHeadings: boolean;
  headings: string[];
  rows: SheetRow[];
  /** What stands above it, which may name a unit. */
  title?: string;
  /** Absent for a workbook. */
  delimiter?: string;
}

export const HEADER_WITHIN_ROWS = 40;
export const ELEMENT_HEADER_SCORE = 1000;
const HEADERLESS_SCORE = 0.5;

export function isOmmHeader(headings: string[]): boolean {
  const keys = headings.map(keyOf);
  return (
    keys.includes('raofascnode') ||
    (keys.includes('meanmotion') && keys.includes('epoch')) ||
    keys.some((key) => /^(tle|(tle)?line)2$/.test(key))
  );
}

export function isValue(cell: string): boolean {
  return /^([NSEW]|[南北][纬緯]|[东東西][经経]|[북남]위|[동서]경)?\s?[~≈<>+−–-]?[.,]?\d/.test(cell);
}

const knownAmong = (cells: string[]): number =>
  cells.filter((cell) => cell && !isValue(cell) && readHeading(cell).meanings.length).length;

/** How much a row looks like a header. Words that we do not know may still head a table of numbers. */
function headerScore({ cells }: SheetRow, next?: SheetRow): number {
  if (isOmmHeader(cells)) return ELEMENT_HEADER_SCORE;
  const known = knownAmong(cells);
  if (known >= 2 && known > cells.filter(isValue).length) return known;
  const headsNumbers =
    cells.filter(Boolean).length >= Math.max(2, (next?.cells.length ?? 0) - 1) &&
    !cells.some(isValue) &&
    (next?.cells.filter(isValue).length ?? 0) >= 2;
  return headsNumbers ? 1 : 0;
}

interface Layout {
  kind: 'rows' | 'columns' | 'bare';
  /** The first row that belongs to the table. */
  at: number;
  score: number;
}

/** Whether headings run along a row or down the first column, or are missing. A score of 0 is no table. */
export function layoutOf(all: SheetRow[]): Layout {
  const rows = all.slice(0, HEADER_WITHIN_ROWS);
  const scores = rows.map((row, at) => headerScore(row, rows[at + 1]));
  const score = Math.max(0, ...scores);
  const labels = rows
    .filter(({ cells }) => cells.slice(1).some(isValue))
    .map(({ cells }) => cells[0]);
  const down = new Set(
    labels.flatMap((label) => (isValue(label) ? [] : (readHeading(label).meanings[0] ?? []))),
  );
  down.delete('name');
  if (down.size >= 2 && down.size > score && down.size >= labels.length / 4)
    return {
      kind: 'columns',
      at: rows.findIndex(({ cells }) => cells.slice(1).some(Boolean)),
      score: down.size,
    };
  if (score) return { kind: 'rows', at: scores.indexOf(score), score };
  const at = rows.findIndex(({ cells }) => cells.filter(isValue).length >= 2);
  const alike = rows.slice(at).filter(({ cells }) => cells.length === rows[at]?.cells.length);
  const isTable = at >= 0 && alike.length > (rows.length - at) / 2;
  return { kind: 'bare', at, score: isTable ? HEADERLESS_SCORE : 0 };
}

/** Columns beside the values of a list of parameters. */
const UNITS = /^(units?|单位)$/i;
const REMARKS = /^(notes?|remarks?|comments?|description|source|symbol|备注|说明)$/i;

function transposed(rows: SheetRow[], ledger: Ledger): SheetRow[] {
  const [first] = rows;
  const [corner, ...names] = first.cells;
  // The corner of a row of names says “Parameter”, or nothing.
  const isNames = !readHeading(corner).meanings.length;
  const tops = isNames ? first.cells : [];
  const unitsAt = tops.findIndex((top) => UNITS.test(top));
  for (const top of tops.slice(1)) if (REMARKS.test(top)) ledger.leaveNamed('Columns', top);
  const hasNames = rows.slice(1).some(({ cells }) => /^(name|名称)$/i.test(cells[0]));
  const all = [
    ...(isNames ? [] : [first.cells]),
    ...(isNames && !hasNames
      ? [['Name', ...names.map((name) => name.replace(/^(values?|数?值)$/i, ''))]]
      : []),
    ...rows
      .slice(1)
      .map(({ cells }) =>
        isBlank(cells[unitsAt] ?? '') ? cells : cells.with(0, `${cells[0]} (${cells[unitsAt]})`),
      ),
  ].map((cells) =>
    cells.map((cell, at) => (at && (at === unitsAt || REMARKS.test(tops[at] ?? '')) ? '' : cell)),
  );
  return range(Math.max(...all.map((cells) => cells.length)))
    .map((at) => ({ line: first.line, column: at + 1, cells: all.map((cells) => cells[at] ?? '') }))
    .filter(({ cells }) => cells.some(Boolean));
}

/** A row of units, hemispheres or the rest of the words is folded into the headings above it. */
function foldedInto(headings: string[], { cells }: SheetRow): string[] | undefined {
  if (cells.some(isValue)) return undefined;
  const bare = cells.map((cell) => cell.replace(/^[([]|[)\]]$|^(units?|单位|[-–—])$/gi, ''));
  const folded = range(Math.max(headings.length, bare.length)).map((at) =>
    headings[at] && bare[at] ? `${headings[at]} (${bare[at]})` : headings[at] || bare[at] || '',
  );
  const isNameless = headings.every(
    (heading, at) => !bare[at] || !readHeading(heading).meanings.includes('name'),
  );
  const tells = (at: number): boolean => {
    const [before, after] = [headings[at] ?? '', folded[at]].map(readHeading);
    return (
      after.unit !== before.unit ||
      after.side !== before.side ||
      // A unit that we do not know must be asked about, not passed over as a bad row.
      (isNameless && before.meanings.some(unitOf) && after.unread.length > before.unread.length) ||
      (after.isSure && after.meanings[0] !== before.meanings[0])
    );
  };
  return bare.some((cell, at) => cell && tells(at)) ? folded : undefined;
}

function startsTable({ cells }: SheetRow): boolean {
  return !cells.some(isValue) && (isOmmHeader(cells) || knownAmong(cells) >= 2);
}

/** The tables among these rows. A row of other headings starts a new one. */
export function sheetsOf(all: SheetRow[], ledger: Ledger, delimiter?: string): Sheet[] {
  const { kind, at, score } = layoutOf(all);
  if (!score) return [];
  const leave = ({ line, cells }: SheetRow): void =>
    ledger.leaveLine(line, cells.filter(Boolean).join(' '));
  all.slice(0, at).forEach(leave);
  const own = all.slice(at);
  refuseIfTooLong(own.length - 1, score === ELEMENT_HEADER_SCORE);
  if (kind === 'columns') {
    refuseIfTooWide(own.length, own[0].line);
    ledger.assume('The table is transposed: each column is one record.');
  }
  const rows = kind === 'columns' ? transposed(own, ledger) : own;
  const headings = rows[0].cells.map((_, column) => `Column ${column + 1}`);
  const sheets: Sheet[] =
    kind === 'bare'
      ? [{ line: rows[0].line, hasHeadings: false, headings, rows: [], delimiter }]
      : [];
  for (const row of rows) {
    const { line, cells } = row;
    const sheet = sheets.at(-1) as Sheet | undefined;
    const folded = sheet?.hasHeadings && !sheet.rows.length && foldedInto(sheet.headings, row);
    if (folded) sheet.headings = folded;
    else if (sheet?.headings.every((heading, column) => cells[column] === heading)) leave(row);
    else if (sheet && cells[0].startsWith('#') && !cells.slice(1).some(isValue)) leave(row);
    else if (sheet && !startsTable(row)) sheet.rows.push(row);
    else {
      const named = cells.slice(0, cells.findLastIndex(Boolean) + 1);
      sheets.push({ line, hasHeadings: true, headings: named, rows: [], delimiter });
    }
  }
  const title = all
    .slice(0, at)
    .flatMap(({ cells }) => cells)
    .join(' ');
  return sheets.map((sheet) => ({ ...sheet, title }));
}

/** Web pages paste no-break spaces, and Chinese keyboards type full-width numbers. */
function plainCell(cell: string): string {
  const text = cell
    .replace(/[\u00a0\u2009\u202f]/g, ' ')
    .replace(/[\u200b\u200e\u200f]/g, '')
    .trim();
  return /^[\uff0b-\uff19\d.,+-]+$/.test(text) ? text.normalize('NFKC') : text;
}

export function withoutBlanks(rows: SheetRow[]): SheetRow[] {
  return rows
    .map(({ line, cells }) => ({ line, cells: cells.map(plainCell) }))
    .filter(({ cells }) => cells.some(Boolean));
}

export function skippedRow({ line, column }: SheetRow, reason: string): Skipped {
  return { line, reason: column ? `column ${column}: ${reason}` : reason };
}
