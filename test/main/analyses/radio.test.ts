import { expect, test } from 'vitest';
import { bottleneckKey, meanOf, radioMeanOf } from '../../../app/analyses/capacityFigures';
import { blocksOf } from '../../../app/analyses/registry';
import { range, sum, toRad } from '../../../app/basics/maths';
import { centreOfCell } from '../../../app/coverage/grid';
import { EXAMPLE_RADIOS } from '../../../app/radio/examples';
import { closingMasksDeg, withMasks } from '../../../app/radio/results';
import { checkScenario } from '../../../main/numerics/checkScenario';
import { bisect } from '../../../main/numerics/bisect';
import { carrierOf, sightAt } from '../../../main/numerics/radio/carrier';
import { climateFinder } from '../../../main/numerics/radio/climate';
import { analyse, analyseOrRefuse } from '../../../main/workbench/analyses';
import { comparisonStudy, usualComparison } from '../../../main/workbench/comparisonStudy';
import { sweepShard } from '../../../main/workbench/sweeps';
import { testEngine } from '../../support/engine';
import { pdfPages } from '../../support/pdf';
import { plainFlight, plainFold, plainGround } from '../../support/plain';
import { scenarioFile, walker } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';
import { answerText, BROKEN_NUMBER, shownText } from '../../support/shown';

const engine = testEngine(2);
const { ku, ka } = EXAMPLE_RADIOS;
const MANAUS = { name: 'Manaus', latDeg: -3.1, lonDeg: -60 };
const AMAZON = { gridDeg: 4, region: { southDeg: -12, northDeg: 4, westDeg: -72, eastDeg: -48 } };
const shell = (change) =>
  walker({
    inclinationDeg: 20,
    satellites: 221,
    planes: 13,
    phasing: 3,
    altitudeKm: 800,
    beam: { minElevationDeg: 20 },
    ...change,
  });
const design = (rest = {}, own = shell(), coverage = {}) =>
  checkScenario(
    scenarioFile(
      [own],
      { ...AMAZON, durationS: 36_000, stepS: 90, ...coverage },
      { radio: ka.links, ...rest },
    ),
  );
const withDownlink = (change, links = ka.links) => ({ userDown: { ...links.userDown, ...change } });
const analysed = (name, scenario, own = engine) => analyseOrRefuse(own, scenario, name);

test('a site’s link availability and rate are those of a plain sum over time', async () => {
  const scenario = design({
    sites: [MANAUS],
    radio: { ...withDownlink({ eirpDbw: 36 }), availabilityPct: 99 },
  });
  const carrier = carrierOf(scenario.radio, 'userDown');
  const pathAt = carrier.atmosphere.over(climateFinder()(MANAUS));
  const ground = plainGround(MANAUS.latDeg, MANAUS.lonDeg, 'sphere');
  const sights = range(400).flatMap((step) =>
    plainFlight(scenario.shells[0])(90 * step)
      .filter((one) => plainFold(ground, [one], scenario.shells[0].beam))
      .map((one) => one.map((km, axis) => km - ground.at[axis]))
      .sort((a, b) => Math.hypot(...a) - Math.hypot(...b))
      .slice(0, 1)
      .map((line) => ({
        rangeKm: Math.hypot(...line),
        elevationRad: Math.asin(
          sum(line.map((km, axis) => km * ground.up[axis])) / Math.hypot(...line),
        ),
      })),
  );
  const belowPct = (mbps) =>
    sum(
      sights.map((sight) => {
        const sign = (pct) =>
          carrier.budget(sight, pathAt(sight.elevationRad)(pct)).rateMbps >= mbps ? 1 : -1;
        return sign(50) < 0 ? 100 : bisect(sign, 0.001, 50);
      }),
    ) / sights.length;
  const [site] = (await analysed('radio', scenario)).sites;
  expect(Math.abs((100 - site.linkAvailabilityPct) / belowPct(1) - 1)).toBeLessThan(0.03);
  expect(belowPct(site.rateMbps)).toBeLessThan(1.03);
  expect(belowPct(site.rateMbps + 1)).toBeGreaterThan(0.97);
});

test('the maps do not depend on the threads, and pooled longitudes give what a long span does', async () => {
  const steady = design({ radio: withDownlink({}) }, shell({ satellites: 104 }), {
    mode: 'long-run',
  });
  const pooled = await analysed('radio', steady);
  expect(await analysed('radio', steady, testEngine(1))).toEqual(pooled);
  const long = { ...steady.coverage, mode: 'window', durationS: 5000 * 1777, stepS: 1777 };
  const stepped = await analysed('radio', { ...steady, coverage: long });
  const outages = ({ links }) => [...links[0].cells.linkAvailabilityPct].map((pct) => 100 - pct);
  const ratios = outages(pooled).map((pct, cell) => pct / outages(stepped)[cell]);
  expect(ratios).toHaveLength(24);
  expect(ratios.filter((ratio) => !(Math.abs(ratio - 1) < 0.05))).toEqual([]);
});

test('at the closing mask every place has the required rate, and a tenth of a degree lower one has not', async () => {
  const scenario = design({ radio: withDownlink({ requiredMbps: 500 }, ku.links) });
  const service = await analysed('radio', scenario);
  const [maskDeg] = closingMasksDeg(service);
  const carrier = carrierOf(scenario.radio, 'userDown');
  const leastMbps = (deg) =>
    Math.min(
      ...range(24).map((cell) => {
        const pathAt = carrier.atmosphere.over(climateFinder()(centreOfCell(service.grid, cell)));
        return carrier.budget(sightAt(800, toRad(deg)), pathAt(toRad(deg))(0.5)).rateMbps;
      }),
    );
  expect(leastMbps(maskDeg)).toBeGreaterThanOrEqual(500);
  expect(leastMbps(maskDeg - 0.1)).toBeLessThan(500);

  // The mask's cost in coverage is told beforehand, and afterwards the gaps lead the answer.
  const masked = await analysed('radio', withMasks(scenario, service.shells, [maskDeg]));
  expect(masked.geometricPct).toBe(service.maskedGeometricPct);
  expect(masked.geometricPct).toBeLessThan(service.geometricPct - 1);
  expect(answerText(masked)).toMatch(/^No rate holds .* in view for only/);
});

test('a link that never closes says by how many dB, and that many more close it', async () => {
  const shortDb = async (name, eirpDbw) =>
    /([\d.]+) dB short/.exec(
      shownText(await analysed(name, design({ radio: withDownlink({ eirpDbw }) }))),
    )?.[1];
  const lackDb = Number(await shortDb('radio', 5));
  expect(await shortDb('radio', 5 + lackDb)).toBeUndefined();
  expect(await shortDb('radio', 5 + lackDb - 0.2)).toMatch(/^0\.[12]$/);
  expect(Number(await shortDb('budget', 5))).toBeGreaterThan(5);
});

test('what lies outside a model is refused or flagged by the model’s name', async () => {
  expect(() => design({ radio: withDownlink({ frequencyGhz: 60 }) })).toThrow(
    /radio.userDown.frequencyGhz: must be 55 GHz or less.*P.618/,
  );
  expect(() => design({ radio: withDownlink({ dishM: undefined }) })).toThrow(
    /gOverTDbK: must be given/,
  );
  expect(() => design({ radio: withDownlink({ requiredMbps: 3000 }) })).toThrow(
    /less than the 2,146 Mbps/,
  );
  expect(() => design({ radio: withDownlink({ requiredMbps: 2000, cOverIDb: 15 }) })).toThrow(
    /cOverIDb: is too low/,
  );
  const low = design(
    { radio: withDownlink({ frequencyGhz: 0.4 }), network: { durationS: 1, stepS: 1 } },
    shell({ beam: { minElevationDeg: 0 } }),
  );
  for (const name of ['radio', 'budget', 'capacity']) {
    const text = shownText(await analysed(name, low));
    expect(text).toMatch(/below 1 GHz.*P.676.*below 4 GHz.*P.618.*below 5°/s);
    expect(text).not.toMatch(BROKEN_NUMBER);
  }
});

test('a comparison and a sweep judge each altitude with one radio, at its own ranges', async () => {
  const low = design({ name: 'Low', radio: ku.links }, shell({ altitudeKm: 550 }));
  const high = design({ name: 'High', radio: undefined }, shell({ altitudeKm: 1200 }));
  const study = await comparisonStudy(engine, usualComparison([high, low], {}));
  const compared = study.summary.designs.map(({ figures }) => figures.dataRateMbps).reverse();
  const axes = [{ shell: 1, parameter: 'altitudeKm', from: 550, to: 1200, steps: 2 }];
  const rows = await sweepShard(engine, { scenario: low, axes }, [1, 1]);
  expect(rows.map(({ dataRateMbps }) => dataRateMbps)).toEqual(compared);
  expect(new Set(compared).size).toBe(2);
  const zenithDb = async (own) =>
    (await analysed('budget', { ...own, radio: low.radio })).byElevation.at(-1).clear.cnDb;
  expect((await zenithDb(low)) - (await zenithDb(high))).toBeCloseTo(
    20 * Math.log10(1200 / 550),
    9,
  );
  expect((await pdfPages((await study.report()).content)).join(' ')).toMatch(
    new RegExp(`${Math.round(compared[1])} Mbps from 1,200 km.*EPFD`, 's'),
  );
});

/** One satellite that stands over 0°N 0°E, with users below it and far to its north. */
function overhead(sites, network = {}, radio = withDownlink({ eirpDbw: 66, beams: 2 }, ku.links)) {
  const own = walker({
    inclinationDeg: 0,
    altitudeKm: 35_786,
    satellites: 1,
    planes: 1,
    phasing: 0,
    nodeLongitudeDeg: 0,
  });
  const named = sites.map((site, at) => ({ name: `S${at}`, lonDeg: 0, ...site }));
  return design({ sites: named, radio, network: { durationS: 1, stepS: 1, ...network } }, own);
}

async function beamGbps(scenario, budgetSite, budgetLink = 'userDown') {
  const { pass } = await analysed('budget', { ...scenario, analysis: { budgetSite, budgetLink } });
  return pass[pass.length >> 1].faded.rateMbps / 1000;
}

test('a user at the edge takes more airtime than one below the satellite', async () => {
  const scenario = overhead([
    { latDeg: 0, demandGbps: 0.5, rainRateMmH: 0 },
    { latDeg: 68, demandGbps: 9, rainRateMmH: 90, rainHeightKm: 4 },
  ]);
  const [below, edge] = [await beamGbps(scenario, 'S0'), await beamGbps(scenario, 'S1')];
  const capacity = await analysed('capacity', scenario);
  const optimum = 0.5 + (2 - 0.5 / below) * edge;
  expect(edge).toBeLessThan(0.8 * below);
  expect(meanOf(capacity, 'servedGbps') / optimum).toBeGreaterThan(0.99);
  expect(meanOf(capacity, 'servedGbps')).toBeLessThan(optimum + 1e-6);
  expect(meanOf(capacity, 'mostGbps')).toBeCloseTo(2 * below, 6);
  expect(radioMeanOf(capacity, 'clearSkyGbps')).toBeGreaterThan(1.05 * optimum);
  const typed = await analysed('capacity', {
    ...scenario,
    network: { ...scenario.network, satelliteGbps: 0.3 },
  });
  expect(meanOf(typed, 'servedGbps')).toBeCloseTo(0.3, 6);
});

test('a feeder link limits the flow, and a second gateway doubles it and covers its fades', async () => {
  const radio = {
    ...withDownlink({ eirpDbw: 70, beams: 50 }, ku.links),
    gatewayUp: { ...ku.links.gatewayUp, powerW: 4000 },
  };
  const scenario = overhead(
    [
      { latDeg: 0, demandGbps: 50 },
      { latDeg: 40, gateway: true },
    ],
    {},
    radio,
  );
  const feederGbps = await beamGbps(scenario, 'S1', 'gatewayUp');
  const capacity = await analysed('capacity', scenario);
  expect(meanOf(capacity, 'servedGbps')).toBeCloseTo(feederGbps, 5);
  expect(radioMeanOf(capacity, 'twinnedGbps')).toBeCloseTo(2 * feederGbps, 5);
  expect(bottleneckKey(capacity)).toBe('gateways');
  const [{ linkAvailabilityPct, diverse }] = capacity.radio.feeders.sites;
  expect(diverse.linkAvailabilityPct).toBeGreaterThan(linkAvailabilityPct);
  const { table } = blocksOf(capacity).find(({ file }) => file === 'capacity-cases');
  expect(table.rows.at(-1).cells).toMatchObject({
    case: expect.stringContaining('second gateway'),
    gainGbps: expect.closeTo(feederGbps, 4),
  });
});

test('demand that sees a satellite but cannot close its link is a cause of its own', async () => {
  const capacity = await analysed(
    'capacity',
    overhead(
      [
        { latDeg: 0, demandGbps: 3 },
        { latDeg: 89, demandGbps: 1 },
      ],
      {},
      withDownlink({}),
    ),
  );
  expect(['servedGbps', 'faded', 'unseen', 'cutOff'].map((key) => meanOf(capacity, key))).toEqual([
    0, 3, 1, 0,
  ]);
});

test.each([
  [{ satelliteGbps: 5, gatewayGbps: 9 }, 'satellites'],
  [{ satelliteGbps: 9, gatewayGbps: 5 }, 'gateways'],
])('with all demand served under %j, the bottleneck is still named', async (rates, key) => {
  const scenario = overhead(
    [
      { latDeg: 0, demandGbps: 1 },
      { latDeg: 40, gateway: true },
    ],
    rates,
  );
  const capacity = await analysed('capacity', { ...scenario, radio: undefined });
  expect([meanOf(capacity, 'servedGbps'), bottleneckKey(capacity)]).toEqual([1, key]);
});

test('one total is spread over the service area by its people, or by its area', async () => {
  const unmetBy = async (demandBy) => {
    const network = { demandGbps: 70, demandBy, satelliteGbps: 0, durationS: 1, stepS: 1 };
    const capacity = await analysed('capacity', design({ network, radio: undefined }));
    expect(capacity.demandGbps).toBeCloseTo(70, 6);
    return capacity.unmet.values.filter((gbps) => gbps > 0).sort();
  };
  const [people, area] = [await unmetBy('population'), await unmetBy('area')];
  expect(people.at(-1)).toBeGreaterThan(5);
  expect(area.at(-1) / area[0]).toBeCloseTo(1 / Math.cos(toRad(11.875)), 4);
  expect(() => design({ network: { demandGbps: 1, kbpsPerPerson: 1 } })).toThrow(
    /demandGbps: cannot be combined with/,
  );
});

test('a link budget does not offer a zenith that GSO arc avoidance excludes', async () => {
  const shell = walker({ altitudeKm: 1200, beam: { minElevationDeg: 25, gsoAvoidanceDeg: 18 } });
  const budgetAt = (latDeg) =>
    analyse(engine, {
      name: 'budget',
      scenario: scenarioOf(
        [shell],
        {},
        {
          radio: { userDown: EXAMPLE_RADIOS.ku.links.userDown },
          sites: [{ name: 'Here', latDeg, lonDeg: 36 }],
        },
      ),
    });
  // The arc stands 18° from the zenith at a latitude of 15.3°.
  const [equator, near, far] = [await budgetAt(0), await budgetAt(15), await budgetAt(15.6)];
  expect([equator, near, far].map((own) => own.isZenithExcluded)).toEqual([true, true, false]);
  expect(Math.max(...equator.pass.map(({ clear }) => clear.elevationDeg))).toBeLessThan(72.1);
  expect(shownText(equator)).toContain('GSO arc avoidance excludes the zenith');
});
