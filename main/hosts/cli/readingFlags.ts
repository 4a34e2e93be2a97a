// The flags by which `inspect` and `import` are told how to read a file.
import { Command, InvalidArgumentError, Option } from 'commander';
import { FRAMES } from '../../../app/files/handOver';
import {
  COLUMN_MEANINGS,
  COLUMN_UNITS,
  DATE_ORDERS,
  ELEMENT_KINDS,
  GRID_VALUES,
  POINT_USES,
  ROW_SHAPES,
  type ImportOptions,
} from '../../../app/files/importing';

type Pair = [key: string, value: string];

export interface ReadOptions extends Pick<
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

export function readsFile(command: Command): Command {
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
      'where a satellite has several element sets, take the one nearest to this date (default: its newest)',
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
