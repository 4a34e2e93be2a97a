import type { CoverageSettings } from '../../../../app/coverage/settings';
import { addTime, Survival } from '../../../../app/coverage/survival';

/** What failures need of a tile, which the kernel's tallies do not hold. */
export class FailureTally {
  /** For each cell, the time steps at which it is expected to be served. */
  readonly expected: Float64Array;
  readonly weightedTime: number[] = [];
  private readonly survival: Survival;

  constructor(
    { requiredFold, failedPct }: CoverageSettings,
    cells: number,
    private readonly weights?: Float32Array,
  ) {
    this.expected = new Float64Array(cells);
    this.survival = new Survival(requiredFold, failedPct);
  }

  add(cell: number, fold: number, instants: number): void {
    this.expected[cell] += instants * this.survival.chanceAt(fold);
    if (this.weights?.[cell]) addTime(this.weightedTime, fold, instants * this.weights[cell]);
  }

  /** Adds a painted row, which has `stride` differences for each column, of which `lanes` are in use. */
  addRow(firstCell: number, differences: Int16Array, stride: number, lanes: number): void {
    const folds = new Int16Array(lanes);
    for (let at = 0, cell = firstCell; at < differences.length; at += stride, cell++)
      for (let lane = 0; lane < lanes; lane++) {
        folds[lane] += differences[at + lane];
        this.add(cell, folds[lane], 1);
      }
  }
}
