import { expect, test } from 'vitest';
import { stagesOf } from '../../../../app/deployment/stageOrder';
import { judgedDesigns } from '../../../../app/search/familyVerdict';
import { satelliteCount } from '../../../../app/shells/shells';
import { compute } from '../../../support/compute';
import { testEngine } from '../../../support/engine';
import { chain, walker } from '../../../support/scenarioFiles';
import { scenarioOf } from '../../../support/scenarios';
import { optimise, searchFamilyDesigns } from '../../../support/searches';
import { wordsOf } from '../../../support/searchWords';

const engine = testEngine();
const bandOf = (southDeg, northDeg, gridDeg) => ({
  mode: 'long-run',
  durationS: undefined,
  stepS: undefined,
  gridDeg,
  region: { southDeg, northDeg, westDeg: -180, eastDeg: 180 },
});
const SINGLE_THEN_DOUBLE = [
  { kind: 'coverage', fold: 1, byStage: 1 },
  { kind: 'coverage', fold: 2 },
];
const missionOf = (requirements, search, coverage = bandOf(20, 50, 2), minElevationDeg = 25) =>
  scenarioOf([walker({ beam: { minElevationDeg } })], coverage, { requirements, search });

/** By stepping through time, which shares no code with the proof. */
async function leastFoldOf(stage) {
  const coverage = { ...stage.coverage, mode: 'window', gridDeg: 0.5, durationS: 20_000, stepS: 7 };
  return (await compute({ ...stage, coverage })).overall.minFold;
}

test('over 20°N–50°N at 830 km, single coverage and then double takes the 226 of double alone', async () => {
  const search = { families: ['walker'], lowestKm: 830, highestKm: 830 };
  const outcome = await searchFamilyDesigns(engine, missionOf(SINGLE_THEN_DOUBLE, search));
  const [best, ...others] = judgedDesigns(outcome);
  const stages = stagesOf(best.scenario);
  expect([best.passes, stages.length, best.figures.satellites]).toEqual([true, 2, 226]);
  expect(satelliteCount(stages[0])).toBeLessThanOrEqual(185);
  expect(best.verdicts.slice(0, 2).map(({ proof }) => proof.holds)).toEqual([true, true]);
  expect([await leastFoldOf(stages[0]), await leastFoldOf(stages[1])]).toEqual([1, 2]);
  // Single coverage takes 143, and that twice in one orbit is the design with the smallest first stage.
  const stacked = others.find(({ isStacked }) => isStacked);
  expect(stacked.passes).toBe(true);
  expect(stacked.scenario.shells.map(({ satellites }) => satellites)).toEqual([143, 143]);
  expect(wordsOf(outcome)).toMatch(/each is proved.*alone takes 143.*then takes 286/);
}, 120_000);

const HIGH = { lowestKm: 3900, highestKm: 4300, longestCycleDays: 2 };

test('a chain is divided too, into as many stages as are named', async () => {
  const requirements = [1, 2, 3].map((fold) => ({ kind: 'coverage', fold, byStage: fold }));
  const mission = missionOf(requirements, { ...HIGH, families: ['chain'] }, bandOf(20, 50, 5));
  const { scenario, passes } = judgedDesigns(await searchFamilyDesigns(engine, mission)).find(
    ({ isStacked }) => !isStacked,
  );
  expect([passes, ...scenario.shells.map(({ kind }) => kind)]).toEqual([
    true,
    'chain',
    'chain',
    'chain',
  ]);
  expect(await Promise.all(stagesOf(scenario).map(leastFoldOf))).toEqual([1, 2, 3]);
}, 120_000);

test('a later stage that widens the area gets a shell for the rest of it', async () => {
  const requirements = [{ kind: 'coverage', northDeg: 10, byStage: 1 }, { kind: 'coverage' }];
  const mission = missionOf(requirements, { ...HIGH, families: ['walker'] }, bandOf(0, 70, 5));
  const stacked = judgedDesigns(await searchFamilyDesigns(engine, mission)).find(
    ({ isStacked }) => isStacked,
  );
  const [first, second] = stacked.scenario.shells;
  expect([stacked.passes, first.inclinationDeg < 10, second.inclinationDeg > 40]).toEqual([
    true,
    true,
    true,
  ]);
}, 120_000);

test('a stage that allows gaps takes the part of the winner that the full analysis passes', async () => {
  const requirements = [{ kind: 'availability', leastPct: 70, byStage: 1 }, { kind: 'coverage' }];
  const mission = missionOf(requirements, { ...HIGH, families: ['walker'] }, bandOf(20, 50, 5));
  const [{ scenario, passes }] = judgedDesigns(await searchFamilyDesigns(engine, mission));
  const { availabilityPct } = (await compute(stagesOf(scenario)[0])).overall;
  expect([passes, availabilityPct >= 70, availabilityPct < 80]).toEqual([true, true, true]);
}, 120_000);

test('improving chains gives the first in the order what its stage requires', async () => {
  const beam = { minElevationDeg: 10 };
  const shells = [40, 50].map((inclinationDeg) =>
    chain({ revolutions: 8, days: 1, satellites: 9, inclinationDeg, beam }),
  );
  const { winner } = await optimise(
    engine,
    scenarioOf(shells, bandOf(20, 50, 5), {
      requirements: [
        { kind: 'coverage', timePct: 99, byStage: 1 },
        { kind: 'coverage', timePct: 99.5 },
      ],
      analysis: { stageOrder: [2] },
      search: { aim: 'fewest', vary: ['counts'], mostSatellites: 60, leastGapKm: 0 },
    }),
  );
  const [later, first] = winner.scenario.shells.map(({ satellites }) => satellites);
  expect([winner.passes, first > 9, later < 9]).toEqual([true, true, true]);
}, 120_000);
