import { cellOf, isObject, linesOf } from '../json';
import { Ledger } from '../ledger';
import { readHeading } from './headings';
import { withoutBlanks, type Sheet } from './sheet';
import { refuseIfTooLong, refuseIfTooWide } from './tableLimits';

/** A list of flat objects, or an object that holds one, as a table with the keys as headings. */
export function jsonSheets(text: string, json: unknown, ledger: Ledger): Sheet[] {
  const isList = (node: unknown): node is Record<string, unknown>[] =>
    Array.isArray(node) && node.length > 0 && node.every(isObject);
  const list = [json, ...(isObject(json) ? Object.values(json) : [])].find(isList);
  if (!list) return [];
  refuseIfTooLong(list.length, false);
  const headings = [...new Set(list.flatMap((item) => Object.keys(item)))];
  refuseIfTooWide(headings.length, 1);
  if (headings.filter((key) => readHeading(key).meanings.length).length < 2) return [];
  if (isObject(json))
    for (const key of Object.keys(json)) if (json[key] !== list) ledger.leaveNamed('Keys', key);
  const lines = linesOf(text, json);
  const rows = list.map((item) => ({
    line: lines.get(item)!,
    cells: headings.map((key) => (Object.hasOwn(item, key) ? cellOf(item[key]) : '')),
  }));
  return [{ line: 1, hasHeadings: true, headings, rows: withoutBlanks(rows) }];
}
