import { accepts, describeExpected, type NumberField } from '../../app/basics/fields';
import { formatTimeOfDay } from '../../app/basics/format';
import type { Reading } from './useTypedValue';
/** A number as people type it: with its unit or without, and a time of day with a colon. */
export function readNumber(
  text: string,
  field: NumberField,
  mayBeBlank: boolean,
): Reading<number | undefined> {
  let plain = text.trim().replace('−', '-');
  if (!plain && mayBeBlank) return { value: undefined };
  if (field.unit && plain.endsWith(field.unit)) plain = plain.slice(0, -field.unit.length).trim();
  if (field.whole && /^\d{1,3}(,\d{3})+$/.test(plain)) plain = plain.replaceAll(',', '');
  if (plain.includes(',')) return { error: 'Use a point for decimals, and no commas.' };
  const clock = field.isTimeOfDay ? /^(\d\d?):([0-5]\d)$/.exec(plain) : null;
  const isDecimal = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain);
  const value = clock ? Number(clock[1]) + Number(clock[2]) / 60 : isDecimal ? Number(plain) : NaN;
  if (accepts(field, value)) return { value };
  return {
    error: field.isTimeOfDay
      ? 'Give a time from 0:00 to 24:00.'
      : `Give ${describeExpected(field)}.`,
  };
}

export function showNumber(value: number | undefined, { isTimeOfDay }: NumberField): string {
  const isWholeMinutes =
    value !== undefined && Math.abs(60 * value - Math.round(60 * value)) < 1e-6;
  return isTimeOfDay && isWholeMinutes ? formatTimeOfDay(value) : String(value ?? '');
}
