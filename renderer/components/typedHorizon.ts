import { accepts, describeExpected, FIELDS } from '../../app/basics/fields';
import { formatNumber } from '../../app/basics/format';
import { LIMITS } from '../../app/basics/limits';
import { chunksOf } from '../../app/basics/maths';
import type { Horizon } from '../../app/coverage/serviceArea';
import type { Reading } from './useTypedValue';

export function showHorizon(horizon: Horizon = []): string {
  return horizon.map((point) => point.join(' ')).join('; ');
}

/** Pairs of azimuth and elevation, typed with semicolons between them or pasted as two columns. No text is no mask. */
export function readHorizon(text: string): Reading<Horizon | undefined> {
  const wordsOf = (part: string): string[] =>
    part
      .replaceAll('−', '-')
      .split(/[\s,:°]+/)
      .filter(Boolean);
  const pairs = text.includes(';')
    ? text
        .split(';')
        .map(wordsOf)
        .filter(({ length }) => length)
    : chunksOf(wordsOf(text), 2);
  if (!pairs.length) return { value: undefined };
  if (pairs.length > LIMITS.horizonPoints)
    return { error: `Give at most ${formatNumber(LIMITS.horizonPoints)} points.` };
  const fields = [FIELDS.azimuthDeg, FIELDS.elevationDeg];
  for (const [at, pair] of pairs.entries()) {
    if (pair.length !== 2)
      return { error: `Point ${at + 1} needs an azimuth and an elevation, as in “0 5; 90 12.5”.` };
    const wrong = fields.find((field, axis) => !accepts(field, Number(pair[axis])));
    if (wrong)
      return {
        error: `The ${wrong.label.toLowerCase()} of point ${at + 1} must be ${describeExpected(wrong)}.`,
      };
  }
  if (pairs.length === 1)
    return {
      error:
        'A single point would apply at every azimuth. Add points where the terrain ends, as in “90 0; 180 35; 270 0”.',
    };
  return { value: pairs.map(([azimuth, elevation]) => [Number(azimuth), Number(elevation)]) };
}
