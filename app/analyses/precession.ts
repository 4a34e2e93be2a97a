import { formatNumber, formatShort } from '../basics/format';
import { modulo, range } from '../basics/maths';
import { plots, type Block } from '../blocks';
import type { Figure } from '../charts/figure';
import { plotFigure } from '../charts/plot';
import { kindOf } from '../shells/kinds';
import type { PatternFigures } from '../shells/shells';
import { shellColumns } from '../tables/shells';
import { inShellColour, tableOf, type Column, type Table } from '../tables/table';
import { keyFigures, method, sentences, seriesTable } from './commonBlocks';
import { numberSetting, type AnalysisUnit } from './unit';

type Points = [x: number, y: number | null][];

export interface Precession {
  kind: 'precession';
  spanDays: number;
  shells: PatternFigures[];
}

const MOST_REVOLUTIONS_DRAWN = 30;
/** A smaller drift of the ground track is shown as 0.00°. */
const FIXED_DEG = 0.005;

/** An angle that starts at 0 and turns steadily, as a line broken where it wraps. */
function sawtooth(degPerDay: number, spanDays: number): Points {
  const turnDays = 360 / Math.abs(degPerDay);
  const start = degPerDay < -1e-9 ? 360 : 0;
  return range(Math.max(1, Math.ceil(spanDays / turnDays))).flatMap((turn): Points => {
    const from = turn && turn * turnDays;
    const to = Math.min(spanDays, from + turnDays);
    return [
      [from, start],
      [to, start + degPerDay * (to - from)],
      [to, null],
    ];
  });
}

export function nodeFigure({ shells, spanDays }: Precession): Figure {
  const wraps = shells.every(
    (shell) => Math.abs(shell.nodalRateDegPerDay) * spanDays <= 360 * MOST_REVOLUTIONS_DRAWN,
  );
  return plotFigure({
    title: 'RAAN, from a common start',
    height: 215,
    x: { name: 'Days', min: 0, max: spanDays },
    y: wraps
      ? { name: 'RAAN (°)', min: 0, max: 360, interval: 90 }
      : { name: 'Change in RAAN (revolutions)' },
    series: shells.map(({ name, index, nodalRateDegPerDay: rate }) => ({
      name,
      colourIndex: index,
      style: 'line',
      points: wraps
        ? sawtooth(rate, spanDays)
        : [
            [0, 0],
            [spanDays, (rate * spanDays) / 360],
          ],
    })),
  });
}

function driftTable({ shells, spanDays }: Precession): Table {
  const pairs = shells.flatMap((second, at) =>
    shells.slice(0, at).map((first) => {
      const driftDegPerDay = second.nodalRateDegPerDay - first.nodalRateDegPerDay;
      const realignDays =
        Math.abs(driftDegPerDay) > 1e-9 ? 360 / Math.abs(driftDegPerDay) : undefined;
      return {
        shell: second.name,
        against: first.name,
        driftDegPerDay,
        driftDeg: driftDegPerDay * spanDays,
        realignDays,
      };
    }),
  );
  const columns: Column[] = [
    { key: 'shell', label: 'Shell' },
    { key: 'against', label: 'Relative to' },
    { key: 'driftDegPerDay', label: 'Drift', unit: '°/day', format: 4 },
    { key: 'driftDeg', label: 'Over the span', unit: '°', format: 1 },
    { key: 'realignDays', label: 'Time for 360°', unit: 'days', format: 1 },
  ];
  return tableOf('RAAN drift between shells', columns, pairs);
}

function nodeSeries({ shells, spanDays }: Precession): Block {
  const days = range(Math.min(1000, Math.floor(spanDays)) + 1).map(
    (step) => step * Math.max(1, spanDays / 1000),
  );
  const rows = shells.flatMap(({ name, nodalRateDegPerDay, trackDriftDegPerDay }) =>
    days.map((day) => ({
      name,
      day,
      nodeDeg: modulo(nodalRateDegPerDay * day, 360),
      trackDriftDeg: trackDriftDegPerDay && trackDriftDegPerDay * day,
    })),
  );
  return seriesTable('nodes', ['name', 'day', 'nodeDeg', 'trackDriftDeg'], rows);
}

function precessionBlocks(precession: Precession): Block[] {
  const { shells, spanDays } = precession;
  const rates = shells.map(({ nodalRateDegPerDay }) => nodalRateDegPerDay);
  const chains = shells.filter((shell) => kindOf(shell).hasOneTrack);
  const fastest = shells.reduce((a, b) =>
    Math.abs(b.nodalRateDegPerDay) > Math.abs(a.nodalRateDegPerDay) ? b : a,
  );
  const rate = fastest.nodalRateDegPerDay;
  const spread = Math.max(...rates) - Math.min(...rates);
  const trackDeg =
    spanDays * Math.max(0, ...chains.map((chain) => Math.abs(chain.trackDriftDegPerDay ?? 0)));
  const [isAlone, span] = [
    shells.length === 1,
    `${formatShort(spanDays)} ${spanDays === 1 ? 'day' : 'days'}`,
  ];
  const meaning = chains.some(({ slots }) => slots)
    ? 'If a chain’s ground track stays fixed, its filled slots always pass over the same points.'
    : chains.length
      ? 'The RAANs of a chain are spread evenly over 360°, so precession does not change its shape. Only the drift of its ground track matters.'
      : 'A Walker shell keeps its shape, but its planes drift relative to any shell with a different precession rate.';
  const trackDrift = plotFigure({
    title: 'Drift of the ground track, with no station keeping',
    height: 200,
    caption: 'A chain at its repeat altitude stays at zero. One degree is 111 km at the equator.',
    x: { name: 'Days', min: 0, max: spanDays },
    y: { name: 'Eastward drift (°)' },
    series: chains.map(({ name, index, trackDriftDegPerDay = 0 }) => ({
      name,
      colourIndex: index,
      style: 'line',
      points: [
        [0, 0],
        [spanDays, trackDriftDegPerDay * spanDays],
      ],
    })),
  });
  const columns = shellColumns([
    'name',
    'inclinationDeg',
    'altitudeKm',
    'nodalRateDegPerDay',
    'trackDriftDegPerDay',
    'perigeeRateDegPerDay',
  ]);
  return [
    keyFigures(
      {
        key: 'nodalRateDegPerDay',
        label: isAlone ? 'RAAN rate' : 'Fastest RAAN rate',
        unit: '°/day',
        format: 3,
        value: rate,
      },
      {
        key: 'periodDays',
        label: 'Precession period',
        format: 'span',
        value: Math.abs(rate) > 1e-9 ? 360 / Math.abs(rate) : 'none',
      },
      isAlone
        ? {
            key: 'nodeDeg',
            label: `RAAN change in ${span}`,
            unit: '°',
            format: 1,
            value: rate * spanDays,
          }
        : {
            key: 'driftDegPerDay',
            label: 'Drift between shells',
            unit: '°/day',
            format: 3,
            value: spread,
          },
      chains.length > 0 && {
        key: 'trackDriftDeg',
        label: `Ground-track drift in ${span}`,
        unit: '°',
        format: 2,
        value: trackDeg,
      },
    ),
    sentences(
      isAlone
        ? `The RAAN of ${fastest.name} changes by ${formatNumber(rate, 3)}° per day.`
        : `The shells drift apart in RAAN by up to ${formatNumber(spread, 3)}° per day.`,
      chains.length > 0 &&
        (trackDeg < FIXED_DEG
          ? 'Under J2 alone, the ground track of each chain stays fixed.'
          : `A chain’s ground track drifts by up to ${formatNumber(trackDeg, 2)}° in ${span}.`),
    ),
    method(meaning),
    plots(nodeFigure(precession)),
    ...(chains.length ? [plots(trackDrift)] : []),
    { file: 'precession', table: tableOf('Precession rates', columns, shells, inShellColour) },
    ...(shells.length > 1 ? [{ file: 'node-drift', table: driftTable(precession) }] : []),
    nodeSeries(precession),
  ];
}

export const PRECESSION = {
  title: 'Precession',
  page: 'stability',
  reportPlace: 6,
  settings: {
    spanDays: numberSetting({
      label: 'Span',
      unit: 'days',
      min: 1,
      max: 36_525,
      default: 365,
      help: 'The period over which the RAAN is plotted.',
    }),
  },
  blocks: precessionBlocks,
} satisfies AnalysisUnit<Precession>;
