import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { modulo, toDeg } from '../../../app/basics/maths';
import { meanOrbitOf } from '../../../main/numerics/shells/averaged';
import { osculating } from '../../../main/numerics/osculating/conic';
import { osculatingTrajectories } from '../../../main/numerics/shells/osculatingTrajectories';
import { scenarioOf } from '../../support/scenarios';

const offDeg = (a, b) => Math.abs(modulo(a - b + 180, 360) - 180);
const degrees = (min, max) => fc.integer({ min, max });

test('the osculating state of a designed orbit averages back to the design', () => {
  const anyOrbit = fc
    .tuple(
      fc.constantFrom([617, 0.01], [1433, 0.08], [19_000, 0.7]),
      fc.record({
        inclinationDeg: degrees(5, 120),
        raanDeg: degrees(0, 359),
        perigeeDeg: degrees(0, 359),
        phaseDeg: degrees(0, 359),
      }),
    )
    .map(([[altitudeKm, eccentricity], angles]) => ({ altitudeKm, eccentricity, ...angles }));
  fc.assert(
    fc.property(anyOrbit, (orbit) => {
      const [{ temeAt }] = osculatingTrajectories(
        scenarioOf([{ kind: 'list', orbits: [orbit], beam: { minElevationDeg: 10 } }]),
      );
      const { axisKm, eNode, eTop, inclinationRad, raanRad, argLatRad } = osculating(temeAt(0));
      const mean = meanOrbitOf({
        altitudeKm: axisKm - 6378.137,
        eccentricity: Math.hypot(eNode, eTop),
        perigeeDeg: toDeg(Math.atan2(eTop, eNode)),
        inclinationDeg: toDeg(inclinationRad),
        raanDeg: toDeg(raanRad),
        phaseDeg: toDeg(argLatRad),
      });
      expect(Math.abs(mean.altitudeKm - orbit.altitudeKm)).toBeLessThan(0.2);
      expect(Math.abs(mean.eccentricity - orbit.eccentricity)).toBeLessThan(5e-5);
      for (const key of ['inclinationDeg', 'raanDeg', 'phaseDeg'])
        expect(offDeg(mean[key], orbit[key])).toBeLessThan(0.005);
    }),
    { numRuns: 25 },
  );
});

test('an equatorial orbit keeps its plane', () => {
  const mean = meanOrbitOf({ altitudeKm: 35_786, inclinationDeg: 0, raanDeg: 20, phaseDeg: 30 });
  expect([mean.altitudeKm, mean.inclinationDeg, mean.raanDeg + mean.phaseDeg]).toEqual([
    expect.closeTo(35_786, 1),
    expect.closeTo(0, 3),
    expect.closeTo(50, 3),
  ]);
});
