// A site is more than its name, and nothing is counted twice.
import { describe, expect, test } from 'vitest';
import { sum } from '../../../app/basics/maths';
import { withChangedSites } from '../../../app/network/editing';
import { proposedRoutes } from '../../../app/network/knownRoutes';
import { planOf } from '../../../app/network/plan';
import { SiteFinder } from '../../../app/network/siteFinder';
import { checkScenario } from '../../../main/numerics/checkScenario';
import { settlementsOf } from '../../../main/numerics/geography/people';
import { fittedToServiceArea } from '../../../main/numerics/geography/serviceArea';
import { analyse } from '../../../main/workbench/analyses';
import { PAIR_TLE } from '../../support/elementFiles';
import { testEngine } from '../../support/engine';
import { added, imported } from '../../support/importing';
import { walker } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';
import * as fc from 'fast-check';

const engine = testEngine();
const withSites = (sites, routes, rest) =>
  scenarioOf([walker()], {}, { sites, ...(routes && { network: { routes } }), ...rest });
function endsOf(scenario) {
  const { routes, sites } = planOf(checkScenario(scenario), []);
  return routes.map((ends) => ends.map((at) => sites[at]));
}
const ONTARIO = 'name,lat,lon\nLondon,42.98,-81.25\n';

test('routes and the latency map stay on their sites through any renaming, removal and reordering', async () => {
  const NAMES = ['Paris', 'Cairo', 'Lagos', 'Lagos North', '', 'site-1'];
  const sites = NAMES.slice(0, 4).map((name, at) => ({ name, latDeg: at, lonDeg: 0 }));
  const anyChange = fc.oneof(
    fc.tuple(fc.nat(3), fc.constantFrom(...NAMES)).map(
      ([latDeg, name]) =>
        (all) =>
          all.map((one) => (one.latDeg === latDeg ? { ...one, name } : one)),
    ),
    fc.constant((all) => all.toReversed()),
    fc.constant((all) => all.filter(({ latDeg }) => latDeg !== 3)),
    fc.constantFrom(...NAMES).map((name) => (all) => [{ name, latDeg: 50, lonDeg: 0 }, ...all]),
  );
  await fc.assert(
    fc.property(fc.array(anyChange, { maxLength: 8 }), (changes) => {
      const start = withSites(sites, [['Paris', 'Cairo']], { analysis: { reachFrom: 'Lagos' } });
      const scenario = changes.reduce((own, change) => withChangedSites(own, change), start);
      expect(endsOf(scenario)).toMatchObject([[{ latDeg: 0 }, { latDeg: 1 }]]);
      const from = new SiteFinder(scenario.sites).placeOf(scenario.analysis.reachFrom);
      expect(scenario.sites[from].latDeg).toBe(2);
    }),
  );
});

test('a name that two sites have is refused, and an id settles it', () => {
  const [west, east, boston] = [
    { name: 'Springfield', latDeg: 39.8, lonDeg: -89.6 },
    { name: 'Springfield', latDeg: 42.1, lonDeg: -72.6 },
    { name: 'Boston', latDeg: 42.4, lonDeg: -71.1 },
  ];
  expect(() => endsOf(withSites([west, east, boston], [['Springfield', 'Boston']]))).toThrow(
    /network\.routes\[0\]: "Springfield" is ambiguous, as sites 1 and 2/,
  );
  expect(
    endsOf(withSites([west, { ...east, id: 'MA' }, boston], [['MA', 'Boston']])),
  ).toMatchObject([[east, boston]]);
  expect(() => endsOf(withSites([west, east].map((one) => ({ ...one, id: 'A' }))))).toThrow(
    /sites\[1\]\.id/,
  );
});

test('results tell two sites of one name apart', async () => {
  const sites = [
    { name: 'London', latDeg: 51.5, lonDeg: -0.1, id: 'england' },
    { name: 'London', latDeg: 42.98, lonDeg: -81.25, id: 'ontario' },
  ];
  const scenario = withSites(sites, [['ontario', 'england']]);
  const run = (name) => analyse(engine, { name, scenario });
  const ontario = 'London (43°N 81.3°W)';
  expect((await run('latency')).routes).toMatchObject([
    { from: { name: ontario, latDeg: 42.98 }, to: { name: 'London', latDeg: 51.5 } },
  ]);
  expect((await run('passes')).sites.map(({ name }) => name)).toEqual(['London', ontario]);
});

test('a gateway in London, Ontario, takes no route from England', async () => {
  const londonOf = (scenario) =>
    endsOf(scenario)
      .flat()
      .find(({ name }) => name === 'London');
  const own = [
    { name: 'New York', latDeg: 40.7, lonDeg: -74 },
    { name: 'London', latDeg: 51.5, lonDeg: -0.1 },
  ];
  for (const into of [scenarioOf([walker()]), withSites(own, [['New York', 'London']])])
    expect(londonOf(await added(ONTARIO, { areGateways: true }, into)).latDeg).toBeCloseTo(51.5, 1);
});

test('an import says when a name is taken', async () => {
  const into = withSites([{ name: 'London', latDeg: 51.5, lonDeg: -0.1 }]);
  expect((await added(ONTARIO, {}, into)).notes).toContain('a second site named “London”');
});

describe('a file that is imported again', () => {
  test('says nothing twice in the notes', async () => {
    const twice = await added(PAIR_TLE, {}, await imported(PAIR_TLE));
    const lines = twice.notes.split('\n').filter((line) => !line.startsWith('Imported from'));
    expect(lines).toEqual([...new Set(lines)]);
    expect((await added(PAIR_TLE, {}, twice)).notes).toBe(twice.notes);
  });
  test('replaces its gateways, unless both are to be kept', async () => {
    const once = await added(ONTARIO, { areGateways: true });
    const moved = ONTARIO.replace('42.98', '43.01');
    expect((await added(moved, { areGateways: true }, once)).sites).toMatchObject([
      { latDeg: 43.01 },
    ]);
    expect((await added(moved, { areGateways: true, repeats: 'keep' }, once)).sites).toHaveLength(
      2,
    );
  });

  test('replaces each of several gateways that stand in one place', async () => {
    const teleport = 'name,lat,lon\nHub,50,8\nHub,50,8\nSpare,50.0001,8\nHub,50.1,8\n';
    const once = await added(teleport, { areGateways: true });
    expect(once.sites).toHaveLength(4);
    expect((await added(teleport, { areGateways: true }, once)).sites).toEqual(once.sites);
  });

  test.each([
    ['element sets', PAIR_TLE],
    [
      'shells that differ in their beams alone',
      'altitude km,inclination,planes,total satellites,min elevation\n600,50,4,20,10\n600,50,4,20,40\n',
    ],
    ['shells', 'altitude km,inclination,planes,total satellites\n600,50,4,20\n'],
  ])('replaces its %s', async (_, text) => {
    const once = await imported(text);
    expect((await added(text, {}, once)).shells).toEqual(once.shells);
    expect((await added(text, { repeats: 'keep' }, once)).shells).toHaveLength(
      2 * once.shells.length,
    );
  });
});

test.each([
  ['Turkey', 'Istanbul', 'Ankara İzmir Adana Gaziantep Konya'],
  ['Myanmar', 'Yangon', 'Mandalay Nay Pyi Taw Mawlamyine Pathein'],
  ['Congo', 'Brazzaville', 'Pointe-Noire Dolisie Owando Ouésso'],
  ['Dem. Rep. Congo', 'Kinshasa', 'Lubumbashi Mbuji-Mayi Kisangani Kananga Likasi'],
])(
  'the routes that are proposed for %s start at %s, and stay in the country',
  (country, city, ends) => {
    const given = scenarioOf([walker()], { target: { countries: [country] } });
    const routes = proposedRoutes({ ...given, coverage: fittedToServiceArea(given.coverage) });
    expect([...new Set(routes.map(([from]) => from.name))]).toEqual([city]);
    expect(routes.map(([, to]) => to.name).join(' ')).toBe(ends);
  },
);

// GeoNames' own figure for each city, which holds its districts, and then that of the towns
// beside it in New Jersey and the State of Mexico.
test.each([
  ['New York', 40.71, -74.01, 8.2e6, 0.7e6],
  ['Hong Kong', 22.28, 114.17, 7.0e6],
  ['Mexico City', 19.43, -99.13, 12.3e6, 2.55e6],
  ['Istanbul', 41.01, 28.95, 14.8e6],
  ['London', 51.51, -0.13, 7.6e6],
])('%s counts its people once', (_, latDeg, lonDeg, people, neighbours = 0) => {
  const region = {
    southDeg: latDeg - 0.125,
    northDeg: latDeg + 0.125,
    westDeg: lonDeg - 0.125,
    eastDeg: lonDeg + 0.125,
  };
  const { coverage } = scenarioOf([walker()], { gridDeg: 0.125, region });
  const counted = sum(settlementsOf({}, coverage).map((city) => city.people));
  expect(counted / (people + neighbours)).toBeCloseTo(1, 1);
});
