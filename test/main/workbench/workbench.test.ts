import { strFromU8, unzipSync } from 'fflate';
import { afterAll, expect, test, vi } from 'vitest';
import { unwrap } from '../../../app/basics/errors';
import { Store } from '../../../db/store';
import { mapOf } from '../../../main/numerics/coverage/map';
import { CoverageService, resultKey } from '../../../main/workbench/coverageService';
import { openWorkbench } from '../../../main/workbench/workbench';
import { compute } from '../../support/compute';
import { DIST, tempDir } from '../../support/files';
import { pdfPages } from '../../support/pdf';
import { chain, lockedPair, walker } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';

const workbench = openWorkbench({ dataDir: tempDir(), distDir: DIST });
const call = async (name, input) => unwrap(await workbench.call(name, input));
afterAll(() => workbench.close());

const NAMES = ['=1+1', '<b>é</b>', '千帆', 'Ωμέγα Łódź'];
const awkward = scenarioOf(
  NAMES.map((name, at) => walker({ name, altitudeKm: 600 + 130 * at })),
  {},
  { name: '../千帆: <b>é</b>' },
);

test('the presets are put in a library once, and stay away when erased', async () => {
  const options = { dataDir: tempDir(), distDir: DIST };
  const list = async (bench) =>
    unwrap(await bench.call('library.list', { search: '', trashed: false }));
  const first = openWorkbench(options);
  const entries = await list(first);
  expect(entries.map(({ name }) => name)).toEqual([
    'Starlink Phase III',
    'Starlink Phases I and II',
  ]);
  for (const { id } of entries) await first.call('library.setTrashed', { id, trashed: true });
  await first.close();
  const second = openWorkbench(options);
  expect(await list(second)).toEqual([]);
  await second.close();
});

test('calls are checked before they run', async () => {
  for (const name of ['constructor', 'library', 7])
    await expect(call(name, {})).rejects.toThrow('no such call');
  await expect(call('library.get', { id: 7 })).rejects.toThrow(/^id: must be text/);
  const impossible = scenarioOf([chain({ revolutions: 41 })]);
  await expect(call('library.create', { scenario: impossible })).rejects.toThrow(/below 100 km/);
  await expect(
    call('coverage.map', { scenario: impossible, metric: 'minFold', isPreview: false }),
  ).rejects.toThrow(/below 100 km/);
});

test('a design check still gives figures for the shells that can fly', async () => {
  const { problems, shells } = await call('design.check', {
    scenario: scenarioOf([walker({ planes: 5 }), chain()]),
  });
  expect([problems.map(({ path }) => path), shells.map(({ index }) => index)]).toEqual([
    [['shells', 0, 'planes']],
    [1],
  ]);
});

test('a preview is coarser, unless the full map is at hand', async () => {
  const request = {
    scenario: scenarioOf([chain()], { mode: 'long-run', gridDeg: 1 }),
    metric: 'maxGapS',
  };
  expect(await call('coverage.map', { ...request, isPreview: true })).toMatchObject({
    isPreview: true,
    metric: 'minFold',
    grid: { cellDeg: 2 },
  });
  await call('coverage.map', { ...request, isPreview: false });
  expect((await call('coverage.map', { ...request, isPreview: true })).grid.cellDeg).toBe(1);
});

test('results are kept across restarts, by inputs and engine version', async () => {
  const { results } = new Store(tempDir());
  const jobs = { compute: vi.fn((design) => compute(design)) };
  const scenario = scenarioOf([walker()]);
  const first = await new CoverageService(jobs, results).get(scenario, {});
  await vi.waitUntil(() => results.get(resultKey(scenario)), { timeout: 60_000 });
  const renamed = scenarioOf(
    [walker({ name: 'Other' }), chain({ enabled: false })],
    {},
    { name: 'Other' },
  );
  expect(await new CoverageService(jobs, results).get(renamed, {})).toEqual(first);
  expect(jobs.compute).toHaveBeenCalledOnce();
  const keys = [
    scenario,
    scenarioOf([walker({ phaseDeg: 1 })]),
    scenarioOf([walker()], { earth: 'wgs84' }),
  ].map((one) => resultKey(one));
  expect(new Set([...keys, resultKey(scenario, -1)]).size).toBe(4);
});

test('a map never rounds availability up to 100 %', () => {
  const { values } = mapOf(
    { cells: { availabilityPct: Float64Array.of(99.9999999, 100) } },
    'availabilityPct',
  );
  expect([values[0] < 100, values[1]]).toEqual([true, 100]);
});

test('a comparison judges all under one setting, in window mode if one of them needs it', async () => {
  const scenarios = [
    scenarioOf([chain()], { mode: 'long-run' }),
    scenarioOf(lockedPair(), { gridDeg: 5 }, { name: 'Twins' }),
  ];
  const {
    settings,
    windowReason,
    scenarios: compared,
  } = await call('compare.run', { scenarios, settings: scenarios[0].coverage, metric: 'meanFold' });
  expect([settings.mode, ...compared.map(({ coverage }) => coverage.grid.cellDeg)]).toEqual([
    'window',
    10,
    10,
  ]);
  expect(windowReason).toMatch(/In Twins, .*locked together/);
});

test('users’ text stays text in file names, CSV files and the PDF', async () => {
  const { name, bytes } = await call('export.scenario', { scenario: awkward, file: 'all.zip' });
  expect(name).toBe('千帆 b é b.zip');
  const files = unzipSync(bytes);
  expect([...files['shells.csv'].subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  expect(
    strFromU8(files['shells.csv'])
      .split('\n')
      .slice(1, 5)
      .map((line) => line.split(',')[0]),
  ).toEqual(["'=1+1", ...NAMES.slice(1)]);
  const pages = await pdfPages(files['report.pdf']);
  for (const text of [...NAMES, 'Summary', 'Method and assumptions', 'Minimum fold'])
    expect(pages.join(' ')).toContain(text);
  pages.forEach((page, at) =>
    expect(page).toMatch(
      new RegExp(`Trackweave \\d+\\.\\d+\\.\\d+ Page ${at + 1} of ${pages.length}`),
    ),
  );
});

test.each([
  ['every shell off', [walker({ enabled: false })]],
  ['one satellite', [walker({ satellites: 1, planes: 1, phasing: 0 })]],
  [
    'many shells',
    Array.from({ length: 13 }, (_, at) => chain({ inclinationDeg: 15 * at, satellites: 50 })),
  ],
])('a report of %s has no broken number', async (_, shells) => {
  const { bytes } = await call('export.scenario', {
    scenario: scenarioOf(shells),
    file: 'report.pdf',
  });
  expect((await pdfPages(bytes)).join(' ')).toSatisfy(
    (text) => text.includes('Always covered') && !/NaN|Infinity|∞|undefined/.test(text),
  );
});
