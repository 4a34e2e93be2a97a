import anyAscii from 'any-ascii';
import type { ElementSet } from '../../../app/shells/elementSet';

const NAME_LENGTH = 24;

export function asciiLine(text: string): string {
  return anyAscii(text.replaceAll('°', 'd'))
    .replace(/[^!-~]+/g, ' ')
    .trim();
}

/** Cut in the middle, as what tells satellites apart is at the end. */
function fitted(name: string, ending: string): string {
  return `${name.slice(0, NAME_LENGTH - ending.length).trimEnd()}${ending}`;
}

/** Names of at most 24 ASCII characters, each different. Namesakes end in their catalogue numbers. */
export function tleNames(sets: ElementSet[]): string[] {
  const names = sets.map(({ name }) => {
    const plain = asciiLine(name)
      // A name must not pass for a data line, a comment or markup.
      .replace(/<(?=\S)/g, '(')
      .replace(/^(?=[012] |[#"'`[{]|$)/, 'SAT ')
      .trim();
    const [ending = ''] = / \d{1,7}$/.exec(plain) ?? [];
    return plain.length > NAME_LENGTH ? fitted(plain, ending) : plain;
  });
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  const taken = new Set(names);
  return names.map((name, at) => {
    if (counts.get(name) === 1) return name;
    let ending = ` #${sets[at].catalogueNumber}`;
    for (let copy = 2; taken.has(fitted(name, ending)); copy++)
      ending = ` #${sets[at].catalogueNumber}.${copy}`;
    taken.add(fitted(name, ending));
    return fitted(name, ending);
  });
}
