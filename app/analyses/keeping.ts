import { formatShort, formatSpan, listOf } from '../basics/format';
import { plots, type Block } from '../blocks';
import { plotFigure, type PlotSeries } from '../charts/plot';
import { formatMarginSize, marginKmOf, type Margin } from '../coverage/margin';
import type { Named } from '../shells/figures';
import { formatCell, inShellColour, tableOf, type Column, type Mark } from '../tables/table';
import {
  captionedTable,
  extremeOf,
  keyFigures,
  method,
  sentences,
  warningBlocks,
} from './commonBlocks';
import { APPROACH_SETTINGS, describeSatellite, DRAG_SETTINGS } from './satellite';
import type { AnalysisUnit, ValuesOf } from './unit';

const SETTINGS = { ...APPROACH_SETTINGS, ...DRAG_SETTINGS };

/** Times are in days. Those that follow from drag are absent for an eccentric shell, and above the air. */
export interface ShellKeeping extends Named {
  altitudeKm: number;
  isEccentric: boolean;
  /** What its footprint's radius loses where its osculating orbit is lowest. It is found only if there is a margin. */
  shrinkKm?: number;
  byMarginKm?: number;
  byApproachKm?: number;
  /** How far along its orbit a satellite may stray, either way. */
  toleranceKm?: number;
  burnLowDays?: number;
  burnMeanDays?: number;
  burnHighDays?: number;
  /** Of one burn, at mean activity. */
  burnDeltaVMS?: number;
  reentryLowDays?: number;
  reentryHighDays?: number;
}

export interface Keeping {
  kind: 'keeping';
  settings: ValuesOf<typeof SETTINGS>;
  margin: Margin;
  shells: ShellKeeping[];
  /** At the first shell's inclination. */
  lifetimes: Record<'altitudeKm' | 'lowDays' | 'highDays', number>[];
}

const DISPOSAL_DAYS = 5 * 365.25;
/** The five-year rule is for orbits below this. */
const LOW_ORBIT_KM = 2000;

const km = { unit: 'km', format: 1 };
const SLOT_COLUMNS: Column[] = [
  { key: 'name', label: 'Shell' },
  {
    ...km,
    format: 'allowance',
    key: 'byMarginKm',
    label: 'Coverage limit',
    help: 'The design’s coverage margin, minus the footprint radius lost to altitude variation.',
  },
  {
    ...km,
    format: 'allowance',
    key: 'byApproachKm',
    label: 'Separation limit',
    help: 'Half of the closest approach in excess of the required separation, because both satellites may drift.',
  },
  { key: 'toleranceKm', label: 'Tolerance', unit: '± km', format: 'allowance' },
  { key: 'burnLowDays', label: 'Burn interval, quiet Sun', format: 'span' },
  { key: 'burnMeanDays', label: 'Mean Sun', format: 'span' },
  { key: 'burnHighDays', label: 'Active Sun', format: 'span' },
  {
    key: 'burnDeltaVMS',
    label: 'Δv per burn',
    unit: 'm/s',
    format: 3,
    help: 'At mean solar activity.',
  },
];
const REENTRY_COLUMNS: Column[] = [
  { key: 'name', label: 'Shell' },
  { ...km, key: 'altitudeKm', label: 'Altitude' },
  { key: 'reentryLowDays', label: 'Quiet Sun', format: 'span' },
  { key: 'reentryHighDays', label: 'Active Sun', format: 'span' },
  { key: 'rule', label: 'Within five years' },
];

/** Whether a dead satellite comes down within five years, worst first. Files hold these values. */
const DISPOSALS = [
  'no',
  'only with an active Sun',
  'not estimated',
  'yes',
  'does not apply',
] as const;
export type Disposal = (typeof DISPOSALS)[number];

const DISPOSAL_TONES: Partial<Record<Disposal, Mark['tone']>> = {
  yes: 'best',
  no: 'warning',
  'only with an active Sun': 'warning',
};

export function disposalOf({
  altitudeKm,
  isEccentric,
  reentryLowDays = Infinity,
  reentryHighDays = Infinity,
}: ShellKeeping): Disposal {
  if (isEccentric) return 'not estimated';
  if (altitudeKm > LOW_ORBIT_KM) return 'does not apply';
  if (reentryLowDays <= DISPOSAL_DAYS) return 'yes';
  return reentryHighDays <= DISPOSAL_DAYS ? 'only with an active Sun' : 'no';
}

export function worstDisposalOf(shells: ShellKeeping[]): Disposal | undefined {
  return DISPOSALS.find((verdict) => shells.map(disposalOf).includes(verdict));
}

export function leastOf(
  shells: ShellKeeping[],
  key: 'toleranceKm' | 'burnMeanDays',
): number | undefined {
  return extremeOf(Math.min, shells, key);
}

export function isMarginSpent({ shells }: Keeping): boolean {
  return shells.some(({ byMarginKm }) => byMarginKm === 0);
}

/** Why coverage sets no tolerance, if it does not. */
export function whySpacingAlone({ shells, margin }: Keeping): string | undefined {
  if (shells.every(({ byMarginKm }) => byMarginKm !== undefined)) return undefined;
  return 'reason' in margin
    ? 'the design has no proved coverage margin'
    : 'the design already has coverage gaps, and any drift widens them';
}

function describeSlots(keeping: Keeping): string {
  const { shells, margin, settings } = keeping;
  if (isMarginSpent(keeping))
    return `The slot tolerance is 0 km: the coverage margin of ${formatMarginSize(marginKmOf(margin)!)} km is used up by the altitude variation of the osculating orbit.`;
  const toleranceKm = leastOf(
    shells.filter((shell) => shell.toleranceKm),
    'toleranceKm',
  );
  if (toleranceKm === undefined)
    return 'Neither coverage nor separation gives this design a slot tolerance.';
  const box = `satellites must stay within ±${formatCell(toleranceKm, { format: 'allowance' })} km of their slots along track`;
  return whySpacingAlone(keeping)
    ? `To keep ${formatShort(settings.warnBelowKm)} km of separation, ${box}; coverage may need a much tighter tolerance.`
    : `To keep both coverage and separation, ${box}.`;
}

function describeTolerance(keeping: Keeping): Block {
  const why = whySpacingAlone(keeping);
  const shrinkKm = Math.max(...keeping.shells.map((shell) => shell.shrinkKm ?? 0));
  return method(
    'The slot tolerance is the smaller of the coverage limit and the separation limit, and the tightest shell is quoted.',
    why
      ? `Coverage sets no limit here, because ${why}.`
      : shrinkKm >= 0.05 &&
          `Altitude variation uses up to ${formatShort(shrinkKm, 1)} km of the coverage margin of ${formatMarginSize(marginKmOf(keeping.margin)!)} km.`,
  );
}

function keepingTiles({ shells, settings }: Keeping): Block {
  return keyFigures(
    {
      key: 'toleranceKm',
      label: 'Slot tolerance (±)',
      unit: 'km',
      format: 'allowance',
      value: leastOf(shells, 'toleranceKm') ?? 'unknown',
    },
    {
      key: 'byMarginKm',
      label: 'Coverage limit',
      unit: 'km',
      format: 'allowance',
      value: extremeOf(Math.min, shells, 'byMarginKm') ?? 'unknown',
    },
    {
      key: 'warnBelowKm',
      label: 'Required separation',
      unit: 'km',
      format: 'short',
      value: settings.warnBelowKm,
    },
    {
      key: 'burnMeanDays',
      label: 'Burn interval',
      format: 'span',
      help: 'The shortest of any shell, against drag at mean solar activity.',
      value: leastOf(shells, 'burnMeanDays'),
    },
    {
      key: 'reentryLowDays',
      label: 'Re-entry time, quiet Sun',
      format: 'span',
      help: 'For a failed satellite of the shell that stays in orbit longest.',
      // A shell above the modelled atmosphere has no estimate, and stays up longer than any that has.
      value: shells.every(({ reentryLowDays }) => reentryLowDays)
        ? extremeOf(Math.max, shells, 'reentryLowDays')
        : undefined,
    },
  );
}

function describeDisposal({ shells }: Keeping): string | undefined {
  const judged = shells.filter((shell) => !shell.isEccentric && shell.altitudeKm <= LOW_ORBIT_KM);
  const late = judged.filter((shell) => disposalOf(shell) !== 'yes');
  const longestDays = Math.max(...judged.map(({ reentryLowDays = Infinity }) => reentryLowDays));
  if (late.length)
    return `A failed satellite of ${listOf(late.map(({ name }) => `“${name}”`))} may stay in orbit for ${Number.isFinite(longestDays) ? formatSpan(longestDays) : 'centuries'}, so the five-year rule requires active deorbiting.`;
  return judged.length
    ? `A failed satellite re-enters within about ${formatSpan(longestDays)}, which meets the five-year rule.`
    : undefined;
}

function keepingBlocks(keeping: Keeping): Block[] {
  const { shells, settings, lifetimes } = keeping;
  const crowded = shells.filter(({ byApproachKm }) => byApproachKm === 0);
  const curve = (name: string, key: 'lowDays' | 'highDays', colourIndex: number): PlotSeries => ({
    name,
    style: 'line',
    colourIndex,
    points: lifetimes.map((own) => [own.altitudeKm, own[key] / 365.25]),
  });
  const marks = shells.flatMap(({ altitudeKm, reentryLowDays, reentryHighDays }) =>
    [reentryLowDays, reentryHighDays].flatMap((days): [number, number][] =>
      days ? [[altitudeKm, days / 365.25]] : [],
    ),
  );
  const figure = plotFigure({
    title: 'Re-entry time against altitude (estimate)',
    x: { name: 'Altitude (km)', min: lifetimes[0].altitudeKm, max: lifetimes.at(-1).altitudeKm },
    y: { name: 'Years', isLog: true },
    series: [
      curve('Quiet Sun', 'lowDays', 0),
      curve('Active Sun', 'highDays', 1),
      ...(marks.length ? [{ name: 'Your shells', style: 'marker' as const, points: marks }] : []),
    ],
    guides: [{ label: 'five years', y: 5 }],
  });
  const rows = shells.map((shell) => ({ ...shell, rule: disposalOf(shell) }));
  return [
    keepingTiles(keeping),
    sentences(describeSlots(keeping), describeDisposal(keeping)),
    ...warningBlocks(
      crowded.map(
        ({ name }) =>
          `No tolerance keeps the satellites of ${name} ${formatShort(settings.warnBelowKm)} km apart, because the slots themselves pass closer than that.`,
      ),
    ),
    captionedTable(
      'station-keeping',
      tableOf('Slot tolerance and burns', SLOT_COLUMNS, shells, inShellColour),
      leastOf(shells, 'burnMeanDays')
        ? 'Each burn raises the orbit so that drag carries the satellite across its control box and back. Drag is estimated for circular orbits below 1,000 km, and no other force is counted. Mean solar activity uses an older model (Harris-Priester), whose density above 700 km is close to that for an active Sun.'
        : 'Burns are estimated only against drag, for circular orbits below 1,000 km.',
    ),
    captionedTable(
      're-entry',
      tableOf('Re-entry time of a failed satellite (estimate)', REENTRY_COLUMNS, rows, (row) => ({
        colourIndex: row.index,
        marks: { rule: { tone: DISPOSAL_TONES[row.rule] } },
      })),
      `For ${describeSatellite(settings)}, in the NRLMSISE-00 atmosphere with a constantly quiet (F10.7 = 70) or active (200) Sun. A decay over many years lies between the two. A tumbling satellite has a different drag area.`,
    ),
    ...(marks.length ? [plots(figure)] : []),
    describeTolerance(keeping),
  ];
}

export const KEEPING = {
  title: 'Station keeping',
  page: 'stability',
  reportPlace: 4,
  settings: SETTINGS,
  blocks: keepingBlocks,
} satisfies AnalysisUnit<Keeping>;
