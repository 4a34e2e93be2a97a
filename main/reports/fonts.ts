import { join } from 'node:path';
import type { ContentText, TFontDictionary } from 'pdfmake/interfaces';

export const TEXT_FONT = 'Roboto';
const CHINESE_FONT = 'NotoSansSC';

/** Roboto has Latin, Greek and Cyrillic. Noto Sans SC has Chinese, kana and many symbols. */
export function fontsIn(folder: string): TFontDictionary {
  const [regular, medium, chinese] = [
    'Roboto-Regular',
    'Roboto-Medium',
    'NotoSansSC_400Regular',
  ].map((name) => join(folder, `${name}.ttf`));
  return {
    [TEXT_FONT]: { normal: regular, bold: medium },
    [CHINESE_FONT]: { normal: chinese, bold: chinese },
  };
}

/** Arrows and everything from the technical symbols up; captured, so that splitting keeps it. */
const BEYOND_ROBOTO = /([\u2190-\u21ff\u2300-\u{10ffff}]+)/u;

/** Text as runs, each in a font that has its characters. */
export function runsOf(text: string): ContentText[] {
  return text
    .replace(/\t/g, ' ')
    .split(BEYOND_ROBOTO)
    .map((run, at) => (at % 2 ? { text: run, font: CHINESE_FONT } : { text: run }))
    .filter(({ text: run }) => run);
}

/** The same for the text of an SVG drawing. */
export function withFallbackFonts(svg: string): string {
  const beyond = new RegExp(BEYOND_ROBOTO, 'gu');
  return svg.replace(/(?<=>)[^<]+(?=<\/text>)/g, (text) =>
    text.replace(beyond, `<tspan font-family="${CHINESE_FONT}">$1</tspan>`),
  );
}
