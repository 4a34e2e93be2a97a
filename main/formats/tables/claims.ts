import { quote } from '../../../app/basics/validation';
import { belongsTo, type Meaning, type TableContent } from '../../../app/files/importing';
import { numbersOf, settled, type Claim } from './claim';
import { angleOf, halvesOf, SIDES_OF, type Angle } from './coordinates';
import type { Heading } from './headings';
import { isBlank, roughly, splitNumber } from './numbers';
import { withOrbitContext } from './orbitClaims';
import { isValue, type Sheet } from './sheet';
import { unitNamed, unitOf } from './units';
import { isWalkerNotation, patternNamed } from './walkerNotation';

const isAzimuth = ({ meanings }: Claim): boolean => meanings[0] === 'azimuthDeg';

function byUnit(claim: Claim): Claim {
  const { heading, values, meanings, isSure } = claim;
  const unit = heading.unit ?? unitNamed(splitNumber(values[0] ?? '')[1]);
  if (meanings.includes('demandGbps') && !isSure) {
    if (unit?.measures === 'rate') return settled(claim, 'demandGbps', `it is in ${unit.name}`);
    return /demand/i.test(heading.text) ? claim : { ...claim, meanings: [] };
  }
  const fitting = meanings.filter((meaning) => unitOf(meaning)?.measures === unit?.measures);
  return unit && !isSure && meanings.length > 1 && fitting.length
    ? { ...claim, meanings: fitting, isSure: fitting.length === 1 }
    : claim;
}

function byValues(claim: Claim, content: TableContent, all: Claim[]): Claim {
  const { values, meanings, isSure, heading } = claim;
  const could = (one: Meaning): boolean => meanings.includes(one);
  const none = { ...claim, meanings: [] };
  if (!values.length) return isSure ? claim : none;
  if (content === 'shells' && (!meanings.length || could('pattern') || could('walker'))) {
    const meaning = values.some(isWalkerNotation) ? 'walker' : 'pattern';
    const fits = values.map((cell) => isWalkerNotation(cell) || patternNamed(cell) !== undefined);
    if (meanings.length)
      return fits.some(Boolean) || !could('pattern') ? { ...claim, meanings: [meaning] } : none;
    return fits.every(Boolean) ? settled(claim, meaning, `it holds ${quote(values[0])}`) : claim;
  }
  const isTime = (cell: string): boolean => /^[\d.,\s]+\p{L}*$/u.test(cell);
  if (could('periodS') && (heading.unread.length || !values.some(isTime))) return none;
  if (!isSure && could('nadirAngleDeg') && values.every((cell) => cell.startsWith('±')))
    return settled(claim, 'nadirAngleDeg', 'it is given to either side');
  if (!isSure && could('descendingTimeH') && values.every((cell) => /asc|desc/i.test(cell)))
    return settled(claim, 'nodeLocalTimeH', 'each cell names its node');
  if (could('coordinates') && !values.some(halvesOf)) return none;
  const sizes = numbersOf(claim).map(Math.abs);
  if (isSure) return claim;
  if (!sizes.length) return none;
  const isAngle = sizes.every((size) => size <= 90) && !values.some((cell) => roughly(cell) < 0);
  const isMask = all.some(isAzimuth) && sizes.every((size) => size <= 90);
  if (could('heightM') && !isAngle && !isMask)
    return settled(claim, 'heightM', 'its values cannot be a mask');
  if (could('minElevationDeg') && content === 'sites' && isMask)
    return settled(claim, 'minElevationDeg', 'it stands beside an azimuth');
  if (/^phase(shift|offset)$/.test(heading.letters) && sizes.every((size) => !size))
    return settled(claim, 'phasing', 'it is 0');
  if (could('altitudeKm') && isAngle)
    return { ...claim, meanings: ['minElevationDeg'], isSure: true };
  if (could('perigeeKm') && all.some((other) => other.meanings.includes('apogeeKm')))
    return { ...claim, meanings: ['perigeeKm'], isSure: true };
  if (/^[xy]\b/i.test(heading.text) && sizes.every((size) => size <= (could('latDeg') ? 90 : 360)))
    return settled(claim, meanings[0], 'maps have x east and y north');
  return claim;
}

/** With no headings: two neighbouring columns of angles, whose order shows by a letter or a value over 90. */
function bareSites(claims: Claim[]): Claim[] | undefined {
  const anglesOf = ({ values }: Claim): (Angle | undefined)[] =>
    values.map((cell) => angleOf(cell, 'lonDeg'));
  const isAngles = (claim?: Claim): boolean => {
    const angles = claim ? anglesOf(claim).filter((angle) => angle && angle.sizeDeg <= 360) : [];
    return (
      angles.length > 0.8 * (claim?.values.length ?? 0) &&
      angles.some((angle) => angle!.side ?? angle!.sign ?? !Number.isInteger(angle!.sizeDeg))
    );
  };
  const first = claims.findIndex((claim, at) => isAngles(claim) && isAngles(claims[at + 1]));
  if (first < 0) return undefined;
  const pair = claims.slice(first, first + 2);
  const longitudes = pair.filter((claim) =>
    anglesOf(claim).some(
      (angle) => angle && (angle.sizeDeg > 90 || SIDES_OF.lonDeg.includes(angle.side!)),
    ),
  );
  // An altitude and an inclination can pass for coordinates, but then counts stand beside them.
  const counts = claims.filter(
    (claim) =>
      !pair.includes(claim) && claim.at > 0 && numbersOf(claim).some((value) => value !== 0),
  );
  const isClear = longitudes.length === 1 && counts.length < 2;
  const name = claims.find(({ values }) => values.some((cell) => !isValue(cell)));
  return claims.map((claim) => {
    if (!pair.includes(claim))
      return claim === name ? settled(claim, 'name', 'it holds words') : claim;
    if (!isClear) return { ...claim, meanings: ['latDeg', 'lonDeg'] };
    return claim === longitudes[0]
      ? settled(claim, 'lonDeg', 'it cannot be a latitude')
      : settled(claim, 'latDeg', 'it stands beside the longitude');
  });
}

/** What the table lists, and what each of its columns might hold. */
export function claimsOf(
  sheet: Sheet,
  read: Heading[],
  chosen: Meaning[],
): [TableContent, Claim[]] {
  const headed = read.map((heading, at) => ({
    at,
    heading,
    values: sheet.rows.map(({ cells }) => cells[at] ?? '').filter((cell) => !isBlank(cell)),
    meanings: heading.meanings,
    isSure: heading.isSure,
  }));
  const guessed =
    sheet.hasHeadings || chosen.includes('inclinationDeg') ? undefined : bareSites(headed);
  const claims = guessed ?? headed;
  const named = [...chosen, ...claims.flatMap(({ meanings }) => meanings)];
  const hasPlace = named.some((one) => ['latDeg', 'lonDeg', 'coordinates'].includes(one));
  const content = hasPlace && !named.includes('inclinationDeg') ? 'sites' : 'shells';
  const own = (content === 'shells' ? withOrbitContext(claims, chosen) : claims).map((claim) => ({
    ...claim,
    meanings: claim.meanings.filter((one) => belongsTo(content, one)),
  }));
  return [content, own.map((claim) => byValues(byUnit(claim), content, own))];
}
