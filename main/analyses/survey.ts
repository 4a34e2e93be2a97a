import { badInput } from '../../app/basics/errors';
import { formatNumber } from '../../app/basics/format';
import { range } from '../../app/basics/maths';
import { describeWhere } from '../../app/coverage/describe';
import { centreOfCell, gridOf, type Grid } from '../../app/coverage/grid';
import { weightedAreaOf, withSites } from '../../app/coverage/serviceArea';
import type { TimeSteps } from '../../app/coverage/settings';
import { meanFoldOf } from '../../app/coverage/step';
import { cellCountOf, type Survey } from '../../app/coverage/survey';
import type { Scenario } from '../../app/scenario/schema';
import { satelliteCount, type Design } from '../../app/shells/shells';
import type { Ring } from '../numerics/access/rings';
import { splitIntoBands } from '../numerics/geography/ground';
import { activeShells, stationKept } from '../numerics/shells/models';
import { gridWithin, weightedCells, weightedSites } from './places';

/** The histograms of so many places take about 50 MB. */
const BAND_PLACES = 2800;
/** Bands do not depend on the threads, so that sums do not. */
const FEWEST_BANDS = 4;
/** The globe in cells of 2°. */
const USUAL_CELLS = 16_200;
const MOST_CELLS = 1_100_000;
/** In pairs of a satellite and a place that it serves: about ten seconds on two cores. */
const OWN_GRID_WORK = 2.5e9;

/** A design over some time steps. In steady-state mode its shells are held on their tracks. */
export function steppedDesign(scenario: Design, { stepS, steps }: TimeSteps): Design {
  const { shells, epoch, sites, coverage } = scenario;
  return {
    shells: coverage.mode === 'window' ? shells : shells.map(stationKept),
    epoch,
    sites,
    coverage: { ...coverage, mode: 'window', stepS, durationS: stepS * steps },
  };
}

/** The cells that the user chose. Else those of a time-stepped scenario, unless that is slow; else coarser ones. */
export function surveyGrid(scenario: Scenario, steps: number): Grid {
  const { coverage, analysis: { mapGridDeg } = {} } = scenario;
  const grid = gridOf({ ...coverage, gridDeg: mapGridDeg ?? coverage.gridDeg });
  const cells = cellCountOf({ grid });
  if (mapGridDeg !== undefined) {
    if (cells > 0 && cells <= MOST_CELLS) return grid;
    throw badInput(
      `gives ${formatNumber(cells)} cells in the region; choose a size that gives 1 to ${formatNumber(MOST_CELLS)}.`,
      'analysis',
      'mapGridDeg',
    );
  }
  const fold = meanFoldOf(activeShells(scenario));
  const each = fold + Math.min(5, fold) + (3 * (satelliteCount(scenario) + 50)) / BAND_PLACES;
  const isQuick = cells <= MOST_CELLS && cells * steps * each <= OWN_GRID_WORK;
  return coverage.mode === 'window' && isQuick ? grid : gridWithin(scenario, USUAL_CELLS);
}

export interface SurveyBand {
  rings: Ring[];
  /** For each point of the rings. */
  weights: Float64Array;
}

export interface SurveyPlan {
  bands: SurveyBand[];
  /** Puts together what was found for the points of each band. */
  surveyOf<Key extends string>(
    found: Record<Key, Float64Array>[],
  ): Omit<Survey<Key>, keyof TimeSteps>;
}

/** The cells of a grid and the sites that are no gateways, in bands for the threads. */
export function planSurvey(design: Design, grid: Grid): SurveyPlan {
  const listed = weightedSites(design).filter(({ site }) => !site.gateway);
  const [cells, settings] = [cellCountOf({ grid }), withSites(design)];
  const weights = new Float64Array(cells + listed.length);
  for (const { cell, weight } of weightedCells(design, grid)) weights[cell!] = weight;
  listed.forEach(({ weight }, at) => (weights[cells + at] = weight));
  const rows = range(grid.rows).map((row) => ({
    ring: {
      first: centreOfCell(grid, { row, column: 0 }),
      stepDeg: grid.cellDeg,
      count: grid.columns,
    },
    places: range(grid.columns).map((column) => row * grid.columns + column),
  }));
  const sites = listed
    .map(({ site }, at) => ({
      ring: { first: site, stepDeg: 360, count: 1 },
      places: [cells + at],
    }))
    .sort((a, b) => a.ring.first.latDeg - b.ring.first.latDeg);
  const cut = (all: typeof rows, mostEach: number): (typeof rows)[] =>
    splitIntoBands(all.length, mostEach).map(({ firstRow, rows: count }) =>
      all.slice(firstRow, firstRow + count),
    );
  const parts = [
    ...cut(rows, Math.min(Math.ceil(grid.rows / FEWEST_BANDS), BAND_PLACES / grid.columns)),
    ...cut(sites, BAND_PLACES),
  ].map((own) => ({
    rings: own.map(({ ring }) => ring),
    places: own.flatMap(({ places }) => places),
  }));
  return {
    bands: parts.map(({ rings, places }) => ({
      rings,
      weights: Float64Array.from(places, (place) => weights[place]),
    })),
    surveyOf<Key extends string>(found: Record<Key, Float64Array>[]) {
      const gathered = (key: Key): Float64Array => {
        const values = new Float64Array(weights.length);
        parts.forEach(({ places }, band) =>
          places.forEach((place, at) => (values[place] = found[band][key][at])),
        );
        return values;
      };
      const keys = Object.keys(found[0]) as Key[];
      return {
        where: describeWhere(settings),
        grid,
        sites: listed.map(({ site }) => site),
        weights,
        isMasked: Boolean(weightedAreaOf(settings)),
        values: Object.fromEntries(keys.map((key) => [key, gathered(key)])) as Record<
          Key,
          Float64Array
        >,
      };
    },
  };
}
