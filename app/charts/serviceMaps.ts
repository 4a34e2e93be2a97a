// Maps of a service area alone, coloured against the fold that is required there.
import type { CoverageMap } from '../results';
import { requiredFoldScale } from './colourScale';
import { sharedScale } from './coverageCharts';
import type { Figure } from './figure';
import { dotsAt, mapFigure } from './map';
import { aspectOf, extentOf, type Extent } from './mapView';

/** Of the service area's size, on each side. */
const BORDER = 0.08;

/** The part of the grid that holds the service area's cells. */
function serviceExtentOf({ grid, values }: CoverageMap): Extent {
  const whole = extentOf(grid);
  let [south, north, west, east] = [grid.rows, 0, grid.columns, 0];
  values.forEach((value, cell) => {
    if (Number.isNaN(value)) return;
    const [row, column] = [Math.floor(cell / grid.columns), cell % grid.columns];
    [south, north] = [Math.min(south, row), Math.max(north, row + 1)];
    [west, east] = [Math.min(west, column), Math.max(east, column + 1)];
  });
  const border = Math.ceil(BORDER * Math.max(north - south, east - west));
  const degreesAt = (fromDeg: number, cells: number, most: number): number =>
    fromDeg + grid.cellDeg * Math.max(0, Math.min(most, cells));
  return {
    southDeg: degreesAt(whole.southDeg, south - border, grid.rows),
    northDeg: degreesAt(whole.southDeg, north + border, grid.rows),
    westDeg: degreesAt(whole.westDeg, west - border, grid.columns),
    eastDeg: degreesAt(whole.westDeg, east + border, grid.columns),
  };
}

/** Whether the service area is so wide that its map needs a row to itself. */
export const isBand = (map: CoverageMap): boolean => aspectOf(serviceExtentOf(map)) > 4;

export function serviceMaps(maps: { title: string; map: CoverageMap; fold: number }[]): Figure[] {
  const [usual, extent] = [sharedScale(maps.map(({ map }) => map)), serviceExtentOf(maps[0].map)];
  const folds = maps.map(({ fold }) => fold);
  const titlesBeside = maps.map(({ title }) => title);
  return maps.map(({ title, map, fold }) =>
    mapFigure({
      title,
      titlesBeside,
      extent,
      isFitted: true,
      dots: map.sites && [dotsAt(map.sites, 4)],
      cells: {
        layer: map,
        scale:
          map.metric === 'minFold'
            ? requiredFoldScale(fold, Math.min(...folds), Math.max(...folds))
            : usual,
      },
    }),
  );
}
