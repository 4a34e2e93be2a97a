import { formatDop, formatDuration, formatLatitude, formatShort, plural } from '../basics/format';
import { clamp, range, sum } from '../basics/maths';
import type { Picture } from '../blocks';
import { availabilityScale, dopScale } from '../charts/colourScale';
import type { Figure } from '../charts/figure';
import { plotFigure, type PlotAxis, type PlotSeries } from '../charts/plot';
import { rowLatitudeDeg } from '../coverage/grid';
import { mappedValues } from '../coverage/survey';
import { timeAxis } from './commonBlocks';
import { DOPS, type Dop, type DopHistory, type DopKey, type DopName } from './dopResults';
import { skyPlotOf } from './sky';
import { surveyMap } from './surveyBlocks';

/** A plot stops here, so that a few spikes do not flatten the rest. */
const HIGHEST_PLOTTED = 20;
const MOST_PLOTTED_CHANGES = 120;

export const dopLabel = (name: DopName): string => name.toUpperCase();

export function dopMap(dop: Dop, key: DopName): Picture {
  const label = dopLabel(key);
  return surveyMap(dop, { key, label, format: 'dop' }, dopScale(label, mappedValues(dop, key)), {
    title: `${label} for ${formatShort(dop.percentile)} % of the time`,
  });
}

export function availabilityMap(dop: Dop): Picture {
  const scale = availabilityScale('Time (%)', [mappedValues(dop, 'availabilityPct')]);
  const column = {
    key: 'availabilityPct',
    label: 'Within the limit',
    unit: '%',
    format: 'percent',
  } as const;
  return surveyMap(dop, column, scale, {
    title: `Time with a PDOP of ${formatShort(dop.pdopLimit)} or better`,
  });
}

export type LatitudeRow = Record<'latDeg' | DopKey, number>;

/** For each row of mapped cells: the worst of each DOP, and the mean of each share of the time. */
export function latitudeRows({ grid, values, weights, isMasked }: Dop): LatitudeRow[] {
  return range(grid.rows).flatMap((row) => {
    const cells = range(grid.columns)
      .map((column) => row * grid.columns + column)
      .filter((cell) => !isMasked || weights[cell]);
    const meanOf = (key: DopKey): number =>
      sum(cells.map((cell) => values[key][cell])) / cells.length;
    const [gdop, pdop, hdop, vdop] = DOPS.map((key) =>
      cells.reduce((most, cell) => Math.max(most, values[key][cell]), 0),
    );
    const shares = { availabilityPct: meanOf('availabilityPct'), noFixPct: meanOf('noFixPct') };
    return cells.length
      ? { latDeg: rowLatitudeDeg(grid, row), ...shares, gdop, pdop, hdop, vdop }
      : [];
  });
}

/** A line for each DOP, and marks along the top where there is no fix. */
function dopLines<Row extends Record<DopName, number>>(
  rows: Row[],
  xOf: (row: Row) => number,
): { series: PlotSeries[]; y: PlotAxis } {
  const lines = DOPS.map((key, colourIndex): PlotSeries => ({
    name: dopLabel(key),
    style: 'line',
    colourIndex,
    points: rows.map((row) => [xOf(row), row[key] < Infinity ? row[key] : null]),
  }));
  const isSpiked = rows.some(({ gdop }) => gdop > HIGHEST_PLOTTED && gdop < Infinity);
  const top = Math.min(
    HIGHEST_PLOTTED,
    Math.ceil(rows.reduce((most, { gdop }) => (gdop < Infinity ? Math.max(most, gdop) : most), 1)),
  );
  // The marks have a level of their own, so that they are not read as a DOP.
  const unfixedAt = 1.2 * top;
  const unfixed = rows
    .filter(({ pdop }) => pdop === Infinity)
    .map((row) => [xOf(row), unfixedAt] as const);
  return {
    series: [
      ...lines,
      ...(unfixed.length ? [{ name: 'No fix', style: 'dots' as const, points: unfixed }] : []),
    ],
    y: unfixed.length
      ? {
          name: 'DOP',
          min: 0,
          max: unfixedAt,
          interval: top / 2,
          format: (dop) => (dop === unfixedAt ? 'no fix' : formatShort(dop)),
        }
      : { name: 'DOP', min: 0, max: isSpiked ? top : undefined },
  };
}

export function profileFigure(dop: Dop): Figure {
  const rows = latitudeRows(dop);
  const edgeDeg = dop.grid.cellDeg / 2;
  return plotFigure({
    title: `DOP by latitude, for ${formatShort(dop.percentile)} % of the time`,
    caption: 'Each latitude has the value of its worst cell.',
    x: {
      name: 'Latitude',
      min: Math.floor(rows[0].latDeg - edgeDeg),
      max: Math.ceil(rows.at(-1).latDeg + edgeDeg),
      format: formatLatitude,
    },
    ...dopLines(rows, ({ latDeg }) => latDeg),
  });
}

/** Low satellites come and go too often for a day to be read, so only the time steps around the worst are plotted. */
function plottedRows({ rows }: DopHistory, worst: number): DopHistory['rows'] {
  const changes = rows.filter((row, at) => row.satellites !== rows[at - 1]?.satellites).length;
  const count = Math.ceil(rows.length * Math.min(1, MOST_PLOTTED_CHANGES / changes));
  const first = clamp(worst - (count >> 1), 0, rows.length - count);
  return rows.slice(first, first + count);
}

export function historyFigures({ history, sky, pdopLimit, failedPct }: Dop): Figure[] {
  const worst = Math.round(sky.timeS / history.stepS);
  const [{ pdop, satellites }, rows] = [history.rows[worst], plottedRows(history, worst)];
  const [axis, unitS] = timeAxis(history);
  const [min, max] = [rows[0].timeS / unitS, (rows.at(-1).timeS + history.stepS) / unitS];
  const { series, y } = dopLines(rows, ({ timeS }) => timeS / unitS);
  return [
    plotFigure({
      title: `DOP at ${sky.site.name}${rows.length < history.rows.length ? ', around its worst PDOP' : ''}`,
      caption: failedPct
        ? `One random draw, with ${plural(history.failed, 'failed satellite')}. The other figures average over many draws.`
        : undefined,
      x: { ...axis, min, max, format: (time) => formatShort(time, 1) },
      y,
      series: [
        ...series,
        { name: 'PDOP limit', style: 'dashed', points: [min, max].map((at) => [at, pdopLimit]) },
      ],
    }),
    skyPlotOf(
      sky,
      `Sky plot of ${sky.site.name} at its worst PDOP`,
      `${sky.timeS ? `${formatDuration(sky.timeS)} after` : 'At'} the epoch, the site has ${plural(satellites, 'satellite')} and ${pdop < Infinity ? 'a PDOP of ' : ''}${formatDop(pdop)}.`,
    ),
  ];
}
