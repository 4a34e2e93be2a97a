import readWorkbook from 'read-excel-file/universal';
import { badInput } from '../../../app/basics/errors';
import { cellOf } from '../json';
import { Ledger } from '../ledger';
import type { Archive } from '../zip';
import { layoutOf, sheetsOf, withoutBlanks, type Sheet } from './sheet';
import { refuseIfTooLong, refuseIfTooWide } from './tableLimits';

/** The library lays out every cell up to the last, so the extent is checked in the XML first. */
function refuseIfTooBig(archive: Archive): void {
  const textOf = (name: string): string => Buffer.from(archive[name]).toString('latin1');
  const names = Object.keys(archive).filter((name) =>
    /^xl\/(worksheets\/[^/]*|sharedStrings)\.xml$/.test(name),
  );
  const holdsElements = names.some((name) => /mean.?motion/i.test(textOf(name)));
  for (const xml of names.map(textOf)) {
    let rows = 0;
    for (const [, number] of xml.matchAll(/<(?:\w+:)?row\b(?: r="(\d+)")?[^>/]*>/g))
      rows = Math.max(rows + 1, Number(number ?? 0));
    refuseIfTooLong(rows - 1, holdsElements);
    for (const [, letters, line] of xml.matchAll(/ r="([A-Z]{3,})(\d+)"[^>/]*>/g))
      refuseIfTooWide(
        [...letters].reduce((total, letter) => 26 * total + letter.charCodeAt(0) - 64, 0),
        Number(line),
      );
  }
}

/** The tables of the worksheet that has the best headings. */
export async function readXlsx(
  bytes: Uint8Array,
  archive: Archive,
  ledger: Ledger,
): Promise<Sheet[]> {
  refuseIfTooBig(archive);
  const worksheets = await readWorkbook(new Uint8Array(bytes).buffer).catch(() => {
    throw badInput('is not an xlsx workbook that can be read. Save the table as CSV.');
  });
  const [best, ...others] = worksheets
    .map(({ sheet, data }) => {
      const rows = withoutBlanks(
        data.map((row, at) => ({
          line: at + 1,
          cells: row.map((cell) => (cell instanceof Date ? cell.toISOString() : cellOf(cell))),
        })),
      );
      return { sheet, rows, score: layoutOf(rows).score };
    })
    .filter(({ rows }) => rows.length)
    .sort((a, b) => b.score - a.score);
  for (const { sheet } of others) ledger.leaveNamed('Worksheets', sheet);
  return best ? sheetsOf(best.rows, ledger) : [];
}
