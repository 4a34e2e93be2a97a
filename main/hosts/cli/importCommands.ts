import { Command, Option } from 'commander';
import { badInput, fromSource } from '../../../app/basics/errors';
import { FIELDS } from '../../../app/basics/fields';
import { formatNumber, listOf, plural } from '../../../app/basics/format';
import {
  accountLines,
  ASSUMED_ELEVATION_DEG,
  optionAskedBy,
  REPEATS,
  type Account,
  type ImportOptions,
  type Meaning,
} from '../../../app/files/importing';
import type { NamedFile } from '../../../app/results';
import { readInputFile } from '../../formats/files';
import { fullInspection, scenarioFrom } from '../../formats/importing';
import { inspectionOf } from '../../formats/inspection';
import { recognise, type Contents } from '../../formats/recognise';
import { toJsonText } from '../../formats/scenarioFile';
import { samplingWarningsOf } from '../../workbench/scenarios';
import {
  elementsBeside,
  flagOf,
  listParser,
  loadScenario,
  numberParser,
  warnOfSkipped,
} from './inputs';
import { writeScenario, writesScenario } from './output';
import { printable, printAligned, warn } from './print';
import { readsFile, type ReadOptions } from './readingFlags';

const COLUMN_FLAGS = 'Use --map MEANING=COLUMN, --unit COLUMN=UNIT or --ignore COLUMN.';

/** The place of a name, or of a number counted from 1, among these names. */
function placeOf(wanted: string, names: string[], flag: string): number {
  const byName = names.findIndex((name) => name.toLowerCase() === wanted.toLowerCase());
  const place = byName >= 0 ? byName : Number(wanted) - 1;
  if (names[place] === undefined)
    throw badInput(
      `${flag}: "${wanted}" is none of ${names.map((name, at) => `${at + 1} "${name}"`).join(', ')}.`,
    );
  return place;
}

/** A question ends with the flag that answers it. */
async function asking<Result>(path: string, work: () => Result | Promise<Result>): Promise<Result> {
  return fromSource(path, async () => {
    try {
      return await work();
    } catch (error) {
      const option = optionAskedBy(error);
      if (!option) throw error;
      throw badInput(
        `${(error as Error).message} ${option === 'mapping' ? COLUMN_FLAGS : `Use ${flagOf(option)}.`}`,
      );
    }
  });
}

async function read(
  path: string,
  { map = [], unit = [], ignore = [], ignoreChecksums, ...rest }: ReadOptions,
): Promise<{ file: NamedFile; contents: Contents; options: ImportOptions }> {
  const file = readInputFile(path);
  const options: ImportOptions = { ...rest, ignoresChecksums: ignoreChecksums };
  return asking(path, async () => {
    const guessed = await recognise(file, options, elementsBeside(path));
    if (!(map.length + unit.length + ignore.length) || !('table' in guessed))
      return { file, options, contents: guessed };
    const columnOf = (wanted: string, flag: string): number =>
      placeOf(wanted, guessed.table.headings, flag);
    const answers = {
      mapping: Object.fromEntries(
        map.map(([meaning, column]) => [meaning, column ? columnOf(column, '--map') : -1]),
      ),
      units: Object.fromEntries(unit.map(([column, name]) => [columnOf(column, '--unit'), name])),
      ignored: ignore.map((column) => columnOf(column, '--ignore')),
    };
    return { file, options, contents: await recognise(file, { ...options, ...answers }) };
  });
}

/** The flags that would change what was assumed. */
function choicesLine({ options = [] }: Account): string[] {
  const flags = options.map((key) =>
    key === 'ignoresChecksums' ? '--ignore-checksums' : flagOf(key),
  );
  return flags.length ? [`To read it otherwise, use ${listOf(flags)}.`] : [];
}

async function inspect(
  path: string,
  { json, ...given }: ReadOptions & { json?: boolean },
): Promise<void> {
  const { contents, ...request } = await read(path, given);
  const { groups, ...inspection } = fullInspection(contents, request);
  const { format, records, epochs, table, skipped, readings } = inspection;
  const outlines = groups.map((group) => ({ ...group, points: undefined }));
  if (json) return void process.stdout.write(toJsonText({ ...inspection, groups: outlines }));
  const lines = [
    `${format}: ${plural(records, 'record')}, ${formatNumber(skipped.length)} skipped`,
    ...(epochs
      ? [`Epochs from ${epochs.earliest} to ${epochs.latest}, median ${epochs.median}`]
      : []),
    ...(epochs?.isHistory && !given.at
      ? ['The file has several epochs per satellite; pick a date with --at.']
      : []),
    ...Object.entries(table?.mapping ?? {}).map(([meaning, at]) =>
      [
        `${meaning} = "${table!.headings[at]}"`,
        ...(table!.parts[meaning as Meaning] ?? []).map((part) => `"${table!.headings[part]}"`),
      ].join(' with '),
    ),
    ...(table?.questions.length ? [...table.questions, COLUMN_FLAGS] : []),
    ...groups.map(
      ({ name, satellites = 0 }, at) =>
        `Group ${at + 1}: ${name}, ${plural(satellites, 'satellite')}`,
    ),
    ...accountLines(inspection),
    ...choicesLine(inspection),
  ];
  console.log(lines.map(printable).join('\n'));
  if (readings) printAligned([readings[0].map(() => ''), ...readings], () => false);
}

async function importFile(
  path: string,
  {
    out,
    into,
    select,
    gateways,
    ...given
  }: ReadOptions & { gateways?: boolean; out: string; into?: string; select?: string[] },
): Promise<void> {
  const { file, contents, options } = await read(path, given);
  const base = into === undefined ? undefined : loadScenario(into);
  const names = inspectionOf(contents).groups.map(({ name }) => name);
  const picked = select?.map((wanted) => placeOf(wanted, names, '--select'));
  const { scenario, account } = await asking(path, () =>
    scenarioFrom(contents, {
      file,
      options: { ...options, picked, areGateways: gateways },
      into: base,
    }),
  );
  warnOfSkipped(path, account.skipped);
  for (const line of [...accountLines({ ...account, skipped: [] }), ...choicesLine(contents)])
    console.log(printable(line));
  warn(samplingWarningsOf(scenario));
  await writeScenario(out, scenario);
}

export function addImportCommands(program: Command): void {
  readsFile(program.command('inspect'))
    .description('say what a file holds, and what would be assumed, unused or skipped')
    .option('--json', 'print JSON')
    .action(inspect);
  writesScenario(readsFile(program.command('import')))
    .description(
      'make a scenario from element sets or shells, or add shells, sites or areas to a scenario',
    )
    .option(
      '--select <groups>',
      'the groups to take, by the numbers or names that inspect prints (default: all)',
      listParser(String),
    )
    .option(
      '--min-elevation-deg <n>',
      `the beam, where the file gives none (default: ${ASSUMED_ELEVATION_DEG})`,
      numberParser(FIELDS.minElevationDeg),
    )
    .option('--gateways', 'add the sites as gateways')
    .addOption(
      new Option(
        '--repeats <what>',
        'what to do with sites, satellites and shells that the scenario has already (default: replace)',
      ).choices(Object.keys(REPEATS)),
    )
    .option('--into <scenario>', 'add to this scenario; sites, areas and grids need it')
    .addHelpText(
      'after',
      '\nExample:\n  trackweave import oneweb.tle --min-elevation-deg 30 --out oneweb.trackweave',
    )
    .action(importFile);
}
