import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { analyse } from '../../../main/workbench/analyses';
import { testEngine } from '../../support/engine';
import { readCsv, readJson, tempDir, tempFile, trackweave } from '../../support/files';
import { scenarioFile, walker } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';
import { shownText } from '../../support/shown';

const engine = testEngine();
const ONEWEB_SIZED = walker({ satellites: 720, planes: 18, altitudeKm: 1200 });

function costed(rest) {
  const out = tempDir();
  const file = tempFile(scenarioFile([ONEWEB_SIZED], {}, rest));
  return { out, ...trackweave('analyse', 'cost', file, '--out', out, '--no-pdf') };
}

test('cost.csv has a row a year, and what is left out is 0 and listed', () => {
  const { out } = costed({
    cost: {
      firstSatellite: 1,
      learningPct: 85,
      launch: 50,
      yearly: 10,
      missionYears: 3,
      discountPct: 5,
    },
    sites: [{ name: 'G', latDeg: 0, lonDeg: 0, gateway: true }],
  });
  expect(readFileSync(join(out, 'cost.csv'), 'utf8').split('\n')[0]).toBe(
    'year,development,satellites,launches,gateways,operations,total,presentValue',
  );
  expect(readCsv(out, 'cost.csv').map((row) => Object.values(row).map(Number))).toEqual([
    [
      0,
      0,
      expect.closeTo(153.95, 2),
      600,
      0,
      10,
      expect.closeTo(763.95, 2),
      expect.closeTo(763.95, 2),
    ],
    [1, 0, 0, 0, 0, 10, 10, expect.closeTo(10 / 1.05, 6)],
    [2, 0, 0, 0, 0, 10, 10, expect.closeTo(10 / 1.05 ** 2, 6)],
  ]);
  expect(readJson(out, 'summary.json').findings.cost).toMatch(
    /Not given, and so not counted: development, gateways and satellite life\./,
  );
});

test('with no prices, the cost is 0', () => {
  const { out, status } = costed({});
  expect([status, readCsv(out, 'cost.csv')]).toMatchObject([0, [{ total: '0' }]]);
});

test.each([
  [{ launch: -1 }, /cost\.launch: must be a number from 0/],
  [{ learningPct: 0.85 }, /cost\.learningPct: must be a number from 50 to 100/],
  [{ lunch: 1 }, /cost: unknown key "lunch"; did you mean "launch"/],
])('a bad price is refused by name: %j', (cost, message) => {
  expect(costed({ cost })).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test('the cost of a Gbps is over the demand that is served, not the demand that is asked', async () => {
  const scenario = scenarioOf(
    [ONEWEB_SIZED],
    {},
    {
      sites: [10, 89].map((latDeg) => ({ name: `At ${latDeg}`, latDeg, lonDeg: 0, demandGbps: 4 })),
      network: { durationS: 600, stepS: 300 },
      cost: { launch: 1 },
    },
  );
  const study = await analyse(engine, { name: 'cost', scenario });
  expect(study.servedGbps).toBe(4);
  expect(shownText(study)).toMatch(/ 12 3 12 +The design costs 12\smillion/);
});

test('a list is priced too, so that it is no free rival', async () => {
  const orbits = [0, 90, 180].map((phaseDeg) => ({
    altitudeKm: 900,
    inclinationDeg: 50,
    phaseDeg,
  }));
  const list = { kind: 'list', orbits, beam: { minElevationDeg: 10 } };
  const scenario = scenarioOf(
    [list],
    {},
    { cost: { firstSatellite: 1, launch: 10 }, analysis: { perLaunch: 2 } },
  );
  expect(shownText(await analyse(engine, { name: 'cost', scenario }))).toMatch(/costs 23\smillion/);
});

test('satellites that wear out during deployment are pointed out', async () => {
  const textAt = async (launchEveryDays) => {
    const cost = { launch: 1, missionYears: 10, satelliteLifeYears: 2 };
    const scenario = scenarioOf([ONEWEB_SIZED], {}, { cost, analysis: { launchEveryDays } });
    return shownText(await analyse(engine, { name: 'cost', scenario }));
  };
  expect(await textAt(70)).toMatch(/wear out after 2 years, before the last are launched/);
  expect(await textAt(60)).not.toMatch(/wear out/);
});
