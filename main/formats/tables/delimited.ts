import { parse } from 'csv-parse/sync';
import { asInputError, badInput } from '../../../app/basics/errors';
import { formatNumber } from '../../../app/basics/format';
import { LIMITS } from '../../../app/basics/limits';
import { Ledger } from '../ledger';
import {
  ELEMENT_HEADER_SCORE,
  HEADER_WITHIN_ROWS,
  isOmmHeader,
  isValue,
  layoutOf,
  sheetsOf,
  withoutBlanks,
  type Sheet,
  type SheetRow,
} from './sheet';
import { refuseIfRowTooLong, refuseIfTooLong, refuseIfTooWide } from './tableLimits';

/** In the order of preference: a comma is as likely to be a decimal mark. */
const DELIMITERS = ['\t', ';', '|', ',', '，'];
/** Tried only where no mark parts the cells. */
const SPACINGS = ['  ', ' '];
const MARKDOWN_RULE = /^[ \t]*\|?[ :]*-+[ :]*\|[-|: ]*$/;

interface Line {
  line: number;
  text: string;
}

function filledLines(text: string, linesBefore: number): Line[] {
  const lines: Line[] = [];
  for (let start = 0, line = linesBefore + 1; start < text.length; line++) {
    const end = (text.indexOf('\n', start) + 1 || text.length + 1) - 1;
    refuseIfRowTooLong(end - start, line);
    const own = text.slice(start, end);
    if (
      /[^\s,;|]/.test(own) &&
      lines.push({ line, text: own }) > LIMITS.elementRows + HEADER_WITHIN_ROWS
    )
      throw badInput(
        `has over ${formatNumber(LIMITS.elementRows)} rows. That is the limit for element sets, and ${formatNumber(LIMITS.tableRows)} for shells or sites; split it.`,
      );
    start = end + 1;
  }
  return lines;
}

function markdownCells(text: string): string[] {
  return text
    .replace(/^\s*\||(?<!\\)\|\s*$/g, '')
    .split(/(?<!\\)\|/)
    .map((cell) =>
      cell
        .replaceAll('\\|', '|')
        .trim()
        .replace(/^(\*{1,2}|__|`)(.*)\1$/, '$2'),
    );
}

function spacedCells(text: string, spacing: string): string[] {
  const bare = text.trim().replace(/^#\s+(?=\S+\s)/, '');
  return bare.split(spacing === ' ' ? /\s+(?![([\s])/ : /\s{2,}/);
}

/** Between spaces, only the last column can hold several words without moving the others. */
function withLastWordsJoined(sheet: Sheet): Sheet {
  const last = sheet.headings.length - 1;
  const rows = sheet.rows.map((row) => {
    const words = row.cells.slice(last);
    return words.length < 2 || isValue(words[0]) || !row.cells.slice(last - 1, last).every(isValue)
      ? row
      : { ...row, cells: [...row.cells.slice(0, last), words.join(' ')] };
  });
  return { ...sheet, rows };
}

function rowsOf(text: string, delimiter: string, linesBefore: number): SheetRow[] {
  try {
    const records = parse(text, {
      delimiter,
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== '\t',
      skip_empty_lines: true,
      max_record_size: 4 * LIMITS.rowLength,
      on_record: (cells: string[], { lines }) => {
        refuseIfTooWide(cells.findLastIndex(Boolean) + 1, linesBefore + lines);
        return cells.some(Boolean) ? ({ line: linesBefore + lines, cells } as never) : null;
      },
    });
    return records as unknown as SheetRow[];
  } catch (error) {
    throw asInputError(error, `${(error as Error).message.slice(0, 200)}.`);
  }
}

/** The tables in text, parted by whatever gives the best headings: a mark, Markdown's bars, or spaces. */
export function readDelimited(text: string, ledger: Ledger, linesBefore = 0): Sheet[] {
  const lines = filledLines(text, linesBefore);
  const split = (some: Line[], cellsOf: (text: string) => string[]): SheetRow[] =>
    withoutBlanks(some.map(({ line, text: own }) => ({ line, cells: cellsOf(own) })));
  const head = lines.slice(0, HEADER_WITHIN_ROWS);
  const best = (
    marks: string[],
    cellsOf: (text: string, mark: string) => string[],
  ): [string, number] => {
    const scores = marks.map(
      (mark) =>
        layoutOf(split(head, (own) => cellsOf(own, mark).slice(0, LIMITS.tableColumns))).score,
    );
    return [marks[scores.indexOf(Math.max(...scores))], Math.max(...scores)];
  };
  const hasBars = head.filter((line) => /^\s*\|.*\|\s*$/.test(line.text)).length >= 2;
  if (hasBars || head.some((line) => MARKDOWN_RULE.test(line.text))) {
    refuseIfTooLong(lines.length - 2, isOmmHeader(head.flatMap((line) => line.text.split('|'))));
    for (const prose of lines)
      if (!prose.text.includes('|')) ledger.leaveLine(prose.line, prose.text);
    const rows = lines.filter((line) => line.text.includes('|') && !MARKDOWN_RULE.test(line.text));
    return sheetsOf(split(rows, markdownCells), ledger, '|');
  }
  const [delimiter, score] = best(DELIMITERS, (own, mark) =>
    own.replace(/"[^"]*"/g, (quoted) => quoted.slice(1, -1).replaceAll(mark, ' ')).split(mark),
  );
  const [spacing, spacedScore] = best(SPACINGS, spacedCells);
  if (!score && !spacedScore) return [];
  refuseIfTooLong(
    lines.length - HEADER_WITHIN_ROWS > LIMITS.tableRows ? lines.length - 1 : 0,
    score === ELEMENT_HEADER_SCORE,
  );
  if (score)
    return sheetsOf(withoutBlanks(rowsOf(text, delimiter, linesBefore)), ledger, delimiter);
  const rows = split(
    lines.filter((line) => /[^-=\s]/.test(line.text)),
    (own) => spacedCells(own, spacing),
  );
  for (const { line, cells } of rows) refuseIfTooWide(cells.length, line);
  // Prose has spaces too, so these must part the headings and a row of numbers alike.
  return sheetsOf(rows, ledger, ' ')
    .map(withLastWordsJoined)
    .filter(({ headings, rows: own }) =>
      own.some(
        ({ cells }) =>
          cells.length === headings.length &&
          cells.filter(isValue).length >= Math.max(2, cells.length / 2),
      ),
    );
}
