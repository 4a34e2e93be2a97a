import { setImmediate as nextTurn } from 'node:timers/promises';
import { Argument, Option, type Command } from 'commander';
import {
  ANALYSIS_NAMES,
  ANALYSIS_SETTINGS,
  sectionOf,
  warningsOf,
  type AnalysisName,
  type AnalysisSettings,
} from '../../../app/analyses/registry';
import { SHELL_NUMBER } from '../../../app/analyses/unit';
import { paperSections } from '../../../app/paper/sections';
import { spaceChainsEvenly } from '../../../app/shells/spacing';
import { checkScenario } from '../../numerics/checkScenario';
import { analyseEach } from '../../workbench/analyses';
import { analysisReportFile, reportFile, sectionFiles } from '../../workbench/outputs';
import { paperStudy } from '../../workbench/paperStudy';
import { walkerRival } from '../../workbench/searches/rival';
import { writesFolder, type OutputOptions } from './analysisCommands';
import {
  addNumberOptions,
  flagOf,
  listParser,
  loadScenario,
  numberParser,
  SCENARIO_ARGUMENT,
  threadsOption,
  writeScenario,
} from './inputs';
import { excelOption, writeFolder, writeOneFile, writesTo } from './output';
import { printSection, warn } from './print';
import { withEngine } from './withEngine';

async function analyse(
  name: AnalysisName | 'all',
  source: string,
  options: OutputOptions & Partial<AnalysisSettings>,
): Promise<void> {
  const { out, pdf, excel, threads, ...settings } = options;
  const loaded = loadScenario(source);
  const scenario = checkScenario({ ...loaded, analysis: { ...loaded.analysis, ...settings } });
  const sections = await withEngine(threads, async (engine, context) => {
    const analyses = await analyseEach(
      engine,
      scenario,
      name === 'all' ? ANALYSIS_NAMES : [name],
      context,
    );
    warn(warningsOf(analyses));
    const shown = analyses.map(sectionOf);
    // The tables are written while a thread draws the report.
    const [report, tables] = await Promise.all([
      pdf ? analysisReportFile(engine, scenario, analyses, context) : [],
      nextTurn().then(() => sectionFiles(shown)),
    ]);
    await writeFolder(out, [tables, report].flat(), { excel });
    return shown;
  });
  sections.forEach(printSection);
  console.log(`Written to ${out}`);
}

const isPdf = (path: string): boolean => /\.pdf$/i.test(path);

async function paper({ out, excel, threads }: Omit<OutputOptions, 'pdf'>): Promise<void> {
  await withEngine(threads, async (engine, context) => {
    const study = await paperStudy(engine, context);
    const report = await reportFile(engine, { kind: 'paper', study }, context);
    if (isPdf(out)) await writeOneFile(out, report.content);
    else await writeFolder(out, [report, ...sectionFiles(paperSections(study))], { excel });
  });
  console.log(`Written to ${out}`);
}

async function rival(source: string, { out }: { out: string }): Promise<void> {
  const scenario = loadScenario(source);
  await writeScenario(
    out,
    await withEngine(undefined, (engine, context) => walkerRival(engine, scenario, context)),
  );
}

async function spaceChains(source: string, { out }: { out: string }): Promise<void> {
  const scenario = loadScenario(source);
  await writeScenario(out, { ...scenario, shells: spaceChainsEvenly(scenario.shells) });
}

export function writesScenario(command: Command): Command {
  return writesTo(command, '--out <file>', 'the scenario file to write');
}

export function addDesignCommands(program: Command): void {
  const command = writesFolder(program.command('analyse').alias('analyze'))
    .description('run an analysis on a scenario; write its CSV files and report.pdf')
    .addArgument(new Argument('<analysis>', 'which one').choices([...ANALYSIS_NAMES, 'all']))
    .argument('<scenario>', SCENARIO_ARGUMENT)

    .addHelpText(
      'after',
      '\nExample:\n  trackweave analyse sync starlink-phase-3 --companion-offset-km -5 --out sync',
    )
    .action(analyse);
  for (const [key, setting] of Object.entries(ANALYSIS_SETTINGS)) {
    if (setting.type === 'switch') command.option(flagOf(key), setting.help);
    else if (setting.type === 'site') command.option(`${flagOf(key)} <site>`, setting.help);
    else if (setting.type === 'text') command.option(`${flagOf(key)} <text>`, setting.help);
    else if (setting.type === 'choice')
      command.addOption(
        new Option(`${flagOf(key)} <which>`, setting.help).choices(Object.keys(setting.choices)),
      );
    else if (setting.type === 'shell-order')
      command.option(
        `${flagOf(key)} <shells>`,
        setting.help,
        listParser(numberParser(SHELL_NUMBER)),
      );
    else addNumberOptions(command, { [key]: setting });
  }
  writesScenario(program.command('rival'))
    .description(
      'write the best Walker shell found for the beam, altitudes and satellites of a design’s chains',
    )
    .argument('<scenario>', SCENARIO_ARGUMENT)
    .action(rival);
  writesScenario(program.command('space-chains'))
    .description('write the scenario with its chains spread evenly across their track spacing')
    .argument('<scenario>', SCENARIO_ARGUMENT)
    .action(spaceChains);
  writesTo(
    program.command('paper'),
    '--out <path>',
    'a .pdf file, or a folder for report.pdf and the tables as CSV',
    ({ out }) => !isPdf(out),
  )
    .description('recompute the paper’s tables and figures, and check each of its claims')
    .addOption(excelOption())
    .addOption(threadsOption())
    .action(paper);
}
