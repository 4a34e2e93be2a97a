// A study of one design or several, as its report, its workbook and its CSV files have it.
import { networkSection } from '../analyses/networkComparison';
import {
  networkConclusion,
  networkGrounds,
  type NetworkComparison,
} from '../analyses/networkFigures';
import { operationsSection, type OperationsComparison } from '../analyses/operationsComparison';
import { comparesRadios, radioSection } from '../analyses/radioComparison';
import { sectionOf, type Analysis } from '../analyses/registry';
import { capitalised, plural, uncapitalised } from '../basics/format';
import { designsNamed, lettered } from '../basics/names';
import type { Section } from '../blocks';
import { describeWhere } from '../coverage/describe';
import type { Comparison } from '../requirements/judged';
import type { Scenario } from '../scenario/schema';
import { candidatesOf } from './candidates';
import { comparedCostBlocks } from './costs';
import type { Cover } from './cover';
import { recommendationBlocks } from './firstPage';
import { isUndecided, recommend, type Recommendation } from './recommendation';

export interface StudyResults {
  scenarios: Scenario[];
  comparison: Comparison;
  network?: NetworkComparison;
  operations?: OperationsComparison;
  /** Where a search found the designs: what it says of them, how it searched, and for a budget what it sought. */
  search?: { answer: Section; method: Section; objective?: string };
  /** The analyses of the recommended design or, where there is nothing to choose by, of the first. */
  details?: Analysis[];
  /** The beams that one mask for all replaced. */
  masking?: string;
  cover?: Cover;
}

export function recommendationOf({ comparison, network, search }: StudyResults): Recommendation {
  const designs = candidatesOf(comparison, network).map((own) => ({
    ...own,
    isRanked: Boolean(search),
  }));
  return recommend(comparison, designs, search?.objective);
}

export function studyTitleOf({ cover, search, comparison }: StudyResults): string {
  const [first, ...others] = comparison.scenarios;
  if (cover?.title?.trim()) return cover.title.trim();
  if (search) return `Designs for ${describeWhere(comparison.settings)}`;
  if (!others.length) return first.name;
  return `${first.name} against ${others.length === 1 ? others[0].name : plural(others.length, 'other design')}`;
}

/** The same results with a letter before each name. A lone design needs none. */
export function withLetters(results: StudyResults): StudyResults {
  const { scenarios, comparison, network, operations } = results;
  if (scenarios.length < 2) return results;
  return {
    ...results,
    scenarios: lettered(scenarios),
    comparison: { ...comparison, scenarios: lettered(comparison.scenarios) },
    network: network && { ...network, designs: lettered(network.designs) },
    operations: operations && { ...operations, designs: lettered(operations.designs) },
  };
}

export function decisionSections(results: StudyResults): Section[] {
  const study = recommendationOf(results);
  const costs = comparedCostBlocks(study.designs);
  return [
    {
      title: isUndecided(study) ? 'Summary' : 'Recommendation',
      blocks: recommendationBlocks(study, results.scenarios, results.operations),
    },
    ...(costs.length ? [{ title: 'Cost', blocks: costs }] : []),
  ];
}

/** A table that the comparison of costs has is not repeated. */
export function detailSections(results: StudyResults): Section[] {
  const [winner = 0] = recommendationOf(results).standings;
  const isAlone = results.scenarios.length === 1;
  return (results.details ?? []).map(sectionOf).map(({ title, blocks }) => ({
    title: isAlone ? title : `${capitalised(designsNamed([winner]))}: ${uncapitalised(title)}`,
    blocks: blocks.filter((block) => isAlone || !('file' in block) || block.file !== 'cost-prices'),
  }));
}

const MOST_MAPPED = 3;

/** Two maps for each of many designs would bury the tables. */
function radioSectionOf(comparison: Comparison): Section {
  const { title, blocks } = radioSection(comparison);
  const isFew = comparison.scenarios.length <= MOST_MAPPED;
  return { title, blocks: blocks.filter((block) => isFew || !('pictures' in block)) };
}

export function serviceSections({ comparison, network, operations }: StudyResults): Section[] {
  const section = network && networkSection(network);
  return [
    ...(comparesRadios(comparison) ? [radioSectionOf(comparison)] : []),
    ...(section
      ? [
          {
            ...section,
            blocks: [
              { text: `${networkConclusion(network)} ${networkGrounds(network)}` },
              ...section.blocks,
            ],
          },
        ]
      : []),
    ...(operations ? [operationsSection(operations)] : []),
  ];
}
