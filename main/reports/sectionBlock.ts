import type { Content } from 'pdfmake/interfaces';
import type { Block, Section } from '../../app/blocks';
import { caption, figures, paragraph, section, warningParagraph } from './blocks';
import { tableBlock } from './tableBlock';

const MOST_ROWS_PRINTED = 80;

export function contentOf(block: Block): Content[] {
  if ('text' in block)
    return [block.isWarning ? warningParagraph(block.text) : paragraph(block.text)];
  if ('pictures' in block)
    return figures(
      block.pictures.map(({ figure }) => figure),
      Math.min(2, block.pictures.length),
    );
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
        ? `${block.isShownOnly ? `These are the first ${MOST_ROWS_PRINTED}. All` : `${rest} more`} rows are in ${file}.csv.`
        : undefined,
    ),
  ];
}

export function sectionBlock({ title, blocks }: Section): Content {
  return section(title, ...blocks.flatMap(contentOf));
}
