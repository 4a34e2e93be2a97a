/** Inside the product everything is km, s and rad. These convert at the edge. */
export const TWO_PI = 2 * Math.PI;
export const SECONDS_PER_DAY = 86_400;
export const DAYS_PER_YEAR = 365.25;
export const SECONDS_PER_YEAR = DAYS_PER_YEAR * SECONDS_PER_DAY;

export function toRad(degrees: number): number {
  return (degrees * Math.PI) / 180;
}

export function toDeg(radians: number): number {
  return (radians * 180) / Math.PI;
}

export function toDegPerDay(radPerS: number): number {
  return toDeg(radPerS) * SECONDS_PER_DAY;
}

/** The remainder in [0, period), for negative values too. */
export function modulo(value: number, period: number): number {
  const remainder = value % period;
  return remainder < 0 ? (remainder + period) % period : remainder + 0;
}

/** A longitude in [−180, 180). */
export function wrapLongitudeDeg(longitudeDeg: number): number {
  return modulo(longitudeDeg + 180, 360) - 180;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** For a sine or cosine that rounding, or a limit out of reach, may put beyond ±1. */
export const safeAsin = (sine: number): number => Math.asin(clamp(sine, -1, 1));
export const safeAcos = (cosine: number): number => Math.acos(clamp(cosine, -1, 1));

/** The unit vector at a latitude and a longitude. */
export function directionOf(latRad: number, lonRad: number): number[] {
  const cosLat = Math.cos(latRad);
  return [cosLat * Math.cos(lonRad), cosLat * Math.sin(lonRad), Math.sin(latRad)];
}

export function gcd(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : gcd(b, a % b);
}

export function lcm(a: number, b: number): number {
  return (a / gcd(a, b)) * b;
}

export function divisors(n: number): number[] {
  const found = new Set<number>();
  for (let candidate = 1; candidate * candidate <= n; candidate++) {
    if (n % candidate === 0) found.add(candidate).add(n / candidate);
  }
  return [...found].sort((a, b) => a - b);
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** 0, 1, … count − 1. */
export function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** The items in order, `size` at a time. */
export function chunksOf<Item>(items: Item[], size: number): Item[][] {
  return range(Math.ceil(items.length / size)).map((at) => items.slice(at * size, (at + 1) * size));
}

export function median(values: number[]): number {
  return Float64Array.from(values).sort()[values.length >> 1];
}

/** The map's value for a key, which is made and kept if there is none. */
export function getOrAdd<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!map.has(key)) map.set(key, make());
  return map.get(key)!;
}

/** The items that share a key, in the order in which the keys first appear. */
export function groupedBy<Item>(items: Item[], keyOf: (item: Item) => string | number): Item[][] {
  const groups = new Map<string | number, Item[]>();
  for (const item of items) getOrAdd(groups, keyOf(item), () => []).push(item);
  return [...groups.values()];
}

/** 32 bits that all but surely differ for different texts (FNV-1a). */
export function checksumOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}

export function placesWhere<Item>(
  items: readonly Item[],
  test: (item: Item, at: number) => unknown,
): number[] {
  return [...items.keys()].filter((at) => test(items[at], at));
}
