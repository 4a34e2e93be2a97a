import type { AreaFigures, CoverageFigures } from '../results';
import type { ShellFigures } from '../shells/shells';
import { tableOf, type Column, type Table } from './table';

export const COVERAGE_FIGURES: Record<keyof AreaFigures, Omit<Column, 'key'> & { help: string }> = {
  minFold: {
    label: 'Minimum fold',
    format: 0,
    help: 'The fewest satellites that ever serve a place at once.',
  },
  meanFold: { label: 'Mean fold', format: 2, help: 'Satellites that serve a place, on average.' },
  maxFold: {
    label: 'Maximum fold',
    format: 0,
    help: 'The most satellites that ever serve a place at once.',
  },
  availabilityPct: {
    label: 'Availability',
    unit: '%',
    format: 'percent',
    help: 'Share of the time with the required fold.',
  },
  maxGapS: {
    label: 'Longest gap',
    format: 'duration',
    help: 'The longest run of time below the required fold.',
  },
  meanGapS: { label: 'Mean gap', format: 'duration', help: 'Average length of a place’s gaps.' },
  timeAverageGapS: {
    label: 'Time-average gap',
    format: 'duration',
    help: 'Σ gap² / duration: the gap that a random instant falls in, on average.',
  },
  continuousAreaPct: {
    label: 'Always covered',
    unit: '%',
    format: 'percent',
    help: 'Share of the area that always has the required fold.',
  },
  reachedAreaPct: {
    label: 'Ever reached',
    unit: '%',
    format: 'percent',
    help: 'Share of the area that ever has the required fold.',
  },
};

export function coverageColumns(
  keys = Object.keys(COVERAGE_FIGURES) as (keyof AreaFigures)[],
): Column[] {
  return keys.map((key) => ({ key, ...COVERAGE_FIGURES[key] }));
}

/** The figures by which a design is judged, most telling first. */
export const HEADLINE_COLUMNS: Column[] = [
  {
    key: 'satellites',
    label: 'Satellites',
    format: 0,
    help: 'In the shells that are switched on.',
  },
  ...coverageColumns(['continuousAreaPct', 'availabilityPct', 'meanFold']),
  {
    key: 'minSeparationKm',
    label: 'Closest approach',
    unit: 'km',
    format: 1,
    help: 'The least distance between two satellites of one shell.',
  },
  ...coverageColumns([
    'reachedAreaPct',
    'minFold',
    'maxFold',
    'maxGapS',
    'meanGapS',
    'timeAverageGapS',
  ]),
];

export type Headline = AreaFigures & { satellites: number; minSeparationKm?: number };

export function closestApproachOf(shells: ShellFigures[]): number | undefined {
  const separationsKm = shells.flatMap(({ enabled, minSeparationKm }) =>
    enabled && minSeparationKm !== undefined ? [minSeparationKm] : [],
  );
  return separationsKm.length ? Math.min(...separationsKm) : undefined;
}

export function headlineOf(
  { overall, satellites }: CoverageFigures,
  shells: ShellFigures[],
): Headline {
  return { satellites, ...overall, minSeparationKm: closestApproachOf(shells) };
}

export const LATITUDE_COLUMNS: Column[] = [
  { key: 'latDeg', label: 'Latitude', unit: '°', format: 'short' },
  ...coverageColumns(),
];

const percent = { unit: '%', format: 'percent' } as const;

export const FOLD_COLUMNS: Column[] = [
  { key: 'fold', label: 'Fold', format: 0 },
  { key: 'alwaysAreaPct', label: 'Area always at least', ...percent },
  { key: 'everAreaPct', label: 'Area ever at least', ...percent },
  { key: 'timePct', label: 'Time at exactly', ...percent },
  { key: 'timeAtLeastPct', label: 'Time at least', ...percent },
];

export function foldTable({ folds }: CoverageFigures): Table {
  const caption =
    folds[0].timePct === undefined
      ? 'Shares of time by fold are known for a whole region only, not for a target.'
      : undefined;
  return { ...tableOf('Shares by fold', FOLD_COLUMNS, folds), caption };
}
