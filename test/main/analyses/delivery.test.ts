import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '../../../app/basics/maths';
import { comparedMerits } from '../../../app/requirements/judged';
import { analyse } from '../../../main/workbench/analyses';
import { compare } from '../../../main/workbench/compare';
import { expectWithin } from '../../support/compute';
import { testEngine } from '../../support/engine';
import { readCsv, readJson, tempDir, tempFile, trackweave } from '../../support/files';
import { plainCells } from '../../support/plain';
import { plainContacts, plainObservations, plainWaits } from '../../support/plainDelivery';
import { walker } from '../../support/scenarioFiles';
import { real, scenarioOf } from '../../support/scenarios';
import { BROKEN_NUMBER, shownText } from '../../support/shown';
import { testCalls } from '../../support/workbench';

const [engine, call] = [testEngine(), testCalls()];
const deliveryOf = (scenario) => analyse(engine, { name: 'delivery', scenario });

const REGION = { southDeg: 10, northDeg: 70, westDeg: 150, eastDeg: -150 };
const SVALBARD = { name: 'Svalbard', latDeg: 78.2, lonDeg: 15.4, gateway: true };
const QUITO = { name: 'Quito', latDeg: 0, lonDeg: -78.5, gateway: true };

function expectSame(actual, expected, share = 1e-9) {
  if (Number.isFinite(expected)) expectWithin(actual, expected, share * expected);
  else expect(actual).toBe(expected);
}

/** Of waits that each have a weight. */
function figuresOf(waits) {
  const [total, rising] = [
    sum(waits.map(([, weight]) => weight)),
    waits.toSorted(([a], [b]) => a - b || 0),
  ];
  let left = 0.95 * total * (1 - 1e-10);
  return {
    worstS: rising.at(-1)?.[0] ?? NaN,
    p95S: rising.find(([, weight]) => (left -= weight) <= 0)?.[0] ?? NaN,
    meanS: sum(waits.map(([waitS, weight]) => waitS * weight)) / total,
    neverPct: (100 * sum(waits.map(([waitS, weight]) => (waitS < Infinity ? 0 : weight)))) / total,
  };
}

const anyFleet = fc
  .record({
    altitudeKm: real(500, 2500),
    inclinationDeg: real(20, 110),
    nodeLongitudeDeg: real(0, 360),
    planes: fc.integer({ min: 1, max: 2 }),
    perPlane: fc.integer({ min: 1, max: 3 }),
    beam: fc.record({ nadirAngleDeg: real(30, 60) }),
    withinKm: fc.constantFrom(undefined, 9000),
  })
  .map(({ perPlane, withinKm, ...shell }) =>
    walker({
      ...shell,
      satellites: shell.planes * perPlane,
      phasing: shell.planes - 1,
      links: withinKm && { withinKm },
    }),
  );
const anyGateway = fc.record({
  latDeg: real(-80, 80),
  lonDeg: real(-180, 180),
  minElevationDeg: real(0, 30),
});

test('delivery, response and each gateway’s worth equal a plain event-by-event program', async () => {
  const seen = { late: 0, never: 0, relayed: 0 };
  await fc.assert(
    fc.asyncProperty(
      fc.array(anyFleet, { minLength: 1, maxLength: 2 }),
      fc.array(anyGateway, { minLength: 1, maxLength: 3 }),
      async (shells, gateways) => {
        const sites = gateways.map((site, at) => ({ ...site, name: `G${at}`, gateway: true }));
        const scenario = scenarioOf(
          shells,
          { region: REGION, gridDeg: 20, durationS: 28_800, stepS: 64 },
          { sites },
        );
        const result = await deliveryOf(scenario);
        expect(shownText(result)).not.toMatch(BROKEN_NUMBER);
        const cells = plainCells(scenario.coverage);
        const contacts = plainContacts(scenario, 115_200, 10);
        const observations = plainObservations(scenario, cells, 115_200);
        const weighed = (waits, key) =>
          waits.map((own, at) =>
            own[key].map((waitS) => [waitS, Math.cos((cells[at].latDeg * Math.PI) / 180)]),
          );
        const waits = plainWaits(scenario, observations, contacts);
        const [deliveries, responses] = ['deliveries', 'responses'].map((key) =>
          weighed(waits, key),
        );
        const check = (valueOf, delivered, answered) => {
          expectSame(valueOf('deliveryS'), delivered.worstS);
          expectSame(valueOf('meanDeliveryS'), delivered.meanS);
          expectSame(valueOf('deliveryP95S'), delivered.p95S, 0.016);
          expectSame(valueOf('undeliveredPct'), delivered.neverPct);
          expectSame(valueOf('responseS'), answered.worstS);
          expectSame(valueOf('meanResponseS'), answered.meanS);
          expectSame(valueOf('responseP95S'), answered.p95S, 0.016);
        };
        cells.forEach((_, at) =>
          check(
            (key) => result.values[key][at],
            figuresOf(deliveries[at]),
            figuresOf(responses[at]),
          ),
        );
        check(
          (key) => result.overall[key],
          figuresOf(deliveries.flat()),
          figuresOf(responses.flat()),
        );
        for (const { name, without, contactMinPerDay } of result.gateways) {
          const others = contacts.filter(({ gateway }) => gateway !== name);
          const lesser = figuresOf(
            weighed(plainWaits(scenario, observations, others), 'deliveries').flat(),
          );
          expectSame(without.deliveryS, lesser.worstS);
          expectSame(without.meanDeliveryS, lesser.meanS);
          expectSame(without.undeliveredPct, lesser.neverPct);
          const own = contacts.filter(({ gateway, fromS }) => gateway === name && fromS < 86_400);
          expectSame(contactMinPerDay, new Set(own.map(({ fromS }) => fromS)).size / 6);
        }
        seen.late += Number(
          result.overall.meanDeliveryS > 0 && result.overall.meanDeliveryS < Infinity,
        );
        seen.never += Number(result.overall.undeliveredPct > 0);
        seen.relayed += Number(contacts.some(({ isDirect }) => !isDirect));
      },
    ),
    { numRuns: 14 },
  );
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(0);
});

const imagers = (sites, rest = {}, coverage = {}) =>
  scenarioOf(
    [walker({ inclinationDeg: 50, satellites: 6, beam: { nadirAngleDeg: 40 } })],
    { region: { ...REGION, northDeg: 50 }, durationS: 86_400, stepS: 20, ...coverage },
    { sites, ...rest },
  );

test('a gateway has the same contacts in Delivery time, Ground sites and Passes, whatever the beam, fold and daylight', async () => {
  const scenario = imagers(
    [QUITO, { ...QUITO, name: 'Low', minElevationDeg: 2 }],
    { analysis: { siteHours: 24 } },
    { minSunElevationDeg: 10, requiredFold: 2 },
  );
  const [{ gateways }, { sites }, passes] = await Promise.all(
    ['delivery', 'sites', 'passes'].map((name) => analyse(engine, { name, scenario })),
  );
  gateways.forEach(({ contactMinPerDay, satelliteMinPerDay }, at) => {
    const solvedMin = sum(passes.sites[at].passes.map(({ riseS, setS }) => setS - riseS)) / 60;
    expect(solvedMin).toBeGreaterThan(60);
    expectWithin(satelliteMinPerDay, solvedMin, 1);
    expectWithin(contactMinPerDay, 14.4 * sites[at].availabilityPct, 1);
  });
  expect(gateways[1].contactMinPerDay).toBeGreaterThan(1.5 * gateways[0].contactMinPerDay);
});

test('links deliver at once where store and forward waits, and are not assumed', async () => {
  const fleet = walker({ satellites: 120, planes: 10, altitudeKm: 1400 });
  const by = (deliveryBy) =>
    deliveryOf(
      scenarioOf(
        [fleet],
        { region: { ...REGION, northDeg: 50 } },
        { sites: [QUITO], analysis: { deliveryBy } },
      ),
    );
  expect((await by('links')).overall.deliveryS).toBe(0);
  expect((await by('design')).overall.meanDeliveryS).toBeGreaterThan(3600);
});

test('data that never lands is counted, in every output', async () => {
  const scenario = imagers([SVALBARD], { requirements: [{ kind: 'delivery', mostS: 86_400 }] });
  const [file, out] = [tempFile(scenario), tempDir()];
  expect(trackweave('analyse', 'delivery', file, '--out', out, '--no-pdf').stdout).toMatch(
    /Mean delivery +never[^]*100 % of the data .* is not delivered within/,
  );
  expect(readCsv(out, 'delivery.csv')[0]).toMatchObject({
    meanDeliveryS: 'Infinity',
    undeliveredPct: '100',
  });
  expect(readJson(out, 'summary.json').figures['delivery-summary']).toMatchObject([
    { meanDeliveryS: null, undeliveredPct: 100 },
  ]);

  const scenarios = [imagers([SVALBARD, QUITO]), scenario];
  const compared = (
    await compare(engine, { scenarios, settings: scenario.coverage, metric: 'minFold' })
  ).scenarios;
  expect(compared.map((own) => comparedMerits(own).deliveryS < Infinity)).toEqual([true, false]);
  expect(compared[1].verdicts[0]).toMatchObject({ measured: Infinity, passes: false });

  const { id } = await call('library.create', { scenario });
  const axes = [{ shell: 1, parameter: 'inclinationDeg', from: 50, to: 85, steps: 2 }];
  const sweep = await call('sweep.create', { id, scenario, axes });
  while ((await call('sweep.advance', { id: sweep.id })) < 2);
  const [{ rows }] = await call('sweep.list', { id });
  expect(rows.map(({ deliveryS }) => deliveryS === Infinity)).toEqual([true, false]);
});
