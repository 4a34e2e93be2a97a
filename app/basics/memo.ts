import { LRUCache } from 'lru-cache';

/** Gives the value that it knows for a key, or else makes and keeps one. A promise is kept once it is fulfilled. */
export type Memo<Value> = <Own extends Value>(key: unknown, make: () => Own) => Own;

/** A memo of the latest so many values. Keys are compared as JSON. */
export function memo<Value extends object>(
  limit: number | LRUCache.Options<string, Value, unknown>,
): Memo<Value> {
  const known = new LRUCache<string, Value>(typeof limit === 'number' ? { max: limit } : limit);
  return <Own extends Value>(key: unknown, make: () => Own): Own => {
    const text = typeof key === 'string' ? key : JSON.stringify(key);
    const value = (known.get(text) as Own | undefined) ?? make();
    const keep = (): void => void known.set(text, value);
    if (value instanceof Promise) value.then(keep, () => {});
    else keep();
    return value;
  };
}

/** A function whose result is kept for as long as its argument lives. */
export function madeOnce<From extends object, Made>(
  make: (from: From) => Made,
): (from: From) => Made {
  const known = new WeakMap<From, Made>();
  return (from) => (known.has(from) ? known : known.set(from, make(from))).get(from)!;
}
