import type { Command } from 'commander';
import { reportedAnalyses } from '../../../app/analyses/registry';
import { LIMITS } from '../../../app/basics/limits';
import { describeSettings, describeWhere } from '../../../app/coverage/describe';
import { describeMargin, describeOsculatingMargin } from '../../../app/coverage/margin';
import { isTrueModel } from '../../../app/coverage/settings';
import { PRESETS } from '../../../app/presets/presets';
import { withExample, type ExampleName } from '../../../app/radio/examples';
import { comparisonTable } from '../../../app/tables/comparison';
import { LEADING_COLUMNS, MERIT_COLUMNS } from '../../../app/tables/coverage';
import { verdictTable } from '../../../app/tables/requirements';
import { toJsonText } from '../../formats/scenarioFile';
import { comparisonStudy, usualComparison } from '../../workbench/comparisonStudy';
import { coverageStudy, proofOf } from '../../workbench/studies';
import { loadScenario, readScenario, SCENARIO_ARGUMENT } from './inputs';
import { writesFolder, writeStudy, type OutputOptions } from './output';
import { printable, printFigures, printSection, printTable } from './print';
import { radioOption } from './radioCommands';
import { withEngine } from './withEngine';

function listPresets(): void {
  const width = Math.max(...PRESETS.map(({ id }) => id.length));
  for (const { id, scenario, summary } of PRESETS)
    console.log(`${id.padEnd(width)}  ${scenario.name}: ${summary}`);
}

async function run(source: string, options: OutputOptions): Promise<void> {
  const scenario = loadScenario(source);
  const { result, figures, margin, verdicts } = await writeStudy(options, (engine) =>
    coverageStudy(engine, scenario, options.pdf ? reportedAnalyses(scenario) : []),
  );
  console.log(`${printable(scenario.name)}\n${describeSettings(result.settings)}\n`);
  printFigures(MERIT_COLUMNS, { ...figures });
  console.log(`\n${printable(describeMargin(margin, result.settings))}`);
  if (verdicts.length) {
    console.log();
    printTable(verdictTable(verdicts));
  }
  console.log(`\nWritten to ${options.out}`);
}

async function compareAll(
  sources: string[],
  options: OutputOptions & { network?: boolean; operations: boolean; radio?: ExampleName },
): Promise<void> {
  // Their warnings come with the comparison, under the settings by which they are judged.
  const scenarios = sources.map((source) => withExample(readScenario(source), options.radio));
  const asked = usualComparison(scenarios, options);
  const {
    results: { comparison },
    sections,
  } = await writeStudy(options, (engine) => comparisonStudy(engine, asked));
  if (comparison.windowReason)
    console.log(
      printable(
        `Time-stepped mode is used instead of steady-state mode. ${comparison.windowReason}`,
      ),
    );
  console.log(`${describeSettings(comparison.settings)}\n`);
  const { columns, rows } = comparisonTable(comparison);
  printTable({ columns: columns.slice(0, 1 + LEADING_COLUMNS.length), rows });
  console.log();
  sections.forEach(printSection);
  console.log(`Written to ${options.out}`);
}

async function prove(source: string, { json }: { json?: boolean }): Promise<void> {
  const scenario = loadScenario(source);
  const { margin, summary } = await withEngine(undefined, (engine) => proofOf(engine, scenario));
  if (json) return void process.stdout.write(toJsonText(summary));
  console.log(printable(`${scenario.name}, over ${describeWhere(scenario.coverage)}`));
  console.log(describeMargin(margin, scenario.coverage));
  if (!isTrueModel(scenario.coverage) && summary.osculatingMarginKm !== null)
    console.log(describeOsculatingMargin(summary.osculatingMarginKm));
}

export function addAnalysisCommands(program: Command): void {
  program.command('presets').description('list the built-in scenarios').action(listPresets);
  writesFolder(program.command('run'))
    .description('compute a scenario’s coverage and write its report, CSV files and summary.json')
    .argument('<scenario>', SCENARIO_ARGUMENT)
    .addHelpText('after', '\nExample:\n  trackweave run starlink-phase-3 --out results')
    .action(run);
  program
    .command('prove')
    .description(
      'prove continuous coverage, and find the coverage margin: how far satellites may move from their slots before a gap opens',
    )
    .argument('<scenario>', SCENARIO_ARGUMENT)
    .option('--json', 'print JSON: holds, marginKm and worst')
    .addHelpText(
      'after',
      '\nThe exit code is 0 even if coverage has gaps.\n\nExample:\n  trackweave prove iridium',
    )
    .action(prove);
  writesFolder(program.command('compare'))
    .description(
      'compare scenarios under the first scenario’s coverage settings; write comparison.csv, summary.json and report.pdf',
    )
    .argument(
      '<scenarios...>',
      `2 to ${LIMITS.compared} scenario files or preset ids; the first is the baseline`,
    )
    .option(
      '--network',
      'compare latency and capacity too; the default if a scenario has a network',
    )
    .addOption(radioOption())
    .option('--no-operations', 'leave out the table of failures, station keeping and launches')
    .addHelpText(
      'after',
      '\nExample:\n  trackweave compare starlink-phase-3 starlink-phase-1-2 --out results',
    )
    .action(compareAll);
}
