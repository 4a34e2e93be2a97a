import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readInputFile } from '../../main/formats/files';
import { readGeoTiff } from '../../main/formats/geography/geoTiff';
import { importFile } from '../../main/formats/importing';
import { Ledger } from '../../main/formats/ledger';
import { SHARED } from '../support/files';
import { walker } from '../support/scenarioFiles';
import { scenarioOf } from '../support/scenarios';

const near = (value, digits = 3) => expect.closeTo(value, digits);
const at = (latDeg, lonDeg) => ({ latDeg: near(latDeg), lonDeg: near(lonDeg) });
const some = (count) => Array.from({ length: count }, () => expect.anything());
const imported = (name, into) =>
  importFile({ file: readInputFile(join(SHARED, 'cases', name)), options: {}, into });

test.each(
  Object.entries({
    'csv-then-tle.txt': [{ records: some(2) }],
    'altitude-in-miles.csv': [{ altitudeKm: near(550.4, 1) }],
    'star-under-other-heading.csv': [{ pattern: 'star' }],
    'polar-no-pattern.csv': [{ pattern: 'star' }],
    'eccentricity-ignored.csv': [{ eccentricity: 0.72 }],
    'two-close-shells.csv': [{ name: '540 km 53.2°' }, { name: '547 km 53.05°' }],
    'thousands-with-km.csv': [{ altitudeKm: 1200 }, { altitudeKm: 20_200 }],
    'day-first-epoch.csv': [
      { records: [expect.stringContaining('2026-06-19'), expect.stringContaining('2026-06-02')] },
    ],
    'tle-lines-in-json.json': [{ records: some(1) }],
    'numbers-restart.tle': [{ records: some(4) }],
    'transposed.csv': some(2),
    'chinese-headings.csv': [{ pattern: 'star', satellites: 66, beam: { minElevationDeg: 8.2 } }],
    'walker-notation.csv': [{ satellites: 1584, planes: 72, phasing: 1, inclinationDeg: 53 }],
  }),
)('%s gives its shells', async (name, shells) => {
  expect((await imported(name)).shells).toMatchObject(shells);
});

test.each(
  Object.entries({
    'hemisphere-in-heading.csv': [at(-17.5, -149.92), at(-33.45, -70.67)],
    'id-before-name.csv': [{ name: 'Northwick' }, { name: 'Eastmere' }],
    'site-mask.csv': [{ minElevationDeg: 40, heightM: 503 }],
    'headerless-sites.txt': some(3),
    'point-sites.geojson': some(2),
    'sites.kml': some(1),
    'dms.csv': [at(78.2297, 15.4078), at(67.8667, 20.4333)],
  }),
)('%s gives its sites', async (name, sites) => {
  expect((await imported(name, scenarioOf([walker()]))).sites).toMatchObject(sites);
});

test.each([
  ['markdown.md', /column 2 "Mid height"/],
  ['projected-crs.geojson', /EPSG:27700/],
])('%s is refused by name', async (name, message) => {
  await expect(imported(name, scenarioOf([walker()]))).rejects.toThrow(message);
});

const into = scenarioOf([walker()]);
const withOwn = (name) => imported(`files/${name}`, into);

test.each(
  Object.entries({
    'keplerian-rows.csv': [
      { orbits: [{ phaseDeg: 90 }, { phaseDeg: 270 }, { raanDeg: 105, phaseDeg: 135 }] },
    ],
    'plane-table.csv': [{ satellites: 45, planes: 5, planeSpacingDeg: 37 }],
    'plane-rows.csv': [{ satellites: 48, planes: 4 }],
    'descending-node.csv': [{ nodeLocalTimeH: 22.5, beam: { nadirAngleDeg: near(10.2, 1) } }],
    'merged-cells.xlsx': ['Aster', 'Aster', 'Briar', 'Briar'].map((name) => ({
      name: expect.stringContaining(name),
    })),
    'hidden-sheet.xlsx': [{ altitudeKm: 550 }],
    'chart-sheet.xlsx': some(1),
    'error-cells.xlsx': [{ altitudeKm: 550 }],
    'clock-time.xlsx': [{ nodeLocalTimeH: 22.5 }, { nodeLocalTimeH: 13.5 }],
    'dates-1904.xlsx': [{ records: [expect.stringContaining('2026-03-01')] }],
    'short-line-2.tle': [{ records: some(3) }],
    'decays-years-later.csv': [{ records: some(1) }],
  }),
)('files/%s gives its shells', async (name, shells) => {
  expect((await imported(`files/${name}`)).shells).toMatchObject(shells);
});

test.each(
  Object.entries({
    'azimuth-mask.csv': [{ horizon: some(4) }],
    'demand-in-mbps.csv': [{ demandGbps: 30 }],
    'merged-cells-sites.xlsx': some(3).fill({ minElevationDeg: 10 }),
    'arctic-stereographic.zip': [at(70, -50)],
    'south-oriented.zip': [at(-26, 28)],
    'in-grads.zip': [{ latDeg: near(48.85, 2), lonDeg: near(2.35, 2) }],
    'code-page-gb2312.zip': [{ name: '北京' }, { name: '上海' }],
    'deleted-row.zip': some(1),
    'spaces-in-last-column.txt': some(3),
  }),
)('files/%s gives its sites', async (name, sites) => {
  expect((await withOwn(name)).sites).toMatchObject(sites);
});

test.each(['south-up.tif', 'scaled.tif', 'nodata-infinite.tif'])(
  'files/%s has its people in their place',
  async (name) => {
    const { northDeg, westDeg, cellDeg, valueAt, columns } = await readGeoTiff(
      readInputFile(join(SHARED, 'cases/files', name)).bytes,
      new Ledger(),
    );
    const cell =
      Math.floor((northDeg - 49.5) / cellDeg) * columns + Math.floor((10.5 - westDeg) / cellDeg);
    expect([valueAt(cell), (await withOwn(name)).notes]).toEqual([
      near(1000),
      expect.stringContaining('1,005 people'),
    ]);
  },
);

test.each(
  Object.entries({
    'radius-against-period.csv': /from the Earth’s centre/,
    'parameter-value.xlsx': /could be Satellites per plane/,
    'big-endian-predictor.tif': /big-endian/,
    'tool-config.toml': /TOML/,
    'sites-xml.xml': /is XML/,
  }),
)('files/%s stops with its cause', async (name, cause) => {
  await expect(withOwn(name)).rejects.toThrow(cause);
});
