import { Option } from 'commander';
import { listOf } from '../../../app/basics/format';
import {
  markedForExcel,
  needsMarkForExcel,
  writeFiles,
  type OutputFile,
} from '../../formats/files';
import { printable } from './print';

export function excelOption(): Option {
  return new Option(
    '--excel',
    'mark CSV files as UTF-8, so that Excel shows ° and Chinese; scripts may not expect the mark',
  );
}

/** Writes a command's files, and says so if Excel would garble one. A `report` is drawn meanwhile. */
export async function writeOutput(
  folder: string,
  files: OutputFile[],
  {
    excel,
    signal,
    report,
  }: { excel?: boolean; signal?: AbortSignal; report?: Promise<OutputFile> },
): Promise<void> {
  const ready = excel ? files.map(markedForExcel) : files;
  await writeFiles(folder, [...ready, ...(report ? [report] : [])], signal);
  const garbled = excel ? [] : files.filter(needsMarkForExcel).map(({ name }) => name);
  if (garbled.length && process.stderr.isTTY)
    console.error(printable(`\rTo open ${listOf(garbled)} in Excel, write it with --excel.`));
}
