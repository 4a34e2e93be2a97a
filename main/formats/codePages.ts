import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { chardet } from 'jschardet';
import { groupedBy } from '../../app/basics/maths';
import { quote } from '../../app/basics/validation';
import { CODE_PAGES, question } from '../../app/files/importing';
import { Ledger } from './ledger';

type CodePage = keyof typeof CODE_PAGES;

/** The detector must prefer one reading to the next by this factor. */
const CLEAR_LEAD = 1.8;
const MOST_WORDS = 2000;
const SIGNS = /[°º±×µ²·–—‘’“”«»´€£§©®…№\u00a0\u3000-\u303f′″\uff01-\uff5e]/g;
const DETECTOR_NAMES: Partial<Record<CodePage, string>> = {
  gbk: 'gb18030',
  shift_jis: 'cp932',
  'euc-kr': 'cp949',
};
const CHINESE_HEADING = /名称|[纬经高]度|倾角|卫星|轨道/;

const wordsIn = (text: string): string[] =>
  text.replace(SIGNS, ' ').match(/[a-z]*\P{ASCII}[a-z\P{ASCII}]*/giu) ?? [];
const isCased = (word: string): boolean => /^(\p{Lu}?\p{Ll}+)+$|^[\p{Lu}ß]+$/u.test(word);
const isLatin = (word: string): boolean =>
  isCased(word) && /[a-z]|^.$/i.test(word) && !/\P{ASCII}{4}|\P{sc=Latin}/u.test(word);
const isCyrillic = (word: string): boolean =>
  /^\p{sc=Cyrillic}+$/u.test(word) && /^.\p{Ll}*$|^\p{Lu}+$/u.test(word);
const inEveryWord =
  (fits: (word: string) => boolean) =>
  (words: string[]): boolean =>
    words.filter(fits).length >= 0.9 * words.length;

/** Whether most characters lie in the block of a code page that holds its everyday ones. */
const mostlyWithin =
  (page: CodePage, ...blocks: [low: number, high: number][]) =>
  (words: string[]): boolean => {
    const codes = [...words.join('').replace(/\p{ASCII}/gu, '')].map((letter) => {
      const [lead, trail = 0] = iconv.encode(letter, page);
      return trail < 0xa1 && /gbk|euc/.test(page) ? 0 : 256 * lead + trail;
    });
    const common = codes.filter((code) =>
      blocks.some(([low, high]) => code >= low && code <= high),
    );
    const isAccent = (word: string): boolean => /^[a-z]*\P{ASCII}[a-z]+$/iu.test(word);
    return common.length >= 0.75 * codes.length && !words.every(isAccent);
  };

/** A detector has little to go on in a few place names, so readings that spell no words are dropped first. */
const SPELLS_WORDS: Record<CodePage, (words: string[]) => boolean> = {
  'windows-1252': inEveryWord(isLatin),
  'windows-1250': inEveryWord(isLatin),
  'windows-1254': inEveryWord(isLatin),
  'windows-1253': inEveryWord((word) => /^\p{sc=Greek}+$/u.test(word) && isCased(word)),
  'windows-1251': inEveryWord(isCyrillic),
  'koi8-r': inEveryWord(isCyrillic),
  ibm866: inEveryWord(isCyrillic),
  gbk: mostlyWithin('gbk', [0xb0a1, 0xd7fe]),
  big5: mostlyWithin('big5', [0xa440, 0xc67e]),
  shift_jis: mostlyWithin('shift_jis', [0x8152, 0x815b], [0x829f, 0x8396], [0x889f, 0x9872]),
  'euc-jp': mostlyWithin('euc-jp', [0xa1b9, 0xa1bc], [0xa4a1, 0xa5f6], [0xb0a1, 0xcfd3]),
  'euc-kr': mostlyWithin('euc-kr', [0xb0a1, 0xc8fe]),
};

interface Candidate {
  page: CodePage;
  text: string;
  score: number;
}

/** The different readings that spell words, the detector's favourite first. */
function candidatesFor(sample: Buffer): Candidate[] {
  const all = (Object.keys(CODE_PAGES) as CodePage[])
    .map((page) => ({ page, text: iconv.decode(sample, page) }))
    .filter(({ page, text }) => !text.includes('\ufffd') && SPELLS_WORDS[page](wordsIn(text)));
  const scores = chardet.detectAll(sample, { ignoreThreshold: true });
  const scoreOf = (page: CodePage): number =>
    scores.find(({ encoding }) => encoding?.toLowerCase() === (DETECTOR_NAMES[page] ?? page))
      ?.confidence ?? 0;
  return groupedBy(all, ({ text }) => text)
    .map((same) => ({ ...same[0], score: Math.max(...same.map(({ page }) => scoreOf(page))) }))
    .sort((a, b) => b.score - a.score);
}

function surest(candidates: Candidate[]): Candidate | undefined {
  const [first, second] = candidates;
  const western = candidates.find(({ page }) => page === 'windows-1252');
  return (
    candidates.find(({ page, text }) => page === 'gbk' && CHINESE_HEADING.test(text)) ??
    // Most Latin files are Western, so its neighbours must beat it to be heard.
    (western && western.score >= 0.9 * first.score ? western : undefined) ??
    (!second || first.score > CLEAR_LEAD * second.score ? first : undefined)
  );
}

/** The code page of text that is not UTF-8. Where it is not clear, the user is asked. */
export function codePageOf(bytes: Buffer, ledger?: Ledger): string {
  const text = bytes.toString('latin1');
  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/i.exec(text)?.[1];
  if (declared && !/^utf/i.test(declared) && iconv.encodingExists(declared)) return declared;
  const words = new Map<string, number>();
  for (const { 0: word, index } of text.matchAll(/[a-z]{0,20}(?:[\x80-\xff][@-~]{0,20}){1,200}/gi))
    if (!words.has(word) && words.set(word, index).size >= MOST_WORDS) break;
  const broken = [...words.keys()].filter((word) => !isUtf8(Buffer.from(word, 'latin1')));
  const line = text.slice(0, words.get(broken[0])).split('\n').length;
  // A code page seldom spells valid UTF-8, so a file that mostly does is UTF-8 with a fault.
  if (broken.length <= words.size / 2 && words.size - broken.length >= 2)
    throw question(
      'encoding',
      `line ${line}: the text is UTF-8, but a character here is not. Retype it, or name the file’s encoding.`,
    );
  const sample = Buffer.from([...words.keys()].join(' '), 'latin1');
  const candidates = candidatesFor(sample);
  const chosen = surest(candidates);
  if (chosen) {
    ledger?.assume(
      `The text is in the ${CODE_PAGES[chosen.page]} code page, ${chosen.page}, as in ${quote(chosen.text)}.`,
      'encoding',
    );
    return chosen.page;
  }
  const readings = (
    candidates.length ? candidates.map(({ page }) => page) : ['windows-1252', 'gbk']
  )
    .slice(0, 4)
    .map((page) => `${quote(iconv.decode(sample, page))} in ${page}`);
  throw question(
    'encoding',
    `line ${line}: the text is not UTF-8, and its encoding is unclear: ${readings.join(', ')}. Save it as UTF-8, or name its encoding.`,
  );
}
