import { expect, test } from 'vitest';
import { PHASE_3 } from '../../../../app/presets/presets';
import { prove } from '../../../../main/numerics/proof/prove';
import { closestApproachKm } from '../../../../main/numerics/shells/closestApproach';
import { NO_TICK } from '../../../../main/numerics/tick';
import { walkerRival } from '../../../../main/workbench/searches/rival';
import { testEngine } from '../../../support/engine';

const engine = testEngine(2);

test('the Walker rival of Phase III has its beam, altitude and budget, and covers the band', async () => {
  const rival = await walkerRival(engine, PHASE_3.scenario);
  expect(rival.shells).toMatchObject([
    { kind: 'walker', altitudeKm: 345.6, beam: { nadirAngleDeg: 40.5 } },
  ]);
  expect([rival.shells[0].satellites <= 7518, closestApproachKm(rival.shells[0]) >= 10]).toEqual([
    true,
    true,
  ]);
  // The best known with 4,634 has 9.5 km, so 7,518 must do far better.
  expect(prove(rival, NO_TICK).marginKm).toBeGreaterThan(50);
});
