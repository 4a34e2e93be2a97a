import proj4 from 'proj4';
import { badInput } from '../../../app/basics/errors';
import { quote } from '../../../app/basics/validation';
import { cellOf } from '../json';
import { Ledger } from '../ledger';

export type ToDegrees = (position: [number, number]) => [number, number];

/** WGS-84, and the datums that lie within metres of it. */
const GEOGRAPHIC_CODES = [
  4326, 4979, 4269, 4258, 4283, 7844, 4490, 4612, 6668, 4674, 4167, 4617, 4171,
];

export function unconverted(name: string): Error {
  return badInput(
    `is in the coordinate system ${name}, which is not converted here. Save it in WGS-84 (EPSG:4326).`,
  );
}

function converterOf(definition: string, name: string, ledger: Ledger): ToDegrees {
  try {
    const converter = proj4(definition, 'EPSG:4326');
    ledger.assume(`Coordinates are converted from ${name} to WGS-84.`);
    return (position) => converter.forward(position);
  } catch {
    throw unconverted(name);
  }
}

/** For the `crs` of older GeoJSON. Web Mercator and UTM are converted. */
export function fromNamedSystem(crs: unknown, ledger: Ledger): ToDegrees | undefined {
  const text = cellOf(crs);
  if (!text || /CRS:?84/i.test(text)) return undefined;
  const code = Number(/EPSG\D*(?:[\d.]+[:/])?(\d{4,6})\b/i.exec(text)?.[1]);
  if (GEOGRAPHIC_CODES.includes(code)) return undefined;
  if (!code) throw unconverted(quote(crs));
  return converterOf(`EPSG:${code}`, `EPSG:${code}`, ledger);
}

/** For a shapefile's .prj, which defines its system in full. */
export function fromWellKnownText(text: string, ledger: Ledger): ToDegrees | undefined {
  if (/^\s*GEOGC\w+\["[^"]*WGS.?(19)?84/i.test(text)) return undefined;
  if (!/TOWGS84|WGS.?(19)?84|GRS.?(19)?80/i.test(text))
    ledger.assume(
      'The .prj gives no shift from its datum to WGS-84, so places may be some hundred metres off.',
    );
  return converterOf(text, quote(/"([^"]*)"/.exec(text)?.[1] ?? text), ledger);
}
