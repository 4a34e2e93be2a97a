/** Compares props that are plain data by content. Handlers are left out, so they must not go stale. */
export function haveEqualData(before: object, after: object): boolean {
  const [old, next] = [before, after] as Record<string, unknown>[];
  return Object.keys({ ...old, ...next }).every(
    (key) => old[key] === next[key] || JSON.stringify(old[key]) === JSON.stringify(next[key]),
  );
}
