import { formatDuration, formatPercent, formatShort } from '../basics/format';
import { SECONDS_PER_DAY, sum } from '../basics/maths';
import { describeDaylight, describeWhere } from '../coverage/describe';
import { coarsened, gridOf } from '../coverage/grid';
import type { Margin } from '../coverage/margin';
import { serviceSitesOf, weightedAreaOf, type Site } from '../coverage/serviceArea';
import { timeStepsOf, type CoverageSettings } from '../coverage/settings';
import { finerStepS, passScaleOf, roundStepS } from '../coverage/step';
import { meritsOf } from '../requirements/judged';
import type { Verdict } from '../requirements/requirements';
import type { CoverageFigures, CoverageMap, Revisit } from '../results';
import type { Figures } from '../shells/figures';
import type { ShellFigures } from '../shells/shells';
import { LEADING_COLUMNS, meritColumns, SERVICE_COLUMNS } from './coverage';
import { prose, tableOf, type Cell, type Column, type Table } from './table';

/** With this many time steps in an overhead pass, all but the grazing 0.3 % of passes hold one. */
const TIME_STEPS_PER_PASS = 12;
const DAYS = [1 / 96, 1 / 24, 1 / 4, 1, 2, 3, 5, 7, 10, 14, 21, 30];
/** Cells times time steps: a second or two. */
const WORK = 4e9;
const MOST_CELLS = 65_000;

/** Whether revisit says more than the share that is always covered, as that is none. */
export function needsRevisit({ overall }: CoverageFigures): boolean {
  return overall.continuousAreaPct === 0 && overall.reachedAreaPct > 0;
}

/** Whether every place is at some time without any satellite, so that a map of the least fold is blank. */
export function hasNoLeastFold({ folds }: CoverageFigures): boolean {
  return !folds[1]?.alwaysAreaPct;
}

function stepForPassesS(shells: Figures[], sites?: Site[]): number {
  const passS = Math.min(
    ...shells.map(
      ({ nodalPeriodS, footprintAngleDeg }) => (nodalPeriodS * footprintAngleDeg) / 180,
    ),
  );
  const stepS = roundStepS(Math.max(1, passS / TIME_STEPS_PER_PASS));
  return finerStepS(stepS, passScaleOf(shells, sites)) ?? stepS;
}

/** A window whose step catches the shells' passes, and which is as long as their revisit needs or as is quick. */
export function revisitSettings(given: CoverageSettings, shells: Figures[]): CoverageSettings {
  // Larger cells might miss a service area altogether.
  const settings = weightedAreaOf(given) ? given : coarsened(given, MOST_CELLS);
  const { rows, columns } = gridOf(settings);
  const stepS = stepForPassesS(shells, serviceSitesOf(given));
  const satellites = sum(shells.map((shell) => shell.satellites));
  const affordableDays = (WORK * stepS) / (rows * columns + 400 * satellites) / SECONDS_PER_DAY;
  // Laid side by side, the swaths would circle the equator in this time.
  const sweepDays =
    180 /
    sum(
      shells.map(
        (shell) =>
          (shell.satellites * shell.footprintAngleDeg * SECONDS_PER_DAY) / shell.nodalPeriodS,
      ),
    );
  const wantedDays = Math.max(5, 6 * sweepDays, ...shells.map(({ days = 0 }) => 2 * days));
  const days = DAYS.findLast((length) => length <= Math.min(wantedDays, affordableDays)) ?? DAYS[0];
  return { ...settings, mode: 'window', durationS: days * SECONDS_PER_DAY, stepS };
}

/** A shorter window with finer steps, if the longest wait is only a few steps of this one. */
export function finerSettings(
  settings: CoverageSettings,
  maxGapS: number,
): CoverageSettings | undefined {
  const stepS = roundStepS(Math.max(1, maxGapS / TIME_STEPS_PER_PASS));
  if (2 * stepS > settings.stepS!) return undefined;
  return {
    ...settings,
    stepS: Math.max(stepS, Math.ceil(settings.stepS! / 20)),
    durationS: Math.min(settings.durationS!, 2 * SECONDS_PER_DAY),
  };
}

export const REVISIT_COLUMNS: Column[] = meritColumns([
  'satellites',
  'maxGapS',
  'meanGapS',
  'reachedAreaPct',
  'availabilityPct',
  'minSeparationKm',
]);

/** The tiles that lead and those that follow, with their values. */
export function tilesOf(
  map: CoverageMap,
  sources: { shells: ShellFigures[]; proof?: Margin },
  verdicts?: Verdict[],
): { leading: Column[]; further: Column[]; values: Record<string, Cell> } {
  const { revisit } = map;
  const merits = meritsOf({ ...sources, coverage: map }, verdicts);
  // The shells may be newer than the map, while a slider moves.
  const values: Record<string, Cell> = { ...merits, satellites: map.satellites };
  if (revisit) {
    const { maxGapS, meanGapS, reachedAreaPct } = revisit;
    Object.assign(values, { maxGapS, meanGapS, reachedAreaPct });
    // It would count the places that are never served, unlike the two that lead.
    values.timeAverageGapS = undefined;
    // A sparse fleet's mean fold would show as 0.00; its availability says the same.
    if (merits.meanFold < 0.05) values.meanFold = undefined;
  }
  const leading = revisit ? REVISIT_COLUMNS : LEADING_COLUMNS;
  const further = SERVICE_COLUMNS.filter(
    ({ key }) => values[key] !== undefined && !leading.some((column) => column.key === key),
  );
  return { leading, further, values };
}

export function describeRevisit({ settings, maxGapS, reachedAreaPct }: Revisit): string {
  const { minSunElevationDeg, requiredFold } = settings;
  const { steps, stepS } = timeStepsOf(settings);
  const light = minSunElevationDeg === undefined ? '' : ` ${describeDaylight(minSunElevationDeg)}`;
  const fold = requiredFold > 1 ? ` in ${requiredFold}-fold coverage` : '';
  const doubt = maxGapS > (steps * stepS) / 2 ? '; a longer one may show longer gaps' : '';
  return prose(
    `Revisit${light} over ${describeWhere(settings)}: the longest gap${fold} is ${formatDuration(maxGapS)}, in a simulation of ${formatDuration(steps * stepS)}${doubt}.`,
    reachedAreaPct < 100 &&
      `${formatPercent(100 - reachedAreaPct)} % of the service area is never served, and is left out of the revisit times.`,
  );
}

/** How the revisit times were sampled, and how they are distributed. */
export function describeRevisitMethod(revisit: Revisit): string {
  const { settings, epoch, maxGapS, meanGapS, medianMaxGapS } = revisit;
  const { steps, stepS } = timeStepsOf(settings);
  const isOneSite = serviceSitesOf(settings)?.length === 1;
  return prose(
    `Revisit is sampled every ${formatShort(stepS)} s, for ${formatDuration(steps * stepS)} from ${epoch.slice(0, 10)}.`,
    settings.minSunElevationDeg !== undefined && 'Daylight differs in other seasons.',
    maxGapS < 5 * stepS && 'Gaps this short are known only to within one time step.',
    !isOneSite &&
      medianMaxGapS <= 0.9 * maxGapS &&
      `Half of the service area never has a gap over ${formatDuration(medianMaxGapS)}.`,
    meanGapS < medianMaxGapS / 3 &&
      `The mean is only ${formatDuration(meanGapS)}, because the short gaps between consecutive passes also count.`,
  );
}

/** The figures at each site, where they are the service area. */
export function siteTable({ sites }: CoverageFigures): Table | undefined {
  const columns = [
    { key: 'name', label: 'Site' },
    ...meritColumns(['minFold', 'meanFold', 'maxFold', 'availabilityPct', 'maxGapS', 'meanGapS']),
  ];
  return (
    sites && {
      ...tableOf('At the sites', columns, sites),
      caption:
        'Each site is evaluated at its exact position, with its own mask and height. The map does not use these masks and heights.',
    }
  );
}

/** The settings under which a map's own cells were computed. */
export function settingsOfMap({ metric, settings, revisit }: CoverageMap): CoverageSettings {
  return revisit && metric.endsWith('GapS') ? revisit.settings : settings;
}
