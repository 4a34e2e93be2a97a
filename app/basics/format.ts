import { LIMITS } from './limits';
import { clamp, getOrAdd, modulo, SECONDS_PER_DAY } from './maths';

/** Decimals, or a style of number. */
export type NumberFormat =
  | number
  | 'short'
  | 'percent'
  | 'fine-percent'
  /** Infinity is never. */
  | 'duration'
  /** A dilution of precision. Infinity is no fix. */
  | 'dop'
  /** Infinity is no path. */
  | 'latency'
  /** Seconds, shown as minutes. */
  | 'minutes'
  /** A height that means nothing below the ground. */
  | 'clearance'
  | 'rate'
  /** Millions of a currency, to four significant digits or all the whole ones. */
  | 'money'
  /** Three significant digits, or all the whole ones. */
  | 'mbps'
  | 'span'
  | 'scientific'
  /** Two significant digits, however small it is. */
  | 'significant'
  | 'margin'
  /** Rounded down, as a margin is, with no sign. */
  | 'allowance'
  | 'time-of-day';

/** Shown where a figure does not apply. */
export const NO_VALUE = '–';

const formats = new Map<string, Intl.NumberFormat>();

function format(value: number, fewestDecimals: number, mostDecimals: number): string {
  const key = `${fewestDecimals}-${mostDecimals}`;
  const digits = { minimumFractionDigits: fewestDecimals, maximumFractionDigits: mostDecimals };
  const known = getOrAdd(formats, key, () => new Intl.NumberFormat('en-US', digits));
  return known
    .format(value)
    .replace(/^-(?=[0.]*$)/, '')
    .replace('-', '−');
}

export function formatNumber(value: number, decimals = 0): string {
  return format(value, decimals, decimals);
}

/** Up to `decimals` decimals, without trailing zeros. */
export function formatShort(value: number, decimals = 4): string {
  return format(value, 0, decimals);
}

/** A percentage that takes more digits rather than pass for 0 or 100 when it is neither. */
export function formatPercent(pct: number, decimals = 2): string {
  if (pct <= 0 || pct >= 100) return formatNumber(pct);
  for (let digits = decimals; digits <= 6; digits++) {
    const rounded = Number(pct.toFixed(digits));
    // One more digit near 100, where 99.986 and 99.99 are different services.
    const margin = digits === decimals ? 10 ** (1 - digits) : 0;
    if (rounded > 0 && rounded < 100 - margin) return formatNumber(pct, digits);
  }
  return pct < 50 ? '<0.000001' : '>99.999999';
}

/** With two digits of what it lacks of 100, which is what tells services apart. */
export function formatAvailability(pct: number): string {
  return formatPercent(pct, clamp(1 - Math.floor(Math.log10(100 - pct) + 1e-9), 2, 6));
}

export function formatGbps(gbps: number): string {
  return formatShort(gbps, gbps < 1 ? 3 : gbps < 100 ? 1 : 0);
}

export function formatMbps(mbps: number): string {
  return formatShort(mbps, mbps < 1 ? 3 : mbps < 10 ? 2 : mbps < 100 ? 1 : 0);
}

export function formatMoney(millions: number): string {
  const size = Math.abs(millions);
  return size && size < 1
    ? formatShort(Number(millions.toPrecision(3)), 10)
    : formatShort(millions, size < 10 ? 2 : size < 1000 ? 1 : 0);
}

export function formatDop(dop: number): string {
  return dop === Infinity ? 'no fix' : formatNumber(dop, dop < 10 ? 2 : dop < 100 ? 1 : 0);
}

export function formatDuration(seconds: number): string {
  if (seconds === Infinity) return 'never';
  if (seconds < (Number.isInteger(seconds) ? 120 : 60))
    return `${formatShort(seconds, seconds < 1 ? 3 : 1)} s`;
  if (seconds < 7200) return `${formatShort(seconds / 60, 1)} min`;
  if (seconds < 2 * SECONDS_PER_DAY) return `${formatShort(seconds / 3600, 1)} h`;
  return `${formatShort(seconds / SECONDS_PER_DAY, 1)} days`;
}

function formatAngle(degrees: number, positive: string, negative: string): string {
  const size = formatShort(Math.abs(degrees));
  return size === '0' || size === '180'
    ? `${size}°`
    : `${size}°${degrees > 0 ? positive : negative}`;
}

export function formatLatitude(latDeg: number): string {
  return formatAngle(latDeg, 'N', 'S');
}

export function formatLongitude(lonDeg: number): string {
  return formatAngle(lonDeg, 'E', 'W');
}

/** To a tenth of a degree. */
export function describePlace({ latDeg, lonDeg }: Record<'latDeg' | 'lonDeg', number>): string {
  return `${formatLatitude(Number(latDeg.toFixed(1)))} ${formatLongitude(Number(lonDeg.toFixed(1)))}`;
}

export function plural(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : noun.endsWith('ch') ? 'es' : 's'}`;
}

/** "a", "a or b", "a, b or c". */
export function listOf(items: readonly (string | number)[], conjunction = 'or'): string {
  return items.length < 2
    ? items.join('')
    : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** "a, b and c", or past `most` of them, "a, b and 5 more". */
export function listOfFew(items: string[], most = 3, more = 'more'): string {
  const rest = `${formatNumber(items.length - most + 1)} ${more}`;
  return listOf(items.length > most ? [...items.slice(0, most - 1), rest] : items, 'and');
}

export const quoted = (name: string): string => `“${name}”`;

/** A local date and time that sorts as text. */
export function formatMoment(atMs: number): string {
  return new Date(atMs).toLocaleString('sv-SE');
}

/** A name with an ending, cut so that both fit the limit. */
export function suffixed(name: string, ending: string): string {
  return name.slice(0, LIMITS.nameLength - ending.length) + ending;
}

/** Hours after midnight as "10:30". */
export function formatTimeOfDay(hours: number): string {
  const minutes = modulo(Math.round(60 * hours), 1440);
  return [Math.floor(minutes / 60), minutes % 60]
    .map((part) => String(part).padStart(2, '0'))
    .join(':');
}

/** The unit in which times up to this long are best plotted, and its seconds. */
export function timeUnitFor(seconds: number): [unit: string, seconds: number] {
  if (seconds < 120) return ['s', 1];
  return seconds < 7200
    ? ['min', 60]
    : seconds < 4 * SECONDS_PER_DAY
      ? ['h', 3600]
      : ['days', SECONDS_PER_DAY];
}

/** A time in days, as hours, days or years. */
export function formatSpan(days: number): string {
  if (days < 730)
    return days < 10 ? formatDuration(days * SECONDS_PER_DAY) : plural(Math.round(days), 'day');
  return days < 365_250
    ? `${formatShort(days / 365.25, days < 7305 ? 1 : 0)} years`
    : 'over 1,000 years';
}

/** For a label within a sentence. An abbreviation keeps its capitals. */
export function uncapitalised(label: string): string {
  return label.replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase());
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
