import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { meanOf } from '../../app/analyses/capacityFigures';
import {
  networkConclusion,
  networkFigures,
  networkGrounds,
} from '../../app/analyses/networkFigures';
import { blocksOf } from '../../app/analyses/registry';
import { range } from '../../app/basics/maths';
import { centreOfCell } from '../../app/coverage/grid';
import { withChangedSites, withRoutes } from '../../app/network/editing';
import { routeFigures } from '../../app/network/routeSeries';
import { PRESETS } from '../../app/presets/presets';
import { analyse } from '../../main/workbench/analyses';
import { compareNetworks } from '../../main/workbench/compareNetworks';
import { expectWithin } from '../support/compute';
import { testEngine } from '../support/engine';
import { readCsv, tempDir, tempFile, trackweave } from '../support/files';
import { pdfPages } from '../support/pdf';
import { plainNetwork, plainRoundTripMs } from '../support/plainNetwork';
import { chain, scenarioFile, walker } from '../support/scenarioFiles';
import { anyShell, eccentric, partlyFilled, scenarioOf } from '../support/scenarios';
import { BROKEN_NUMBER, shownText } from '../support/shown';
import * as fc from 'fast-check';

const [engine, oneThread] = [testEngine(2), testEngine(1)];
const run = (name, scenario, own = engine) => analyse(own, { name, scenario });
const words = (result) =>
  blocksOf(result)
    .map(({ text }) => text ?? '')
    .join(' ');

const SAO_PAULO = { name: 'São Paulo', latDeg: -23.548, lonDeg: -46.636 };
const LONDON = { name: 'London', latDeg: 51.509, lonDeg: -0.126 };
const PARIS = { name: 'Paris', latDeg: 48.853, lonDeg: 2.349 };
const LUANDA = { name: 'Luanda', latDeg: -8.837, lonDeg: 13.234 };
const GRID = {
  steps: [
    [0, 1],
    [1, 0],
  ],
};
const mesh = (change) =>
  walker({ satellites: 120, planes: 10, altitudeKm: 1200, links: GRID, ...change });

const between = (from, to, network = {}, others = []) => ({
  sites: [from, to, ...others],
  network: { durationS: 600, stepS: 60, routes: [[from.name, to.name]], ...network },
});

async function figuresOf(shell, rest) {
  const { routes, about } = await run('latency', scenarioOf([shell], {}, rest));
  return routeFigures(routes[0], about.stepS);
}

test('chain 1 has the published permanent links and hop counts', async () => {
  const study = (offsets) => run('links', scenarioOf([chain({ links: { offsets } })]));
  const { reference, about } = await study([1, 1231]);
  const rangeOf = (offset) => {
    const { shortestKm, longestKm } = reference.permanent.find(({ rule }) => rule === offset);
    return [shortestKm, longestKm].map(Math.round);
  };
  expect([reference.permanent.length, rangeOf(1), rangeOf(1231)]).toEqual([
    42,
    [494, 495],
    [120, 1130],
  ]);
  expect([about.shells[0], (await study([1, 1230])).about.shells[0]]).toMatchObject([
    { mostHops: 37, meanHops: expect.closeTo(23.87, 2), links: 5094, mostTerminals: 4, pieces: 1 },
    { mostHops: 53, meanHops: expect.closeTo(28.21, 2) },
  ]);
});

test('a terminal that follows its own plane does not turn, and one that crosses planes does', async () => {
  const { reference } = await run('links', scenarioOf([mesh()]));
  const rateOf = (step) =>
    reference.permanent.find(({ rule }) => String(rule) === step).pointingDegS;
  expect([rateOf('0,1') < 1e-6, rateOf('1,0') > 0.01]).toEqual([true, true]);
});

test.each([
  [[1], 350],
  [[1, 1231], 75],
  [[1, 1236], 106],
])('São Paulo to London over chain 1 with offsets %j takes about %i ms', async (offsets, ms) => {
  const shell = chain({ beam: { minElevationDeg: 25 }, links: { offsets } });
  // One hand-over period, after which the network repeats.
  const { meanMs } = await figuresOf(
    shell,
    between(SAO_PAULO, LONDON, { durationS: 67, stepS: 1 }),
  );
  expectWithin(meanMs, ms, 0.02 * ms);
});

test('automatic links favour latency over hops, with four terminals', async () => {
  const { about } = await run('links', scenarioOf([chain({ links: 'auto' })]));
  expect(about.shells).toMatchObject([{ wiring: { offsets: [1, 1231] }, mostTerminals: 4 }]);
});

test('on Starlink’s first shell, the nearest slot of the next plane takes Paris to Luanda in about 50 ms', async () => {
  const shell = { satellites: 1584, planes: 72, phasing: 39, beam: { minElevationDeg: 25 } };
  const links = {
    steps: [
      [0, 1],
      [1, -1],
    ],
  };
  const { medianMs } = await figuresOf(
    walker({ ...shell, links }),
    between(PARIS, LUANDA, { durationS: 6000 }),
  );
  expectWithin(medianMs, 50, 2);
});

test('no design makes a view of the network show a broken number', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.oneof(anyShell, partlyFilled(anyShell), eccentric(anyShell)), {
        minLength: 1,
        maxLength: 2,
      }),
      fc.constantFrom('latency', 'reach', 'links', 'gateways', 'capacity'),
      async (shells, name) => {
        const linked = shells.map((shell) => ({ ...shell, links: 'auto' }));
        const result = await run(name, scenarioOf(linked, {}, served({ durationS: 120 })));
        expect(shownText(result)).not.toMatch(BROKEN_NUMBER);
      },
    ),
    { numRuns: 30 },
  );
});

test.each(PRESETS.map(({ scenario }) => [scenario.name, scenario]))(
  '%s answers, with its links and routes marked as proposed',
  async (_, scenario) => {
    const result = await run('latency', scenario);
    expect(words(result)).toMatch(
      /(median round trip|never has a path).*Assumed, as none is given.*links.*routes/,
    );
    expect(Math.max(...result.about.shells.map((own) => own.mostTerminals))).toBeLessThan(5);
    for (const route of result.routes) {
      const { minMs = Infinity, lightMs } = routeFigures(route, result.about.stepS);
      expect(minMs).toBeGreaterThan(lightMs);
    }
  },
);

test('with no links, a path bends through a gateway and never through a user', async () => {
  const shell = mesh({ links: undefined, satellites: 400, planes: 20 });
  const middle = { name: 'Middle', latDeg: 21, lonDeg: 7 };
  const via = (gateway) => figuresOf(shell, between(PARIS, LUANDA, {}, [{ ...middle, gateway }]));
  expect(await via(true)).toMatchObject({ outagePct: 0, meanHops: 4 });
  expect((await via(false)).outagePct).toBeGreaterThan(50);
});

test.each([
  [chain({ links: { offsets: [1, 40] } }), /never has line of sight along offset 40/],
  [mesh({ links: { steps: [[0, 1]] } }), /is split: its ISLs leave 10 groups/],
  [mesh({ links: {} }), /never has a path.*both sites see satellites, but no path joins/],
  [mesh({ inclinationDeg: 5 }), /London sees no satellite/],
])('a network that cannot work says why: %#', async (shell, message) => {
  expect(words(await run('latency', scenarioOf([shell], {}, between(SAO_PAULO, LONDON))))).toMatch(
    message,
  );
});

test.each([
  [
    mesh(),
    { routes: [['Londn', 'Paris']] },
    /network\.routes\[0\].*no site "Londn"; did you mean "London"/,
  ],
  [mesh({ links: { offsets: [1] } }), {}, /links\.offsets.*is for chains; use steps/],
  [mesh({ links: { pairs: [[0, 120]] } }), {}, /links\.pairs\[0\].*from 0 to 119/],
  [mesh({ links: 'all' }), {}, /links.*must be "auto", or an object/],
  [mesh(), { durationS: 1e7, stepS: 1 }, /network\.stepS.*10,000,000 time steps/],
])('bad input is refused by name: %#', (shell, network, message) => {
  const file = tempFile(scenarioFile([shell], {}, between(LONDON, PARIS, network)));
  expect(trackweave('analyse', 'latency', file, '--out', tempDir())).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

const served = (rates) =>
  between({ ...SAO_PAULO, demandGbps: 50 }, { ...LONDON, demandGbps: 30 }, rates, [
    { ...PARIS, gateway: true },
  ]);

test.each(['latency', 'capacity'])('%s does not depend on the threads', async (name) => {
  const scenario = scenarioOf([mesh()], {}, served({ stepS: 7, linkGbps: 3 }));
  const [one, two] = await Promise.all([oneThread, engine].map((own) => run(name, scenario, own)));
  expect(two.routes ?? two.instants).toEqual(one.routes ?? one.instants);
});

test.each([
  [{ satelliteGbps: 1 }, 'satellite rate'],
  [{ satelliteGbps: 100, linkGbps: 1 }, 'link rate'],
  [{ satelliteGbps: 100, gatewayGbps: 5 }, 'gateway rate'],
])('with %j, the bottleneck is the %s', async (rates, cause) => {
  expect(words(await run('capacity', scenarioOf([mesh()], {}, served(rates))))).toMatch(
    new RegExp(
      `bottleneck: ${cause}.*Without that limit, the network would serve [\\d.]+ Gbps more.*no link budget`,
    ),
  );
});

test('full gateways bind, although more demand is cut off than they could serve', async () => {
  const scenario = scenarioOf(
    [mesh({ links: undefined })],
    {},
    served({ satelliteGbps: 100, gatewayGbps: 5 }),
  );
  const result = await run('capacity', scenario);
  expect(words(result)).toMatch(/serves 5 Gbps.*bottleneck: gateway rate.* 25 Gbps more/);
  expect(Math.round(blocksOf(result)[0].values.unreachablePct)).toBe(63);
});

test('people ask for their rate, and the map holds all that is unmet', async () => {
  const coverage = { target: { countries: ['Germany'] }, gridDeg: 1 };
  const asking = (kbpsPerPerson) =>
    run('capacity', scenarioOf([mesh()], coverage, { network: { kbpsPerPerson, durationS: 1 } }));
  const [low, high] = await Promise.all([asking(10), asking(100)]);
  // Germany's towns hold over half of its 84 million people, and no district is counted twice.
  expectWithin(low.demandGbps / 10, 63, 21);
  expectWithin(high.demandGbps, 10 * low.demandGbps, 1e-6);
  const unmet = high.unmet.values.reduce((total, gbps) => total + (gbps || 0), 0);
  expectWithin(unmet, high.demandGbps - high.instants[0].servedGbps, 0.01);
});

test.each(['reach', 'gateways'])(
  'the %s map holds the plain round trip to each cell',
  async (name) => {
    const gateway = { ...PARIS, gateway: true };
    const scenario = scenarioOf(
      [mesh({ links: { steps: [[0, 1]] } })],
      {},
      between(gateway, LUANDA, { durationS: 1 }),
    );
    const { grid, seen, reached, totalMs } = (await run(name, scenario)).field;
    const kinds = new Set();
    for (const cell of range(60).map((at) => (at * 271) % seen.length)) {
      const place = centreOfCell(grid, {
        row: Math.floor(cell / grid.columns),
        column: cell % grid.columns,
      });
      const sites = [gateway, { ...place, name: 'Cell' }];
      const plain = plainNetwork({ ...scenario, sites }, 0);
      expect(seen[cell]).toBe(Number(plain.contacts.some(([site]) => site === 'Cell')));
      expectWithin(totalMs[cell], plainRoundTripMs(plain, sites, ['Paris', 'Cell']) || 0, 1e-3);
      kinds.add(seen[cell] + reached[cell]);
    }
    expect(kinds.size).toBe(3);
  },
);

test('designs are compared under one network, each with its own links', async () => {
  const rival = scenarioOf([mesh({ altitudeKm: 2000 })], {}, { name: 'Rival' });
  const ours = scenarioOf([mesh()], {}, served({ linkGbps: 3 }));
  const { designs, settingsOf } = await compareNetworks(engine, [rival, ours]);
  const alone = { ...rival, sites: ours.sites, network: ours.network };
  expect([settingsOf, designs[0].latency.routes, designs[0].capacity.instants]).toEqual([
    'Test',
    (await run('latency', alone)).routes,
    (await run('capacity', alone)).instants,
  ]);
});

test('a comparison tells designs apart by what they can carry, though both serve all, and takes rates of its own', async () => {
  const small = scenarioOf([mesh()], {}, { ...served({ satelliteGbps: 1000 }), name: 'Small' });
  const large = { ...small, name: 'Large', shells: [mesh(), mesh({ altitudeKm: 2000 })] };
  const [given, halved] = await Promise.all(
    [{}, { satelliteGbps: 500 }].map((rates) => compareNetworks(engine, [small, large], rates)),
  );
  expect(networkConclusion(given)).toMatch(/Design B has the highest maximum throughput/);
  expect(networkGrounds(given)).toMatch(/serves all and .* serves all/);
  networkFigures(halved).forEach(({ mostGbps }, at) =>
    expectWithin(2 * mostGbps, networkFigures(given)[at].mostGbps, 1e-3),
  );
});

test('with no span given, capacity is a mean over a day, close to that of every minute', async () => {
  // In its first orbit, this star hardly comes over Madrid.
  const star = {
    pattern: 'star',
    satellites: 90,
    planes: 6,
    phasing: 5,
    inclinationDeg: 40.59,
    altitudeKm: 900,
  };
  const sites = [{ name: 'Madrid', latDeg: 40.4, lonDeg: -3.7, demandGbps: 1 }];
  const scenario = scenarioOf([walker({ ...star, beam: { minElevationDeg: 20 } })], {}, { sites });
  const [proposed, full, orbit] = await Promise.all(
    [undefined, { durationS: 86_400, stepS: 60 }, { durationS: 6000 }].map((network) =>
      run('capacity', { ...scenario, network }),
    ),
  );
  expect(proposed.about.steps * proposed.about.stepS).toBe(86_400);
  expectWithin(meanOf(proposed, 'mostGbps') / meanOf(full, 'mostGbps'), 1, 0.02);
  expect(meanOf(orbit, 'mostGbps')).toBeLessThan(meanOf(full, 'mostGbps') / 10);
});

test('a split shell is told the range that joins it, which is the chord between neighbours of a ring', async () => {
  const ring = (links) =>
    scenarioOf([walker({ satellites: 20, planes: 1, phasing: 0, altitudeKm: 1000, links })]);
  const islsOf = async (links) => (await run('links', ring(links))).about.shells[0];
  const { pieces, joinedWithinKm, warnings } = await islsOf({ steps: [[0, 2]] });
  const chordKm = 2 * 7378.137 * Math.sin(Math.PI / 20);
  expect([pieces, joinedWithinKm]).toEqual([2, 100 * Math.ceil(chordKm / 100)]);
  expect(warnings.join()).toContain('ISLs to all satellites within 2,400 km would join them');
  expect((await islsOf({ withinKm: joinedWithinKm })).pieces).toBe(1);
});

test('latency over a country is followed for a day unless a span or a step is given, and fast changes are marked', async () => {
  const coverage = {
    region: { southDeg: 36, northDeg: 44, westDeg: -10, eastDeg: 4 },
    target: { countries: ['Spain'] },
  };
  const results = await Promise.all(
    [undefined, { durationS: 3000 }, { stepS: 600 }].map((network) =>
      run('latency', scenarioOf([mesh()], coverage, { network })),
    ),
  );
  expect(results.map(({ about }) => [about.steps * about.stepS, about.stepS])).toEqual([
    [86_400, 30],
    [3000, 10],
    [6000, 600],
  ]);
  const noteOf = (result) =>
    blocksOf(result).find(({ table }) => table).table.rows[0].marks.changesPerHour?.note;
  expect([noteOf(results[1]), noteOf(results[2])]).toEqual([undefined, 'or more']);
});

test('the command line writes an outage as empty, and a name as text', async () => {
  const pole = { name: '=1+1, "Pole"', latDeg: 90, lonDeg: 0 };
  const rest = served({ durationS: 0.4, stepS: 0.1 });
  rest.sites.push(pole);
  rest.network.routes.push([pole.name, 'London']);
  const [file, out] = [tempFile(scenarioFile([mesh()], {}, rest)), tempDir()];
  for (const name of ['latency', 'capacity'])
    expect(trackweave('analyse', name, file, '--out', out).status).toBe(0);
  const rows = readCsv(out, 'latency.csv');
  expect([Object.keys(rows[0]), rows[0].rttMs > 60, rows.at(-1)]).toEqual([
    ['timeS', 'from', 'to', 'rttMs', 'hops'],
    true,
    { timeS: '0.3', from: `'${pole.name}`, to: 'London', rttMs: '', hops: '' },
  ]);
  expect(Object.entries(readCsv(out, 'capacity.csv')[0])).toEqual([
    ['timeS', '0'],
    ['demandGbps', '80'],
    ['servedGbps', expect.stringMatching(/^\d/)],
  ]);
  expect(trackweave('run', file, '--out', out).status).toBe(0);
  const pdf = readdirSync(out).find((name) => /report.*\.pdf$/.test(name));
  expect((await pdfPages(readFileSync(join(out, pdf)))).join(' ')).toMatch(
    /São Paulo – London takes.*may use any satellite.*no link budget/s,
  );
});

test('Hypatia’s files number the satellites of all shells as one', () => {
  const shells = [mesh(), chain({ satellites: 500, links: { offsets: [1] } })];
  const [file, out] = [tempFile(scenarioFile(shells, {}, between(SAO_PAULO, LONDON))), tempDir()];
  expect(trackweave('export', file, '--format', 'hypatia', '--out', out).status).toBe(0);
  const [tles, isls, stations] = ['tles', 'isls', 'ground_stations'].map((name) =>
    readFileSync(join(out, `${name}.txt`), 'utf8')
      .trim()
      .split('\n'),
  );
  expect([tles[0], tles.length, tles.at(-3)]).toEqual(['1 620', 1861, 'Satellite 619']);
  expect([isls.length, isls[0], isls[240], isls.at(-1)]).toEqual([
    740,
    '0 1',
    '120 121',
    '618 619',
  ]);
  expect(stations[0]).toMatch(/^0,Sao-Paulo,-23\.548000,-46\.636000,0\.000000(,-?\d{7}\.\d+){3}$/);
});

test('Hypatia gets an interface for each node and the reach of the beam, and no epoch before 2000', () => {
  const shells = [mesh({ altitudeKm: 550, beam: { minElevationDeg: 25 } })];
  const [out, sites] = [tempDir(), between(SAO_PAULO, LONDON)];
  const exported = (rest) =>
    trackweave(
      'export',
      tempFile(scenarioFile(shells, {}, { ...sites, ...rest })),
      '--format',
      'hypatia',
      '--out',
      out,
    );
  expect(exported({ epoch: '1999-12-31T00:00:00Z' })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/epoch: Hypatia reads every year.*in 1999/),
  });
  exported();
  const linesOf = (name) =>
    readFileSync(join(out, `${name}.txt`), 'utf8')
      .trim()
      .split('\n');
  expect(linesOf('gsl_interfaces_info').slice(-2)).toEqual(['120,1,1.000000', '121,1,1.000000']);
  // The slant range at 25°, and the link that Hypatia's own settings for Starlink allow at 550 km.
  expect(
    linesOf('description')
      .map((line) => line.split('='))
      .map(([key, m]) => [key, Math.round(m / 1000)]),
  ).toEqual([
    ['max_gsl_length_m', 1123],
    ['max_isl_length_m', 5017],
  ]);
});

test('picking a route keeps the proposed links, and tells namesakes apart', () => {
  const ontario = { name: 'London', latDeg: 42.98, lonDeg: -81.25 };
  expect(
    withRoutes(scenarioOf([walker()], {}, { sites: [LONDON] }), [[LONDON, ontario]]),
  ).toMatchObject({
    shells: [{ links: 'auto' }],
    sites: [LONDON, { ...ontario, name: 'London (2)' }],
    network: { routes: [['London', 'London (2)']] },
  });
});

test('routes follow a renamed site, and go with a removed one', () => {
  const [routes, sites] = [
    [
      ['London', 'Paris'],
      ['Paris', 'Luanda'],
    ],
    [LONDON, PARIS, LUANDA],
  ];
  const routesAfter = (change) =>
    withChangedSites(scenarioOf([walker()], {}, { sites, network: { routes } }), change).network
      .routes;
  expect(routesAfter((all) => all.with(0, { ...all[0], name: 'Slough' }))[0]).toEqual([
    'Slough',
    'Paris',
  ]);
  expect(routesAfter((all) => all.slice(1))).toEqual([['Paris', 'Luanda']]);
});
