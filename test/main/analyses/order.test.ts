import { expect, test } from 'vitest';
import { recommendedOrder } from '../../../app/analyses/order';
import { analysisSettingsOf } from '../../../app/analyses/registry';
import { range, sum } from '../../../app/basics/maths';
import { soonestCampaign } from '../../../main/numerics/operations/deployer';
import { planLaunches } from '../../../main/numerics/operations/launchPlan';
import { analyse } from '../../../main/workbench/analyses';
import { compute, expectWithin } from '../../support/compute';
import { testEngine } from '../../support/engine';
import { walker } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';
import { answerText } from '../../support/shown';

const engine = testEngine();
const orderOf = (scenario) => analyse(engine, { name: 'order', scenario });
const WINDOW = { gridDeg: 4, durationS: 6000, stepS: 100 };
const LAUNCHING = { perLaunch: 12, launchEveryDays: 60, thrustMn: 500 };

/** The mean availability up to a day, from the full coverage of the satellites in place between each arrival and the next. */
async function plainMeanPct(scenario, plan, endDay) {
  const days = [...new Set(plan.flatMap(({ arrivalDays }) => [...arrivalDays]))].sort(
    (a, b) => a - b,
  );
  let area = 0;
  for (const [at, day] of days.entries()) {
    const shells = plan.flatMap(({ index, arrivalDays }) => {
      const filled = range(arrivalDays.length).filter((k) => arrivalDays[k] <= day);
      const slots = arrivalDays.length;
      return filled.length
        ? { ...scenario.shells[index], slots, filled, satellites: filled.length }
        : [];
    });
    const { overall } = await compute({ ...scenario, shells });
    area += overall.availabilityPct * ((days[at + 1] ?? endDay) - day);
  }
  return area / endDay;
}

function campaignOf(design, analysis) {
  return soonestCampaign({ design, settings: analysisSettingsOf({ analysis }) }, () => {}).shells;
}

const THREE = [
  walker({ name: 'Low', satellites: 48, planes: 4, altitudeKm: 500 }),
  walker({ name: 'Mid', satellites: 36, planes: 6, altitudeKm: 1000, inclinationDeg: 70 }),
  walker({ name: 'High', satellites: 24, planes: 4, altitudeKm: 1800, inclinationDeg: 35 }),
];

test.each([1, 2])(
  'the ranking at fold %i is that of flying every order in full',
  async (requiredFold) => {
    const scenario = scenarioOf(THREE, { ...WINDOW, requiredFold }, { analysis: LAUNCHING });
    const { orders } = await orderOf(scenario);
    const plain = [];
    for (const { stageOrder, curve, meanPct } of orders) {
      const plan = campaignOf(scenario, { ...LAUNCHING, stageOrder });
      plain.push(await plainMeanPct(scenario, plan, curve.at(-1)[0]));
      expectWithin(meanPct, plain.at(-1), 0.5);
    }
    expect(new Set(orders.map(({ stageOrder }) => stageOrder.join())).size).toBe(6);
    expect(plain).toEqual(plain.toSorted((a, b) => b - a));
  },
);

test('a dense shell that serves most after a few launches goes first, though whole shells say otherwise', async () => {
  const shells = [
    walker({ name: 'Sparse', satellites: 24, planes: 2, altitudeKm: 1200, inclinationDeg: 60 }),
    walker({ name: 'Dense', satellites: 144, planes: 12, altitudeKm: 2500, inclinationDeg: 60 }),
  ];
  const scenario = scenarioOf(shells, WINDOW, { analysis: { ...LAUNCHING, thrustMn: 5000 } });
  const [sparse, dense] = await Promise.all(
    scenario.shells.map(
      async (shell) => (await compute({ ...scenario, shells: [shell] })).overall.availabilityPct,
    ),
  );
  // Sparse takes 2 launches and Dense 12. The service that is lacked, if it grew in a straight line between stages:
  const sparseFirst = 2 * (100 - sparse / 2) + (12 * (dense - sparse)) / 2;
  expect(sparseFirst).toBeLessThan((12 * dense) / 2);
  const result = await orderOf(scenario);
  const [best, other] = await Promise.all(
    [[2], [1]].map((stageOrder) =>
      plainMeanPct(scenario, campaignOf(scenario, { ...scenario.analysis, stageOrder }), 900),
    ),
  );
  expect([recommendedOrder(result).stageOrder, best > other + 2]).toEqual([[2, 1], true]);
});

test('within a shell, spread planes serve sooner than neighbouring ones', async () => {
  const shell = walker({ satellites: 144, planes: 12, altitudeKm: 1200, inclinationDeg: 80 });
  const scenario = scenarioOf([shell], WINDOW);
  const inTurn = planLaunches(scenario, analysisSettingsOf({ analysis: LAUNCHING }));
  const [before, after] = await Promise.all(
    [inTurn, campaignOf(scenario, LAUNCHING)].map((plan) =>
      plainMeanPct(scenario, plan, inTurn[0].doneDay),
    ),
  );
  expect(after).toBeGreaterThan(before + 3);
});

test('an order that breaks a requirement by stage is not recommended, and applying one ends the advice', async () => {
  const free = scenarioOf(THREE, WINDOW, { analysis: LAUNCHING });
  const best = recommendedOrder(await orderOf(free));
  expect(best.stageOrder[0]).toBe(3);
  const applied = { ...free, analysis: { ...LAUNCHING, stageOrder: best.stageOrder } };
  expect(answerText(await orderOf(applied))).toMatch(/^Keep the current order \(High/);
  // Only Mid reaches the far north.
  const north = { kind: 'coverage', fold: 1, timePct: 50, areaPct: 100, southDeg: 74, byStage: 1 };
  const bound = await orderOf({ ...applied, requirements: [north] });
  expect(bound.orders.map(({ stageOrder, passes }) => [stageOrder[0] === 2, passes])).toEqual(
    [true, true, false, false, false, false].map((passes) => [passes, passes]),
  );
  expect(answerText(bound)).toMatch(/^Deploy Mid.*the current order does not/);
});

test('with a demand, the shell that reaches it goes first', async () => {
  const sites = [{ name: 'North', latDeg: 80, lonDeg: 0, demandGbps: 1 }];
  const scenario = scenarioOf(THREE, WINDOW, {
    analysis: LAUNCHING,
    sites,
    network: { durationS: 6000, stepS: 500 },
  });
  const { service, orders } = await orderOf(scenario);
  expect([service, orders[0].stageOrder[0]]).toEqual(['demand', 2]);
  expect(sum(orders.map(({ curve }) => curve.at(-1)[1])) / 6).toBeCloseTo(
    orders[0].curve.at(-1)[1],
    9,
  );
});

test('one shell has no order', async () => {
  expect(await orderOf(scenarioOf([THREE[0]]))).toMatchObject({ kind: 'none' });
});
