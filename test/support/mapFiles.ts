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

/** A name that starts with a star is of a deleted record. Each character is one byte. */
function dbf(names, codePageByte = 0) {
  const head = Buffer.alloc(65);
  head[0] = 3;
  head.writeUInt32LE(names.length, 4);
  head.writeUInt16LE(65, 8);
  head.writeUInt16LE(21, 10);
  head.write('NAME', 32);
  head.write('C', 43);
  head[48] = 20;
  head[29] = codePageByte;
  head[64] = 13;
  return Buffer.concat([
    head,
    ...names.map((name) => Buffer.from(name.replace(/^(?!\*)/, ' ').padEnd(21), 'latin1')),
  ]);
}

/** Points or single rings by name, laid out as the ESRI Shapefile Technical Description has it. */
export function asShapefile(shapes, prj, { cpg, codePageByte } = {}) {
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
    'places.dbf': dbf(Object.keys(shapes), codePageByte),
    ...(cpg && { 'places.cpg': Buffer.from(cpg) }),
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

/** Two rows of two 16-bit cells, laid out as TIFF 6.0 has it. Further tags are by number: a text, shorts or { doubles }. */
export function asPlainTiff(values, tags, isBigEndian = false) {
  const packed = (Type, numbers) => {
    const bytes = Buffer.from(Type.from(numbers).buffer);
    return isBigEndian ? bytes[`swap${8 * Type.BYTES_PER_ELEMENT}`]() : bytes;
  };
  const shorts = (...numbers) => packed(Uint16Array, numbers);
  const all = {
    256: [2],
    257: [2],
    258: [16],
    259: [1],
    262: [1],
    273: [8],
    277: [1],
    278: [2],
    279: [8],
    34735: [1, 1, 0, 1, 1024, 0, 1, 2],
    ...tags,
  };
  const fields = Object.entries(all).map(([tag, value]) =>
    typeof value === 'string'
      ? [tag, 2, value.length + 1, Buffer.from(`${value}\0`)]
      : value.doubles
        ? [tag, 12, value.doubles.length, packed(Float64Array, value.doubles)]
        : [tag, 3, value.length, shorts(...value)],
  );
  const heap = [];
  const entries = fields.map(([tag, type, count, bytes]) => {
    const offset = 22 + 12 * fields.length + Buffer.concat(heap).length;
    const inPlace =
      bytes.length > 4
        ? (heap.push(bytes), packed(Uint32Array, [offset]))
        : Buffer.concat([bytes], 4);
    return Buffer.concat([shorts(tag, type), packed(Uint32Array, [count]), inPlace]);
  });
  return Buffer.concat([
    Buffer.from(isBigEndian ? 'MM' : 'II'),
    shorts(42),
    packed(Uint32Array, [16]),
    shorts(...values),
    shorts(fields.length),
    ...entries,
    Buffer.alloc(4),
    ...heap,
  ]);
}
