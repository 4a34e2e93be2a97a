import { dataFile } from '../../app/analyses/commonBlocks';
import { fileBlocksOf, fileRecordsOf, type Block, type Section } from '../../app/blocks';
import { describeSettings } from '../../app/coverage/describe';
import type { Comparison } from '../../app/requirements/judged';
import { FOLD_METRICS, GAP_METRICS } from '../../app/results';
import type { Scenario } from '../../app/scenario/schema';
import { comparisonTable } from '../../app/tables/comparison';
import {
  FOLD_COLUMNS,
  GRID_COLUMNS,
  LATER_MERITS,
  LATITUDE_COLUMNS,
  MERIT_COLUMNS,
} from '../../app/tables/coverage';
import { verdictRecords } from '../../app/tables/requirements';
import { siteTable } from '../../app/tables/revisit';
import { detailTables, shellColumns } from '../../app/tables/shells';
import type { Column, Row } from '../../app/tables/table';
import { cellCsv, toCsv } from '../formats/csv';
import type { OutputFile } from '../formats/files';
import { activeShells } from '../numerics/shells/models';
import type { Assessment } from './merits';

/** Every column is written, filled or not, so that a script always finds it. */
function csvFile(name: string, columns: (Column | string)[], items: object[]): OutputFile {
  const keys = columns.map((column) => (typeof column === 'string' ? column : column.key));
  const rows = (items as Row['cells'][]).map((cells) => keys.map((key) => cells[key] ?? ''));
  return { name, content: toCsv([keys, ...rows]) };
}

export function shellsFile(scenario: Scenario): OutputFile {
  return csvFile('shells.csv', shellColumns(), activeShells(scenario));
}

/** The CSV files of a scenario's coverage. */
export function coverageFiles(scenario: Scenario, { result, verdicts }: Assessment): OutputFile[] {
  const [requirements, sites] = [verdictRecords(verdicts), siteTable(result)];
  const details = [
    ...detailTables(scenario.shells),
    ...(sites ? [{ file: 'target-sites', table: sites }] : []),
  ];
  return [
    { name: 'coverage.csv', content: cellCsv(result, [...FOLD_METRICS, 'maxGapS']) },
    ...(result.cells.maxGapS ? [{ name: 'gaps.csv', content: cellCsv(result, GAP_METRICS) }] : []),
    csvFile('latitude.csv', LATITUDE_COLUMNS, result.rows),
    csvFile('folds.csv', FOLD_COLUMNS, result.folds),
    shellsFile(scenario),
    ...sectionFiles([{ blocks: details }]),
    ...(requirements.length
      ? [csvFile('requirements.csv', Object.keys(requirements[0]), requirements)]
      : []),
  ];
}

/** A CSV file for each table. */
export function sectionFiles(sections: Pick<Section, 'blocks'>[]): OutputFile[] {
  return fileBlocksOf(sections).map((block) => ({
    name: `${block.file}.csv`,
    content: toCsv(fileRecordsOf(block)),
  }));
}

/** Each figure, then its difference from the first scenario's, then the settings that all share. */
export function comparisonBlock(comparison: Comparison): Block {
  const { rows } = comparisonTable(comparison);
  const differences = ({ cells }: Row): [string, number][] =>
    MERIT_COLUMNS.flatMap(({ key }) => {
      const [value, baseline] = [cells[key], rows[0].cells[key]];
      return typeof value === 'number' &&
        typeof baseline === 'number' &&
        Number.isFinite(value - baseline)
        ? [[`${key}Diff`, value - baseline]]
        : [];
    });
  const figures = GRID_COLUMNS.map(({ key }) => key);
  const keys = [
    'name',
    ...figures,
    ...figures.map((key) => `${key}Diff`),
    'requirementsFailed',
    'settings',
    ...['marginKm', ...LATER_MERITS].flatMap((key) => [key, `${key}Diff`]),
  ];
  const settings = describeSettings(comparison.settings);
  return dataFile('comparison', keys, () =>
    rows.map((row, at) => ({
      ...row.cells,
      requirementsFailed: comparison.scenarios[at].verdicts?.filter(({ passes }) => !passes).length,
      ...Object.fromEntries(differences(row)),
      settings,
    })),
  );
}
