import { describe, expect, test } from 'vitest';
import { checkScenario } from '../../../main/numerics/checkScenario';
import { judgeRequirements } from '../../../main/workbench/merits';
import { testEngine } from '../../support/engine';
import { chain, walker } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';
import { optimise, searchFamilyDesigns } from '../../support/searches';

const engine = testEngine();
const STEADY_STATE = { mode: 'long-run', durationS: undefined, stepS: undefined };

const SITES = [
  { name: 'A', latDeg: 10, lonDeg: 20 },
  { name: 'B', latDeg: -48, lonDeg: 100, minElevationDeg: 20 },
];

describe('as a requirement', () => {
  const asking = (failedPct, timePct = 99.5) => [{ kind: 'coverage', timePct, failedPct }];
  const band = {
    ...STEADY_STATE,
    gridDeg: 2,
    region: { southDeg: -20, northDeg: 20, westDeg: -180, eastDeg: 180 },
  };
  const passes = async (scenario, requirements) =>
    (
      await judgeRequirements(
        engine,
        checkScenario({
          ...scenario,
          requirements: scenarioOf([walker()], {}, { requirements }).requirements,
        }),
      )
    )[0].passes;

  test('all of the time is refused', () => {
    expect(() =>
      checkScenario(scenarioOf([walker()], {}, { requirements: asking(2, 100) })),
    ).toThrow(/timePct: cannot be 100 with failed satellites/);
  });

  test.each([
    ['walker', band],
    ['slots', { ...STEADY_STATE, target: { sites: [SITES[0]] } }],
  ])('the search over %s spends satellites to meet it', async (family, coverage) => {
    const best = async (failedPct) => {
      const search = { families: [family], lowestKm: 7500, highestKm: 8500, longestCycleDays: 1 };
      const scenario = scenarioOf([walker({ altitudeKm: 8000 })], coverage, {
        search,
        requirements: asking(failedPct),
      });
      return (await searchFamilyDesigns(engine, scenario)).families[0].best;
    };
    const [whole, robust] = [await best(undefined), await best(5)];
    expect([
      await passes(whole.scenario, asking(5)),
      await passes(robust.scenario, asking(5)),
    ]).toEqual([false, true]);
    expect(robust.figures.satellites).toBeLessThan(2.2 * whole.figures.satellites);
    expect(robust.campaign.launches).toBeGreaterThan(0);
  });

  test('the chain optimiser meets it', async () => {
    const shell = chain({
      revolutions: 5,
      days: 1,
      inclinationDeg: 20,
      satellites: 12,
      beam: { minElevationDeg: 10 },
    });
    const scenario = scenarioOf([shell], band, {
      search: { aim: 'fewest', vary: ['counts'] },
      requirements: asking(5),
    });
    const { start, winner } = await optimise(engine, scenario);
    expect([start.passes, await passes(winner.scenario, asking(5))]).toEqual([false, true]);
  });
});
