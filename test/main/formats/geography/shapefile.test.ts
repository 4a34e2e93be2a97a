import { expect, test } from 'vitest';
import { encloses } from '../../../../main/numerics/geography/polygons';
import { added, inspected, near } from '../../../support/importing';
import { asShapefile, boxRing, UTM_33N } from '../../../support/mapFiles';

const sitesOf = async (...given) => (await added(asShapefile(...given))).sites;
const bytes = (hex) => Buffer.from(hex, 'hex').toString('latin1');

test.each([
  [{ cpg: 'GB2312' }, 'cef7b0b2', '西安'],
  [{ cpg: 'ANSI 1251' }, 'd3f4e0', 'Уфа'],
  [{ cpg: '88592' }, 'a3f364bc', 'Łódź'],
  [{ cpg: 'SJIS' }, '93de97c7', '奈良'],
  [{ cpg: 'UTF-8' }, 'c38573', 'Ås'],
  [{ codePageByte: 0x65 }, '93e4a0', 'Уфа'],
])('names are read by %o', async (declared, hex, name) => {
  expect(await sitesOf({ [bytes(hex)]: [5, 50] }, undefined, declared)).toMatchObject([{ name }]);
});

test('a deleted record is skipped, and the others keep their names', async () => {
  const shapes = { Tor: [5, 50], '*Gone': [6, 51], Fen: [7, 52] };
  expect(await sitesOf(shapes)).toMatchObject([{ name: 'Tor' }, { name: 'Fen', latDeg: 52 }]);
  expect((await inspected(asShapefile(shapes))).skipped).toEqual([
    { line: 2, reason: 'the record is marked as deleted' },
  ]);
});

const projected = (name, parameters) =>
  UTM_33N.replace(
    /PROJECTION.*(?=,UNIT)/,
    `PROJECTION["${name}"],${Object.entries(parameters).map(([key, value]) => `PARAMETER["${key}",${value}]`)}`,
  );

// The first is the example of EPSG Guidance Note 7-2 for variant B, mirrored into the north, and the second is its example for a south-oriented grid.
test.each([
  [
    projected('Stereographic_North_Pole', {
      False_Easting: 6e6,
      False_Northing: 6e6,
      Central_Meridian: 70,
      Standard_Parallel_1: 71,
    }),
    [7_255_380.79, 4_946_610.44],
    75,
    120,
  ],
  [
    projected('Transverse_Mercator_South_Orientated', {
      False_Easting: 0,
      False_Northing: 0,
      Central_Meridian: 29,
      Scale_Factor: 1,
      Latitude_Of_Origin: 0,
    }),
    [71_984.48, 2_847_342.74],
    -25.732_028,
    28.282_633,
  ],
  [
    UTM_33N.match(/GEOGCS.*?\]\](?=,PROJECTION)/)[0].replace(
      /"Degree",[\d.]+/,
      '"Grad",0.0157079632679489',
    ),
    [10, 50],
    45,
    9,
  ],
])('%s is converted', async (prj, place, latDeg, lonDeg) => {
  expect(await sitesOf({ A: place }, prj)).toMatchObject([
    { latDeg: near(latDeg), lonDeg: near(lonDeg) },
  ]);
});

test('a projection that is not checked is refused by its name', async () => {
  await expect(
    sitesOf({ A: [1e5, 1e5] }, projected('Miller_Cylindrical', { Central_Meridian: 0 })),
  ).rejects.toThrow(/of the projection "Miller_Cylindrical", which is not converted/);
});

test.each([0, -45])(
  'a square round the pole keeps the pole and its straight edges, about the meridian %s',
  async (meridian) => {
    const prj = projected('Stereographic_North_Pole', {
      Central_Meridian: meridian,
      Standard_Parallel_1: 70,
    });
    const [polygon] = (await added(asShapefile({ A: boxRing(-1e6, -1e6, 1e6, 1e6) }, prj))).coverage
      .target.areas[0].polygons;
    const holds = (eastDeg, latDeg) =>
      [-360, 0, 360].some((turn) => encloses(polygon, meridian + eastDeg + turn, latDeg));
    // Its edges reach 80.8°N, and its corners 77.0°N.
    for (const side of [0.5, 90.5, 180.5, 270.5])
      expect([
        holds(side, 89),
        holds(side, 80.9),
        holds(side, 80.6),
        holds(side + 44.4, 77.3),
      ]).toEqual([true, true, false, true]);
  },
);
