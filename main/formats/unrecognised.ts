// What to say of a text that no reader takes.
import { badInput } from '../../app/basics/errors';

const QUOTED_LENGTH = 200;

/** Formats in which other tools keep their settings, each in a layout of its own. */
const FOREIGN: [name: string, opening: RegExp][] = [
  [
    'TOML or INI',
    /^(\s*[#;].*\n)*\s*([\w.-]+ *=.*\n\s*){0,20}\[\[?[A-Za-z_][\w. -]*\]\]?\s*\n(\s*[#;].*\n)*\s*[\w.-]+ *=/,
  ],
  [
    'XML, but neither OMM nor KML',
    /^\s*<(?!!doctype html|html|head|body|h\d|p>|div|pre|title)[?\w][^]*(<|<[^<>]*\s)\w*(lat|lon|incl)/i,
  ],
  ['YAML', /^(\s*#.*\n|---\s*\n)*\w+: *\n +(- )?\w+:/],
];

export function refuseIfForeign(text: string): void {
  const opening = text.slice(0, 2000).replace(/\n\s*\n/g, '\n');
  const [name] = FOREIGN.find(([, own]) => own.test(opening)) ?? [];
  if (name)
    throw badInput(
      `is ${name}, so it is not read here. Save its shells or sites as a CSV table, with a heading for each column.`,
    );
}

/** A server's error reply is often saved under the name of the data, so the file is quoted back. */
export function unrecognised(text: string): Error {
  const words = text
    .slice(0, 20_000)
    .replace(/<(style|script)[^]*?<\/\1>|<[^<>]*>/gi, ' ')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  if (!text.trim()) return badInput('is empty.');
  return badInput(
    `holds no element sets, table of shells or sites, geographic features, or scenario. It says: “${words.slice(0, QUOTED_LENGTH)}${words.length > QUOTED_LENGTH ? '…' : ''}”`,
  );
}
