import { networkSection } from '../../app/analyses/networkComparison';
import {
  networkConclusion,
  networkGrounds,
  type NetworkComparison,
} from '../../app/analyses/networkFigures';
import {
  operationsSection,
  type OperationsComparison,
} from '../../app/analyses/operationsComparison';
import { comparesRadios, radioConclusion, radioSection } from '../../app/analyses/radioComparison';
import { formatPercent, plural } from '../../app/basics/format';
import { comparedMaps, differenceFigures, latitudeFigure } from '../../app/charts/comparisonCharts';
import { describeSettings, describeWhere } from '../../app/coverage/describe';
import { describeMargin } from '../../app/coverage/margin';
import { meritOf } from '../../app/merits';
import type { Comparison } from '../../app/requirements/judged';
import type { Scenario } from '../../app/scenario/schema';
import { familySections, methodBlocks } from '../../app/search/familyBlocks';
import type { FamilyOutcome } from '../../app/search/familyState';
import { comparisonTable, comparisonTables, missionTables } from '../../app/tables/comparison';
import { conclusionOf, describeBeams } from '../../app/tables/conclusion';
import { designInputTable, inputDifferenceTable } from '../../app/tables/inputs';
import { comparedVerdictTable } from '../../app/tables/requirements';
import { describeRevisit } from '../../app/tables/revisit';
import { assumptionsSection } from './assumptions';
import {
  bullets,
  conclusion,
  figures,
  paragraph,
  section,
  warningParagraph,
  type Report,
} from './blocks';
import { sectionBlock } from './sectionBlock';
import { sidewaysTableBlock, tableBlock } from './tableBlock';

export interface ComparisonContent {
  kind: 'comparison';
  scenarios: Scenario[];
  comparison: Comparison;
  /** The search that found these designs. */
  lead?: FamilyOutcome;
  network?: NetworkComparison;
  operations?: OperationsComparison;
  /** The beams that one mask for all replaced. */
  masking?: string;
}

const MOST_SIDEWAYS = 3;
const MOST_CHANGES = 6;

export function comparisonReport({
  scenarios,
  comparison,
  lead,
  network,
  operations,
  masking,
}: ComparisonContent): Report {
  const { settings, windowReason, scenarios: compared } = comparison;
  const [baseline, ...others] = compared;
  const requirements = comparedVerdictTable(compared);
  const across = compared.length > 2 || network || comparesRadios(comparison) ? 2 : undefined;
  const inputs = scenarios.map((scenario, at) => ({ ...scenario, figures: compared[at].shells }));
  const changes = inputDifferenceTable(inputs, true);
  const [leading, further] = comparisonTables(comparison);
  const { missions, sunlight } = missionTables(comparison);
  const isFew = compared.length <= MOST_SIDEWAYS;
  const verdicts = compared.map(({ name, coverage, margin }) =>
    coverage.revisit
      ? `${name}, with ${plural(coverage.satellites, 'satellite')}. ${describeRevisit(coverage.revisit)}`
      : `${name}: ${formatPercent(coverage.overall.continuousAreaPct)} % always covered, with ${plural(coverage.satellites, 'satellite')}. ${margin && 'holds' in margin ? describeMargin(margin, settings) : ''}`,
  );
  const { label } = meritOf(baseline.coverage.metric);
  // Like maps and flat lines would fill pages, and say nothing.
  const isAlike =
    others.length > 0 &&
    others.every(({ coverage }) =>
      coverage.values.every((value, cell) => Object.is(value, baseline.coverage.values[cell])),
    );
  const hasGaps = compared.some(({ coverage }) => coverage.overall.availabilityPct < 100);
  const maps = isAlike
    ? comparedMaps([{ ...baseline, name: 'Every design gives this same map' }])
    : comparedMaps(compared);
  const cautions = [
    ...comparison.warnings.map(warningParagraph),
    ...[describeBeams(compared), masking].flatMap((words) => (words ? paragraph(words) : [])),
  ];
  // A report that has a question of its own keeps the rest short.
  const radio = comparesRadios(comparison) ? radioSection(comparison) : undefined;
  const isBrief = Boolean(lead ?? network ?? radio);
  const isAllProved = compared.every(({ margin }) => margin && 'holds' in margin && margin.holds);
  const allPass = compared.every(({ verdicts: own = [] }) => own.every(({ passes }) => passes));
  const coverage = [
    isFew && !isBrief ? sidewaysTableBlock(comparisonTable(comparison)) : tableBlock(leading),
    paragraph(
      `All are judged alike: ${describeSettings(settings)}.${windowReason ? ` A window stands in for the long run. ${windowReason}` : ''}`,
    ),
    requirements && !(lead && allPass) ? tableBlock(requirements) : [],
    further && !isFew && !isBrief ? tableBlock(further) : [],
    [...missions, ...(sunlight && !isBrief ? [sunlight] : [])].map((table) => tableBlock(table)),
  ];
  const opening = lead
    ? [
        sectionBlock(familySections(lead)[0]), // Where all are proved, the search's own table has said it.
        isAllProved ? cautions : section('Side by side', ...coverage, ...cautions),
      ]
    : (network ?? radio)
      ? [
          section(
            'Summary',
            radio ? conclusion(radioConclusion(comparison)) : [],
            network
              ? [conclusion(networkConclusion(network)), paragraph(networkGrounds(network))]
              : [],
            paragraph(`On coverage alone:  ${conclusionOf(comparison)}`),
            ...cautions,
          ),
          // Its opening sentence is the summary's.
          radio ? sectionBlock({ ...radio, blocks: radio.blocks.slice(1) }) : [],
          network ? sectionBlock(networkSection(network)) : [],
          section('Coverage', ...coverage),
        ]
      : [
          section(
            'Summary',
            conclusion(conclusionOf(comparison)),
            ...cautions,
            isFew ? bullets(verdicts) : [],
            ...coverage,
          ),
        ];
  return {
    kicker: 'Comparison report',
    title: lead
      ? `Designs for ${describeWhere(settings)}`
      : `${baseline.name} against ${others.length === 1 ? others[0].name : plural(others.length, 'other design')}`,
    body: [
      ...opening,
      operations ? sectionBlock(operationsSection(operations)) : [],
      section(
        'Inputs',
        tableBlock(designInputTable(inputs)),
        // Between unlike designs nearly every input differs, and the table above says so better.
        isFew && changes.rows.length <= MOST_CHANGES && !lead ? tableBlock(changes) : [],
      ),
      assumptionsSection(
        settings,
        scenarios.flatMap(({ shells }) => shells),
        Boolean(baseline.coverage.revisit),
      ),
      section(isAlike ? label : `${label}, on one scale`, ...figures(maps, isAlike ? 1 : across)),
      others.length && !isAlike && !isBrief
        ? section(
            'Differences from the baseline',
            ...figures(differenceFigures(comparison), across),
          )
        : [],
      network || radio || (lead && isAllProved)
        ? []
        : section(
            'By latitude',
            ...figures(
              [
                latitudeFigure(comparison, baseline.coverage.revisit ? 'maxGapS' : 'meanFold'),
                ...(hasGaps ? [latitudeFigure(comparison, 'availabilityPct')] : []),
              ],
              isFew && hasGaps ? 2 : 1,
            ),
          ),
      // The designs of the plots are left to trade-offs.csv, as their list would start a page of its own.
      lead ? sectionBlock({ title: 'What was searched', blocks: methodBlocks(lead) }) : [],
    ],
  };
}
