import { quote } from '../../../app/basics/validation';
import type { Skipped } from '../../../app/files/importing';
import { OMM_KEYWORDS, type ElementSet } from '../../../app/shells/elementSet';
import { dateReader } from '../dates';
import { Ledger, type Reading } from '../ledger';
import { keyOf } from '../tables/headings';
import { misalignment } from '../tables/readTable';
import { isOmmHeader, skippedRow, type Sheet } from '../tables/sheet';
import { numberOf, unguarded } from '../values';
import { hasTleLines, isDataLine, readTle, skippedSet } from './tle';

/** What a reader found at a line: a set, or why there is none. */
export type Found = { line: number; set: ElementSet; decayDate?: string } | Skipped;

export type Keywords = [keyword: string, value: string][];

/** A record as named values, whichever syntax held them. */
export interface KeywordRecord {
  line: number;
  fields: Keywords;
}

const OPTIONAL_NUMBERS = ['bstar', 'meanMotionDot', 'meanMotionDdot'] as const;
const NEEDED_NUMBERS = [
  'revolutionsPerDay',
  'eccentricity',
  'inclinationDeg',
  'nodeDeg',
  'perigeeDeg',
  'meanAnomalyDeg',
] as const;
const EXPECTED: Record<string, RegExp> = {
  MEAN_ELEMENT_THEORY: /^(SGP4?|SGP\/SGP4|SDP4)$/i,
  REF_FRAME: /^TEME/i,
  TIME_SYSTEM: /^UTC$/i,
  CENTER_NAME: /^EARTH$/i,
  EPHEMERIS_TYPE: /^[0-3](\.0*)?$/,
};

const DECAY_KEYWORDS = ['DECAY_DATE', 'USER_DEFINED_DECAY_DATE'];
const USED = new Map(
  [...Object.values(OMM_KEYWORDS), ...Object.keys(EXPECTED), ...DECAY_KEYWORDS].map((keyword) => [
    keyOf(keyword),
    keyword,
  ]),
);

/** The OMM keyword that a heading or key spells, in any case and with any spaces. */
export function keywordOf(given: string): string | undefined {
  return USED.get(keyOf(given));
}

/** One with no catalogue number gets 0. */
function fromKeywords(
  fields: Map<string | undefined, string>,
  line: number,
  dateOf: (text: string) => string | undefined,
  ledger: Ledger,
): Found {
  const textOf = (keyword: string): string => fields.get(keyword)?.trim() ?? '';
  const skip = (reason: string): Found => skippedSet(line, textOf('OBJECT_NAME'), reason);
  const foreign = Object.keys(EXPECTED).find(
    (keyword) => textOf(keyword) && !EXPECTED[keyword].test(textOf(keyword)),
  );
  if (foreign)
    return skip(`${foreign} is ${quote(textOf(foreign))}, so it is not an SGP4 element set`);
  const decayDate = DECAY_KEYWORDS.map(textOf)
    .find((text) => /\d/.test(text))
    ?.slice(0, 10);
  const epoch = dateOf(textOf('EPOCH'));
  if (!epoch)
    return skip(
      `EPOCH ${quote(textOf('EPOCH'))} is not a date and time such as 2026-01-31T12:00:00`,
    );
  const numbers = {} as Record<
    (typeof NEEDED_NUMBERS | typeof OPTIONAL_NUMBERS)[number] | 'catalogueNumber',
    number
  >;
  for (const key of [...NEEDED_NUMBERS, ...OPTIONAL_NUMBERS, 'catalogueNumber'] as const) {
    const text = textOf(OMM_KEYWORDS[key]);
    const isNeeded = (NEEDED_NUMBERS as readonly string[]).includes(key);
    if (!text && key === 'bstar') ledger.assume('Sets with no BSTAR have no drag.');
    // No element is large enough to have a thousands separator, so a comma is a decimal one.
    numbers[key] =
      text || isNeeded
        ? numberOf(
            key === 'catalogueNumber'
              ? text.replace(/[,.' ](?=\d{3})/g, '')
              : text.replace(',', '.'),
          )
        : 0;
    if (Number.isNaN(numbers[key]))
      return skip(
        text
          ? `${OMM_KEYWORDS[key]} ${quote(text)} is not a number`
          : `${OMM_KEYWORDS[key]} is missing`,
      );
  }
  const name = unguarded(textOf('OBJECT_NAME'));
  return { line, decayDate, set: { ...numbers, epoch, objectId: textOf('OBJECT_ID'), name } };
}

/** The TLE that a record holds in its values, under its own name if the lines have none. */
function fromTleFields({ line, fields }: KeywordRecord, reading: Reading): Found[] {
  const lines = fields.filter(([, value]) => hasTleLines(value) || isDataLine(value));
  const name = fields.find(
    ([key, value]) =>
      value &&
      /^((tle|(tle)?line)0|(object|sat|satellite)?name|title|sat|satellite)$/.test(keyOf(key)),
  );
  for (const field of fields)
    if (field !== name && !lines.includes(field)) reading.ledger.leaveNamed('Fields', field[0]);
  const text = lines
    .map(([, value]) => value)
    .sort((a, b) => Number(/^\s*2 /.test(a)) - Number(/^\s*2 /.test(b)))
    .join('\n');
  return readTle(text, reading).map((found) =>
    'set' in found
      ? {
          line,
          set: {
            ...found.set,
            name: found.set.name || (name?.[1].trim().replace(/^0 /, '') ?? ''),
          },
        }
      : { ...found, line },
  );
}

/** Each record's set: from its OMM keywords if it has them, and otherwise from TLE lines among its values. */
export function fromRecords(records: KeywordRecord[], reading: Reading): Found[] {
  const keywords = new Map<string, string | undefined>();
  const spelt = (given: string): string | undefined => {
    if (!keywords.has(given)) keywords.set(given, keywordOf(given));
    return keywords.get(given);
  };
  const isTle = ({ fields }: KeywordRecord): boolean =>
    !fields.some(([key]) => spelt(key) === OMM_KEYWORDS.nodeDeg) &&
    fields.some(([, value]) => hasTleLines(value));
  const dateOf = dateReader(
    records.flatMap((record) =>
      record.fields.flatMap(([key, value]): [number, string][] =>
        spelt(key) === 'EPOCH' && !isTle(record) ? [[record.line, value]] : [],
      ),
    ),
    reading,
  );
  return records.flatMap((record) => {
    if (isTle(record)) return fromTleFields(record, reading);
    const { line, fields } = record;
    for (const [key] of fields) if (!spelt(key)) reading.ledger.leaveNamed('Fields', key);
    const foreignUnit = fields.find(([key]) => /\brad|\/\s*(min|s)\b/i.test(key) && spelt(key));
    if (foreignUnit)
      return {
        line,
        reason: `${quote(foreignUnit[0])} is not in an OMM’s units, degrees and revolutions a day`,
      };
    return fromKeywords(
      new Map(fields.map(([key, value]) => [spelt(key), value])),
      line,
      dateOf,
      reading.ledger,
    );
  });
}

export function setsInSheets(sheets: Sheet[], reading: Reading): Found[] {
  const records = sheets.flatMap((sheet) =>
    sheet.rows.flatMap((row) => {
      const reason = isOmmHeader(sheet.headings)
        ? misalignment(row, sheet, true)
        : `it is under headings that are not an OMM’s, from line ${sheet.line}`;
      if (reason) reading.ledger.skip(skippedRow(row, reason));
      const fields = sheet.headings.map((heading, at): Keywords[number] => [
        heading,
        row.cells[at],
      ]);
      return reason ? [] : [{ line: row.line, fields }];
    }),
  );
  return fromRecords(records, reading);
}
