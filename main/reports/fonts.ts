import { join } from 'node:path';
import type { TFontDictionary } from 'pdfmake/interfaces';

export const TEXT_FONT = 'Roboto';

/** Roboto has Latin, Greek and Cyrillic. The first of these whose pattern fits takes the rest. */
const FALLBACKS = {
  NotoSansKR: /\p{Script=Hangul}+/u,
  NotoSansThai: /\p{Script=Thai}+/u,
  NotoSansDevanagari: /[\u0900-\u097f]+/u,
  // A phrase is one run, so that its words are set from right to left.
  NotoSansArabic: /[\u0600-\u06ff\u0750-\u077f]+(?: [\u0600-\u06ff\u0750-\u077f]+)*/u,
  NotoSansHebrew: /\p{Script=Hebrew}+(?: \p{Script=Hebrew}+)*/u,
  // Chinese, kana, arrows and everything from the technical symbols up.
  NotoSansSC: /(?:(?!\p{Script=Hangul})[\u2190-\u21ff\u2300-\u{10ffff}])+/u,
};
const FALLBACK_FONTS = Object.keys(FALLBACKS);
const ANY_FALLBACK = new RegExp(
  Object.values(FALLBACKS)
    .map(({ source }) => `(${source})`)
    .join('|'),
  'u',
);

/** A file is read only when a document uses its font. */
export function fontsIn(folder: string): TFontDictionary {
  const path = (name: string): string => join(folder, `${name}.ttf`);
  return {
    [TEXT_FONT]: { normal: path('Roboto-Regular'), bold: path('Roboto-Medium') },
    ...Object.fromEntries(
      FALLBACK_FONTS.map((name) => [
        name,
        { normal: path(`${name}_400Regular`), bold: path(`${name}_400Regular`) },
      ]),
    ),
  };
}

/** Text as runs, each in a font that has its characters. */
export function runsOf(text: string): { text: string; font?: string }[] {
  // Splitting gives plain text, then one part for each fallback, and so on.
  return text
    .replace(/\t/g, ' ')
    .split(ANY_FALLBACK)
    .flatMap((run: string | undefined, at) => {
      const font = FALLBACK_FONTS[(at % (FALLBACK_FONTS.length + 1)) - 1] as string | undefined;
      if (!run) return [];
      return font ? { text: run.replaceAll(' ', '\u00a0'), font } : { text: run };
    });
}
