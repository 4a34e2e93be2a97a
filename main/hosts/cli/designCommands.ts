import { Argument, Option, type Command } from 'commander';
import {
  ANALYSIS_NAMES,
  ANALYSIS_SETTINGS,
  type AnalysisName,
  type AnalysisSettings,
} from '../../../app/analyses/registry';
import { SHELL_NUMBER } from '../../../app/analyses/unit';
import { withExample, type ExampleName } from '../../../app/radio/examples';
import { spaceChainsEvenly } from '../../../app/shells/spacing';
import { withChanges } from '../../workbench/scenarios';
import { walkerRival } from '../../workbench/searches/rival';
import { analysisStudy, studyOfPaper } from '../../workbench/studies';
import {
  addNumberOptions,
  flagOf,
  listParser,
  loadScenario,
  numberParser,
  SCENARIO_ARGUMENT,
} from './inputs';
import {
  excelOption,
  threadsOption,
  writeOneFile,
  writeScenario,
  writesFolder,
  writesScenario,
  writesTo,
  writeStudy,
  type OutputOptions,
} from './output';
import { printSection } from './print';
import { radioOption } from './radioCommands';
import { withEngine } from './withEngine';

async function analyse(
  name: AnalysisName | 'all',
  source: string,
  options: OutputOptions & Partial<AnalysisSettings> & { radio?: ExampleName },
): Promise<void> {
  const { out, pdf, excel, threads, radio, ...settings } = options;
  const loaded = withExample(loadScenario(source), radio);
  const scenario = withChanges(loaded, { analysis: { ...loaded.analysis, ...settings } });
  const { sections } = await writeStudy({ out, pdf, excel, threads }, (engine) =>
    analysisStudy(engine, scenario, name === 'all' ? ANALYSIS_NAMES : [name]),
  );
  sections.forEach(printSection);
  console.log(`Written to ${out}`);
}

const isPdf = (path: string): boolean => /\.pdf$/i.test(path);

async function paper({ out, excel, threads }: Omit<OutputOptions, 'pdf'>): Promise<void> {
  if (!isPdf(out)) await writeStudy({ out, pdf: true, excel, threads }, studyOfPaper);
  else
    await withEngine(threads, async (engine) =>
      writeOneFile(out, (await (await studyOfPaper(engine)).report()).content),
    );
  console.log(`Written to ${out}`);
}

async function rival(source: string, { out }: { out: string }): Promise<void> {
  const scenario = loadScenario(source);
  await writeScenario(out, await withEngine(undefined, (engine) => walkerRival(engine, scenario)));
}

async function spaceChains(source: string, { out }: { out: string }): Promise<void> {
  const scenario = loadScenario(source);
  await writeScenario(out, { ...scenario, shells: spaceChainsEvenly(scenario.shells) });
}

export function addDesignCommands(program: Command): void {
  const command = writesFolder(program.command('analyse').alias('analyze'))
    .description('run an analysis on a scenario; write its CSV files, summary.json and report.pdf')
    .addArgument(
      new Argument('<analysis>', 'the analysis to run').choices([...ANALYSIS_NAMES, 'all']),
    )
    .argument('<scenario>', SCENARIO_ARGUMENT)
    .addOption(radioOption())
    .addHelpText(
      'after',
      '\nExample:\n  trackweave analyse sync starlink-phase-3 --companion-offset-km -5 --out sync',
    )
    .action(analyse);
  for (const [key, setting] of Object.entries(ANALYSIS_SETTINGS)) {
    const flag = flagOf(key);
    const { type, help } = setting;
    if (type === 'switch') command.option(flag, help);
    else if (type === 'site' || type === 'text' || type === 'date')
      command.option(`${flag} <${type}>`, help);
    else if (type === 'choice')
      command.addOption(new Option(`${flag} <which>`, help).choices(Object.keys(setting.choices)));
    else if (type === 'shell-order')
      command.option(`${flag} <shells>`, help, listParser(numberParser(SHELL_NUMBER)));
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
