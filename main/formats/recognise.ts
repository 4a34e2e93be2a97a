import { badInput } from '../../app/basics/errors';
import { LIMITS } from '../../app/basics/limits';
import { refuseIfTooLarge } from '../../app/files/fileSize';
import type { Account, ImportOptions, Inspection } from '../../app/files/importing';
import type { NamedFile } from '../../app/results';
import type { Scenario } from '../../app/scenario/schema';
import type { ElementSet } from '../../app/shells/elementSet';
import { readElementText } from './elements/elementText';
import { setsInSheets } from './elements/records';
import { sift, type ElementFile } from './elements/sift';
import { areaOfPoints } from './geography/boundary';
import type { Places } from './geography/features';
import type * as Geography from './geography/readers';
import { opensAsJson, parseJson } from './json';
import { newReading, type Reading } from './ledger';
import { isScenarioJson, scenarioOf, type ElementsLoader } from './scenarioFile';
import { readDelimited } from './tables/delimited';
import { jsonSheets } from './tables/jsonTable';
import { readTable, type TableContents } from './tables/readTable';
import { isOmmHeader, type Sheet } from './tables/sheet';
import { decodeText } from './text';
import { refuseIfForeign, unrecognised } from './unrecognised';
import { isZip, unpack } from './zip';

export type Contents = Account & Recognised;

type Held =
  | ({ content: 'elements' } & ElementFile)
  | TableContents
  | ({ content: 'sites' | 'area' } & Places)
  | Geography.GridContents
  | { content: 'scenario'; scenario: Scenario };
type Recognised = Held & Pick<Inspection, 'format' | 'sheets'>;

export function stemOf(fileName: string): string {
  return fileName.replace(/^.*[/\\]|\.\w+$/g, '').slice(0, LIMITS.nameLength);
}

/** The libraries for maps are large, so they are loaded only for a file that needs them. */
const geography = (): Promise<typeof Geography> => import('./geography/readers');

function fromSheets(sheets: Sheet[], syntax: string, reading: Reading): Recognised {
  if (isOmmHeader(sheets[0].headings))
    return {
      content: 'elements',
      ...sift(`omm-${syntax}`, setsInSheets(sheets, reading), reading),
    };
  const table = readTable(sheets, reading);
  const { rowKind } = table.table;
  return { ...table, format: `${rowKind === 'satellites' ? 'elements' : rowKind}-${syntax}` };
}

async function fromText(
  name: string,
  text: string,
  reading: Reading,
  loadElements?: ElementsLoader,
): Promise<Recognised> {
  const { ledger } = reading;
  const isJson = opensAsJson(text);
  const own = isJson && /"(shells|format|coverage)"\s*:/i.test(text) ? parseJson(text) : undefined;
  if (isScenarioJson(own))
    return { content: 'scenario', format: 'scenario', scenario: scenarioOf(own, loadElements) };
  const opening = text.slice(0, 5000).trimStart();
  if (/^(ncols|nrows)\s+\d/i.test(opening))
    return (await geography()).fromEsriAscii(name, text, reading);
  // No table has hundreds of bare numbers in its first row.
  if (/^([-+\d.eE]+[ \t,]+){360}/.test(opening))
    return (await geography()).fromItuMatrix(text, reading);
  if (/^</.test(opening) && /<(\w+:)?(kml|Placemark)\b/.test(opening))
    return (await geography()).fromKml(name, text, reading);
  const elements = readElementText(text, reading);
  if (elements) return { content: 'elements', ...elements };
  if (isJson) {
    // A TOML table opens as a JSON list does.
    refuseIfForeign(text);
    const json = own ?? parseJson(text);
    if (/"type"\s*:\s*"(Feature|FeatureCollection|(Multi)?(Point|Polygon|LineString))"/.test(text))
      return (await geography()).fromGeoJson(name, text, json, reading);
    const sheets = jsonSheets(text, json, ledger);
    if (sheets.length) return fromSheets(sheets, 'json', reading);
    throw unrecognised(text);
  }
  const sheets = readDelimited(text, ledger);
  if (sheets.length) return fromSheets(sheets, 'csv', reading);
  refuseIfForeign(text);
  throw unrecognised(text);
}

async function fromArchive(name: string, bytes: Uint8Array, reading: Reading): Promise<Recognised> {
  const archive = unpack(bytes);
  const names = Object.keys(archive);
  if (names.some((own) => own.startsWith('xl/'))) {
    const { readXlsx } = await import('./tables/workbook');
    const { tables, sheets, countsFrom1904 } = await readXlsx(bytes, archive, reading);
    return { ...fromSheets(tables, 'xlsx', { ...reading, countsFrom1904 }), sheets };
  }
  if (names.some((own) => /\.shp$/i.test(own)))
    return (await geography()).fromShapefile(name, archive, reading);
  const kml = names.find((own) => /\.kml$/i.test(own));
  if (!kml)
    throw badInput('is a zip archive, but not an xlsx workbook, a KMZ or a shapefile. Unpack it.');
  for (const other of names) if (other !== kml) reading.ledger.leaveNamed('Files', other);
  return {
    ...(await geography()).fromKml(name, decodeText(archive[kml], reading), reading),
    format: 'kmz',
  };
}

async function fromBytes(
  { name: path, bytes }: NamedFile,
  reading: Reading,
  loadElements?: ElementsLoader,
): Promise<Recognised> {
  refuseIfTooLarge(bytes.length);
  const [name, mark] = [stemOf(path), Buffer.from(bytes.subarray(0, 4)).toString('hex')];
  if (isZip(bytes)) return fromArchive(name, bytes, reading);
  if (/^(49492[ab]00|4d4d002[ab])$/.test(mark))
    return (await geography()).fromGeoTiff(name, bytes, reading);
  if (mark === 'd0cf11e0')
    throw badInput(
      'is an xls workbook, or one with a password. Save it as xlsx with no password, or as CSV.',
    );
  if (mark === '0000270a')
    throw badInput('is one part of a shapefile. Zip it with its .dbf and .prj, and import that.');
  return fromText(name, decodeText(bytes, reading), reading, loadElements);
}

/** What a file holds, judged by its content and never by its name, and the account of all else in it. */
export async function recognise(
  file: NamedFile,
  options: ImportOptions = {},
  loadElements?: ElementsLoader,
): Promise<Contents> {
  const reading = newReading(options);
  const held = await fromBytes(file, reading, loadElements);
  const area = held.content === 'sites' && areaOfPoints(stemOf(file.name), held.sites, reading);
  return {
    ...(area ? { ...held, content: 'area', sites: [], area } : held),
    ...reading.ledger.account(),
  };
}

/** The sets of an element file that a scenario names. */
export function readElementFile({ bytes }: NamedFile): Account & { sets: ElementSet[] } {
  const reading = newReading();
  const text = decodeText(bytes, reading);
  const elements = readElementText(text, reading);
  if (!elements) throw unrecognised(text);
  return { sets: elements.sets, ...reading.ledger.account() };
}
