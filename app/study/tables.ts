import type { Section } from '../blocks';
import { describeSettings } from '../coverage/describe';
import { comparisonTable, missionTables } from '../tables/comparison';
import { designInputTable, type ComparedInputs } from '../tables/inputs';
import { tableOf, type Table } from '../tables/table';
import {
  decisionSections,
  detailSections,
  serviceSections,
  studyTitleOf,
  withLetters,
  type StudyResults,
} from './study';

export function comparedInputsOf({ scenarios, comparison }: StudyResults): ComparedInputs[] {
  return scenarios.map((scenario, at) => ({
    ...scenario,
    figures: comparison.scenarios[at].shells,
  }));
}

function tablesIn(sections: Section[]): Table[] {
  return sections
    .flatMap(({ blocks }) => blocks)
    .flatMap((block) => ('table' in block && !block.isDataOnly ? block.table : []));
}

/** The words of the first page. */
function summaryTable(results: StudyResults, { blocks }: Section): Table {
  const { cover = {}, comparison } = results;
  const rows = [
    { item: 'Title', text: studyTitleOf(results) },
    { item: 'Author', text: cover.author },
    ...blocks.flatMap((block) =>
      'text' in block
        ? {
            item: block.label ?? (block.isConclusion ? 'Recommendation' : 'Grounds'),
            text: block.text,
          }
        : [],
    ),
    { item: 'Coverage settings', text: describeSettings(comparison.settings) },
    ...comparison.warnings.map((text) => ({ item: 'Warning', text })),
    { item: 'Notes', text: cover.notes },
  ];
  const columns = [
    { key: 'item', label: 'Item' },
    { key: 'text', label: 'Text' },
  ];
  return tableOf(
    'Summary',
    columns,
    rows.filter(({ text }) => text),
  );
}

/** Every table of a study's report, after a summary. */
export function studyTables(results: StudyResults): Table[] {
  const [decision, shown] = [decisionSections(results), withLetters(results)];
  const { missions, sunlight } = missionTables(shown.comparison);
  const { answer, method } = results.search ?? {};
  return [
    summaryTable(results, decision[0]),
    ...tablesIn([...decision, ...detailSections(results)]),
    { ...comparisonTable(shown.comparison), title: 'Coverage' },
    ...missions,
    ...(sunlight ? [sunlight] : []),
    ...tablesIn([...serviceSections(shown), ...(answer && method ? [answer, method] : [])]),
    designInputTable(comparedInputsOf(shown)),
  ];
}
