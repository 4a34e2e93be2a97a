// Columns that mean something only together.
import type { Claim } from './claim';
import { SIDES_OF, type Axis } from './coordinates';
import { sideNamed } from './units';

/** The columns that complete a coordinate: minutes and seconds after it, and one of hemispheres. */
export function partsOf(axis: Axis, own: number, free: Claim[]): number[] {
  const parts: number[] = [];
  const stem = axis === 'latDeg' ? 'lat(itude)?' : 'lon(g|gitude)?';
  for (const word of ["m|min|minutes?|'|′|分", 's|sec|seconds?|"|″|秒']) {
    const next = free.find(({ at }) => at === own + parts.length + 1);
    if (!new RegExp(`^(${stem})?[\\s_.(]*(${word})[.)]*$`, 'i').test(next?.heading.text ?? ''))
      break;
    parts.push(next!.at);
  }
  const sides = free.find(
    ({ values }) =>
      values.length && values.every((cell) => SIDES_OF[axis].includes(sideNamed(cell)!)),
  );
  return sides ? [...parts, sides.at] : parts;
}

const COMPASS = ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW'];

/** The azimuth in a heading such as “Az 90”, “Mask at 90°” or “Mask E”. */
export function azimuthIn(heading: string): number | undefined {
  const point =
    /^(?:[Mm]ask|[Hh]orizon|[Ee]l[a-z]*)[\s_(]+([NESW]{1,2})\b/.exec(heading)?.[1] ?? '';
  if (COMPASS.includes(point)) return 45 * COMPASS.indexOf(point);
  const [, degrees] =
    /^(?:az|mask|el|horizon|方位)[^\d]{0,24}(\d{1,3}(?:\.\d+)?)\D{0,12}$/i.exec(heading) ?? [];
  return Number(degrees) <= 360 ? Number(degrees) : undefined;
}

/** The columns of a mask that has one for each azimuth. Masks that are merely numbered do not go round the sky. */
export function maskColumnsOf(claims: Claim[]): Claim[] {
  const own = claims.filter(({ heading }) => azimuthIn(heading.text) !== undefined);
  return own.length > 2 && own.some(({ heading }) => azimuthIn(heading.text)! >= 180) ? own : [];
}

/** ITU's filings give a height as a number and, under its heading and “_exp”, a power of ten. */
export function exponentOf({ heading }: Claim, free: Claim[]): number[] {
  return free
    .filter((other) => other.heading.text.toLowerCase() === `${heading.text.toLowerCase()}_exp`)
    .map(({ at }) => at);
}
