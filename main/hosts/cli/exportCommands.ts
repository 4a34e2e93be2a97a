import { basename, dirname } from 'node:path';
import { Option, type Command } from 'commander';
import { INTERCHANGE_FORMATS, type InterchangeFormat } from '../../../app/api';
import { badInput } from '../../../app/basics/errors';
import { EXPORT_HOURS } from '../../../app/files/handOver';
import { ephemerisFiles, ephemerisText } from '../../formats/export/ephemerides';
import { writeFiles } from '../../formats/files';
import { scenarioJsonSchema, toJsonText } from '../../formats/scenarioFile';
import { hypatiaFiles, interchangeFile } from '../../workbench/interchange';
import { loadScenario, numberParser, SCENARIO_ARGUMENT, threadsOption } from './inputs';
import { excelOption, writeOutput } from './output';
import { withEngine } from './withEngine';

const FOLDER_FORMATS = ['hypatia', 'oem', 'stk-e'] as const;

async function exportFile(
  source: string,
  {
    out,
    excel,
    threads,
    format,
    hours,
    satellite: satellites,
  }: {
    format: InterchangeFormat | (typeof FOLDER_FORMATS)[number];
    satellite?: string[];
    hours?: number;
    out: string;
    excel?: boolean;
    threads?: number;
  },
): Promise<void> {
  if (satellites && !['states-csv', 'oem', 'stk-e'].includes(format))
    throw badInput('is for states-csv, oem and stk-e only.', '--satellite');
  const scenario = loadScenario(source);
  await withEngine(threads, async (engine, context) => {
    if (format === 'hypatia')
      return writeFiles(out, await hypatiaFiles(engine, scenario, context), context.signal);
    const isEphemeris = format === 'oem' || format === 'stk-e';
    if (isEphemeris && !/\.(oem|e|txt|kvn)$/i.test(out))
      return writeFiles(
        out,
        ephemerisFiles(scenario, format, { hours, satellites }),
        context.signal,
      );
    const content = isEphemeris
      ? ephemerisText(scenario, format, { hours, satellites })
      : (await interchangeFile(engine, { scenario, format, hours, satellites }, context)).content;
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
        .choices([...INTERCHANGE_FORMATS, ...FOLDER_FORMATS])
        .makeOptionMandatory(),
    )
    .requiredOption(
      '--out <file>',
      'the file to write; a folder for hypatia, and for oem and stk-e unless it ends in .oem or .e',
    )
    .option(
      '--satellite <name>',
      'only this satellite’s state or ephemeris, such as "Chain 1 17"; may be repeated',
      (name: string, names: string[] = []) => [...names, name],
    )
    .option(
      '--hours <n>',
      `the span of a CZML file or an ephemeris (default: ${EXPORT_HOURS.default})`,
      numberParser(EXPORT_HOURS),
    )
    .addOption(excelOption())
    .addOption(threadsOption())
    .action(exportFile);
  program
    .command('schema')
    .description('print the JSON Schema of the scenario file')
    .action(() => void process.stdout.write(toJsonText(scenarioJsonSchema())));
}
