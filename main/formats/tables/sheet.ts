import { parse } from 'csv-parse/sync';
import { unzipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { badInput, TrackweaveError } from '../../../app/basics/errors';
import { refuseIfTooLarge } from '../../../app/files/fileSize';
import { meaningsOf } from './headings';

export interface SheetRow {
  line: number;
  cells: string[];
}

/** A table with its title and blank rows taken off. */
export interface Sheet {
  headings: string[];
  rows: SheetRow[];
  /** Absent for a workbook. */
  delimiter?: string;
}

const DELIMITERS = [',', ';', '\t', '|'];
const HEADER_WITHIN_ROWS = 40;

export function isOmmHeader(headings: string[]): boolean {
  return headings.some((heading) =>
    /^(mean[_ -]motion|ra[_ -]of[_ -]asc[_ -]node)$/i.test(heading),
  );
}

/** How much a row looks like a header. Words that we do not know may still head a table of numbers. */
function headerScore({ cells }: SheetRow, next?: SheetRow): number {
  if (isOmmHeader(cells) || cells.includes('semiMajorAxisKm')) return 1000;
  const isNumber = (cell: string): boolean => /^[+−-]?[\d.,]+°?$/.test(cell);
  const words = cells.filter((cell) => cell && !isNumber(cell));
  const known = words.filter((cell) => meaningsOf(cell).length).length;
  const headsNumbers =
    words.length >= 3 && !cells.some(isNumber) && (next?.cells.filter(isNumber).length ?? 0) >= 2;
  return known >= 2 ? known : headsNumbers ? 1 : 0;
}

function bestHeader(rows: SheetRow[]): { at: number; score: number } {
  const scores = rows.slice(0, HEADER_WITHIN_ROWS).map((row, at) => headerScore(row, rows[at + 1]));
  const score = Math.max(0, ...scores);
  return { at: scores.indexOf(score), score };
}

function sheetOf(rows: SheetRow[], delimiter?: string): Sheet {
  const { at } = bestHeader(rows);
  const headings = rows[at].cells.slice(0, rows[at].cells.findLastIndex(Boolean) + 1);
  const isComment = ({ cells: [first, ...rest] }: SheetRow): boolean =>
    first.startsWith('#') && !rest.some(Boolean);
  const isRepeatedHeader = ({ cells }: SheetRow): boolean =>
    headings.every((heading, column) => cells[column] === heading);
  return {
    headings,
    delimiter,
    rows: rows.slice(at + 1).filter((row) => !isRepeatedHeader(row) && !isComment(row)),
  };
}

/** Web pages paste no-break spaces, and Chinese keyboards type full-width numbers. */
function plainCell(cell: string): string {
  const text = cell.replace(/[\u00a0\u202f]/g, ' ').trim();
  return /^[\uff0b-\uff19\d.,+-]+$/.test(text) ? text.normalize('NFKC') : text;
}

function withoutBlanks(rows: SheetRow[]): SheetRow[] {
  return rows
    .map(({ line, cells }) => ({ line, cells: cells.map(plainCell) }))
    .filter(({ cells }) => cells.some(Boolean));
}

function rowsOf(text: string, delimiter: string): SheetRow[] {
  const records = parse(text, {
    delimiter,
    info: true,
    relax_column_count: true,
    relax_quotes: true,
    ltrim: delimiter !== '\t',
    skip_empty_lines: true,
  }) as unknown as { record: string[]; info: { lines: number } }[];
  return withoutBlanks(records.map(({ record, info }) => ({ line: info.lines, cells: record })));
}

/** The table in delimited text, with the delimiter that gives the best header; undefined if there is none. */
export function readDelimited(text: string): Sheet | undefined {
  const head = text
    .slice(0, 200_000)
    .split('\n')
    .map((line, at) => ({ line: at + 1, text: line }))
    .filter((line) => /[^\s,;|]/.test(line.text))
    .slice(0, HEADER_WITHIN_ROWS + 1);
  const scores = DELIMITERS.map(
    (delimiter) =>
      bestHeader(
        withoutBlanks(
          head.map(({ line, text: row }) => ({
            line,
            cells: row.replaceAll('"', '').split(delimiter),
          })),
        ),
      ).score,
  );
  if (Math.max(...scores) === 0) return undefined;
  const delimiter = DELIMITERS[scores.indexOf(Math.max(...scores))];
  try {
    const rows = rowsOf(text, delimiter);
    return bestHeader(rows).score ? sheetOf(rows, delimiter) : undefined;
  } catch (error) {
    throw badInput(`${(error as Error).message.slice(0, 200)}.`);
  }
}

export function isZip([first, second, third]: Uint8Array): boolean {
  return first === 0x50 && second === 0x4b && third === 3;
}

/** The worksheet of an xlsx file that has the best header. */
export async function readXlsx(bytes: Uint8Array): Promise<Sheet | undefined> {
  try {
    let unpackedBytes = 0;
    unzipSync(bytes, {
      filter: ({ originalSize }) => (refuseIfTooLarge((unpackedBytes += originalSize)), false),
    });
    const sheets = (await readWorkbook(new Uint8Array(bytes).buffer)).map(({ data }) =>
      withoutBlanks(
        data.map((row, at) => ({
          line: at + 1,
          cells: row.map((cell) =>
            cell instanceof Date
              ? cell.toISOString()
              : String((cell as string | number | null) ?? ''),
          ),
        })),
      ),
    );
    const [best] = sheets
      .filter((rows) => bestHeader(rows).score)
      .sort((a, b) => bestHeader(b).score - bestHeader(a).score);
    return best && sheetOf(best);
  } catch (error) {
    throw error instanceof TrackweaveError
      ? error
      : badInput(
          'is a zip archive, but not an xlsx workbook that can be read. Unpack it, or save the table as CSV.',
        );
  }
}
