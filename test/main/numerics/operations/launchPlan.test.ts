import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { analysisSettingsOf } from '../../../../app/analyses/registry';
import { sum } from '../../../../app/basics/maths';
import { costBasisOf } from '../../../../main/numerics/operations/costBasis';
import { soonestCampaign } from '../../../../main/numerics/operations/deployer';
import { planLaunches } from '../../../../main/numerics/operations/launchPlan';
import { walker } from '../../../support/scenarioFiles';
import { anyShell, scenarioOf } from '../../../support/scenarios';

const whole = (min, max) => fc.integer({ min, max });
const anySettings = fc
  .record(
    {
      perLaunch: whole(1, 20),
      launchEveryDays: whole(1, 60),
      satellitesPerMonth: whole(1, 40),
      sparesPct: whole(0, 60),
      longestWaitDays: whole(0, 400),
    },
    { requiredKeys: ['perLaunch'] },
  )
  .map((analysis) => analysisSettingsOf({ analysis }));
const anyDesign = fc.array(anyShell, { minLength: 1, maxLength: 2 }).map((own) => scenarioOf(own));
const sizeOf = ({ slots, spares }) => slots.length + spares;

test('at 30 a month, launches of 60 go every two months', () => {
  const design = scenarioOf([walker({ satellites: 240, planes: 4 })]);
  const settings = analysisSettingsOf({ analysis: { satellitesPerMonth: 30 } });
  expect(planLaunches(design, settings)[0].launches.map(({ day }) => day)).toEqual(
    [0, 2, 4, 6].map((months) => expect.closeTo((months * 365.25) / 12, 9)),
  );
});

test('each launch goes as soon as the pad and the factory allow, with every spare and no more than fits', () => {
  fc.assert(
    fc.property(anyDesign, anySettings, (design, settings) => {
      const { launchEveryDays, satellitesPerMonth = Infinity, sparesPct = 0 } = settings;
      const plan = planLaunches(design, settings);
      const all = plan.flatMap(({ launches }) => launches);
      all.slice(1).forEach(({ day }, before) => {
        const builtDay = (sum(all.slice(1, before + 2).map(sizeOf)) / satellitesPerMonth) * 30.4375;
        expect(day).toBeCloseTo(Math.max(all[before].day + launchEveryDays, builtDay), 6);
      });
      expect(all.filter((own) => !sizeOf(own) || sizeOf(own) > settings.perLaunch)).toEqual([]);
      expect(plan.map(({ launches }) => sum(launches.map(({ spares }) => spares)))).toEqual(
        design.shells.map(({ satellites }) => Math.ceil((satellites * sparesPct) / 100) + 0),
      );
    }),
  );
});

test('ordering the launches keeps every satellite, date and load that the cost rests on, and delays no shell', () => {
  fc.assert(
    fc.property(anyDesign, anySettings, (design, settings) => {
      const [plain, { shells }] = [
        planLaunches(design, settings),
        soonestCampaign({ design, settings }, () => {}),
      ];
      expect(
        shells.flatMap(({ launches }, stage) =>
          launches.map((own) => ({ day: own.day, satellites: sizeOf(own), stage })),
        ),
      ).toEqual(costBasisOf(design, settings).launches);
      shells.forEach(({ batches, doneDay }, at) => {
        expect(batches.map(String).sort()).toEqual(plain[at].batches.map(String).sort());
        expect(doneDay).toBeLessThanOrEqual(plain[at].doneDay + 1e-5);
      });
    }),
    { numRuns: 60 },
  );
});
