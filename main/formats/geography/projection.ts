import proj4 from 'proj4';
import { badInput } from '../../../app/basics/errors';
import { toDeg, toRad } from '../../../app/basics/maths';
import { quote } from '../../../app/basics/validation';
import { cellOf } from '../json';
import { Ledger } from '../ledger';

export type ToDegrees = (position: [number, number]) => [number, number];

/** WGS-84, and the datums that lie within metres of it. */
const GEOGRAPHIC_CODES = [
  4326, 4979, 4269, 4258, 4283, 7844, 4490, 4612, 6668, 4674, 4167, 4617, 4171,
];

/** The projections whose conversion agrees with GDAL's, by the names that a .prj gives them. The library misplaces some others without a word. */
export const CHECKED_PROJECTIONS =
  `Albers Albers_Conic_Equal_Area Azimuthal_Equidistant Bonne Cassini Cassini_Soldner
  Double_Stereographic Eckert_VI Equal_Earth Equidistant_Conic Gauss_Kruger Hotine_Oblique_Mercator
  Hotine_Oblique_Mercator_Azimuth_Center Hotine_Oblique_Mercator_Azimuth_Natural_Origin Krovak
  Lambert_Azimuthal_Equal_Area Lambert_Conformal_Conic Lambert_Conformal_Conic_1SP Lambert_Conformal_Conic_2SP
  Mercator Mercator_1SP Mercator_2SP Mercator_Auxiliary_Sphere Mollweide New_Zealand_Map_Grid Oblique_Stereographic
  Polar_Stereographic Polyconic Robinson Sinusoidal Stereographic_North_Pole Stereographic_South_Pole
  Transverse_Mercator Transverse_Mercator_South_Orientated`.split(/\s+/);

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

const numberAfter = (opening: string, text: string): number =>
  Number(new RegExp(`${opening}",\\s*([^,\\]]+)`, 'i').exec(text)?.[1]);

/** The same system, in the words that the library reads rightly. */
function restated(text: string, projection: string): string {
  const renamed = (name: string): string => text.replace(/(?<=PROJECTION\[")[^"]*/, name);
  const parallel = /PARAMETER\["Standard_Parallel_1",[^\]]*\]/i;
  if (/^(Polar_Stereographic|New_Zealand_Map_Grid)$/i.test(projection))
    return text.replace(/"Longitude_Of_Origin"/i, '"Central_Meridian"');
  if (/^Stereographic_North_Pole$/i.test(projection))
    return renamed('Polar_Stereographic').replace(/"Standard_Parallel_1"/i, '"Latitude_Of_Origin"');
  if (/South_Orientated$/i.test(projection))
    return renamed('Transverse_Mercator')
      .replace(/Latitude of natural origin/i, 'Latitude_Of_Origin')
      .replace(/Longitude of natural origin/i, 'Central_Meridian')
      .replace(/Scale factor at natural origin/i, 'Scale_Factor')
      .replace(/False (easting|northing)",\s*([^\]]*)/gi, 'False_$1",$2')
      .replace(/(?<=False_(?:easting|northing)",)[^\]]*/gi, (metres) => String(-Number(metres)));
  if (!/^Mercator(_2SP)?$/i.test(projection) || !parallel.test(text)) return text;
  const latRad = toRad(numberAfter('Standard_Parallel_1', text));
  const flattening = 1 / (Number(/SPHEROID\["[^"]*",[^,]*,([^,\]]*)/.exec(text)?.[1]) || Infinity);
  const scale =
    Math.cos(latRad) / Math.sqrt(1 - flattening * (2 - flattening) * Math.sin(latRad) ** 2);
  return renamed('Mercator_1SP').replace(parallel, `PARAMETER["Scale_Factor",${scale}]`);
}

/** Krovak's own axes run south and west, and only its form that runs east and north is read rightly. */
function isChecked(text: string, projection: string): boolean {
  const isGreenwich = !numberAfter('PRIMEM\\["[^"]*', text);
  if (/^Krovak$/i.test(projection))
    return /X_Scale",-1|AXIS\["[^"]*",EAST\],AXIS\["[^"]*",NORTH\][^[]*(\[[^[]*)?$/i.test(text);
  if (/^Cassini_Soldner$/i.test(projection)) return isGreenwich;
  return CHECKED_PROJECTIONS.some((own) => own.toLowerCase() === projection.toLowerCase());
}

/** For a shapefile's .prj, which defines its system in full. */
export function fromWellKnownText(text: string, ledger: Ledger): ToDegrees | undefined {
  const name = quote(/"([^"]*)"/.exec(text)?.[1] ?? text);
  const projection = /PROJECTION\["([^"]*)"/.exec(text)?.[1];
  const unitDeg = toDeg(numberAfter('\\bUNIT\\["[^"]*', text));
  const isInDegrees = !(Math.abs(unitDeg - 1) > 1e-6);
  if (/^\s*GEOGC\w+\["[^"]*WGS.?(19)?84/i.test(text) && isInDegrees) return undefined;
  if (projection ? !isChecked(text, projection) : !/^\s*GEOGCS\[/.test(text))
    throw unconverted(
      projection ? `${name}, of the projection "${projection.slice(0, 60)}"` : name,
    );
  if (!/TOWGS84|WGS.?(19)?84|GRS.?(19)?80/i.test(text))
    ledger.assume(
      'The .prj gives no shift from its datum to WGS-84, so positions may be off by a few hundred metres.',
    );
  const toDegrees = converterOf(projection ? restated(text, projection) : text, name, ledger);
  const scale = projection
    ? /South_Orientated$/i.test(projection)
      ? -1
      : 1
    : isInDegrees
      ? 1
      : unitDeg;
  return ([x, y]) => toDegrees([scale * x, scale * y]);
}
