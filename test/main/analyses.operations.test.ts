import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { disposalOf } from '../../app/analyses/keeping';
import { analysisSettingsOf, OPERATIONS } from '../../app/analyses/registry';
import { range } from '../../app/basics/maths';
import { withExamples } from '../../app/deployment/prices';
import { PHASE_3, PRESETS } from '../../app/presets/presets';
import { burnIntervalS } from '../../main/analyses/keeping';
import { Drag } from '../../main/numerics/operations/drag';
import { planLaunches } from '../../main/numerics/operations/launchPlan';
import { densityAt } from '../../main/numerics/orbit/atmosphere';
import { analyse, analyseEach } from '../../main/workbench/analyses';
import { compute, expectWithin } from '../support/compute';
import { testEngine } from '../support/engine';
import { readCsv, tempDir, tempFile, trackweave } from '../support/files';
import { pdfPages } from '../support/pdf';
import { chain, scenarioFile, walker } from '../support/scenarioFiles';
import { anyShell, eccentric, partlyFilled, scenarioOf } from '../support/scenarios';
import { BROKEN_NUMBER, shownText } from '../support/shown';
import * as fc from 'fast-check';

const engine = testEngine();
const run = (name, scenario, analysis) =>
  analyse(engine, { name, scenario: { ...scenario, analysis } });
const settingsOf = (analysis) => analysisSettingsOf({ analysis });
const STEADY_STATE = { mode: 'long-run', durationS: undefined, stepS: undefined };
const [MU, R] = [398_600.4418, 6378.137];

describe('station keeping', () => {
  test('the tolerance is the lesser of what the true orbit leaves of the margin, and half the spare approach', async () => {
    const shells = [walker({ altitudeKm: 20_000, beam: { minElevationDeg: 5 } })];
    const scenario = scenarioOf(shells, STEADY_STATE);
    const { marginKm } = await engine.prove(scenario);
    const [loose, tight] = await Promise.all(
      [0, 1500].map(
        async (warnBelowKm) => (await run('keeping', scenario, { warnBelowKm })).shells[0],
      ),
    );
    const [{ shrinkKm }] = (await run('flight', scenario)).shells;
    expect(shrinkKm).toBeGreaterThan(0);
    expect([loose.byMarginKm, loose.toleranceKm]).toEqual([
      marginKm - shrinkKm,
      Math.min(marginKm - shrinkKm, loose.byApproachKm),
    ]);
    expectWithin(tight.byApproachKm, Math.max(0, loose.byApproachKm - 750), 1e-9);
  });

  test('a margin that the true orbit uses up gives no tolerance, and the answer says so', async () => {
    // Gap-free on mean orbits, with a hole of 3.3 km on osculating ones.
    const pattern = { satellites: 4438, planes: 4438, phasing: 1656, inclinationDeg: 52.01 };
    const { scenario } = PRESETS.find(({ id }) => id === 'phase-3-fewest');
    const keeping = await run('keeping', {
      ...scenario,
      shells: [{ ...scenario.shells[0], ...pattern }],
      coverage: { ...scenario.coverage, orbits: 'mean', earth: 'sphere' },
    });
    expect(keeping).toMatchObject({ margin: { holds: true }, shells: [{ toleranceKm: 0 }] });
    expect(shownText(keeping)).toMatch(/tolerance is 0 km: .* used up by the altitude variation/);
  });

  test('a frozen orbit is low in the north, so its dip does not count against a southern region', async () => {
    const shrinkOver = async (southDeg, northDeg) => {
      const region = { southDeg, northDeg, westDeg: 110, eastDeg: 155 };
      const scenario = scenarioOf(
        [walker({ inclinationDeg: 53, altitudeKm: 700, beam: { minElevationDeg: 25 } })],
        { region, gridDeg: 1 },
      );
      return (await run('flight', scenario)).shells[0].shrinkKm;
    };
    expect(await shrinkOver(-44, -10)).toBe(0);
    expect(await shrinkOver(10, 44)).toBeGreaterThan(8);
  });

  test('a design with gaps is limited by its spacing alone', async () => {
    const [first] = (await run('keeping', PHASE_3.scenario)).shells;
    expect(first).toMatchObject({
      byMarginKm: undefined,
      toleranceKm: expect.closeTo((69.7 - 10) / 2, 1),
    });
  });

  test('a satellite flown with drag fills its box in the time between burns', () => {
    const [dragMS2, radiusKm] = [1e-5, R + 350];
    const [spanS, rate] = [burnIntervalS(25, dragMS2), Math.sqrt(MU / radiusKm ** 3)];
    // The burn lifts it by half of what it will sink.
    let [axisKm, alongKm, furthestKm] = [radiusKm + (dragMS2 / 1000 / rate) * spanS, 0, 0];
    for (let timeS = 0; timeS < spanS; timeS++) {
      axisKm -= (2 * dragMS2) / 1000 / rate;
      alongKm += radiusKm * (Math.sqrt(MU / axisKm ** 3) - rate);
      furthestKm = Math.min(furthestKm, alongKm);
    }
    expect([furthestKm, alongKm]).toEqual([expect.closeTo(-50, 1), expect.closeTo(0, 1)]);
  });

  test.each(['low', 'high'])(
    're-entry under a %s Sun is that of a plain decay in time',
    (activity) => {
      let [km, timeS] = [400, 0];
      for (; km > 100; timeS += 20)
        km -= 20 * densityAt(km, activity) * ((2.2 * 4) / 260) * 1000 * Math.sqrt(MU * (R + km));
      expectWithin(new Drag(settingsOf(), Math.PI / 2, activity).lifetimeS(400) / timeS, 1, 0.002);
    },
  );

  test('the mean atmosphere lies between the quiet and the active one', () => {
    for (const km of [200, 300, 400, 500, 600, 700, 800])
      expect([
        densityAt(km, 'low') < densityAt(km, 'mean'),
        densityAt(km, 'mean') < densityAt(km, 'high'),
      ]).toEqual([true, true]);
  });

  test('the five-year rule is judged at both ends of the solar cycle', async () => {
    const shells = [350, 550, 800, 1200, 8000].map((altitudeKm) => walker({ altitudeKm }));
    expect((await run('keeping', scenarioOf(shells))).shells.map(disposalOf)).toEqual([
      'yes',
      'only with an active Sun',
      'no',
      'no',
      'does not apply',
    ]);
  });
});

describe('launches', () => {
  test('chain 1 has its recomputed campaign', () => {
    const [first] = planLaunches(PHASE_3.scenario, settingsOf({ perLaunch: 60, parkingKm: 280 }));
    expect(first).toMatchObject({
      launches: { length: 43 },
      spreadDeg: expect.closeTo(8.34, 2),
      driftDegPerDay: expect.closeTo(0.174, 3),
      waitDays: expect.closeTo(48, 0),
      climbDeltaVMS: expect.closeTo(37.8, 1),
    });
  });

  test('every slot is launched once, within the limits, and shells go in the user’s order', async () => {
    await fc.assert(
      fc.property(
        fc.oneof(anyShell, partlyFilled(anyShell)),
        anyShell,
        fc.integer({ min: 1, max: 40 }),
        (a, b, perLaunch) => {
          const plan = planLaunches(scenarioOf([b, a]), settingsOf({ perLaunch, stageOrder: [2] }));
          const all = plan.flatMap(({ launches }) => launches);
          expect(plan[0].launches.flatMap(({ slots }) => slots).toSorted((x, y) => x - y)).toEqual(
            a.filled?.toSorted((x, y) => x - y) ?? range(a.satellites),
          );
          expect(all.map(({ day }) => day)).toEqual(range(all.length).map((at) => 14 * at));
          expect(
            all.filter(({ slots, waitDays }) => slots.length > perLaunch || waitDays > 180.01),
          ).toEqual([]);
        },
      ),
    );
  });

  test('64 satellites in 8 planes go as 32 and 32', () => {
    const shell = walker({ satellites: 64, planes: 8, inclinationDeg: 41.22, altitudeKm: 1200 });
    const [{ launches }] = planLaunches(scenarioOf([shell]), settingsOf());
    expect(launches.map(({ slots }) => slots.length)).toEqual([32, 32]);
  });

  test('no other split of the planes, in their order, takes fewer launches, or as many and less time', async () => {
    const whole = (min, max) => fc.integer({ min, max });
    await fc.assert(
      fc.property(
        whole(2, 6),
        whole(1, 2),
        whole(1, 10),
        whole(1, 60),
        whole(0, 200),
        (planes, each, perLaunch, launchEveryDays, longestWaitDays) => {
          const satellites = planes * each;
          const [plan] = planLaunches(
            scenarioOf([walker({ satellites, planes, phasing: 0, altitudeKm: 1200 })]),
            settingsOf({ perLaunch, launchEveryDays, longestWaitDays }),
          );
          const dayOf = (k) => (Math.floor(k / each) * 360) / planes / plan.driftDegPerDay;
          // Every way to launch the satellites from `first` on, as [launches, last day].
          const ways = (first, made) =>
            first === satellites
              ? [[made, 0]]
              : range(Math.min(perLaunch, satellites - first)).flatMap((more) => {
                  const waitDays = dayOf(first + more) - dayOf(first);
                  return waitDays > longestWaitDays
                    ? []
                    : ways(first + more + 1, made + 1).map(([count, day]) => [
                        count,
                        Math.max(day, made * launchEveryDays + waitDays),
                      ]);
                });
          const [[count, day]] = ways(0, 0).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
          expect(plan.launches.length).toBe(count);
          expectWithin(plan.doneDay - plan.climbDays, day, 0.01);
        },
      ),
    );
  });

  test('a launch is not spread over planes that would take years to reach', () => {
    const star = walker({
      pattern: 'star',
      satellites: 66,
      planes: 6,
      inclinationDeg: 86.4,
      altitudeKm: 780,
    });
    expect(planLaunches(scenarioOf([star]), settingsOf())[0]).toMatchObject({
      launches: { length: 6 },
      waitDays: 0,
    });
  });

  test('the coverage on a date is that of the satellites then in place', async () => {
    const shell = walker({ satellites: 96, planes: 8, altitudeKm: 1200 });
    const [coverage, settings] = [
      { gridDeg: 2, durationS: 6000, stepS: 100, requiredFold: 2 },
      { perLaunch: 20 },
    ];
    const scenario = scenarioOf([shell], coverage);
    const [{ dates }, [{ arrivalDays }]] = [
      await run('launches', scenario, settings),
      planLaunches(scenario, settingsOf(settings)),
    ];
    for (const { day, satellites, availabilityPct } of [0.5, 0.7, 1].map(
      (share) => dates[Math.floor(share * (dates.length - 1))],
    )) {
      const filled = range(96).filter((k) => arrivalDays[k] <= day);
      const { overall } = await compute(
        scenarioOf([{ ...shell, slots: 96, filled, satellites: filled.length }], coverage),
      );
      expect([satellites, availabilityPct]).toEqual([
        filled.length,
        expect.closeTo(overall.availabilityPct, 0),
      ]);
    }
  });

  test('each requirement has its first date, and one that the design fails has none', async () => {
    const shells = [
      walker({ altitudeKm: 8000 }),
      walker({ altitudeKm: 8300, inclinationDeg: 110 }),
    ];
    const requirements = [{ timePct: 40 }, {}, { fold: 6, timePct: 90 }, { fold: 30 }].map(
      (own) => ({ kind: 'coverage', ...own }),
    );
    const {
      milestones,
      shells: [first, second],
    } = await run('launches', scenarioOf(shells, STEADY_STATE, { requirements }), {
      perLaunch: 8,
      launchEveryDays: 90,
    });
    expect(milestones.map(({ certainDay }) => certainDay)).toEqual([
      first.doneDay,
      first.doneDay,
      second.doneDay,
      undefined,
    ]);
    expect([
      milestones[0].firstDay < first.doneDay - 80,
      milestones[2].firstDay > first.doneDay,
      milestones[3].firstDay,
    ]).toEqual([true, true, undefined]);
  });

  test.each([
    [walker(), { parkingKm: 550 }, /no satellite drifts.*park at (\d+) km/, 'parkingKm'],
    [
      walker({ inclinationDeg: 90 }),
      {},
      /no satellite drifts.*Instead, launch (\d+) at a time/,
      'perLaunch',
    ],
    [walker(), { parkingKm: 150 }, /would decay first.*Park at (\d+) km or higher/, 'parkingKm'],
    [walker(), { parkingKm: 150 }, /give (\d+) mN/, 'thrustMn'],
    [
      walker({ altitudeKm: 180 }),
      { parkingKm: 250 },
      /thrustMn: cannot hold.*Give (\d+) mN/,
      'thrustMn',
    ],
  ])(
    'a parking orbit is refused, and what is offered works: %#',
    async (shell, settings, message, key) => {
      const scenario = scenarioOf([shell]);
      const refusal = await run('launches', scenario, settings).catch((error) => error);
      expect(refusal.message).toMatch(message);
      const mended = await run('launches', scenario, {
        ...settings,
        [key]: Number(refusal.message.match(message)[1]),
      });
      expect(mended.dates.at(-1).satellites).toBe(24);
    },
  );
});

test('no design makes a view of operations or deployment show a broken number @slow', async () => {
  const sites = [0, 20].map((deg) => ({
    name: `At ${deg}`,
    latDeg: deg,
    lonDeg: deg,
    demandGbps: 1,
  }));
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.oneof(anyShell, partlyFilled(anyShell), eccentric(anyShell)), {
        minLength: 1,
        maxLength: 3,
      }),
      async (shells) => {
        const scenario = scenarioOf(
          shells,
          {},
          {
            sites,
            cost: withExamples(),
            analysis: { draws: 1, sparesPct: 10 },
            network: { durationS: 1200, stepS: 300 },
          },
        );
        for (const result of await analyseEach(engine, scenario, [
          ...OPERATIONS,
          'outages',
          'stages',
          'order',
          'cost',
        ]))
          expect(shownText(result)).not.toMatch(BROKEN_NUMBER);
      },
    ),
    { numRuns: 40 },
  );
});

test('Compare and the report carry the main figures', async () => {
  const files = [walker({ inclinationDeg: 90 }), chain({ satellites: 301 })].map((shell) =>
    tempFile(scenarioFile([shell], {}, { analysis: { failedPct: 3, perLaunch: 8 } })),
  );
  const out = tempDir();
  expect(trackweave('compare', ...files, '--out', out).status).toBe(0);
  expect(readCsv(out, 'comparison-operations.csv')).toMatchObject([
    { failedPct: '3', launches: '3', disposal: 'only with an active Sun' },
    { launches: '38', disposal: 'yes' },
  ]);
  const text = async () => (await pdfPages(readFileSync(join(out, 'report.pdf')))).join(' ');
  expect(await text()).toMatch(/Operations.*Availability with 3 % failed/s);
  expect(trackweave('run', files[1], '--out', out).status).toBe(0);
  expect(await text()).toMatch(
    /Station keeping.*Osculating orbits.*With 3 % of the satellites failed.*Deployment takes 38 launches/s,
  );
});
