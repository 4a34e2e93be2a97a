import { message, type Message } from '../../../app/messages/message';
import { patternKindOf, type DesignedShell } from '../../../app/shells/kinds';
import type { Design, ShellFigures } from '../../../app/shells/shells';
import { approachKm } from '../orbit/approach';
import { shapeKeyOf } from '../orbit/shellOrbit';
import { orbitOf, placementOf, resolvedPatterns } from './patterns';

export function shareOrbit(one: DesignedShell, other: DesignedShell): boolean {
  return shapeKeyOf(orbitOf(one)) === shapeKeyOf(orbitOf(other));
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
): Message[] {
  const entries = resolvedPatterns(design);
  const within = entries.map(({ name, index, shell }) => ({
    names: [name],
    km: figures.find((one) => one.index === index)?.minSeparationKm ?? Infinity,
    tunings: [shell.filled ? 'choice of slots' : patternKindOf(shell).tuning.noun],
  }));
  const between = entries.flatMap((one, at) =>
    entries.slice(at + 1).map((other) => ({
      names: [one.name, other.name],
      km: approachBetweenKm(one.shell, other.shell),
      tunings: [],
    })),
  );
  return [within, between].flatMap((all) => {
    const close = all.filter(({ km }) => km < warnBelowKm);
    if (!close.length) return [];
    const leastKm = Math.min(...close.map(({ km }) => km));
    const distinct = (key: 'names' | 'tunings'): string[] => [
      ...new Set(close.flatMap((own) => own[key])),
    ];
    return message('close-approach', distinct('names'), leastKm, warnBelowKm, distinct('tunings'));
  });
}
