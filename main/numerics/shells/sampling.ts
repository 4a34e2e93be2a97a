import { formatNumber, plural } from '../../../app/basics/format';
import { serviceSitesOf, withSites, type Site } from '../../../app/coverage/serviceArea';
import { passScaleOf, stepWarnings } from '../../../app/coverage/step';
import { timeStepsOf, type TimeSteps } from '../../../app/coverage/timeSteps';
import { activeEntries, type Design, type ShellFigures } from '../../../app/shells/shells';
import { ageOf, FRESH_DAYS } from '../elements/age';
import { cityWarnings, gridWarnings } from '../geography/gridWarnings';
import { activeShells } from './models';

const MOST_NAMED = 3;

/** The time over which a result propagates the satellites. */
export interface Sampling {
  spanS: number;
  /** Absent where no pass can be missed, as times are solved for or only means are taken. */
  stepS?: number;
  /** Whose step it is, if not the coverage's. */
  whose?: 'network' | 'ground sites’';
  /** The sites at which it looks, whose masks shorten passes. */
  sites?: Site[];
}

export function samplingOf({ stepS, steps }: TimeSteps, sites?: Site[]): Sampling {
  return { spanS: (steps - 1) * stepS, stepS, sites };
}

function ageWarnings({ shells, epoch }: Design, spanS: number): string[] {
  const real = activeEntries(shells).flatMap(({ shell, name }) =>
    'records' in shell && shell.records ? [{ name, records: shell.records }] : [],
  );
  if (!real.length) return [];
  const records = real.flatMap((shell) => shell.records);
  const { stale, furthest, failures } = ageOf(records, epoch, spanS);
  const which =
    stale < records.length
      ? `${formatNumber(stale)} of the ${formatNumber(records.length)} element sets`
      : real.length > 1
        ? 'The element sets'
        : `The element sets of “${real[0].name}”`;
  const named = failures
    .slice(0, MOST_NAMED)
    .map(
      ({ name, reason, day }) =>
        `${name}: ${reason} ${day ? `on day ${formatNumber(day)}` : 'at the start'}`,
    );
  return [
    stale > 0 &&
      `${which} ${stale === 1 && records.length > 1 ? 'is' : 'are'} propagated up to ${formatNumber(furthest.days)} days from the epoch of the elements (${furthest.name}, ${new Date(furthest.epochMs).toISOString().slice(0, 10)}). SGP4’s positions drift after ${FRESH_DAYS} days; ${furthest.isOld ? 'import element sets nearer the scenario’s epoch' : 'use a shorter span'}.`,
    failures.length > 0 &&
      `SGP4 fails on ${plural(failures.length, 'satellite')} within the span, and a satellite gives no coverage once it does (${named.join('; ')}${failures.length > MOST_NAMED ? '; …' : ''}).`,
  ].filter((text) => text !== false);
}

/** Why a result over this sample may mislead: a step too long for the beam, or element sets that do not last. */
export function samplingWarnings(
  design: Design,
  { spanS, stepS, whose, sites }: Sampling,
  figures?: ShellFigures[],
): string[] {
  return [
    // One instant has no gaps or passes to get wrong.
    ...(stepS && spanS
      ? stepWarnings(stepS, passScaleOf(figures ?? activeShells(design), sites), whose)
      : []),
    ...ageWarnings(design, spanS),
  ];
}

/** The same for the span and step of a design's own coverage. */
export function spanWarnings(design: Design, figures?: ShellFigures[]): string[] {
  const coverage = withSites(design);
  const sample = samplingOf(timeStepsOf(coverage), serviceSitesOf(coverage));
  return samplingWarnings(
    design,
    coverage.mode === 'window' ? sample : { spanS: sample.spanS },
    figures,
  );
}

export function coverageWarnings(design: Design, figures?: ShellFigures[]): string[] {
  const coverage = withSites(design);
  const footprintDeg = (): number =>
    Math.min(...(figures ?? activeShells(design)).map((shell) => shell.footprintAngleDeg));
  return [
    ...spanWarnings(design, figures),
    ...gridWarnings(coverage),
    ...cityWarnings(coverage, footprintDeg),
  ];
}
