import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PRESETS } from '../../../app/presets/presets';
import { satelliteCount } from '../../../app/shells/shells';
import { bisect } from '../../../main/numerics/bisect';
import { steadyStateProblems } from '../../../main/numerics/coverage/steady-state/refusals';
import { settlementsOf } from '../../../main/numerics/geography/people';
import { fittedToServiceArea } from '../../../main/numerics/geography/serviceArea';
import { servingCircles } from '../../../main/numerics/proof/circles';
import { prove } from '../../../main/numerics/proof/prove';
import { orbitOf } from '../../../main/numerics/shells/patterns';
import { NO_TICK } from '../../../main/numerics/tick';
import { compute, expectWithin } from '../../support/compute';
import { plainFold, plainGround } from '../../support/plain';
import { groundKmOf, plainMarginKm } from '../../support/plainMargin';
import { chain, lockedPair, walker } from '../../support/scenarioFiles';
import {
  anyGrid,
  anyShell,
  anyWalker,
  beamFor,
  real,
  scenarioOf,
  shellOf,
} from '../../support/scenarios';

const BAND = { southDeg: -53, northDeg: 53, westDeg: -180, eastDeg: 180 };
const longRun = (shells, coverage = {}) => scenarioOf(shells, { mode: 'long-run', ...coverage });
const proofOf = (scenario) => prove(scenario, NO_TICK);
const allowedKm = (km) => Math.max(0.1, 0.01 * Math.abs(km));

const beamOf = (footprintDeg) => beamFor(footprintDeg, 30_000);

describe('known margins', () => {
  // Ballard 1980 gives 69.15° and 47.90°; the third decimals are recomputed.
  test.each([
    [5, 5, 1, 43.66, 69.154],
    [12, 3, 1, 50.73, 47.9],
  ])(
    '%i/%i/%i needs Ballard’s footprint',
    (satellites, planes, phasing, inclinationDeg, neededDeg) => {
      const halfADigitKm = groundKmOf(0.0005);
      for (const spareDeg of [-5, -0.01, 0.01, 5]) {
        const beam = beamOf(neededDeg + spareDeg);
        const { holds, marginKm } = proofOf(
          longRun([
            walker({ satellites, planes, phasing, inclinationDeg, altitudeKm: 30_000, beam }),
          ]),
        );
        const trueKm = groundKmOf(spareDeg);
        expect(holds).toBe(spareDeg > 0);
        expect(marginKm).toBeLessThanOrEqual(trueKm + halfADigitKm);
        expect(marginKm).toBeGreaterThanOrEqual(trueKm - halfADigitKm - allowedKm(trueKm));
      }
    },
  );

  test.each([
    [4500, 2250, 1073, 52, -0.2],
    [4438, 4438, 1656, 52, 0.3],
    [4634, 2317, 1840, 51, 9.5],
  ])('%i/%i/%i at %i° has %f km', (satellites, planes, phasing, inclinationDeg, km) => {
    const shell = walker({
      satellites,
      planes,
      phasing,
      inclinationDeg,
      altitudeKm: 345.6,
      beam: { nadirAngleDeg: 40.5 },
    });
    const { holds, marginKm } = proofOf(longRun([shell], { region: BAND }));
    expect(holds).toBe(km > 0);
    expectWithin(marginKm, km - 0.05, 0.1);
  });

  test('Iridium misses by 7.4 km, at the equator', () => {
    const { holds, marginKm, worst } = proofOf(PRESETS.find(({ id }) => id === 'iridium').scenario);
    expect(holds).toBe(false);
    expectWithin(marginKm, -7.45, 0.1);
    expectWithin(worst.latDeg, 0, 1);
  });

  test('an equatorial ring has the margin of spherical trigonometry', () => {
    const ring = walker({
      satellites: 6,
      planes: 1,
      phasing: 0,
      inclinationDeg: 0,
      altitudeKm: 30_000,
      beam: beamOf(50),
    });
    const neededDeg = (180 * Math.acos(Math.cos(Math.PI / 6) * Math.cos(Math.PI / 4.5))) / Math.PI;
    const { marginKm } = proofOf(
      longRun([ring], { region: { ...BAND, southDeg: -40, northDeg: 10 } }),
    );
    const trueKm = groundKmOf(50 - neededDeg);
    expectWithin(marginKm, trueKm - allowedKm(trueKm) / 2, allowedKm(trueKm) / 2);
  });
});

const anyCase = (mostShells) =>
  fc
    .tuple(
      fc.array(anyShell, { minLength: 1, maxLength: mostShells }),
      anyGrid,
      fc.constantFrom('sphere', 'wgs84'),
      fc.integer({ min: 1, max: 3 }),
    )
    .map(([shells, grid, earth, requiredFold]) => longRun(shells, { ...grid, earth, requiredFold }))
    .filter(
      (scenario) =>
        !steadyStateProblems(scenario.shells).length &&
        satelliteCount(scenario) >= scenario.coverage.requiredFold,
    );

test('the margin is never above what a plain search finds @slow', async () => {
  await fc.assert(
    fc.property(anyCase(3), (scenario) => {
      expect(proofOf(scenario).marginKm).toBeLessThanOrEqual(
        plainMarginKm(scenario, { samples: 800 }),
      );
    }),
    { numRuns: 20 },
  );
});

test('the margin of one shell is never above what a short plain search finds', async () => {
  await fc.assert(
    fc.property(anyCase(1), (scenario) => {
      expect(proofOf(scenario).marginKm).toBeLessThanOrEqual(
        plainMarginKm(scenario, { samples: 300, descents: 1 }),
      );
    }),
    { numRuns: 10 },
  );
});

test('a plain search at the worst place comes within the tolerance of it @slow', async () => {
  await fc.assert(
    fc.property(anyCase(1), (scenario) => {
      const { marginKm, worst } = proofOf(scenario);
      expectWithin(
        plainMarginKm(scenario, { near: worst }) - marginKm,
        allowedKm(marginKm) / 2,
        allowedKm(marginKm) / 2,
      );
    }),
    { numRuns: 25 },
  );
});

test('it agrees with the long-run map: no cell of a design that holds has a gap, and the worst place of one that fails has @slow', async () => {
  await fc.assert(
    fc.asyncProperty(anyCase(3), async (scenario) => {
      const { holds, marginKm, worst } = proofOf(scenario);
      fc.pre(holds || (marginKm < -20 && Math.abs(worst.latDeg) < 89.99));
      const region = {
        southDeg: worst.latDeg - 0.001,
        northDeg: worst.latDeg + 0.001,
        westDeg: worst.lonDeg - 0.001,
        eastDeg: worst.lonDeg + 0.001,
      };
      const coverage = holds ? scenario.coverage : { ...scenario.coverage, region, gridDeg: 0.002 };
      expect(
        (await compute({ ...scenario, coverage })).overall.minFold >= coverage.requiredFold,
      ).toBe(holds);
    }),
    { numRuns: 20 },
  );
});

test('chains in one orbit are proved together', () => {
  const half = chain({ revolutions: 13, days: 1, satellites: 40, beam: { minElevationDeg: 5 } });
  const between = { ...half, nodeLongitudeDeg: -360 / 80, phaseDeg: (360 * 13) / 80 };
  const [pair, whole] = [[half, between], [{ ...half, satellites: 80 }]].map(
    (shells) => proofOf(longRun(shells, { region: BAND })).marginKm,
  );
  expectWithin(pair, whole, allowedKm(whole));
});

test('on the ellipsoid, a satellite serves just inside the circles and not 50 m outside them', async () => {
  await fc.assert(
    fc.property(anyWalker, real(-90, 90), real(0, 2 * Math.PI), (input, latDeg, azimuth) => {
      const orbit = orbitOf(shellOf(input));
      const circles = servingCircles(orbit, latDeg, 'wgs84');
      const slackRad = ([x, , z]) =>
        Math.min(
          ...circles.map(
            ({ cosLat, sinLat, radiusRad }) => radiusRad - Math.acos(x * cosLat + z * sinLat),
          ),
        );
      const { cosLat, sinLat } = circles[0];
      const at = (rad) => {
        const [up, north] = [Math.cos(rad), Math.sin(rad) * Math.cos(azimuth)];
        return [
          up * cosLat - north * sinLat,
          Math.sin(rad) * Math.sin(azimuth),
          up * sinLat + north * cosLat,
        ];
      };
      const edgeRad = bisect((rad) => slackRad(at(rad)), 1e-7, Math.PI / 2 + 0.1);
      const serves = (rad) =>
        plainFold(
          plainGround(latDeg, 0, 'wgs84'),
          [at(rad).map((part) => part * orbit.radiusKm)],
          input.beam,
        );
      expect([serves(edgeRad - 1e-9), serves(edgeRad + 0.05 / 6378)]).toEqual([1, 0]);
    }),
    { numRuns: 2000 },
  );
});

describe('targets', () => {
  const shell = chain({ revolutions: 13, days: 1, satellites: 50, beam: { minElevationDeg: 15 } });

  test('a triangle is proved to its corners, across the antimeridian and cut by the region', async () => {
    await fc.assert(
      fc.property(
        fc.array(fc.tuple(real(150, 215), real(-50, 50)), { minLength: 3, maxLength: 3 }),
        (ring) => {
          const region = { southDeg: -40, northDeg: 45, westDeg: 160, eastDeg: -150 };
          const scenario = longRun([shell], {
            region,
            target: { areas: [{ name: '', polygons: [[ring]] }] },
          });
          const sides = (latDeg, lonDeg) =>
            ring.map(([lon, lat], at) => {
              const [toLon, toLat] = ring[(at + 1) % 3];
              return (
                (toLon - lon) * (latDeg - lat) - (toLat - lat) * (((lonDeg + 360) % 360) - lon)
              );
            });
          const isInside = (...place) =>
            [1, -1].some((sign) => sides(...place).every((side) => sign * side > -1e-6));
          const plainKm = plainMarginKm(scenario, { isInside });
          fc.pre(plainKm < Infinity);
          const { marginKm, worst } = proofOf(scenario);
          expect([marginKm <= plainKm, isInside(worst.latDeg, worst.lonDeg)]).toEqual([true, true]);
          expectWithin(plainMarginKm(scenario, { near: worst }), marginKm, allowedKm(marginKm));
        },
      ),
      { numRuns: 10 },
    );
  });

  test('an island that holds no cell centre still counts', () => {
    const margins = ['Spain (mainland)', 'Spain'].map((name) =>
      proofOf(longRun([walker({ satellites: 90, planes: 9 })], { target: { countries: [name] } })),
    );
    expect(margins[0].worst.latDeg).toBeGreaterThan(36);
    expect(margins[1].worst.latDeg).toBeLessThan(29.5);
    expect(margins[1].marginKm).toBeLessThan(margins[0].marginKm);
  });

  test('weighted by people, the worst place is a city', () => {
    const settings = fittedToServiceArea(
      longRun([shell], { target: { countries: ['Egypt'], weight: 'population' } }).coverage,
    );
    const { worst } = proofOf(longRun([shell], settings));
    const nearestDeg = Math.min(
      ...settlementsOf(settings.target, settings).map((city) =>
        Math.hypot(city.latDeg - worst.latDeg, city.lonDeg - worst.lonDeg),
      ),
    );
    expect(nearestDeg).toBeLessThan(1e-9);
  });
});

test('it says why there is no proof, and gives no figure for too few satellites', () => {
  expect(proofOf(longRun(lockedPair())).reason).toMatch(/locked together.*share one orbit\.$/);
  expect(proofOf(longRun([walker()], { requiredFold: 25 }))).toEqual({
    holds: false,
    worst: expect.any(Object),
  });
});
