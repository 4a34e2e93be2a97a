import {
  sectionOf,
  warningsOf,
  type Analysis,
  type AnalysisName,
} from '../../app/analyses/registry';
import { badInput } from '../../app/basics/errors';
import type { Section } from '../../app/blocks';
import { describeNoProof, type Margin, type NoProof } from '../../app/coverage/margin';
import { withFittedStep } from '../../app/coverage/step';
import { paperSections } from '../../app/paper/sections';
import { likelyMissions } from '../../app/requirements/missions';
import type { Scenario } from '../../app/scenario/schema';
import {
  analysisSummary,
  designSummary,
  proofSummary,
  type AnalysisSummary,
  type CoverageSummary,
  type WholeProof,
} from '../../app/summaries';
import type { OutputFile } from '../formats/files';
import { toJsonText } from '../formats/scenarioFile';
import { activeShells } from '../numerics/shells/models';
import type { ReportContent } from '../reports/renderReport';
import { analyseEach } from './analyses';
import { constellationOf, designWarnings } from './design';
import type { Engine } from './engine';
import { assess, osculatingMarginKm, type Assessment } from './merits';
import { coverageFiles, sectionFiles } from './outputs';
import { paperStudy } from './paperStudy';
import { reportMaps } from './revisit';

/** A finished piece of work, in every form that the window's exports, the command line and scripts take. */
export interface Study<Summary extends { warnings: string[] } = { warnings: string[] }> {
  /** As in `summary.json`. A study that has none writes no such file. */
  summary?: Summary;
  /** The warnings that the sections do not show. */
  warnings: string[];
  sections: Section[];
  tables(): OutputFile[];
  report(): Promise<OutputFile>;
}

export type Summarised<Summary extends { warnings: string[] }> = Study<Summary> & {
  summary: Summary;
};

export function summaryFiles({ summary }: Study, moreWarnings: string[] = []): OutputFile[] {
  if (!summary) return [];
  const content = toJsonText({
    ...summary,
    warnings: [...new Set([...summary.warnings, ...moreWarnings])],
  });
  return [{ name: 'summary.json', content }];
}

export async function reportFile(engine: Engine, content: ReportContent): Promise<OutputFile> {
  const request = { content, fontsDir: engine.fontsDir };
  return { name: 'report.pdf', content: await engine.quiet().run('renderReport', request) };
}

function allWarnings(scenario: Scenario, analyses: Analysis[]): string[] {
  return [...new Set([...designWarnings(scenario), ...warningsOf(analyses)])];
}

/** A scenario's coverage, proof and requirements. `names` are the analyses that its report will hold. */
export async function coverageStudy(
  engine: Engine,
  scenario: Scenario,
  names: readonly AnalysisName[],
): Promise<Summarised<CoverageSummary> & Assessment & { analyses: Analysis[] }> {
  const assessed = await assess(engine, scenario, likelyMissions(scenario));
  const { result, margin, figures, verdicts } = assessed;
  const analyses = await analyseEach(engine, scenario, names);
  const [shells, warnings] = [activeShells(scenario), allWarnings(scenario, analyses)];
  const { satellites, computeS, overall, settings, folds } = result;
  const coverage = { ...overall, maxGapS: overall.maxGapS ?? null };
  return {
    ...assessed,
    analyses,
    summary: {
      ...designSummary(scenario.name, figures, verdicts),
      satellites,
      computeS,
      shells,
      coverage,
      proof: proofSummary(margin),
      settings,
      folds,
      warnings,
    },
    warnings,
    sections: [],
    tables: () => coverageFiles(scenario, assessed),
    async report() {
      const maps = await reportMaps(engine, scenario, result);
      const shown = analyses.filter(({ kind }) => kind !== 'none');
      const content = {
        scenario,
        shells,
        maps,
        analyses: shown,
        margin,
        warnings,
        verdicts,
        merits: figures,
        constellation: await constellationOf(engine, scenario),
      };
      return reportFile(engine, { kind: 'scenario', ...content });
    },
  };
}

export async function analysisStudy(
  engine: Engine,
  scenario: Scenario,
  names: readonly AnalysisName[],
): Promise<Summarised<AnalysisSummary> & { analyses: Analysis[] }> {
  const analyses = await analyseEach(engine, scenario, names);
  const [sections, warnings] = [analyses.map(sectionOf), allWarnings(scenario, analyses)];
  const content = { scenario, shells: activeShells(scenario), analyses, warnings };
  return {
    analyses,
    summary: analysisSummary(scenario, analyses, warnings),
    warnings,
    sections,
    tables: () => sectionFiles(sections),
    async report() {
      const constellation = await constellationOf(engine, scenario);
      return reportFile(engine, { kind: 'analyses', ...content, constellation });
    },
  };
}

export async function studyOfPaper(engine: Engine): Promise<Study> {
  const study = await paperStudy(engine);
  return {
    warnings: [],
    sections: [],
    tables: () => sectionFiles(paperSections(study)),
    report: () => reportFile(engine, { kind: 'paper', study }),
  };
}

/** The margin, for a caller who asks for nothing else, so that a proof that does not apply is an error. */
export async function proofOf(
  engine: Engine,
  scenario: Scenario,
): Promise<{ margin: Margin; summary: WholeProof }> {
  const margin = await engine.prove(scenario);
  if ('reason' in margin && !margin.sawGap) {
    const coverage = withFittedStep(scenario.coverage, activeShells(scenario));
    const sampled = margin.sampled ? margin : await engine.prove({ ...scenario, coverage });
    throw badInput(
      `The coverage margin needs steady-state mode, which does not apply. ${describeNoProof(sampled as NoProof)}`,
    );
  }
  const km = await osculatingMarginKm(engine.quiet(), scenario);
  return { margin, summary: { ...proofSummary(margin), osculatingMarginKm: km ?? null } };
}
