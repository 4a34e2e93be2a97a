import { serviceSitesOf, withSites, type Site } from '../../../app/coverage/serviceArea';
import { timeStepsOf, type TimeSteps } from '../../../app/coverage/settings';
import { finerStepS, passScaleOf, type PassScale } from '../../../app/coverage/step';
import { message, type Message } from '../../../app/messages/message';
import type { StepOwner } from '../../../app/messages/sampling';
import { activeEntries, type Design, type ShellFigures } from '../../../app/shells/shells';
import { ageOf } from '../elements/age';
import { cityWarnings, gridWarnings } from '../geography/gridWarnings';
import { activeShells } from './models';

/** The time over which a result propagates the satellites. */
export interface Sampling {
  spanS: number;
  /** Absent where no pass can be missed, as times are solved for or only means are taken. */
  stepS?: number;
  /** Whose step it is, if not the coverage's. */
  whose?: StepOwner;
  /** The sites at which it looks, whose masks shorten passes. */
  sites?: Site[];
}

export function samplingOf({ stepS, steps }: TimeSteps, sites?: Site[]): Sampling {
  return { spanS: (steps - 1) * stepS, stepS, sites };
}

function ageWarnings({ shells, epoch }: Design, spanS: number): Message[] {
  const real = activeEntries(shells).flatMap(({ shell, name }) =>
    'records' in shell && shell.records ? [{ name, records: shell.records }] : [],
  );
  if (!real.length) return [];
  const [records, names] = [real.flatMap((shell) => shell.records), real.map(({ name }) => name)];
  const age = ageOf(records, epoch, spanS);
  return [
    ...(age.stale ? [message('elements-stale', age, records.length, names)] : []),
    ...(age.failures.length ? [message('sgp4-fails', age.failures)] : []),
  ];
}

function stepWarnings(stepS: number, scale: PassScale, whose: StepOwner = 'coverage'): Message[] {
  const betterS = finerStepS(stepS, scale);
  return betterS ? [message('step-too-long', whose, stepS, scale.passS, betterS)] : [];
}

/** Why a result over this sample may mislead: a step too long for the beam, or element sets that do not last. */
export function samplingWarnings(
  design: Design,
  { spanS, stepS, whose, sites }: Sampling,
  figures?: ShellFigures[],
): Message[] {
  return [
    // One instant has no gaps or passes to get wrong.
    ...(stepS && spanS
      ? stepWarnings(stepS, passScaleOf(figures ?? activeShells(design), sites), whose)
      : []),
    ...ageWarnings(design, spanS),
  ];
}

/** The same for the span and step of a design's own coverage. */
export function spanWarnings(design: Design, figures?: ShellFigures[]): Message[] {
  const coverage = withSites(design);
  const sample = samplingOf(timeStepsOf(coverage), serviceSitesOf(coverage));
  return samplingWarnings(
    design,
    coverage.mode === 'window' ? sample : { spanS: sample.spanS },
    figures,
  );
}

export function coverageWarnings(design: Design, figures?: ShellFigures[]): Message[] {
  const coverage = withSites(design);
  const footprintDeg = (): number =>
    Math.min(...(figures ?? activeShells(design)).map((shell) => shell.footprintAngleDeg));
  return [
    ...spanWarnings(design, figures),
    ...gridWarnings(coverage),
    ...cityWarnings(coverage, footprintDeg),
  ];
}
