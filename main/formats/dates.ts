import { quote } from '../../app/basics/validation';
import { question, type ImportOptions } from '../../app/files/importing';
import { toEpochText } from '../../app/shells/elementSet';
import type { Reading } from './ledger';
import { epochOf, numberOf } from './values';

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const CLOCK = /^(.*?)(?:[T,\s]+(\d\d?)((?::\d\d){1,2}(?:[.,]\d+)?)\s*([AP]M)?)?\s*(Z|UTC|GMT)?$/i;
const YEAR_LAST = /^(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4}|\d\d)$/;
/** Spreadsheets count days from here. */
const SERIAL_ORIGIN_MS = Date.UTC(1899, 11, 30);
const DAYS_TO_1904 = 1462;
/** From 2000 to 2040: a smaller number could be a TLE's year and day, and a larger a modified Julian date. */
const SERIAL_DAYS = [36_526, 51_500];

type Order = NonNullable<ImportOptions['dateOrder']>;

export function fullYear(year: number): number {
  return year >= 100 ? year : year + (year < 57 ? 2000 : 1900);
}

function dayIn(text: string, order: Order): string | undefined {
  const yearFirst = /^(\d{4})\s*[-/.年]\s*(\d\d?)\s*[-/.月]\s*(\d\d?)[日.]?$/.exec(text);
  if (yearFirst) return yearFirst.slice(1).join('-');
  const [, first, second, year] = YEAR_LAST.exec(text) ?? [];
  if (year)
    return [fullYear(Number(year)), ...(order === 'dmy' ? [second, first] : [first, second])].join(
      '-',
    );
  const named = /^(?:(\d\d?)[-. ]+([a-z]{3,9})|([a-z]{3,9})\.? (\d\d?))[-,. ]+(\d{4}|\d\d)$/i.exec(
    text,
  );
  const month = MONTHS.indexOf((named?.[2] ?? named?.[3] ?? '').slice(0, 3).toLowerCase()) + 1;
  return month ? `${fullYear(Number(named![5]))}-${month}-${named![1] ?? named![4]}` : undefined;
}

const partsOf = (text: string): string[] => CLOCK.exec(text.slice(0, 60).trim()) ?? [];

function orderOf(dates: [line: number, text: string][], { options, ledger }: Reading): Order {
  if (options.dateOrder) return options.dateOrder;
  const open = dates.flatMap(([line, text]) => {
    const [, first, second] = (YEAR_LAST.exec(partsOf(text)[1] ?? '') ?? []).map(Number);
    return first === second ? [] : [{ line, text, first, second }];
  });
  const dayFirst = open.find(({ first }) => first > 12);
  const monthFirst = open.find(({ second }) => second > 12);
  if (!open.length) return 'dmy';
  if (!dayFirst === !monthFirst)
    throw question(
      'dateOrder',
      dayFirst
        ? `line ${dayFirst.line} has the day first, ${quote(dayFirst.text)}, and line ${monthFirst!.line} the month, ${quote(monthFirst!.text)}. Write the year first, or name the date order.`
        : `line ${open[0].line}: the date ${quote(open[0].text)} could have the day or the month first. Write the year first, or name the date order.`,
    );
  const { line, text } = (dayFirst ?? monthFirst)!;
  ledger.assume(
    `Dates have the ${dayFirst ? 'day' : 'month'} first, as ${quote(text)} on line ${line} shows.`,
  );
  return dayFirst ? 'dmy' : 'mdy';
}

/** Reads a column of dates in the ways that spreadsheets rewrite them, as UTC. */
export function dateReader(
  dates: [line: number, text: string][],
  reading: Reading,
): (text: string) => string | undefined {
  const order = orderOf(dates, reading);
  const { ledger, countsFrom1904 } = reading;
  return (text) => {
    const serial = numberOf(text.replace(',', '.')) + (countsFrom1904 ? DAYS_TO_1904 : 0);
    if (serial >= SERIAL_DAYS[0] && serial <= SERIAL_DAYS[1]) {
      ledger.assume(
        `Epochs that are plain numbers are a spreadsheet’s days since ${countsFrom1904 ? 1904 : 1900}.`,
      );
      return toEpochText(SERIAL_ORIGIN_MS + Math.round(serial * 86_400_000));
    }
    if (!/:\d\d:\d\d/.test(text))
      ledger.assume(
        'Epochs with no seconds fall on the minute. If a spreadsheet cut them, low satellites are up to 450 km from their true positions.',
      );
    const plain = epochOf(text);
    if (plain) return plain;
    const [, date = '', hour = '0', rest = ':00', half] = partsOf(text);
    if (half && Number(hour) > 12) return undefined;
    const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : hour;
    return epochOf(`${dayIn(date, order)} ${hours}${rest}`);
  };
}
