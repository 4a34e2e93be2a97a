import { formatNumber } from '../basics/format';
import { plots, type Block } from '../blocks';
import { plotFigure, type PlotSeries } from '../charts/plot';
import type { Named, RadialGap } from '../shells/figures';
import { describeCrossings, describeNesting, radialGapTable } from '../tables/radialGaps';
import { inShellColour, tableOf, type Column } from '../tables/table';
import {
  answerBlocks,
  captionedTable,
  dataFile,
  extremeOf,
  keyFigures,
  warningBlocks,
} from './commonBlocks';
import type { AnalysisUnit } from './unit';

export interface OsculatingShell extends Named {
  /** Such as "31/2"; absent if its track is not meant to repeat. */
  cycle?: string;
  nodalPeriodS: number;
  /** The osculating semi-major axis at the ascending node, less the equatorial radius. */
  nodeAltitudeKm: number;
  nodeInclinationDeg: number;
  meanEccentricity: number;
  /** How far it is, over the turning Earth, from its start after one cycle. */
  closureKm?: number;
  /** How far east or west of its design it crosses the equator, after a cycle or else a day, if mean elements are propagated as they are. */
  naiveMissKm: number;
  /** For a circular design on mean orbits: how far below its mean altitude it descends at most, and what its footprint's radius loses there. */
  dipKm?: number;
  shrinkKm?: number;
  osculatingApproachKm?: number;
  /** That miss as time goes on, and the osculating orbit's. */
  misses: Record<'days' | 'naiveKm' | 'trueKm', number>[];
  /** The radius less the equatorial radius. They are the two ends of a range where the perigee turns. */
  heights: Record<'latDeg' | 'northboundKm' | 'southboundKm', number>[];
}

export interface OsculatingStudy {
  kind: 'flight';
  shells: OsculatingShell[];
  gaps: RadialGap[];
}

export const OSCULATING_APPROACH_COLUMN: Column = {
  key: 'osculatingApproachKm',
  label: 'Closest approach, osculating',
  unit: 'km',
  format: 1,
  help: 'The closest approach on frozen orbits, which run some kilometres ahead of and behind their mean slots.',
};

const CLOSURE_COLUMN: Column = {
  key: 'closureKm',
  label: 'Repeat error',
  unit: 'km',
  format: 3,
  help: 'The distance from the starting position after one repeat cycle, in the Earth-fixed frame.',
};
const NAIVE_COLUMN: Column = {
  key: 'naiveMissKm',
  label: 'Error with mean elements',
  unit: 'km',
  format: 0,
  help: 'The ground-track error at the equator if mean elements are propagated as osculating elements, after one repeat cycle (or one day, with no cycle).',
};
const COLUMNS: Column[] = [
  { key: 'name', label: 'Shell' },
  { key: 'cycle', label: 'Cycle' },
  { key: 'nodalPeriodS', label: 'Nodal period', unit: 's', format: 2 },
  {
    key: 'nodeAltitudeKm',
    label: 'Osculating altitude at node',
    unit: 'km',
    format: 2,
    help: 'The osculating semi-major axis at the ascending node, less the equatorial radius. It is not the satellite’s height.',
  },
  {
    key: 'nodeInclinationDeg',
    label: 'Inclination at node',
    unit: '°',
    format: 3,
    help: 'Osculating, at the ascending node.',
  },
  { key: 'meanEccentricity', label: 'Mean eccentricity', format: 5 },
  CLOSURE_COLUMN,
  NAIVE_COLUMN,
  OSCULATING_APPROACH_COLUMN,
];
const CLOSED_KM = 1;

function variationKm({ heights }: OsculatingShell): number {
  const all = heights.flatMap(({ northboundKm, southboundKm }) => [northboundKm, southboundKm]);
  return Math.max(...all) - Math.min(...all);
}

function osculatingBlocks({ shells, gaps }: OsculatingStudy): Block[] {
  const closuresKm = shells.flatMap((shell) => shell.closureKm ?? []);
  const closureKm = closuresKm.length ? Math.max(...closuresKm) : Infinity;
  const open = shells.filter((shell) => (shell.closureKm ?? 0) >= CLOSED_KM);
  const naiveKm = Math.max(...shells.map(({ naiveMissKm }) => naiveMissKm));
  const trueKm = Math.max(...shells.flatMap(({ misses }) => misses.map((own) => own.trueKm)));
  const dip = shells.reduce((most, own) =>
    (own.shrinkKm ?? 0) > (most.shrinkKm ?? 0) ? own : most,
  );
  const heights = plotFigure({
    title: 'Osculating radius against latitude',
    x: { name: 'Geocentric latitude (°)' },
    y: { name: 'Above the equatorial radius (km)' },
    series: shells.map(({ name, index, heights: own }) => ({
      name,
      style: 'line',
      colourIndex: index,
      points: [
        ...own.map(({ latDeg, northboundKm }): [number, number] => [latDeg, northboundKm]),
        ...[...own]
          .reverse()
          .map(({ latDeg, southboundKm }): [number, number] => [latDeg, southboundKm]),
        [own[0].latDeg, own[0].northboundKm],
      ],
    })),
    height: 270,
  });
  const track = plotFigure({
    title: 'Ground-track error at the equator',
    caption:
      'Solid lines are the solved orbits. Dashed lines are the mean elements, propagated as if they were osculating.',
    x: { name: 'Days', min: 0 },
    y: { name: 'Error (km)', min: 0 },
    series: (['trueKm', 'naiveKm'] as const).flatMap((key) =>
      shells.map(({ name, index, misses }): PlotSeries => ({
        name: key === 'trueKm' ? name : `${name}, mean elements`,
        style: key === 'trueKm' ? 'line' : 'dashed',
        colourIndex: index,
        points: misses.map((own) => [own.days, own[key]]),
      })),
    ),
    height: 200,
  });
  return [
    keyFigures(
      closureKm < Infinity
        ? { ...CLOSURE_COLUMN, value: closureKm < 0.001 ? '<1 m' : closureKm }
        : { key: 'trueKm', label: 'Ground-track error', unit: 'km', format: 1, value: trueKm },
      { ...NAIVE_COLUMN, value: naiveKm },
      {
        key: 'variationKm',
        label: 'Altitude variation',
        unit: 'km',
        format: 1,
        help: 'The highest orbital radius minus the lowest, in the shell where it varies most.',
        value: Math.max(...shells.map(variationKm)),
      },
      {
        key: 'gapKm',
        label: 'Minimum radial gap',
        unit: 'km',
        format: 1,
        value: extremeOf(Math.min, gaps, 'gapKm'),
      },
    ),
    ...answerBlocks(
      closureKm < CLOSED_KM
        ? `Propagated with J2 to J4, each repeating ground track closes within ${formatNumber(Math.max(1, Math.ceil(1000 * closureKm)))} m per cycle.`
        : `Propagated with J2 to J4, the orbits stay within ${formatNumber(Math.ceil(trueKm))} km of the designed ground track in the time shown.`,
      dip.shrinkKm! >= 0.5 &&
        `${dip.name} drops up to ${formatNumber(dip.dipKm!, 1)} km below its mean altitude at the latitudes it serves, where its footprint radius is ${formatNumber(dip.shrinkKm!, 1)} km smaller than this scenario assumes.`,
      naiveKm > 2 * trueKm &&
        `Export osculating states to other tools: mean elements in a numerical propagator would miss the track by up to ${formatNumber(naiveKm)} km.`,
      describeNesting(gaps),
      trueKm >= CLOSED_KM &&
        !closuresKm.length &&
        'All planes of a shell precess alike, so the ground-track error moves the whole pattern and does not reduce the coverage margin.',
    ),
    ...warningBlocks([
      ...[describeCrossings(gaps) ?? []].flat(),
      ...open.map(
        ({ name, closureKm: km }) =>
          `The ground track of ${name} does not close: its perigee is not frozen, so the orbit ends a cycle ${formatNumber(km!, 1)} km from its start.`,
      ),
    ]),
    plots(heights),
    ...(gaps.length ? [{ file: 'true-gaps', table: radialGapTable(gaps) }] : []),
    captionedTable(
      'true-orbits',
      tableOf('Osculating elements', COLUMNS, shells, inShellColour),
      'Each orbit keeps the design’s mean inclination and its repeat cycle (or its period, with no cycle). A circular orbit becomes a frozen orbit. Drag, the Sun, the Moon and tesseral harmonics are not modelled.',
    ),
    plots(track),
    {
      ...dataFile('true-radius', ['name', 'latDeg', 'northboundKm', 'southboundKm'], () =>
        shells.flatMap(({ name, heights: own }) => own.map((point) => ({ name, ...point }))),
      ),
      isSeries: true,
    },
  ];
}

export const OSCULATING = {
  title: 'Osculating orbits',
  page: 'stability',
  reportPlace: 5,
  settings: {},
  blocks: osculatingBlocks,
} satisfies AnalysisUnit<OsculatingStudy>;
