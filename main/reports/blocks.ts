import type { Content, ContentCanvas, ContentText } from 'pdfmake/interfaces';
import { range } from '../../app/basics/maths';
import { withUnitsAttached } from '../../app/basics/names';
import type { Figure } from '../../app/charts/figure';
import { LIGHT_THEME } from '../../app/charts/theme';
import { formatCell, type Cell, type Column } from '../../app/tables/table';
import { runsOf } from './fonts';
import { PIXELS_PER_PT, type PlacedFigure } from './paintFigure';

export const PAGE_MARGIN_PT = 42;
/** A4 less its margins. */
export const TEXT_WIDTH_PT = 595.28 - 2 * PAGE_MARGIN_PT;
export const ACCENT = '#0b5c96';

const GUTTER_PT = 12;
/** A third of a page, so that a figure which moves on to the next leaves no larger hole. */
const TALLEST_FIGURE_PT = 250;

export interface Report {
  /** What kind of document it is. */
  kicker: string;
  title: string;
  author?: string;
  body: Content[];
  assumptions: string[];
}

/** The parts of a report, at any depth, that have this key. */
export function nodesWith<Node>(key: keyof Node, content: unknown): Node[] {
  if (typeof content !== 'object' || content === null) return [];
  return key in content
    ? [content as Node]
    : Object.values(content).flatMap((part) => nodesWith(key, part));
}

export function text(words: string, style: Omit<ContentText, 'text'> = {}): ContentText {
  return { text: words ? runsOf(words) : '', ...style };
}

export function labelledParagraph(label: string, words: string): Content {
  return {
    text: [{ text: `${label}. `, bold: true }, text(withUnitsAttached(words))],
    margin: [0, 0, 0, 6],
    lineHeight: 1.2,
  };
}

export function paragraph(words: string): Content {
  return text(withUnitsAttached(words), { margin: [0, 0, 0, 6], lineHeight: 1.2 });
}

export function warningParagraph(words: string): Content {
  return {
    stack: [text(words, { bold: true, color: LIGHT_THEME.warning })],
    margin: [0, 0, 0, 6],
    unbreakable: words.length < 1000,
  };
}

export function caption(words?: string): Content {
  return words
    ? text(words, { fontSize: 8, color: LIGHT_THEME.mutedText, margin: [0, 3, 0, 0] })
    : [];
}

/** The last two stay together, so that none is stranded on a new page. */
export function bullets(items: string[]): Content {
  const listOf = (own: string[], unbreakable: boolean): Content => ({
    ul: own.map((item) => text(item, { margin: [0, 0, 0, 3], lineHeight: 1.15 })),
    unbreakable,
  });
  return {
    stack: [listOf(items.slice(0, -2), false), listOf(items.slice(-2), true)],
    margin: [0, 0, 0, 6],
    unbreakable: false,
  };
}

/** A heading stays on the page of its first block. One before a long table is moved by `renderReport`. */
export function section(heading: string, ...blocks: Content[]): Content {
  const [first = '', ...rest] = blocks.filter((block) => !Array.isArray(block) || block.length);
  const title = text(heading, { fontSize: 13, bold: true, color: ACCENT, margin: [0, 10, 0, 6] });
  const unbreakable = (first as { unbreakable?: boolean }).unbreakable ?? true;
  return [
    { stack: [unbreakable ? title : { ...title, headlineLevel: 1 }, first], unbreakable },
    ...rest,
  ];
}

/** The conclusion, which a report opens with. */
export function conclusion(words: string): Content {
  return text(withUnitsAttached(words), {
    fontSize: 11,
    bold: true,
    margin: [0, 0, 0, 6],
    lineHeight: 1.2,
  });
}

/** Room for a figure, which is painted once the pages are laid out. */
export interface FigureRoom extends ContentCanvas {
  placed: PlacedFigure;
}

function roomFor(figure: Figure, widthPt: number): FigureRoom {
  const width = Math.floor(widthPt * PIXELS_PER_PT);
  const height = Math.min(
    figure.heightFor(width),
    (figure.isCompact ? 0.85 : 1) * TALLEST_FIGURE_PT * PIXELS_PER_PT,
  );
  return roomOf({ figure, width, height });
}

function roomOf(placed: PlacedFigure): FigureRoom {
  const size = { w: placed.width / PIXELS_PER_PT, h: placed.height / PIXELS_PER_PT };
  return { canvas: [{ type: 'rect', x: 0, y: 0, ...size, color: '#ffffff' }], placed };
}

export function lowered({ placed }: FigureRoom, share: number): FigureRoom {
  return roomOf({ ...placed, height: Math.round(share * placed.height) });
}

/** Figures, `across` to a row. */
export function figures(
  all: Figure[],
  across = all.length > 1 && all[0].isCompact ? 2 : 1,
): Content[] {
  const width = (TEXT_WIDTH_PT - GUTTER_PT * (across - 1)) / across;
  return range(Math.ceil(all.length / across)).map((row) => ({
    columns: all.slice(row * across, (row + 1) * across).map((figure, _, own) => ({
      width,
      stack: [
        roomFor(figure.beside?.(own.map(({ title }) => title)) ?? figure, width),
        caption(figure.caption),
      ],
    })),
    columnGap: GUTTER_PT,
    unbreakable: true,
    margin: [0, 0, 0, 10],
  }));
}

/** Large figures in a row of boxes. */
export function tiles(columns: Column[], values: Record<string, Cell>): Content {
  const shown = columns.map((column) =>
    `${formatCell(values[column.key], column)} ${typeof values[column.key] === 'number' ? (column.unit ?? '') : ''}`.trim(),
  );
  const longest = Math.max(...shown.map(({ length }) => length));
  const cells = columns.map((column, at) => ({
    stack: [
      text(shown[at], {
        fontSize: Math.min(15, (1.75 * (TEXT_WIDTH_PT / columns.length - 16)) / longest),
        bold: true,
      }),
      text(column.label, { fontSize: 8, color: LIGHT_THEME.mutedText }),
    ],
    fillColor: LIGHT_THEME.emptyMap,
    margin: [4, 5, 0, 5] as [number, number, number, number],
  }));
  return {
    table: { widths: columns.map(() => '*'), body: [cells], dontBreakRows: true },
    layout: { hLineWidth: () => 0, vLineWidth: () => 3, vLineColor: () => '#ffffff' },
    margin: [-3, 0, -3, 8],
  };
}
