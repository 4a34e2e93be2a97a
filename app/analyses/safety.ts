import { formatNumber, formatShort, listOf } from '../basics/format';
import { plots, warning, type Block } from '../blocks';
import type { Figure } from '../charts/figure';
import { plotFigure } from '../charts/plot';
import type { RadialGap } from '../shells/figures';
import { patternKindOf } from '../shells/kinds';
import type { PatternFigures } from '../shells/shells';
import { describeCrossings, radialGapTable } from '../tables/radialGaps';
import { shellColumns } from '../tables/shells';
import { inShellColour, tableOf, type Column, type Table } from '../tables/table';
import { answerBlocks, applying, extremeOf, keyFigures, method, seriesTable } from './commonBlocks';
import { APPROACH_SETTINGS, describeSatellite, DRAG_SETTINGS } from './satellite';
import type { AnalysisUnit, ValuesOf } from './unit';

const SETTINGS = { ...APPROACH_SETTINGS, ...DRAG_SETTINGS };

export interface Link {
  neighbour: string;
  leastRangeKm: number;
  greatestRangeKm: number;
  /** The lowest height of the line between the two. */
  clearanceKm: number;
}

export interface Upkeep {
  nightDensityKgM3: number;
  dayDensityKgM3: number;
  yearlyDeltaVMS: number;
}

export interface ShellSafety extends PatternFigures, Partial<Upkeep> {
  /** The count of a chain or the phasing of a Walker shell, and the closest approach around it. */
  varied: number;
  nearby: [value: number, closestKm: number][];
  links: Link[];
}

export interface Safety {
  kind: 'safety';
  settings: ValuesOf<typeof SETTINGS>;
  shells: ShellSafety[];
  gaps: RadialGap[];
  /** Shells that are no pattern. */
  leftOut: string[];
}

/** A line of sight lower than this passes through enough air to bend and dim a link. */
const CLEAR_ABOVE_KM = 80;

export function approachFigure(shell: ShellSafety, warnBelowKm: number): Figure {
  const { name, index, nearby, varied, minSeparationKm = 0 } = shell;
  const { noun: what, axis } = patternKindOf(shell).tuning;
  return plotFigure({
    title: `${name}: closest approach by ${what}`,
    x: { name: axis, isWhole: true },
    y: { name: 'Closest approach (km)', min: 0 },
    series: [
      { name: `Other ${what}s`, style: 'dots', colourIndex: index, points: nearby },
      { name: 'As designed', style: 'marker', points: [[varied, minSeparationKm]] },
    ],
    guides: [{ label: 'required', y: warnBelowKm }],
    height: 220,
  });
}

export function rankOf({ nearby, minSeparationKm = 0 }: ShellSafety): number {
  return 1 + nearby.filter(([, km]) => km > minSeparationKm + 1e-9).length;
}

function approachTable({ shells, settings }: Safety): Table {
  const rows = shells
    .filter(({ minSeparationKm }) => minSeparationKm !== undefined)
    .map((shell) => {
      if (!shell.nearby.length) return shell;
      const [safest, safestKm] = shell.nearby.reduce((best, other) =>
        other[1] > best[1] ? other : best,
      );
      return { ...shell, rank: rankOf(shell), tried: shell.nearby.length, safest, safestKm };
    });
  const columns: Column[] = [
    ...shellColumns(['name', 'minSeparationKm']),
    {
      key: 'rank',
      label: 'Rank by separation',
      format: 0,
      help: 'Among similar satellite counts for a chain, or among the phasings of a Walker shell. Rank 1 has the most separation.',
    },
    { key: 'tried', label: 'Choices tried', format: 0 },
    { key: 'safest', label: 'Best count or phasing', format: 0 },
    { key: 'safestKm', label: 'Best closest approach', unit: 'km', format: 2 },
  ];
  return tableOf(
    'Closest approach within each shell',
    columns,
    rows,
    ({ index, minSeparationKm = 0 }) => ({
      colourIndex: index,
      marks: {
        minSeparationKm: minSeparationKm < settings.warnBelowKm ? { tone: 'warning' } : undefined,
      },
    }),
  );
}

function linkTable({ shells }: Safety): Table {
  const rows = shells.flatMap(({ name, index, links }) =>
    links.map((link) => ({
      name,
      index,
      ...link,
      sight:
        link.clearanceKm >= CLEAR_ABOVE_KM
          ? 'clear'
          : link.clearanceKm > 0
            ? 'through the air'
            : 'blocked',
    })),
  );
  const columns: Column[] = [
    ...shellColumns(['name']),
    { key: 'neighbour', label: 'Neighbour' },
    { key: 'leastRangeKm', label: 'Minimum range', unit: 'km', format: 1 },
    { key: 'greatestRangeKm', label: 'Maximum range', unit: 'km', format: 1 },
    {
      key: 'clearanceKm',
      label: 'Grazing altitude',
      unit: 'km',
      format: 'clearance',
      help: 'The minimum altitude of the line of sight between the two satellites.',
    },
    {
      key: 'sight',
      label: 'Line of sight',
      help: `Clear if it always stays above ${CLEAR_ABOVE_KM} km.`,
    },
  ];
  return tableOf('Neighbouring satellites', columns, rows, inShellColour);
}

function dragTable({ shells: all, settings }: Safety): Table {
  const shells = all.filter(({ eccentricity }) => !eccentricity);
  const columns: Column[] = [
    ...shellColumns(['name', 'altitudeKm']),
    { key: 'nightDensityKgM3', label: 'Night density', unit: 'kg/m³', format: 'scientific' },
    { key: 'dayDensityKgM3', label: 'Day density', unit: 'kg/m³', format: 'scientific' },
    { key: 'yearlyDeltaVMS', label: 'Make-up Δv', unit: 'm/s per year', format: 1 },
  ];
  const above = shells
    .filter(({ yearlyDeltaVMS }) => yearlyDeltaVMS === undefined)
    .map(({ name }) => name);
  return {
    ...tableOf('Drag make-up (estimate)', columns, shells, inShellColour),
    caption:
      `For ${describeSatellite(settings)}, in the Harris-Priester ` +
      `atmosphere at mean solar activity. The solar cycle changes it several-fold.${above.length ? ` The model ends at 1,000 km, so there is no estimate for ${above.join(', ')}.` : ''}`,
  };
}

/** What was not worked out, and why. */
function omissions({ shells }: Safety): Block[] {
  const named = (has: (shell: ShellSafety) => unknown): string[] =>
    shells.filter(has).map(({ name }) => name);
  const notes: [string[], string][] = [
    [
      named(({ eccentricity }) => eccentricity),
      'Neighbours and drag are computed for circular orbits only, so they are left out for',
    ],
    [
      named(({ slots }) => slots),
      'Neighbours and nearby counts need evenly spaced satellites, so they are left out for',
    ],
  ];
  return notes.flatMap(([names, text]) =>
    names.length ? [method(`${text} ${listOf(names, 'and')}.`)] : [],
  );
}

function summaryBlocks({ shells, gaps, leftOut, settings: { warnBelowKm } }: Safety): Block[] {
  const closestKm = extremeOf(Math.min, shells, 'minSeparationKm');
  const gapKm = extremeOf(Math.min, gaps, 'gapKm');
  const close = shells.filter(({ minSeparationKm = Infinity }) => minSeparationKm < warnBelowKm);
  const crossings = describeCrossings(gaps);
  const km = { unit: 'km', format: 1 };
  return applying(
    keyFigures(
      {
        ...km,
        key: 'minSeparationKm',
        label: 'Closest approach in a shell',
        value: closestKm ?? 'none',
      },
      {
        ...km,
        format: 'short',
        key: 'warnBelowKm',
        label: 'Required separation',
        value: warnBelowKm,
      },
      {
        key: 'closeShells',
        label: 'Shells below required separation',
        value: `${close.length} of ${shells.length}`,
      },
      { ...km, key: 'gapKm', label: 'Minimum radial gap', value: gapKm },
      {
        key: 'yearlyDeltaVMS',
        label: 'Highest drag Δv per year',
        unit: 'm/s',
        format: 1,
        value: extremeOf(Math.max, shells, 'yearlyDeltaVMS'),
      },
    ),
    ...answerBlocks(
      closestKm === undefined
        ? 'Each shell has one satellite, so there is no close approach within a shell.'
        : `The closest approach within a shell is ${formatNumber(closestKm, 1)} km, which ${close.length ? 'is less than' : 'meets'} the required separation of ${formatShort(warnBelowKm)} km.`,
      leftOut.length > 0 &&
        `Only chains and Walker shells are checked, which leaves out ${listOf(leftOut, 'and')}.`,
      !crossings &&
        gapKm! < warnBelowKm &&
        `Satellites of different shells may pass closer than required, because the radial gap is only ${formatNumber(gapKm!, 1)} km.`,
    ),
    ...close.map(({ name, minSeparationKm = 0 }) =>
      warning(
        `Two satellites of ${name} pass within ${formatNumber(minSeparationKm, 1)} km, under the ${formatShort(warnBelowKm)} km threshold.`,
      ),
    ),
    crossings !== undefined && warning(crossings),
  );
}

function safetyBlocks(safety: Safety): Block[] {
  const { warnBelowKm } = safety.settings;
  const varied = safety.shells.filter(({ nearby }) => nearby.length > 1);
  const paired = safety.shells.filter(({ minSeparationKm }) => minSeparationKm !== undefined);
  const isDragless = !safety.shells.some(({ yearlyDeltaVMS }) => yearlyDeltaVMS);
  const tables = [
    { file: 'radial-gaps', table: radialGapTable(safety.gaps) },
    { file: 'neighbours', table: linkTable(safety) },
    { file: 'drag', table: dragTable(safety), isDataOnly: isDragless },
  ];
  const nearby = safety.shells.flatMap(({ name, nearby: points }) =>
    points.map(([countOrPhasing, minSeparationKm]) => ({ name, countOrPhasing, minSeparationKm })),
  );
  return [
    ...summaryBlocks(safety),
    ...omissions(safety),
    ...(paired.length ? [{ file: 'approach', table: approachTable(safety) }] : []),
    ...(varied.length ? [plots(...varied.map((shell) => approachFigure(shell, warnBelowKm)))] : []),
    ...tables.filter(({ table }) => table.rows.length),
    seriesTable('approach-nearby', ['name', 'countOrPhasing', 'minSeparationKm'], nearby),
  ];
}

export const SAFETY = {
  title: 'Separation and drag',
  page: 'stability',
  reportPlace: 3,
  settings: SETTINGS,
  blocks: safetyBlocks,
} satisfies AnalysisUnit<Safety>;
