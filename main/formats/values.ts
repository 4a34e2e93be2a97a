import { toEpochText } from '../../app/shells/elementSet';

/** A plain decimal number, in any of the ways that feeds write one; otherwise NaN. */
export function numberOf(text: string): number {
  const plain = text.trim().replace(/^[−–]/, '-');
  const value = /^[+-]?(\d+\.?\d*|\.\d+)([ed][+-]?\d+)?$/i.test(plain)
    ? Number(plain.replace(/d/i, 'e'))
    : NaN;
  return Number.isFinite(value) ? value : NaN;
}

const EPOCH =
  /^(\d{4})[-/](?:(\d\d?)[-/](\d\d?)|(\d{3}))(?:[T ]\s*(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)?\s*(Z|UTC|[+-]\d\d(?::?\d\d)?)?$/i;

/** An ISO-like date and time, year first, as UTC to the microsecond. No zone means UTC. */
export function epochOf(text: string): string | undefined {
  const parts = EPOCH.exec(text.trim());
  if (!parts) return undefined;
  const [year, month, day, dayOfYear, hour, minute, second] = parts
    .slice(1, 8)
    .map((part) => Number(part ?? 0));
  const [fraction = '0', zone = 'Z'] = parts.slice(8);
  const date = new Date(Date.UTC(year, dayOfYear ? 0 : month - 1, dayOfYear || day));
  const isReal =
    date.getUTCFullYear() === year &&
    (dayOfYear || (date.getUTCMonth() === month - 1 && date.getUTCDate() === day));
  if (!isReal || year < 1900 || year > 2200 || hour > 23 || minute > 59 || second > 60)
    return undefined;
  const offset = /^([+-])(\d\d):?(\d\d)?/.exec(zone);
  const offsetMin = offset
    ? Number(`${offset[1]}1`) * (60 * Number(offset[2]) + Number(offset[3] ?? 0))
    : 0;
  return toEpochText(
    date.getTime() +
      1000 * (3600 * hour + 60 * (minute - offsetMin) + second + Number(`0.${fraction}`)),
  );
}

/** Our own CSV files guard a name that looks like a formula with an apostrophe. */
export const unguarded = (name: string): string => name.replace(/^'(?=[=+\-@])/, '');

export function withoutUndefined(fields: object): object {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}
