import { plainPath } from '../analyses/plainPaths';
import { canonicalText } from '../basics/canonical';
import type { FieldPath } from '../basics/errors';
import { formatNumber, formatShort, listOf } from '../basics/format';
import { shortened } from '../basics/names';
import { EARTH_NAMES, MODE_NAMES, ORBIT_NAMES } from '../coverage/describe';
import { summariseRequirement, type Requirement } from '../requirements/requirements';
import type { Scenario } from './schema';
import { FAMILIES, GATEWAY_CHOICES, OBJECTIVES, VARIABLES } from './searchSettings';

const LONGEST_VALUE = 40;
/** Lists up to this length are compared item by item. */
const MOST_ITEMS = 64;
/** Lists of bare numbers or text, which mean little one by one. */
const WHOLE_LISTS = [
  'records',
  'filled',
  'polygons',
  'horizon',
  'rows',
  'pairs',
  'routes',
  'countries',
  'families',
  'vary',
  'stageOrder',
  'examples',
];

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** What the forms call the values of keys that hold a choice. */
const CHOICES: Record<string, Record<string, string> | undefined> = {
  mode: MODE_NAMES,
  earth: EARTH_NAMES,
  orbits: ORBIT_NAMES,
  aim: OBJECTIVES,
  families: FAMILIES,
  vary: VARIABLES,
  gateways: GATEWAY_CHOICES,
};

/** What a list holds, by its key. */
const NOUNS: Record<string, [one: string, several?: string] | undefined> = {
  shells: ['shell'],
  sites: ['site'],
  requirements: ['requirement'],
  families: ['family', 'families'],
  countries: ['country', 'countries'],
  polygons: ['polygon'],
  horizon: ['point'],
  routes: ['route'],
  filled: ['slot'],
  vary: ['variable'],
};

function describeCount(count: number, key: string): string {
  const [one, several = `${one}s`] = NOUNS[key] ?? ['item'];
  return `${formatNumber(count)} ${count === 1 ? one : several}`;
}

/** Names the requirements that went and came. Empty if the changes do not show in their summaries. */
function describeRequirementChanges(was: Requirement[] = [], is: Requirement[] = []): string {
  const [before, after] = [was, is].map((all) => all.map(summariseRequirement));
  const only = (verb: string, own: string[], other: string[]): string[] => {
    const missing = own.filter((one) => !other.includes(one));
    return missing.length ? [`${verb} ${listOf(missing, 'and')}`] : [];
  };
  return [...only('removed', before, after), ...only('added', after, before)].join(', and ');
}

/** By the ending of a key. */
const UNITS: Record<string, string> = { Km: ' km', Deg: '°', Pct: ' %', Gbps: ' Gbps', S: ' s' };

function describeValue(value: unknown, key: string): string {
  const named = (own: unknown): unknown => CHOICES[key]?.[String(own)] ?? own;
  if (value === undefined || value === '') return 'not set';
  if (typeof value === 'number')
    return formatShort(value, 8) + (UNITS[/[A-Z][a-z]*$/.exec(key)?.[0] ?? ''] ?? '');
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (!Array.isArray(value))
    return typeof value === 'string' ? shortened(String(named(value)), LONGEST_VALUE) : 'set';
  const words = value.map((item: unknown) => (isRecord(item) ? item.name : named(item)));
  const text = words.every((word) => ['string', 'number'].includes(typeof word))
    ? words.join(', ')
    : '';
  return text && text.length <= LONGEST_VALUE
    ? text
    : value.length
      ? describeCount(value.length, key)
      : 'none';
}

function differences(
  was: unknown,
  is: unknown,
  path: FieldPath,
): { path: FieldPath; text: string }[] {
  if (was === is) return [];
  if ((isRecord(was) || isRecord(is)) && isRecord(was ?? {}) && isRecord(is ?? {})) {
    const [from, to] = [was ?? {}, is ?? {}] as Record<string, unknown>[];
    return Object.keys({ ...from, ...to }).flatMap((key) =>
      differences(from[key], to[key], [...path, key]),
    );
  }
  const isItemised =
    Array.isArray(was) &&
    Array.isArray(is) &&
    was.length === is.length &&
    was.length <= MOST_ITEMS &&
    !WHOLE_LISTS.includes(String(path.at(-1)));
  if (isItemised) return was.flatMap((item, at) => differences(item, is[at], [...path, at]));
  const textOf = (value: unknown): string => canonicalText(value ?? []);
  if (textOf(was) === textOf(is)) return [];
  const named =
    path.join() === 'requirements' &&
    describeRequirementChanges(was as Requirement[], is as Requirement[]);
  if (named) return [{ path, text: named }];
  const [from, to] = [was, is].map((value) => describeValue(value, String(path.at(-1))));
  return [{ path, text: from === to || path[0] === 'notes' ? 'changed' : `${from} → ${to}` }];
}

/** Each input that differs between two versions of a scenario, such as "Chain 1 › Satellites: 2,547 → 2,000". */
export function describeChanges<Version extends Pick<Scenario, 'shells'>>(
  before: Version,
  after: Version,
): string[] {
  return differences(before, after, []).map(
    ({ path, text }) => `${plainPath(path, after)}: ${text}`,
  );
}

/** The first few changes, and how many follow. */
export function firstChanges(changes: string[], most: number): string[] {
  const rest = changes.length - most;
  return [...changes.slice(0, most), ...(rest > 0 ? [`and ${formatNumber(rest)} more`] : [])];
}

export function summariseChanges(changes: string[], most = 3): string {
  return firstChanges(changes, most).join('; ');
}
