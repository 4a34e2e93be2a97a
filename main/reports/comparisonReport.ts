import { networkSection, type NetworkComparison } from '../../app/analyses/networkComparison';
import {
  operationsSection,
  type OperationsComparison,
} from '../../app/analyses/operationsComparison';
import { formatPercent, plural } from '../../app/basics/format';
import { comparedMaps, differenceFigure, latitudeFigure } from '../../app/charts/comparisonCharts';
import { describeSettings, describeWhere } from '../../app/coverage/describe';
import { describeMargin } from '../../app/coverage/margin';
import type { Comparison } from '../../app/results';
import type { Scenario } from '../../app/scenario/schema';
import { needSections } from '../../app/search/needBlocks';
import type { NeedOutcome } from '../../app/search/needState';
import { comparisonTable, inputDifferenceTable } from '../../app/tables/comparison';
import { COVERAGE_FIGURES } from '../../app/tables/coverage';
import { comparedVerdictTable } from '../../app/tables/requirements';
import { describeRevisit } from '../../app/tables/revisit';
import { assumptionsOf } from './assumptions';
import { bullets, figures, paragraph, section, warningParagraph, type Report } from './blocks';
import { sectionBlock } from './sectionBlock';
import { sidewaysTableBlock, tableBlock } from './tableBlock';

export interface ComparisonContent {
  kind: 'comparison';
  scenarios: Scenario[];
  comparison: Comparison;
  /** The search that found these designs. */
  lead?: NeedOutcome;
  network?: NetworkComparison;
  operations: OperationsComparison;
}

export function comparisonReport({
  scenarios,
  comparison,
  lead,
  network,
  operations,
}: ComparisonContent): Report {
  const { settings, windowReason, scenarios: compared } = comparison;
  const [baseline, ...others] = compared;
  const verdicts = compared.map(({ name, coverage, margin }) =>
    coverage.revisit
      ? `${name}, with ${plural(coverage.satellites, 'satellite')}. ${describeRevisit(coverage.revisit)}`
      : `${name}: ${formatPercent(coverage.overall.continuousAreaPct)} % always covered, with ${plural(coverage.satellites, 'satellite')}. ${margin ? describeMargin(margin, settings) : ''}`,
  );
  const requirements = comparedVerdictTable(compared);
  const across = compared.length > 2 ? 2 : 1;
  const differences = others.map((_, at) => differenceFigure(comparison, at + 1));
  return {
    kicker: 'Comparison report',
    title: lead
      ? `Designs for ${describeWhere(settings)}`
      : `${baseline.name} against ${others.length === 1 ? others[0].name : plural(others.length, 'other design')}`,
    body: [
      lead ? needSections(lead).map(sectionBlock) : [],
      section(
        lead ? 'Side by side' : 'Summary',
        paragraph(`All are judged alike. ${describeSettings(settings)}.`),
        windowReason ? paragraph(`Window mode stands in for long-run mode. ${windowReason}`) : [],
        comparison.warnings.map(warningParagraph),
        bullets(verdicts),
        sidewaysTableBlock(comparisonTable(comparison)),
        requirements ? tableBlock(requirements) : [],
      ),
      network ? sectionBlock(networkSection(network)) : [],
      sectionBlock(operationsSection(operations)),
      section('Inputs', tableBlock(inputDifferenceTable(scenarios, !lead))),
      section(
        'Assumptions',
        bullets(
          assumptionsOf(
            settings,
            scenarios.flatMap(({ shells }) => shells),
          ),
        ),
      ),
      section(
        `${COVERAGE_FIGURES[baseline.coverage.metric].label}, on one scale`,
        ...figures(comparedMaps(compared), across),
      ),
      others.length
        ? section('Differences from the baseline', ...figures(differences, across))
        : [],
      section(
        'By latitude',
        ...figures(
          [
            latitudeFigure(comparison, baseline.coverage.revisit ? 'maxGapS' : 'meanFold'),
            latitudeFigure(comparison, 'availabilityPct'),
          ],
          2,
        ),
      ),
    ],
  };
}
