import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { blocksOf } from '../../../app/analyses/registry';
import { wholeRecordsOf } from '../../../app/blocks';
import { capacitySpanS, planOf } from '../../../app/network/plan';
import { PHASE_3 } from '../../../app/presets/presets';
import { sweepBlocks } from '../../../app/search/sweepBlocks';
import { pdfPages } from '../../support/pdf';
import { walker } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';
import { testCalls } from '../../support/workbench';

const call = testCalls();
const OSLO = { name: 'Oslo', latDeg: 59.9, lonDeg: 10.7 };

test('names that every object has are printed as text, and harm no later report', async () => {
  const names = ['__proto__', 'constructor', 'toString'];
  const shells = names.map((name, at) => walker({ name, altitudeKm: 9000 + 900 * at }));
  for (const scenario of [scenarioOf(shells, {}, { name: names[0] }), scenarioOf([walker()])]) {
    const { bytes } = await call('export.scenario', { scenario, file: 'report.pdf' });
    const text = (await pdfPages(bytes)).join(' ');
    for (const { name = 'Walker 1' } of scenario.shells) expect(text).toContain(name);
  }
});

test.each([
  ['passes', { passDays: 30 }, ({ sites }) => sites[0].passes.length],
  ['launches', { perLaunch: 2 }, () => 60],
])('the CSV of a shortened table of %s has every row', async (name, analysis, countOf) => {
  const shell = walker({ satellites: 120, planes: 10, inclinationDeg: 70 });
  const scenario = scenarioOf([shell], {}, { sites: [OSLO], analysis });
  const result = await call('analysis.run', { name, scenario });
  const blocks = blocksOf(result);
  const shown = blocks.find(({ file, table, isDataOnly }) => file === name && table && !isDataOnly);
  expect(shown.table.rows.length).toBeLessThan(countOf(result));
  expect(wholeRecordsOf(shown, blocks)).toHaveLength(1 + countOf(result));
});

test('a table that is saved from a page keeps the remarks under its values', () => {
  const sweep = {
    scenario: scenarioOf([walker()]),
    axes: [{ shell: 1, parameter: 'inclinationDeg', from: 40, to: 50, steps: 2 }],
    rows: [
      { index: 0, satellites: 24, availabilityPct: 50, minSeparationKm: 900 },
      { index: 1, satellites: 24, availabilityPct: 60, minSeparationKm: 1, warning: 'Too long.' },
    ],
  };
  const blocks = sweepBlocks(sweep, 'availabilityPct');
  expect(wholeRecordsOf(blocks.at(-1), blocks).map((cells) => cells.at(-1))).toEqual([
    'notes',
    '',
    'shell1.inclinationDeg: undersampled; minSeparationKm: too close',
  ]);
});

test('a comparison names its availability with failures, and can leave operations out', async () => {
  const scenarios = [550, 900].map((altitudeKm) => scenarioOf([walker({ altitudeKm })]));
  const request = {
    scenarios,
    settings: scenarios[0].coverage,
    metric: 'minFold',
    file: 'all.zip',
  };
  const filesOf = async (hasOperations) =>
    unzipSync((await call('export.comparison', { ...request, hasOperations })).bytes);
  const files = await filesOf(true);
  const [[operations], [coverage]] = ['comparison-operations.csv', 'comparison.csv'].map((name) =>
    parse(strFromU8(files[name]), { columns: true, bom: true }),
  );
  expect(operations.availabilityWithFailuresPct).toBe(operations.availabilityPct);
  expect(Number(operations.availabilityNoFailuresPct)).toBeCloseTo(coverage.availabilityPct, 3);
  expect([coverage.marginKm < 0, operations.toleranceIsSpacingOnly]).toEqual([true, '1']);
  const settings = { ...request.settings, durationS: 6000, stepS: 600 };
  const lone = await call('export.comparison', { ...request, settings, file: 'comparison.csv' });
  expect(lone.warnings).toContainEqual(expect.stringContaining('600 s is too long'));
  expect(Object.keys(await filesOf(false))).not.toContain('comparison-operations.csv');
});

test.each([
  ['search.round', { scenario: scenarioOf([walker()], { mode: 'long-run' }) }, /no chain/],
  [
    'export.scenario',
    { scenario: PHASE_3.scenario, file: 'oem.zip', hours: 200 },
    /the limits are/,
  ],
])('the window’s message from %s names no flag', async (name, input, message) => {
  const failure = await call(name, input).catch((error) => error);
  expect(failure.message).toMatch(message);
  expect(failure.message).not.toContain('--');
});

test('the span that the Capacity form shows is the one that is used', async () => {
  const scenario = scenarioOf([walker()], {}, { sites: [{ ...OSLO, demandGbps: 1 }] });
  const { shells } = await call('design.check', { scenario });
  const { about } = await call('analysis.run', { name: 'capacity', scenario });
  expect(capacitySpanS(planOf(scenario, shells))).toBe(about.steps * about.stepS);
});
