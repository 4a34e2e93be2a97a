import {
  analysisSettingsOf,
  type AnalysisName,
  type AnalysisSettings,
  type ResultOf,
} from '../../app/analyses/registry';
import type { Problem } from '../../app/basics/errors';
import type { Memo } from '../../app/basics/memo';
import type { Working } from '../../app/basics/progress';
import type { Margin } from '../../app/coverage/margin';
import type { Sources } from '../../app/figures/figure';
import type { LinkedPlan } from '../../app/network/results';
import type { Networked } from '../../app/network/settings';
import type { Verdict } from '../../app/requirements/requirements';
import type { CoverageResult, Metric } from '../../app/results';
import type { Scenario } from '../../app/scenario/schema';
import type { GivenPattern, Shell } from '../../app/shells/kinds';
import {
  activeEntries,
  activePatterns,
  type Design,
  type Entry,
  type PatternFigures,
} from '../../app/shells/shells';
import { splitIntoBands } from '../numerics/geography/ground';
import type { Campaign } from '../numerics/operations/deployer';
import { shellFigures } from '../numerics/shells/models';
import { resolvedPatterns } from '../numerics/shells/patterns';
import type { Sampling } from '../numerics/shells/sampling';
import type { Tick } from '../numerics/tick';

export interface AnalysisRequest {
  scenario: Scenario;
  settings: AnalysisSettings;
  metric: Metric;
}

interface EngineServices<Input, Output> {
  threads: number;
  /** Runs the analysis's own `work` on worker threads. */
  inThreads(inputs: Input[]): Promise<Output[]>;
  coverage(design: Design): Promise<CoverageResult>;
  prove(design: Design): Promise<Margin>;
  remember: Memo<Promise<object>>;
}

/** The engine's own services, with `More`. An analysis that gives a figure of merit has no more, as judging needs it. */
export type Lent<Input, Output, More = unknown> = EngineServices<Input, Output> &
  More &
  Working<Lent<Input, Output, More>>;

export type Linked<Input, Output> = Lent<Input, Output, Pick<StudyServices, 'linkedPlan'>>;

/** What the workbench lends to an analysis. */
export type Services<Input, Output> = Lent<Input, Output, StudyServices>;

export interface StudyServices {
  judge(scenario: Scenario): Promise<Verdict[]>;
  /** The demand that a design serves. */
  served(scenario: Scenario): Promise<Sources['capacity']>;
  /** Its launches, which must be possible. */
  campaign(scenario: Scenario): Promise<Campaign>;
  rivalOf(scenario: Scenario): Promise<Scenario>;
  linkedPlan(scenario: Networked): Promise<LinkedPlan>;
  /** Another analysis, which must apply to the scenario. */
  analyse<Name extends AnalysisName>(scenario: Scenario, name: Name): Promise<ResultOf<Name>>;
}

/** How one analysis is computed. */
export interface Computation<Result, Input = unknown, Output = unknown> {
  /** Why it does not apply, if it does not. */
  refusal(scenario: Scenario): string | undefined;
  /** What is wrong with its settings for this design. */
  objections?(scenario: Scenario, settings: AnalysisSettings): Problem[];
  /** On the main thread, so it must hand long work on. */
  run(request: AnalysisRequest, services: Services<Input, Output>): Promise<Result>;
  /** Over what time its result propagated the satellites, if that is not the scenario's own window. */
  sampled?(result: Result, scenario: Scenario): Sampling;
  work?(input: Input, tick: Tick): Output;
  /** In place of `work`: a task that threads have from their start, where loading the analyses would be felt. */
  task?: 'routeLatency' | 'yearOfSunlight';
}

export function needsShell({ shells }: Pick<Scenario, 'shells'>): string | undefined {
  return activeEntries(shells).length ? undefined : 'This needs a shell that is switched on.';
}

export function needsPattern({ shells }: Scenario): string | undefined {
  return activePatterns(shells).length
    ? undefined
    : 'This needs a chain or a Walker shell that is switched on. Lists and element sets show in Coverage, Compare and the globe.';
}

export interface PatternRequest extends AnalysisRequest {
  /** The patterns that are switched on, and the chosen one of them. */
  entries: Entry[];
  reference: Entry;
  figuresOf: (entry: Entry) => PatternFigures;
}

function referenceAmong<Kind extends Shell>(
  entries: Entry<Kind>[],
  { referenceShell }: AnalysisSettings,
): Entry<Kind> {
  return entries.find(({ index }) => index === referenceShell - 1) ?? entries[0];
}

/** Refuses an eccentric reference shell. `what` is followed by the words "the reference shell". */
export function needsCircle(what: string): (reference: Entry<GivenPattern>) => string | undefined {
  return ({ shell, name }) =>
    shell.eccentricity
      ? `${what} the reference shell, so this does not apply to “${name}”, which is eccentric.`
      : undefined;
}

/** An analysis of patterns that is one function, on one thread. */
export function ofPatterns<Result>(
  compute: (request: PatternRequest, tick: Tick) => Result,
  refusalOf?: (reference: Entry<GivenPattern>) => string | undefined,
): Computation<Result, AnalysisRequest, Result> &
  Pick<Required<Computation<Result, AnalysisRequest, Result>>, 'work'> {
  return {
    refusal: (scenario) =>
      needsPattern(scenario) ??
      refusalOf?.(referenceAmong(activePatterns(scenario.shells), analysisSettingsOf(scenario))),
    run: async (request, { inThreads }) => (await inThreads([request]))[0],
    work(request, tick) {
      const entries = resolvedPatterns(request.scenario);

      return compute(
        {
          ...request,
          entries,
          reference: referenceAmong(entries, request.settings),
          figuresOf: (entry) => shellFigures(entry, request.scenario.epoch),
        },
        tick,
      );
    },
  };
}

/** The items, in order, as a run for each thread. */
export function shared<Item>(all: Item[], threads: number): Item[][] {
  const bands = splitIntoBands(all.length, Math.ceil(all.length / threads));
  return bands.map(({ firstRow, rows }) => all.slice(firstRow, firstRow + rows));
}
