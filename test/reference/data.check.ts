import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PRESETS } from '../../app/presets/presets';
import { toRecord } from '../../app/shells/elementSet';
import { readInputFile } from '../../main/formats/files';
import { importFile } from '../../main/formats/importing';
import { recognise } from '../../main/formats/recognise';
import { propagatedTo, satellitesOf } from '../../main/numerics/elements/sgp4';
import { densityKgM3 } from '../../main/numerics/orbit/atmosphere';
import { compute } from '../support/compute';
import { readCsv, readJson, SHARED, tempDir, tempFile, trackweave } from '../support/files';

const data = (name) => join(SHARED, 'data', name);
const read = (name, options) => recognise(readInputFile(data(name)), options);

test.each([
  ['tle/starlink-2026-08.tle', 10_744],
  ['tle/oneweb-2026-04.tle', 651],
  ['omm/oneweb-2026-04.json', 651],
  ['tle/iridium-NEXT-2026-04.tle', 80],
  ['omm/iridium-NEXT-2026-04.json', 80],
  ['tle/gps-ops-2026-04.tle', 33],
  ['omm/gps-ops-2026-04.json', 33],
  ['tle/stations-2020.tle', 71],
  ['omm/stations-2020.xml', 71],
  ['omm/starlink-2026-06.csv', 10_634],
  ['omm/analyst-2026-04.json', 589],
  ['omm/supgp-6-and-9-digit-2026-08.csv', 3],
  ['omm/celestrak-single-2020.kvn', 1],
  ...['json', 'kvn', 'xml'].map((ending) => [`omm/spacetrack-single-2020.${ending}`, 1]),
])('%s has %i records', async (name, count) => {
  const { sets, skipped } = await read(name);
  expect([sets.length, skipped]).toEqual([count, []]);
});

test('the catalogue has 23,939 records, of which SGP4 cannot propagate the Webb telescope', async () => {
  const { sets, skipped } = await read('tle/spacetrack-3le-alpha5-2022-01.txt');
  expect([
    sets.length + skipped.length,
    sets.filter(({ catalogueNumber }) => catalogueNumber >= 100_000).length,
  ]).toEqual([23_939, 278]);
  expect(skipped).toEqual([
    { line: 67_538, reason: expect.stringContaining('"JWST": SGP4 fails') },
  ]);
});

test('an error reply is quoted back', () => {
  expect(trackweave('inspect', data('tle/celestrak-error-reply.txt'))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('GROUP=noaa not found'),
  });
});

test.each([
  ['tle/oneweb-2026-04.tle', 'omm/oneweb-2026-04.json'],
  ['tle/iridium-NEXT-2026-04.tle', 'omm/iridium-NEXT-2026-04.json'],
  ['tle/gps-ops-2026-04.tle', 'omm/gps-ops-2026-04.json'],
  ['tle/stations-2020.tle', 'omm/stations-2020.xml'],
])('%s covers as %s does', async (...names) => {
  const [tle, omm] = await Promise.all(
    names.map((name) => importFile({ file: readInputFile(data(name)), options: {} })),
  );
  const [first, second] = await Promise.all(
    [tle, omm].map((scenario) =>
      compute({ ...scenario, coverage: { ...scenario.coverage, gridDeg: 2, durationS: 3600 } }),
    ),
  );
  // An OMM has a digit or two more than its TLE, which moves a satellite by a metre or so.
  const differing = first.cells.meanFold.filter(
    (fold, cell) => fold !== second.cells.meanFold[cell],
  ).length;
  expect([
    omm.epoch,
    differing < 0.005 * first.cells.meanFold.length,
    first.overall.meanFold > 0,
  ]).toEqual([tle.epoch, true, true]);
});

test('Vallado’s cases come out of the import path to a metre', async () => {
  const strict = await read('sgp4/SGP4-VER.TLE');
  expect(strict.skipped.filter(({ reason }) => reason.includes('checksum'))).toHaveLength(3);
  const { sets, skipped } = await read('sgp4/SGP4-VER.TLE', { ignoresChecksums: true });
  expect(skipped.map(({ reason }) => reason)).toEqual([
    expect.stringMatching(/33334.*too slow/),
    expect.stringMatching(/20413.*duplicate/),
  ]);
  const satellites = satellitesOf(sets.map(toRecord));
  const [errorsKm, refused] = [[], []];
  let satellite;
  for (const line of readFileSync(data('sgp4/tcppver.out'), 'utf8').trim().split('\n')) {
    const [first, ...km] = line.trim().split(/\s+/).map(Number);
    if (line.includes('xx'))
      satellite = satellites.find(({ set }) => set.catalogueNumber === first);
    else if (satellite) {
      const at = propagatedTo(satellite, satellite.epochMs + 60_000 * first);
      if (at) errorsKm.push(Math.hypot(at.x - km[0], at.y - km[1], at.z - km[2]));
      else
        refused.push([
          satellite.set.catalogueNumber,
          first,
          Math.round(Math.hypot(...km.slice(0, 3))),
        ]);
    }
  }
  // This case is made to diverge, and is refused once it is far beyond its apogee.
  expect(refused).toEqual([[33_333, 20, 45_005]]);
  expect(errorsKm.length).toBeGreaterThan(600);
  expect(Math.max(...errorsKm)).toBeLessThan(0.001);
});

test.each([
  ['starlink-2026-08.tle', '2026-08-22T00:00:00Z', { durationS: 1000, stepS: 250, gridDeg: 2 }],
  ['oneweb-2026-04.tle', '2026-04-28T00:00:00Z', { durationS: 3000, stepS: 230, gridDeg: 2 }],
  [
    'gps-ops-2026-04.tle',
    '2026-04-28T00:00:00Z',
    { durationS: 86_400, stepS: 5000, gridDeg: 2, earth: 'sphere' },
  ],
])(
  'the coverage of %s is the SciPy program’s in all but a few edge cells',
  (name, epoch, change) => {
    const real = readJson(SHARED, 'reference/scenarios/real-fleet-day.json');
    const file = tempFile({
      ...real,
      epoch,
      shells: [{ ...real.shells[0], file: data(`tle/${name}`) }],
      coverage: { ...real.coverage, ...change },
    });
    const out = tempDir();
    execFileSync('/usr/bin/python3', [
      join(SHARED, 'reference/coverage.py'),
      file,
      join(out, 'reference.csv'),
    ]);
    expect(trackweave('run', file, '--out', out, '--no-pdf').status).toBe(0);
    const [ours, theirs] = ['coverage.csv', 'reference.csv'].map((csv) =>
      readFileSync(join(out, csv), 'utf8').split('\n'),
    );
    expect([ours.length, ours.filter((line, at) => line !== theirs[at]).length <= 5]).toEqual([
      theirs.length,
      true,
    ]);
  },
);

test('the retyped tables are those of their sources', async () => {
  for (const row of readCsv(data('tables/harris-priester.csv'))) {
    const { night, day } = densityKgM3(Number(row.altitude_km));
    expect([night / row.rho_min_kg_m3, day / row.rho_max_kg_m3]).toEqual([
      expect.closeTo(1, 9),
      expect.closeTo(1, 9),
    ]);
  }
  const figures = (shell) => ({ ...shell, name: undefined, planeSpacingDeg: undefined });
  const published = PRESETS.filter(({ scenario }) =>
    scenario.notes.startsWith('Second-hand'),
  ).flatMap(({ scenario }) => scenario.shells);
  expect(published.map(figures)).toEqual(
    (await read('tables/published-shells.csv')).rows.map(({ shell }) => figures(shell)),
  );
});

test('the population grid holds the 7.97 billion people of GPW v4 for 2020', async () => {
  const { assumed } = await read('population/gpw_v4_population_count_rev11_2020_1_deg.asc');
  expect(assumed.join()).toMatch(/7,969,\d{3},\d{3} people/);
});
