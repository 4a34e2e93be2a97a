import { range } from '../../../../app/basics/maths';
import { gridOf } from '../../../../app/coverage/grid';
import { timeStepsOf } from '../../../../app/coverage/settings';
import { addTime } from '../../../../app/coverage/survival';
import type { Design } from '../../../../app/shells/shells';
import type { Band } from '../../geography/ground';
import { fleetsOf } from '../../shells/models';
import type { Tick } from '../../tick';
import { FailureTally } from './failureTally';
import { Painter } from './painter';
import { resetTallies, tallyFold } from './tally';

/** A band of rows over a run of time steps: the unit of work for a thread. */
export interface Tile extends Band {
  design: Design;
  firstStep: number;
  steps: number;
  weights?: Float32Array;
}

export interface PaintedTile {
  tallies: Int32Array;
  /** For each row, the cell-time steps at each fold. */
  timeByFold: number[][];
  failures?: Pick<FailureTally, 'expected' | 'weightedTime'>;
}

export function paintTile(tile: Tile, tick: Tick): PaintedTile {
  const { requiredFold } = tile.design.coverage;
  const grid = gridOf(tile.design.coverage);
  const { columns } = grid;
  const { stepS } = timeStepsOf(tile.design.coverage);
  const painter = new Painter(fleetsOf(tile.design, stepS), grid, tile, tile.design);
  const { tallies } = painter;
  const timeByFold = range(tile.rows).map(() => [0]);
  const reachedRows = range(tile.rows).filter((row) => painter.reaches(row));
  resetTallies(tallies);
  const { coverage } = tile.design;
  const failures =
    coverage.failedPct === undefined
      ? undefined
      : new FailureTally(coverage, tile.rows * columns, tile.weights);

  const tallyPlainly = (row: number, folds: Int32Array, instants: number): void => {
    const time = timeByFold[row];
    for (let column = 0; column < columns; column++) {
      const fold = folds[column];
      tallyFold(tallies, row * columns + column, fold, requiredFold, instants);
      addTime(time, fold, instants);
      failures?.add(row * columns + column, fold, instants);
    }
  };

  for (let done = 0; done < tile.steps && reachedRows.length; done += painter.lanes) {
    const timesS = range(Math.min(painter.lanes, tile.steps - done)).map(
      (lane) => (tile.firstStep + done + lane) * stepS,
    );
    const onRow = (): void => tick(done / tile.steps);
    painter.stage(timesS);
    if (!painter.needsSingleSteps()) {
      painter.tallyRows(reachedRows, requiredFold, timeByFold, onRow, failures);
      continue;
    }
    painter.settle(reachedRows);
    for (const timeS of timesS) {
      if (timesS.length > 1) painter.stage([timeS]);
      for (const row of reachedRows) {
        onRow();
        tallyPlainly(row, painter.foldsOfRow(row), 1);
      }
    }
  }
  painter.settle(reachedRows);
  const none = new Int32Array(columns);
  for (const row of range(tile.rows))
    if (!painter.reaches(row)) tallyPlainly(row, none, tile.steps);
  failures?.finish(tile.steps);
  return {
    tallies: tallies.slice(),
    timeByFold,
    failures: failures && { expected: failures.expected, weightedTime: failures.weightedTime },
  };
}
