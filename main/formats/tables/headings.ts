import { range } from '../../../app/basics/maths';
import type { Meaning } from '../../../app/files/importing';
import { sideNamed, unitNamed, withRatesJoined, type Side, type Unit } from './units';
import { HARMLESS, HINTS, SURE, UNSURE } from './vocabulary';

export interface Heading {
  text: string;
  /** Its words outside brackets, run together, less a unit. */
  letters: string;
  meanings: Meaning[];
  isSure: boolean;
  unit?: Unit;
  /** The hemisphere in which its numbers are positive. */
  side?: Side;
  isSexagesimal: boolean;
  /** What it says in brackets that is not understood. */
  unread: string[];
}

const BRACKETED = /[([{]([^)\]}]*)[)\]}]?/g;

/** GMAT puts the satellite and the frame in front of an element: Sat.Earth.SMA. */
export const GMAT_OWNER =
  /^\w+(\.\w+)?\.(?=(SMA|ECC|INC|RAAN|AOP|TA|MA|UTCGregorian|\w+ModJulian)$)/;

function wordsOf(text: string): string[] {
  return (
    text
      .replace(/(?<=[a-z])(?=[A-Z][a-z]|[A-Z]$)|(?<=deg)(?=[NSEW]\b)/g, ' ')
      .toLowerCase()
      .replace(/nautical[\s_]*/, 'nautical')
      .replace(/\bn\.? mi\b/, 'nmi')
      .replace(/(?<=[a-z]{3})(?=(km|deg)$)/, ' ')
      .match(/\p{sc=Han}+|(?:(?!\p{sc=Han})\p{L})+|\d+|[°#%×]/gu) ?? []
  );
}

function meaningsFor(letters: string): Pick<Heading, 'meanings' | 'isSure'> {
  const sure = (Object.keys(SURE) as Meaning[]).filter((one) => letters && SURE[one].test(letters));
  return sure.length
    ? { meanings: sure, isSure: true }
    : { meanings: UNSURE.find(([word]) => word.test(letters))?.[1] ?? [], isSure: false };
}

function isUnderstood(word: string, meanings: Meaning[]): boolean {
  return Boolean(
    unitNamed(word, meanings[0]) ??
    sideNamed(word) ??
    (HARMLESS.test(word) || meanings.some((meaning) => SURE[meaning].test(word))),
  );
}

/** What a heading says: the longest opening that has a meaning, and then its unit and hemisphere. */
export function readHeading(text: string): Heading {
  const plain = withRatesJoined(text.slice(0, 120))
    .replace(GMAT_OWNER, '')
    .replace(/[º˚]/g, '°')
    .normalize('NFKC')
    // In lower case it would be the argument of perigee.
    .replace(/Ω/g, ' raan ')
    .replace(/\[\d+\]/g, '');
  const outside = wordsOf(plain.replace(BRACKETED, ' '));
  const inside = [...plain.matchAll(BRACKETED)].flatMap(([, own]) => wordsOf(own));
  const leading =
    sideNamed(outside[0] ?? '') && /^(lat|lon)/.test(outside[1] ?? '') ? outside.splice(0, 1) : [];
  const words = [...outside, ...inside];
  const found = range(words.length)
    .map((cut) => words.length - cut)
    .map((count) => ({ count, ...meaningsFor(words.slice(0, count).join('')) }))
    .find(
      ({ count, meanings }) =>
        meanings.length && outside.slice(count).every((word) => isUnderstood(word, meanings)),
    );
  const rest = [...leading, ...words.slice(found?.count ?? Math.max(1, outside.length - 1))];
  const units = [...new Set(rest.flatMap((word) => unitNamed(word, found?.meanings[0]) ?? []))];
  const sides = [...new Set([...rest, outside[0] ?? ''].flatMap((word) => sideNamed(word) ?? []))];
  const meanings =
    found?.meanings ?? HINTS.filter(([hint]) => hint.test(words.join(''))).map(([, one]) => one);
  const unread = rest.filter((word) => inside.includes(word) && !isUnderstood(word, meanings));
  // “N/S” says only that the cells have letters, but “+W −E” gives the signs.
  const positive = /\+\s*([NSEW])|\b([NSEW])\w*\s*(?:\+|positive)|positive\s+([NSEW])/i.exec(plain);
  return {
    text,
    letters: outside.filter((word, at) => !at || !unitNamed(word)).join(''),
    meanings,
    isSure: found?.isSure ?? false,
    unit: units[0],
    side: positive
      ? sideNamed(positive.slice(1).join(''))
      : sides.length === 1
        ? sides[0]
        : undefined,
    isSexagesimal: rest.includes('dms') || rest.includes('mm'),
    unread: units.length > 1 ? units.map(({ name }) => name) : unread,
  };
}

/** The heading with the unit that the user named in place of its own. */
export function withUnit(heading: Heading, named?: string): Heading {
  if (!named) return heading;
  const { unit, side } = readHeading(`x (${named})`);
  return {
    ...heading,
    unit: unit ?? unitNamed(named, 'periodS'),
    side: named === 's' ? undefined : side,
    isSexagesimal: false,
    unread: [],
  };
}

/** Letters and digits alone, to compare a heading with a fixed keyword. */
export function keyOf(heading: string): string {
  return heading
    .slice(0, 120)
    .replace(/[([].*/, '')
    .replace(/[^a-z\d]/gi, '')
    .toLowerCase();
}

/** Of headings that could name a record, “name” is better than “city”, and that than “id”. */
export function nameRank(heading: string): number {
  return /name|nom|名|^sat(ellite)?$/i.test(heading)
    ? 0
    : /id$|code|#|\bno\b|index|number|号/i.test(heading)
      ? 2
      : 1;
}
