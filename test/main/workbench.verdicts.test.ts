// A verdict agrees with its inputs, and with what was seen.
import { strFromU8, unzipSync } from 'fflate';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { availabilityWith } from '../../app/analyses/failures';
import { describeGateways } from '../../app/analyses/gateways';
import { blocksOf } from '../../app/analyses/registry';
import { unmetScale } from '../../app/charts/colourScale';
import { describeMargin } from '../../app/coverage/margin';
import { PHASE_3 } from '../../app/presets/presets';
import { withChosenSlots } from '../../app/search/chosenSlots';
import { isFinished } from '../../app/search/runSearch';
import { comparedVerdictTable } from '../../app/tables/requirements';
import { describeMethod } from '../../main/workbench/searches/account';
import { missionOf } from '../../main/numerics/search/families/mission';
import { firstState } from '../../main/numerics/search/families/plan';
import { pdfPages } from '../support/pdf';
import { chain, walker } from '../support/scenarioFiles';
import { scenarioOf } from '../support/scenarios';
import { shownText } from '../support/shown';
import { testCalls } from '../support/workbench';

const call = testCalls();
const run = (name, scenario) => call('analysis.run', { name, scenario });
const STEADY_STATE = { mode: 'long-run', durationS: undefined, stepS: undefined };
const DAY_S = 86_400;
const stationary = (change) =>
  walker({ satellites: 1, planes: 1, phasing: 0, inclinationDeg: 0, ...change });
const spotOn = (nodeLongitudeDeg, nadirAngleDeg) =>
  chain({
    revolutions: 1,
    days: 1,
    satellites: 1,
    inclinationDeg: 0,
    nodeLongitudeDeg,
    beam: { nadirAngleDeg },
  });
const over = (shell, coverage, sites, rest) =>
  scenarioOf([shell], { ...coverage, target: { sites: true } }, { sites, ...rest });

async function searched(kind, scenario) {
  const { id } = await call('searches.create', { kind, scenario });
  let state;
  while (!isFinished(state)) state = await call('searches.advance', { id });
  return call('searches.judge', { id });
}

describe('a shell off its repeat orbit', () => {
  const NULL_ISLAND = [{ name: 'Buoy', latDeg: 0, lonDeg: 0 }];
  const shell = stationary({ altitudeKm: 35_816, beam: { nadirAngleDeg: 1.5 } });
  const resolved = (days) =>
    over(shell, { durationS: days * DAY_S, stepS: 3600 }, NULL_ISLAND, {
      requirements: [{ kind: 'coverage' }],
    });

  test('is not proved where the window saw it drift away, on any channel', async () => {
    const scenario = resolved(200);
    const files = unzipSync((await call('export.scenario', { scenario, file: 'all.zip' })).bytes);
    const summary = JSON.parse(strFromU8(files['summary.json']));
    expect(summary.coverage.availabilityPct).toBeLessThan(20);
    expect(summary).toMatchObject({
      proof: { holds: false, marginKm: null, reason: expect.stringContaining('station keeping') },
      requirements: [{ result: 'fail' }],
    });
    expect(await call('coverage.prove', { scenario })).toMatchObject({ sawGap: true });
    expect((await pdfPages(files['report.pdf'])).join(' ')).not.toContain('Proved');
  });

  test('is proved with station keeping while it has not', async () => {
    const margin = await call('coverage.prove', { scenario: resolved(2) });
    expect(describeMargin(margin, { requiredFold: 1 })).toMatch(
      /^Proved on mean orbits: .* assuming station keeping/,
    );
  });

  test('drifts from its sites in long-run mode too, if it is a chain too far off to be held', async () => {
    const off = { ...spotOn(0, 0.2), altitudeKm: 35_800 };
    const passesIn = async (coverage) =>
      (await run('passes', over(off, coverage, NULL_ISLAND, { analysis: { passDays: 60 } }))).sites;
    const drifting = await passesIn({});
    expect(drifting[0].passes[0].setS).toBeLessThan(10 * DAY_S);
    expect(await passesIn(STEADY_STATE)).toEqual(drifting);
  });

  test('is not proved if it is a chain 0.4 km off its track either', async () => {
    const on = spotOn(0, 0.2);
    const { shells } = await call('design.check', { scenario: scenarioOf([on]) });
    const off = { ...on, altitudeKm: shells[0].altitudeKm + 0.4 };
    const marginOf = (own) =>
      call('coverage.prove', {
        scenario: over(own, { durationS: 365 * DAY_S, stepS: DAY_S }, NULL_ISLAND),
      });
    expect([await marginOf(on), await marginOf(off)]).toMatchObject([
      { holds: true },
      { sawGap: true },
    ]);
  });
});

describe('a grid point outside the service area', () => {
  const SINGAPORE = { countries: ['Singapore'], weight: 'population' };
  const figuresOf = async (scenario) => ({
    ...(await call('coverage.map', { scenario, metric: 'minFold', isPreview: false })).overall,
    ...(await call('coverage.prove', { scenario })),
  });

  test.each([
    ['cities', spotOn(103.82, 0.33), { gridDeg: 5, stepS: 600, target: SINGAPORE }],
    [
      'an island',
      spotOn(166.93, 0.11),
      { ...STEADY_STATE, gridDeg: 0.5, target: { countries: ['Nauru'] } },
    ],
  ])('shows no gap for %s that a spot beam always serves', async (_, shell, coverage) => {
    const scenario = scenarioOf([shell], coverage);
    expect(await figuresOf(scenario)).toMatchObject({
      holds: true,
      minFold: 1,
      availabilityPct: 100,
    });
    expect(availabilityWith(await run('failures', scenario), 0)).toBe(100);
    const narrower = { ...shell, beam: { nadirAngleDeg: shell.beam.nadirAngleDeg / 2 } };
    expect(await figuresOf(scenarioOf([narrower], coverage))).toMatchObject({
      holds: false,
      availabilityPct: 0,
    });
  });

  test('never contradicts a proof, on any grid', async () => {
    const spots = fc.constantFrom(['Singapore', 103.82], ['Nauru', 166.93], ['Rwanda', 29.9]);
    let proved = 0;
    await fc.assert(
      fc.asyncProperty(
        spots,
        fc.constantFrom('area', 'population'),
        fc.constantFrom(0.5, 1, 2, 5),
        fc.integer({ min: 10, max: 70 }),
        async ([name, lonDeg], weight, gridDeg, hundredthsDeg) => {
          const [westDeg, target] = [
            10 * Math.floor(lonDeg / 10) - 10,
            { countries: [name], weight },
          ];
          const region = { southDeg: -10, northDeg: 10, westDeg, eastDeg: westDeg + 30 };
          const { holds, minFold } = await figuresOf(
            scenarioOf([spotOn(lonDeg, hundredthsDeg / 100)], {
              ...STEADY_STATE,
              gridDeg,
              region,
              target,
            }),
          );
          proved += Number(holds);
          if (holds) expect(minFold).toBe(1);
        },
      ),
      { numRuns: 30 },
    );
    expect(proved).toBeGreaterThan(5);
  });

  test('does not hide that the satellite drifts away from the cities', async () => {
    const shell = stationary({
      altitudeKm: 35_816,
      nodeLongitudeDeg: 103.82,
      beam: { nadirAngleDeg: 0.33 },
    });
    const coverage = { gridDeg: 5, durationS: 30 * DAY_S, stepS: 3600, target: SINGAPORE };
    expect(await figuresOf(scenarioOf([shell], coverage))).toMatchObject({
      sawGap: true,
      minFold: 0,
    });
  });
});

describe('a search', () => {
  test('takes its altitude and beam from a shell that is on', async () => {
    const off = walker({ altitudeKm: 9000, beam: { minElevationDeg: 0 }, enabled: false });
    const region = { southDeg: -10, northDeg: 10, westDeg: -180, eastDeg: 180 };
    const { families } = await searched(
      'need',
      scenarioOf(
        [off, walker({ altitudeKm: 1200 })],
        { ...STEADY_STATE, region },
        { search: { families: ['walker'] } },
      ),
    );
    // A ring's footprints of 24.0° reach 10° of latitude only if they are under 43.9° apart.
    expect(families[0].best.scenario.shells).toMatchObject([
      { satellites: 9, altitudeKm: 1200, beam: { minElevationDeg: 10 } },
    ]);
  });

  test('finds that one geostationary satellite will do, and the proof agrees', async () => {
    const { families } = await searched(
      'need',
      over(
        stationary({ altitudeKm: 35_786, beam: { minElevationDeg: 30 } }),
        STEADY_STATE,
        [{ name: 'Athens', latDeg: 38, lonDeg: 23.7 }],
        { search: { families: ['walker', 'chain'] } },
      ),
    );
    const { scenario } = families[0].best;
    expect(scenario.shells).toMatchObject([{ satellites: 1, altitudeKm: 35_786 }]);
    expect(await call('coverage.prove', { scenario })).toMatchObject({ holds: true });
  });

  describe('for slots', () => {
    const [ankara, ...others] = [
      { name: 'Ankara', latDeg: 39.92, lonDeg: 32.85 },
      { name: 'Madrid', latDeg: 40.42, lonDeg: -3.7 },
      { name: 'Cairo', latDeg: 30.06, lonDeg: 31.25 },
    ];
    const advanced = async (scenario) => (await searched('slots', scenario)).families[0];

    test('leaves the whole track to the next one', async () => {
      const first = over(chain(), STEADY_STATE, [ankara]);
      const chosen = withChosenSlots(first, await searched('slots', first));
      expect(chosen.shells[0].satellites).toBeLessThan(2547);
      expect(chosen.shells[0].slots).toBeUndefined();
    });

    test('serves Madrid and Cairo on a chain that was cut to 314 for Ankara @slow', async () => {
      const cut = chain({ satellites: 314, beam: { minElevationDeg: 25 } });
      const scenario = over(cut, STEADY_STATE, [ankara, ...others]);
      const { id } = await call('searches.create', { kind: 'slots', scenario });
      await call('searches.advance', { id });
      const { families } = await call('searches.judge', { id });
      expect(families[0].best).toMatchObject({ passes: true });
    });

    // For Ankara, 314 gives a track whose satellites collide, and 2,000 one that leaves gaps.
    test('does not depend on the count that the chain had', async () => {
      const found = await Promise.all(
        [314, 2000, 2547].map((satellites) =>
          advanced(over(chain({ satellites }), STEADY_STATE, [ankara])),
        ),
      );
      const counts = found.map(({ best }) => best.passes && best.figures.satellites);

      expect(counts[0]).toBeLessThan(2547);
      expect(new Set(counts).size).toBe(1);
    });

    test('speaks of a limit only where there is one', async () => {
      const methodWith = async (search) =>
        (await advanced(over(chain(), STEADY_STATE, [ankara], { search }))).method;
      expect(await methodWith({ mostSatellites: 50 })).toContain('over the limit of 50.');
      expect(await methodWith({ mostPlanes: 40 })).toContain('over the limit of 40 planes.');
    });
  });

  test('within a budget does not say that fewer satellites may do', () => {
    const search = { aim: 'coverage', mostSatellites: 6, families: ['walker'] };
    const mission = missionOf(scenarioOf([walker()], STEADY_STATE, { search }));
    const [subSearch] = firstState(mission).lanes;
    const lanes = [subSearch, { ...subSearch, seeks: 'share', designs: 9, best: { passes: true } }];
    expect(describeMethod(mission, lanes, false)).toBe(
      'Sampled 9 patterns. A better design may exist.',
    );
  });
});

test('requirements that differ in the seventh digit are two', async () => {
  const scenarios = [100, 99.99999].map((timePct) =>
    scenarioOf([walker()], {}, { requirements: [{ kind: 'coverage', timePct }] }),
  );
  const request = { scenarios, settings: scenarios[0].coverage, metric: 'minFold' };
  const table = JSON.stringify(
    comparedVerdictTable((await call('compare.run', request)).scenarios),
  );
  expect(table).toMatch(/ 100 % of the time.* 99\.99999 % of the time/);
});

test('a sampled loss gives what is lost, and no second availability', async () => {
  const scenario = scenarioOf([walker({ altitudeKm: 3000 })], STEADY_STATE, {
    analysis: { draws: 1 },
    network: { durationS: 600, stepS: 300 },
  });
  for (const name of ['loss', 'outages']) {
    const tables = blocksOf(await run(name, scenario)).filter(
      (one) => one.table && !one.isDataOnly,
    );
    const keys = tables.flatMap(({ table }) => table.columns.map(({ key }) => key));
    expect(keys.filter((key) => key.startsWith('availability'))).toEqual(['availabilityLostPct']);
  }
});

test('a chain that is added from the repeat cycles collides with nothing', async () => {
  const { scenario } = PHASE_3;
  const { cycles } = await run('cycles', scenario);
  const collides = async (added) => {
    const shells = [...scenario.shells, added];
    const { warnings } = await call('design.check', { scenario: { ...scenario, shells } });
    return warnings.length > 0;
  };
  const proposed = cycles.map((cycle) => cycle.chain);
  const placed = await Promise.all(
    proposed.map((own) => call('design.clearChain', { scenario, chain: own })),
  );
  expect(await Promise.all(proposed.map(collides))).toContain(true);
  expect(await Promise.all(placed.map(collides))).not.toContain(true);
});

describe('the network', () => {
  const region = { southDeg: -56, northDeg: -16, westDeg: -76, eastDeg: -36 };
  const inChile = (sites, target = { countries: ['Chile'] }) =>
    scenarioOf(
      [walker({ altitudeKm: 1200, satellites: 120, planes: 10 })],
      { gridDeg: 1, region, target },
      { sites, network: { durationS: 3000, stepS: 500 } },
    );
  const SANTIAGO = { name: 'Santiago', latDeg: -33.4, lonDeg: -70.6 };

  test('says that a site’s demand replaces the population’s', async () => {
    const textWith = async (demandGbps) =>
      shownText(await run('capacity', inChile([{ ...SANTIAGO, demandGbps }])));
    expect(await textWith(1)).toContain('population’s demand is left out');
    expect(await textWith(undefined)).not.toContain('left out');
  });

  test('shows demand that is met in one colour, and none of it orange', () => {
    expect(unmetScale('Unmet', 1e-12).classes.map(({ label }) => label)).toEqual(['none']);
    expect(unmetScale('Unmet', 5).classes[1].from).toBeGreaterThan(0);
  });

  test('averages the gateway map over the country, which lies nearer its gateway than its box does', async () => {
    const gateways = await run('gateways', inChile([{ ...SANTIAGO, gateway: true }]));
    const cutOffPct = (own) => Number(/cut off ([\d.]+) %/.exec(describeGateways(own))[1]);
    expect(describeGateways(gateways)).toContain('averaged over Chile');
    expect(cutOffPct(gateways)).toBeLessThan(cutOffPct({ ...gateways, area: undefined }));
  });
});
