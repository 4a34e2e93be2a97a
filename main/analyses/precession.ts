import type { Precession } from '../../app/analyses/precession';
import type { PatternRequest } from './computation';

export function precession({
  entries,
  settings: { spanDays },
  figuresOf,
}: PatternRequest): Precession {
  return { kind: 'precession', spanDays, shells: entries.map(figuresOf) };
}
