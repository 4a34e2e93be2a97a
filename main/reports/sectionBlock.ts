import type { Content } from 'pdfmake/interfaces';
import { sectionOf, type Analysis } from '../../app/analyses/registry';
import {
  answerOf,
  isMethod,
  withoutAnswer,
  type Block,
  type Picture,
  type Section,
} from '../../app/blocks';
import {
  caption,
  conclusion,
  figures,
  labelledParagraph,
  paragraph,
  section,
  text,
  tiles,
  warningParagraph,
} from './blocks';
import { methodNote } from './methodSection';
import { tableBlock } from './tableBlock';

const MOST_ROWS_PRINTED = 80;
const MOST_IN_BRIEF = 3;

export function contentOf(block: Block, title: string): Content[] {
  if (isMethod(block)) return [methodNote(title, block.text)];
  if ('text' in block && block.label) return [labelledParagraph(block.label, block.text)];
  if ('text' in block)
    return block.isHint
      ? []
      : [
          (block.isWarning ? warningParagraph : block.isConclusion ? conclusion : paragraph)(
            block.text,
          ),
        ];
  if ('pictures' in block)
    return figures(
      block.pictures.map(({ figure }) => figure),
      Math.min(2, block.pictures.length),
    );
  if ('tiles' in block) return [tiles(block.tiles, block.values)];
  if ('records' in block || block.isDataOnly) return [];
  const { table, file } = block;
  const rest = table.rows.length - MOST_ROWS_PRINTED;
  return [
    tableBlock({
      ...table,
      caption: block.isShownOnly && rest > 0 ? undefined : table.caption,
      rows: table.rows.slice(0, MOST_ROWS_PRINTED),
    }),
    caption(
      rest > 0
        ? `${block.isShownOnly ? `These are the first ${MOST_ROWS_PRINTED}. All` : `${rest} more`} rows are in ${file}.csv, which an export of CSV files has.`
        : undefined,
    ),
  ];
}

/** A compact map shares a row with the picture before it. */
function paired(blocks: Block[]): Block[] {
  const lone = (block?: Block): Picture | undefined =>
    block && 'pictures' in block && block.pictures.length === 1 ? block.pictures[0] : undefined;
  const joined: Block[] = [];
  for (const block of blocks) {
    const [before, own] = [lone(joined.at(-1)), lone(block)];
    if (before && own?.figure.isCompact) joined.splice(-1, 1, { pictures: [before, own] });
    else joined.push(block);
  }
  return joined;
}

export function sectionBlock({ title, blocks }: Section): Content {
  const shown = paired(blocks.filter((block) => !isMethod(block)));
  const contents = [...shown, ...blocks.filter(isMethod)].flatMap((block) =>
    contentOf(block, title),
  );
  // The opening figures and sentences stay together. Sentences alone stay with the picture or short table that they speak of.
  const opening = shown.findIndex((block) => !('tiles' in block) && block !== answerOf(shown));
  const isTied = (contents.at(opening) as { unbreakable?: boolean } | undefined)?.unbreakable;
  const together = opening < 0 ? shown.length : opening + Number(opening === 1 && Boolean(isTied));
  return section(
    title,
    ...(together > 1
      ? [{ stack: contents.slice(0, together) }, ...contents.slice(together)]
      : contents),
  );
}

/** A table that two analyses share is printed once. An answer that stands in a summary close by is not repeated. */
export function analysisBlocks(analyses: Analysis[], followsSummary = false): Content[] {
  const printed = new Set<string>();
  const isNew = (block: Block): boolean => {
    if (!('table' in block) || block.isDataOnly) return true;
    return !printed.has(block.table.title) && Boolean(printed.add(block.table.title));
  };
  return analyses.map(sectionOf).map(({ title, blocks }, at) => {
    const rest = withoutAnswer(blocks);
    const isSaid = followsSummary && (!at || analyses.length <= MOST_IN_BRIEF) && rest.length > 0;
    return sectionBlock({ title, blocks: (isSaid ? rest : blocks).filter(isNew) });
  });
}

/** The answer with which each analysis opens. */
export function findings(analyses: Analysis[]): Content {
  const items = analyses.map(sectionOf).flatMap(({ title, blocks }, at): Content[] => {
    const answer = analyses[at].kind === 'none' ? undefined : answerOf(blocks);
    if (!answer) return [];
    const words = [{ text: `${title}. `, bold: true }, text(answer.text)];
    return [{ text: words, margin: [0, 0, 0, 4], lineHeight: 1.15 }];
  });
  return items.length ? { ul: items, margin: [0, 0, 0, 6] } : [];
}
