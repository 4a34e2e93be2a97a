// What must be known of a workbook's XML before the library reads it.
import { XMLParser } from 'fast-xml-parser';
import { strToU8, zipSync } from 'fflate';
import { badInput } from '../../../app/basics/errors';
import { formatNumber } from '../../../app/basics/format';
import { LIMITS } from '../../../app/basics/limits';
import { placesWhere } from '../../../app/basics/maths';
import type { Archive } from '../zip';
import { refuseIfTooLong, refuseIfTooWide } from './tableLimits';

/** A cell with a value or a formula, and its place if it gives one. Others only carry a format. */
const FILLED_CELL = /<(?:\w+:)?c\b(?:[^>]*?\sr=["']([A-Z]+)(\d+)["'])?[^>/]*>\s*<(?!\/)/g;

/** The range that holds every filled cell, where they all give their places. The library lays it all out, so its size is checked. */
export function filledRangeOf(archive: Archive): string | undefined {
  const textOf = (name: string): string => Buffer.from(archive[name]).toString('latin1');
  const names = Object.keys(archive).filter((name) =>
    /^xl\/(worksheets\/[^/]*|sharedStrings)\.xml$/.test(name),
  );
  const holdsElements = names.some((name) => /mean.?motion/i.test(textOf(name)));
  let [cells, lastRow, widest, lastLetters, isPlaced] = [0, 1, 1, 'A', true];
  for (const xml of names.map(textOf)) {
    let [rows, columns] = [0, 0];
    for (const [, letters, line] of xml.matchAll(FILLED_CELL)) {
      if (!letters) {
        isPlaced = false;
        rows = Math.max(rows, xml.split(/<(?:\w+:)?row\b/).length - 1);
        break;
      }
      let column = 0;
      for (const letter of letters) column = 26 * column + letter.charCodeAt(0) - 64;
      refuseIfTooWide(column, Number(line));
      [rows, columns] = [Math.max(rows, Number(line)), Math.max(columns, column)];
      if (column > widest) [widest, lastLetters] = [column, letters];
    }
    refuseIfTooLong(rows - 1, holdsElements);
    lastRow = Math.max(lastRow, rows);
    cells += rows * columns;
  }
  if (cells > LIMITS.workbookCells)
    throw badInput(
      `spans ${formatNumber(cells)} cells and the limit is ${formatNumber(LIMITS.workbookCells)}; save the table alone.`,
    );
  return isPlaced ? `A1:${lastLetters}${lastRow}` : undefined;
}

/** The places of the tabs that hold a chart or a macro, and no cells. The library stops at those. */
export function cellLessTabs(archive: Archive): number[] {
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '',
    removeNSPrefix: true,
    processEntities: false,
    isArray: (name) => name === 'sheet' || name === 'Relationship',
  });
  const parsed = (name: string): unknown => parser.parse(Buffer.from(archive[name]).toString());
  const { workbook } = parsed('xl/workbook.xml') as {
    workbook: { sheets: { sheet: { id: string }[] } };
  };
  const { Relationships } = parsed('xl/_rels/workbook.xml.rels') as {
    Relationships: { Relationship: Record<'Id' | 'Type', string>[] };
  };
  return placesWhere(workbook.sheets.sheet, ({ id }) =>
    Relationships.Relationship.some(({ Id, Type }) => Id === id && !Type.endsWith('/worksheet')),
  );
}

const OUTER_PARTS = {
  '[Content_Types].xml': '<Types/>',
  '_rels/.rels':
    '<Relationships><Relationship Id="a" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument" Target="xl/workbook.xml"/></Relationships>',
};

/** Small scripts write a workbook without the parts that wrap it, which the library insists on. */
export function asWholePackage(bytes: Uint8Array, archive: Archive): Uint8Array {
  const missing = Object.entries(OUTER_PARTS).filter(([name]) => !(name in archive));
  const added = Object.fromEntries(missing.map(([name, xml]) => [name, strToU8(xml)]));
  return missing.length ? zipSync({ ...archive, ...added }, { level: 0 }) : bytes;
}
