import { sum } from '../../../app/basics/maths';
import { sideNamed, type Side } from './units';

export type Axis = 'latDeg' | 'lonDeg';

export const SIDES_OF: Record<Axis, Side[]> = { latDeg: ['N', 'S'], lonDeg: ['E', 'W'] };

const SIDE = 'north|south|east|west|[南北]纬?|[东西]经?|[NSEW]';
const NUMBER = String.raw`(\d+(?:[.,]\d+)?|[.,]\d+)`;
const FRAME = new RegExp(String.raw`^(${SIDE})?\s*([+-])?\s*(.*?)[\s,]*(${SIDE})?$`, 'i');
const PARTS = new RegExp(
  String.raw`^${NUMBER}(?:\s*[°:-]\s*|\s+|\.?$)(?:${NUMBER}(?:\s*[':-]\s*|\s+|$)(?:${NUMBER}\s*"?)?)?$`,
);

export interface Angle {
  sizeDeg: number;
  sign?: string;
  side?: Side;
  /** It was one number with decimals. */
  isDecimal: boolean;
}

/** By their first letters: Russian, Japanese and Korean, as in с.ш., 北緯 and 북위. */
const FOREIGN_SIDES: Record<string, Side | undefined> = Object.fromEntries(
  (['N', 'S', 'E', 'W'] as const).flatMap((side, at) =>
    ['сювз', '北南東西', '북남동서'].map((letters) => [letters[at], side]),
  ),
);

function withPlainMarks(text: string): string {
  return (
    text
      .replace(/[−–‐]/g, '-')
      .replace(
        /[^\d\s\p{sc=Latin}°'"′″.,:-]\.?\s?[шд緯経위경]\.?/gu,
        (words) => FOREIGN_SIDES[words[0].toLowerCase()] ?? words,
      )
      // A last “s” is seconds only where the minutes have their letter too.
      .replace(/(?<=m\s*[\d.,]+\s*)s(?!outh)/, '"')
      .replace(/(?<=\d\s*)(?:[º˚度*]|deg(?:rees?)?\.?|[do](?![a-z]{2}|$))/gi, '°')
      .replace(/[″”“秒]|['′’´]{2}|sec(?:onds?)?/g, '"')
      .replace(/[′’‘´`分]|(?<=\d\s*)m(?:in(?:utes?)?)?/g, "'")
  );
}

/** An angle in degrees, or in degrees, minutes and seconds however marked. Undefined unless all of it is understood. */
export function angleOf(text: string, axis: Axis): Angle | undefined {
  const [, before, sign, body, after] = FRAME.exec(withPlainMarks(text.slice(0, 60)).trim()) ?? [];
  if (body === undefined || text.length > 60 || (before && after)) return undefined;
  const side = sideNamed(before ?? after ?? '');
  // With no letter after it, a last dash could be a minus sign, as accounts write one, or a part that is missing.
  if (body.endsWith('-') && !after) return undefined;
  // Charts and GPS receivers pack them: 781347N, 01524.47E.
  const packed =
    side &&
    new RegExp(String.raw`^(\d{${axis === 'latDeg' ? 2 : 3}})(\d\d)(\d\d)?(\.\d+)?$`).exec(body);
  const parts = PARTS.exec(
    packed ? `${packed.slice(1, 4).join(' ').trim()}${packed[4] ?? ''}` : body,
  )
    ?.slice(1)
    .filter(Boolean)
    .map((part) => Number(part.replace(',', '.')));
  if (
    !parts ||
    parts.slice(1).some((part) => part >= 60) ||
    !parts.slice(0, -1).every(Number.isInteger)
  )
    return undefined;
  const sizeDeg = sum(parts.map((part, at) => part / 60 ** at));
  return { sizeDeg, sign, side, isDecimal: parts.length === 1 && !Number.isInteger(sizeDeg) };
}

/** The two halves of a cell such as “78.2, 15.4” or “78°13′N 15°24′E”, latitude first unless the letters say otherwise. */
export function halvesOf(text: string): [lat: string, lon: string] | undefined {
  const bare = text.replace(/^[([]|[)\]]$/g, '');
  const halves = [
    /\s*[;/]\s*/,
    /,\s+/,
    /,/,
    /(?<=[^\sNSEW]\s?[NSEW])\s+(?=\d)|\s+(?=[NSEW]\s?\d)/,
    /\s+/,
  ]
    .map((mark) => bare.split(mark))
    .find((parts) => parts.length === 2 && parts.every((part) => /[.,°NSEW]/.test(part)));
  if (!halves) return undefined;
  return /[EW]/.test(halves[0]) ? [halves[1], halves[0]] : [halves[0], halves[1]];
}
