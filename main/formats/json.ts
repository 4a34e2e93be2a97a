import { printParseErrorCode, visit } from 'jsonc-parser';
import { badInput } from '../../app/basics/errors';
import { LIMITS } from '../../app/basics/limits';
import { quote } from '../../app/basics/validation';
import { refuseIfTooManyParts } from './tables/tableLimits';

const CAUSES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'this is not a JSON value; text and keys need straight double quotes',
  InvalidNumberFormat: 'this is not a number',
  PropertyNameExpected: 'a key in double quotes was expected; is there a comma too many?',
  ValueExpected: 'a value was expected',
  ColonExpected: 'a colon was expected',
  CommaExpected: 'a comma was expected',
  CloseBraceExpected: 'a closing } was expected',
  CloseBracketExpected: 'a closing ] was expected',
  EndOfFileExpected: 'there is more text after the end of the JSON',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfString: 'the closing quote is missing',
  InvalidEscapeCharacter: 'a backslash must be written twice',
};

/** Strict JSON, with the line, column and cause of what is wrong. A key given twice is wrong too. */
export function parseJson(text: string, linesBefore = 0): unknown {
  if (!text.trim()) throw badInput('is empty.');
  refuseIfTooManyParts(text, '{[', LIMITS.jsonNodes, 'objects and lists');
  const refuse = (line: number, column: number, cause: string): never => {
    throw badInput(
      `line ${linesBefore + line + 1}, column ${column + 1}: ${cause}${cause.endsWith('?') ? '' : '.'}`,
    );
  };
  const open: Set<string>[] = [];
  const enter = (_offset: number, _length: number, line: number, column: number): void => {
    if (open.push(new Set()) > LIMITS.nesting)
      refuse(line, column, `nested more than ${LIMITS.nesting} deep`);
  };
  const leave = (): void => void open.pop();
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty: (key, _offset, _length, line, column) => {
        if (open.at(-1).has(key)) refuse(line, column, `the key ${quote(key)} is given twice`);
        open.at(-1).add(key);
      },
      onError: (code, offset, length, line, column) => {
        const found = length
          ? `at ${quote(text.slice(offset, offset + length))}`
          : 'at the end of the file';
        const cause = CAUSES[printParseErrorCode(code)] ?? 'this character is not allowed here';
        refuse(line, column, `not valid JSON ${found}: ${cause}`);
      },
    },
    { disallowComments: true },
  );
  return JSON.parse(text);
}

/** The line on which each object and array of a parsed `json` opens in its `text`. */
export function linesOf(text: string, json: unknown): Map<unknown, number> {
  const lines = new Map<unknown, number>();
  const open: { node: Record<string | number, unknown>; key: string | number }[] = [];
  const next = (): unknown => {
    const parent = open.at(-1) as (typeof open)[number] | undefined;
    if (!parent) return json;
    return parent.node[typeof parent.key === 'number' ? parent.key++ : parent.key];
  };
  const enter = (_offset: number, _length: number, line: number): void => {
    const node = next() as Record<string, unknown>;
    lines.set(node, line + 1);
    open.push({ node, key: 0 });
  };
  const leave = (): void => void open.pop();
  visit(text, {
    onObjectBegin: enter,
    onArrayBegin: enter,
    onObjectEnd: leave,
    onArrayEnd: leave,
    onObjectProperty: (key) => void (open.at(-1).key = key),
    onLiteralValue: () => void next(),
  });
  return lines;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A value as a table's cell would hold it. */
export function cellOf(value: unknown): string {
  return typeof value === 'string' ? value : value == null ? '' : JSON.stringify(value);
}

/** Even behind comments or a code fence, so that the JSON reader can point at them. */
export function opensAsJson(text: string): boolean {
  return /^((\/\/|```).*\n\s*)*(\{|\[\s*([{["\]]|$))/.test(text.trimStart().slice(0, 200));
}
