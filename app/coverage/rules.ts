import { problem, type Problem } from '../basics/errors';
import { formatNumber, formatShort } from '../basics/format';
import { LIMITS } from '../basics/limits';
import { gridOf, regionWidthDeg } from './grid';
import { DEFAULT_TIME_STEPS, timeStepsOf, type CoverageSettings } from './settings';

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

function timeStepProblems(settings: CoverageSettings, satellites: number): Problem[] {
  const missing = (['durationS', 'stepS'] as const).filter((key) => settings[key] === undefined);
  if (missing.length) {
    return missing.flatMap((key) =>
      problem(
        `time-stepped mode ("window") needs it, in seconds, such as ${DEFAULT_TIME_STEPS[key]}.`,
        key,
      ),
    );
  }
  const { rows, columns } = gridOf(settings);
  const { steps, stepS } = timeStepsOf(settings);
  const affordable = Math.floor(LIMITS.timeSteppedWork / (rows * columns + 10 * satellites));
  const mostSteps = Math.min(LIMITS.steps, affordable);
  if (steps <= mostSteps) return [];
  return problem(
    `gives ${formatNumber(steps)} time steps and the limit for this grid and fleet is ` +
      `${formatNumber(mostSteps)}; use ${roundUp((steps * stepS) / mostSteps)} s or more, or a shorter duration.`,
    'stepS',
  );
}

export function coverageProblems(settings: CoverageSettings, satellites: number): Problem[] {
  const problems = gridProblems(settings);
  return problems.length || settings.mode !== 'window'
    ? problems
    : timeStepProblems(settings, satellites);
}
