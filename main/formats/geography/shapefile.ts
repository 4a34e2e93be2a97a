import { isUtf8 } from 'node:buffer';
import { parseDbf, parseShp } from 'shpjs';
import { asInputError } from '../../../app/basics/errors';
import { quote } from '../../../app/basics/validation';
import { question } from '../../../app/files/importing';
import { codePageOf } from '../codePages';
import type { Reading } from '../ledger';
import type { Archive } from '../zip';
import type { Feature } from './features';
import { fromWellKnownText } from './projection';

const WINDOWS_NUMBERS: Record<string, string> = {
  65001: 'utf-8',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  866: 'ibm866',
};

/** A table's own header may name its code page, by a byte. Many writers put the Western one there whatever they write. */
const HEADER_CODE_PAGES: Record<number, number> = {
  0x13: 932,
  0x7b: 932,
  0x4d: 936,
  0x7a: 936,
  0x4e: 949,
  0x79: 949,
  0x4f: 950,
  0x78: 950,
  0x26: 866,
  0x65: 866,
  0xc8: 1250,
  0xc9: 1251,
  0xca: 1254,
  0xcb: 1253,
};

/** The code page of a .cpg file, which may give a label, a Windows number or a part of ISO 8859. */
function labelOf(declared: string): string | undefined {
  const part = /8859\D?(\d\d?)$/.exec(declared)?.[1];
  const number = /^(?:ansi|oem|cp|ms|windows)?\W?(\d{3,5})$/i.exec(declared)?.[1];
  const label = part
    ? `iso-8859-${part}`
    : number
      ? (WINDOWS_NUMBERS[number] ?? `windows-${number}`)
      : declared;
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

function encodingOf(table: Buffer, declared: string, { options, ledger }: Reading): string {
  const named = labelOf(options.encoding ?? declared);
  if (named) return named;
  if (options.encoding)
    throw question(
      'encoding',
      `the encoding ${quote(options.encoding)} is unknown; try utf-8, windows-1252 or gbk.`,
    );
  if (declared) ledger.leave(`The code page ${quote(declared)}, which is not known here.`);
  const records = table.subarray(table.readUInt16LE(8));
  if (isUtf8(records)) return 'utf-8';
  const own = labelOf(String(HEADER_CODE_PAGES[table[29]]));
  if (own) ledger.assume(`The names are in ${own}, as the .dbf says.`, 'encoding');
  return own ?? codePageOf(records, ledger);
}

/** A deleted record stays in its table, with a star in front. */
function isDeleted(table: Buffer | undefined, record: number): boolean {
  return table?.[table.readUInt16LE(8) + record * table.readUInt16LE(10)] === 0x2a;
}

/** The shapes of every layer in a zip archive. A feature's line is its number in its layer. */
export function shapefileFeatures(archive: Archive, reading: Reading): Feature[] {
  const { ledger } = reading;
  const unread = new Set(Object.keys(archive));
  const features = [...unread]
    .filter((name) => /\.shp$/i.test(name))
    .flatMap((name) => {
      const part = (ending: string): Uint8Array | undefined => {
        const own = Object.keys(archive).find(
          (other) => other.toLowerCase() === name.slice(0, -3).toLowerCase() + ending,
        );
        return own && unread.delete(own) ? archive[own] : undefined;
      };
      const [shapes, table, system, codePage] = ['shp', 'dbf', 'prj', 'cpg', 'shx'].map(part);
      const textOf = (bytes?: Uint8Array): string => new TextDecoder().decode(bytes).trim();
      if (!system)
        ledger.assume(`${quote(name)} has no .prj, so its coordinates are WGS-84 degrees.`);
      const toDegrees = system && fromWellKnownText(textOf(system), ledger);
      try {
        const records = table && Buffer.from(table);
        const rows = records ? parseDbf(table, encodingOf(records, textOf(codePage), reading)) : [];
        return parseShp(shapes!).flatMap((geometry, at) => {
          if (!isDeleted(records, at))
            return { line: at + 1, node: { geometry, properties: rows[at] }, toDegrees };
          ledger.skip({ line: at + 1, reason: 'the record is marked as deleted' });
          return [];
        });
      } catch (error) {
        throw asInputError(error, `the shapefile ${quote(name)} is damaged or cut short.`);
      }
    });
  for (const name of unread) ledger.leaveNamed('Files', name);
  return features;
}
