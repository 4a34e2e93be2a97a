import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { comparedMaps, differenceFigures } from '../../app/charts/comparisonCharts';
import { LIGHT_THEME } from '../../app/charts/theme';
import { PRESETS } from '../../app/presets/presets';
import { pdfLayout, pdfPages } from '../support/pdf';
import { chain, walker } from '../support/scenarioFiles';
import { scenarioOf } from '../support/scenarios';
import { testCalls } from '../support/workbench';

const call = testCalls();

const BAND = {
  mode: 'long-run',
  gridDeg: 4,
  region: { southDeg: 20, northDeg: 44, westDeg: -180, eastDeg: 180 },
};
const MASK = { minElevationDeg: 25 };
const design = (name, shells, rest) => scenarioOf(shells, BAND, { name, ...rest });
const full = (change) =>
  walker({ satellites: 1584, planes: 72, phasing: 39, altitudeKm: 570, beam: MASK, ...change });
const requestOf = (scenarios) => ({
  scenarios,
  settings: scenarios[0].coverage,
  metric: 'minFold',
});
const preset = (id) => PRESETS.find((one) => one.id === id).scenario;

async function expectWellSet(bytes) {
  const pages = await pdfLayout(bytes);
  expect(pages.filter(({ overflows }) => overflows)).toEqual([]);
  expect(Math.min(...pages.slice(0, -1).map(({ filled }) => filled))).toBeGreaterThan(0.55);
}

test('satellites that collide are warned of in the workstation, summary.json and the summary of a report', async () => {
  const check = async (scenario) => (await call('design.check', { scenario })).warnings;
  expect(await check(preset('starlink-gen1'))).toEqual([
    expect.stringMatching(/^Satellites would collide in .*phasing/),
    expect.stringMatching(/^Satellites would collide between .560 km/),
  ]);
  expect(await check(preset('starlink-phase-3'))).toEqual([]);
  expect(await check(design('Twins', [full(), full()]))).toEqual([
    expect.stringContaining('collide between “Walker 1” and “Walker 2”'),
  ]);
  // With an even number of planes and of satellites in each, even phasings meet at the nodes.
  const scenario = design('Crowded', [full({ phasing: 38 })], {
    sites: [{ name: 'Rome', latDeg: 41.9, lonDeg: 12.5 }],
  });
  const files = unzipSync((await call('export.scenario', { scenario, file: 'all.zip' })).bytes);
  const [warning] = JSON.parse(strFromU8(files['summary.json'])).warnings;
  expect(warning).toContain('collide in “Walker 1”: the closest approach is 0.0 km');
  const pages = await pdfPages(files['report.pdf']);
  expect(pages[0]).toMatch(
    /Summary Proved on mean orbits over a sphere: every point.*Satellites would collide/,
  );
  expect(pages.join(' ')).not.toMatch(/add satellites|paper/i);
  expect(
    ['sites.csv', 'passes.csv'].map((name) => strFromU8(files[name]).includes('Rome')),
  ).toEqual([true, true]);
  await expectWellSet(files['report.pdf']);
});

test('a comparison of eight long names makes sense on paper', async () => {
  const long = 'Regional broadband for the Mediterranean, internationalisation baseline, revision';
  const names = [...'ABCDEF']
    .map((letter) => `${long} ${letter} of the winter design review`)
    .concat('스타링크 대안', 'กลุ่มดาว 千帆');
  const scenarios = names.map((name, at) =>
    design(name, [at ? full({ altitudeKm: 570 + 150 * at }) : chain({ beam: MASK })]),
  );
  const { bytes } = await call('export.comparison', {
    ...requestOf(scenarios),
    file: 'report.pdf',
  });
  const pages = await pdfPages(bytes);
  const text = pages.join(' ');
  expect(pages[0]).toMatch(/Recommendation .*proved on mean orbits over a sphere to cover/);
  expect(text).toMatch(
    /Chain 31\/2 2,547 345\.55 .*The same in all shells: inclination 53°; beam elevation ≥ 25°/,
  );
  expect(text).toMatch(/스타링크 대안.*千帆/);
  expect(text).not.toMatch(/\brepeat\b|\0|internationa(?!lisation)/);
  await expectWellSet(bytes);

  const comparison = await call('compare.run', requestOf(scenarios));
  const drawn = (figures) =>
    figures.map((figure) =>
      figure.option({ width: 340, height: figure.heightFor(340), theme: LIGHT_THEME }),
    );
  for (const options of [comparedMaps(comparison.scenarios), differenceFigures(comparison)].map(
    drawn,
  )) {
    expect(new Set(options.map(({ title }) => title.text)).size).toBe(options.length);
    expect(new Set(options.map(({ graphic }) => JSON.stringify(graphic))).size).toBe(1);
  }
});

test('the reports of presets leave no half-empty page, and operations open with their findings @slow', async () => {
  for (const [id, file] of [
    ['starlink-phase-3', 'report.pdf'],
    ['starlink-gen2', 'report.pdf'],
    ['imaging', 'report.pdf'],
    ['iridium', 'full-report.pdf'],
    ['iridium', 'operations.pdf'],
  ]) {
    const own = preset(id);
    const scenario = {
      ...own,
      coverage: { ...own.coverage, gridDeg: Math.max(2, own.coverage.gridDeg) },
      ...(id === 'iridium' && { network: { stepS: 600 } }),
    };
    const { bytes } = await call('export.scenario', { scenario, file });
    await expectWellSet(bytes);
    expect((await pdfLayout(bytes)).at(-1).filled).toBeGreaterThan(0.4);
    if (file === 'operations.pdf')
      expect((await pdfPages(bytes))[0]).toMatch(
        /Summary .*Failures\. With 2 %.*Launch campaign\. Deployment takes/,
      );
  }
});
