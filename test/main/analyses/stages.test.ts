import { expect, test } from 'vitest';
import { analyse } from '../../../main/workbench/analyses';
import { judgeRequirements } from '../../../main/workbench/merits';
import { compute } from '../../support/compute';
import { testEngine } from '../../support/engine';
import { walker } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';
import { BROKEN_NUMBER, shownText } from '../../support/shown';

const engine = testEngine();

test('stages follow the order that the user set, and skip what is off', async () => {
  const shells = [
    walker({ name: 'A' }),
    walker({ enabled: false }),
    walker({ name: 'C', altitudeKm: 900, satellites: 12 }),
  ];
  const { stages } = await analyse(engine, {
    name: 'stages',
    scenario: scenarioOf(shells, {}, { analysis: { stageOrder: [3, 9] } }),
  });
  expect(stages.map(({ name, coverage }) => [name, coverage.satellites])).toEqual([
    ['C', 12],
    ['+ A', 36],
  ]);
  expect(stages[0].coverage.overall).toEqual((await compute(scenarioOf([shells[2]]))).overall);
});

const STEADY_STATE = { mode: 'long-run', durationS: undefined, stepS: undefined };
const high = (name, change) => walker({ name, altitudeKm: 8000, ...change });
const SHELLS = [
  walker({ name: 'Small', satellites: 6, altitudeKm: 900 }),
  high('First'),
  high('Spare', { altitudeKm: 8300, inclinationDeg: 110 }),
];

test('a requirement by stage holds from that stage of the order on', async () => {
  const passes = async (requirement, stageOrder) => {
    const rest = { requirements: [requirement], analysis: { stageOrder } };
    return (await judgeRequirements(engine, scenarioOf(SHELLS, STEADY_STATE, rest)))[0].passes;
  };
  const always = (byStage) => ({ kind: 'coverage', byStage });
  expect([await passes(always(1)), await passes(always(2)), await passes(always(9))]).toEqual([
    false,
    true,
    true,
  ]);
  expect(await passes(always(1), [2])).toBe(true);
  // It is met at its own stage, and broken at the last.
  expect(await passes({ kind: 'satellites', most: 30, byStage: 1 })).toBe(false);
});

test('each stage has its date, launches, cost and requirements, and the shell that buys nothing is named', async () => {
  const scenario = scenarioOf(SHELLS, STEADY_STATE, {
    requirements: [{ kind: 'coverage', timePct: 5, areaPct: 50, byStage: 1 }, { kind: 'coverage' }],
    analysis: { perLaunch: 8, launchEveryDays: 400, firstLaunch: '2030-03-01' },
    cost: { firstSatellite: 1, launch: 10, development: 100, currency: 'EUR' },
  });
  const [result, { shells }] = [
    await analyse(engine, { name: 'stages', scenario }),
    await analyse(engine, { name: 'launches', scenario }),
  ];
  expect(
    result.stages.map(({ launches, cost, meets, doneDay }) => [launches, cost, meets, doneDay]),
  ).toEqual([
    [1, 116, [true, false], shells[0].doneDay],
    [3, 54, [true, true], shells[1].doneDay],
    [3, 54, [true, true], shells[2].doneDay],
  ]);
  const date = new Date(Date.UTC(2030, 2, 1) + 864e5 * shells[1].doneDay)
    .toISOString()
    .slice(0, 10);
  expect(shownText(result).replaceAll('\u00a0', ' ')).toContain(
    `The availability reaches 100 % after 2 of 3 stages, on ${date}, and each stage meets its requirements. Spare adds the least: 0 percentage points for 24 satellites and 54 M EUR; every requirement is met before this stage.`,
  );
});

test('a parking orbit that decays leaves the stages without dates', async () => {
  const scenario = scenarioOf(SHELLS, STEADY_STATE, { analysis: { parkingKm: 120 } });
  const result = await analyse(engine, { name: 'stages', scenario });
  expect(result.stages.map(({ doneDay }) => doneDay)).toEqual([undefined, undefined, undefined]);
  expect(shownText(result)).not.toMatch(BROKEN_NUMBER);
});

test('a shell is credited with the highest fold that is required, whatever the scenario’s own', async () => {
  const shells = SHELLS.slice(1);
  const scenario = scenarioOf(shells, STEADY_STATE, {
    requirements: [{ kind: 'min-fold', least: 6 }],
  });
  const { overall } = await compute(scenarioOf([shells[0]], { ...STEADY_STATE, requiredFold: 6 }));
  expect(shownText(await analyse(engine, { name: 'stages', scenario }))).toMatch(
    new RegExp(
      `The 6-fold availability reaches .* Spare adds ${(100 - overall.availabilityPct).toPrecision(3)} percentage points`,
    ),
  );
});
