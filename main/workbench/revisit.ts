import { range, sum } from '../../app/basics/integers';
import { partOf, type CallContext } from '../../app/basics/progress';
import { placeOfCell } from '../../app/coverage/grid';
import type { CoverageSettings } from '../../app/coverage/settings';
import { finerStepS, passScaleOf } from '../../app/coverage/step';
import { targetSitesOf, withSites } from '../../app/coverage/target';
import { windowOf } from '../../app/coverage/window';
import type { CoverageMap, CoverageResult, Metric, Revisit } from '../../app/results';
import type { Flight } from '../../app/shells/shells';
import { finerWindow, hasNoLeastFold, needsRevisit, revisitWindow } from '../../app/tables/revisit';
import { placesOf } from '../numerics/coverage/weighted';
import { flyingShells, stationKept } from '../numerics/shells/models';
import { mapOf } from './coverageService';
import type { Engine } from './engine';

function revisitOf(result: CoverageResult, flight: Flight): Revisit | undefined {
  const { valuesOf, weightOf } = placesOf(result);
  const [longest, mean, availability] = [
    valuesOf('maxGapS'),
    valuesOf('meanGapS'),
    valuesOf('availabilityPct'),
  ];
  const served = range(longest.length)
    .filter((place) => weightOf(place) > 0 && availability[place] > 0)
    .sort((a, b) => longest[a] - longest[b]);
  if (!served.length) return undefined;
  const total = sum(served.map(weightOf));
  const worst = served[served.length - 1];
  let half = total / 2;
  const scale = passScaleOf(flyingShells(flight), targetSitesOf(result.settings));
  return {
    settings: result.settings,
    epoch: flight.epoch,
    maxGapS: longest[worst],
    worst:
      result.sites?.[worst] ??
      placeOfCell(result.grid, {
        row: Math.floor(worst / result.grid.columns),
        column: worst % result.grid.columns,
      }),
    meanGapS: sum(served.map((place) => mean[place] * weightOf(place))) / total,
    medianMaxGapS: longest[served.find((place) => (half -= weightOf(place)) <= 0)!],
    reachedAreaPct: result.overall.reachedAreaPct,
    finerStepS: finerStepS(windowOf(result.settings).stepS, scale),
  };
}

/**
 * Where nothing is always covered: the revisit, and the result that it was read from. Long-run mode
 * knows no gaps, so a window is then chosen to suit the shells.
 */
async function revisitIn(
  engine: Engine,
  flight: Flight,
  result: CoverageResult,
  context: CallContext,
): Promise<{ revisit: Revisit; window: CoverageResult } | undefined> {
  if (!needsRevisit(result)) return undefined;
  const isOwn = flight.coverage.mode === 'window';
  const over = (coverage: CoverageSettings): Promise<CoverageResult> =>
    engine.coverage.get({ ...flight, shells: flight.shells.map(stationKept), coverage }, context);
  const first = isOwn ? result : await over(revisitWindow(withSites(flight), flyingShells(flight)));
  const finer = isOwn ? undefined : finerWindow(first.settings, first.overall.maxGapS!);
  const window = finer ? await over(finer) : first;
  const revisit = revisitOf(window, flight);
  return revisit && { revisit, window };
}

/** A map that leads with revisit where nothing is always covered. */
export async function leadingMap(
  engine: Engine,
  flight: Flight,
  metric: Metric,
  context: CallContext,
): Promise<CoverageMap> {
  const result = await engine.coverage.get(flight, context);
  const found = await revisitIn(engine, flight, result, context);
  if (!found) return mapOf(result, metric);
  const shown = metric === 'minFold' && hasNoLeastFold(result) ? 'maxGapS' : metric;
  const map = mapOf(result, shown);
  if (map.metric === shown) return { ...map, revisit: found.revisit };
  // The figures stay those of the scenario's own mode, and the map and its profile are the window's.
  const { grid, values, rows, settings } = mapOf(found.window, shown);
  return { ...map, grid, values, rows, metric: shown, revisit: { ...found.revisit, settings } };
}

/** A quick map. Revisit is too slow for one, so where it will lead, availability stands in for a blank map. */
export async function previewMap(
  engine: Engine,
  flight: Flight,
  metric: Metric,
  leads: boolean,
  context: CallContext,
): Promise<CoverageMap> {
  const map = await engine.coverage.preview(flight, metric, context);
  if (!leads || !needsRevisit(map)) return map;
  const isBlank = map.metric === 'minFold' && hasNoLeastFold(map);
  return {
    ...(isBlank ? await engine.coverage.preview(flight, 'availabilityPct', context) : map),
    isPreview: true,
  };
}

/** For designs under one set of settings, none of which always covers any place: their maps over one window. */
export async function revisitMaps(
  engine: Engine,
  flights: Flight[],
  metric: Metric,
  context: CallContext,
): Promise<CoverageMap[] | undefined> {
  for (const [at, flight] of flights.entries())
    if (
      !needsRevisit(
        await engine.coverage.get(
          flight,
          partOf(context, at / flights.length, (at + 1) / flights.length),
        ),
      )
    )
      return undefined;
  const [{ coverage: given }] = flights;
  const windows = flights.map((flight) => revisitWindow(given, flyingShells(flight)));
  const coverage =
    given.mode === 'window'
      ? given
      : {
          ...windows[0],
          stepS: Math.min(...windows.map(({ stepS }) => stepS!)),
          durationS: Math.max(...windows.map(({ durationS }) => durationS!)),
        };
  const results: CoverageResult[] = [];
  for (const flight of flights)
    results.push(
      await engine.coverage.get(
        {
          ...flight,
          coverage,
          shells: given.mode === 'window' ? flight.shells : flight.shells.map(stationKept),
        },
        context,
      ),
    );
  const shown = metric === 'minFold' && results.every(hasNoLeastFold) ? 'maxGapS' : metric;
  return results.map((result, at) => ({
    ...mapOf(result, shown),
    revisit: revisitOf(result, flights[at]),
  }));
}
