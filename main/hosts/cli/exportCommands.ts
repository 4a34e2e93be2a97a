import { basename, dirname } from 'node:path';
import { Option, type Command } from 'commander';
import { INTERCHANGE_FORMATS, type InterchangeFormat } from '../../../app/api';
import { CZML_HOURS } from '../../formats/export/czml';
import { writeFiles } from '../../formats/files';
import { scenarioJsonSchema, toJsonText } from '../../formats/scenarioFile';
import { hypatiaFiles, interchangeFile } from '../../workbench/interchange';
import { loadScenario, numberParser, SCENARIO_ARGUMENT, threadsOption } from './inputs';
import { excelOption, writeOutput } from './output';
import { withEngine } from './withEngine';

async function exportFile(
  source: string,
  {
    out,
    excel,
    threads,
    format,
    hours,
  }: {
    format: InterchangeFormat | 'hypatia';
    hours?: number;
    out: string;
    excel?: boolean;
    threads?: number;
  },
): Promise<void> {
  const scenario = loadScenario(source);
  await withEngine(threads, async (engine, context) => {
    if (format === 'hypatia')
      return writeFiles(out, await hypatiaFiles(engine, scenario, context), context.signal);
    const { content } = await interchangeFile(engine, { scenario, format, hours }, context);
    await writeOutput(dirname(out), [{ name: basename(out), content }], {
      excel,
      signal: context.signal,
    });
  });
  console.log(`Written to ${out}`);
}

export function addExportCommands(program: Command): void {
  program
    .command('export')
    .description('write a scenario’s satellites or coverage for other tools')
    .argument('<scenario>', SCENARIO_ARGUMENT)
    .addOption(
      new Option('--format <format>', 'what to write')
        .choices([...INTERCHANGE_FORMATS, 'hypatia'])
        .makeOptionMandatory(),
    )
    .requiredOption('--out <file>', 'the file to write; for hypatia, a folder')
    .option(
      '--hours <n>',
      `the span of a CZML file (default: ${CZML_HOURS})`,
      numberParser({ min: 0.1, max: 8760 }),
    )
    .addOption(excelOption())
    .addOption(threadsOption())
    .action(exportFile);
  program
    .command('schema')
    .description('print the JSON Schema of the scenario file')
    .action(() => void process.stdout.write(toJsonText(scenarioJsonSchema())));
}
