import type { Problem } from '../../../app/basics/errors';
import { accepts, FIELDS, type NumberField } from '../../../app/basics/fields';
import { LIMITS } from '../../../app/basics/limits';
import { quote } from '../../../app/basics/validation';
import { COLUMN_MEANINGS, question, type Meaning } from '../../../app/files/importing';
import { Ledger, type Reading } from '../ledger';
import { numberOf, unguarded } from '../values';
import type { Columns } from './columns';
import { angleOf, halvesOf, SIDES_OF, type Angle, type Axis } from './coordinates';
import type { Heading } from './headings';
import { decimalMarkOf, isBlank, nodeTimeOf, readingsOf, splitNumber } from './numbers';
import { skippedRow, type Sheet, type SheetRow } from './sheet';
import { unitNamed, unitOf } from './units';

/** Thrown for a row that cannot be read whole. The rest of the table goes on. */
export class RowFault extends Error {}

const TEXT: Meaning[] = [
  'name',
  'system',
  'pattern',
  'walker',
  'coordinates',
  'epoch',
  'theory',
  'frame',
  'planeNumber',
];
const ERROR = /^(#(DIV\/0!|N\/A|NAME\?|NULL!|NUM!|REF!|VALUE!|SPILL!|CALC!))$/;
/** Stands for a formula that was saved with no value. */
export const UNCALCULATED = '#NO VALUE!';
const LIKE: Partial<Record<Meaning, keyof typeof FIELDS>> = {
  perPlane: 'satellites',
  semiMajorAxisKm: 'altitudeKm',
  perigeeKm: 'altitudeKm',
  apogeeKm: 'altitudeKm',
  perigeeRadiusKm: 'altitudeKm',
  apogeeRadiusKm: 'altitudeKm',
  nodeSpreadDeg: 'planeSpacingDeg',
  descendingTimeH: 'nodeLocalTimeH',
  meanAnomalyDeg: 'phaseDeg',
  trueAnomalyDeg: 'phaseDeg',
  fieldOfViewDeg: 'phaseDeg',
  revolutionsPerDay: 'nodeLocalTimeH',
};

/** Reads a table's cells by meaning, with the units and the decimal mark that the table itself shows. */
export class CellReader {
  private readonly decimal?: string;

  constructor(
    sheet: Sheet,
    private readonly columns: Columns,
    private readonly reading: Reading,
  ) {
    const numeric = (Object.keys(columns.mapping) as Meaning[]).filter(
      (one) => !TEXT.includes(one),
    );
    const cells = sheet.rows.flatMap((row) => numeric.map((meaning) => this.text(row, meaning)));
    const usual = sheet.delimiter === ',' || sheet.delimiter === undefined ? '.' : undefined;
    this.decimal = decimalMarkOf(cells) ?? usual;
  }

  text({ cells }: SheetRow, meaning: Meaning): string {
    const own = [this.columns.mapping[meaning] ?? -1, ...(this.columns.parts[meaning] ?? [])];
    return own
      .map((at) => cells[at] ?? '')
      .join(' ')
      .trim();
  }

  name(row: SheetRow, meaning: Meaning): string {
    const name = unguarded(this.text(row, meaning));
    this.refuseError(meaning, name);
    if (name.length > LIMITS.nameLength)
      this.reading.ledger.leave(`The part of a name after ${LIMITS.nameLength} characters.`);
    return name.slice(0, LIMITS.nameLength);
  }

  /** In the meaning's own unit; undefined for a blank cell. */
  number(row: SheetRow, meaning: Meaning, at = this.columns.mapping[meaning]): number | undefined {
    const cell = at === undefined ? '' : (row.cells[at] ?? '');
    if (isBlank(cell)) return undefined;
    this.refuseError(meaning, cell);
    const hours = meaning.endsWith('TimeH')
      ? nodeTimeOf(cell, meaning === 'descendingTimeH')
      : undefined;
    if (hours !== undefined) return hours;
    const isEitherSide =
      cell.startsWith('±') && ['nadirAngleDeg', 'fieldOfViewDeg'].includes(meaning);
    const [digits, rest] = splitNumber(isEitherSide ? cell.slice(1).trim() : cell);
    const [power] = this.columns.parts[meaning] ?? [];
    const times =
      isEitherSide && meaning === 'fieldOfViewDeg' ? 2 : 10 ** Number(row.cells[power] || 0);
    if (Number.isNaN(times)) throw this.fault(meaning, row.cells[power], 'is not a power of ten');
    const heading = this.columns.read[at!];
    const [kept, headed, written] = [unitOf(meaning), heading.unit, unitNamed(rest, meaning)];
    const readings = readingsOf(digits).map((value) =>
      times === 1 ? value : Number((value * times).toPrecision(12)),
    );
    const angle = rest && kept?.measures === 'angle' && !written && angleOf(cell, 'latDeg');
    if (angle && !angle.side && !angle.sign) return angle.sizeDeg;
    if (!readings.length) throw this.fault(meaning, cell, 'is not a number');
    if (rest && (!written || written.measures !== kept?.measures))
      throw this.fault(meaning, cell, `is not one number: ${quote(rest)} is not understood`);
    if (written && headed && written !== headed)
      throw this.fault(meaning, cell, `is not in ${headed.name}, as its heading says`);
    const unit = written ?? headed;
    if (!unit && (kept?.measures === 'length' || kept?.measures === 'rate'))
      this.reading.ledger.assume(`${quote(heading.text)} is in ${kept.name}.`);
    const scaled = readings.map((value) =>
      unit && kept && unit !== kept
        ? Number(((value * unit.size) / kept.size).toPrecision(12))
        : value,
    );
    return scaled.length > 1 ? this.oneOf(scaled, digits, meaning, row, heading) : scaled[0];
  }

  /** North and east are positive. */
  coordinate(row: SheetRow, axis: Axis): number | undefined {
    const meaning = this.columns.mapping[axis] === undefined ? 'coordinates' : axis;
    const whole = this.text(row, meaning);
    if (isBlank(whole)) return undefined;
    this.refuseError(axis, whole);
    const cell = meaning === axis ? whole : halvesOf(whole)?.[axis === 'latDeg' ? 0 : 1];
    const { unit, side: headed, isSexagesimal, text } = this.heading(meaning);
    const [positive, negative] = SIDES_OF[axis];
    const plain = numberOf(cell ?? '');
    const angle: Angle | undefined =
      /e/i.test(cell ?? '') && !Number.isNaN(plain)
        ? { sizeDeg: Math.abs(plain), sign: plain < 0 ? '-' : undefined, isDecimal: true }
        : angleOf(cell ?? '', axis);
    if (!angle)
      throw this.fault(
        axis,
        whole,
        'is not a number of degrees, or of degrees, minutes and seconds',
      );
    const { sizeDeg, sign, side, isDecimal } = angle;
    if (side && side !== positive && side !== negative)
      throw this.fault(axis, whole, `has the letter ${side}, not ${positive} or ${negative}`);
    if (side && sign && (sign === '-') !== (side === negative))
      throw this.fault(axis, whole, 'has a sign and a letter that disagree');
    if (isSexagesimal && isDecimal)
      throw this.fault(axis, whole, 'is a decimal, but its heading says minutes and seconds');
    const { ledger } = this.reading;
    if (side && sign === '-')
      ledger.assume(`A minus sign beside the letter ${side} says the same thing twice.`);
    if (!side && meaning !== axis) ledger.assume(`${quote(text)} has the latitude first.`);
    if (!side && sign === '-' && headed === negative)
      ledger.assume(`Negative numbers under ${quote(text)} are ${positive}.`);
    const isNegative = side ? side === negative : (sign === '-') !== (headed === negative);
    return Number(((isNegative ? -sizeDeg : sizeDeg) * (unit?.size ?? 1)).toFixed(10)) + 0;
  }

  fault(meaning: Meaning, cell: string, cause: string): RowFault {
    return new RowFault(`${COLUMN_MEANINGS[meaning]} ${quote(cell)} ${cause}`);
  }

  /** Whether the cell or its heading names a unit. */
  hasUnit(row: SheetRow, meaning: Meaning): boolean {
    return Boolean(this.heading(meaning).unit ?? splitNumber(this.text(row, meaning))[1]);
  }

  private refuseError(meaning: Meaning, cell: string): void {
    if (cell === UNCALCULATED)
      throw new RowFault(
        `${COLUMN_MEANINGS[meaning]} is a formula with no saved value; open the workbook in a spreadsheet and save it`,
      );
    if (ERROR.test(cell)) throw this.fault(meaning, cell, 'is a spreadsheet’s error');
  }

  private heading(meaning: Meaning): Heading {
    return this.columns.read[this.columns.mapping[meaning]!];
  }

  /** Settled by the user, or by which is possible, or by the rest of the table. */
  private oneOf(
    [decimal, thousands]: number[],
    digits: string,
    meaning: Meaning,
    row: SheetRow,
    heading: Heading,
  ): number {
    const { options, ledger } = this.reading;
    const by = (mark: string): number => (digits.includes(mark) ? decimal : thousands);
    if (options.decimal) return by(options.decimal);
    const field: NumberField | undefined =
      FIELDS[LIKE[meaning] ?? (meaning as keyof typeof FIELDS)];
    const possible = [decimal, thousands].filter((value) => !field || accepts(field, value));
    const usual = this.decimal && by(this.decimal);
    if (possible.length === 1 && possible[0] === thousands && usual !== thousands)
      ledger.assume(
        `The ${digits.includes(',') ? 'comma' : 'point'} under ${quote(heading.text)} separates thousands, where a decimal is not possible.`,
        'decimal',
      );
    if (possible.length < 2) return possible[0] ?? decimal;
    if (usual) return usual;
    throw question(
      'decimal',
      `line ${row.line}: the ${COLUMN_MEANINGS[meaning].toLowerCase()} ${quote(digits)} could have a decimal mark or a thousands separator. Write it without the separator, or name the decimal mark.`,
    );
  }
}

/** The value, unless its schema or rules found fault with it. */
export function soundOr<Value>(value: Value | undefined, problems: Problem[]): Value {
  if (!problems.length) return value!;
  const [{ path, message }] = problems;
  const key = String(path.at(-1));
  const label = Object.hasOwn(COLUMN_MEANINGS, key)
    ? COLUMN_MEANINGS[key as Meaning].toLowerCase() === key
      ? key
      : `${COLUMN_MEANINGS[key as Meaning]} (${key})`
    : path.join('.');
  throw new RowFault(`${label}: ${message.replace(/\.$/, '')}`);
}

/** What a row gives, or nothing if it has a fault, which is then listed. */
export function unlessFaulty<Item>(row: SheetRow, ledger: Ledger, read: () => Item): Item[] {
  try {
    return [read()];
  } catch (error) {
    if (!(error instanceof RowFault)) throw error;
    ledger.skip(skippedRow(row, error.message));
    return [];
  }
}
