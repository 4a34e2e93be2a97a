import { basename, dirname } from 'node:path';
import { Option, type Command } from 'commander';
import { listOf } from '../../../app/basics/format';
import { checkDestination, leftoverWarnings } from '../../formats/destination';
import {
  markedForExcel,
  needsMarkForExcel,
  writeFiles,
  type OutputFile,
} from '../../formats/files';
import { interruptibly } from './interrupts';
import { printable, warn } from './print';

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

export function leftoversOf(folder: string, files: OutputFile[], hasReport: boolean): string[] {
  return leftoverWarnings(folder, [
    ...files.map(({ name }) => name),
    ...(hasReport ? ['report.pdf'] : []),
  ]);
}

/** Writes a folder of results, and says what it still holds from earlier ones. */
export async function writeFolder(
  folder: string,
  files: OutputFile[],
  options: WriteOptions = {},
): Promise<void> {
  await writeOutput(folder, files, options);
  warn(leftoversOf(folder, files, Boolean(options.report)));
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
