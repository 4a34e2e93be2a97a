import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DIST, readJson, tempDir, tempFile, trackweave } from '../../support/files';
import { pdfPages } from '../../support/pdf';
import { chain, lockedPair, scenarioFile, walker } from '../../support/scenarioFiles';

const ENTRY = join(DIST, 'main', 'scripting.cjs');
const api = createRequire(import.meta.url)(ENTRY);

const BAND = { southDeg: -20, northDeg: 20, westDeg: -180, eastDeg: 180 };
const sites = [{ name: 'Quito', latDeg: 0, lonDeg: -78.5 }];
const steady = (shells, rest) =>
  scenarioFile(shells, { durationS: undefined, stepS: undefined, region: BAND }, rest);
const design = steady([walker({ altitudeKm: 3000 })], {
  sites,
  requirements: [{ kind: 'satellites', most: 20 }],
});
const huge = scenarioFile([walker({ satellites: 24_000 })], {
  gridDeg: 0.5,
  durationS: 3e6,
  stepS: 1,
});

function summaryOf(...args) {
  const out = tempDir();
  expect(trackweave(...args, '--no-pdf', '--out', out).status).toBe(0);
  return { ...readJson(out, 'summary.json'), computeS: undefined };
}
const asJson = (summary) => ({ ...JSON.parse(JSON.stringify(summary)), computeS: undefined });

test('it offers seven functions and no more', () => {
  expect(Object.keys(api).sort()).toEqual([
    'analyse',
    'compare',
    'coverage',
    'preset',
    'prove',
    'report',
    'search',
  ]);
});

test('each function gives what its command writes', async () => {
  const [file, other] = [tempFile(design), steady([walker()], { name: 'Low' })];
  expect(asJson((await api.coverage(design)).summary)).toEqual(summaryOf('run', file));
  expect(await api.prove(design)).toEqual(JSON.parse(trackweave('prove', file, '--json').stdout));
  expect(asJson((await api.analyse(design, 'passes')).summary)).toEqual(
    summaryOf('analyse', 'passes', file),
  );
  const { summary, tables } = await api.compare([design, other]);
  expect(asJson(summary)).toEqual(summaryOf('compare', file, tempFile(other), '--no-operations'));
  expect(summary.designs.map(({ requirements }) => requirements[0].margin)).toEqual([-4, -4]);
  expect(tables.comparison.map(({ name }) => name)).toEqual(['Test', 'Low']);
});

test('a script may change what it gave and what it got, and no later result changes', async () => {
  const before = structuredClone(design);
  const first = await api.coverage(design);
  const expected = structuredClone(first);
  first.cells.meanFold.fill(-1);
  first.summary.folds.length = 0;
  api.preset('iridium').shells[0].satellites = 6;
  expect([await api.coverage(design), design]).toEqual([expected, before]);
  expect(api.preset('iridium').shells[0].satellites).toBe(66);
});

test('a search gives designs that the proof bears out, and progress that only rises', async () => {
  const progress = [];
  const mission = steady([walker({ altitudeKm: 3000 })], { search: { families: ['walker'] } });
  const { best, wasStopped } = await api.search(mission, {
    onProgress: (done) => progress.push(done),
  });
  expect([best.passes, wasStopped, best.figures.satellites < 24]).toEqual([true, false, true]);
  expect((await api.prove(best.scenario)).marginKm).toBe(best.figures.marginKm);
  expect(progress).toEqual([...new Set(progress)].sort((a, b) => a - b));
  expect([progress.length > 2, progress.at(-1)]).toEqual([true, 1]);
});

test('aborting rejects with the signal’s reason, while stopping a search keeps its answer', async () => {
  const abort = new AbortController();
  const { signal } = abort;
  await expect(
    api.coverage(huge, { signal, onProgress: () => abort.abort() }),
  ).rejects.toMatchObject({ name: 'AbortError' });
  for (const call of [api.coverage, api.prove, api.search])
    await expect(call(design, { signal })).rejects.toBe(signal.reason);
  const stop = new AbortController();
  const endless = steady([chain({ revolutions: 13, days: 1, satellites: 30 })], {
    search: { vary: ['offsets'], effort: 1000 },
  });
  const stopped = await api.search(endless, { stop: stop.signal, onProgress: () => stop.abort() });
  expect([stopped.wasStopped, stopped.best.figures.satellites]).toEqual([true, 30]);
});

test.each([
  [() => api.coverage(steady([walker({ planes: 7 })])), /^shells\[0\]\.planes: 7 planes/],
  [() => api.coverage('iridium'), /must be an object.*preset\(id\)/],
  [() => api.coverage(design, { singal: 1 }), /^options: .*did you mean "signal"/],
  [() => api.analyse(design, 'pases'), /^analysis: must be .*"passes"/],
  [() => api.analyse(steady([walker()]), 'passes'), /no ground sites/],
  [
    () => api.compare([design, { ...design, name: '' }]),
    /^scenarios\[1\]: name: must not be blank/,
  ],
  [() => api.compare(design, design), /must be one array/],
  [() => api.compare([design]), /takes 2 to/],
  [() => api.prove(steady(lockedPair())), /locked together/],
  [async () => api.preset('iridum'), /no preset "iridum".*iridium/],
])('bad input is refused by name: %#', (call, message) =>
  expect(call()).rejects.toMatchObject({
    code: 'bad-input',
    message: expect.stringMatching(message),
  }),
);

test('a script exits by itself, even after an error, and loads no database', () => {
  const script = `
    import { createRequire } from 'node:module';
    const require = createRequire(${JSON.stringify(ENTRY)});
    const { coverage, preset } = require(${JSON.stringify(ENTRY)});
    await coverage(${JSON.stringify(huge)}, { signal: AbortSignal.timeout(300) }).catch(() => {});
    console.log((await coverage(preset('iridium'))).summary.satellites, /sqlite/.test(Object.keys(require.cache).join()));`;
  // Shorter than an idle thread lives.
  const { status, stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', script], {
    encoding: 'utf8',
    timeout: 200_000,
  });
  expect([status, stdout]).toEqual([0, '66 false\n']);
});

test('a summary has an analysis’s figures and the rates that it assumed, but no time series', async () => {
  const asking = {
    ...design,
    sites: [{ ...sites[0], demandGbps: 3 }],
    network: { durationS: 600, stepS: 300 },
  };
  const { summary, tables } = await api.analyse(asking, 'capacity');
  const [row] = summary.figures['capacity-summary'];
  expect(row).toMatchObject({ stepS: 300, steps: 2, satelliteGbps: 20 });
  expect(row.servedGbps).toBeCloseTo(
    (tables.capacity[0].servedGbps + tables.capacity[1].servedGbps) / 2,
    3,
  );
  expect([row.servedGbps > 0, 'capacity' in summary.figures]).toEqual([true, false]);
});

test('report gives the study report, and names a wrong scenario or option', async () => {
  const [small, large] = [24, 48].map((satellites) =>
    scenarioFile(
      [walker({ satellites, planes: 6, altitudeKm: 9000 })],
      { gridDeg: 10 },
      { name: `Of ${satellites}` },
    ),
  );
  const [first] = await pdfPages(await api.report([large, small], { title: 'Two sizes' }));
  expect(first).toMatch(/Two sizes.*Design B, “Of 24”, is recommended/);
  await expect(api.report(small)).rejects.toThrow('one array');
  await expect(api.report([])).rejects.toThrow('1 to 8 scenarios, not 0');
  await expect(api.report([small, {}])).rejects.toThrow('scenarios[1]');
  await expect(api.report([small], { title: 5 })).rejects.toThrow(/options.*title/s);
});
