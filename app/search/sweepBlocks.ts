import { analysisSettingsOf } from '../analyses/registry';
import { FIELDS } from '../basics/fields';
import { formatNumber, formatShort, plural, timeUnitFor } from '../basics/format';
import { plots, warning, type Block } from '../blocks';
import { heatFigure } from '../charts/heat';
import { plotFigure } from '../charts/plot';
import type { MeritName } from '../merits';
import { GRID_COLUMNS, LATER_MERITS, meritColumns, SERVICE_COLUMNS } from '../tables/coverage';
import { REVISIT_COLUMNS } from '../tables/revisit';
import { headingOf, tableOf, type Column, type Table } from '../tables/table';
import {
  axisLabel,
  axisValues,
  collides,
  paretoFront,
  sweepPoints,
  type Sweep,
  type SweepRow,
} from './sweep';

const SWEEP_FIGURES: MeritName[] = [
  'continuousAreaPct',
  'availabilityPct',
  'meanFold',
  'minSeparationKm',
];
/** Of the figures of a mission, the table has these and the one that is plotted. */
const TABLED = new Set([
  ...SERVICE_COLUMNS.map(({ key }) => key),
  'pdop',
  'deliveryS',
  'responseS',
]);
const REVISITS: MeritName[] = ['maxGapS', 'meanGapS'];

/** Revisit is known in time-stepped mode only. It leads where no design always covers any place. */
export function sweepFigures({ rows }: Pick<Sweep, 'rows'>): MeritName[] {
  const isKnown = (figure: MeritName): boolean => rows.some((row) => row[figure] !== undefined);
  const [revisits, later] = [REVISITS.filter(isKnown), LATER_MERITS.filter(isKnown)];
  return revisits.length && !rows.some(({ continuousAreaPct }) => continuousAreaPct)
    ? [...revisits, ...SWEEP_FIGURES.slice(1), ...later]
    : [...SWEEP_FIGURES, ...revisits, ...later];
}

export function axisColumns({ scenario, axes }: Pick<Sweep, 'scenario' | 'axes'>): Column[] {
  return axes.map((axis) => ({
    key: `shell${axis.shell}.${axis.parameter}`,
    label: axisLabel(scenario, axis),
    unit: FIELDS[axis.parameter].unit,
    format: 'short',
  }));
}

/** Each row with the values of its axes. */
export function sweepRecords(
  sweep: Omit<Sweep, 'id'>,
): (SweepRow & { collides: boolean } & Record<string, unknown>)[] {
  const [points, columns] = [sweepPoints(sweep.axes), axisColumns(sweep)];
  return sweep.rows.map((row) => ({
    ...Object.fromEntries(columns.map(({ key }, at) => [key, points[row.index][at]])),
    ...row,
    collides: collides(row, sweep.scenario),
  }));
}

/** One warning for all the designs whose sampling is in doubt. */
export function sweepWarnings({ rows }: Omit<Sweep, 'id'>): string[] {
  const doubted = rows.filter((row) => row.warning);
  return doubted.length
    ? [
        `${formatNumber(doubted.length)} of ${plural(rows.length, 'design')} may be undersampled. For the first: ${doubted[0].warning}`,
      ]
    : [];
}

function sweepTable(sweep: Sweep, front: Set<number>, figure: MeritName): Table {
  const leadsWithRevisit = sweepFigures(sweep)[0] === 'maxGapS';
  const columns = [
    ...axisColumns(sweep),
    ...(leadsWithRevisit ? REVISIT_COLUMNS : GRID_COLUMNS.slice(0, 5)),
    ...meritColumns(!leadsWithRevisit && figure.endsWith('GapS') ? REVISITS : []),
    ...meritColumns(LATER_MERITS).filter(({ key }) => key === figure || TABLED.has(key)),
    { key: 'result', label: 'Requirements' },
    { key: 'problem', label: 'Problem' },
  ];
  const table = tableOf('Designs', columns, sweepRecords(sweep), (row) => ({
    marks: {
      [columns[0].key]: row.warning ? { tone: 'warning', note: 'undersampled' } : undefined,
      [figure]: front.has(row.index) ? { tone: 'best' } : undefined,
      ...(row.collides && { minSeparationKm: { tone: 'warning', note: 'too near' } }),
    },
  }));
  return {
    ...table,
    caption: `Designs that no other beats are marked, unless their satellites pass within ${formatShort(analysisSettingsOf(sweep.scenario).warnBelowKm)} km.`,
  };
}

export function sweepBlocks(sweep: Sweep, figure: MeritName): Block[] {
  const given = meritColumns([figure])[0];
  const known = sweep.rows.filter((row) => Number.isFinite(row[figure]));
  const [unit, size] =
    given.format === 'duration'
      ? timeUnitFor(known.reduce((most, row) => Math.max(most, row[figure]!), 0))
      : [given.unit, 1];
  const column = given.format === 'duration' ? { ...given, unit, format: 1 } : given;
  const valueOf = (row: SweepRow): number => row[figure]! / size;
  const [points, names] = [sweepPoints(sweep.axes), axisColumns(sweep).map(headingOf)];
  const front = paretoFront(sweepRecords(sweep), figure);
  const table = { file: 'sweep', table: sweepTable(sweep, front, figure) };
  if (!known.length) return sweep.rows.length ? [table] : [];
  const [xs, ys] = sweep.axes.map(axisValues);
  const byParameter = ys
    ? heatFigure({
        column,
        x: { name: names[0], values: xs },
        y: { name: names[1], values: ys },
        cells: known.map((row) => [points[row.index][0], points[row.index][1], valueOf(row)]),
      })
    : plotFigure({
        title: column.label,
        x: { name: names[0] },
        y: { name: headingOf(column) },
        series: [
          {
            name: column.label,
            style: 'line',
            colourIndex: 0,
            points: sweep.rows.map((row) => [
              points[row.index][0],
              Number.isFinite(row[figure]) ? valueOf(row) : null,
            ]),
          },
        ],
      });
  const against = (rows: typeof known): [number, number][] =>
    rows.map((row) => [row.satellites!, valueOf(row)]);
  const pareto = plotFigure({
    title: 'Pareto front',
    x: { name: 'Satellites', isWhole: true },
    y: { name: headingOf(column) },
    series: [
      { name: 'Designs', style: 'dots', colourIndex: 0, points: against(known) },
      {
        name: 'Unbeaten',
        style: 'marker',
        colourIndex: 1,
        points: against(known.filter(({ index }) => front.has(index))),
      },
    ],
  });
  return [...sweepWarnings(sweep).map(warning), plots(byParameter, pareto), table];
}
