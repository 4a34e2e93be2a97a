import { quote } from '../../../app/basics/validation';
import { cellOf, isObject, linesOf, parseJson } from '../json';
import { Ledger } from '../ledger';
import { keywordOf, type KeywordRecord, type Keywords } from './records';
import { hasTleLines } from './tle';

const isLines = (node: unknown): node is string | string[] =>
  [node].flat().every((item) => typeof item === 'string') && hasTleLines([node].flat().join('\n'));
const isOmm = (node: unknown): boolean =>
  isObject(node) &&
  Object.keys(node).some((key) => /^(MEAN_MOTION|RA_OF_ASC_NODE)$/.test(keywordOf(key) ?? ''));

function holdsElements(node: unknown): boolean {
  return (
    isLines(node) ||
    isOmm(node) ||
    (typeof node === 'object' && Object.values(node ?? {}).some(holdsElements))
  );
}

/** The OMM records and TLE lines of a JSON text, however deep it wraps them. */
export function readElementJson(
  text: string,
  ledger: Ledger,
  linesBefore: number,
): KeywordRecord[] {
  const json = parseJson(text, linesBefore);
  const lines = linesOf(text, json);
  const fieldOf = ([key, value]: [string, unknown]): Keywords[number] => [
    key,
    isLines(value) ? [value].flat().join('\n') : cellOf(value),
  ];
  /** `around` is what the objects that hold this one say of it, such as its name. */
  const recordsIn = (node: unknown, outerLine: number, around: Keywords): KeywordRecord[] => {
    const line = lines.has(node) ? linesBefore + lines.get(node)! : outerLine;
    if (isLines(node)) return [{ line, fields: [fieldOf(['', node]), ...around] }];
    if (Array.isArray(node)) {
      return node.flatMap((item: unknown) => {
        if (holdsElements(item)) return recordsIn(item, line, []);
        ledger.skip({
          line: lines.has(item) ? linesBefore + lines.get(item)! : line,
          reason: `${quote(item)} is not an element set`,
        });
        return [];
      });
    }
    const entries = Object.entries(node as object) as [string, unknown][];
    if (isOmm(node)) return [{ line, fields: entries.map(fieldOf) }];
    const inner = entries.filter(([, value]) => holdsElements(value));
    const isOneTle =
      inner.length <= 2 &&
      inner.every(([key, value]) => isLines(value) && /tle|line|^l?[12]$/i.test(key));
    if (isOneTle) return [{ line, fields: [...entries.map(fieldOf), ...around] }];
    const rest = entries.filter((entry) => !inner.includes(entry));
    if (inner.length === 1 && isObject(inner[0][1]) && rest.length && !isOmm(inner[0][1]))
      return recordsIn(inner[0][1], line, rest.map(fieldOf));
    for (const [key] of rest) ledger.leaveNamed('Fields', key);
    // In a map from names to lines, the key is the name.
    return inner.flatMap(([key, value]) => recordsIn(value, line, [['name', key]]));
  };
  if (holdsElements(json)) return recordsIn(json, linesBefore + 1, []);
  ledger.skip({ line: linesBefore + 1, reason: `${quote(json)} is not an element set` });
  return [];
}
