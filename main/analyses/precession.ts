import type { Precession } from '../../app/analyses/precession';
import { shellFigures } from '../numerics/shells/models';
import type { PatternRequest } from './computation';

export function precession({ entries, settings: { spanDays } }: PatternRequest): Precession {
  return { kind: 'precession', spanDays, shells: entries.map(shellFigures) };
}
