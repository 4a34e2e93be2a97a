import { listOf } from '../../../app/basics/format';
import { quote } from '../../../app/basics/validation';
import { COLUMN_MEANINGS, type Meaning } from '../../../app/files/importing';
import type { Claim } from './claims';
import { SIDES_OF } from './coordinates';
import { roughly, splitNumber } from './numbers';
import { unitOf } from './units';

export interface Doubt {
  columns: number[];
  text: string;
}

export const labelOf = (meaning: Meaning): string => `${COLUMN_MEANINGS[meaning]} (${meaning})`;
export const columnName = ({ at, heading }: Claim): string =>
  heading.text && heading.text !== `Column ${at + 1}`
    ? `${at + 1} ${quote(heading.text)}`
    : String(at + 1);

const numbersOf = (claim?: Claim): number[] =>
  (claim?.values ?? []).map((cell) => roughly(cell)).filter((value) => !Number.isNaN(value));
const hasNoUnit = ({ heading, values }: Claim): boolean =>
  !heading.unit && values.every((cell) => !splitNumber(cell)[1]);

/** A unit that is not understood or does not fit. Naming the column does not settle these; naming its unit does. */
export function unitDoubts(meaning: Meaning, claim: Claim): Doubt[] {
  const { unit, side, unread, text } = claim.heading;
  const doubt = (why: string): Doubt[] => [
    { columns: [claim.at], text: `Column ${columnName(claim)} ${why}` },
  ];
  const kept = unitOf(meaning);
  if (kept && unread.length)
    return doubt(`says ${quote(unread.join(' '))}, which is not understood; name its unit.`);
  if (unit && kept && unit.measures !== kept.measures)
    return doubt(`is in ${unit.name}, which does not measure ${labelOf(meaning)}; name its unit.`);
  if (meaning !== 'latDeg' && meaning !== 'lonDeg') return [];
  const [positive, negative] = SIDES_OF[meaning];
  if (side && side !== positive && side !== negative)
    return doubt(
      `has the hemisphere ${side}, which does not fit ${labelOf(meaning)}; name its unit.`,
    );
  const numbers = numbersOf(claim);
  return side === negative &&
    text &&
    numbers.some((value) => value < 0) &&
    !numbers.some((value) => value > 0)
    ? doubt(
        `has only negative numbers, which could be ${negative} or ${positive}; name its unit: °${positive} if they lie ${negative}.`,
      )
    : [];
}

/** Whether the values of columns that were matched by their headings are plausible for those meanings. */
export function valueDoubts(
  claims: Partial<Record<Meaning, Claim>>,
  dividesEvenly: boolean[],
): Doubt[] {
  const { latDeg, lonDeg, inclinationDeg, satellites, raanDeg } = claims;
  const doubts: Doubt[] = [];
  const doubt = (text: string, ...own: Claim[]): void =>
    void doubts.push({
      columns: own.map(({ at }) => at),
      text: `Column ${listOf(own.map(columnName), 'and')} ${text}`,
    });
  const [lats, lons] = [latDeg, lonDeg].map((claim) => numbersOf(claim).map(Math.abs));
  if (latDeg && lonDeg) {
    const over = lats.filter((size) => size > 90 && size <= 360).length;
    const isLettered = latDeg.values.some((cell) => /[NS]/.test(cell));
    if (!isLettered && over > 0.1 * lats.length && lons.every((size) => size <= 90))
      doubt('may be swapped: latitudes pass 90°, and no longitude does.', latDeg, lonDeg);
    const fitRadians = lats.every((size) => size <= 1.571) && lons.every((size) => size <= 3.142);
    if (fitRadians && lats.length > 1 && !lats.every(Number.isInteger) && hasNoUnit(latDeg))
      doubt('could be in radians; name their unit.', latDeg, lonDeg);
  }
  const tilts = numbersOf(inclinationDeg);
  if (
    inclinationDeg &&
    hasNoUnit(inclinationDeg) &&
    tilts.every((tilt) => tilt <= Math.PI) &&
    tilts.some((tilt) => tilt > 0.5 && !Number.isInteger(2 * tilt))
  )
    doubt('could be in radians; name its unit.', inclinationDeg);
  if (satellites && dividesEvenly.filter((does) => !does).length > dividesEvenly.length / 2)
    doubt(
      `does not divide by the planes, so it could be ${labelOf('perPlane')} and not ${labelOf('satellites')}.`,
      satellites,
    );
  if (raanDeg?.values.length && numbersOf(raanDeg).every((angle) => angle === 180 || angle === 360))
    doubt(`could be ${labelOf('raanDeg')} or ${labelOf('nodeSpreadDeg')}.`, raanDeg);
  for (const [meaning, claim] of Object.entries(claims) as [Meaning, Claim][])
    if (
      claim.heading.unread.length &&
      !unitOf(meaning) &&
      !['name', 'system', 'pattern', 'walker'].includes(meaning)
    )
      doubt(
        `says ${quote(claim.heading.unread.join(' '))}, so it may not be ${labelOf(meaning)}.`,
        claim,
      );
  return doubts;
}
