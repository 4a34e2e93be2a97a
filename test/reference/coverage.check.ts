import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readJson, SHARED, tempDir, tempFile, trackweave } from '../support/files';

const region = readJson(SHARED, 'reference/scenarios/three-chains-region.json');
const walkerDay = readJson(SHARED, 'reference/scenarios/walker-day.json');

test.each([
  ['three-chains-region.json', region],
  [
    'the same on WGS-84',
    { ...region, coverage: { ...region.coverage, earth: 'wgs84', gridDeg: 1, durationS: 100 } },
  ],
  [
    'the start of walker-day.json',
    { ...walkerDay, coverage: { gridDeg: 1, durationS: 600, stepS: 30 } },
  ],
])('coverage.csv is the SciPy program’s, byte for byte, on %s', (_, scenario) => {
  const [file, out] = [tempFile(scenario), tempDir()];
  execFileSync('/usr/bin/python3', [
    join(SHARED, 'reference/coverage.py'),
    file,
    join(out, 'reference.csv'),
  ]);
  expect(trackweave('run', file, '--out', out, '--no-pdf').status).toBe(0);
  const [ours, theirs] = ['coverage.csv', 'reference.csv'].map((name) =>
    readFileSync(join(out, name), 'utf8').split('\n'),
  );
  expect(ours.length).toBe(theirs.length);
  expect(ours.filter((line, at) => line !== theirs[at])).toEqual([]);
});
