import type { GeoTIFFImage } from 'geotiff';
import { asInputError, badInput, toFailure } from '../../../app/basics/errors';
import { formatShort } from '../../../app/basics/format';
import { quote } from '../../../app/basics/validation';
import type { Ledger } from '../ledger';
import { unconverted } from './projection';
import { refuseIfTooMany, type Raster } from './rasters';

type GeoKeys = Record<string, number | string | undefined>;

const DEGREE_CODES = [9102, 9122];
/** EPSG's geographic systems whose longitudes start from another meridian than Greenwich. */
const hasOwnMeridian = (code: number): boolean =>
  (code > 4800 && code < 4822) || (code > 4900 && code < 4905);

function refuseUnlessDegrees(keys: GeoKeys): void {
  const isProjected = keys.GTModelTypeGeoKey === 1;
  const code = Number(isProjected ? keys.ProjectedCSTypeGeoKey : keys.GeographicTypeGeoKey);
  const isOdd =
    hasOwnMeridian(code) ||
    Number(keys.GeogPrimeMeridianLongGeoKey) ||
    !DEGREE_CODES.includes(Number(keys.GeogAngularUnitsGeoKey ?? DEGREE_CODES[0]));
  if (isProjected || isOdd)
    throw unconverted(
      code < 32_767
        ? `EPSG:${code}`
        : quote(keys.GTCitationGeoKey ?? keys.GeogCitationGeoKey ?? 'of its own projection'),
    );
}

/** The place of the first stored cell, and the steps east to the next column and north to the next row. */
function placeOf({
  fileDirectory,
}: GeoTIFFImage): Record<'x' | 'y' | 'acrossDeg' | 'upDeg', number> {
  const [matrix, tie, scale] = (
    ['ModelTransformation', 'ModelTiepoint', 'ModelPixelScale'] as const
  ).map((tag) => fileDirectory.getValue(tag) as ArrayLike<number> | undefined);
  if (tie && scale)
    return {
      x: tie[3] - tie[0] * scale[0],
      y: tie[4] + tie[1] * scale[1],
      acrossDeg: scale[0],
      upDeg: -scale[1],
    };
  if (!matrix) throw badInput('is a TIFF that does not say where on the Earth its cells lie.');
  if (matrix[1] || matrix[4]) throw badInput('has a grid that is rotated from north; resample it.');
  return { x: matrix[3], y: matrix[7], acrossDeg: matrix[0], upDeg: matrix[5] };
}

/** Turns a stored value into what it stands for, by the scale, the offset and the value for no data that GDAL writes. */
async function decoderOf(image: GeoTIFFImage, ledger: Ledger): Promise<(stored: number) => number> {
  const band = ((await image.getGDALMetadata(0)) ?? {}) as Record<string, string | undefined>;
  const [scale, offset] = [
    Number(band.SCALE ?? band.scale_factor ?? 1),
    Number(band.OFFSET ?? band.add_offset ?? 0),
  ];
  if (!Number.isFinite(scale + offset))
    throw badInput('has a scale or an offset that is not a number.');
  if (scale !== 1 || offset)
    ledger.assume(
      `Each stored value is multiplied by ${scale}, and ${formatShort(offset)} is added, as the file says.`,
    );
  const text = String(image.fileDirectory.getValue('GDAL_NODATA') ?? 'nan').replaceAll('\0', '');
  const noData = Math.fround(Number(text.replace(/inf(inity)?/i, 'Infinity')));
  return (stored) => (Math.fround(stored) === noData ? NaN : stored * scale + offset);
}

async function rasterIn(bytes: Uint8Array, ledger: Ledger): Promise<Raster> {
  const { fromArrayBuffer } = await import('geotiff');
  const image = await (await fromArrayBuffer(new Uint8Array(bytes).buffer)).getImage();
  const [columns, rows] = [image.getWidth(), image.getHeight()];
  refuseIfTooMany(rows * columns);
  const keys = (image.getGeoKeys() ?? {}) as GeoKeys;
  refuseUnlessDegrees(keys);
  const { x, y, acrossDeg, upDeg } = placeOf(image);
  if (!(Math.abs(Math.abs(upDeg / acrossDeg) - 1) < 1e-4))
    throw badInput('has cells that are not square; resample it.');
  const predictor = Number((await image.fileDirectory.loadValue('Predictor')) ?? 1);
  // The library adds up the differences before it turns the bytes round.
  if (!image.littleEndian && predictor > 1 && image.getBitsPerSample() > 8)
    throw badInput(
      'is a big-endian GeoTIFF with a predictor, which is not read here. Save it little-endian, or with no predictor.',
    );
  if (image.getSamplesPerPixel() > 1) ledger.leave('Every band but the first.');
  const decoded = await decoderOf(image, ledger);
  const values = (await image.readRasters({ samples: [0] }))[0] as ArrayLike<number>;
  const inset = keys.GTRasterTypeGeoKey === 2 ? 0.5 : 0;
  return {
    northDeg: y + (upDeg < 0 ? -inset : rows - inset) * upDeg,
    westDeg: x + (acrossDeg > 0 ? -inset : columns - inset) * acrossDeg,
    cellDeg: Math.abs(acrossDeg),
    rows,
    columns,
    valueAt(cell) {
      const [row, column] = [Math.floor(cell / columns), cell % columns];
      return decoded(
        values[
          (upDeg < 0 ? row : rows - 1 - row) * columns +
            (acrossDeg > 0 ? column : columns - 1 - column)
        ],
      );
    },
  };
}

export function readGeoTiff(bytes: Uint8Array, ledger: Ledger): Promise<Raster> {
  return rasterIn(bytes, ledger).catch((error: unknown) => {
    throw asInputError(
      error,
      `is not a GeoTIFF that can be read: ${toFailure(error).message.slice(0, 200)}`,
    );
  });
}
