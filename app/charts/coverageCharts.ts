import {
  formatDuration,
  formatLatitude,
  formatLongitude,
  formatPercent,
  timeUnitFor,
} from '../basics/format';
import { range } from '../basics/maths';
import { rowLatitudeDeg, type GroundPoint } from '../coverage/grid';
import { formatMargin, type Margin } from '../coverage/margin';
import { timeStepsOf } from '../coverage/settings';
import { meritOf } from '../merits';
import type {
  CoverageFigures,
  CoverageMap,
  FoldHistory,
  GroundTrack,
  Metric,
  Snapshot,
} from '../results';
import { settingsOfMap } from '../tables/revisit';
import { foldScale, metricScale, type ColourScale } from './colourScale';
import type { Figure } from './figure';
import { dotsAt, mapFigure, type Overlay, type Profile } from './map';
import type { Flag } from './mapFlag';
import { plotFigure, type PlotAxis } from './plot';
import { footprintEdges } from './polylines';

/** One scale for maps of the same metric under the same settings. */
export function sharedScale(maps: CoverageMap[]): ColourScale {
  const [{ metric, settings, revisit }] = maps;
  const { steps, stepS } = timeStepsOf(revisit?.settings ?? settings);
  return metricScale(
    metric,
    maps.map(({ values }) => values),
    steps * stepS,
  );
}

function profileOf(map: CoverageMap): Profile {
  const { rows, grid, metric } = map;
  const along = (name: Metric): [number, number][] =>
    rows.flatMap((row, at): [number, number][] => {
      // A service area leaves rows out, and the line must not bridge them.
      const follows = at === 0 || row.latDeg - rows[at - 1].latDeg < 1.5 * grid.cellDeg;
      return [...(follows ? [] : [[NaN, NaN] as [number, number]]), [row[name]!, row.latDeg]];
    });
  if (metric === 'availabilityPct') return { name: 'Availability (%)', line: along(metric) };
  if (metric.endsWith('GapS')) {
    // A row with a place that is never served would flatten all the others.
    const { steps, stepS } = timeStepsOf(settingsOfMap(map));
    const waits = along(metric).map(([waitS, latDeg]) => [
      waitS < steps * stepS ? waitS : NaN,
      latDeg,
    ]);
    const [unit, unitS] = timeUnitFor(Math.max(0, ...waits.map(([waitS]) => waitS || 0)));
    return {
      name: `Revisit (${unit})`,
      line: waits.map(([waitS, latDeg]) => [waitS / unitS, latDeg]),
    };
  }
  return {
    name: 'Fold: min, mean, max',
    line: along('meanFold'),
    envelope: [along('minFold'), along('maxFold')],
  };
}

function flagOf({ revisit, metric }: CoverageMap, margin?: Margin): Flag | undefined {
  if (revisit)
    return metric === 'maxGapS'
      ? { ...revisit.worst, label: `longest: ${formatDuration(revisit.maxGapS)}` }
      : undefined;
  if (!margin || !('holds' in margin) || margin.marginKm === undefined) return undefined;
  return {
    ...margin.worst,
    label: `${margin.holds ? 'tightest' : 'worst'}: ${formatMargin(margin.marginKm)} km`,
    isParallel: margin.isAlongParallel,
  };
}

export function coverageFigure(map: CoverageMap, marker?: GroundPoint, margin?: Margin): Figure {
  const { label, help } = meritOf(map.metric);
  return mapFigure({
    title: label,
    caption: help,
    cells: { layer: map, scale: sharedScale([map]) },
    profile: profileOf(map),
    marker,
    dots: map.sites && [dotsAt(map.sites, 4)],
    flag: flagOf(map, margin),
  });
}

function trackOverlays(tracks: GroundTrack[]): Overlay[] {
  return tracks.map(({ track, index }) => ({ lines: track, colourIndex: index, width: 1 }));
}

export interface PlaybackLayers {
  tracks: GroundTrack[];
  showsFootprints: boolean;
  marker?: GroundPoint;
}

/** The scale comes from the whole result, so that colours keep their meaning from frame to frame. */
export function snapshotFigure(
  frame: Snapshot,
  whole: CoverageFigures,
  layers: PlaybackLayers,
): Figure {
  const footprints = (layers.showsFootprints ? frame.shells : []).map(({ index, footprints }) => ({
    lines: footprintEdges(footprints),
    colourIndex: index,
    width: 0.6,
  }));
  const { grid, values } = frame;
  const line = range(grid.rows).map((row): [number, number] => {
    const folds = values.subarray(row * grid.columns, (row + 1) * grid.columns);
    return [
      folds.reduce((total, fold) => total + fold, 0) / grid.columns,
      rowLatitudeDeg(grid, row),
    ];
  });
  return mapFigure({
    title: `Fold at ${formatClock(frame.timeS)} after the epoch`,
    caption: 'Satellites that serve each point at this time.',
    cells: { layer: frame, scale: foldScale('Fold', whole.overall.maxFold) },
    overlays: [...footprints, ...trackOverlays(layers.tracks)],
    profile: { name: 'Mean fold now', line },
    marker: layers.marker,
  });
}

export function formatClock(timeS: number): string {
  const whole = Math.round(timeS);
  const pad = (value: number): string => String(Math.floor(value)).padStart(2, '0');
  return `${Math.floor(whole / 3600)}:${pad((whole / 60) % 60)}:${pad(whole % 60)}`;
}

const percentAxis = (name: string): PlotAxis => ({
  name,
  min: 0,
  format: (pct) => formatPercent(pct, pct % 1 ? 2 : 0),
});

function areaByFoldFigure({ folds }: CoverageFigures): Figure {
  const served =
    folds.length > 1 ? folds.slice(1) : [{ fold: 1, alwaysAreaPct: 0, everAreaPct: 0 }];
  return plotFigure({
    title: 'Area by fold',
    x: { name: 'At least this fold', isWhole: true, min: 1, max: Math.max(2, served.length) },
    y: { ...percentAxis('Share of the area (%)'), max: 100 },
    series: [
      { name: 'Always', style: 'line', points: served.map((at) => [at.fold, at.alwaysAreaPct]) },
      { name: 'Ever', style: 'dashed', points: served.map((at) => [at.fold, at.everAreaPct]) },
    ],
    height: 220,
  });
}

function timeByFoldFigure({ folds }: CoverageFigures): Figure {
  return plotFigure({
    title: 'Time at each fold',
    x: { name: 'Fold', isWhole: true, min: -0.6, max: folds.length - 0.4 },
    y: percentAxis('Share of the time (%)'),
    series: [
      {
        name: 'Time (%)',
        style: 'bars',
        colourIndex: 0,
        points: folds.map((at) => [at.fold, at.timePct ?? null]),
      },
    ],
    height: 220,
  });
}

export function foldFigures(coverage: CoverageFigures): Figure[] {
  const knowsTime = coverage.folds[0].timePct !== undefined;
  return [areaByFoldFigure(coverage), ...(knowsTime ? [timeByFoldFigure(coverage)] : [])];
}

export function historyFigure(
  { stepS, shells }: FoldHistory,
  place: GroundPoint & { name?: string },
  requiredFold: number,
): Figure {
  const steps = shells[0]?.folds.length ?? 1;
  const changes = range(steps).filter(
    (step) => !step || shells.some(({ folds }) => folds[step] !== folds[step - 1]),
  );
  const [unit, unitS] = steps * stepS > 7200 ? ['h', 3600] : ['min', 60];
  return plotFigure({
    title: `Fold over time at ${place.name ? `${place.name}, ` : ''}${formatLatitude(place.latDeg)} ${formatLongitude(place.lonDeg)}`,
    x: { name: `Time after the epoch (${unit})`, min: 0, max: (steps * stepS) / unitS },
    y: { name: 'Fold', min: 0, isWhole: true },
    series: shells.map(({ index, name, folds }) => ({
      name,
      style: 'stacked',
      colourIndex: index,
      points: [...changes, steps].map((step) => [
        (step * stepS) / unitS,
        folds[Math.min(step, steps - 1)],
      ]),
    })),
    guides: [{ label: 'required', y: requiredFold }],
    height: 220,
  });
}
