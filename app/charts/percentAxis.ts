/**
 * Bounds that keep an axis of shares within 0 and 100 %. ECharts pads the values' range, and that
 * of a flat line by half its height. Any other axis gets none.
 */
export function percentBounds(
  name: string,
  values: (number | null)[],
): { min?: number; max?: number } {
  if (!name.endsWith('(%)')) return {};
  const known = values.filter((value): value is number => value !== null && !Number.isNaN(value));
  const low = known.reduce((least, value) => Math.min(least, value), Infinity);
  const high = known.reduce((most, value) => Math.max(most, value), -Infinity);
  if (low < 0 || high > 100 + 1e-6) return {};
  if (!(high - low > 1e-6)) return { min: 0, max: high > 1e-6 && high < 50 ? undefined : 100 };
  return { max: 2 * high - low >= 100 ? 100 : undefined };
}
