import { describe, expect, test } from 'vitest';
import { blocksOf } from '../../../app/analyses/registry';
import { answerOf } from '../../../app/blocks';
import { range } from '../../../app/basics/maths';
import { analyse } from '../../../main/workbench/analyses';
import { testEngine } from '../../support/engine';
import { plainCells, plainFolds } from '../../support/plain';
import { walker } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';

const engine = testEngine();
const run = (name, scenario, analysis) =>
  analyse(engine, { name, scenario: { ...scenario, analysis } });

describe('one loss', () => {
  const shell = walker({ name: 'W', satellites: 60, planes: 6, altitudeKm: 1500 });
  const scenario = scenarioOf([shell], { durationS: 7200 });
  const timesS = range(120).map((step) => 60 * step);

  test.each([
    [{ lostNumber: 14 }, 'W 14', [13]],
    [{ lostName: 'w 60' }, 'W 60', [59]],
    [{ lost: 'plane', lostNumber: 2 }, 'plane 2 of W', range(10).map((k) => 10 + k)],
    [{ lost: 'launch', perLaunch: 10 }, 'launch 1 of W', range(10)],
  ])('%j leaves the gaps of a plain flight without it', async (settings, what, lost) => {
    const result = await run('loss', scenario, settings);
    const filled = range(60).filter((k) => !lost.includes(k));
    const left = scenarioOf([{ ...shell, slots: 60, filled, satellites: filled.length }]);
    const [before, after] = [scenario, left].map((own) => plainFolds(own, timesS));
    const gapsS = range(plainCells(scenario.coverage).length).map((cell) =>
      after[cell].some((fold, step) => !fold && before[cell][step])
        ? 60 *
          Math.max(
            ...after[cell]
              .map((fold) => (fold ? ' ' : 'x'))
              .join('')
              .split(' ')
              .map(({ length }) => length),
          )
        : NaN,
    );
    expect([result.what, [...result.gaps.values], result.maxGapS]).toEqual([
      what,
      gapsS,
      Math.max(...gapsS.filter(Boolean)),
    ]);
  });

  test('the same loss in each other shell is listed, and a worse one is told', async () => {
    const sparse = walker({
      name: 'S',
      satellites: 4,
      planes: 2,
      altitudeKm: 900,
      inclinationDeg: 20,
    });
    const both = scenarioOf([sparse, shell], { durationS: 7200 });
    const [first, second] = await Promise.all(
      [1, 2].map((referenceShell) => run('loss', both, { lost: 'plane', referenceShell })),
    );
    expect([first.others.length, second.others.length]).toEqual([1, 1]);
    expect(second).toMatchObject(first.others[0]);
    expect(first).toMatchObject(second.others[0]);
    const [better, worse] = [first, second].sort((a, b) => a.maxGapS - b.maxGapS);
    expect(answerOf(blocksOf(better)).text).toContain(`Losing ${worse.what} (`);
    expect(answerOf(blocksOf(worse)).text).not.toContain('Losing');
  });

  test.each([
    [{ lostName: 'W 600' }, /lostName.*no satellite "W 600"/],
    [{ lost: 'plane', lostNumber: 7 }, /lostNumber.*from 1 to 6/],
  ])('%j is refused', (settings, message) =>
    expect(run('loss', scenario, settings)).rejects.toThrow(message),
  );
});
