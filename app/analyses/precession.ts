import { formatNumber } from '../basics/format';
import { modulo, range } from '../basics/maths';
import { plots, type Block } from '../blocks';
import type { Figure } from '../charts/figure';
import { plotFigure } from '../charts/plot';
import { kindOf } from '../shells/kinds';
import type { PatternFigures } from '../shells/shells';
import { shellColumns } from '../tables/shells';
import { inShellColour, tableOf, type Column, type Table } from '../tables/table';
import { seriesTable } from './commonBlocks';
import { numberSetting, type AnalysisUnit } from './unit';

type Points = [x: number, y: number | null][];

export interface Precession {
  kind: 'precession';
  spanDays: number;
  shells: PatternFigures[];
}

const MOST_REVOLUTIONS_DRAWN = 30;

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
    title: 'Ascending node, from a common start',
    height: 215,
    x: { name: 'Days', min: 0, max: spanDays },
    y: wraps
      ? { name: 'Node against the stars (°)', min: 0, max: 360, interval: 90 }
      : { name: 'Turns of the node' },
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
    { key: 'against', label: 'Against' },
    { key: 'driftDegPerDay', label: 'Drift', unit: '°/day', format: 4 },
    { key: 'driftDeg', label: 'Over the span', unit: '°', format: 1 },
    { key: 'realignDays', label: 'One whole turn', unit: 'days', format: 1 },
  ];
  return tableOf('Drift between shells', columns, pairs);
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
  const spread =
    shells.length > 1
      ? `The shells’ nodes drift apart by up to ${formatNumber(Math.max(...rates) - Math.min(...rates), 3)}° a day. `
      : '';
  const meaning = chains.some(({ slots }) => slots)
    ? 'What matters for a chain is whether its track stands still: the chosen slots then pass over the same places for ever.'
    : chains.length
      ? 'A chain’s nodes go evenly all the way round, so its precession does not change its shape; what matters is whether its track stands still.'
      : 'A Walker shell keeps its own shape, but its planes slide past those of any shell with another rate.';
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
    { text: spread + meaning },
    plots(nodeFigure(precession)),
    ...(chains.length ? [plots(trackDrift)] : []),
    { file: 'precession', table: tableOf('Rates', columns, shells, inShellColour) },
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
      help: 'How long the nodes are followed.',
    }),
  },
  blocks: precessionBlocks,
} satisfies AnalysisUnit<Precession>;
