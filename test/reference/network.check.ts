import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readCsv, readJson, SHARED, tempDir, tempFile, trackweave } from '../support/files';
import { walker } from '../support/scenarioFiles';

const HYPATIA = join(SHARED, 'reference/scenarios/hypatia-kuiper.json');
const chains = readJson(SHARED, 'reference/scenarios/three-chains-network.json');

function ours(analysis, file) {
  const out = tempDir();
  expect(trackweave('analyse', analysis, file, '--out', out, '--no-pdf').status).toBe(0);
  return readCsv(out, `${analysis}.csv`);
}

function theirs(analysis, file) {
  const path = join(tempDir(), 'reference.csv');
  execFileSync('/usr/bin/python3', [join(SHARED, 'reference/network.py'), analysis, file, path]);
  return readCsv(path);
}

const near = (text, wanted, tolerance) =>
  text && wanted ? Math.abs(text - wanted) <= tolerance : !text && !wanted;

test.each([
  ['Dalian', 'dalian', []],
  ['St Petersburg', 'st-petersburg', [156, 157, 158, 159, 160, 161, 162, 163, 164, 165]],
])('Manila to %s is Hypatia’s series within 0.002 ms', (to, name, outages) => {
  const rows = ours('latency', HYPATIA).filter((row) => row.to === to);
  const wanted = readFileSync(join(SHARED, `data/hypatia/rtt-manila-${name}.txt`), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(',')[1] / 1e6);
  expect([rows.length, wanted.length]).toEqual([200, 200]);
  expect(rows.filter(({ rttMs }, at) => !near(rttMs, wanted[at], 0.002))).toEqual([]);
  expect(rows.filter(({ rttMs }) => !rttMs).map(({ timeS }) => Number(timeS))).toEqual(outages);
});

const variant = (change, network) => ({
  ...chains,
  ...change,
  network: { ...chains.network, ...network },
});
const brief = { durationS: 2400, stepS: 600 };
const shell = {
  satellites: 648,
  planes: 18,
  phasing: 5,
  altitudeKm: 1200,
  beam: { minElevationDeg: 25 },
};
const steps = [
  [0, 1],
  [1, 0],
  [1, -1],
];

const CASES = {
  'the first 20 s of three-chains-network.json': variant({}, { durationS: 20 }),
  'its whole span, thinned': variant({}, { stepS: 595 }),
  'a bent pipe': variant(
    { shells: chains.shells.map((own) => ({ ...own, links: undefined })) },
    brief,
  ),
  'no gateways': variant({ sites: chains.sites.filter(({ gateway }) => !gateway) }, brief),
  'a star and a delta on WGS-84': variant(
    {
      shells: [
        walker({ ...shell, pattern: 'star', inclinationDeg: 87.9, links: { steps } }),
        walker({ ...shell, altitudeKm: 900, links: { steps } }),
      ],
      coverage: { ...chains.coverage, earth: 'wgs84' },
    },
    { durationS: 300, stepS: 45, linkGbps: 5 },
  ),
  'a real fleet linked by range': variant(
    {
      epoch: '2026-04-28T00:00:00Z',
      shells: [
        {
          kind: 'elements',
          file: join(SHARED, 'data/tle/oneweb-2026-04.tle'),
          beam: shell.beam,
          links: { withinKm: 1500 },
        },
      ],
    },
    { durationS: 200, stepS: 30 },
  ),
};

test.each(Object.entries(CASES))(
  'latency and capacity are the SciPy program’s on %s',
  (_, scenario) => {
    const file = tempFile(scenario);
    for (const [analysis, key, tolerance] of [
      ['latency', 'rttMs', 0.001],
      ['capacity', 'servedGbps', 1e-6],
    ]) {
      const [rows, wanted] = [ours(analysis, file), theirs(analysis, file)];
      const labels = ({ timeS, from, to, demandGbps }) => [timeS, from, to, Number(demandGbps)];
      expect(rows.map(labels)).toEqual(wanted.map(labels));
      expect(rows.filter((row, at) => !near(row[key], wanted[at][key], tolerance))).toEqual([]);
      expect(rows.some((row) => row[key] > 0)).toBe(true);
    }
  },
);
