import { clamp, getOrAdd, modulo } from '../../basics/maths';
import type { Mask } from '../../results';
import { coastlines } from '../coastlines';

/** Each column of cells is the mean of this many meridians. */
const MERIDIANS_PER_COLUMN = 2;
const [FEWEST_COLUMNS, MOST_COLUMNS] = [256, 4096];

/** For each meridian, the latitudes at which it meets a coast. */
function coastCrossings(meridians: number, isFine: boolean): number[][] {
  const lines = coastlines(isFine ? 0 : 360);
  const crossings = Array.from({ length: meridians }, (): number[] => []);
  const placeOf = (lonDeg: number): number => ((lonDeg + 180) / 360) * meridians - 0.5;
  for (let at = 0; at + 3 < lines.length; at += 2) {
    const stepDeg = lines[at + 2] - lines[at];
    const from = placeOf(lines[at]);
    const to =
      placeOf(lines[at + 2]) + (Math.abs(stepDeg) > 180 ? -Math.sign(stepDeg) * meridians : 0);
    for (let meridian = Math.ceil(Math.min(from, to)); meridian < Math.max(from, to); meridian++)
      crossings[modulo(meridian, meridians)].push(
        lines[at + 1] + ((lines[at + 3] - lines[at + 1]) * (meridian - from)) / (to - from),
      );
  }
  return crossings;
}

/** The north pole is at sea, so going south each coast turns sea to land or back. That holds across the antimeridian too. */
function rasterisedLand(columns: number): Mask {
  const [rows, cellDeg] = [columns / 2, 360 / columns];
  const values = new Uint8Array(rows * columns);
  const share = Math.floor(255 / MERIDIANS_PER_COLUMN);
  coastCrossings(MERIDIANS_PER_COLUMN * columns, columns > 1024).forEach((latitudes, meridian) => {
    const column = Math.floor(meridian / MERIDIANS_PER_COLUMN);
    const edges = latitudes.map((latDeg) => (latDeg + 90) / cellDeg).sort((a, b) => b - a);
    for (let at = 0; at < edges.length; at += 2) {
      const [north, south = 0] = [edges[at], edges.at(at + 1)];
      for (let row = Math.floor(south); row < north; row++)
        values[row * columns + column] += share * (Math.min(north, row + 1) - Math.max(south, row));
    }
  });
  return { grid: { southDeg: -90, westDeg: -180, cellDeg, rows, columns }, values };
}

const lands = new Map<number, Mask>();

/** Natural Earth's land, in cells of about a pixel on an Earth of this radius. */
export function landMask(radiusPx: number): Mask {
  const columns = 2 ** Math.round(Math.log2(2 * Math.PI * radiusPx));
  const kept = clamp(columns, FEWEST_COLUMNS, MOST_COLUMNS);
  return getOrAdd(lands, kept, () => rasterisedLand(kept));
}

/** The mask between its cells' centres, from 0 to 255. It is 0 outside its grid. */
export function sampleMask({ grid, values }: Mask, latDeg: number, lonDeg: number): number {
  const { rows, columns, cellDeg } = grid;
  const north = (latDeg - grid.southDeg) / cellDeg;
  const eastDeg = lonDeg - grid.westDeg;
  const east = (eastDeg - 360 * Math.floor(eastDeg / 360)) / cellDeg;
  // Cells that do not divide 360° leave a sliver, which must not show as a seam.
  const isRound = (columns + 1) * cellDeg > 360;
  if (north < 0 || north > rows || (east > columns && !isRound)) return 0;
  const y = Math.min(Math.max(north - 0.5, 0), rows - 1);
  const x = Math.min(Math.max(east - 0.5, 0), columns - 1);
  const [row, column] = [y | 0, x | 0];
  const at = row * columns + column;
  const above = row + 1 < rows ? at + columns : at;
  const next = column + 1 < columns ? 1 : 0;
  const low = values[at] + (values[at + next] - values[at]) * (x - column);
  const high = values[above] + (values[above + next] - values[above]) * (x - column);
  return low + (high - low) * (y - row);
}
