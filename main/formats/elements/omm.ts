import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { visit } from 'jsonc-parser';
import { badInput } from '../../../app/basics/errors';
import { LIMITS } from '../../../app/basics/limits';
import { quote } from '../../../app/basics/validation';
import type { Sheet } from '../tables/sheet';
import { fromKeywords, type Found } from './records';

type Keywords = [string, string][];

export function readOmmSheet({ headings, rows }: Sheet): Found[] {
  return rows.map(({ line, cells }) =>
    cells.slice(headings.length).some(Boolean) || cells.length < headings.length
      ? { line, reason: `the row has ${cells.length} fields and the header ${headings.length}` }
      : fromKeywords(
          headings.map((heading, at) => [heading, cells[at]]),
          line,
        ),
  );
}

export function isKvn(text: string): boolean {
  return /^\s*(CCSDS_OMM_VERS|MEAN_MOTION)\s*=/im.test(text);
}

/** A new record starts wherever a keyword comes again. */
export function readOmmKvn(text: string): Found[] {
  const records: { line: number; fields: Map<string, string> }[] = [];
  text.split('\n').forEach((line, at) => {
    const pair = /^\s*(\w+)\s*=(.*)$/.exec(line);
    if (!pair || /^comment$/i.test(pair[1])) return;
    const keyword = pair[1].toUpperCase();
    if (records.at(-1)?.fields.has(keyword) ?? true)
      records.push({ line: at + 1, fields: new Map() });
    // A number may be followed by its unit in square brackets.
    records.at(-1).fields.set(keyword, keyword === 'OBJECT_NAME' ? pair[2] : pair[2].split('[')[0]);
  });
  return records.map(({ line, fields }) => fromKeywords([...fields], line));
}

/** `json` is the parsed `text`: a list of records, one record, or an object that holds the list. */
export function readOmmJson(text: string, json: unknown): Found[] {
  const wrapper = Array.isArray(json)
    ? undefined
    : Object.entries(json as object).find(
        ([, value]) => Array.isArray(value) && typeof value[0] === 'object',
      );
  const records = Array.isArray(json)
    ? (json as unknown[])
    : ((wrapper?.[1] as unknown[] | undefined) ?? [json]);
  const lines: number[] = [];
  const noteLine = (line: number, path: (string | number)[]): void => {
    const isRecord = path.length === (wrapper ? 2 : 1) && (!wrapper || path[0] === wrapper[0]);
    if (isRecord && typeof path.at(-1) === 'number') lines[path.at(-1) as number] = line + 1;
  };
  visit(text, {
    onObjectBegin: (_offset, _length, line, _column, path) => noteLine(line, path()),
    onLiteralValue: (_value, _offset, _length, line, _column, path) => noteLine(line, path()),
  });
  return records.map((record, at) => {
    const line = lines[at] ?? 1;
    if (typeof record !== 'object' || record === null)
      return { line, reason: `${quote(record)} is not a record` };
    const fields = Object.entries(record).map(([key, value]): Keywords[number] => [
      key,
      typeof value === 'string' ? value : value === null ? '' : JSON.stringify(value),
    ]);
    return fromKeywords(fields, line);
  });
}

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

export function readOmmXml(text: string): Found[] {
  const declaration = /<!ENTITY/i.exec(text);
  if (declaration)
    throw badInput(
      `line ${text.slice(0, declaration.index).split('\n').length}: it declares an XML entity, and entities are not expanded.`,
    );
  const start = text.indexOf('<');
  const blankLines = text.slice(0, start).split('\n').length - 1;
  const xml = text.slice(start);
  const validity = XMLValidator.validate(xml);
  if (validity !== true)
    throw badInput(
      `line ${blankLines + validity.err.line}: not valid XML: ${validity.err.msg.slice(0, 200)}`,
    );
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
  const segmentsIn = (nodes: XmlNode[]): Found[] =>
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
        return [fromKeywords(keywordsUnder(children as XmlNode[]), line)];
      }),
    );
  return segmentsIn(roots);
}
