import { badInput } from '../../../app/basics/errors';
import { quote } from '../../../app/basics/validation';
import type { Meaning } from '../../../app/files/importing';
import { numberOf } from '../values';
import { unitFactorOf, type Mapping } from './headings';
import type { Sheet, SheetRow } from './sheet';

const WHOLE: Meaning[] = ['planes', 'perPlane', 'satellites', 'phasing', 'revolutions', 'days'];
const TEXT: Meaning[] = ['name', 'system', 'pattern'];
/** One mark and then three digits: a thousand and more, or a decimal. */
const EITHER_WAY = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/;
const BLANK = /^(|-|–|—|\?|n\/?a|null|none|nan|unknown)$/i;

/** Reads a table's cells by meaning, with the decimal mark that the table itself shows. */
export class CellReader {
  private readonly decimal?: string;

  constructor(
    private readonly sheet: Sheet,
    private readonly mapping: Mapping['mapping'],
    named?: string,
  ) {
    const numeric = (Object.keys(mapping) as Meaning[]).filter(
      (meaning) => !TEXT.includes(meaning),
    );
    const telling = sheet.rows
      .flatMap((row) => numeric.map((meaning) => this.text(row, meaning)))
      .filter((cell) => !EITHER_WAY.test(cell));
    const marks = new Set(telling.flatMap((cell) => /([.,])\d+\D*$/.exec(cell)?.[1] ?? []));
    const usual = sheet.delimiter === ',' || sheet.delimiter === undefined ? '.' : undefined;
    this.decimal = named ?? (marks.size === 1 ? [...marks][0] : usual);
  }

  text({ cells }: SheetRow, meaning: Meaning): string {
    return cells[this.mapping[meaning] ?? -1] ?? '';
  }

  /** Undefined for a blank cell, and NaN for one that is no number. */
  number(row: SheetRow, meaning: Meaning): number | undefined {
    const cell = this.text(row, meaning);
    if (BLANK.test(cell)) return undefined;
    const compass =
      meaning === 'latDeg' || meaning === 'lonDeg'
        ? /^([NSEW])|([NSEW])$/i.exec(cell)?.[0].toUpperCase()
        : undefined;
    const bare = (compass ? cell.replace(/^[NSEW]|[NSEW]$/i, '') : cell)
      .replace(/(°|deg|km)\s*$/i, '')
      .replace(/[\s'’]/g, '');
    const factor =
      unitFactorOf(this.sheet.headings[this.mapping[meaning]!]) *
      (compass === 'S' || compass === 'W' ? -1 : 1);
    return factor * numberOf(this.withPoint(bare, meaning, row.line));
  }

  private withPoint(text: string, meaning: Meaning, line: number): string {
    const mark = EITHER_WAY.exec(text)?.[1];
    if (!mark) {
      // With both marks, the last is the decimal one; with one mark used twice, neither is.
      const decimal = /([.,])\d*$/.exec(text)?.[1];
      const isGrouping = decimal !== undefined && text.split(decimal).length > 2;
      return isGrouping
        ? text.replace(/[.,](?=\d{3})/g, '')
        : text.replace(decimal === ',' ? /\.(?=\d{3})/g : /,(?=\d{3})/g, '').replace(',', '.');
    }
    // A count has no decimals, and an angle no thousands.
    const isDecimal =
      !WHOLE.includes(meaning) && (meaning !== 'altitudeKm' || mark === this.decimal);
    if (meaning === 'altitudeKm' && !this.decimal) {
      throw badInput(
        `line ${line}: the altitude ${quote(text)} could be a decimal or a thousand and more. Write it without the separator, or name the decimal mark.`,
      );
    }
    return text.replace(mark, isDecimal ? '.' : '');
  }
}
