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
import { seriesTable } from './commonBlocks';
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
    guides: [{ label: 'warning', y: warnBelowKm }],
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
      label: 'Rank for safety',
      format: 0,
      help: 'Among the nearby counts of a chain, or the phasings of a Walker shell.',
    },
    { key: 'tried', label: 'Choices tried', format: 0 },
    { key: 'safest', label: 'Safest count or phasing', format: 0 },
    { key: 'safestKm', label: 'Closest approach with that', unit: 'km', format: 2 },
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
    { key: 'leastRangeKm', label: 'Least range', unit: 'km', format: 1 },
    { key: 'greatestRangeKm', label: 'Greatest range', unit: 'km', format: 1 },
    {
      key: 'clearanceKm',
      label: 'Lowest point of the line',
      unit: 'km',
      format: 'clearance',
      help: 'The least height of the line between the two.',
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
    { key: 'yearlyDeltaVMS', label: 'Make-up Δv', unit: 'm/s a year', format: 1 },
  ];
  const above = shells
    .filter(({ yearlyDeltaVMS }) => yearlyDeltaVMS === undefined)
    .map(({ name }) => name);
  return {
    ...tableOf('Drag make-up (an estimate)', columns, shells, inShellColour),
    caption:
      `For ${describeSatellite(settings)}, in the Harris-Priester ` +
      `atmosphere at mean solar activity. The solar cycle changes it several-fold.${above.length ? ` The table ends at 1,000 km, so there is no estimate for ${above.join(', ')}.` : ''}`,
  };
}

/** What was not worked out, and why. */
function omissions({ shells, leftOut }: Safety): Block[] {
  const named = (has: (shell: ShellSafety) => unknown): string[] =>
    shells.filter(has).map(({ name }) => name);
  const notes: [string[], string][] = [
    [
      named(({ eccentricity }) => eccentricity),
      'Neighbours and drag are worked out for circular orbits only, so not for',
    ],
    [
      named(({ slots }) => slots),
      'Neighbours and nearby counts need evenly spaced satellites, so they are left out for',
    ],
    [leftOut, 'This is for chains and Walker shells, and leaves out'],
  ];
  return notes.flatMap(([names, text]) =>
    names.length ? [{ text: `${text} ${listOf(names, 'and')}.` }] : [],
  );
}

function betweenShells({ gaps, settings }: Safety): Block[] {
  const crossings = describeCrossings(gaps);
  if (crossings) return [warning(crossings)];
  const leastKm = Math.min(...gaps.map(({ gapKm }) => gapKm));
  const text = `Satellites of different shells may pass nearer: only ${formatNumber(leastKm, 1)} km of height keeps them apart.`;
  return leastKm < settings.warnBelowKm ? [{ text }] : [];
}

function safetyBlocks(safety: Safety): Block[] {
  const { warnBelowKm } = safety.settings;
  const varied = safety.shells.filter(({ nearby }) => nearby.length > 1);
  const paired = safety.shells.filter(({ minSeparationKm }) => minSeparationKm !== undefined);
  const close = paired.filter(({ minSeparationKm = 0 }) => minSeparationKm < warnBelowKm);
  const verdicts = close.map(({ name, minSeparationKm = 0 }) =>
    warning(
      `Two satellites of ${name} pass within ${formatNumber(minSeparationKm, 1)} km, under the ${formatShort(warnBelowKm)} km threshold.`,
    ),
  );
  const calm = paired.length
    ? `No two satellites of one shell come within ${formatShort(warnBelowKm)} km: the nearest pass is ${formatNumber(Math.min(...paired.map(({ minSeparationKm }) => minSeparationKm!)), 1)} km.`
    : 'Each shell has one satellite, so none can meet within a shell.';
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
    ...(close.length ? verdicts : [{ text: calm }]),
    ...betweenShells(safety),
    ...omissions(safety),
    ...(paired.length ? [{ file: 'approach', table: approachTable(safety) }] : []),
    ...(varied.length ? [plots(...varied.map((shell) => approachFigure(shell, warnBelowKm)))] : []),
    ...tables.filter(({ table }) => table.rows.length),
    seriesTable('approach-nearby', ['name', 'countOrPhasing', 'minSeparationKm'], nearby),
  ];
}

export const SAFETY = {
  title: 'Safety and upkeep',
  page: 'stability',
  reportPlace: 3,
  settings: SETTINGS,
  blocks: safetyBlocks,
} satisfies AnalysisUnit<Safety>;
