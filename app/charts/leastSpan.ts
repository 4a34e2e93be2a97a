import { niceStep } from './colourScale';

/** Of the values' size. */
const LEAST_SHARE = 0.02;
/** Labels have four decimals, and would repeat over less than this. */
const LEAST_LABELLED = 0.001;

interface Bounds {
  min?: number;
  max?: number;
  interval?: number;
}

/**
 * Round bounds for values that hardly differ, which would otherwise be drawn as a steep slope
 * against labels that all read alike. Any other values get none. The axis's own bounds stay.
 */
export function leastSpanBounds(
  { name, min, max }: Bounds & { name: string },
  values: (number | null)[],
  divisions = 5,
): Bounds {
  const known = values.filter((value): value is number => Number.isFinite(value));
  const low = min ?? known.reduce((least, value) => Math.min(least, value), Infinity);
  const high = max ?? known.reduce((most, value) => Math.max(most, value), -Infinity);
  if (!(high > low) || (min !== undefined && max !== undefined)) return {};
  const isShare = name.endsWith('(%)') && low >= 0 && high <= 100 + 1e-6;
  // Near 100 % it is the shortfall that matters, and a plot of altitude is there to show a few km.
  const size = isShare
    ? Math.min(high, 100 - low)
    : /altitude|radius/i.test(name)
      ? 0
      : Math.max(-low, high);
  const span = Math.max(LEAST_SHARE * size, LEAST_LABELLED);
  if (high - low >= span) return {};
  const interval = niceStep(span / divisions);
  const [floor, ceiling] = [min ?? (low >= 0 ? 0 : -Infinity), max ?? (isShare ? 100 : Infinity)];
  const from = Math.max(floor, Math.min((low + high - span) / 2, ceiling - span));
  const rounded = (steps: number): number => Number((steps * interval).toPrecision(12));
  return {
    min: min ?? rounded(Math.floor(from / interval + 1e-6)),
    max: max ?? rounded(Math.ceil((from + span) / interval - 1e-6)),
    interval,
  };
}
