import { expect, test } from 'vitest';
import { blocksOf } from '../../../app/analyses/registry';
import { answerOf } from '../../../app/blocks';
import { range, sum } from '../../../app/basics/maths';
import { mostOut } from '../../../app/coverage/survival';
import { withExample, EXAMPLE_NAMES } from '../../../app/radio/examples';
import { without } from '../../../main/analyses/losing';
import { drawn } from '../../../main/analyses/outages';
import { steadyStateProblems } from '../../../main/numerics/coverage/steady-state/refusals';
import { analyse } from '../../../main/workbench/analyses';
import { expectWithin } from '../../support/compute';
import { testEngine } from '../../support/engine';
import { plainCells, plainFolds } from '../../support/plain';
import { plainNetwork, plainRoundTripMs } from '../../support/plainNetwork';
import { chain, walker } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';
import { BROKEN_NUMBER, shownText } from '../../support/shown';

const engine = testEngine();
const run = (scenario, analysis) =>
  analyse(engine, { name: 'outages', scenario: { ...scenario, analysis } });
const sites = [
  { name: 'Nairobi', latDeg: -1.3, lonDeg: 36.8, demandGbps: 1 },
  { name: 'Lagos', latDeg: 6.5, lonDeg: 3.4 },
];
const routes = [['Nairobi', 'Lagos']];
const ring = (links) =>
  walker({
    satellites: 16,
    planes: 1,
    phasing: 0,
    inclinationDeg: 0,
    altitudeKm: 1500,
    beam: { minElevationDeg: 20 },
    links,
  });
const region = { southDeg: -6, northDeg: 6, westDeg: 0, eastDeg: 40 };

test('a draw takes as many as asked, from every shell, and each satellite as often', () => {
  const scenario = scenarioOf([
    ring(),
    { ...ring(), enabled: false },
    walker({ satellites: 4, planes: 2 }),
  ]);
  const draws = range(2000).map((seed) =>
    drawn(scenario, 5, seed + 1).flatMap(({ index, members }) =>
      members.map((k) => `${index} ${k}`),
    ),
  );
  const counts = Object.values(Object.groupBy(draws.flat(), (name) => name));
  expect([new Set(draws.map(({ length }) => length)), counts.length]).toEqual([new Set([5]), 20]);
  // Four standard deviations.
  for (const { length } of counts) expectWithin(length, 500, 78);
});

test.each([
  ['a rule', { steps: [[0, 1]] }],
  ['pairs', { pairs: range(16).map((k) => [k, (k + 1) % 16]) }],
])(
  'gaps and round trips are those of a plain flight without the drawn satellites, linked by %s',
  async (_, links) => {
    const scenario = scenarioOf(
      [ring(links)],
      { region, gridDeg: 4, durationS: 14_400 },
      { sites, network: { routes, durationS: 14_400, stepS: 120 } },
    );
    const { out, draws } = await run(scenario, { failedPct: 12, draws: 2 });
    expect([out, draws.length]).toEqual([2, 2]);
    draws.forEach((found, at) => {
      const [{ members }] = drawn(scenario, out, at + 1);
      const filled = range(16).filter((k) => !members.includes(k));
      const left = {
        ...scenario,
        shells: scenarioOf([{ ...ring({ steps: [[0, 1]] }), slots: 16, filled, satellites: 14 }])
          .shells,
      };
      const gapsS = plainFolds(
        left,
        range(240).map((step) => 60 * step),
      ).map((folds) =>
        (
          folds
            .map((fold) => (fold ? ' ' : 'x'))
            .join('')
            .match(/x+/g) ?? []
        ).map(({ length }) => 60 * length),
      );
      const areas = plainCells(scenario.coverage).map(({ latDeg }) =>
        Math.cos((latDeg * Math.PI) / 180),
      );
      const meanGapS =
        sum(gapsS.map((own, cell) => (areas[cell] * sum(own)) / own.length)) / sum(areas);
      const trips = range(120).map((step) =>
        plainRoundTripMs(plainNetwork(left, 120 * step), sites, routes[0]),
      );
      expect(found.maxGapS).toBe(Math.max(...gapsS.flat()));
      expectWithin(found.meanGapS, meanGapS, 1e-3);
      expectWithin(found.outagePct, trips.filter(Number.isNaN).length / 1.2, 1e-9);
      expect(found.outagePct).toBeGreaterThan(0);
    });
  },
);

test('with no span given, the network is followed for a day, so that a dead satellite comes over it', async () => {
  const scenario = scenarioOf([ring()], { region, gridDeg: 4 }, { sites });
  const result = await run(scenario, { draws: 1 });
  const { about, capacityWindow, intact, draws } = result;
  expect([about, capacityWindow].map(({ steps, stepS }) => steps * stepS)).toEqual([
    86_400, 86_400,
  ]);
  // One of a ring of 16 carries a sixteenth of what it does.
  expectWithin(draws[0].mostGbps / intact.mostGbps, 15 / 16, 0.01);
  expect(answerOf(blocksOf(result)).text).toMatch(
    /1 of 16 satellites failed \(6\.3 %.*no path goes from 0 to/,
  );
  expect(shownText(result)).not.toMatch(BROKEN_NUMBER);
});

test('none out needs no draw, and all out is refused', async () => {
  const scenario = scenarioOf([ring()], { region, gridDeg: 4 }, { sites });
  expect(answerOf(blocksOf(await run(scenario, { failedPct: 0 }))).text).toMatch(
    /^No satellite has failed/,
  );
  await expect(run(scenario, { failedPct: 99 })).rejects.toThrow(/failedPct.*leaves no satellite/);
});

// From SciPy's binom.ppf(0.95, satellites, share).
test.each([
  [1, 2, 0],
  [60, 2, 3],
  [193, 2, 7],
  [7518, 2, 171],
  [200000, 20, 40294],
])(
  'of %i satellites with %f %% out, %i spares suffice 95 times in 100',
  (satellites, pct, spares) => expect(mostOut(satellites, pct, 0.95)).toBe(spares),
);

test('failures are followed in a fleet with feeder links, though what is left has no steady state', async () => {
  const beam = { minElevationDeg: 20 };
  const shells = [
    chain({ revolutions: 14, days: 1, inclinationDeg: 50, satellites: 23, beam }),
    walker({ satellites: 20, planes: 10, phasing: 1, inclinationDeg: 38, altitudeKm: 1100, beam }),
  ];
  const region = { southDeg: 30, northDeg: 50, westDeg: -20, eastDeg: 20 };
  const coverage = {
    mode: 'long-run',
    durationS: undefined,
    stepS: undefined,
    gridDeg: 10,
    region,
  };
  const places = [
    { name: 'Paris', latDeg: 48.9, lonDeg: 2.4, demandGbps: 1 },
    { name: 'Madrid', latDeg: 40.4, lonDeg: -3.7, gateway: true },
  ];
  const network = { routes: [['Paris', 'Madrid']], durationS: 3600, stepS: 600 };
  const scenario = withExample(
    scenarioOf(shells, coverage, { sites: places, network }),
    EXAMPLE_NAMES[0],
  );
  const problemsOf = (own) => steadyStateProblems(own, scenario.epoch).length;
  expect([
    problemsOf(scenario.shells),
    problemsOf(without(scenario.shells, ...drawn(scenario, 9, 1))),
  ]).toEqual([0, 1]);
  const { out, intact, draws } = await run(scenario, { failedPct: 20, draws: 1 });
  expect(out).toBe(9);
  expect(draws[0].availabilityPct).toBeLessThan(intact.availabilityPct);
});
