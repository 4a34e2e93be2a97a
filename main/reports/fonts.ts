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

/**
 * In an SVG drawing a whole label changes font. pdfmake indents nested tags, and the indents would
 * show between runs, or wherever spaces are preserved.
 */
export function withFallbackFonts(svg: string): string {
  return svg.replace(/(<text[^>]*>)([^<]+)(?=<\/text>)/g, (whole, tag: string, text: string) =>
    BEYOND_ROBOTO.test(text)
      ? `${tag.replace(' xml:space="preserve"', '')}<tspan font-family="${CHINESE_FONT}">${text}</tspan>`
      : whole,
  );
}
