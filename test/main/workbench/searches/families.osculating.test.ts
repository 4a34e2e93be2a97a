import { expect, test } from 'vitest';
import { range } from '../../../../app/basics/maths';
import { onTrueModel, TRUE_MODEL } from '../../../../app/coverage/settings';
import { PRESETS } from '../../../../app/presets/presets';
import { soughtRequirements } from '../../../../app/scenario/searchSettings';
import { emptyPositions } from '../../../../main/numerics/orbit/fleet';
import {
  closestApproachKm,
  osculatingApproachKm,
} from '../../../../main/numerics/shells/closestApproach';
import { meetOnFrozenOrbits } from '../../../../main/numerics/shells/collisions';
import { fleetsOf } from '../../../../main/numerics/shells/models';
import { evenSamples, peaksOf } from '../../../../main/numerics/spans';
import { designWarnings } from '../../../../main/workbench/design';
import { expectWithin } from '../../../support/compute';
import { testEngine } from '../../../support/engine';
import { plainFolds } from '../../../support/plain';
import { walker } from '../../../support/scenarioFiles';
import { scenarioOf, shellOf } from '../../../support/scenarios';
import { afterRounds, searchFamilyDesigns } from '../../../support/searches';
import { wordsOf } from '../../../support/searchWords';

const engine = testEngine(2);
const missionFor = (beam, coverage, search) =>
  scenarioOf(
    [walker({ altitudeKm: 3000, beam })],
    {
      mode: 'long-run',
      gridDeg: 2,
      region: { southDeg: -25, northDeg: 10, westDeg: -180, eastDeg: 180 },
      ...coverage,
    },
    { search: { aim: 'fewest', families: ['walker'], ...search } },
  );
const winnerOf = async (mission) => (await searchFamilyDesigns(engine, mission)).families[0].best;

test('on osculating orbits a search leaves 2 km for station keeping, unless it is told otherwise', async () => {
  const { scenario, figures } = await winnerOf(missionFor({ minElevationDeg: 20 }, TRUE_MODEL));
  expect([
    scenario.coverage.orbits,
    scenario.requirements[0].leastMarginKm,
    figures.marginKm >= 2,
  ]).toEqual(['osculating', 2, true]);
  const asked = (coverage, search) =>
    soughtRequirements(missionFor({ minElevationDeg: 20 }, coverage, search), 'fewest')[0]
      .leastMarginKm;
  expect([asked(TRUE_MODEL, { leastMarginKm: 0 }), asked({})]).toEqual([0, undefined]);
});

test('with avoidance the winner is borne out by the plain program, and the answer gives its cost', async () => {
  const outcome = await searchFamilyDesigns(
    engine,
    missionFor({ minElevationDeg: 20, gsoAvoidanceDeg: 10 }, {}, { mostPlanes: 3 }),
  );
  const [{ best }] = outcome.families;
  const free = await winnerOf(missionFor({ minElevationDeg: 20 }, {}, { mostPlanes: 3 }));
  expect(outcome.avoidanceCost).toContain(
    `costs about ${best.figures.satellites - free.figures.satellites} satellites`,
  );
  const folds = plainFolds(
    { ...best.scenario, coverage: { ...best.scenario.coverage, gridDeg: 7 } },
    range(30).map((at) => 977 * at),
  );
  expect(Math.min(...folds.flat())).toBe(1);
  expect(wordsOf(outcome)).toMatch(
    /proved on mean orbits over a sphere.*On osculating orbits over WGS-84/,
  );
});

test('a beam that the band hides is refused by name', () =>
  expect(
    searchFamilyDesigns(engine, missionFor({ minElevationDeg: 75, gsoAvoidanceDeg: 18 })),
  ).rejects.toThrow('gsoAvoidanceDeg: blocks the whole beam'));

test('slots that keep 11 km apart may meet on frozen orbits, which a search there refuses', () => {
  const shell = shellOf(
    walker({
      satellites: 7518,
      planes: 537,
      phasing: 448,
      inclinationDeg: 51.41,
      altitudeKm: 345.6,
    }),
  );
  const design = scenarioOf([shell], TRUE_MODEL);
  const [fleet] = fleetsOf(design);
  const { x, y, z } = emptyPositions(fleet.count);
  const nearestAt = (timeS) => {
    fleet.propagate(timeS, { x, y, z });
    let least = Infinity;
    for (let k = 1; k < fleet.count; k++)
      least = Math.min(least, (x[k] - x[0]) ** 2 + (y[k] - y[0]) ** 2 + (z[k] - z[0]) ** 2);
    return -Math.sqrt(least);
  };
  const seenKm = -Math.max(
    ...peaksOf(nearestAt, evenSamples(nearestAt, 0, 5500, 5500), (km) => km > -10).map(
      ([, km]) => km,
    ),
  );
  expectWithin(osculatingApproachKm(shell), seenKm, 0.005);
  expect([closestApproachKm(shell) > 10, seenKm < 1]).toEqual([true, true]);
  expect(['mean', 'osculating'].map((orbits) => meetOnFrozenOrbits([shell], 10, orbits))).toEqual([
    false,
    true,
  ]);
  expect(designWarnings(design).join()).toContain('0.9 km');
});

test('chosen slots hold on osculating orbits at a site with hills @slow', async () => {
  const { scenario } = PRESETS.find(({ id }) => id === 'lee-18');
  const sites = [
    {
      ...scenario.sites[0],
      gsoAvoidanceDeg: 3,
      horizon: [
        [0, 15],
        [180, 0],
      ],
    },
  ];
  const outcome = await afterRounds(
    engine,
    'need',
    { ...onTrueModel(scenario), sites, search: { families: ['slots'] } },
    1,
  );
  const [{ best }] = outcome.families;
  expect([best.passes, best.figures.marginKm >= 2, best.figures.satellites < 50]).toEqual([
    true,
    true,
    true,
  ]);
});
