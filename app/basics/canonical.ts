/** JSON text that does not depend on the order of keys. Keys in `leftOut` are dropped at every depth. */
export function canonicalText(value: unknown, leftOut: readonly string[] = []): string {
  return JSON.stringify(value, (key, item: unknown) => {
    if (leftOut.includes(key)) return undefined;
    return typeof item === 'object' && item !== null && !Array.isArray(item)
      ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1)))
      : item;
  });
}
