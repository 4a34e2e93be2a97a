import { columnAt, rowAt } from '../coverage/grid';
import type { GridLayer } from '../results';
import type { ColourScale } from './colourScale';
import type { Raster } from './figure';
import type { Extent } from './mapView';

/** The cells in view, each pixel taking its nearest cell so that edges stay sharp. */
export function rasterise(
  { grid, values }: GridLayer,
  { classes }: ColourScale,
  { westDeg, eastDeg, southDeg, northDeg }: Extent,
  width: number,
  height: number,
): Raster {
  const edges = Float64Array.from(classes, ({ from }) => from);
  const columns = Int32Array.from({ length: width }, (_, x) =>
    columnAt(grid, westDeg + ((x + 0.5) / width) * (eastDeg - westDeg)),
  );
  const pixels = new Uint8Array(width * height);
  let lastRow = -1;
  for (let y = 0; y < height; y++) {
    const row = rowAt(grid, northDeg - ((y + 0.5) / height) * (northDeg - southDeg));
    if (row < 0) continue;
    if (row === lastRow) {
      pixels.copyWithin(y * width, (y - 1) * width, y * width);
      continue;
    }
    lastRow = row;
    for (let x = 0; x < width; x++) {
      if (columns[x] < 0) continue;
      const value = values[row * grid.columns + columns[x]];
      let at = 0;
      while (at + 1 < edges.length && value >= edges[at + 1]) at++;
      if (!Number.isNaN(value)) pixels[y * width + x] = at + 1;
    }
  }
  return { width, height, pixels, palette: classes.map(({ colour }) => colour) };
}
