import { formatNumber } from '../basics/format';
import { range } from '../basics/integers';
import { warning, type Block } from '../blocks';
import type { Dots } from '../charts/map';
import { placeOfCell, type Grid, type Place } from '../coverage/grid';
import type { Row } from '../tables/table';

const MOST_WARNINGS = 4;

export function warningBlocks(texts: string[]): Block[] {
  const more = texts.length - MOST_WARNINGS;
  return texts.length
    ? [
        warning(
          [
            ...texts.slice(0, MOST_WARNINGS),
            ...(more > 0 ? [`And ${formatNumber(more)} more.`] : []),
          ].join(' '),
        ),
      ]
    : [];
}

export function sentences(...texts: (string | undefined | false)[]): Block {
  return { text: texts.filter(Boolean).join(' ') };
}

export function dataFile(file: string, keys: string[], items: () => Row['cells'][]): Block {
  return { file, records: () => [keys, ...items().map((cells) => keys.map((key) => cells[key]))] };
}

export function dotsAt(places: Place[], radius: number, colourIndex?: number): Dots {
  return {
    places: Float32Array.from(places.flatMap(({ lonDeg, latDeg }) => [lonDeg, latDeg])),
    radius,
    colourIndex,
  };
}

/** The cells of a map that have a value, as a CSV file. */
export function cellFile(file: string, grid: Grid, layers: Record<string, Float32Array>): Block {
  const keys = Object.keys(layers);
  const records = (): Row['cells'][] =>
    range(grid.rows * grid.columns)
      .filter((cell) => !Number.isNaN(layers[keys[0]][cell]))
      .map((cell) => ({
        ...placeOfCell(grid, { row: Math.floor(cell / grid.columns), column: cell % grid.columns }),
        ...Object.fromEntries(
          keys.map((key) => [
            key,
            Number.isFinite(layers[key][cell])
              ? Number(layers[key][cell].toPrecision(6))
              : undefined,
          ]),
        ),
      }));
  return dataFile(file, ['latDeg', 'lonDeg', ...keys], records);
}
