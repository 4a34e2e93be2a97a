import { expect, test } from 'vitest';
import { range } from '../../../../app/basics/maths';
import { readGeoTiff } from '../../../../main/formats/geography/geoTiff';
import { Ledger } from '../../../../main/formats/ledger';
import { asPlainTiff } from '../../../support/mapFiles';

const tied = (tie, scale) => ({ 33922: { doubles: tie }, 33550: { doubles: scale } });
const moved = (a, b, x, c, d, y) => ({
  34264: { doubles: [a, b, 0, x, c, d, 0, y, 0, 0, 0, 0, 0, 0, 0, 1] },
});
const UPRIGHT = tied([0, 0, 0, 30, 40, 0], [5, 5, 0]);
const keys = (...own) => ({ 34735: [1, 1, 0, 1 + own.length / 4, 1024, 0, 1, 2, ...own] });

async function read(...given) {
  const { northDeg, westDeg, cellDeg, valueAt } = await readGeoTiff(
    asPlainTiff(...given),
    new Ledger(),
  );
  return [northDeg, westDeg, cellDeg, ...range(4).map(valueAt)];
}

test.each([
  ['north up', [1, 2, 3, 4], UPRIGHT],
  ['south up, by its matrix', [3, 4, 1, 2], moved(5, 0, 30, 0, 5, 30)],
  ['south up, by its scale', [3, 4, 1, 2], tied([0, 0, 0, 30, 30, 0], [5, -5, 0])],
  ['from the east', [2, 1, 4, 3], moved(-5, 0, 40, 0, -5, 40)],
  ['tied at its middle', [1, 2, 3, 4], tied([1, 1, 0, 35, 35, 0], [5, 5, 0])],
  [
    'south up, by its cells’ centres',
    [3, 4, 1, 2],
    { ...moved(5, 0, 32.5, 0, 5, 32.5), ...keys(1025, 0, 1, 2) },
  ],
])('a grid that is stored %s lies in its place', async (_, values, tags) => {
  for (const isBigEndian of [false, true])
    expect(await read(values, tags, isBigEndian)).toEqual([40, 30, 5, 1, 2, 3, 4]);
});

test('stored values are scaled, after those for no data are taken out', async () => {
  const item = (name, value) =>
    `<Item name="${name}" sample="0" role="${name.toLowerCase()}">${value}</Item>`;
  const tags = {
    ...UPRIGHT,
    42112: `<GDALMetadata>${item('OFFSET', 10)}${item('SCALE', 0.5)}</GDALMetadata>`,
    42113: '9',
  };
  expect((await read([2, 4, 9, 0], tags)).slice(3)).toEqual([11, 12, NaN, 10]);
});

test.each([
  [/rotated from north/, moved(5, 1, 30, 1, -5, 40)],
  [/does not say where/, {}],
  [/EPSG:4807/, { ...UPRIGHT, ...keys(2048, 0, 1, 4807) }],
  [/big-endian GeoTIFF with a predictor/, { ...UPRIGHT, 317: [2] }],
])('it is refused with %s', async (message, tags) => {
  await expect(read([1, 2, 3, 4], tags, true)).rejects.toThrow(message);
});
