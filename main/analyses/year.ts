import type { Year, YearOfDesign } from '../../app/analyses/year';
import { chunksOf, range, SECONDS_PER_DAY } from '../../app/basics/maths';
import { coarsened, gridOf } from '../../app/coverage/grid';
import { weightedAreaOf } from '../../app/coverage/serviceArea';
import { timeStepsOf, type CoverageSettings } from '../../app/coverage/settings';
import { finerStepS, passScaleOf } from '../../app/coverage/step';
import type { AreaFigures, GridLayer } from '../../app/results';
import type { Scenario } from '../../app/scenario/schema';
import { isDesigned } from '../../app/shells/kinds';
import { activeChains, describeShells, satelliteCount, type Design } from '../../app/shells/shells';
import { aggregate, CoverageBuilder, type Cells } from '../numerics/coverage/figures';
import { planTiles } from '../numerics/coverage/time-stepped/plan';
import { paintTile } from '../numerics/coverage/time-stepped/tile';
import { overServiceArea } from '../numerics/coverage/weighted';
import { rowWeightsOf } from '../numerics/geography/ground';
import { weightsOf } from '../numerics/geography/serviceArea';
import { activeShells, stationKept } from '../numerics/shells/models';
import type { Tick } from '../numerics/tick';
import { needsShell, type AnalysisRequest, type Computation, type Services } from './computation';

/** A prime, so that the step is in no simple ratio with a round hand-over period. */
const STEPS_PER_DAY = 1409;
const MOST_CELLS = 20_000;

interface DayRequest {
  design: Design;
  day: number;
  weights?: Float32Array;
}

interface Day {
  day: number;
  overall: AreaFigures;
  cells: Pick<Cells, 'meanFold' | 'availabilityPct'>;
}

/** One day's window, on a grid coarse enough to do many of them. */
function dailySettings(scenario: Scenario): CoverageSettings {
  const { coverage } = scenario;
  const usualS = SECONDS_PER_DAY / STEPS_PER_DAY;
  const fittingS = finerStepS(usualS, passScaleOf(activeShells(scenario))) ?? usualS;
  return {
    // Larger cells might miss part of a service area.
    ...(weightedAreaOf(coverage) ? coverage : coarsened(coverage, MOST_CELLS)),
    mode: 'window',
    durationS: SECONDS_PER_DAY,
    stepS: usualS / Math.ceil(usualS / fittingS),
  };
}

function sampledDays(count: number): number[] {
  return range(count).map((at) => Math.round((365 * at) / (count - 1)));
}

function coverageOfDay({ design: given, day, weights }: DayRequest, tick: Tick): Day {
  const design = { ...given, shells: given.shells.map(stationKept) };
  const builder = new CoverageBuilder(design.coverage);
  const { tiles, accept } = planTiles(design, builder, 1);
  tiles.forEach((tile, at) => {
    const onTheDay = {
      ...tile,
      firstStep: tile.firstStep + day * timeStepsOf(design.coverage).steps,
    };
    accept(
      paintTile(onTheDay, (done) => tick((at + done) / tiles.length)),
      tile,
    );
  });
  const whole = { ...builder.finish(0), computeS: 0 };
  const { overall, cells } = weights ? overServiceArea(whole, weights) : whole;
  return {
    day,
    overall,
    cells: { meanFold: cells.meanFold, availabilityPct: cells.availabilityPct },
  };
}

function summariseYear(
  scenario: Scenario,
  settings: CoverageSettings,
  target: Float32Array | undefined,
  days: Day[],
): YearOfDesign {
  const grid = gridOf(settings);
  const extremes = (metric: keyof Day['cells']): Float64Array[] =>
    [Math.min, Math.max].map((pick) =>
      days
        .map(({ cells }) => cells[metric])
        .reduce((a, b) => a.map((value, cell) => pick(value, b[cell]))),
    );
  const [folds, availabilities] = [extremes('meanFold'), extremes('availabilityPct')];
  const [foldSwing, availabilitySwing] = [folds, availabilities].map(([low, high]) =>
    high.map((value, cell) => value - low[cell]),
  );
  const rowWeights = rowWeightsOf(grid, settings.earth);
  const weights = target ?? foldSwing.map((_, cell) => rowWeights[Math.floor(cell / grid.columns)]);
  const overArea = (values: Float64Array): number => aggregate('meanFold', values, weights);
  const layerOf = (values: Float64Array): GridLayer => ({
    grid,
    values: new Float32Array(values).map((value, cell) => (weights[cell] ? value : NaN)),
  });
  return {
    name: scenario.name,
    satellites: satelliteCount(scenario),
    days: days.map(({ day, overall: { continuousAreaPct, availabilityPct, meanFold } }) => ({
      day,
      continuousAreaPct,
      availabilityPct,
      meanFold,
    })),
    foldSwing: layerOf(foldSwing),
    availabilitySwing: layerOf(availabilitySwing),
    meanFoldSwing: overArea(foldSwing),
    meanAvailabilitySwing: overArea(availabilitySwing),
    fickleAreaPct: overArea(
      availabilities[1].map((best, cell) =>
        best === 100 && availabilities[0][cell] < 100 ? 100 : 0,
      ),
    ),
  };
}

async function yearOf(
  { scenario, settings: { sampledDays: count } }: AnalysisRequest,
  services: Services<DayRequest, Day>,
): Promise<Year> {
  const settings = dailySettings(scenario);
  const weights = weightsOf(settings);
  const rival = activeChains(scenario.shells).length
    ? [{ ...(await services.quiet().rivalOf(scenario)), name: 'Walker rival' }]
    : [];
  const designs = [scenario, ...rival];
  const days = sampledDays(count);
  const tasks = designs.flatMap((design) =>
    days.map((day) => ({ design: { ...design, coverage: settings }, day, weights })),
  );
  const done = await services.inThreads(tasks);
  const rivalShell = rival.at(0)?.shells[activeChains(scenario.shells)[0].index];
  return {
    kind: 'year',
    settings,
    rivalPattern: rivalShell && isDesigned(rivalShell) ? describeShells([rivalShell]) : undefined,
    designs: chunksOf(done, count).map((own, at) =>
      summariseYear(designs[at], settings, weights, own),
    ),
  };
}

export const year: Computation<Year, DayRequest, Day> = {
  refusal: (scenario) =>
    needsShell(scenario) ??
    (scenario.coverage.target?.sites
      ? 'This analysis needs an area, but the service area is a set of sites. Use Passes to see their coverage for up to a year.'
      : undefined),
  work: coverageOfDay,
  sampled: ({ designs: [{ days }] }) => ({ spanS: (days.at(-1).day + 1) * SECONDS_PER_DAY }),
  run(request, services) {
    const { scenario, settings } = request;
    const key = [
      'year',
      { ...scenario, notes: '', analysis: [settings.sampledDays, settings.warnBelowKm] },
    ];
    return services.remember(key, () => yearOf(request, services));
  },
};
