import { LIMITS } from '../../../app/basics/limits';
import { quote } from '../../../app/basics/validation';
import type { Skipped } from '../../../app/files/importing';
import { epochMsOf, OMM_KEYWORDS, type ElementSet } from '../../../app/shells/elementSet';
import { failureAt, meanAltitudeKm, satelliteOf } from '../../numerics/elements/sgp4';
import { epochOf, numberOf } from '../values';

/** What a reader found at a line: a set, or why there is none. */
export type Found = { line: number; set: ElementSet } | Skipped;

export interface ElementFile {
  format: string;
  sets: ElementSet[];
  skipped: Skipped[];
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

/** A record from OMM keywords, whichever syntax held them. One with no catalogue number gets 0. */
export function fromKeywords(given: [keyword: string, value: string][], line: number): Found {
  const fields = new Map(
    given.map(([keyword, value]) => [
      keyword
        .trim()
        .toUpperCase()
        .replace(/[\s-]+/g, '_'),
      value.trim(),
    ]),
  );
  const textOf = (keyword: string): string => fields.get(keyword) ?? '';
  const skip = (reason: string): Found => ({
    line,
    reason: `${textOf('OBJECT_NAME') ? `${quote(textOf('OBJECT_NAME'))}: ` : ''}${reason}`,
  });
  const foreign = Object.keys(EXPECTED).find(
    (keyword) => textOf(keyword) && !EXPECTED[keyword].test(textOf(keyword)),
  );
  if (foreign)
    return skip(`${foreign} is ${quote(textOf(foreign))}, so it is not an SGP4 element set`);
  const decayDate = textOf('DECAY_DATE') || textOf('USER_DEFINED_DECAY_DATE');
  if (/\d/.test(decayDate)) return skip(`it decayed on ${decayDate.slice(0, 10)}`);
  const epoch = epochOf(textOf('EPOCH'));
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
  // Our own CSV files guard a name that looks like a formula with an apostrophe.
  return {
    line,
    set: {
      ...numbers,
      epoch,
      objectId: textOf('OBJECT_ID'),
      name: textOf('OBJECT_NAME').replace(/^'(?=[=+\-@])/, ''),
    },
  };
}

function flawOf(set: ElementSet): string | undefined {
  if (
    !Number.isInteger(set.catalogueNumber) ||
    set.catalogueNumber < 0 ||
    set.catalogueNumber > 999_999_999
  )
    return 'its catalogue number is not a whole number of up to nine digits';
  if (!(set.eccentricity >= 0 && set.eccentricity < 1))
    return `its eccentricity, ${set.eccentricity}, is not from 0 to below 1`;
  if (!(set.inclinationDeg >= 0 && set.inclinationDeg <= 180))
    return `its inclination, ${set.inclinationDeg}°, is not from 0 to 180°`;
  if (!(set.revolutionsPerDay > 0.01))
    return `its mean motion, ${set.revolutionsPerDay}, is too slow for an Earth orbit`;
  if (
    [set.nodeDeg, set.perigeeDeg, set.meanAnomalyDeg].some((angleDeg) => Math.abs(angleDeg) > 360)
  )
    return 'one of its angles is over 360°';
  if (meanAltitudeKm(set) <= 0) return 'it has decayed';
  const failure = failureAt(satelliteOf(set), epochMsOf(set));
  return failure && `SGP4 fails at its own epoch: ${failure}`;
}

/** The sets that can fly, the newest of each satellite; every other find is listed with its reason. */
export function sift(format: string, finds: Found[]): ElementFile {
  const skipped: Skipped[] = [];
  const kept = new Map<number, { line: number; set: ElementSet }>();
  finds.forEach((found, at) => {
    if ('reason' in found) return skipped.push(found);
    const name =
      found.set.name.replace(/\s+/g, ' ').slice(0, LIMITS.nameLength) ||
      String(found.set.catalogueNumber);
    const one = {
      line: found.line,
      set: { ...found.set, name, objectId: found.set.objectId.slice(0, 20) },
    };
    const flaw = flawOf(one.set);
    if (flaw) return skipped.push({ line: one.line, reason: `${quote(name)}: ${flaw}` });
    const key = one.set.catalogueNumber || -1 - at;
    const rival = kept.get(key);
    const [older, newer] =
      rival && epochMsOf(rival.set) >= epochMsOf(one.set) ? [one, rival] : [rival, one];
    if (older)
      skipped.push({
        line: older.line,
        reason: `${quote(name)}: a duplicate of number ${key}; the newest, from line ${newer.line}, is kept`,
      });
    return kept.set(key, newer);
  });
  return {
    format,
    sets: [...kept.values()].map(({ set }) => set),
    skipped: skipped.sort((a, b) => a.line - b.line),
  };
}
