import { range, wrapLongitudeDeg } from '../../../app/basics/maths';
import { metricsOf, type CoverageResult } from '../../../app/results';

const rounded = (value: number): number => Number(value.toFixed(9));

/** A feature for each cell that counts. One across the antimeridian is cut in two, as RFC 7946 asks. */
export function* gridGeoJson({
  grid,
  cells,
  settings,
  weights,
}: CoverageResult): Generator<string> {
  yield '{"type":"FeatureCollection","features":[';
  let separator = '\n';
  for (const row of range(grid.rows)) {
    const [south, north] = [row, row + 1].map((edge) =>
      rounded(grid.southDeg + edge * grid.cellDeg),
    );
    const box = (west: number, east: number): number[][][] => [
      [
        [west, south],
        [east, south],
        [east, north],
        [west, north],
        [west, south],
      ],
    ];
    let text = '';
    for (let column = 0, cell = row * grid.columns; column < grid.columns; column++, cell++) {
      if (weights && !weights[cell]) continue;
      const west = rounded(wrapLongitudeDeg(rounded(grid.westDeg + column * grid.cellDeg)));
      const east = rounded(west + grid.cellDeg);
      const geometry =
        east > 180
          ? { type: 'MultiPolygon', coordinates: [box(west, 180), box(-180, rounded(east - 360))] }
          : { type: 'Polygon', coordinates: box(west, east) };
      const properties = Object.fromEntries(
        metricsOf(settings.mode).map((metric) => [metric, rounded(cells[metric]![cell])]),
      );
      text += separator + JSON.stringify({ type: 'Feature', geometry, properties });
      separator = ',\n';
    }
    yield text;
  }
  yield '\n]}\n';
}
