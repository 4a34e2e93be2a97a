import type { Shell } from '../shells/kinds';
import { ANALYSIS_SETTINGS, type AnalysisSettings } from './registry';

interface Shelled {
  shells: Shell[];
  analysis?: Partial<AnalysisSettings>;
}

/** The scenario with the shells at these places, in this order. Settings that name a shell by its number follow it, or go with it. */
export function withShellsAt<Own extends Shelled>(scenario: Own, places: number[]): Own {
  const follow = (number: number): number | undefined =>
    places.indexOf(number - 1) + 1 || undefined;
  const followed = ([key, value]: [string, unknown]): [string, unknown] => {
    const { type } = ANALYSIS_SETTINGS[key];
    if (value === undefined) return [key, value];
    if (type === 'shell-order')
      return [key, (value as number[]).flatMap((number) => follow(number) ?? [])];
    return [key, type === 'shell' ? follow(value as number) : value];
  };
  const { shells, analysis } = scenario;
  return {
    ...scenario,
    shells: places.map((place) => shells[place]),
    ...(analysis && { analysis: Object.fromEntries(Object.entries(analysis).map(followed)) }),
  };
}
