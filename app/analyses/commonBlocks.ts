import { formatNumber } from '../basics/format';
import { warning, type Block } from '../blocks';
import type { Dots } from '../charts/map';
import { centreOfCell, type Grid, type GroundPoint } from '../coverage/grid';
import type { Cell, Row } from '../tables/table';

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

export function dotsAt(places: GroundPoint[], radius: number, colourIndex?: number): Dots {
  return {
    places: Float32Array.from(places.flatMap(({ lonDeg, latDeg }) => [lonDeg, latDeg])),
    radius,
    colourIndex,
  };
}

/** The cells of a map that have a value, as a CSV file. */
export function cellFile(file: string, grid: Grid, layers: Record<string, Float32Array>): Block {
  const columns = Object.values(layers);
  function* records(): Generator<Cell[]> {
    yield ['latDeg', 'lonDeg', ...Object.keys(layers)];
    for (let cell = 0; cell < grid.rows * grid.columns; cell++) {
      if (Number.isNaN(columns[0][cell])) continue;
      const { latDeg, lonDeg } = centreOfCell(grid, cell);
      yield [
        latDeg,
        lonDeg,
        ...columns.map((own) =>
          Number.isFinite(own[cell]) ? Math.round(1e5 * own[cell]) / 1e5 : undefined,
        ),
      ];
    }
  }
  return { file, records };
}
