import { numberOf } from '../values';

/** One mark and then three digits: a thousand and more, or a decimal. */
const EITHER_WAY = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/;
const GROUPED = /^([+-]?[1-9]\d{0,2}([.,\s'’])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;

export function isBlank(cell: string): boolean {
  return /^(|-+|–|—|\?|n\/?a|null|none|nan|unknown|tb[dc])$/i.test(cell);
}

/** A cell's digits, and whatever follows them. */
export function splitNumber(cell: string): [digits: string, rest: string] {
  const plain = cell.replace(/^[−–]/, '-');
  const [digits = ''] = /^[+-]?[\d.,\s'’]*\d\.?([eE][+-]?\d+)?/.exec(plain) ?? [];
  return [digits, plain.slice(digits.length).trim()];
}

/** What the digits could stand for: nothing, one number, or a decimal and then a thousand times that. */
export function readingsOf(digits: string): number[] {
  const decimal = numberOf(digits.replace(',', '.'));
  const [, whole, , fraction = '0'] = GROUPED.exec(digits) ?? [];
  const grouped = whole ? Number(`${whole.replace(/[^\d-]/g, '')}.${fraction}`) : NaN;
  return [decimal, grouped].filter((value) => !Number.isNaN(value));
}

/** The decimal mark that these cells show, if they agree on one. */
export function decimalMarkOf(cells: string[]): string | undefined {
  const marks = new Set(
    cells
      .map((cell) => splitNumber(cell)[0])
      .filter((digits) => !EITHER_WAY.test(digits) && !Number.isInteger(readingsOf(digits)[0] ?? 0))
      .flatMap((digits) => /([.,])\d+$/.exec(digits)?.[1] ?? []),
  );
  return marks.size === 1 ? [...marks][0] : undefined;
}

/** A cell's number, near enough to judge what its column holds; NaN if it has none. */
export function roughly(cell: string, isCount = false): number {
  return readingsOf(splitNumber(cell)[0]).at(isCount ? -1 : 0) ?? NaN;
}

const CLOCK =
  /^(\d\d?)[:h]([0-5]\d)(?::([0-5]\d))?\s*(?:([ap])\.?m\.?)?[\s,(]*(?:(asc|desc)[a-z. ]*\)?)?$/i;

/** A clock time in hours, at the node that its column is for, though the cell may name the other. */
export function nodeTimeOf(cell: string, isDescending: boolean): number | undefined {
  const clock = CLOCK.exec(cell);
  if (!clock) return undefined;
  const [hours, minutes, seconds] = clock.slice(1, 4).map((part) => Number(part ?? 0));
  const whole = clock[4] && hours <= 12 ? (hours % 12) + (/p/i.test(clock[4]) ? 12 : 0) : hours;
  const isOtherNode = clock[5] && /^d/i.test(clock[5]) !== isDescending && whole < 24;
  return (isOtherNode ? (whole + 12) % 24 : whole) + minutes / 60 + seconds / 3600;
}
