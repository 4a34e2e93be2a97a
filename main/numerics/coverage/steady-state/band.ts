import { range, toRad } from '../../../../app/basics/maths';
import { columnLongitudeDeg, gridOf } from '../../../../app/coverage/grid';
import type { Site } from '../../../../app/coverage/serviceArea';
import type { CoverageSettings } from '../../../../app/coverage/settings';
import { addTime, JUST_UNDER_100, Survival } from '../../../../app/coverage/survival';
import { FOLD_METRICS } from '../../../../app/results';
import {
  heightKmOf,
  parallelAt,
  parallelsOf,
  splitIntoBands,
  type Band,
} from '../../geography/ground';
import type { Tick } from '../../tick';
import { emptyCells, type BandCoverage, type SiteCoverage } from '../figures';
import { FoldSum, type FoldField } from './distributions';
import { fieldOf } from './fields';
import { seenFrom, type Group } from './groups';

export interface SteadyStateBand extends Band {
  settings: CoverageSettings;
  groups: Group[];
  /** For each group, its field on this band if that is already known. */
  known: (FoldField | undefined)[];
  weights?: Float32Array;
}

export interface SolvedBand extends BandCoverage {
  /** The fields that were not known. */
  solved: (FoldField | undefined)[];
}

export function steadyStateBands(settings: CoverageSettings): Band[] {
  const { rows, columns } = gridOf(settings);
  return splitIntoBands(rows, Math.min(Math.max(27, Math.ceil(rows / 16)), 40_000 / columns));
}

/** A function from a place's distribution to its availability. */
export function availabilityUnder({
  requiredFold,
  failedPct,
}: Pick<CoverageSettings, 'requiredFold' | 'failedPct'>): (total: FoldSum) => number {
  const survival = new Survival(requiredFold, failedPct);
  return ({ lowest, width, shares }) => {
    if (lowest >= requiredFold && !failedPct) return 100;
    let served = 0;
    for (let at = Math.max(0, requiredFold - lowest); at < width; at++)
      served += shares[at] * survival.chanceAt(lowest + at);
    return Math.min(JUST_UNDER_100, 100 * served);
  };
}

/** Independent groups add their folds, so their distributions are convolved cell by cell. */
function combineFields(
  perCell: FoldField[],
  perRow: FoldField[],
  { rows, columns }: { rows: number; columns: number },
  settings: CoverageSettings,
  weights?: Float32Array,
): Omit<BandCoverage, 'firstRow'> {
  const availabilityPct = availabilityUnder(settings);
  const weightedTime: number[] = [];
  const cells = emptyCells(rows * columns, 'long-run');
  const total = new FoldSum();
  const timeByFold = range(rows).map((row) => {
    const wholeRow = new FoldSum();
    for (const field of perRow) wholeRow.add(field, row);
    const time: number[] = [];
    for (let cell = row * columns; cell < (row + 1) * columns; cell++) {
      total.copy(wholeRow);
      for (let group = 0; group < perCell.length; group++) total.add(perCell[group], cell);
      const { lowest, width, shares } = total;
      while (time.length < lowest + width) time.push(0);
      let excess = 0;
      for (let at = 0; at < width; at++) {
        excess += at * shares[at];
        time[lowest + at] += shares[at];
      }
      for (let at = 0; weights?.[cell] && at < width; at++)
        addTime(weightedTime, lowest + at, weights[cell] * shares[at]);
      cells.minFold[cell] = lowest;
      cells.maxFold[cell] = lowest + width - 1;
      cells.meanFold[cell] = lowest + excess;
      cells.availabilityPct[cell] = availabilityPct(total);
    }
    return Float64Array.from(time);
  });
  return { cells, timeByFold, weightedTime };
}

export function solveBand(band: SteadyStateBand, tick: Tick): SolvedBand {
  const { settings, groups, known, firstRow, rows } = band;
  const grid = gridOf(settings);
  const parallels = parallelsOf(grid, band, settings.earth);
  const longitudesRad = range(grid.columns).map((column) =>
    toRad(columnLongitudeDeg(grid, column)),
  );
  const solved = groups.map((group, index) => {
    if (known[index]) return undefined;
    const groupTick: Tick = (done) => tick((index + done) / groups.length);
    return fieldOf(group, parallels, groupTick, longitudesRad);
  });
  const fieldsOf = (standsStill: boolean): FoldField[] =>
    groups.flatMap((group, index) =>
      Boolean(group.cycle) === standsStill ? [(known[index] ?? solved[index])!] : [],
    );
  const size = { rows, columns: grid.columns };
  const coverage = combineFields(fieldsOf(true), fieldsOf(false), size, settings, band.weights);
  return { firstRow, ...coverage, solved };
}

/** The steady-state figures at the sites themselves, a cell for each. */
export function steadyStateAtSites(
  groups: Group[],
  sites: Site[],
  settings: CoverageSettings,
  tick: Tick,
): SiteCoverage {
  const cells = emptyCells(sites.length, 'long-run');
  const timeByFold: number[] = [];
  sites.forEach((site, at) => {
    const parallel = parallelAt(site.latDeg, settings.earth, heightKmOf(site));
    const fields = groups.map((group) =>
      fieldOf(seenFrom(site, group), [parallel], () => tick(at / sites.length), [
        toRad(site.lonDeg),
      ]),
    );
    const own = combineFields(fields, [], { rows: 1, columns: 1 }, settings);
    for (const metric of FOLD_METRICS) cells[metric][at] = own.cells[metric][0];
    own.timeByFold[0].forEach((time, fold) => addTime(timeByFold, fold, time));
  });
  return { cells, timeByFold };
}
