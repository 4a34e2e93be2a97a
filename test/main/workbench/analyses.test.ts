import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { blocksOf } from '../../../app/analyses/registry';
import { analyse } from '../../../main/workbench/analyses';
import { compute, expectWithin } from '../../support/compute';
import { testEngine } from '../../support/engine';
import { readCsv, tempDir, tempFile, trackweave } from '../../support/files';
import { pdfPages } from '../../support/pdf';
import { chain, scenarioFile, walker } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';

const engine = testEngine();

test('stages follow the order that the user set, and skip what is off', async () => {
  const shells = [
    walker({ name: 'A' }),
    walker({ enabled: false }),
    walker({ name: 'C', altitudeKm: 900, satellites: 12 }),
  ];
  const { stages } = await analyse(
    engine,
    { name: 'stages', scenario: scenarioOf(shells, {}, { analysis: { stageOrder: [3, 9] } }) },
    {},
  );
  expect(stages.map(({ name, coverage }) => [name, coverage.satellites])).toEqual([
    ['C', 12],
    ['+ A', 36],
  ]);
  expect(stages[0].coverage.overall).toEqual((await compute(scenarioOf([shells[2]]))).overall);
});

test('over a year a chain repeats itself, and its Walker rival wanders', async () => {
  const sparse = chain({
    revolutions: 14,
    days: 1,
    satellites: 9,
    altitudeKm: undefined,
    beam: { minElevationDeg: 10 },
  });
  const drifting = walker({ satellites: 1, planes: 1, phasing: 0 });
  const swings = [];
  for (const shell of [sparse, drifting]) {
    const year = await analyse(
      engine,
      { name: 'year', scenario: scenarioOf([shell], {}, { analysis: { sampledDays: 5 } }) },
      {},
    );
    expect(year.designs[0].days.map(({ day }) => day)).toEqual([0, 91, 183, 274, 365]);
    expect(blocksOf(year)[0].text.includes('Walker rival')).toBe(shell === sparse);
    swings.push(year.designs[0].meanFoldSwing / year.designs[0].days[0].meanFold);
  }
  expect(swings[0]).toBeLessThan(swings[1] / 3);
});

test('under a ring on the equator, passes and hand-overs come at the rate of the satellites', async () => {
  const ring = (satellites) =>
    walker({ inclinationDeg: 0, altitudeKm: 8062, satellites, planes: 1, phasing: 0 });
  const extras = {
    sites: [{ name: 'Quito', latDeg: 0, lonDeg: -78.5 }],
    analysis: { siteHours: 240, siteStepS: 30 },
  };
  const serviceOf = async (shell) =>
    (await analyse(engine, { name: 'sites', scenario: scenarioOf([shell], {}, extras) }, {}))
      .sites[0];
  // At this height, five orbits a day pass over the turning ground four times.
  const [four, one] = [await serviceOf(ring(4)), await serviceOf(ring(1))];
  expectWithin(four.passesPerHour, 16 / 24, 0.01);
  expectWithin(four.handOversPerHour, 16 / 24, 0.01);
  expect([four.availabilityPct, four.gaps, one.handOversPerHour]).toEqual([100, [], 0]);
  expectWithin(one.gapsPerHour, 4 / 24, 0.01);
  expectWithin(one.maxGapS, 21_600 * (1 - one.availabilityPct / 100), 120);
});

test('analyse all writes a report and the table of every analysis', async () => {
  const out = tempDir();
  const file = scenarioFile(
    [chain({ satellites: 300 }), walker()],
    {},
    { sites: [{ name: '=Site', latDeg: 40, lonDeg: 116 }] },
  );
  expect(
    trackweave(
      'analyse',
      'all',
      tempFile(file),
      '--sampled-days',
      '2',
      '--mass-kg',
      '500',
      '--out',
      out,
    ).status,
  ).toBe(0);
  const names =
    'footprints cycles approach radial-gaps neighbours drag stages sites site-folds precession node-drift sync year'.split(
      ' ',
    );
  expect(readdirSync(out)).toEqual(expect.arrayContaining(names.map((name) => `${name}.csv`)));
  expect(readCsv(out, 'sites.csv')[0].name).toBe("'=Site");
  expect((await pdfPages(readFileSync(join(out, 'report.pdf')))).join(' ')).toContain('For 500 kg');
});

test('the paper is reproduced, with a verdict on each claim @slow', async () => {
  const out = tempDir();
  expect(trackweave('paper', '--out', out).status).toBe(0);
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
    found: expect.stringMatching(/4,438 has a margin of \+.*Phase III have −40\./),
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
