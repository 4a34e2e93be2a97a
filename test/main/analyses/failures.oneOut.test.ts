import { expect, test } from 'vitest';
import { availabilityWithOneOut } from '../../../app/analyses/failures';
import { scenarioOf } from '../../support/scenarios';
import { testCalls } from '../../support/workbench';

const call = testCalls();

test('with one satellite out, availability is the mean over each one that could be', async () => {
  const orbits = [0, 1, 2, 3, 4].map((at) => ({
    altitudeKm: 8000,
    inclinationDeg: 20 * at,
    raanDeg: 50 * at,
    phaseDeg: 70 * at,
  }));
  for (const requiredFold of [1, 2]) {
    const flying = (own) =>
      scenarioOf([{ kind: 'list', orbits: own, beam: { minElevationDeg: 5 } }], {
        requiredFold,
        durationS: 30_000,
        stepS: 600,
      });
    let meanPct = 0;
    for (const lost of orbits) {
      const scenario = flying(orbits.filter((orbit) => orbit !== lost));
      meanPct +=
        (await call('coverage.map', { scenario, metric: 'minFold', isPreview: false })).overall
          .availabilityPct / 5;
    }
    expect(
      availabilityWithOneOut(
        await call('analysis.run', { scenario: flying(orbits), name: 'failures' }),
      ),
    ).toBeCloseTo(meanPct, 8);
  }
});
