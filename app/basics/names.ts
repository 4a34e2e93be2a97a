import { listOf, suffixed } from './format';

/** The name itself if it is free, and otherwise with the first number that makes it so. */
export function untakenName(name: string, isTaken: (name: string) => boolean): string {
  const stem = name.replace(/ \(\d{1,3}\)$/, '');
  let free = name;
  for (let number = 2; isTaken(free); number++) free = suffixed(stem, ` (${number})`);
  return free;
}

export function distinctNames(names: string[]): string[] {
  const taken = new Set<string>();
  return names.map((name) => {
    const free = untakenName(name, (other) => taken.has(other));
    taken.add(free);
    return free;
  });
}

/** About how many Latin letters wide a text is. Chinese, Japanese and Korean ones count twice. */
export function lettersIn(text: string): number {
  return [...text].length + (text.match(/[\u2e80-\ud7ff\uf900-\uffff]/g)?.length ?? 0);
}

/** Leaves out the middle, as names often differ only at their ends. */
export function shortened(text: string, most: number): string {
  if (lettersIn(text) <= most) return text;
  const letters = [...text];
  const kept = Math.floor((letters.length * (most - 3)) / lettersIn(text) / 2);
  // Whole words stay whole, where there are several.
  const head = letters
    .slice(0, kept + 1)
    .join('')
    .replace(/ [^ ]*$|.$/u, '');
  const tail = letters
    .slice(-kept - 1)
    .join('')
    .replace(/^[^ ]* |^./u, '');
  return `${head} … ${tail}`.replace(/…( …)+/, '…');
}

/** Names of about `most` letters at most that still tell their owners apart. */
export function shortNames(names: string[], most: number): string[] {
  const words = names.map((name) => name.split(' '));
  const briefs = names.map((name, at) => {
    if (lettersIn(name) <= most) return name;
    // Words that all the long names have say nothing, so those go first.
    const long = words.filter((_, other) => lettersIn(names[other]) > most);
    const own = words[at].map((word) => (long.every((all) => all.includes(word)) ? '…' : word));
    const brief = own.join(' ').replace(/…( …)+/g, '…');
    return shortened(brief === '…' ? name : brief, most);
  });
  return distinctNames(briefs);
}

/** With a no-break space between each number and its unit. */
export function withUnitsAttached(text: string): string {
  return text.replace(
    /(\d) (?=%|(?:k?m|m?s|min|h|days?|years?|dB\w*|[kMG](?:bps|Hz))\b)/g,
    '$1\u00a0',
  );
}

/** A name's start and its last few letters, which are often all that tells it from another. The second part is empty for a short name. */
export function headAndTail(name: string): [string, string] {
  if (lettersIn(name) <= 14) return [name, ''];
  const [tail] = / .{1,8}$/u.exec(name) ?? / \S{1,11}$|.{4}$/u.exec(name) ?? [''];
  return [name.slice(0, name.length - tail.length), tail];
}

/** Lines of at most `most` letters, broken at spaces where there are any. */
export function wrapped(text: string, most: number): string[] {
  const lines = [''];
  for (const word of text.match(/[^ ]+ *| +/g) ?? []) {
    const fits = (more: string): boolean => lettersIn((lines.at(-1) + more).trimEnd()) <= most;
    if (!fits(word) && lines.at(-1) && lettersIn(word.trimEnd()) <= most) lines.push('');
    for (const letter of word) {
      if (!fits(letter)) lines.push('');
      lines[lines.length - 1] += letter;
    }
  }
  return lines.map((line) => line.trimEnd());
}

/** Compared designs are called A, B and C, in their order. */
export const letterOf = (at: number): string => String.fromCharCode(65 + at);

/** "design A", or "designs A and C". */
export function designsNamed(places: number[]): string {
  return `design${places.length > 1 ? 's' : ''} ${listOf(places.map(letterOf), 'and')}`;
}

/** The designs with their letters before their names, for tables and legends. */
export function lettered<Design extends { name: string }>(designs: Design[]): Design[] {
  return designs.map((design, at) => ({ ...design, name: `${letterOf(at)} · ${design.name}` }));
}
