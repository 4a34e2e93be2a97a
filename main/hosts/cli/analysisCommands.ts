import type { Command } from 'commander';
import { networkSection } from '../../../app/analyses/networkComparison';
import { operationsSection } from '../../../app/analyses/operationsComparison';
import { reportedAnalyses, warningsOf } from '../../../app/analyses/registry';
import { badInput } from '../../../app/basics/errors';
import { LIMITS } from '../../../app/basics/limits';
import { describeSettings, describeWhere } from '../../../app/coverage/describe';
import { describeMargin } from '../../../app/coverage/margin';
import { hasProposedLinks } from '../../../app/network/plan';
import { PRESETS } from '../../../app/presets/presets';
import { meritsOf } from '../../../app/requirements/judged';
import { comparisonTable } from '../../../app/tables/comparison';
import { LEADING_COLUMNS, MERIT_COLUMNS } from '../../../app/tables/coverage';
import { verdictTable } from '../../../app/tables/requirements';
import type { OutputFile } from '../../formats/files';
import { toJsonText } from '../../formats/scenarioFile';
import { activeShells } from '../../numerics/shells/models';
import { analyseEach } from '../../workbench/analyses';
import { compare } from '../../workbench/compare';
import { compareNetworks } from '../../workbench/compareNetworks';
import { compareOperations } from '../../workbench/compareOperations';
import { judgeRequirements } from '../../workbench/merits';
import {
  comparisonFile,
  dataFiles,
  proofRecord,
  reportFile,
  scenarioReportFile,
  sectionFiles,
} from '../../workbench/outputs';
import { loadScenario, readScenario, SCENARIO_ARGUMENT, threadsOption } from './inputs';
import { excelOption, leftoversOf, writeFolder, writesTo } from './output';
import { printable, printFigures, printSection, printTable, warn } from './print';
import { withEngine } from './withEngine';

export interface OutputOptions {
  out: string;
  pdf: boolean;
  excel?: boolean;
  threads?: number;
}

function listPresets(): void {
  const width = Math.max(...PRESETS.map(({ id }) => id.length));
  for (const { id, scenario, summary } of PRESETS)
    console.log(`${id.padEnd(width)}  ${scenario.name}: ${summary}`);
}

async function run(source: string, { out, pdf, excel, threads }: OutputOptions): Promise<void> {
  const scenario = loadScenario(source);
  const [result, judged, margin] = await withEngine(threads, async (engine, context) => {
    const coverage = await engine.coverage.get(scenario, context);
    const proof = await engine.prove(scenario, context);
    const verdicts = await judgeRequirements(engine, scenario, context);
    const analyses = pdf
      ? await analyseEach(engine, scenario, reportedAnalyses(scenario), context)
      : [];
    const filesWith = (warnings: string[]): OutputFile[] =>
      dataFiles(scenario, { result: coverage, verdicts, margin: proof, warnings });
    const tables = filesWith([]);
    const warnings = [...warningsOf(analyses), ...leftoversOf(out, tables, pdf)];
    warn(warnings);
    await writeFolder(out, warnings.length ? filesWith(warnings) : tables, {
      excel,
      report: pdf
        ? scenarioReportFile(engine, { scenario, result: coverage, analyses }, context)
        : undefined,
    });
    return [coverage, verdicts, proof] as const;
  });
  console.log(`${printable(scenario.name)}\n${describeSettings(result.settings)}\n`);
  printFigures(MERIT_COLUMNS, {
    ...meritsOf({ coverage: result, shells: activeShells(scenario), proof: margin }, judged),
  });
  console.log(`\n${printable(describeMargin(margin, result.settings))}`);
  if (judged.length) {
    console.log();
    printTable(verdictTable(judged));
  }
  console.log(`\nWritten to ${out}`);
}

async function compareAll(
  sources: string[],
  {
    out,
    pdf,
    excel,
    threads,
    network: isAsked,
    operations: hasOperations,
  }: OutputOptions & { network?: boolean; operations: boolean },
): Promise<void> {
  if (sources.length < 2 || sources.length > LIMITS.compared) {
    throw badInput(`compare takes 2 to ${LIMITS.compared} scenarios, not ${sources.length}.`);
  }
  // Their warnings come with the comparison, under the settings by which they are judged.
  const scenarios = sources.map(readScenario);
  const [result, sections] = await withEngine(threads, async (engine, context) => {
    const request = { scenarios, settings: scenarios[0].coverage, metric: 'minFold' as const };
    const comparison = await compare(engine, request, context);
    warn(comparison.warnings);
    const operations = hasOperations
      ? await compareOperations(engine, request, context)
      : undefined;
    const network =
      isAsked || !scenarios.every(hasProposedLinks)
        ? await compareNetworks(engine, scenarios, context)
        : undefined;
    const shown = [
      ...(network ? [networkSection(network)] : []),
      ...(operations ? [operationsSection(operations)] : []),
    ];
    const report = pdf
      ? [
          await reportFile(
            engine,
            { kind: 'comparison', scenarios, comparison, network, operations },
            context,
          ),
        ]
      : [];
    await writeFolder(out, [comparisonFile(comparison), ...sectionFiles(shown), ...report], {
      excel,
    });
    return [comparison, shown] as const;
  });
  if (result.windowReason)
    console.log(printable(`Window mode stands in for long-run mode. ${result.windowReason}`));
  console.log(`${describeSettings(result.settings)}\n`);
  const { columns, rows } = comparisonTable(result);
  printTable({ columns: columns.slice(0, 1 + LEADING_COLUMNS.length), rows });
  console.log();
  sections.forEach(printSection);
  console.log(`Written to ${out}`);
}

async function prove(source: string, { json }: { json?: boolean }): Promise<void> {
  const scenario = loadScenario(source);
  const margin = await withEngine(undefined, (engine, context) => engine.prove(scenario, context));
  if ('reason' in margin && !margin.sawGap)
    throw badInput(`The margin needs long-run mode, which does not apply. ${margin.reason}`);
  if (json) return void process.stdout.write(toJsonText(proofRecord(margin)));
  console.log(printable(`${scenario.name}, over ${describeWhere(scenario.coverage)}`));
  console.log(describeMargin(margin, scenario.coverage));
}

/** The options of every command that writes a folder of results. */
export function writesFolder(command: Command): Command {
  return writesTo(
    command,
    '--out <dir>',
    'the folder to write to; it is made if missing',
    () => true,
  )
    .option('--no-pdf', 'leave out report.pdf')
    .addOption(excelOption())
    .addOption(threadsOption());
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
      'find the margin: how far footprints could shrink with every point still always covered',
    )
    .argument('<scenario>', SCENARIO_ARGUMENT)
    .option('--json', 'print JSON: holds, marginKm and worst')
    .addHelpText(
      'after',
      '\nIt exits 0 whether or not the design holds.\n\nExample:\n  trackweave prove iridium',
    )
    .action(prove);
  writesFolder(program.command('compare'))
    .description(
      'judge scenarios under the first one’s coverage settings; write comparison.csv and report.pdf',
    )
    .argument(
      '<scenarios...>',
      `2 to ${LIMITS.compared} scenario files or preset ids; the first is the baseline`,
    )
    .option(
      '--network',
      'compare latency and capacity too; the default if a scenario has a network',
    )
    .option('--no-operations', 'leave out the table of failures, upkeep and launches')
    .addHelpText(
      'after',
      '\nExample:\n  trackweave compare starlink-phase-3 starlink-phase-1-2 --out results',
    )
    .action(compareAll);
}
