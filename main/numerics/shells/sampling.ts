import { formatNumber, plural } from '../../../app/basics/format';
import { passScaleOf, stepWarnings } from '../../../app/coverage/step';
import { targetSitesOf, withSites, type Site } from '../../../app/coverage/target';
import { windowOf, type TimeWindow } from '../../../app/coverage/window';
import { flyingEntries, type Flight, type ShellFigures } from '../../../app/shells/shells';
import { ageOf, FRESH_DAYS } from '../elements/age';
import { cityWarnings, gridWarnings } from '../geography/gridWarnings';
import { flyingShells } from './models';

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

export function samplingOf({ stepS, steps }: TimeWindow, sites?: Site[]): Sampling {
  return { spanS: (steps - 1) * stepS, stepS, sites };
}

function ageWarnings({ shells, epoch }: Flight, spanS: number): string[] {
  const real = flyingEntries(shells).flatMap(({ shell, name }) =>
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
  flight: Flight,
  { spanS, stepS, whose, sites }: Sampling,
  figures?: ShellFigures[],
): string[] {
  return [
    // One instant has no gaps or passes to get wrong.
    ...(stepS && spanS
      ? stepWarnings(stepS, passScaleOf(figures ?? flyingShells(flight), sites), whose)
      : []),
    ...ageWarnings(flight, spanS),
  ];
}

/** The same for the span and step of a flight's own coverage. */
export function spanWarnings(flight: Flight, figures?: ShellFigures[]): string[] {
  const coverage = withSites(flight);
  const sample = samplingOf(windowOf(coverage), targetSitesOf(coverage));
  return samplingWarnings(
    flight,
    coverage.mode === 'window' ? sample : { spanS: sample.spanS },
    figures,
  );
}

export function coverageWarnings(flight: Flight, figures?: ShellFigures[]): string[] {
  const coverage = withSites(flight);
  const footprintDeg = (): number =>
    Math.min(...(figures ?? flyingShells(flight)).map((shell) => shell.footprintAngleDeg));
  return [
    ...spanWarnings(flight, figures),
    ...gridWarnings(coverage),
    ...cityWarnings(coverage, footprintDeg),
  ];
}
