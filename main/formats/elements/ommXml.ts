import { XMLParser } from 'fast-xml-parser';
import { badInput } from '../../../app/basics/errors';
import { LIMITS } from '../../../app/basics/limits';
import { checkedXml } from '../xml';
import type { KeywordRecord, Keywords } from './records';

const BUILT_IN_ENTITIES: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
};

/** Only XML's own five entities and character numbers are read; those that a file declares are not expanded. */
function unescaped(text: string): string {
  return text.replace(
    /&(?:(\w+)|#(x[\da-f]{1,5}|\d{1,6}));/gi,
    (whole, name?: string, code?: string) =>
      code
        ? String.fromCodePoint(Number(`0${code}`))
        : Object.hasOwn(BUILT_IN_ENTITIES, name!)
          ? BUILT_IN_ENTITIES[name!]
          : whole,
  );
}

type XmlNode = Record<string, unknown>;

function keywordsUnder(nodes: XmlNode[]): Keywords {
  return nodes.flatMap((node) =>
    Object.entries(node).flatMap(([tag, children]): Keywords => {
      if (!Array.isArray(children)) return [];
      const text = (children as XmlNode[]).find((child) => '#text' in child)?.['#text'] as
        string | undefined;
      const parameter = (node[':@'] as Record<string, string> | undefined)?.['@_parameter'];
      return text === undefined
        ? keywordsUnder(children as XmlNode[])
        : [[parameter ?? tag, unescaped(text)]];
    }),
  );
}

export function readOmmXml(text: string, linesBefore: number): KeywordRecord[] {
  const { xml, blankLines } = checkedXml(text, linesBefore);
  const options = {
    preserveOrder: true,
    processEntities: false,
    parseTagValue: false,
    ignoreAttributes: false,
    removeNSPrefix: true,
    captureMetaData: true,
  };
  let roots: XmlNode[];
  try {
    roots = new XMLParser({ ...options, maxNestedTags: LIMITS.nesting }).parse(xml) as XmlNode[];
  } catch (error) {
    throw badInput(
      `the XML cannot be read (it may be nested at most ${LIMITS.nesting} deep): ${(error as Error).message.slice(0, 200)}`,
    );
  }
  let [line, counted] = [blankLines + 1, 0];
  const segmentsIn = (nodes: XmlNode[]): KeywordRecord[] =>
    nodes.flatMap((node) =>
      Object.entries(node).flatMap(([tag, children]) => {
        if (!Array.isArray(children)) return [];
        if (tag.toLowerCase() !== 'segment') return segmentsIn(children as XmlNode[]);
        const { startIndex = counted } =
          (node as Record<symbol, { startIndex?: number }>)[
            XMLParser.getMetaDataSymbol() as symbol
          ] ?? {};
        line += xml.slice(counted, startIndex).split('\n').length - 1;
        counted = startIndex;
        return [{ line, fields: keywordsUnder(children as XmlNode[]) }];
      }),
    );
  return segmentsIn(roots);
}
