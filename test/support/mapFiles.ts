import { zipSync } from 'fflate';

export const asKml = (...placemarks) =>
  `<?xml version="1.0"?>\n<kml xmlns="http://www.opengis.net/kml/2.2"><Document>\n${placemarks.join('\n')}\n</Document></kml>`;
export const kmlPoint = (name, tuple) =>
  `<Placemark><name>${name}</name><Point><coordinates>${tuple}</coordinates></Point></Placemark>`;
export const kmlArea = (ring) =>
  `<Placemark><Polygon><outerBoundaryIs><LinearRing><coordinates>${ring.join(' ')}</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>`;

export const boxRing = (west, south, east, north) => [
  [west, south],
  [west, north],
  [east, north],
  [east, south],
  [west, south],
];

const doubles = (...values) => Buffer.from(Float64Array.from(values).buffer);
const ints = (...values) => Buffer.from(Int32Array.from(values).buffer);
const bigEndian = (...values) => ints(...values).swap32();

function dbf(names) {
  const head = Buffer.alloc(65);
  head[0] = 3;
  head.writeUInt32LE(names.length, 4);
  head.writeUInt16LE(65, 8);
  head.writeUInt16LE(21, 10);
  head.write('NAME', 32);
  head.write('C', 43);
  head[48] = 20;
  head[64] = 13;
  return Buffer.concat([head, ...names.map((name) => Buffer.from(` ${name}`.padEnd(21)))]);
}

/** Points or single rings by name, laid out as the ESRI Shapefile Technical Description has it. */
export function asShapefile(shapes, prj) {
  const records = Object.values(shapes).map((shape) =>
    Array.isArray(shape[0])
      ? Buffer.concat([
          ints(5),
          doubles(0, 0, 0, 0),
          ints(1, shape.length, 0),
          doubles(...shape.flat()),
        ])
      : Buffer.concat([ints(1), doubles(...shape)]),
  );
  const body = Buffer.concat(
    records.flatMap((record, at) => [bigEndian(at + 1, record.length / 2), record]),
  );
  const head = [
    bigEndian(9994, 0, 0, 0, 0, 0, 50 + body.length / 2),
    ints(1000, records[0][0]),
    Buffer.alloc(64),
  ];
  return zipSync({
    'places.shp': Buffer.concat([...head, body]),
    'places.dbf': dbf(Object.keys(shapes)),
    ...(prj && { 'places.prj': Buffer.from(prj) }),
  });
}

export const UTM_33N =
  'PROJCS["WGS_1984_UTM_Zone_33N",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000],PARAMETER["False_Northing",0],PARAMETER["Central_Meridian",15],PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0],UNIT["Meter",1]]';

/** Two rows of three 10° cells from 20°N 30°E, with people in the north-west and south-east ones. */
export const ESRI_GRID =
  'ncols 3\nnrows 2\nxllcorner 30\nyllcorner 20\ncellsize 10\nNODATA_value -9999\n3000 0 -9999\n0 0 1000\n';
export const asGeoTiff = async () => {
  const { writeArrayBuffer } = await import('geotiff');
  return new Uint8Array(
    await writeArrayBuffer(Float32Array.of(3000, 0, 0, 0, 0, 1000), {
      width: 3,
      height: 2,
      ModelPixelScale: [10, 10, 0],
      ModelTiepoint: [0, 0, 0, 30, 40, 0],
      GeographicTypeGeoKey: 4326,
      GTModelTypeGeoKey: 2,
    }),
  );
};
