import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SHARED, tempDir, tempFile, trackweave } from '../support/files';
import { chain, scenarioFile, walker } from '../support/scenarioFiles';

const low = walker({
  satellites: 159,
  planes: 53,
  phasing: 10,
  altitudeKm: 1200,
  inclinationDeg: 62,
});
const molniya = chain({
  revolutions: 2,
  days: 1,
  inclinationDeg: 63.435,
  eccentricity: 0.74,
  perigeeDeg: 270,
  satellites: 9,
  beam: { minElevationDeg: 15 },
});
const gps = {
  kind: 'elements',
  file: join(SHARED, 'data/tle/gps-ops-2026-04.tle'),
  beam: { minElevationDeg: 5 },
};
const pacific = { southDeg: -12, northDeg: 60, westDeg: 130, eastDeg: -140 };

test.each([
  [
    'a low shell with gaps',
    scenarioFile(
      [low],
      { gridDeg: 4, durationS: 6000, stepS: 301 },
      { analysis: { pdopLimit: 4 } },
    ),
  ],
  [
    'two kinds of shell on WGS-84',
    scenarioFile([low, molniya], {
      earth: 'wgs84',
      region: pacific,
      gridDeg: 2,
      durationS: 50_000,
      stepS: 1999,
    }),
  ],
  [
    'the real GPS fleet',
    scenarioFile(
      [gps],
      { earth: 'wgs84', gridDeg: 5, durationS: 43_200, stepS: 900 },
      { epoch: '2026-04-27T00:00:00Z', analysis: { pdopLimit: 1.8 } },
    ),
  ],
])('dop.csv has the NumPy program’s availability, digit for digit, for %s', (_, scenario) => {
  const [file, out] = [tempFile(scenario), tempDir()];
  execFileSync('/usr/bin/python3', [
    join(SHARED, 'reference/dop.py'),
    file,
    join(out, 'reference.csv'),
  ]);
  expect(trackweave('analyse', 'dop', file, '--out', out, '--no-pdf').status).toBe(0);
  const [ours, theirs] = ['dop.csv', 'reference.csv'].map((name) =>
    readFileSync(join(out, name), 'utf8')
      .trim()
      .split('\n')
      .map((line) => line.split(',', 3)),
  );
  expect(ours).toEqual(theirs);
  expect(new Set(ours.map(([, , pct]) => pct)).size).toBeGreaterThan(10);
});
