// The first promise: what a script could use in a release is still there, and means the same.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { CALLS } from '../../app/api';
import { isOutputName } from '../../main/formats/destination';
import { readCsv, readJson, ROOT, tempDir } from '../support/files';
import { pdfPages } from '../support/pdf';
import { surfaceOf } from './surface.js';

const FIXTURES = join(ROOT, 'test', 'fixtures');
const releases = readdirSync(FIXTURES).filter((name) => name.startsWith('contract-'));

// Results that were wrong as released: the right value, and any column that now holds the old one.
const CORRECTED = {
  'contract-c85968f.json': {
    // The gap between mean altitudes is not the gap that shells fly at.
    'analyse/radial-gaps.csv gapKm': { right: 404.93, oldIn: 'meanGapKm' },
  },
  'contract-05a468e.json': {
    // The people of some cities' districts were counted twice.
    'analyse/capacity.csv demandGbps': { right: 29_955.2496 },
    'capacity/capacity.csv demandGbps': { right: 3030.52496 },
    'networks/comparison-network.csv servedGbps': { right: 256.872777 },
    'networks/comparison-network.csv servedPct': { right: 8.47618086 },
  },
};

const scratch = tempDir();
let today;
beforeAll(() => void (today = surfaceOf(ROOT, scratch)), 600_000);

test('every table that a command writes into a folder is known as a result', () => {
  const names = Object.keys(today.columns).flatMap((path) => path.split('/').slice(1));
  expect(names.length).toBeGreaterThan(50);
  expect(names.filter((name) => !isOutputName(name))).toEqual([]);
});

describe.each(releases)('%s', (release) => {
  const { calls, names, columns, values } = readJson(FIXTURES, release);

  test('every call takes its inputs, and needs no new one', () => {
    for (const [name, keys] of Object.entries(calls)) {
      const { shape } = CALLS[name].input;
      expect(Object.keys(shape), name).toEqual(expect.arrayContaining(keys));
      for (const added of Object.keys(shape).filter((key) => !keys.includes(key)))
        expect(shape[added].safeParse(undefined).success, `${name} ${added}`).toBe(true);
    }
  });

  test('every command, flag, choice, preset and key is there', () => {
    for (const [owner, released] of Object.entries(names))
      expect(
        released.filter((name) => !today.names[owner]?.includes(name)),
        owner,
      ).toEqual([]);
  });

  test('every CSV file starts with its columns, in their order', () => {
    for (const [file, header] of Object.entries(columns))
      expect(`${today.columns[file]},`.slice(0, header.length + 1), file).toBe(`${header},`);
  });

  test('the values are the same', () => {
    const nineDigits = (value) =>
      typeof value === 'number' ? Number(value.toPrecision(9)) : value;
    for (const [file, figures] of Object.entries(values)) {
      for (const [key, value] of Object.entries(figures)) {
        const { right = value, oldIn } = CORRECTED[release]?.[`${file} ${key}`] ?? {};
        const now = today.values[file];
        expect.soft(nineDigits(now[key]), `${file} ${key}`).toBe(nineDigits(right));
        if (oldIn) expect.soft(nineDigits(now[oldIn]), `${file} ${oldIn}`).toBe(nineDigits(value));
      }
    }
  });
});

// The paper takes long, so the run that the contract records is the one that is checked.
test('the paper is reproduced, with a verdict on each claim', async () => {
  const out = join(scratch, 'paper');
  const claims = readCsv(out, 'claims.csv');
  const about = (words) => claims.find(({ claim }) => claim.includes(words));
  expect(about('share one node rate')).toMatchObject({
    verdict: 'does not hold',
    found: expect.stringContaining('1.2°/day apart'),
  });
  expect(about('r_ratio')).toMatchObject({
    verdict: 'does not hold',
    found: expect.stringContaining('35.25, 34.89 and 37.73'),
  });
  expect(about('fully cover')).toMatchObject({
    verdict: 'partly',
    found: expect.stringMatching(/1\.1 % has gaps.*to 0\.8 %/),
  });
  expect(about('better than Walker')).toMatchObject({
    verdict: 'does not hold',
    found: expect.stringMatching(/4,565 has a coverage margin of \+.*Phase III have −40\./),
  });
  expect(about('6-fold')).toMatchObject({
    verdict: 'partly',
    found: expect.stringMatching(/6\.88.*31 %/),
  });
  expect(about('own plane')).toMatchObject({
    verdict: 'partly',
    found: expect.stringContaining('1,239'),
  });
  expect(
    ['Table 3', 'Fig. 9', 'Fig. 10', 'Van Allen'].map((words) => about(words).verdict),
  ).toEqual(Array(4).fill('holds'));
  expect(about('Routing is simpler').found).toMatch(/Changes are counted at .*1 s/);
  const text = (await pdfPages(readFileSync(join(out, 'report.pdf')))).join(' ');
  expect(text).not.toMatch(/too long to count/);
  for (const label of [
    'Table 1.',
    'Table 2.',
    'Table 3.',
    ...[1, 3, 4, 5, 6, 7, 8, 9, 10, 11].map((number) => `Fig. ${number}.`),
  ])
    expect(text).toContain(label);
});
