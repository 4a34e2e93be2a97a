import type { CoverageSettings } from '../../../../app/coverage/settings';
import { addTime, Survival } from '../../../../app/coverage/survival';

/** What failures need of a tile, which the kernel's tallies do not hold. */
export class FailureTally {
  /** For each cell, the time steps at which it is expected to be served. */
  readonly expected: Float64Array;
  readonly weightedTime: number[] = [];
  private readonly survival: Survival;
  private readonly counted: Int32Array;

  constructor(
    { requiredFold, failedPct }: CoverageSettings,
    cells: number,
    private readonly weights?: Float32Array,
  ) {
    this.expected = new Float64Array(cells);
    this.counted = new Int32Array(cells);
    this.survival = new Survival(requiredFold, failedPct);
  }

  add(cell: number, fold: number, instants: number): void {
    this.counted[cell] += instants;
    this.expected[cell] += instants * this.survival.chanceAt(fold);
    if (this.weights?.[cell]) addTime(this.weightedTime, fold, instants * this.weights[cell]);
  }

  /** Adds `count` time steps of a cell, whose folds start at `first`. */
  addSteps(cell: number, folds: Int16Array, first: number, count: number): void {
    const weight = this.weights?.[cell];
    let expected = this.expected[cell];
    for (let at = first; at < first + count; at++) {
      if (folds[at]) expected += this.survival.chanceAt(folds[at]);
      if (weight) addTime(this.weightedTime, folds[at], weight);
    }
    this.expected[cell] = expected;
    this.counted[cell] += count;
  }

  /** A cell was at fold 0 for those of the tile's time steps that were never added. */
  finish(steps: number): void {
    this.counted.forEach((counted, cell) => {
      if (counted < steps) this.add(cell, 0, steps - counted);
    });
  }
}
