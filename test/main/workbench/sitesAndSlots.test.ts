import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ANALYSIS_NAMES, blocksOf, sectionOf } from '../../../app/analyses/registry';
import { range, sum } from '../../../app/basics/integers';
import { metricScale } from '../../../app/charts/colourScale';
import { PRESETS } from '../../../app/presets/presets';
import { METRIC_NAMES } from '../../../app/results';
import { familyVerdict } from '../../../app/search/familyVerdict';
import { designAt, parametersOf } from '../../../app/search/sweep';
import { withFilled } from '../../../app/shells/slots';
import { comparisonTable } from '../../../app/tables/comparison';
import { describeRevisit } from '../../../app/tables/revisit';
import { checkScenario } from '../../../main/numerics/checkScenario';
import { coverageAtSites } from '../../../main/numerics/coverage/atSites';
import { citiesNamed } from '../../../main/numerics/geography/cityNames';
import { randomOf } from '../../../main/numerics/search/families/mission';
import { repeatOrbitOf } from '../../../main/numerics/orbit/repeatOrbit';
import { prove } from '../../../main/numerics/proof/prove';
import { CoverSearch } from '../../../main/numerics/search/slots/cover';
import { exactDemands } from '../../../main/numerics/search/slots/demands';
import { filledChains } from '../../../main/numerics/search/slots/tracks';
import { NO_TICK } from '../../../main/numerics/tick';
import { analyse, analyseEach } from '../../../main/workbench/analyses';
import { compare } from '../../../main/workbench/compare';
import { designWarnings } from '../../../main/workbench/design';
import { searchFamilyDesigns } from '../../../main/workbench/searches/families';
import { sectionFiles } from '../../../main/workbench/outputs';
import { leadingMap } from '../../../main/workbench/revisit';
import { expectWithin } from '../../support/compute';
import { testEngine } from '../../support/engine';
import { readCsv, tempFile } from '../../support/files';
import { plainFigures, plainSiteFolds } from '../../support/plain';
import { chain, scenarioFile, walker } from '../../support/scenarioFiles';
import { anyShell, eccentric, real, scenarioOf, shellOf } from '../../support/scenarios';

const engine = testEngine(2);
const presetOf = (id) => PRESETS.find((preset) => preset.id === id).scenario;
const anySite = fc.record({
  name: fc.constant('Here'),
  latDeg: real(-89, 89),
  lonDeg: real(-180, 180),
  minElevationDeg: fc.option(real(0, 50), { nil: undefined }),
  heightM: fc.option(real(-400, 9000), { nil: undefined }),
});
const anyEarth = fc.constantFrom('sphere', 'wgs84');
const passesOf = (scenario, passDays) =>
  analyse(engine, { scenario: { ...scenario, analysis: { passDays } }, name: 'passes' }, {});

describe('sites', () => {
  test('as a target, they are judged where they stand, with their masks and heights', async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.oneof(anyShell, eccentric(anyShell)),
        fc.array(anySite, { minLength: 1, maxLength: 3 }),
        anyEarth,
        async (shell, sites, earth) => {
          const scenario = scenarioOf(
            [shell],
            { earth, gridDeg: 60, durationS: 1100 * 97, stepS: 97, target: { sites: true } },
            { sites },
          );
          const expected = sites.map((site) =>
            plainFigures(
              plainSiteFolds(
                scenario,
                site,
                range(1100).map((step) => 97 * step),
              ),
              scenario.coverage,
            ),
          );
          const result = await engine.coverage.get(scenario, {});
          for (const metric of METRIC_NAMES)
            expected.forEach((one, at) =>
              expectWithin(result.sites[at][metric], one[metric], 1e-7),
            );
          expect(result.overall.maxGapS).toBe(Math.max(...expected.map(({ maxGapS }) => maxGapS)));
        },
      ),
      { numRuns: 12 },
    );
  });

  test('the proof and the long run agree on the mask at which a high site first has a gap', async () => {
    const at = (minElevationDeg, heightM = 5000) =>
      scenarioOf(
        presetOf('molniya').shells,
        { mode: 'long-run', earth: 'wgs84', gridDeg: 90, target: { sites: true } },
        {
          sites: [
            { name: 'Low', latDeg: 60, lonDeg: 30 },
            { name: 'High', latDeg: 55, lonDeg: 90, minElevationDeg, heightM },
          ],
        },
      );
    let [low, high] = [10, 80];
    while (high - low > 0.002) {
      if ((await engine.coverage.get(at((low + high) / 2), {})).overall.minFold)
        low = (low + high) / 2;
      else high = (low + high) / 2;
    }
    expect(low).toBeGreaterThan(20);
    const [under, over] = [prove(at(low - 0.001), NO_TICK), prove(at(high + 0.001), NO_TICK)];
    expect([under.holds, over.holds, over.worst]).toEqual([
      true,
      false,
      { latDeg: 55, lonDeg: 90 },
    ]);
    expect(prove(at(high + 0.001, 0), NO_TICK).holds).toBe(true);
  });

  test.each([
    [{ target: { sites: true } }, [], /target\.sites: .*there are none/],
    [
      { target: { sites: true, countries: ['Kenya'] } },
      [{ name: 'A', latDeg: 0, lonDeg: 0 }],
      /cannot stand beside/,
    ],
    [
      { mode: 'long-run', minSunElevationDeg: 0 },
      [],
      /minSunElevationDeg: daylight needs window mode/,
    ],
  ])('settings that cannot be judged are refused: %#', (coverage, sites, message) => {
    expect(() => checkScenario(scenarioFile([walker()], coverage, { sites }))).toThrow(message);
  });

  test('a city is found by its name, without accents, and by its country', () => {
    expect(citiesNamed('sao paulo')[0]).toMatchObject({
      name: 'São Paulo',
      where: 'Brazil',
      latDeg: expect.closeTo(-23.55, 1),
    });
    expect(citiesNamed('tromso')[0]).toMatchObject({
      where: 'Norway',
      latDeg: expect.closeTo(69.65, 1),
    });
    expect(
      ['London', 'london, canada', 'Paris, TX'].map((name) => citiesNamed(name)[0].where),
    ).toEqual(['United Kingdom', 'Canada', 'TX, United States']);
    expect([citiesNamed(' '), citiesNamed('xqzx')]).toEqual([[], []]);
  });
});

describe('passes', () => {
  test('hold exactly the instants at which the plain program sees service', async () => {
    const few = fc.oneof(anyShell, eccentric(anyShell)).map((shell) => ({
      ...shell,
      slots: shell.satellites,
      satellites: 1,
      filled: [shell.satellites - 1],
    }));
    await fc.assert(
      fc.asyncProperty(few, anySite, anyEarth, async (shell, site, earth) => {
        const scenario = scenarioOf([shell], { earth }, { sites: [site] });
        const [{ passes }] = (await passesOf(scenario, 1)).sites;
        const edgesS = passes.flatMap(({ riseS, setS }) => [
          riseS - 0.01,
          riseS + 0.01,
          setS - 0.01,
          setS + 0.01,
        ]);
        const timesS = [...range(8640).map((step) => 10 * step + 0.5), ...edgesS].filter(
          (timeS) => timeS > 0 && timeS < 86_400,
        );
        expect(
          timesS.map(
            (timeS) => passes.filter(({ riseS, setS }) => timeS > riseS && timeS < setS).length,
          ),
        ).toEqual(plainSiteFolds(scenario, site, timesS));
        for (const { riseS, setS, peakS, peakElevationDeg } of passes) {
          const masked = (byDeg, atS) =>
            Math.max(
              ...plainSiteFolds(
                { ...scenario, shells: [{ ...scenario.shells[0], beam: {} }] },
                { ...site, minElevationDeg: peakElevationDeg + byDeg },
                atS,
              ),
            );
          expect([
            masked(-1e-3, [peakS]),
            masked(
              1e-3,
              range(51).map((at) => riseS + ((setS - riseS) * at) / 50),
            ),
          ]).toEqual([1, 0]);
        }
      }),
      { numRuns: 30 },
    );
  });

  test('over a month, Lee’s site has its exact availability, and the file has every pass in UTC', async () => {
    const analysis = await passesOf(presetOf('lee-18'), 31);
    const [summary, passes] = sectionFiles([sectionOf(analysis)]).map(({ name, content }) =>
      readCsv(tempFile(content, name)),
    );
    expectWithin(Number(summary[0].availabilityPct), 98.4328, 0.001);
    expect(passes.length).toBe(Number(summary[0].passes));
    expect(passes.length).toBeGreaterThan(2000);
    expect(passes[100]).toMatchObject({
      site: 'Atlanta',
      riseUtc: expect.stringMatching(/^2026-01-0\dT[\d:.]+Z$/),
    });
    expectWithin(
      (Date.parse(passes[100].setUtc) - Date.parse(passes[100].riseUtc)) / 1000,
      Number(passes[100].durationS),
      0.002,
    );
  });

  test('a mask that the beam makes idle is pointed out, and contacts follow the mask alone', async () => {
    const sites = [{ name: 'Madrid', latDeg: 40.4, lonDeg: -3.7, minElevationDeg: 20 }];
    const [served, contacts] = await Promise.all(
      [false, true].map((passContacts) =>
        analyse(
          engine,
          {
            scenario: { ...presetOf('imaging'), sites, analysis: { passDays: 3, passContacts } },
            name: 'passes',
          },
          {},
        ),
      ),
    );
    expect(blocksOf(served)[0].text).toMatch(
      /serves only from 45\.1° up, so the mask changes nothing/,
    );
    const lowestDeg = Math.min(
      ...contacts.sites[0].passes.map(({ peakElevationDeg }) => peakElevationDeg),
    );
    expect([lowestDeg >= 20, lowestDeg < 30]).toEqual([true, true]);
    expect(contacts.sites[0].passes.some(({ peakS }) => peakS % 86_400 > 20 * 3600)).toBe(true);
  });

  test('with the daylight condition, a 10:30 imager passes over Rome in the late morning only', async () => {
    const {
      sites: [{ passes }],
    } = await passesOf(
      { ...presetOf('imaging'), sites: [{ name: 'Rome', latDeg: 41.9, lonDeg: 12.5 }] },
      10,
    );
    expect(passes.length).toBeGreaterThan(10);
    for (const { peakS } of passes) expectWithin(((peakS / 3600) % 24) + 12.5 / 15, 10, 0.7);
  });
});

describe('revisit', () => {
  const sparse = walker({ satellites: 6, beam: { minElevationDeg: 30 } });
  const longRun = (shell) => scenarioOf([shell], { mode: 'long-run', gridDeg: 6 });

  test('leads where nothing is always covered, and leaves out places that are never served', async () => {
    const { metric, values, revisit, overall, settings } = await leadingMap(
      engine,
      longRun(sparse),
      'minFold',
      {},
    );
    const window = await engine.coverage.get(
      { ...longRun(sparse), coverage: revisit.settings },
      {},
    );
    const served = [...window.cells.maxGapS].filter((_, cell) => window.cells.maxFold[cell]);
    expect([metric, settings.mode, overall.maxGapS]).toEqual(['maxGapS', 'long-run', undefined]);
    expect([...values]).toEqual([...window.cells.maxGapS]);
    expect(revisit.maxGapS).toBe(Math.max(...served));
    expect(revisit.maxGapS).toBeLessThan(revisit.settings.durationS);
    expect(describeRevisit(revisit)).toMatch(/^Revisit over the globe: .* is never served/);
    expect(revisit.finerStepS).toBeUndefined();
  });

  test('does not lead where something is, and warns of a step that misses passes', async () => {
    expect(await leadingMap(engine, longRun(chain()), 'minFold', {})).toMatchObject({
      metric: 'minFold',
    });
    const coarse = scenarioOf([sparse], { durationS: 86_400, stepS: 300 });
    expect((await leadingMap(engine, coarse, 'minFold', {})).revisit.finerStepS).toBe(15);
    expect(designWarnings(coarse)).toEqual([expect.stringMatching(/passes are missed.* of 15 s/)]);
  });

  test('a comparison of such designs is one of revisit, over one window', async () => {
    const scenarios = [longRun(sparse), longRun({ ...sparse, satellites: 12 })];
    const comparison = await compare(
      engine,
      { scenarios, settings: scenarios[0].coverage, metric: 'minFold', leads: true },
      {},
    );
    expect(
      comparison.scenarios.map(({ coverage }) => [coverage.metric, coverage.settings]),
    ).toEqual(range(2).map(() => ['maxGapS', comparison.settings]));
    expect(comparisonTable(comparison).columns[2].key).toBe('maxGapS');
  });

  test('with daylight, a comparison starts all on the baseline’s date, and says so', async () => {
    const spring = {
      ...presetOf('imaging'),
      coverage: { ...presetOf('imaging').coverage, gridDeg: 10 },
    };
    const scenarios = [spring, { ...spring, name: 'Winter', epoch: '2026-01-01T00:00:00Z' }];
    const {
      scenarios: [first, second],
      warnings,
    } = await compare(
      engine,
      { scenarios, settings: spring.coverage, metric: 'minFold', leads: true },
      {},
    );
    expect(second.coverage.overall).toEqual(first.coverage.overall);
    expect(warnings).toEqual([
      expect.stringMatching(/“Winter” starts on the baseline’s date, 2026-03-20/),
    ]);
  });

  test('its scale fits the waits, and is red only where there is never service', () => {
    const labelsOf = (...hours) =>
      metricScale('maxGapS', [Float32Array.from(hours, (h) => 3600 * h)], 7 * 86_400).classes.map(
        ({ label }) => label,
      );
    expect(labelsOf(20.5, 22, 23.9)).toEqual(['<21 h', '21 h+', '22 h+', '23 h+']);
    expect(labelsOf(0, 0.4, 30, 168)).toEqual([
      'none',
      '<30 min',
      '30 min+',
      '2 h+',
      '6 h+',
      '24 h+',
      'never',
    ]);
  });
});

describe('chosen slots', () => {
  const lee = presetOf('lee-18');
  const slotsFor = async (scenario, search = {}) => {
    const outcome = await searchFamilyDesigns(
      engine,
      checkScenario({ ...scenario, search: { aim: 'fewest', families: ['slots'], ...search } }),
      {},
    );
    return { ...outcome.families[0], verdict: familyVerdict(outcome) };
  };
  const isCover = (rows, columns) =>
    rows.every(
      (row) => row.columns.filter((column) => columns.includes(column)).length >= row.demand,
    );

  test('the swap search finds the least cover that trying every subset finds, and keeps clashes apart', async () => {
    const anyRow = fc.record({
      columns: fc.uniqueArray(fc.nat(10), { minLength: 3, maxLength: 6 }),
      demand: fc.integer({ min: 1, max: 2 }),
    });
    await fc.assert(
      fc.property(fc.array(anyRow, { minLength: 3, maxLength: 25 }), (rows) => {
        const allowed = range(2 ** 11)
          .map((bits) => range(11).filter((column) => (bits >> column) & 1))
          .filter(
            (columns) => isCover(rows, columns) && !(columns.includes(0) && columns.includes(1)),
          );
        const least = Math.min(...allowed.map(({ length }) => length));
        const search = new CoverSearch(
          11,
          (column) => (column < 2 ? [1 - column] : []),
          randomOf({ seed: 1 }, 0),
          () => {},
        );
        for (const { columns, demand } of rows)
          search.addRow({ columns: Int32Array.from(columns), demand });
        const { columns, shortRows } = search.fit(least, 1e6);
        expect([shortRows, isCover(rows, columns), columns.length]).toEqual([0, true, least]);
        expect(columns.includes(0) && columns.includes(1)).toBe(false);
        expect(search.fit(least - 1, 1e4).shortRows).toBeGreaterThan(0);
      }),
      { numRuns: 40 },
    );
  });

  test('a choice meets the exact demands if and only if the long run shows no gap', async () => {
    const site = { name: '', latDeg: 50, lonDeg: 20, minElevationDeg: 12 };
    const chains = [0, 40].map((nodeLongitudeDeg) =>
      shellOf(
        chain({
          revolutions: 4,
          days: 1,
          inclinationDeg: 63.435,
          eccentricity: 0.3,
          perigeeDeg: 270,
          satellites: 1,
          nodeLongitudeDeg,
          beam: { minElevationDeg: 5 },
        }),
      ),
    );
    const tracks = { chains, slots: 30 };
    const demands = exactDemands(tracks, { site, fold: 1, earth: 'wgs84', marginKm: 0 });
    const seen = new Set();
    await fc.assert(
      fc.property(
        fc.uniqueArray(fc.nat(59), { minLength: 5, maxLength: 16, size: 'max' }),
        (columns) => {
          const design = scenarioOf(filledChains(tracks, columns), {
            mode: 'long-run',
            earth: 'wgs84',
          });
          const isServed = coverageAtSites({ design, sites: [site] }, NO_TICK).cells.minFold[0] > 0;
          expect(demands.every((demand) => !demand.shortRows(columns))).toBe(isServed);
          expect(demands.every((demand) => isCover(demand.rows(), columns))).toBe(isServed);
          if (isServed)
            expect(columns.length).toBeGreaterThanOrEqual(
              Math.max(...demands.map(({ atLeast }) => atLeast)),
            );
          seen.add(isServed);
        },
      ),
    );
    expect(seen.size).toBe(2);
  });

  test('Lee’s example 1 takes 18 at their instants, and is not called proved', async () => {
    const { cycleS } = repeatOrbitOf(lee.shells[0]);
    const { best, verdict } = await slotsFor({
      ...lee,
      coverage: {
        ...lee.coverage,
        gridDeg: 10,
        mode: 'window',
        durationS: cycleS,
        stepS: cycleS / 720,
      },
    });
    expect(best.figures.satellites).toBeLessThanOrEqual(18);
    const lone = { ...lee, shells: [withFilled(lee.shells[0], 720, [0])] };
    const seen = sum(
      plainSiteFolds(
        lone,
        lee.sites[0],
        range(720).map((step) => (step * cycleS) / 720),
      ),
    );
    expect([best.passes, best.atLeast]).toEqual([true, Math.ceil(720 / seen)]);
    expect(
      Math.min(
        ...plainSiteFolds(
          best.scenario,
          lee.sites[0],
          range(720).map((step) => (step * cycleS) / 720),
        ),
      ),
    ).toBe(1);
    expect(verdict).toMatch(/all 720 instants of the window, but is not proved/);
  });

  test('and 20 at most in exact time, which the plain program bears out', async () => {
    const { best, verdict } = await slotsFor({
      ...lee,
      coverage: { ...lee.coverage, gridDeg: 10 },
    });
    expect(best.figures.satellites).toBeLessThanOrEqual(20);
    expect(best.figures.marginKm).toBeGreaterThanOrEqual(0);
    expect(best.figures.minSeparationKm).toBeGreaterThanOrEqual(10);
    expect(
      Math.min(
        ...plainSiteFolds(
          best.scenario,
          lee.sites[0],
          range(43_200).map((step) => 2 * step),
        ),
      ),
    ).toBe(1);
    expect(verdict).toMatch(/proved to have no gap.* fewer than \d+\./);
  });

  test('an area, over two chains, is proved, and takes fewer than even spacing @slow', async () => {
    const chains = [0, 30].map((nodeLongitudeDeg) =>
      chain({
        revolutions: 6,
        days: 1,
        inclinationDeg: 55,
        satellites: 1,
        nodeLongitudeDeg,
        beam: { minElevationDeg: 20 },
      }),
    );
    const scenario = scenarioOf(chains, {
      mode: 'long-run',
      gridDeg: 2,
      region: { southDeg: 42, northDeg: 54, westDeg: -4, eastDeg: 16 },
    });
    const { best } = await slotsFor(scenario);
    const { satellites, marginKm } = best.figures;
    expect(marginKm).toBeGreaterThanOrEqual(0);
    expect(satellites).toBeGreaterThanOrEqual(best.atLeast);
    for (const shell of scenario.shells)
      expect(prove({ ...scenario, shells: [{ ...shell, satellites }] }, NO_TICK).holds).toBe(false);
  });

  test('it takes no more than even spacing does, where that suits the track @slow', async () => {
    const ring = chain({
      revolutions: 15,
      days: 1,
      inclinationDeg: 10,
      satellites: 1,
      beam: { minElevationDeg: 10 },
    });
    const sites = [
      [5.5, 95.3],
      [-10.9, 123],
      [-2.5, 140.7],
      [-8.5, 115],
      [4.5, 126.8],
      [-8.5, 140.4],
    ].map(([latDeg, lonDeg]) => ({ name: '', latDeg, lonDeg }));
    const scenario = scenarioOf([ring], { mode: 'long-run', gridDeg: 30, target: { sites } });
    const fewestEven = range(60).find(
      (satellites) =>
        satellites &&
        prove({ ...scenario, shells: [{ ...scenario.shells[0], satellites }] }, NO_TICK).holds,
    );
    // The even design was not asked to keep its satellites apart, and does not.
    const { figures, atLeast } = (await slotsFor(scenario, { leastApproachKm: 0 })).best;
    expect(figures.satellites).toBeLessThanOrEqual(fewestEven);
    expect(figures.marginKm).toBeGreaterThanOrEqual(0);
    expect(atLeast).toBeLessThanOrEqual(figures.satellites);
  });

  test('with no track given, it proposes one; where gaps are allowed, it takes fewer @slow', async () => {
    const mission = {
      ...lee,
      shells: [walker({ altitudeKm: 1700, beam: { minElevationDeg: 5 } })],
      coverage: { ...lee.coverage, gridDeg: 10 },
    };
    const heights = { lowestKm: 1500, highestKm: 1700 };
    const always = (await slotsFor(mission, heights)).best;
    const mostly = (
      await slotsFor({ ...mission, requirements: [{ kind: 'coverage', timePct: 90 }] }, heights)
    ).best;
    expect([always.passes, mostly.passes]).toEqual([true, true]);
    expect(always.figures.satellites).toBeLessThan(18);
    expect(mostly.figures.satellites).toBeLessThan(always.figures.satellites);
    expect(mostly.figures.availabilityPct).toBeGreaterThanOrEqual(90);
  });

  test('it says why a track cannot serve', async () => {
    const { best, method } = await slotsFor({
      ...lee,
      shells: [{ ...lee.shells[0], inclinationDeg: 0 }],
      sites: [{ name: 'Pole', latDeg: 89, lonDeg: 0 }],
    });
    expect([best, method]).toEqual([
      undefined,
      expect.stringMatching(/Even with every slot filled/),
    ]);
    await expect(slotsFor(presetOf('qzss'))).rejects.toThrow(/perigee that turns/);
    await expect(slotsFor(presetOf('imaging'))).rejects.toThrow(/daylight/);
  });
});

test.each(['imaging', 'gps', 'molniya', 'qzss', 'lee-18'])(
  'every analysis of %s answers, or says why it does not apply',
  async (id) => {
    const preset = presetOf(id);
    const scenario = {
      ...preset,
      coverage: { ...preset.coverage, gridDeg: 10 },
      analysis: { sampledDays: 2 },
    };
    const text = JSON.stringify(
      (
        await analyseEach(
          engine,
          scenario,
          ANALYSIS_NAMES.filter((name) => name !== 'year' || id !== 'molniya'),
          {},
        )
      ).map(blocksOf),
      (_, value) => (Number.isNaN(value) ? 'NaN' : ArrayBuffer.isView(value) ? [] : value),
    );
    expect(text).not.toMatch(/NaN|undefined/);
    expect(/circular orbits only/.test(text)).toBe(Boolean(preset.shells[0].eccentricity));
    expect(/does not apply to “.*”, which is eccentric/.test(text)).toBe(
      Boolean(preset.shells[0].eccentricity),
    );
  },
);

test('a sweep of the node or the inclination replaces the other ways of giving them', () => {
  const swept = (parameter, value) =>
    checkScenario(designAt(presetOf('imaging'), [{ shell: 1, parameter }], [value])).shells[0];
  expect(swept('raanDeg', 20)).toMatchObject({
    raanDeg: 20,
    nodeLocalTimeH: undefined,
    sunSynchronous: true,
  });
  expect(swept('inclinationDeg', 80)).toMatchObject({
    inclinationDeg: 80,
    sunSynchronous: undefined,
  });
  expect(parametersOf(presetOf('lee-18').shells[0])).not.toContain('satellites');
});
