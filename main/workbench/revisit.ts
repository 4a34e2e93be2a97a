import { range, sum } from '../../app/basics/maths';
import { centreOfCell } from '../../app/coverage/grid';
import { serviceSitesOf, withSites } from '../../app/coverage/serviceArea';
import { timeStepsOf, type CoverageSettings } from '../../app/coverage/settings';
import { finerStepS, passScaleOf } from '../../app/coverage/step';
import type { CoverageMap, CoverageResult, Metric, Revisit } from '../../app/results';
import type { Design } from '../../app/shells/shells';
import {
  finerSettings,
  hasNoLeastFold,
  needsRevisit,
  revisitSettings,
} from '../../app/tables/revisit';
import { mapOf } from '../numerics/coverage/map';
import { placesOf } from '../numerics/coverage/weighted';
import { activeShells, stationKept } from '../numerics/shells/models';
import type { Engine } from './engine';

function revisitOf(result: CoverageResult, design: Design): Revisit | undefined {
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
  const scale = passScaleOf(activeShells(design), serviceSitesOf(result.settings));
  return {
    settings: result.settings,
    epoch: design.epoch,
    maxGapS: longest[worst],
    worst: result.sites?.[worst] ?? centreOfCell(result.grid, worst),
    meanGapS: sum(served.map((place) => mean[place] * weightOf(place))) / total,
    medianMaxGapS: longest[served.find((place) => (half -= weightOf(place)) <= 0)!],
    reachedAreaPct: result.overall.reachedAreaPct,
    finerStepS: finerStepS(timeStepsOf(result.settings).stepS, scale),
  };
}

/** A result that has gaps. Steady-state mode knows none, so a window is then chosen to suit the shells. */
export async function gapsOf(engine: Engine, design: Design): Promise<CoverageResult> {
  if (design.coverage.mode === 'window') return engine.coverage(design);
  const over = (coverage: CoverageSettings): Promise<CoverageResult> =>
    engine.coverage({ ...design, shells: design.shells.map(stationKept), coverage });
  const first = await over(revisitSettings(withSites(design), activeShells(design)));
  const finer = finerSettings(first.settings, first.overall.maxGapS!);
  return finer ? over(finer) : first;
}

/** Where nothing is always covered: the revisit, and the result that it was read from. */
async function revisitIn(
  engine: Engine,
  design: Design,
  result: CoverageResult,
): Promise<{ revisit: Revisit; window: CoverageResult } | undefined> {
  if (!needsRevisit(result)) return undefined;
  const window = design.coverage.mode === 'window' ? result : await gapsOf(engine, design);
  const revisit = revisitOf(window, design);
  return revisit && { revisit, window };
}

/** A map that leads with revisit where nothing is always covered. */
export async function leadingMap(
  engine: Engine,
  design: Design,
  metric: Metric,
): Promise<CoverageMap> {
  const result = await engine.coverage(design);
  const found = await revisitIn(engine, design, result);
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
  design: Design,
  metric: Metric,
  leads: boolean,
): Promise<CoverageMap> {
  const map = await engine.preview(design, metric);
  if (!leads || !needsRevisit(map)) return map;
  const isBlank = map.metric === 'minFold' && hasNoLeastFold(map);
  return {
    ...(isBlank ? await engine.preview(design, 'availabilityPct') : map),
    isPreview: true,
  };
}

/** For designs under one set of settings, none of which always covers any place: their maps over one window. */
export async function revisitMaps(
  engine: Engine,
  designs: Design[],
  metric: Metric,
): Promise<CoverageMap[] | undefined> {
  for (const [at, design] of designs.entries()) {
    const part = engine.part(at / designs.length, (at + 1) / designs.length);
    if (!needsRevisit(await part.coverage(design))) return undefined;
  }
  const [{ coverage: given }] = designs;
  const windows = designs.map((design) => revisitSettings(given, activeShells(design)));
  const coverage =
    given.mode === 'window'
      ? given
      : {
          ...windows[0],
          stepS: Math.min(...windows.map(({ stepS }) => stepS!)),
          durationS: Math.max(...windows.map(({ durationS }) => durationS!)),
        };
  const results = await engine.inTurn(designs, ({ shells, ...design }, part) =>
    part.coverage({
      ...design,
      coverage,
      shells: given.mode === 'window' ? shells : shells.map(stationKept),
    }),
  );
  const shown = metric === 'minFold' && results.every(hasNoLeastFold) ? 'maxGapS' : metric;
  return results.map((result, at) => ({
    ...mapOf(result, shown),
    revisit: revisitOf(result, designs[at]),
  }));
}

/** The maps of a report. The first stands in its summary. */
export async function reportMaps(
  engine: Engine,
  design: Design,
  result: CoverageResult,
): Promise<CoverageMap[]> {
  const first = await leadingMap(engine, design, 'minFold');
  if (first.revisit) {
    const otherGap = first.metric === 'maxGapS' ? 'meanGapS' : 'maxGapS';
    return [first, await leadingMap(engine, design, otherGap), mapOf(result, 'availabilityPct')];
  }
  const metrics: Metric[] = [
    'meanFold',
    'availabilityPct',
    result.cells.maxGapS ? 'maxGapS' : 'maxFold',
  ];
  return [first, ...metrics.map((metric) => mapOf(result, metric))];
}
