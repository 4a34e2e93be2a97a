import { reportedAnalyses, warningsOf, type Analysis } from '../../app/analyses/registry';
import { quietly, type CallContext } from '../../app/basics/progress';
import { fileRecordsOf, type Section } from '../../app/blocks';
import { describeSettings } from '../../app/coverage/describe';
import type { Margin } from '../../app/coverage/margin';
import type { Comparison } from '../../app/requirements/judged';
import type { Verdict } from '../../app/requirements/requirements';
import { FOLD_METRICS, GAP_METRICS, type CoverageResult } from '../../app/results';
import type { Scenario } from '../../app/scenario/schema';
import type { ShellFigures } from '../../app/shells/shells';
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
import { recordsOf, tableOf, type Column, type Row } from '../../app/tables/table';
import { cellCsv, toCsv } from '../formats/csv';
import type { OutputFile } from '../formats/files';
import { toJsonText } from '../formats/scenarioFile';
import { mapOf } from '../numerics/coverage/map';
import { activeShells } from '../numerics/shells/models';
import type { ReportContent } from '../reports/renderReport';
import { analyseEach } from './analyses';
import { designWarnings } from './design';
import type { Engine } from './engine';
import { judgeRequirements } from './merits';
import { leadingMap } from './revisit';

/** Every column is written, filled or not, so that a script always finds it. */
function csvFile(name: string, columns: Column[], items: object[]): OutputFile {
  return { name, content: toCsv(recordsOf({ columns, rows: tableOf('', columns, items).rows })) };
}

export function shellsFile(scenario: Scenario): OutputFile {
  return csvFile('shells.csv', shellColumns(), activeShells(scenario));
}

/** With every key present, so that a script always finds it. */
export function proofRecord(margin: Margin): object {
  const holds = 'reason' in margin && margin.sawGap ? false : null;
  return { holds, marginKm: null, worst: null, ...margin };
}

/** The files of `trackweave run`, but for the report. */
export function dataFiles(
  scenario: Scenario,
  {
    result,
    verdicts,
    margin,
    warnings = [],
  }: {
    result: CoverageResult;
    verdicts: Verdict[];
    margin: Margin;
    /** Beside the scenario's own. */
    warnings?: string[];
  },
): OutputFile[] {
  const [requirements, sites] = [verdictRecords(verdicts), siteTable(result)];
  const summary = {
    name: scenario.name,
    satellites: result.satellites,
    computeS: result.computeS,
    shells: activeShells(scenario),
    coverage: { ...result.overall, maxGapS: result.overall.maxGapS ?? null },
    proof: proofRecord(margin),
    settings: result.settings,
    folds: result.folds,
    requirements,
    warnings: allWarnings(scenario, warnings),
  };
  return [
    { name: 'coverage.csv', content: cellCsv(result, [...FOLD_METRICS, 'maxGapS']) },
    ...(result.cells.maxGapS ? [{ name: 'gaps.csv', content: cellCsv(result, GAP_METRICS) }] : []),
    csvFile('latitude.csv', LATITUDE_COLUMNS, result.rows),
    csvFile('folds.csv', FOLD_COLUMNS, result.folds),
    shellsFile(scenario),
    ...sectionFiles([
      {
        title: '',
        blocks: [
          ...detailTables(scenario.shells),
          ...(sites ? [{ file: 'target-sites', table: sites }] : []),
        ],
      },
    ]),
    ...(requirements.length
      ? [
          csvFile(
            'requirements.csv',
            Object.keys(requirements[0]).map((key) => ({ key, label: key })),
            requirements,
          ),
        ]
      : []),
    { name: 'summary.json', content: toJsonText(summary) },
  ];
}

export async function reportFile(
  engine: Engine,
  content: ReportContent,
  context: CallContext,
): Promise<OutputFile> {
  const request = { content, fontsDir: engine.fontsDir };
  return {
    name: 'report.pdf',
    content: await engine.pool.run('renderReport', request, quietly(context)),
  };
}

function allWarnings(scenario: Scenario, others: string[], shells?: ShellFigures[]): string[] {
  return [...new Set([...designWarnings(scenario, shells), ...others])];
}

export function analysisReportFile(
  engine: Engine,
  scenario: Scenario,
  analyses: Analysis[],
  context: CallContext,
): Promise<OutputFile> {
  const shells = activeShells(scenario);
  const warnings = allWarnings(scenario, warningsOf(analyses), shells);
  return reportFile(engine, { kind: 'analyses', scenario, shells, analyses, warnings }, context);
}

/** Without `analyses`, it has those that every report of this scenario has. */
export async function scenarioReportFile(
  engine: Engine,
  {
    scenario,
    result,
    analyses: given,
  }: { scenario: Scenario; result: CoverageResult; analyses?: Analysis[] },
  context: CallContext,
): Promise<OutputFile> {
  const first = await leadingMap(engine, scenario, 'minFold', context);
  const others = first.revisit
    ? [
        await leadingMap(
          engine,
          scenario,
          first.metric === 'maxGapS' ? 'meanGapS' : 'maxGapS',
          context,
        ),
        mapOf(result, 'availabilityPct'),
      ]
    : (['meanFold', 'availabilityPct', result.cells.maxGapS ? 'maxGapS' : 'maxFold'] as const).map(
        (metric) => mapOf(result, metric),
      );
  const maps = [first, ...others];
  const analyses = (
    given ?? (await analyseEach(engine, scenario, reportedAnalyses(scenario), context))
  ).filter(({ kind }) => kind !== 'none');
  return reportFile(
    engine,
    {
      kind: 'scenario',
      scenario,
      shells: activeShells(scenario),
      maps,
      analyses,
      margin: await engine.prove(scenario, context),
      warnings: allWarnings(scenario, warningsOf(analyses)),
      verdicts: await judgeRequirements(engine, scenario, context),
    },
    context,
  );
}

/** A CSV file for each table. One that two sections share is written once. */
export function sectionFiles(sections: Section[]): OutputFile[] {
  const files = sections
    .flatMap(({ blocks }) => blocks)
    .flatMap((block) => {
      const records = fileRecordsOf(block);
      return records && 'file' in block
        ? [{ name: `${block.file}.csv`, content: toCsv(records) }]
        : [];
    });
  return files.filter(({ name }, at) => files.findIndex((file) => file.name === name) === at);
}

/** Each figure, then its difference from the first scenario's, then the settings that all share. */
export function comparisonFile(comparison: Comparison): OutputFile {
  const { rows } = comparisonTable(comparison);
  const differences = ({ cells }: Row): [string, number][] =>
    MERIT_COLUMNS.flatMap(({ key }) => {
      const [value, baseline] = [cells[key], rows[0].cells[key]];
      return typeof value === 'number' && typeof baseline === 'number'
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
  return csvFile(
    'comparison.csv',
    keys.map((key) => ({ key, label: key })),
    rows.map((row, at) => ({
      ...row.cells,
      requirementsFailed: comparison.scenarios[at].verdicts?.filter(({ passes }) => !passes).length,
      ...Object.fromEntries(differences(row)),
      settings,
    })),
  );
}
