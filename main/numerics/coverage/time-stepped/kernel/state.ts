/** Each column of the difference row holds one 16-bit lane for each of 32 instants. */
export const COLUMN_SHIFT: i32 = 6;

export let differences: usize = 0;
/** Room for the edges of one fleet's footprints on one row. */
export let edgeList: usize = 0;
/** Room for their half-widths. */
export let widthList: usize = 0;
export let columns: i32 = 0;
export let cellsPerRad: f64 = 0;
export let cellsPerTurn: f64 = 0;
export let westCells: f64 = 0;
/** Adding and subtracting this rounds a position so that shifting it by a turn is exact. */
export let quantiser: f64 = 0;

export function setGrid(
  row: usize,
  edges: usize,
  widths: usize,
  columnCount: i32,
  cellDeg: f64,
  westDeg: f64,
): void {
  differences = row;
  edgeList = edges;
  widthList = widths;
  columns = columnCount;
  quantiser = <f64>((<i64>24) << (64 - clz(<i64>Math.ceil(360 / cellDeg))));
  cellsPerRad = 180 / Math.PI / cellDeg;
  cellsPerTurn = 2 * (180 / cellDeg + quantiser - quantiser);
  westCells = westDeg / cellDeg;
}

/** Footprints: for each lane, four arrays of `arrayBytes`, sorted by latitude bin. */
export let footprints: usize = 0;
export let arrayBytes: usize = 0;
/** For each lane, `bins` + 2 indices: where each bin starts, and where the last one ends. */
export let binStarts: usize = 0;
export let bins: i32 = 0;
export let sinElevation: f64 = 0;
export let sinNadir: f64 = 0;

export function setFleet(
  footprintsAt: usize,
  bytesPerArray: usize,
  binStartsAt: usize,
  binCount: i32,
  sinMinElevation: f64,
  sinNadirAngle: f64,
): void {
  footprints = footprintsAt;
  arrayBytes = bytesPerArray;
  binStarts = binStartsAt;
  bins = binCount;
  sinElevation = sinMinElevation;
  sinNadir = sinNadirAngle;
}

export function footprintsOf(lane: i32): usize {
  return footprints + <usize>lane * 4 * arrayBytes;
}

export function binStartsOf(lane: i32): usize {
  return binStarts + <usize>lane * <usize>(bins + 2) * 4;
}
