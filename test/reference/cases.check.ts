import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readInputFile } from '../../main/formats/files';
import { importFile } from '../../main/formats/importing';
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
