import { Command, InvalidArgumentError, Option } from 'commander';
import { badInput, fromSource } from '../../../app/basics/errors';
import { FIELDS } from '../../../app/basics/fields';
import { formatNumber, listOf, plural } from '../../../app/basics/format';
import { FRAMES } from '../../../app/files/handOver';
import {
  accountLines,
  ASSUMED_ELEVATION_DEG,
  COLUMN_MEANINGS,
  COLUMN_UNITS,
  DATE_ORDERS,
  ELEMENT_KINDS,
  GRID_VALUES,
  optionAskedBy,
  POINT_USES,
  REPEATS,
  ROW_SHAPES,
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

type Pair = [key: string, value: string];

interface ReadOptions extends Pick<
  ImportOptions,
  | 'repeats'
  | 'encoding'
  | 'decimal'
  | 'minElevationDeg'
  | 'dateOrder'
  | 'at'
  | 'gridValues'
  | 'sheet'
  | 'elements'
  | 'frame'
  | 'rowsAs'
  | 'pointsAs'
> {
  ignoreChecksums?: boolean;
  map?: Pair[];
  unit?: Pair[];
  ignore?: string[];
}

const COLUMN_FLAGS = 'Use --map MEANING=COLUMN, --unit COLUMN=UNIT or --ignore COLUMN.';

function pairParser(
  form: string,
  side: 0 | 1,
  known: string[],
): (text: string, earlier?: Pair[]) => Pair[] {
  return (text, earlier = []) => {
    const cut = side ? text.lastIndexOf('=') : text.indexOf('=');
    // A hemisphere may be typed without its degree sign.
    const pair: Pair = [
      text.slice(0, cut),
      (side && /=[NSEW]$/.test(text) ? '°' : '') + text.slice(cut + 1),
    ];
    if (cut < 0 || !known.includes(pair[side]))
      throw new InvalidArgumentError(`Write ${form}, with one of ${known.join(', ')}.`);
    return [...earlier, pair];
  };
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
    ...(epochs?.isHistory && !given.at ? ['This is a history; pick a date with --at.'] : []),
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

function readsFile(command: Command): Command {
  const choice = (flags: string, help: string, choices: string[]): Option =>
    new Option(flags, help).choices(choices);
  return command
    .argument(
      '<file>',
      'TLE or OMM; a table of shells, planes, satellites or sites; GeoJSON, KML, KMZ or a zipped shapefile; a grid of population or rain; or a scenario',
    )
    .option(
      '--sheet <name>',
      'a workbook’s worksheet, by name or number (default: the visible one with the best table)',
    )
    .addOption(
      choice(
        '--elements <kind>',
        'what the elements in a table of satellites are (default: mean, unless it says otherwise)',
        Object.keys(ELEMENT_KINDS),
      ),
    )
    .addOption(
      choice(
        '--frame <frame>',
        'the frame of a table’s elements (default: teme, of date, unless it says J2000)',
        Object.keys(FRAMES),
      ),
    )
    .addOption(
      choice(
        '--rows-as <shape>',
        'what rows of satellites or planes become where they form a Walker pattern',
        Object.keys(ROW_SHAPES),
      ),
    )
    .addOption(
      choice(
        '--points-as <use>',
        'whether points are sites, or the corners of an area',
        Object.keys(POINT_USES),
      ),
    )
    .option('--encoding <name>', 'the code page, where the file leaves it unclear, such as gbk')
    .addOption(
      choice('--decimal <mark>', 'the decimal mark, where the table leaves it unclear', ['.', ',']),
    )
    .addOption(
      choice(
        '--date-order <order>',
        'whether 02/06/2026 has the day or the month first',
        Object.keys(DATE_ORDERS),
      ),
    )
    .option(
      '--map <meaning=column>',
      'a column by heading or number, such as altitudeKm=Height; may be repeated',
      pairParser('MEANING=COLUMN', 0, Object.keys(COLUMN_MEANINGS)),
    )
    .option(
      '--unit <column=unit>',
      'a column’s unit or hemisphere, such as Altitude=mi or 3=W; may be repeated',
      pairParser('COLUMN=UNIT', 1, COLUMN_UNITS),
    )
    .option(
      '--ignore <column>',
      'a column to leave out; may be repeated',
      (column, earlier: string[] = []) => [...earlier, column],
    )
    .option(
      '--at <date>',
      'of a history, take each satellite’s set nearest to this date (default: its newest)',
    )
    .addOption(
      choice(
        '--grid-values <kind>',
        'whether a grid holds people in each cell, people per km², or rain rates',
        Object.keys(GRID_VALUES),
      ),
    )
    .option('--ignore-checksums', 'keep TLE lines whose checksum is wrong');
}

export function addImportCommands(program: Command): void {
  readsFile(program.command('inspect'))
    .description('say what a file holds, and what would be assumed, unused or skipped')
    .option('--json', 'print JSON')
    .action(inspect);
  writesScenario(readsFile(program.command('import')))
    .description('make a scenario from element sets or shells, or add those or places to one')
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
