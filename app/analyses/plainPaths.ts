import { formatPath, inputError, type Failure, type FieldPath } from '../basics/errors';
import { FIELDS } from '../basics/fields';
import { capitalised } from '../basics/format';
import { PRICE_FIELDS } from '../deployment/prices';
import { NETWORK_FIELDS } from '../network/settings';
import { LINK_FIELDS, LINK_NAMES, LINKS } from '../radio/settings';
import { shellName, type Design } from '../shells/shells';
import { ANALYSIS_SETTINGS } from './registry';

/** What the forms call the parts of a scenario whose keys say something else. */
const PARTS: Record<string, string> = {
  analysis: '',
  scenario: '',
  settings: '',
  region: '',
  coverage: 'Coverage settings',
  target: 'Service area',
  ...LINKS,
};

type Fields = Record<string, object | undefined>;

const FIELDS_UNDER: Record<string, Fields | undefined> = {
  analysis: ANALYSIS_SETTINGS,
  network: NETWORK_FIELDS,
  cost: PRICE_FIELDS,
  ...Object.fromEntries(LINK_NAMES.map((name) => [name, LINK_FIELDS])),
};

/** "leastApproachKm" as "Least approach". */
function wordsOf(key: string): string {
  const words = key
    .replace(/(Km|Deg|Pct|Gbps|S|H|M)$/, '')
    .replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return capitalised(words);
}

function labelOf(key: string, parent?: string | number): string {
  const fields: Fields = FIELDS_UNDER[String(parent)] ?? FIELDS;
  const known = fields[key];
  return known && 'label' in known ? String(known.label) : (PARTS[key] ?? wordsOf(key));
}

/** A field's place in the words of the forms: "Chain 2 › Satellites". */
export function plainPath(path: FieldPath, scenario?: Pick<Design, 'shells'>): string {
  const parts = path.map((key, at) => {
    const next = path[at + 1];
    if (typeof key === 'number' || (key === 'coverage' && next === 'target')) return '';
    if (typeof next !== 'number') return labelOf(key, path[at - 1]);
    const shell = key === 'shells' && scenario?.shells[next];
    if (shell) return shellName(shell, next);
    return `${wordsOf(key).replace(/ies$/, 'y').replace(/s$/, '')} ${next + 1}`;
  });
  return parts.filter(Boolean).join(' › ');
}

/** An error's message for someone who sees the forms and not the file. */
export function inPlainWords(
  { code, message, problems }: Failure,
  scenario?: Pick<Design, 'shells'>,
): string {
  const worded = problems.map((one) => ({ ...one, message: one.inForm ?? one.message }));
  const nameOf = (path: FieldPath): string => plainPath(path, scenario) || formatPath(path);
  return problems.length ? inputError(worded, code, nameOf).message : message;
}
