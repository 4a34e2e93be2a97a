import { sectionOf, type Analysis } from '../../app/analyses/registry';
import { paperSections } from '../../app/paper/sections';
import type { PaperStudy } from '../../app/paper/study';
import type { Scenario } from '../../app/scenario/schema';
import { inputTable } from '../../app/tables/shells';
import { assumptionsOf } from './assumptions';
import { bullets, section, type Report } from './blocks';
import { sectionBlock } from './sectionBlock';
import { sidewaysTableBlock } from './tableBlock';

export interface AnalysisContent {
  kind: 'analyses';
  scenario: Scenario;
  analyses: Analysis[];
}

export interface PaperContent {
  kind: 'paper';
  study: PaperStudy;
}

export function analysisReport({ scenario, analyses }: AnalysisContent): Report {
  return {
    kicker: 'Design analysis',
    title: scenario.name,
    body: [
      ...analyses.map(sectionOf).map(sectionBlock),
      section('Inputs', sidewaysTableBlock(inputTable(scenario.shells))),
      section('Assumptions', bullets(assumptionsOf(scenario.coverage))),
    ],
  };
}

export function paperReport({ study }: PaperContent): Report {
  // The first section lists every claim, so the later ones need not repeat theirs.
  const sections = paperSections(study).map(({ title, blocks }) => ({
    title,
    blocks: blocks.filter((block) => !('file' in block && block.file.startsWith('claims-'))),
  }));
  return {
    kicker: 'The paper, reproduced',
    title: 'Starlink Phase III: chains on repeating ground tracks',
    body: [
      ...sections.map(sectionBlock),
      section('Assumptions', bullets(assumptionsOf(study.stages[0].coverage.settings))),
    ],
  };
}
