import { formatNumber, formatShort, listOf } from '../../../app/basics/format';
import { patternKindOf, type DesignedShell } from '../../../app/shells/kinds';
import type { Design, ShellFigures } from '../../../app/shells/shells';
import { approachKm } from '../orbit/approach';
import { resolvedPatterns, orbitOf, placementOf } from './patterns';

/** No station keeping holds slots this near one another apart. */
const COLLIDES_KM = 0.5;
const MOST_NAMED = 3;

export function shareOrbit(one: DesignedShell, other: DesignedShell): boolean {
  const [orbit, rival] = [orbitOf(one), orbitOf(other)];
  const keys = ['radiusKm', 'inclinationRad', 'eccentricity', 'perigeeRad'] as const;
  return keys.every((key) => orbit[key] === rival[key]);
}

/**
 * How near the first satellite of one shell comes to those of another in the same orbit. For like
 * patterns, as when a shell is duplicated, that is the least of all.
 */
export function approachBetweenKm(one: DesignedShell, other: DesignedShell): number {
  if (!shareOrbit(one, other)) return Infinity;
  const orbit = orbitOf(one);
  const [first, { lanRad, argLatRad }] = [placementOf(one), placementOf(other)];
  return lanRad.reduce(
    (leastKm, ownRad, k) =>
      approachKm(orbit, [ownRad - first.lanRad[0], argLatRad[k] - first.argLatRad[0]], leastKm),
    Infinity,
  );
}

/** One warning for satellites that meet within their shell, and one for shells that share an orbit. */
export function collisionWarnings(
  design: Design,
  figures: ShellFigures[],
  warnBelowKm: number,
): string[] {
  const entries = resolvedPatterns(design);
  const within = entries.map(({ name, index, shell }) => ({
    names: [name],
    km: figures.find((one) => one.index === index)?.minSeparationKm ?? Infinity,
    remedy: shell.filled ? 'choice of slots' : patternKindOf(shell).tuning.noun,
  }));
  const between = entries.flatMap((one, at) =>
    entries.slice(at + 1).map((other) => ({
      names: [one.name, other.name],
      km: approachBetweenKm(one.shell, other.shell),
      remedy: 'phase or altitude',
    })),
  );
  return [within, between].flatMap((all) => {
    const close = all.filter(({ km }) => km < warnBelowKm);
    if (!close.length) return [];
    const leastKm = Math.min(...close.map(({ km }) => km));
    const names = [...new Set(close.flatMap((own) => own.names.map((name) => `“${name}”`)))];
    const named =
      names.length > MOST_NAMED ? [...names.slice(0, 2), `${names.length - 2} more shells`] : names;
    const what = leastKm < COLLIDES_KM ? 'Satellites would collide' : 'Satellites pass too near';
    const remedies = listOf([...new Set(close.map(({ remedy }) => remedy))]);
    return `${what} ${all === within ? 'in' : 'between'} ${listOf(named, 'and')}: the closest approach is ${formatNumber(leastKm, 1)} km, under the ${formatShort(warnBelowKm)} km threshold. Try another ${remedies}.`;
  });
}
