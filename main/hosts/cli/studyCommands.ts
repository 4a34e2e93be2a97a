import type { Command } from 'commander';
import { badInput } from '../../../app/basics/errors';
import { LIMITS } from '../../../app/basics/limits';
import { validate } from '../../../app/basics/validation';
import { coverSchema, type Cover } from '../../../app/study/cover';
import { checkDestination } from '../../formats/destination';
import {
  comparisonStudy,
  usualComparison,
  type ComparisonStudy,
} from '../../workbench/comparisonStudy';
import { readScenario } from './inputs';
import { threadsOption, writeOneFile } from './output';
import { printSection, warn } from './print';
import { withEngine } from './withEngine';

const isWorkbook = (path: string): boolean => /\.xlsx$/i.test(path);

export function addCoverOptions(command: Command): Command {
  return command
    .option('--title <text>', 'the study report’s title')
    .option('--author <text>', 'its author')
    .option('--notes <text>', 'notes to print after its recommendation');
}

/** Checks where a study is to go, and what it is to say, before the work. */
export function checkedCover(path: string, flag: string, { title, author, notes }: Cover): Cover {
  if (!isWorkbook(path) && !/\.pdf$/i.test(path))
    throw badInput('must end in .pdf for the report, or .xlsx for the workbook.', flag);
  checkDestination(path, 'file');
  return validate(coverSchema, { title, author, notes });
}

export async function writeStudyFile(path: string, study: ComparisonStudy): Promise<void> {
  await writeOneFile(path, (await (isWorkbook(path) ? study.workbook() : study.report())).content);
  console.log(`Written to ${path}`);
}

async function study(
  sources: string[],
  options: Cover & { out: string; threads?: number },
): Promise<void> {
  const cover = checkedCover(options.out, '--out', options);
  const asked = usualComparison(sources.map(readScenario), { operations: true }, 1);
  await withEngine(options.threads, async (engine) => {
    const done = await comparisonStudy(engine, { ...asked, cover });
    warn(done.warnings);
    printSection(done.sections[0]);
    await writeStudyFile(options.out, done);
  });
}

export function addStudyCommands(program: Command): void {
  addCoverOptions(program.command('study'))
    .description('recommend one of the given designs, and write the study report or its workbook')
    .argument('<scenarios...>', `1 to ${LIMITS.compared} scenario files or preset ids`)
    .requiredOption('--out <file>', 'a .pdf file for the report, or an .xlsx file for the workbook')
    .addOption(threadsOption())
    .addHelpText(
      'after',
      '\nExample:\n  trackweave study starlink-phase-3 phase-3-fewest --title "Phase III review" --out study.pdf',
    )
    .action(study);
}
