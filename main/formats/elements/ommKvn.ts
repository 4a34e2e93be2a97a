import { Ledger } from '../ledger';
import type { KeywordRecord } from './records';

export function isKvn(text: string): boolean {
  return /^[ \t]*(CCSDS_OMM_VERS|MEAN_MOTION)\s*=/im.test(text);
}

/** A new record starts wherever a keyword comes again. */
export function readOmmKvn(text: string, ledger: Ledger, linesBefore: number): KeywordRecord[] {
  const records: { line: number; fields: Map<string, string> }[] = [];
  text.split('\n').forEach((own, at) => {
    const [pair, line] = [/^\s*(\w+)\s*=(.*)$/.exec(own), linesBefore + at + 1];
    if (/^\s*comment\b/i.test(own)) return ledger.leaveNamed('Fields', 'COMMENT');
    if (!pair) return own.trim() && ledger.leaveLine(line, own);
    const keyword = pair[1].toUpperCase();
    if (records.at(-1)?.fields.has(keyword) ?? true) records.push({ line, fields: new Map() });
    // A number may be followed by its unit in square brackets.
    return records
      .at(-1)
      .fields.set(keyword, keyword === 'OBJECT_NAME' ? pair[2] : pair[2].split('[')[0]);
  });
  return records.map(({ line, fields }) => ({ line, fields: [...fields] }));
}
