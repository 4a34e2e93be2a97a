import { MARGIN_MEANING, marginKmOf, type Margin } from '../coverage/margin';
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
    label: 'Longest revisit',
    format: 'duration',
    help: 'The longest wait for service: the longest gap below the required fold.',
  },
  meanGapS: {
    label: 'Mean revisit',
    format: 'duration',
    help: 'The average wait for service: the mean length of a place’s gaps.',
  },
  timeAverageGapS: {
    label: 'Time-average revisit',
    format: 'duration',
    help: 'Σ gap² / duration: the gap that a random instant falls in, on average.',
  },
  continuousAreaPct: {
    label: 'Always covered',
    unit: '%',
    format: 'percent',
    help: 'Share of the cell centres, by area, that always have the required fold. Only the margin speaks for every point.',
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

export const MARGIN_COLUMN: Column = {
  key: 'marginKm',
  label: 'Margin',
  unit: 'km',
  format: 'margin',
  help: MARGIN_MEANING,
};

/** The figures that a grid and the shells give, in the order of their CSV columns. */
export const GRID_COLUMNS: Column[] = [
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

/** The figures by which a design is judged at a glance, and then the rest. */
export const LEADING_COLUMNS: Column[] = [
  GRID_COLUMNS[0],
  MARGIN_COLUMN,
  ...GRID_COLUMNS.slice(1, 5),
];
export const HEADLINE_COLUMNS: Column[] = [...LEADING_COLUMNS, ...GRID_COLUMNS.slice(5)];

export type Headline = AreaFigures & {
  satellites: number;
  minSeparationKm?: number;
  marginKm?: number;
};

export function closestApproachOf(shells: ShellFigures[]): number | undefined {
  const separationsKm = shells.flatMap(({ enabled, minSeparationKm }) =>
    enabled && minSeparationKm !== undefined ? [minSeparationKm] : [],
  );
  return separationsKm.length ? Math.min(...separationsKm) : undefined;
}

export function headlineOf(
  { overall, satellites }: CoverageFigures,
  shells: ShellFigures[],
  margin?: Margin,
): Headline {
  return {
    satellites,
    ...overall,
    minSeparationKm: closestApproachOf(shells),
    marginKm: marginKmOf(margin),
  };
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
  return tableOf('Shares by fold', FOLD_COLUMNS, folds);
}
