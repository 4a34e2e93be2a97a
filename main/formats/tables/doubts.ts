import { listOf } from '../../../app/basics/format';
import { quote } from '../../../app/basics/validation';
import { COLUMN_MEANINGS, type Meaning } from '../../../app/files/importing';
import { numbersOf, type Claim } from './claim';
import { SIDES_OF } from './coordinates';
import { splitNumber } from './numbers';
import { ANOMALIES, countsUp, NODES } from './orbitClaims';
import { unitNamed, unitOf } from './units';

export interface Doubt {
  columns: number[];
  text: string;
}

export const labelOf = (meaning: Meaning): string => `${COLUMN_MEANINGS[meaning]} (${meaning})`;
export const columnName = ({ at, heading }: Claim): string =>
  heading.text && heading.text !== `Column ${at + 1}`
    ? `${at + 1} ${quote(heading.text)}`
    : String(at + 1);

const hasNoUnit = ({ heading, values }: Claim): boolean =>
  !heading.unit && values.every((cell) => !splitNumber(cell)[1]);

export const doubtOf = (why: string, ...claims: Claim[]): Doubt => ({
  columns: claims.map(({ at }) => at),
  text: `Column ${listOf(claims.map(columnName), 'and')} ${why}`,
});

/** A unit that is not understood or does not fit. Naming the column does not settle these; naming its unit does. */
export function unitDoubts(meaning: Meaning, claim: Claim): Doubt[] {
  const { unit, side, unread, text } = claim.heading;
  const doubt = (why: string): Doubt[] => [doubtOf(why, claim)];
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

/** A column with no unit of its own, where the title or a column of units names another than the usual one. */
export function farUnitDoubts(
  meaning: Meaning,
  claim: Claim,
  title: string,
  free: Claim[],
): Doubt[] {
  const kept = unitOf(meaning);
  const words = [
    ...(title.match(
      /nautical miles?|\b(miles?|nmi|km|kilomet(er|re)s|met(er|re)s|feet|ft|radians|[kmt]bps)\b/gi,
    ) ?? []),
    ...free
      .filter(({ values }) => values.every((cell) => unitNamed(cell)))
      .flatMap(({ values }) => values),
  ];
  const other = words.find(
    (word) => unitNamed(word)?.measures === kept?.measures && unitNamed(word) !== kept,
  );
  return kept && other && hasNoUnit(claim)
    ? [doubtOf(`has no unit, and the file mentions ${quote(other)}; name its unit.`, claim)]
    : [];
}

/** So many planes of one satellite each are rare, and so many of as many each are not. */
const SQUARE_FROM_PLANES = 8;
/** Simulators that speak of orbits, and not of planes, count the satellites of one. */
const FEW_IN_AN_ORBIT = 3;

export const saysTotal = ({ heading }: Claim): boolean => /total|^t$|总/i.test(heading.text);

/** Whether the values of columns that were matched by their headings are plausible for those meanings. */
export function valueDoubts(
  claims: Partial<Record<Meaning, Claim>>,
  /** Planes and satellites, of each row that has no count for a plane. */
  counts: number[][],
): Doubt[] {
  const { latDeg, lonDeg, inclinationDeg, satellites, raanDeg } = claims;
  const doubts: Doubt[] = [];
  const doubt = (text: string, ...own: Claim[]): void => void doubts.push(doubtOf(text, ...own));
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
  if (inclinationDeg?.heading.unit?.name === 'rad')
    for (const meaning of ['raanDeg', 'perigeeDeg', ...ANOMALIES] as const) {
      const claim = claims[meaning];
      if (claim && hasNoUnit(claim) && numbersOf(claim).some(Boolean))
        doubt('could be in radians, as the inclination is; name its unit.', claim);
    }
  const { periodS } = claims;
  if (
    periodS &&
    hasNoUnit(periodS) &&
    !Object.keys(claims).some((key) => /(?<![sS]wath)Km$|^revolutions/.test(key))
  )
    doubt('has no unit; name it.', periodS);
  const mostly = (holds: (planes: number, all: number) => boolean): boolean =>
    counts.filter(([planes, all]) => holds(planes, all)).length > counts.length / 2;
  const oddity = mostly((planes, all) => all % planes > 0)
    ? 'does not divide by the planes'
    : satellites &&
      !saysTotal(satellites) &&
      (mostly((planes, all) => all === planes && planes >= SQUARE_FROM_PLANES)
        ? 'equals the planes'
        : /orbits?$/.test(claims.planes?.heading.letters ?? '') &&
          mostly((planes, all) => planes > 1 && all <= FEW_IN_AN_ORBIT * planes) &&
          'leaves few in each orbit');
  if (satellites && oddity)
    doubt(
      `${oddity}, so it could be ${labelOf('perPlane')} and not ${labelOf('satellites')}.`,
      satellites,
    );
  if (
    claims.planes &&
    raanDeg?.values.length &&
    numbersOf(raanDeg).every((angle) => angle === 180 || angle === 360)
  )
    doubt(`could be ${labelOf('raanDeg')} or ${labelOf('nodeSpreadDeg')}.`, raanDeg);
  for (const [meaning, claim] of Object.entries(claims) as [Meaning, Claim][]) {
    const { unread, unit } = claim.heading;
    const words = [...unread, ...(unit ? [unit.name] : [])];
    if (
      words.length &&
      !unitOf(meaning) &&
      !['name', 'system', 'pattern', 'walker', 'epoch', 'theory', 'frame'].includes(meaning)
    )
      doubt(`says ${quote(words.join(' '))}, so it may not be ${labelOf(meaning)}.`, claim);
  }
  return doubts;
}

/** A count that goes up by one from row to row, beside orbits that have a place, may be an index. */
export function indexDoubts(claims: Partial<Record<Meaning, Claim>>): Doubt[] {
  const varies = (meaning: Meaning): boolean => new Set(claims[meaning]?.values).size > 1;
  return (['planes', 'satellites', 'perPlane'] as const).flatMap((meaning) => {
    const claim = claims[meaning];
    const isIndex =
      claim &&
      countsUp(claim) &&
      (meaning === 'planes' || (!claims.planeNumber && new Set(claim.values).size > 2)) &&
      [...NODES, ...ANOMALIES].some(varies);
    const other = meaning === 'planes' ? 'planeNumber' : 'name';
    return isIndex
      ? doubtOf(
          `counts up by one, so it could be ${labelOf(other)} and not ${labelOf(meaning)}.`,
          claim,
        )
      : [];
  });
}
