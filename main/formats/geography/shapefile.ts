import { isUtf8 } from 'node:buffer';
import { parseDbf, parseShp } from 'shpjs';
import { asInputError } from '../../../app/basics/errors';
import { quote } from '../../../app/basics/validation';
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

function encodingOf(table: Uint8Array, declared: string, { options, ledger }: Reading): string {
  const number = /^\D*?(\d{3,5})$/.exec(declared)?.[1];
  const named =
    options.encoding ?? (number ? (WINDOWS_NUMBERS[number] ?? `windows-${number}`) : declared);
  if (named) return named.replace(/^cp949$/i, 'euc-kr');
  const all = Buffer.from(table);
  const records = all.subarray(all.readUInt16LE(8));
  return isUtf8(records) ? 'utf-8' : codePageOf(records, ledger);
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
        const rows = table ? parseDbf(table, encodingOf(table, textOf(codePage), reading)) : [];
        return parseShp(shapes!).map((geometry, at) => ({
          line: at + 1,
          node: { geometry, properties: rows[at] },
          toDegrees,
        }));
      } catch (error) {
        throw asInputError(error, `the shapefile ${quote(name)} is damaged or cut short.`);
      }
    });
  for (const name of unread) ledger.leaveNamed('Files', name);
  return features;
}
