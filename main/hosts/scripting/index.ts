// The package's entry. Every export here is public, and a promise; see docs/scripting.md.
import { z } from 'zod';
import { ANALYSIS_NAMES, type AnalysisName } from '../../../app/analyses/registry';
import { badInput, fromSource } from '../../../app/basics/errors';
import { choiceOf, quote, validate } from '../../../app/basics/validation';
import { fileBlocksOf, type Section } from '../../../app/blocks';
import { PRESETS } from '../../../app/presets/presets';
import type { CoverageResult } from '../../../app/results';
import { scenarioSchema, type Scenario } from '../../../app/scenario/schema';
import type { SearchKind } from '../../../app/search/storedSearch';
import { coverSchema } from '../../../app/study/cover';
import {
  designSummary,
  rowsOf,
  textsOf,
  type AnalysisSummary,
  type ComparisonSummary,
  type CoverageSummary,
  type DesignSummary,
  type ProofSummary,
  type TableRow,
  type WholeProof,
} from '../../../app/summaries';
import { comparisonStudy, usualComparison } from '../../workbench/comparisonStudy';
import { comparisonBlock } from '../../workbench/outputs';
import { Search } from '../../workbench/searches/driver';
import { analysisStudy, coverageStudy, proofOf } from '../../workbench/studies';
import { calling, checked, signalSchema, type Options } from './calling';

export type {
  AnalysisName,
  AnalysisSummary,
  ComparisonSummary,
  CoverageSummary,
  Options,
  ProofSummary,
  Scenario,
  WholeProof,
};

/** A scenario, or a parsed scenario file, which may leave out what has a default. */
export type ScenarioInput = z.input<typeof scenarioSchema>;

/** The rows of each CSV file that the command would write, by its name. Each is made when it is read. */
export type Tables = Readonly<Record<string, TableRow[]>>;

export interface SearchResult {
  /** Undefined if nothing was found. If it does not pass, it is the nearest miss. */
  best?: SearchResult['designs'][number];
  /** The best design of each family, each checked in full, the best first. */
  designs: (DesignSummary & { scenario: Scenario; passes: boolean })[];
  /** The answer, what to know before choosing it, and what was searched, in words. */
  findings: string[];
  wasStopped: boolean;
}

function tablesOf(sections: Pick<Section, 'blocks'>[]): Tables {
  const tables = {};
  for (const block of fileBlocksOf(sections)) {
    let rows: TableRow[] | undefined;
    Object.defineProperty(tables, block.file, {
      enumerable: true,
      get: () => (rows ??= rowsOf(block)),
    });
  }
  return tables;
}

/** A copy of a built-in scenario, which `trackweave presets` lists. */
export function preset(id: string): Scenario {
  const found = PRESETS.find((one) => one.id === id);
  if (found) return structuredClone(found.scenario);
  throw badInput(
    `There is no preset ${quote(id ?? '')}; the presets are ${PRESETS.map((one) => one.id).join(', ')}.`,
  );
}

/** A scenario's coverage, proof and requirements, as `trackweave run` gives them. Cells run from south to north, and in each row from west to east. */
export function coverage(
  scenario: ScenarioInput,
  options: Options = {},
): Promise<{ summary: CoverageSummary } & Pick<CoverageResult, 'grid' | 'cells' | 'weights'>> {
  return calling(options, {}, async (engine) => {
    const { summary, result } = await coverageStudy(engine, checked(scenario), []);
    // The engine keeps its results, so a script gets copies.
    return structuredClone({
      summary,
      grid: result.grid,
      cells: result.cells,
      weights: result.weights,
    });
  });
}

/** The coverage margin, as `trackweave prove --json` gives it. */
export function prove(scenario: ScenarioInput, options: Options = {}): Promise<WholeProof> {
  return calling(options, {}, async (engine) =>
    structuredClone((await proofOf(engine, checked(scenario))).summary),
  );
}

/** One analysis, as `trackweave analyse` gives it. Its settings are the scenario's `analysis`. */
export function analyse(
  scenario: ScenarioInput,
  name: AnalysisName,
  options: Options = {},
): Promise<{ summary: AnalysisSummary; tables: Tables }> {
  return calling(options, {}, async (engine) => {
    const own = checked(scenario);
    const known = fromSource('analysis', () => validate(choiceOf(ANALYSIS_NAMES), name));
    const study = await analysisStudy(engine, own, [known]);
    const reason = study.summary.notApplicable[known];
    if (reason) throw badInput(reason);
    return { summary: study.summary, tables: tablesOf(study.sections) };
  });
}

/** Designs under the first one's coverage settings, as `trackweave compare` gives them. `network` and `operations` add those tables. */
export function compare(
  scenarios: ScenarioInput[],
  options: Options & { network?: boolean; operations?: boolean } = {},
): Promise<{ summary: ComparisonSummary; tables: Tables }> {
  if (!Array.isArray(scenarios))
    return Promise.reject(badInput('The scenarios must be one array: compare([first, second]).'));
  const flag = z.boolean().optional();
  return calling(options, { network: flag, operations: flag }, async (engine) => {
    const all = scenarios.map((one, at) => fromSource(`scenarios[${at}]`, () => checked(one)));
    const study = await comparisonStudy(engine, usualComparison(all, options));
    return {
      summary: structuredClone(study.summary),
      tables: tablesOf([
        { blocks: [comparisonBlock(study.results.comparison)] },
        ...study.sections,
      ]),
    };
  });
}

/** The bytes of a PDF: the study report of one to eight designs, as `trackweave study` writes it. */
export function report(
  scenarios: ScenarioInput[],
  options: Options & { title?: string; author?: string; notes?: string } = {},
): Promise<Uint8Array> {
  if (!Array.isArray(scenarios))
    return Promise.reject(badInput('The scenarios must be one array: report([first, second]).'));
  return calling(options, coverSchema.shape, async (engine) => {
    const all = scenarios.map((one, at) => fromSource(`scenarios[${at}]`, () => checked(one)));
    const { title, author, notes } = options;
    const asked = {
      ...usualComparison(all, { operations: true }, 1),
      cover: { title, author, notes },
    };
    return (await (await comparisonStudy(engine, asked)).report()).content as Uint8Array;
  });
}

/** Finds designs for the scenario's requirements and `search`. With `search.improve` or `search.vary`, it improves the scenario's own shells instead. Aborting `stop` ends it early, with the best so far. */
export function search(
  scenario: ScenarioInput,
  options: Options & { stop?: AbortSignal } = {},
): Promise<SearchResult> {
  return calling(options, { stop: signalSchema }, async (engine) => {
    const asked = checked(scenario);
    const signal = AbortSignal.any([options.signal ?? [], options.stop ?? []].flat());
    const stoppable = engine.during({ ...engine.context, signal }).part(0, 0.9);
    const own = new Search<SearchKind>(
      stoppable,
      asked.search?.vary || asked.search?.improve ? 'chains' : 'need',
      asked,
    );
    const outcome = await own.run(undefined, engine.part(0.9, 1));
    const designs = own.method
      .designsOf(outcome)
      .map(({ scenario: found, figures, verdicts, passes }) => ({
        ...designSummary(found.name, figures, verdicts),
        scenario: structuredClone(found),
        passes,
      }));
    const sections = own.method.sectionsOf(outcome);
    const findings = [...textsOf(sections, true), ...textsOf(sections)];
    return { best: designs.at(0), designs, findings, wasStopped: outcome.wasStopped };
  });
}
