import { formatShort, formatSpan, listOf } from '../basics/format';
import { plots, type Block } from '../blocks';
import { plotFigure, type PlotSeries } from '../charts/plot';
import { formatMarginSize, marginKmOf, type Margin } from '../coverage/margin';
import type { Named } from '../shells/figures';
import { formatCell, inShellColour, tableOf, type Column, type Mark } from '../tables/table';
import { captionedTable, sentences, warningBlocks } from './commonBlocks';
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
    label: 'Coverage allows',
    help: 'The margin of the whole design, less what a footprint loses where the true orbit dips.',
  },
  {
    ...km,
    format: 'allowance',
    key: 'byApproachKm',
    label: 'Spacing allows',
    help: 'Half of what the closest approach has to spare, as both satellites may stray.',
  },
  { key: 'toleranceKm', label: 'Tolerance', unit: '± km', format: 'allowance' },
  { key: 'burnLowDays', label: 'Burn every, quiet Sun', format: 'span' },
  { key: 'burnMeanDays', label: 'Mean Sun', format: 'span' },
  { key: 'burnHighDays', label: 'Active Sun', format: 'span' },
  {
    key: 'burnDeltaVMS',
    label: 'Each burn',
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
  const known = shells.flatMap((shell) => shell[key] ?? []);
  return known.length ? Math.min(...known) : undefined;
}

export function isMarginSpent({ shells }: Keeping): boolean {
  return shells.some(({ byMarginKm }) => byMarginKm === 0);
}

/** Why coverage sets no tolerance, if it does not. */
export function whySpacingAlone({ shells, margin }: Keeping): string | undefined {
  if (shells.every(({ byMarginKm }) => byMarginKm !== undefined)) return undefined;
  return 'reason' in margin
    ? 'it has no proved coverage margin'
    : 'it has gaps already, and any straying widens them';
}

function describeSlots(keeping: Keeping): string {
  const { shells, margin, settings } = keeping;
  if (isMarginSpent(keeping))
    return `The slot tolerance is 0 km: the coverage margin of ${formatMarginSize(marginKmOf(margin)!)} km is used up by the altitude variation of the osculating orbit.`;
  const toleranceKm = leastOf(
    shells.filter((shell) => shell.toleranceKm),
    'toleranceKm',
  );
  if (toleranceKm === undefined) return 'No slot tolerance follows from this design.';
  const burnDays = leastOf(shells, 'burnMeanDays');
  const box = `the tightest slot must be held to ±${formatCell(toleranceKm, { format: 'allowance' })} km along the orbit.`;
  const spacing = `To keep satellites ${formatShort(settings.warnBelowKm)} km apart, ${box}`;
  const why = whySpacingAlone(keeping);
  const shrinkKm = Math.max(...shells.map((shell) => shell.shrinkKm ?? 0));
  const dip =
    shrinkKm >= 0.05
      ? ` Of the margin of ${formatMarginSize(marginKmOf(margin)!)} km, up to ${formatShort(shrinkKm, 1)} km goes to the true orbit’s dip.`
      : '';
  const slots = why
    ? `${spacing} Coverage may need it far tighter: ${why}.`
    : `To keep the coverage and the spacing, ${box}${dip}`;
  return `${slots}${burnDays ? ` Against drag, a satellite must burn as often as every ${formatSpan(burnDays)}, at mean solar activity.` : ''}`;
}

function describeDisposal({ shells }: Keeping): string | undefined {
  const judged = shells.filter((shell) => !shell.isEccentric && shell.altitudeKm <= LOW_ORBIT_KM);
  const late = judged.filter((shell) => disposalOf(shell) !== 'yes');
  const longestDays = Math.max(...judged.map(({ reentryLowDays = Infinity }) => reentryLowDays));
  if (late.length)
    return `A dead satellite of ${listOf(late.map(({ name }) => `“${name}”`))} may stay up for ${Number.isFinite(longestDays) ? formatSpan(longestDays) : 'centuries'}, past the five-year rule, so it must be brought down while it works.`;
  return judged.length
    ? `A dead satellite comes down within about ${formatSpan(longestDays)}, inside the five-year rule.`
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
    title: 'Time to re-entry against altitude (an estimate)',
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
    sentences(describeSlots(keeping), describeDisposal(keeping)),
    ...warningBlocks(
      crowded.map(
        ({ name }) =>
          `No tolerance keeps the satellites of ${name} ${formatShort(settings.warnBelowKm)} km apart, as their slots themselves come nearer.`,
      ),
    ),
    captionedTable(
      'station-keeping',
      tableOf('Holding the slots', SLOT_COLUMNS, shells, inShellColour),
      leastOf(shells, 'burnMeanDays')
        ? 'Each burn lifts a satellite so that drag carries it across its box and back. Drag is estimated for circular orbits below 1,000 km, and no other force is counted. The mean Sun is from an older model (Harris-Priester), whose air above 700 km is about as dense as the active Sun’s.'
        : 'Burns are estimated only against drag, for circular orbits below 1,000 km.',
    ),
    captionedTable(
      're-entry',
      tableOf('If a satellite dies (an estimate)', REENTRY_COLUMNS, rows, (row) => ({
        colourIndex: row.index,
        marks: { rule: { tone: DISPOSAL_TONES[row.rule] } },
      })),
      `For ${describeSatellite(settings)}, in NRLMSISE-00 air with the Sun held quiet (F10.7 = 70) or active (200). A fall of many years sees both, and lies between. A tumbling satellite has another area.`,
    ),
    ...(marks.length ? [plots(figure)] : []),
  ];
}

export const KEEPING = {
  title: 'Station keeping',
  page: 'stability',
  reportPlace: 4,
  settings: SETTINGS,
  blocks: keepingBlocks,
} satisfies AnalysisUnit<Keeping>;
