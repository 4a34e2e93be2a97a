import { blocksOf } from '../../app/analyses/registry';
import { answerOf } from '../../app/blocks';
import { LIGHT_THEME } from '../../app/charts/theme';
import { formatCell } from '../../app/tables/table';

export const BROKEN_NUMBER = /NaN|Infinity|∞|undefined/;

const SURFACE = { width: 700, height: 300, theme: LIGHT_THEME, pixelRatio: 1 };

export const answerText = (analysis) => answerOf(blocksOf(analysis)).text;

/** An analysis's sentences, table cells and plot settings, as one text. */
export const shownText = (analysis) =>
  blocksOf(analysis)
    .flatMap(({ text, table, pictures, tiles, values }) => [
      text,
      tiles?.map((column) => formatCell(values[column.key], column)),
      table?.rows
        .slice(0, 50)
        .map(({ cells }) => table.columns.map((column) => formatCell(cells[column.key], column))),
      pictures?.map(({ figure }) =>
        JSON.stringify(figure.option(SURFACE), (_, value) =>
          typeof value === 'number' ? String(value) : value,
        ),
      ),
    ])
    .flat(3)
    .join(' ');
