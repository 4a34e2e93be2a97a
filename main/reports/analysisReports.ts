import { subjectOf } from '../../app/analyses/registry';
import { plural } from '../../app/basics/format';
import { sum } from '../../app/basics/maths';
import { globeFigure } from '../../app/charts/globe';
import { describeWhere } from '../../app/coverage/describe';
import { withSites } from '../../app/coverage/serviceArea';
import { paperSections } from '../../app/paper/sections';
import type { PaperStudy } from '../../app/paper/study';
import { assumptionsOf } from './assumptions';
import { figures, paragraph, section, warningParagraph, type Report } from './blocks';
import { designInputs, type DesignContent } from './scenarioReport';
import { analysisBlocks, findings, sectionBlock } from './sectionBlock';

export interface AnalysisContent extends DesignContent {
  kind: 'analyses';
}

export interface PaperContent {
  kind: 'paper';
  study: PaperStudy;
}

export function analysisReport({
  scenario,
  shells,
  analyses,
  warnings,
  constellation,
}: AnalysisContent): Report {
  const about = `${plural(sum(shells.map(({ satellites }) => satellites)), 'satellite')} in ${plural(shells.length, 'shell')}, over ${describeWhere(withSites(scenario))}.`;
  return {
    kicker: `${subjectOf(analyses)} report`,
    title: scenario.name,
    body: [
      analyses.length > 1
        ? section('Summary', paragraph(about), warnings.map(warningParagraph), findings(analyses))
        : { stack: [paragraph(about), warnings.map(warningParagraph)], margin: [0, 10, 0, 0] },
      ...analysisBlocks(analyses, analyses.length > 1),
      section(
        'The design',
        figures([globeFigure('The constellation', constellation)]),
        designInputs(scenario, shells),
      ),
    ],
    assumptions: assumptionsOf(scenario.coverage, scenario.shells),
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
    body: sections.map(sectionBlock),
    assumptions: assumptionsOf(study.stages[0].coverage.settings),
  };
}
