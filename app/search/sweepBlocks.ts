import { analysisSettingsOf } from '../analyses/registry';
import { FIELDS } from '../basics/fields';
import { formatShort } from '../basics/format';
import { plots, type Block } from '../blocks';
import { heatFigure } from '../charts/heat';
import { plotFigure } from '../charts/plot';
import { GRID_COLUMNS, HEADLINE_COLUMNS } from '../tables/coverage';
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

export const SWEEP_FIGURES = [
  'continuousAreaPct',
  'availabilityPct',
  'meanFold',
  'minSeparationKm',
] as const;
export type SweepFigure = (typeof SWEEP_FIGURES)[number];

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

function sweepTable(sweep: Sweep, front: Set<number>, figure: SweepFigure): Table {
  const columns = [
    ...axisColumns(sweep),
    ...GRID_COLUMNS.slice(0, 5),
    { key: 'result', label: 'Requirements' },
    { key: 'problem', label: 'Problem' },
  ];
  const table = tableOf(
    'Designs',
    columns,
    sweepRecords(sweep),
    ({ index, collides: isTooNear }) => ({
      marks: {
        [figure]: front.has(index) ? { tone: 'best' } : undefined,
        ...(isTooNear && { minSeparationKm: { tone: 'warning', note: 'too near' } }),
      },
    }),
  );
  return {
    ...table,
    caption: `Designs that no other beats are marked, unless their satellites pass within ${formatShort(analysisSettingsOf(sweep.scenario).warnBelowKm)} km.`,
  };
}

export function sweepBlocks(sweep: Sweep, figure: SweepFigure): Block[] {
  const column = HEADLINE_COLUMNS.find(({ key }) => key === figure)!;
  const [points, names] = [sweepPoints(sweep.axes), axisColumns(sweep).map(headingOf)];
  const front = paretoFront(sweepRecords(sweep), figure);
  const table = { file: 'sweep', table: sweepTable(sweep, front, figure) };
  const known = sweep.rows.filter((row) => row[figure] !== undefined);
  if (!known.length) return sweep.rows.length ? [table] : [];
  const [xs, ys] = sweep.axes.map(axisValues);
  const byParameter = ys
    ? heatFigure({
        column,
        x: { name: names[0], values: xs },
        y: { name: names[1], values: ys },
        cells: known.map((row) => [points[row.index][0], points[row.index][1], row[figure]!]),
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
            points: sweep.rows.map((row) => [points[row.index][0], row[figure] ?? null]),
          },
        ],
      });
  const against = (rows: typeof known): [number, number][] =>
    rows.map((row) => [row.satellites!, row[figure]!]);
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
  return [plots(byParameter, pareto), table];
}
