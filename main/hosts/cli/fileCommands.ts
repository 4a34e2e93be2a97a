import { basename, dirname } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { INTERCHANGE_FORMATS, type InterchangeFormat } from '../../../app/api';
import { badInput, fromSource } from '../../../app/basics/errors';
import { FIELDS } from '../../../app/basics/fields';
import { formatNumber, plural } from '../../../app/basics/format';
import {
  ASSUMED_ELEVATION_DEG,
  COLUMN_MEANINGS,
  type ImportOptions,
  type Meaning,
} from '../../../app/files/importing';
import type { NamedFile } from '../../../app/results';
import { CZML_HOURS } from '../../formats/export/czml';
import { readInputFile, writeFiles } from '../../formats/files';
import { inspectionOf, scenarioFrom } from '../../formats/importing';
import { recognise, type Contents } from '../../formats/recognise';
import { scenarioJsonSchema, toJsonText } from '../../formats/scenarioFile';
import { interchangeFile } from '../../workbench/interchange';
import { writesScenario } from './designCommands';
import {
  elementsBeside,
  listParser,
  loadScenario,
  numberParser,
  SCENARIO_ARGUMENT,
  threadsOption,
  warnOfSkipped,
  writeScenario,
} from './inputs';
import { printable } from './print';
import { withEngine } from './withEngine';

interface ReadOptions extends Pick<ImportOptions, 'encoding' | 'decimal' | 'minElevationDeg'> {
  ignoreChecksums?: boolean;
  map?: [meaning: Meaning, column: string][];
}

function parseMap(text: string, earlier: ReadOptions['map'] = []): ReadOptions['map'] {
  const [meaning, ...column] = text.split('=');
  if (!Object.hasOwn(COLUMN_MEANINGS, meaning) || !column.length)
    throw new InvalidArgumentError(
      `Write MEANING=COLUMN, with one of ${Object.keys(COLUMN_MEANINGS).join(', ')}.`,
    );
  return [...earlier, [meaning as Meaning, column.join('=')]];
}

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

async function read(
  path: string,
  { map = [], ignoreChecksums, ...rest }: ReadOptions,
): Promise<{ file: NamedFile; contents: Contents; options: ImportOptions }> {
  const file = readInputFile(path);
  const options: ImportOptions = { ...rest, ignoresChecksums: ignoreChecksums };
  return fromSource(path, async () => {
    const guessed = await recognise(file, options, elementsBeside(path));
    if (!map.length || !('table' in guessed)) return { file, options, contents: guessed };
    const mapping = Object.fromEntries(
      map.map(([meaning, column]) => [
        meaning,
        column ? placeOf(column, guessed.table.headings, '--map') : -1,
      ]),
    );
    return { file, options, contents: await recognise(file, { ...options, mapping }) };
  });
}

async function inspect(
  path: string,
  { json, ...options }: ReadOptions & { json?: boolean },
): Promise<void> {
  const { groups, ...inspection } = inspectionOf((await read(path, options)).contents);
  const { format, records, epochs, table, skipped } = inspection;
  if (json)
    return void process.stdout.write(
      toJsonText({
        ...inspection,
        groups: groups.map((group) => ({ ...group, points: undefined })),
      }),
    );
  const lines = [
    `${format}: ${plural(records, 'record')}, ${formatNumber(skipped.length)} skipped`,
    ...(epochs
      ? [`Epochs from ${epochs.earliest} to ${epochs.latest}, median ${epochs.median}`]
      : []),
    ...Object.entries(table?.mapping ?? {}).map(
      ([meaning, at]) => `${meaning} = "${table!.headings[at]}"`,
    ),
    ...(table?.questions.map((question) => `${question} Settle it with --map.`) ?? []),
    ...groups.map(
      ({ name, satellites = 0 }, at) =>
        `Group ${at + 1}: ${name}, ${plural(satellites, 'satellite')}`,
    ),
    ...skipped.map(({ line, reason }) => `Skipped line ${line}: ${reason}`),
  ];
  console.log(lines.map(printable).join('\n'));
}

async function importFile(
  path: string,
  { out, into, select, ...given }: ReadOptions & { out: string; into?: string; select?: string[] },
): Promise<void> {
  const { file, contents, options } = await read(path, given);
  const base = into === undefined ? undefined : loadScenario(into);
  const names = inspectionOf(contents).groups.map(({ name }) => name);
  const picked = select?.map((wanted) => placeOf(wanted, names, '--select'));
  const scenario = fromSource(path, () =>
    scenarioFrom(contents, { file, options: { ...options, picked }, into: base }),
  );
  warnOfSkipped(path, contents.skipped);
  await writeScenario(out, scenario);
}

async function exportFile(
  source: string,
  {
    out,
    threads,
    ...request
  }: { format: InterchangeFormat; hours?: number; out: string; threads?: number },
): Promise<void> {
  const scenario = loadScenario(source);
  await withEngine(threads, async (engine, context) => {
    const { content } = await interchangeFile(engine, { scenario, ...request }, context);
    await writeFiles(dirname(out), [{ name: basename(out), content }], context.signal);
  });
  console.log(`Written to ${out}`);
}

function readsFile(command: Command): Command {
  return command
    .argument(
      '<file>',
      'TLE; OMM as CSV, JSON, XML or KVN; a table of shells or sites as CSV or xlsx; GeoJSON; or a scenario',
    )
    .option('--encoding <name>', 'the code page, where the file leaves it unclear, such as gbk')
    .addOption(
      new Option('--decimal <mark>', 'the decimal mark, where the table leaves it unclear').choices(
        ['.', ','],
      ),
    )
    .option(
      '--map <meaning=column>',
      'a column by heading or number, such as altitudeKm=Height; may be repeated',
      parseMap,
    )
    .option('--ignore-checksums', 'keep TLE lines whose checksum is wrong');
}

export function addFileCommands(program: Command): void {
  readsFile(program.command('inspect'))
    .description('say what a file holds, and which records would be skipped')
    .option('--json', 'print JSON')
    .action(inspect);
  writesScenario(readsFile(program.command('import')))
    .description('make a scenario from element sets or a table of shells')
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
    .option('--into <scenario>', 'add to this scenario; sites and areas need it')
    .addHelpText(
      'after',
      '\nExample:\n  trackweave import oneweb.tle --min-elevation-deg 30 --out oneweb.trackweave',
    )
    .action(importFile);
  program
    .command('export')
    .description('write a scenario’s satellites or coverage for other tools')
    .argument('<scenario>', SCENARIO_ARGUMENT)
    .addOption(
      new Option('--format <format>', 'what to write')
        .choices(INTERCHANGE_FORMATS)
        .makeOptionMandatory(),
    )
    .requiredOption('--out <file>', 'the file to write')
    .option(
      '--hours <n>',
      `the span of a CZML file (default: ${CZML_HOURS})`,
      numberParser({ min: 0.1, max: 8760 }),
    )
    .addOption(threadsOption())
    .action(exportFile);
  program
    .command('schema')
    .description('print the JSON Schema of the scenario file')
    .action(() => void process.stdout.write(toJsonText(scenarioJsonSchema())));
}
