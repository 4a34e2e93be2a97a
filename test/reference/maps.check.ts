import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { range, toRad, wrapLongitudeDeg } from '../../app/basics/maths';
import { readGeoTiff } from '../../main/formats/geography/geoTiff';
import { CHECKED_PROJECTIONS } from '../../main/formats/geography/projection';
import { Ledger } from '../../main/formats/ledger';
import { tempDir } from '../support/files';
import { added } from '../support/importing';

const codes = (authority, numbers) =>
  numbers.split(/\s+/).map((number) => `${authority}:${number}`);
const SYSTEMS = [
  ...codes(
    'EPSG',
    `2964 3295 2066 2172 8857 2044 8065 3078 8353 3035 2062 2138 2263 3001 3994 3857 3413 3995 3031
    5041 5472 32633 32735 2053 27572 4807 4326 4269 3577`,
  ),
  ...codes('ESRI', '54024 54010 54027 54009 54030 54008'),
];
/** The library knows the datums of these by name, and shifts them to WGS-84, which the check does not. */
const SHIFTED = codes('EPSG', '27200 27700 28992 2056');

const { layers, grids, holed } = JSON.parse(
  execFileSync(
    '/usr/bin/python3',
    [join(import.meta.dirname, 'mapsByGdal.py'), tempDir(), ...SYSTEMS, ...SHIFTED],
    { encoding: 'utf8' },
  ),
);

test('every projection that is converted is among those checked here', () => {
  const names = layers.flatMap(({ texts }) =>
    texts.map((text) => /PROJECTION\["(\w*)/.exec(text)?.[1]),
  );
  expect(CHECKED_PROJECTIONS.filter((name) => !names.includes(name))).toEqual([]);
});

test.each(layers)(
  'GDAL’s points in $code come back, by ESRI’s definition and by its own',
  async ({ code, stem, places, texts }) => {
    for (const text of texts) {
      const { sites } = await added(
        zipSync({ 'a.shp': readFileSync(`${stem}.shp`), 'a.prj': Buffer.from(text) }),
      );
      const offM = places.map(
        ([lonDeg, latDeg], at) =>
          111_200 *
          Math.hypot(
            wrapLongitudeDeg(sites[at].lonDeg - lonDeg) * Math.cos(toRad(latDeg)),
            sites[at].latDeg - latDeg,
          ),
      );
      expect(Math.max(...offM)).toBeLessThan(SHIFTED.includes(code) ? 250 : 1);
    }
  },
);

test.each([...grids, ...holed])('GDAL’s %s is read', async (path) => {
  const { northDeg, westDeg, cellDeg, valueAt } = await readGeoTiff(
    readFileSync(path),
    new Ledger(),
  );
  expect([northDeg, westDeg, cellDeg, ...range(6).map(valueAt)]).toEqual([
    50,
    10,
    2,
    700,
    holed.includes(path) ? NaN : 20,
    30,
    40,
    50,
    600,
  ]);
});
