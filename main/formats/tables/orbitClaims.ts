// What headings mean in a table with a row for each satellite or plane, and not for each shell.
import type { Meaning } from '../../../app/files/importing';
import { settled, type Claim } from './claim';
import { isValue } from './sheet';
import { KEPLERIAN_LETTERS, ONE_PLANE, ONE_SATELLITE } from './vocabulary';

export const NODES: Meaning[] = [
  'raanDeg',
  'nodeLongitudeDeg',
  'nodeLocalTimeH',
  'descendingTimeH',
];
export const ANOMALIES: Meaning[] = ['meanAnomalyDeg', 'trueAnomalyDeg', 'phaseDeg'];

/** Whether its values count up from 0 or 1 with none left out. */
export function countsUp({ values }: Claim): boolean {
  const numbers = [...new Set(values.map(Number))].sort((a, b) => a - b);
  return (
    numbers.length > 1 &&
    [0, 1].includes(numbers[0]) &&
    numbers.every((number, at) => number === numbers[0] + at)
  );
}

function byLetter(claim: Claim, all: Claim[]): Claim {
  const { letters, text, unit } = claim.heading;
  if (letters === 'omega' && all.filter(({ heading }) => heading.letters === 'omega').length === 2)
    return settled(
      claim,
      text.startsWith('O') ? 'raanDeg' : 'perigeeDeg',
      'the capital Omega is the RAAN',
    );
  // An offset that is the same in every row is that between planes.
  if (/^phase(shift|offset)$/.test(letters) && unit && new Set(claim.values).size > 1)
    return settled(claim, 'phaseDeg', 'each plane has its own');
  const meaning = Object.hasOwn(KEPLERIAN_LETTERS, letters) && KEPLERIAN_LETTERS[letters];
  const isRival = (other: Claim): boolean =>
    other !== claim &&
    other.isSure &&
    (other.meanings[0] === meaning ||
      [meaning, other.meanings[0]].every((one) => ANOMALIES.includes(one as Meaning)));
  return meaning && !all.some(isRival) && (letters === 'a' || unit?.measures !== 'length')
    ? settled(claim, meaning, 'it stands among Keplerian elements')
    : claim;
}

/** The claims, once the table as a whole has shown which letters are elements and which columns are indexes. */
export function withOrbitContext(claims: Claim[], chosen: Meaning[]): Claim[] {
  const has = (all: Claim[], meanings: Meaning[]): boolean =>
    [...chosen, ...all.flatMap((claim) => claim.meanings)].some((one) => meanings.includes(one));
  const isLabel = (claim: Claim): boolean => countsUp(claim) || !claim.values.some(isValue);
  const indexed = claims.map((claim) => {
    const { heading, values } = claim;
    const isPlane = ONE_PLANE.test(heading.letters) && values.length > 0;
    // “Orbit” over words such as LEO is a kind of orbit.
    if (isPlane && (countsUp(claim) || (isLabel(claim) && heading.letters !== 'orbit')))
      return settled(claim, 'planeNumber', 'it labels the planes');
    return ONE_SATELLITE.test(heading.letters) && values.length && isLabel(claim)
      ? settled(claim, 'name', 'it labels the satellites')
      : claim;
  });
  const listsShells = has(
    indexed.filter(({ isSure }) => isSure),
    ['planes', 'walker', 'revolutions'],
  );
  if (listsShells || !has(indexed, NODES)) return indexed;
  const lettered = indexed.map((claim) => byLetter(claim, indexed));
  if (!has(lettered, ANOMALIES)) return lettered;
  const isNamed = lettered.some(({ heading }) => heading.letters.endsWith('name'));
  return lettered.map((claim) => {
    const { letters } = claim.heading;
    if (ONE_SATELLITE.test(letters) && new Set(claim.values).size === claim.values.length)
      return settled(claim, 'name', claim.because ?? 'it labels the satellites');
    return letters === 'shell' && isNamed && !has(lettered, ['system'])
      ? settled(claim, 'system')
      : claim;
  });
}
