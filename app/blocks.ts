import type { Figure } from './charts/figure';
import type { GridLayer } from './results';
import { recordsOf, shownRecordsOf, type Cell, type Column, type Table } from './tables/table';

export interface Readout {
  layer: GridLayer;
  column: Omit<Column, 'key'>;
  /** What a cell with no value means, if not that it is outside the service area. */
  blank?: string;
}

export interface Picture {
  figure: Figure;
  /** Present for a map, with what hovering reads out if it has cells. */
  map?: { readout?: Readout };
}

/** An analysis as it is shown. The page, the PDF and the CSV files all follow one list of these. */
export type Block =
  /** A hint speaks of the workstation, and is left out of reports. A method stands behind an ⓘ, and in a report's section on method. */
  | {
      text: string;
      /** A few bold words that stand before it. */
      label?: string;
      isWarning?: boolean;
      isHint?: boolean;
      isConclusion?: boolean;
      isMethod?: boolean;
    }
  | { pictures: Picture[] }
  /** A few figures to read at a glance. */
  | { tiles: Column[]; values: Record<string, Cell> }
  /** A CSV file that is never shown, and is made only when it is written. */
  | { file: string; records(): Iterable<Cell[]>; isSeries?: boolean }
  | {
      table: Table;
      /** The name of its CSV file, without the ending. */
      file: string;
      /** Too long to be read, so it is written as CSV only. */
      isDataOnly?: boolean;
      /** The readable part of a longer table, which has the file to itself. */
      isShownOnly?: boolean;
      /** A map, a time series or a list that grows with the span. A summary leaves it out. */
      isSeries?: boolean;
    };

export interface Section {
  title: string;
  blocks: Block[];
}

export function plots(...figures: Figure[]): Block {
  return { pictures: figures.map((figure) => ({ figure })) };
}

export function warning(text: string): Block {
  return { text, isWarning: true };
}

export type TextBlock = Extract<Block, { text: string }>;

export const isMethod = (block: Block): block is TextBlock & { isMethod: true } =>
  'text' in block && Boolean(block.isMethod);

/** The sentences with which blocks open, before any table or picture. */
export function answerOf(blocks: Block[]): TextBlock | undefined {
  const first = blocks.find((block) =>
    'text' in block
      ? !block.isMethod && !block.isHint && !block.isWarning
      : 'pictures' in block || ('table' in block && !block.isDataOnly),
  );
  return first && 'text' in first ? first : undefined;
}

/** For a page that says the answer elsewhere. */
export function withoutAnswer(blocks: Block[]): Block[] {
  const answer = answerOf(blocks);
  return blocks.filter((block) => block !== answer);
}

export type FileBlock = Extract<Block, { file: string }>;

/** The blocks that are written as CSV files. One that two sections share is written once. */
export function fileBlocksOf(sections: Pick<Section, 'blocks'>[]): FileBlock[] {
  return sections
    .flatMap(({ blocks }) => blocks)
    .filter(
      (block): block is FileBlock => 'records' in block || ('table' in block && !block.isShownOnly),
    )
    .filter(({ file }, at, all) => all.findIndex((other) => other.file === file) === at);
}

export function fileRecordsOf(block: FileBlock): Iterable<Cell[]> {
  return 'records' in block ? block.records() : recordsOf(block.table);
}

/** Every row of a table, in full, where a page shows only its readable part. */
export function wholeRecordsOf(shown: Extract<Block, { table: Table }>, blocks: Block[]): Cell[][] {
  const whole =
    shown.isShownOnly && fileBlocksOf([{ blocks }]).find(({ file }) => file === shown.file);
  return [...(whole ? fileRecordsOf(whole) : shownRecordsOf(shown.table))];
}
