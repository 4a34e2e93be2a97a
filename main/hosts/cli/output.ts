import { basename, dirname } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Option, type Command } from 'commander';
import { THREADS } from '../../../app/basics/fields';
import { listOf } from '../../../app/basics/format';
import type { Scenario } from '../../../app/scenario/schema';
import { checkDestination, leftoverWarnings } from '../../formats/destination';
import {
  markedForExcel,
  needsMarkForExcel,
  writeFiles,
  type OutputFile,
} from '../../formats/files';
import { toJsonText } from '../../formats/scenarioFile';
import type { Engine } from '../../workbench/engine';
import { summaryFiles, type Study } from '../../workbench/studies';
import { numberParser } from './inputs';
import { interruptibly } from './interrupts';
import { printable, warn } from './print';
import { withEngine } from './withEngine';

export function excelOption(): Option {
  return new Option(
    '--excel',
    'mark CSV files as UTF-8, so that Excel shows ° and Chinese; scripts may not expect the mark',
  );
}

/** Adds `--out` to a command, and checks it before the command starts its work. */
export function writesTo(
  command: Command,
  flags: string,
  help: string,
  isFolder: (options: { out: string; format?: string }) => boolean = () => false,
): Command {
  return command.requiredOption(flags, help).hook('preAction', () => {
    const options = command.opts<{ out: string }>();
    checkDestination(options.out, isFolder(options) ? 'folder' : 'file');
  });
}

interface WriteOptions {
  excel?: boolean;
  /** It is drawn while the other files are written. */
  report?: Promise<OutputFile>;
}

/** Writes a folder of results, and says what it still holds from earlier ones. */
export async function writeFolder(folder: string, files: OutputFile[]): Promise<void> {
  await writeOutput(folder, files, {});
  const names = files.map(({ name }) => name);
  warn(leftoverWarnings(folder, names));
}

/** Runs a study and writes its folder. */
export function writeStudy<Own extends Study>(
  { out, pdf, excel, threads }: OutputOptions,
  work: (engine: Engine) => Promise<Own>,
): Promise<Own> {
  return withEngine(threads, async (engine) => {
    const study = await work(engine);
    warn(study.warnings);
    // The tables are made while a thread draws the report. If that fails, it does so in its turn.
    const report = pdf ? study.report() : undefined;
    report?.catch(() => {});
    await nextTurn();
    const tables = study.tables();
    const names = [...tables, ...summaryFiles(study)].map(({ name }) => name);
    const leftovers = leftoverWarnings(out, pdf ? [...names, 'report.pdf'] : names);
    await writeOutput(out, [...tables, ...summaryFiles(study, leftovers)], { excel, report });
    warn(leftovers);
    return study;
  });
}

export function writeOneFile(
  path: string,
  content: OutputFile['content'],
  options: WriteOptions = {},
): Promise<void> {
  return writeOutput(dirname(path), [{ name: basename(path), content }], options);
}

/** Writes a command's files, and says so if Excel would garble one. */
async function writeOutput(
  folder: string,
  files: OutputFile[],
  { excel, report }: WriteOptions,
): Promise<void> {
  const ready = excel ? files.map(markedForExcel) : files;
  await interruptibly((signal) =>
    writeFiles(folder, [...ready, ...(report ? [report] : [])], signal),
  );
  const garbled = excel ? [] : files.filter(needsMarkForExcel).map(({ name }) => name);
  if (garbled.length && process.stderr.isTTY)
    console.error(printable(`\rTo open ${listOf(garbled)} in Excel, write it with --excel.`));
}

export interface OutputOptions {
  out: string;
  pdf: boolean;
  excel?: boolean;
  threads?: number;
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

export function writesScenario(command: Command): Command {
  return writesTo(command, '--out <file>', 'the scenario file to write');
}

export async function writeScenario(path: string, scenario: Scenario): Promise<void> {
  await writeOneFile(path, toJsonText(scenario));
  console.log(`Written to ${path}`);
}

export function threadsOption(): Option {
  return new Option('--threads <n>', THREADS.help).argParser(numberParser(THREADS));
}
