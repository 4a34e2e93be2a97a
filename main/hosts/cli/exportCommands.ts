import { Option, type Command } from 'commander';
import { INTERCHANGE_FORMATS, type InterchangeFormat } from '../../../app/api';
import { badInput } from '../../../app/basics/errors';
import { EXPORT_HOURS, FRAMES, holdsStates, type Frame } from '../../../app/files/handOver';
import { ephemerisFiles, ephemerisText } from '../../formats/export/ephemerides';
import { exportWarnings } from '../../formats/export/exportWarnings';
import { scenarioJsonSchema, toJsonText } from '../../formats/scenarioFile';
import { hypatiaFiles, interchangeFile } from '../../workbench/interchange';
import { loadScenario, numberParser, SCENARIO_ARGUMENT } from './inputs';
import {
  excelOption,
  threadsOption,
  writeFolder,
  writeOneFile,
  writesTo,
  type OutputOptions,
} from './output';
import { warn } from './print';
import { withEngine } from './withEngine';

const FOLDER_FORMATS = ['hypatia', 'oem', 'stk-e'] as const;

function isFolder({ format, out }: { format?: string; out: string }): boolean {
  return (
    format === 'hypatia' ||
    ((format === 'oem' || format === 'stk-e') && !/\.(oem|e|txt|kvn)$/i.test(out))
  );
}

interface ExportOptions extends Omit<OutputOptions, 'pdf'> {
  format: InterchangeFormat | (typeof FOLDER_FORMATS)[number];
  satellite?: string[];
  hours?: number;
  frame?: Frame;
}

async function exportFile(
  source: string,
  { out, excel, threads, format, hours, frame, satellite: satellites }: ExportOptions,
): Promise<void> {
  if ((satellites ?? frame) && !holdsStates(format))
    throw badInput(
      'is for states-csv, oem and stk-e only.',
      satellites ? '--satellite' : '--frame',
    );
  const choice = { hours, frame, satellites };
  const scenario = loadScenario(source);
  warn(exportWarnings(scenario, format, hours));
  if (holdsStates(format) && !frame)
    warn([
      'The states are in TEME, which GMAT does not read. Use --frame eme2000, or --frame teme to keep it.',
    ]);
  await withEngine(threads, async (engine) => {
    if (format === 'hypatia') return writeFolder(out, await hypatiaFiles(engine, scenario));
    const isEphemeris = format === 'oem' || format === 'stk-e';
    if (isEphemeris && isFolder({ format, out }))
      return writeFolder(out, ephemerisFiles(scenario, format, choice));
    const content = isEphemeris
      ? ephemerisText(scenario, format, choice)
      : (await interchangeFile(engine, { scenario, format, ...choice })).content;
    await writeOneFile(out, content, { excel });
  });
  console.log(`Written to ${out}`);
}

export function addExportCommands(program: Command): void {
  const outHelp =
    'the file to write; a folder for hypatia, and for oem and stk-e unless it ends in .oem or .e';
  writesTo(program.command('export'), '--out <file>', outHelp, isFolder)
    .description('write a scenario’s satellites or coverage for other tools')
    .argument('<scenario>', SCENARIO_ARGUMENT)
    .addOption(
      new Option('--format <format>', 'what to write')
        .choices([...INTERCHANGE_FORMATS, ...FOLDER_FORMATS])
        .makeOptionMandatory(),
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
    .addOption(
      new Option('--frame <frame>', 'the frame of states and ephemerides (default: teme)').choices(
        Object.keys(FRAMES),
      ),
    )
    .addOption(excelOption())
    .addOption(threadsOption())
    .action(exportFile);
  program
    .command('schema')
    .description('print the JSON Schema of the scenario file')
    .action(() => void process.stdout.write(toJsonText(scenarioJsonSchema())));
}
