import { createScanner } from 'jsonc-parser';
import { opensAsJson } from '../json';
import type { Reading } from '../ledger';
import { readDelimited } from '../tables/delimited';
import { isOmmHeader } from '../tables/sheet';
import { readElementJson } from './elementJson';
import { isKvn, readOmmKvn } from './ommKvn';
import { readOmmXml } from './ommXml';
import { fromRecords, setsInSheets, type Found } from './records';
import { sift, type ElementFile } from './sift';
import { hasTleLines, isDataLine, readTle } from './tle';

type Syntax = 'json' | 'xml' | 'kvn' | 'csv' | 'tle';

interface Stretch {
  syntax: Syntax;
  linesBefore: number;
  text: string;
}

const OMM_WORDS = /mean.?motion|ra.?of.?asc/i;
const KVN_LINE = /^\s*(\w+\s*=|COMMENT\b)/i;

/** Where the JSON value or XML document that opens here ends; the end of the text, if it is cut short. */
function endOfBlock(syntax: Syntax, text: string, start: number): number {
  if (syntax === 'xml') {
    const root = /<([\w:]+)[\s>]/.exec(
      text.slice(start, start + 10_000).replace(/<!--[^]*?-->/g, ''),
    )?.[1];
    const closing = new RegExp(`</${root}\\s*>(?=\\s*(?:$|<\\?xml|<${root}\\b|[^<\\s]))`, 'g');
    closing.lastIndex = start;
    return closing.test(text) ? closing.lastIndex : text.length;
  }
  const scanner = createScanner(text, true);
  scanner.setPosition(start);
  for (let depth = 0; scanner.getPosition() < text.length;) {
    scanner.scan();
    const mark = text[scanner.getTokenOffset()];
    depth += mark === '{' || mark === '[' ? 1 : mark === '}' || mark === ']' ? -1 : 0;
    if (!depth) break;
  }
  return scanner.getPosition();
}

/** The runs of one syntax in a file that may be several files joined. A line that tells nothing stays with the run above. */
function stretchesOf(text: string): Stretch[] {
  const [hasKvn, hasXml] = [isKvn(text), /<(\w+:)?MEAN_MOTION\b|<!ENTITY/i.test(text)];
  const lineAt = (start: number): string =>
    text.slice(start, (text.indexOf('\n', start) + 1 || text.length + 1) - 1);
  const starts: { syntax: Syntax; start: number; linesBefore: number }[] = [];
  let isAfterBlock = true;
  for (let start = 0, linesBefore = 0; start < text.length;) {
    const line = lineAt(start);
    let end = start + line.length + 1;
    const now: Syntax | undefined = isAfterBlock ? undefined : starts.at(-1).syntax;
    const isRow = now === 'csv' && line.split(/[,;\t|]/, 4).length > 2;
    const syntaxOf = (): Syntax | undefined => {
      if (!line.trim()) return undefined;
      if (isDataLine(line) && !(isRow && (line.length > 140 || !hasTleLines(line)))) return 'tle';
      const isHeader =
        /mean.?motion|ra.?of.?asc|(tle|line).?2/i.test(line) &&
        isOmmHeader(line.split(/[,;\t|]| {2,}/));
      if (!isRow && !isHeader && !(hasKvn && KVN_LINE.test(line)) && isDataLine(lineAt(end)))
        return 'tle';
      if (opensAsJson(line) && !isRow && !line.trimStart().startsWith('`')) return 'json';
      if (hasXml && /^\s*<[?!\w]/.test(line)) return 'xml';
      if (hasKvn && KVN_LINE.test(line)) return 'kvn';
      return isHeader ? 'csv' : (now ?? 'tle');
    };
    const syntax = syntaxOf();
    if (syntax) {
      // Each table finds its own delimiter.
      if (syntax !== now || (syntax === 'csv' && OMM_WORDS.test(line)))
        starts.push({ syntax, start, linesBefore });
      isAfterBlock = syntax === 'json' || syntax === 'xml';
      if (isAfterBlock) end = endOfBlock(syntax, text, start);
    }
    for (; start < end; start++) if (text[start] === '\n') linesBefore++;
  }
  return starts.map(({ syntax, start, linesBefore }, at) => ({
    syntax,
    linesBefore,
    text: text.slice(start, starts[at + 1]?.start),
  }));
}

function findsIn({ syntax, text, linesBefore }: Stretch, reading: Reading): Found[] {
  const { ledger } = reading;
  if (syntax === 'tle') return readTle(text, reading, linesBefore);
  if (syntax === 'csv') return setsInSheets(readDelimited(text, ledger, linesBefore), reading);
  if (syntax === 'xml') return fromRecords(readOmmXml(text, linesBefore), reading);
  return fromRecords(
    (syntax === 'kvn' ? readOmmKvn : readElementJson)(text, ledger, linesBefore),
    reading,
  );
}

/** The element sets of a text in any mixture of syntaxes; undefined if it has none. */
export function readElementText(text: string, reading: Reading): ElementFile | undefined {
  if (!OMM_WORDS.test(text) && !hasTleLines(text) && !isKvn(text)) return undefined;
  const stretches = stretchesOf(text);
  const formats = stretches.flatMap(({ syntax, text: own }) => {
    if (
      syntax !== 'tle' &&
      (syntax === 'kvn' ||
        /ra.?of.?asc|<!ENTITY|<(\w+:)?MEAN_MOTION/i.test(own) ||
        (OMM_WORDS.test(own) && !hasTleLines(own)))
    )
      return `omm-${syntax}`;
    return hasTleLines(own) ? (syntax === 'tle' ? 'tle' : `tle-${syntax}`) : [];
  });
  if (!formats.length) return undefined;
  const finds = stretches.flatMap((stretch) => findsIn(stretch, reading));
  return sift([...new Set(formats)].join('+'), finds, reading);
}
