import type { FoldHistory } from '../../../app/results';
import type { Place } from '../../../app/scenario/grid';
import { shellName } from '../../../app/scenario/shells';
import type { TimeWindow } from '../../../app/scenario/window';
import { emptyPositions, fleetsOf, type Flight } from '../constellation/fleet';
import type { Tick } from '../tick';
import { countServing, sightFrom } from './lineOfSight';

export interface HistoryRequest extends TimeWindow {
  flight: Flight;
  place: Place;
}

/** The fold that each shell gives one place, instant by instant from the epoch. */
export function foldHistory(
  { flight, place, stepS, steps }: HistoryRequest,
  tick: Tick,
): FoldHistory {
  const byShell = new Map<number, Int32Array>();
  const fleets = fleetsOf(flight);
  fleets.forEach((fleet, done) => {
    const folds = byShell.get(fleet.shellIndex) ?? new Int32Array(steps);
    byShell.set(fleet.shellIndex, folds);
    const positions = emptyPositions(fleet.count);
    const sees = sightFrom(place, flight.coverage.earth, fleet);
    for (let step = 0; step < steps; step++) {
      tick((done + step / steps) / fleets.length);
      fleet.place(step * stepS, positions);
      folds[step] += countServing(sees, positions);
    }
  });
  const shells = [...byShell].map(([index, folds]) => ({
    index,
    name: shellName(flight.shells[index], index),
    folds,
  }));
  return { stepS, shells };
}
