import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { availabilityWithOneOut } from '../../../app/analyses/failures';
import { differenceFigures, comparedMaps } from '../../../app/charts/comparisonCharts';
import { LIGHT_THEME } from '../../../app/charts/theme';
import { proposedRoutes } from '../../../app/network/knownRoutes';
import { PRESETS } from '../../../app/presets/presets';
import { comparisonTable } from '../../../app/tables/comparison';
import { conclusionOf } from '../../../app/tables/conclusion';
import { pdfLayout, pdfPages } from '../../support/pdf';
import { chain, walker } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';
import { testCalls } from '../../support/workbench';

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
  expect(pages[0]).toMatch(/Summary Proved: every point.*Satellites would collide/);
  expect(pages.join(' ')).not.toMatch(/add satellites|paper/i);
  expect(
    ['sites.csv', 'passes.csv'].map((name) => strFromU8(files[name]).includes('Rome')),
  ).toEqual([true, true]);
  await expectWellSet(files['report.pdf']);
});

test.each([
  [{ altitudeKm: 600 }, '44/3'],
  [{ altitudeKm: 705, inclinationDeg: undefined, sunSynchronous: true }, '102/7'],
  [{ altitudeKm: 20_180, inclinationDeg: 55 }, '2/1'],
])('a chain typed at %j is offered cycles that repeat, such as %s', async (change, cycle) => {
  const {
    cycles: [offered],
  } = await call('design.check', { scenario: design('A', [chain(change)]) });
  expect(offered.map(({ revolutions, days }) => `${revolutions}/${days}`)).toContain(cycle);
  const misses = offered.map(({ altitudeKm }) => Math.abs(altitudeKm - change.altitudeKm));
  expect(misses).toEqual(misses.toSorted((a, b) => b - a));
  for (const own of offered) {
    const { shells, cycles } = await call('design.check', {
      scenario: design('A', [chain({ ...change, ...own })]),
    });
    expect([Math.abs(shells[0].trackDriftDegPerDay) < 1e-6, cycles]).toEqual([true, [[]]]);
  }
});

test('with one satellite out, availability is the mean over each one that could be', async () => {
  const orbits = [0, 1, 2, 3, 4].map((at) => ({
    altitudeKm: 8000,
    inclinationDeg: 20 * at,
    raanDeg: 50 * at,
    phaseDeg: 70 * at,
  }));
  for (const requiredFold of [1, 2]) {
    const flying = (own) =>
      scenarioOf([{ kind: 'list', orbits: own, beam: { minElevationDeg: 5 } }], {
        requiredFold,
        durationS: 30_000,
        stepS: 600,
      });
    let meanPct = 0;
    for (const lost of orbits) {
      const scenario = flying(orbits.filter((orbit) => orbit !== lost));
      meanPct +=
        (await call('coverage.map', { scenario, metric: 'minFold', isPreview: false })).overall
          .availabilityPct / 5;
    }
    expect(
      availabilityWithOneOut(
        await call('analysis.run', { scenario: flying(orbits), name: 'failures' }),
      ),
    ).toBeCloseTo(meanPct, 8);
  }
});

test('a country with no well-known route gets routes between its own cities', () => {
  const region = { southDeg: -5, northDeg: 6, westDeg: 33, eastDeg: 42 };
  const routes = proposedRoutes(
    scenarioOf([walker()], { gridDeg: 1, region, target: { countries: ['Kenya'] } }),
  );
  expect(routes.map((ends) => ends.map(({ name }) => name).join('–'))).toEqual([
    'Nairobi–Mombasa',
    'Nairobi–Nakuru',
    'Nairobi–Eldoret',
    // Kisumu is larger, but 91 km from Eldoret.
    'Nairobi–Malindi',
  ]);
});

test('an equatorial orbit flies 1.5·J2·R²/a below its mean altitude', async () => {
  const scenario = design('Ring', [walker({ inclinationDeg: 0.5, altitudeKm: 1200 })]);
  const [{ dipKm }] = (await call('analysis.run', { scenario, name: 'flight' })).shells;
  expect(dipKm).toBeCloseTo((1.5 * 1.08263e-3 * 6378.137 ** 2) / 7578.137, 0);
});

test('new scenarios, copies and finds get names of their own', async () => {
  const scenario = design('Mine', [walker()]);
  const other = design('Mine', [walker({ phasing: 2 })]);
  const first = await call('library.create', { scenario, isNameFree: true });
  const made = [
    await call('library.create', { scenario, isNameFree: true }),
    await call('library.duplicate', first),
    await call('library.duplicate', first),
    await call('library.findOrCreate', { scenario: other }),
    await call('library.findOrCreate', { scenario: other }),
    await call('library.create', { scenario }),
  ];
  expect(made.map((stored) => stored.scenario.name)).toEqual([
    'Mine (2)',
    'Mine copy',
    'Mine copy (2)',
    'Mine (3)',
    'Mine (3)',
    'Mine',
  ]);
});

test('the fewest satellites are best only among designs that do the job', async () => {
  const nothing = design('Nothing', [
    walker({ inclinationDeg: 0, satellites: 2, planes: 1, phasing: 0, beam: MASK }),
  ]);
  const [large, small] = [
    design('Large', [full()]),
    design('Small', [full({ satellites: 1296, phasing: 37 })]),
  ];
  const comparison = await call('compare.run', requestOf([large, nothing, small]));
  const marks = comparisonTable(comparison).rows.map(({ marks: own }) => own);
  expect(marks.map(({ satellites }) => satellites.tone)).toEqual([undefined, undefined, 'best']);
  // Its two satellites are half an orbit apart, and no other design's approach may be marked in its place.
  expect(marks.map(({ minSeparationKm }) => minSeparationKm.tone === 'best')).toEqual([
    false,
    true,
    false,
  ]);
  expect(conclusionOf(comparison)).toBe(
    '“Small” is proved to cover 20°N–44°N without a gap, with 1,296 satellites, the fewest of those that do. “Large” takes 1,584. “Nothing” leaves gaps.',
  );
  const sparse = await call('compare.run', requestOf([nothing, design('Sparse', [walker()])]));
  expect(conclusionOf(sparse)).toMatch(
    /^None of these covers 20°N–44°N without a gap\. “Sparse” does best/,
  );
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
  expect(pages[0]).toMatch(/Summary .*proved to cover/);
  expect(text).toMatch(
    /Chain 31\/2 2,547 345\.55 .*The same in all: inclination 53°; beam elevation ≥ 25°/,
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
    const { bytes } = await call('export.scenario', { scenario: preset(id), file });
    await expectWellSet(bytes);
    expect((await pdfLayout(bytes)).at(-1).filled).toBeGreaterThan(0.4);
    if (file === 'operations.pdf')
      expect((await pdfPages(bytes))[0]).toMatch(
        /Summary .*Failures\. With 2 %.*Launch campaign\. It takes/,
      );
  }
});
