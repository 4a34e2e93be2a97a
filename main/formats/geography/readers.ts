import type { Population } from '../../../app/coverage/population';
import { question } from '../../../app/files/importing';
import type { Reading } from '../ledger';
import type { Archive } from '../zip';
import { geoJsonFeatures, placesOf, type Feature, type Places } from './features';
import { readGeoTiff } from './geoTiff';
import { kmlFeatures } from './kml';
import { populationOf } from './populationGrid';
import { checkRainRates, readItuMatrix } from './rainGrid';
import { checkFitsEarth, readEsriAscii, type Raster } from './rasters';
import { shapefileFeatures } from './shapefile';

type PlaceFile = Places & { content: 'sites' | 'area'; format: string };

export type GridContents =
  { content: 'population'; population: Population } | { content: 'rain'; raster: Raster };

type GridFile = GridContents & { format: string };

function placeFile(format: string, name: string, features: Feature[], reading: Reading): PlaceFile {
  const places = placesOf(name, features, reading);
  return { format, content: places.area || !places.sites.length ? 'area' : 'sites', ...places };
}

export function fromGeoJson(
  name: string,
  text: string,
  json: unknown,
  reading: Reading,
): PlaceFile {
  return placeFile('geojson', name, geoJsonFeatures(text, json, reading.ledger), reading);
}

export function fromKml(name: string, text: string, reading: Reading): PlaceFile {
  return placeFile('kml', name, kmlFeatures(text, reading.ledger), reading);
}

export function fromShapefile(name: string, archive: Archive, reading: Reading): PlaceFile {
  return placeFile('shapefile', name, shapefileFeatures(archive, reading), reading);
}

function rainFile(format: string, raster: Raster): GridFile {
  checkRainRates(raster);
  return { content: 'rain', format, raster };
}

function gridFile(format: string, name: string, raster: Raster, reading: Reading): GridFile {
  checkFitsEarth(raster);
  const { gridValues } = reading.options;
  if (!gridValues && /(^|[^a-z])rain|r0\.?01/i.test(name))
    throw question(
      'gridValues',
      'its name suggests rain; say whether its values are rain rates or people.',
    );
  return gridValues === 'rain'
    ? rainFile(format, raster)
    : { content: 'population', format, population: populationOf(name, raster, reading) };
}

export function fromItuMatrix(text: string, { ledger }: Reading): GridFile {
  return rainFile('itu-rain', readItuMatrix(text, ledger));
}

export function fromEsriAscii(name: string, text: string, reading: Reading): GridFile {
  return gridFile('esri-ascii', name, readEsriAscii(text, reading.ledger), reading);
}

export async function fromGeoTiff(
  name: string,
  bytes: Uint8Array,
  reading: Reading,
): Promise<GridFile> {
  return gridFile('geotiff', name, await readGeoTiff(bytes, reading.ledger), reading);
}
