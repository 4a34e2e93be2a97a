import type { MissionSource } from '../figures/figure';
import { MERIT_NAMES, meritOf, type MeritName } from '../merits';
import { METRIC_NAMES, type CoverageFigures } from '../results';
import { tableOf, type Column, type Table } from './table';

export function meritColumns(names: readonly MeritName[]): Column[] {
  return names.map((key) => {
    const { label, unit, format, help } = meritOf(key);
    return { key, label, unit, format, help };
  });
}

export const MERIT_COLUMNS = meritColumns(MERIT_NAMES);
/** The figures by which a design is judged at a glance. */
export const LEADING_COLUMNS = MERIT_COLUMNS.slice(0, 6);

const columnsOf = (source: MissionSource): Column[] =>
  meritColumns(MERIT_NAMES.filter((name) => meritOf(name).source === source));

/** Figures that stand apart from those of coverage, where a design has them. */
export const MISSION_TABLES = [
  { title: 'Navigation', columns: columnsOf('dop') },
  { title: 'Delivery and response time', columns: columnsOf('delivery') },
  { title: 'Demand', columns: columnsOf('capacity') },
  { title: 'Latency', columns: columnsOf('latency') },
  { title: 'Eclipses', columns: columnsOf('sunlight') },
];
/** All the others but the cost, which a study shows in its currency. */
export const SERVICE_COLUMNS = MERIT_COLUMNS.filter(
  ({ key }) =>
    key !== 'cost' && !MISSION_TABLES.some(({ columns }) => columns.some((own) => own.key === key)),
);

const FIRST_RELEASED = 12;
/** Files keep the order of their columns, so these come first, and the later figures after all other columns. */
export const GRID_COLUMNS = MERIT_COLUMNS.slice(0, FIRST_RELEASED).filter(
  ({ key }) => key !== 'marginKm',
);
export const LATER_MERITS = MERIT_NAMES.slice(FIRST_RELEASED);

export const LATITUDE_COLUMNS: Column[] = [
  { key: 'latDeg', label: 'Latitude', unit: '°', format: 'short' },
  ...meritColumns([...METRIC_NAMES, 'continuousAreaPct', 'reachedAreaPct']),
];

const percent = { unit: '%', format: 'percent' } as const;

export const FOLD_COLUMNS: Column[] = [
  { key: 'fold', label: 'Fold', format: 0 },
  { key: 'alwaysAreaPct', label: 'Area always ≥ fold', ...percent },
  { key: 'everAreaPct', label: 'Area ever ≥ fold', ...percent },
  { key: 'timePct', label: 'Time at this fold', ...percent },
  { key: 'timeAtLeastPct', label: 'Time ≥ fold', ...percent },
];

export function foldTable({ folds }: CoverageFigures): Table {
  return tableOf('Coverage by fold', FOLD_COLUMNS, folds);
}
