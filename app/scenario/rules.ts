import type { FieldPath, Problem } from '../errors';
import { formatNumber, formatShort, listOf } from '../format';
import { divisors, gcd } from '../integers';
import { gridOf, regionWidthDeg } from './grid';
import { LIMITS } from './limits';
import { settingsFor } from './requirements';
import type { Chain, CoverageSettings, Scenario, Shell, Walker } from './schema';
import { satelliteCount } from './shells';
import { DEFAULT_WINDOW, windowOf } from './window';

function problem(message: string, ...path: FieldPath): Problem[] {
  return [{ path, message }];
}

export function under(prefix: FieldPath, problems: Problem[]): Problem[] {
  return problems.map(({ path, message }) => ({ path: [...prefix, ...path], message }));
}

export function cycleProblems({
  revolutions,
  days,
}: Pick<Chain, 'revolutions' | 'days'>): Problem[] {
  const common = gcd(revolutions, days);
  if (common === 1) return [];
  return problem(
    `${revolutions}/${days} has the common factor ${common}, so the track repeats sooner; ` +
      `use revolutions ${revolutions / common} and days ${days / common} (${revolutions / common}/${days / common}).`,
    'revolutions',
  );
}

function walkerProblems({ satellites, planes, phasing }: Walker): Problem[] {
  if (satellites % planes !== 0) {
    const fitting = divisors(satellites);
    const nearPlanes = [fitting.findLast((n) => n < planes), fitting.find((n) => n > planes)];
    const below = satellites - (satellites % planes);
    const nearCounts = [below, below + planes].filter((count) => count > 0);
    return problem(
      `${planes} planes do not divide ${satellites} satellites evenly; use ` +
        `${listOf(nearPlanes.filter((n) => n !== undefined))} planes, or ${listOf(nearCounts)} satellites.`,
      'planes',
    );
  }
  if (phasing < planes) return [];
  return problem(
    `must be below the number of planes: 0 to ${planes - 1}, not ${phasing}.`,
    'phasing',
  );
}

function kindProblems(shell: Shell): Problem[] {
  if (shell.kind !== 'elements')
    return shell.kind === 'chain' ? cycleProblems(shell) : walkerProblems(shell);
  if (!shell.records.length)
    return problem('is missing; name a file of element sets, or give "records".', 'file');
  return shell.file === undefined
    ? []
    : problem('cannot stand beside "records"; give one of the two.', 'file');
}

export function shellProblems(shell: Shell): Problem[] {
  const hasBeam =
    shell.beam.nadirAngleDeg !== undefined || shell.beam.minElevationDeg !== undefined;
  return [
    ...kindProblems(shell),
    ...(hasBeam ? [] : problem('needs nadirAngleDeg, minElevationDeg or both.', 'beam')),
  ];
}

/** Rounds up to two significant digits, for a suggestion that is sure to work. */
function roundUp(value: number): string {
  const unit = 10 ** (Math.floor(Math.log10(value)) - 1);
  return formatShort(Math.ceil(value / unit) * unit, 6);
}

function gridProblems(settings: CoverageSettings): Problem[] {
  const { southDeg, northDeg } = settings.region;
  if (northDeg <= southDeg) {
    return problem(`must be north of the southern edge, ${southDeg}°.`, 'region', 'northDeg');
  }
  const [heightDeg, widthDeg] = [northDeg - southDeg, regionWidthDeg(settings.region)];
  const { rows, columns } = gridOf(settings);
  if (rows * columns === 0) {
    const largestDeg = formatShort(Math.min(heightDeg, widthDeg), 6);
    return problem(`no whole cell fits in the region; use ${largestDeg}° or less.`, 'gridDeg');
  }
  if (rows * columns <= LIMITS.cells) return [];
  return problem(
    `gives ${formatNumber(rows * columns)} cells and the limit is ${formatNumber(LIMITS.cells)}; use ` +
      `${roundUp(Math.sqrt((heightDeg * widthDeg) / LIMITS.cells))}° or more, or a smaller region.`,
    'gridDeg',
  );
}

function windowProblems(settings: CoverageSettings, satellites: number): Problem[] {
  const missing = (['durationS', 'stepS'] as const).filter((key) => settings[key] === undefined);
  if (missing.length) {
    return missing.flatMap((key) =>
      problem(`window mode needs it, in seconds, such as ${DEFAULT_WINDOW[key]}.`, key),
    );
  }
  const { rows, columns } = gridOf(settings);
  const { steps, stepS } = windowOf(settings);
  const affordable = Math.floor(LIMITS.windowWork / (rows * columns + 10 * satellites));
  const mostSteps = Math.min(LIMITS.steps, affordable);
  if (steps <= mostSteps) return [];
  return problem(
    `gives ${formatNumber(steps)} instants and the limit for this grid and fleet is ` +
      `${formatNumber(mostSteps)}; use ${roundUp((steps * stepS) / mostSteps)} s or more, or a shorter duration.`,
    'stepS',
  );
}

export function coverageProblems(settings: CoverageSettings, satellites: number): Problem[] {
  const problems = gridProblems(settings);
  if (problems.length || settings.mode !== 'window') return problems;
  return windowProblems(settings, satellites);
}

function requirementProblems(
  { requirements = [], coverage }: Scenario,
  satellites: number,
): Problem[] {
  return requirements.flatMap((requirement, at) => {
    if (requirement.kind !== 'coverage') return [];
    const settings = settingsFor(requirement, coverage);
    const { southDeg, northDeg } = settings.region;
    if (
      !coverageProblems(settings, satellites).length ||
      coverageProblems(coverage, satellites).length
    )
      return [];
    const message = `the band from ${southDeg}° to ${northDeg}° must run northward, hold a whole cell, and stay within the limits on cells.`;
    return problem(message, 'requirements', at, 'northDeg');
  });
}

/** What is wrong between the fields of a well-shaped scenario. */
export function scenarioProblems(scenario: Scenario): Problem[] {
  const satellites = satelliteCount(scenario);
  const tooMany =
    `hold ${formatNumber(satellites)} satellites and the limit is ` +
    `${formatNumber(LIMITS.satellites)}; lower a count or switch a shell off.`;
  return [
    ...scenario.shells.flatMap((shell, index) => under(['shells', index], shellProblems(shell))),
    ...(satellites > LIMITS.satellites
      ? problem(tooMany, 'shells')
      : under(['coverage'], coverageProblems(scenario.coverage, satellites))),
    ...requirementProblems(scenario, satellites),
  ];
}
