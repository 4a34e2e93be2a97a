import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { range, sum, toRad } from '../../../app/basics/maths';
import { subSolarAt } from '../../../main/numerics/geography/sun';
import { activeShells, fleetsOf } from '../../../main/numerics/shells/models';
import { shadowShare, yearOfSunlight } from '../../../main/numerics/sunlight';
import { NO_TICK } from '../../../main/numerics/tick';
import { expectWithin } from '../../support/compute';
import { PAIR_TLE } from '../../support/elementFiles';
import { imported } from '../../support/importing';
import { chain, walker } from '../../support/scenarioFiles';
import { anyShell, anyWalker, eccentric, real, scenarioOf } from '../../support/scenarios';
import { BROKEN_NUMBER, shownText } from '../../support/shown';

const R = 6378.137;
const yearOf = (shell, rest) => yearOfSunlight(scenarioOf([shell], {}, rest), NO_TICK)[0];
const ONE = { satellites: 1, planes: 1, phasing: 0 };

test('a circle is eclipsed for acos(√(h² + 2Rh) / (a cos β)) / π of each revolution', async () => {
  await fc.assert(
    fc.property(real(200, 40_000), real(0, 89), (h, betaDeg) => {
      const cosBeta = Math.cos(toRad(betaDeg));
      const share =
        Math.acos(Math.min(1, Math.sqrt(h * h + 2 * R * h) / ((R + h) * cosBeta))) / Math.PI;
      expectWithin(shadowShare({ radiusKm: R + h, eccentricity: 0 }, cosBeta, 0), share, 1e-9);
    }),
  );
  expectWithin(yearOf(walker()).longestEclipseS / 60, 35.6, 0.05);
});

test('a geostationary satellite has two seasons of eclipses about the equinoxes, one a day', () => {
  const year = yearOf(walker({ ...ONE, altitudeKm: 35_786, inclinationDeg: 0 }));
  // The Earth is 8.70° wide in radius from there, and the Sun is within that of the equator for 45 days each time.
  expectWithin(year.longestEclipseS / 60, (1440 * 8.7) / 180, 0.1);
  expectWithin(year.eclipsesPerDay, 1, 0.001);
  expectWithin(365 - year.mostFreeDays, 90, 2);
  expectWithin(year.mostBetaDeg, 23.44, 0.02);
  expect(year.seasons).toHaveLength(3);
  expect([year.first.eclipseS[78] > 0, year.first.eclipseS[171]]).toEqual([true, 0]);
});

test('a dawn–dusk orbit is eclipsed about one solstice only, and which depends on its node', () => {
  const at = (nodeLocalTimeH) =>
    yearOf(
      walker({
        ...ONE,
        altitudeKm: 700,
        inclinationDeg: undefined,
        sunSynchronous: true,
        nodeLocalTimeH,
      }),
    ).first.eclipseS;
  const [june, december] = [171, 354];
  // With its node at dusk, the orbit's pole is 8° south of the equator on the Sun's side, so June's Sun is furthest from it.
  expect([at(6)[june], at(18)[december], at(6)[79], at(18)[79]]).toEqual([0, 0, 0, 0]);
  expect(Math.min(at(18)[june], at(6)[december])).toBeGreaterThan(600);
});

/** The first satellite's beta angle, and its time in shadow over one revolution, from its positions and a Sun that stands still. */
function followed(design, day) {
  const [{ trajectoryOf }] = fleetsOf(design);
  const { ecefAt, temeAt } = trajectoryOf(0);
  const dayS = 86_400 * day;
  const sun = subSolarAt(Date.parse(design.epoch) + 1000 * dayS);
  const [x, y, z, vx, vy, vz] = temeAt(dayS);
  const lonRad = sun.lonRad + Math.atan2(y, x) - Math.atan2(ecefAt(dayS).y, ecefAt(dayS).x);
  const toSun = [
    Math.cos(sun.latRad) * Math.cos(lonRad),
    Math.cos(sun.latRad) * Math.sin(lonRad),
    Math.sin(sun.latRad),
  ];
  const sunward = (vector) => sum(toSun.map((part, axis) => part * vector[axis]));
  const normal = [y * vz - z * vy, z * vx - x * vz, x * vy - y * vx];
  const [{ nodalPeriodS: periodS }] = activeShells(design);
  const dark = range(2000).filter((step) => {
    const at = temeAt(dayS + (step / 2000 - 0.5) * periodS).slice(0, 3);
    return sunward(at) < 0 && Math.hypot(...at) ** 2 - sunward(at) ** 2 < R * R;
  });
  return {
    betaDeg: (180 / Math.PI) * Math.asin(sunward(normal) / Math.hypot(...normal)),
    eclipseS: (dark.length * periodS) / 2000,
    periodS,
  };
}

function expectAsFollowed(design, day) {
  const [shell] = yearOfSunlight(design, NO_TICK);
  const { betaDeg, eclipseS, periodS } = followed(design, day);
  expectWithin(shell.first.betaDeg[day], betaDeg, 0.15);
  expectWithin(shell.first.eclipseS[day], eclipseS, 0.004 * periodS);
  expect(shownText({ kind: 'sunlight', epoch: design.epoch, shells: [shell] })).not.toMatch(
    BROKEN_NUMBER,
  );
  return eclipseS;
}

test('beta and the eclipse equal those of the propagated satellite, on circles and ellipses', async () => {
  let eclipses = 0;
  const nearlyRound = anyWalker.map((shell) => ({
    ...shell,
    eccentricity: 0.0019,
    perigeeDeg: 70,
  }));
  await fc.assert(
    fc.property(
      fc.oneof(anyShell, eccentric(anyWalker), nearlyRound),
      fc.nat(364),
      (shell, day) => {
        eclipses += Math.sign(expectAsFollowed(scenarioOf([shell]), day));
      },
    ),
    { numRuns: 45 },
  );
  expect(eclipses).toBeGreaterThan(15);
});

test('a real satellite’s equal those of SGP4', async () => {
  const pair = await imported(PAIR_TLE);
  const [shell] = pair.shells;
  const design = { ...pair, shells: [{ ...shell, records: shell.records.slice(0, 1) }] };
  expect(expectAsFollowed(design, 0) + expectAsFollowed(design, 5)).toBeGreaterThan(0);
});

test('the extremes of a chain of thousands of planes are those of any plane at all', () => {
  const year = yearOf(chain());
  expect(year.planes).toBe(360);
  expectWithin(year.mostBetaDeg, 53 + 23.44, 0.03);
  expectWithin(year.leastBetaDeg, -53 - 23.44, 0.03);
});
