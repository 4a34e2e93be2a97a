import { badInput } from '../../app/basics/errors';
import type { Area, Site } from '../../app/coverage/target';
import { refuseIfTooLarge } from '../../app/files/fileSize';
import { ASSUMED_ELEVATION_DEG, type ImportOptions, type Skipped } from '../../app/files/importing';
import type { NamedFile } from '../../app/results';
import type { Scenario } from '../../app/scenario/schema';
import { isKvn, readOmmJson, readOmmKvn, readOmmSheet, readOmmXml } from './elements/omm';
import { sift, type ElementFile } from './elements/records';
import { hasTleLines, readTle } from './elements/tle';
import { areaOf } from './geoJsonArea';
import { parseJson } from './json';
import { isScenarioJson, scenarioOf, type ElementsLoader } from './scenarioFile';
import { CellReader } from './tables/cells';
import { mapHeadings, type Mapping } from './tables/headings';
import { isOrbitHeader, orbitIn, type OrbitRow } from './tables/orbitRows';
import { shellIn, siteIn, type ShellRow } from './tables/rows';
import {
  isOmmHeader,
  isZip,
  readDelimited,
  readXlsx,
  type Sheet,
  type SheetRow,
} from './tables/sheet';
import { decodeText } from './text';

export type Contents = { format: string; skipped: Skipped[] } & (
  | ({ content: 'elements' } & ElementFile)
  | { content: 'shells'; rows: ShellRow[]; table: Mapping }
  | { content: 'orbits'; orbits: OrbitRow[] }
  | { content: 'sites'; sites: Site[]; table: Mapping }
  | { content: 'area'; area: Area }
  | { content: 'scenario'; scenario: Scenario }
);

const QUOTED_LENGTH = 200;
const TOTAL = /^((grand |sub)?totals?|sum|合计|总计):?$/i;
/** Even behind comments or a code fence, so that the JSON reader can point at them. */
const OPENS_AS_JSON = /^((\/\/|```).*\n\s*)*(\{|\[\s*([{["\]]|$))/;
const MENTIONS_ELEMENTS = /mean.motion|norad.cat|ra.of.asc/i;

/** A server's error reply is often saved under the name of the data, so the file is quoted back. */
function unrecognised(text: string): Error {
  const words = text
    .slice(0, 20_000)
    .replace(/<(style|script)[^]*?<\/\1>|<[^<>]*>/gi, ' ')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  if (!text.trim()) return badInput('is empty.');
  return badInput(
    `holds no element sets, table of shells or sites, or scenario. It says: “${words.slice(0, QUOTED_LENGTH)}${words.length > QUOTED_LENGTH ? '…' : ''}”`,
  );
}

function whyNoRecord({ line, cells }: SheetRow, { headings }: Sheet): Skipped | undefined {
  if (cells.slice(headings.length).some(Boolean))
    return { line, reason: `the row has ${cells.length} fields and the header ${headings.length}` };
  return TOTAL.test(cells[0]) ? { line, reason: 'the row is a total' } : undefined;
}

function itemsIn<Item extends object>(
  sheet: Sheet,
  rows: SheetRow[],
  itemIn: (row: SheetRow, place: number) => Item | Skipped,
): [Item[], Skipped[]] {
  const items = rows.map((row, place) => whyNoRecord(row, sheet) ?? itemIn(row, place));
  return [
    items.filter((item): item is Item => !('reason' in item)),
    items.filter((item): item is Skipped => 'reason' in item),
  ];
}

function fromSheet(sheet: Sheet, format: string, options: ImportOptions): Contents {
  if (isOmmHeader(sheet.headings))
    return { content: 'elements', ...sift(`omm-${format}`, readOmmSheet(sheet)) };
  if (isOrbitHeader(sheet.headings)) {
    const [orbits, skipped] = itemsIn(sheet, sheet.rows, (row) => orbitIn(sheet, row));
    return { content: 'orbits', format: `elements-${format}`, orbits, skipped };
  }
  const table = mapHeadings(sheet.headings, options.mapping);
  const reader = new CellReader(sheet, table.mapping, options.decimal);
  const rows = table.questions.length ? [] : sheet.rows;

  if (table.content === 'sites') {
    const [sites, skipped] = itemsIn(sheet, rows, (row, place) => siteIn(reader, row, place));
    return { content: 'sites', format: `sites-${format}`, table, sites, skipped };
  }
  const [shells, skipped] = itemsIn(sheet, rows, (row) =>
    shellIn(reader, row, options.minElevationDeg ?? ASSUMED_ELEVATION_DEG),
  );
  return { content: 'shells', format: `shells-${format}`, table, rows: shells, skipped };
}

function fromJson(name: string, text: string, loadElements?: ElementsLoader): Contents {
  const json = parseJson(text);
  if (isScenarioJson(json))
    return {
      content: 'scenario',
      format: 'scenario',
      skipped: [],
      scenario: scenarioOf(json, loadElements),
    };
  if (MENTIONS_ELEMENTS.test(text))
    return { content: 'elements', ...sift('omm-json', readOmmJson(text, json)) };
  if (/"(coordinates|features)"/.test(text))
    return { content: 'area', format: 'geojson', skipped: [], area: areaOf(name, json) };
  throw unrecognised(text);
}

/** What a text file holds, judged by its content and never by its name. */
export function recogniseText(
  { name, bytes }: NamedFile,
  options: ImportOptions = {},
  loadElements?: ElementsLoader,
): Contents {
  const text = decodeText(bytes, options.encoding);
  const opening = text.trimStart().slice(0, 200);
  if (OPENS_AS_JSON.test(opening)) return fromJson(name, text, loadElements);
  if (/^<[?!\w]/.test(opening) && /<(\w+:)?MEAN_MOTION\b|<!ENTITY/i.test(text))
    return { content: 'elements', ...sift('omm-xml', readOmmXml(text)) };
  if (isKvn(text)) return { content: 'elements', ...sift('omm-kvn', readOmmKvn(text)) };
  if (hasTleLines(text))
    return { content: 'elements', ...sift('tle', readTle(text, options.ignoresChecksums)) };
  const sheet = readDelimited(text);
  if (!sheet) throw unrecognised(text);
  return fromSheet(sheet, 'csv', options);
}

export async function recognise(
  file: NamedFile,
  options: ImportOptions = {},
  loadElements?: ElementsLoader,
): Promise<Contents> {
  if (!isZip(file.bytes)) return recogniseText(file, options, loadElements);
  refuseIfTooLarge(file.bytes.length);
  const sheet = await readXlsx(file.bytes);
  if (!sheet) throw badInput('has no worksheet with a header for shells, sites or element sets.');
  return fromSheet(sheet, 'xlsx', options);
}
