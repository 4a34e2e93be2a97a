import { expect, test } from 'vitest';
import { groundsOf, headlineOf } from '../../../app/study/recommendation';
import { recommendationOf } from '../../../app/study/study';
import { comparisonTable } from '../../../app/tables/comparison';
import { walker } from '../../support/scenarioFiles';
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

function conclusionOf(comparison) {
  const study = recommendationOf({ comparison });
  return `${headlineOf(study)} ${groundsOf(study)}`;
}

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
    'Design C, “Small”, is recommended: 1,296 satellites at 570 km, inclined at 53°. Design C is proved on mean orbits over a sphere to cover 20°N–44°N without a gap, with 288 satellites fewer than design A, the runner-up. Design B leaves gaps.',
  );
  const sparse = await call('compare.run', requestOf([nothing, design('Sparse', [walker()])]));
  expect(conclusionOf(sparse)).toMatch(
    /^No design covers 20°N–44°N without a gap, so none is recommended\. The nearest is design B/,
  );
});

test('the coverage of a comparison comes alone, and is that of the whole comparison', async () => {
  const sites = [{ name: 'Svalbard', latDeg: 78.2, lonDeg: 15.4, gateway: true }];
  const coverage = { gridDeg: 10, durationS: 21_600, stepS: 60 };
  const scenarios = [2, 3].map((satellites) =>
    scenarioOf([walker({ satellites, planes: 1, phasing: 0 })], coverage, { sites }),
  );
  const request = { ...requestOf(scenarios), leads: true };
  const [whole, early] = await Promise.all(
    ['compare.run', 'compare.coverage'].map((name) => call(name, request)),
  );
  for (const [at, { coverage: map, missions }] of early.scenarios.entries()) {
    // Equal times of computation show that the two calls shared one.
    expect(map).toEqual(whole.scenarios[at].coverage);
    expect(missions).toBeUndefined();
    expect(whole.scenarios[at].missions.delivery).toBeDefined();
  }
});
