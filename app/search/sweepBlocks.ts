import { analysisSettingsOf } from '../analyses/registry';
import { FIELDS } from '../basics/fields';
import { formatNumber, formatShort, plural, timeUnitFor } from '../basics/format';
import { plots, warning, type Block } from '../blocks';
import type { Figure } from '../charts/figure';
import { heatFigure } from '../charts/heat';
import { plotFigure } from '../charts/plot';
import { meritOf, RANKED_NAMES, type MeritName } from '../merits';
import { GRID_COLUMNS, LATER_MERITS, meritColumns, SERVICE_COLUMNS } from '../tables/coverage';
import { REVISIT_COLUMNS } from '../tables/revisit';
import { headingOf, tableOf, type Column, type Table } from '../tables/table';
import {
  axisLabel,
  axisValues,
  collides,
  furtherFigures,
  paretoFront,
  sweepPoints,
  type Pair,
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
  'cost',
  'pdop',
  'deliveryS',
  'responseS',
]);
const REVISITS: MeritName[] = ['maxGapS', 'meanGapS'];

/** Revisit is known in time-stepped mode only. It leads where no design always covers any place. */
export function sweepFigures({
  rows,
  scenario,
}: Pick<Sweep, 'rows'> & Partial<Sweep>): MeritName[] {
  const isKnown = (figure: MeritName): boolean => rows.some((row) => row[figure] !== undefined);
  const revisits = REVISITS.filter(isKnown);
  const usual =
    revisits.length && !rows.some(({ continuousAreaPct }) => continuousAreaPct)
      ? [...revisits, ...SWEEP_FIGURES.slice(1)]
      : [...SWEEP_FIGURES, ...revisits];
  const asked = scenario ? furtherFigures(scenario).filter((name) => name !== 'satellites') : [];
  return [...new Set([...asked.filter(isKnown), ...usual, ...RANKED_NAMES.filter(isKnown)])];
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
    case: sweep.axes[0].cases?.[row.index],
    ...row,
    collides: collides(row, sweep.scenario),
  }));
}

/** One warning for all the designs whose sampling is in doubt. */
export function sweepWarnings({ rows }: Omit<Sweep, 'id'>): string[] {
  const doubted = rows.filter((row) => row.warning);
  return doubted.length
    ? [
        `${formatNumber(doubted.length)} of ${plural(rows.length, 'design')} may be undersampled. For the first of them: ${doubted[0].warning}`,
      ]
    : [];
}

function sweepTable(sweep: Sweep, front: Set<number>, pair: Pair): Table {
  const [, figure] = pair;
  const usual = [
    ...(sweepFigures({ rows: sweep.rows })[0] === 'maxGapS'
      ? REVISIT_COLUMNS
      : GRID_COLUMNS.slice(0, 5)),
    ...meritColumns(LATER_MERITS).filter(({ key }) => TABLED.has(key)),
  ];
  const chosen = [
    ...pair,
    ...furtherFigures(sweep.scenario),
    ...(figure.endsWith('GapS') ? REVISITS : []),
  ];
  const columns = [
    { key: 'case', label: 'Case' },
    ...axisColumns(sweep),
    ...meritColumns([...new Set(chosen)].filter((name) => usual.every(({ key }) => key !== name))),
    { key: 'result', label: 'Requirements' },
    { key: 'problem', label: 'Problem' },
    ...usual,
  ];
  const table = tableOf('Designs', columns, sweepRecords(sweep), (row) => ({
    marks: {
      [columns[1].key]: row.warning ? { tone: 'warning', note: 'undersampled' } : undefined,
      [figure]: front.has(row.index) ? { tone: 'best' } : undefined,
      ...(row.collides && { minSeparationKm: { tone: 'warning', note: 'too close' } }),
    },
  }));
  return {
    ...table,
    caption: `Pareto-optimal designs are marked: no other design in the sweep is better on one plotted figure and as good on the other. A design is left out of the front if its satellites pass within ${formatShort(analysisSettingsOf(sweep.scenario).warnBelowKm)} km.`,
  };
}

/** A figure in the unit in which it is plotted. */
function plotted(
  rows: SweepRow[],
  name: MeritName,
): { column: Column; valueOf: (row: SweepRow) => number } {
  const [given] = meritColumns([name]);
  if (given.format !== 'duration') return { column: given, valueOf: (row) => row[name]! };
  const [unit, size] = timeUnitFor(
    rows.reduce((most, row) => Math.max(most, Number.isFinite(row[name]) ? row[name]! : 0), 0),
  );
  return { column: { ...given, unit, format: 1 }, valueOf: (row) => row[name]! / size };
}

/** How far the sweep has come, and the range of the plotted figure. */
function sweepTiles(
  { rows }: Sweep,
  known: SweepRow[],
  figure: MeritName,
  front: Set<number>,
): Block {
  const [column] = meritColumns([figure]);
  const values = known.map((row) => row[figure]!).sort((a, b) => a - b);
  return {
    tiles: [
      { key: 'designs', label: 'Designs computed', format: 0 },
      { key: 'front', label: 'Pareto-optimal', format: 0 },
      { ...column, key: 'lowest', label: `${column.label}, lowest` },
      { ...column, key: 'highest', label: `${column.label}, highest` },
    ],
    values: { designs: rows.length, front: front.size, lowest: values[0], highest: values.at(-1) },
  };
}

export function sweepBlocks(
  sweep: Sweep,
  figure: MeritName,
  other: MeritName = 'satellites',
): Block[] {
  const known = sweep.rows.filter((row) => Number.isFinite(row[figure]));
  const [{ column, valueOf }, across] = [plotted(known, figure), plotted(known, other)];
  const [points, names] = [sweepPoints(sweep.axes), axisColumns(sweep).map(headingOf)];
  const front = paretoFront(sweepRecords(sweep), [other, figure]);
  const table = { file: 'sweep', table: sweepTable(sweep, front, [other, figure]) };
  if (!known.length) return sweep.rows.length ? [table] : [];
  const [xs, ys] = sweep.axes.map(axisValues);
  const byParameter = (): Figure =>
    ys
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
    rows
      .filter((row) => Number.isFinite(row[other]))
      .map((row) => [across.valueOf(row), valueOf(row)]);
  const pareto = plotFigure({
    title: 'Pareto front',
    x: { name: headingOf(across.column), isWhole: meritOf(other).format === 0 },
    y: { name: headingOf(column) },
    series: [
      { name: 'Designs', style: 'dots', colourIndex: 0, points: against(known) },
      {
        name: 'Pareto-optimal',
        style: 'marker',
        colourIndex: 1,
        points: against(known.filter(({ index }) => front.has(index))),
      },
    ],
  });
  return [
    sweepTiles(sweep, known, figure, front),
    ...sweepWarnings(sweep).map(warning),
    sweep.axes[0].cases ? plots(pareto) : plots(byParameter(), pareto),
    table,
  ];
}
