import type { Change } from '../../app/shells/form';

const kept = new Map<string, unknown>();

/** Keeps values that a choice replaces, so that reversing the choice brings them back. */
export function setAside(key: string, value: unknown): void {
  kept.set(key, value);
}

export function takeBack<Value>(key: string): Value | undefined {
  const value = kept.get(key) as Value | undefined;
  kept.delete(key);
  return value;
}

/** The change that flips a switch. Flipping it back restores what the first flip replaced. */
export function reversibly(key: string, values: Record<string, unknown>, flipped: Change): Change {
  const last = takeBack<Record<'before' | 'after', Change>>(key);
  const isUntouched =
    last && Object.entries(last.after).every(([name, value]) => values[name] === value);
  const restored = Object.entries(last?.before ?? {}).filter(
    ([name, value]) => isUntouched || (name in flipped && value !== undefined),
  );
  const after = { ...flipped, ...Object.fromEntries(restored) };
  setAside(key, {
    after,
    before: Object.fromEntries(Object.keys(after).map((name) => [name, values[name]])),
  });
  return after;
}
