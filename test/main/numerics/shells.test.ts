import { describe, expect, test } from 'vitest';
import { toDeg } from '../../../app/basics/maths';
import { PHASE_1_2, PHASE_3 } from '../../../app/presets/presets';
import { DEFAULT_EPOCH } from '../../../app/scenario/schema';
import { repeatOrbitOf } from '../../../main/numerics/orbit/repeatOrbit';
import { closestApproachKm } from '../../../main/numerics/shells/closestApproach';
import { trackOf } from '../../../main/numerics/shells/groundTrack';
import { shellFigures } from '../../../main/numerics/shells/models';
import { placementOf } from '../../../main/numerics/shells/patterns';
import { compute, expectWithin } from '../../support/compute';
import { plainFlight, plainOrbit } from '../../support/plain';
import { chain, walker } from '../../support/scenarioFiles';
import { anyChain, anyShell, scenarioOf, shellOf } from '../../support/scenarios';
import * as fc from 'fast-check';

const R = 6378.137;
const figuresOf = (shell, index) => shellFigures({ shell, index, name: '' }, DEFAULT_EPOCH);
const chains = PHASE_3.scenario.shells.map(figuresOf);
const printed = (values, like) =>
  values.map((value, at) => value.toFixed(like[at].split('.')[1].length));

describe('Phase III', () => {
  test.each([
    // Table 3 of the paper.
    ['minElevationDeg', '46.7928', '46.8312', '46.8704'],
    ['footprintAngleDeg', '2.7072', '2.6688', '2.6296'],
    ['phaseSpacingDeg', '4.3816', '4.5036', '4.4765'],
    ['nodeSpacingDeg', '0.2827', '0.2906', '0.2888'],
    ['bandHalfWidthDeg', '1.5907', '1.4327', '1.3805'],
    ['paperEquatorSharePct', '45.52', '36.88', '31.99'],
    // Table 2: the filed altitudes, from the solver.
    ['repeatAltitudeKm', '345.6', '340.8', '335.9'],
    // Recomputed independently with NumPy.
    ['repeatAltitudeKm', '345.554', '340.810', '335.860'],
    ['nodalRateDegPerDay', '-4.985', '-5.557', '-6.187'],
    ['handOverS', '66.74', '68.49', '67.96'],
    ['equatorSharePct', '35.25', '34.89', '37.73'],
    ['minSeparationKm', '69.72', '60.64', '62.28'],
  ])('%s is %s, %s and %s', (key, ...expected) => {
    expect(
      printed(
        chains.map((figures) => figures[key]),
        expected,
      ),
    ).toEqual(expected);
  });

  test.each([
    [15, 1, '498.755', '494.351', '489.770'],
    [46, 3, '395.725', '391.095', '386.270'],
  ])('%i/%i repeats at the recomputed altitudes', (revolutions, days, ...expected) => {
    const altitudes = [53, 48, 42].map(
      (inclinationDeg) => repeatOrbitOf({ revolutions, days, inclinationDeg }).altitudeKm,
    );
    expect(printed(altitudes, expected)).toEqual(expected);
  });

  test('chain 2 has 1,239 planes of two', () => {
    expect(chains.map(({ planes }) => planes)).toEqual([2547, 1239, 2493]);
  });

  test('one more satellite in chain 1 brings two within 2.9 km', () => {
    expect(closestApproachKm(shellOf(chain({ satellites: 2548 }))).toFixed(1)).toBe('2.9');
  });
});

test('the node rates of Table 1 are those of Fig. 3', () => {
  const rates = PHASE_1_2.scenario.shells.map((shell, at) =>
    figuresOf(shell, at).nodalRateDegPerDay.toFixed(4),
  );
  expect(rates).toEqual(['-4.4892', '-4.4056', '-1.5518', '-0.8237', '-1.7603']);
});

test.each([
  ['TOPEX (Bhat et al. 1998)', 127, 10, 66.04, 7714.429],
  ['SWOT (AVISO)', 292, 21, 77.6, 7268.719],
])('finds the orbit of %s', (_, revolutions, days, inclinationDeg, publishedKm) => {
  const sixtyMetresKm = 0.06; // first-order J2 against the mission's full gravity field
  expectWithin(
    repeatOrbitOf({ revolutions, days, inclinationDeg }).semiMajorAxisKm,
    publishedKm,
    sixtyMetresKm,
  );
});

test.each([
  [5, 5, 1, 43.66, 69.15],
  [7, 7, 5, 55.69, 60.26],
  [12, 3, 1, 50.73, 47.9],
])(
  'rosette %i/%i/%i covers the globe from the angle in Ballard 1980',
  async (satellites, planes, phasing, inclinationDeg, angleDeg) => {
    const minFoldAt = async (footprintDeg) => {
      const altitudeKm = R / Math.cos((footprintDeg * Math.PI) / 180) - R;
      const shell = walker({
        satellites,
        planes,
        phasing,
        inclinationDeg,
        altitudeKm,
        beam: { minElevationDeg: 0 },
      });
      // The pattern is symmetric and drifts through all longitudes, so a part of the globe sees all of it.
      const region = { southDeg: 0, northDeg: 90, westDeg: 0, eastDeg: 72 };
      const scenario = scenarioOf([shell], { region, gridDeg: 0.2, durationS: 2e5, stepS: 101 });
      return (await compute(scenario)).overall.minFold;
    };
    const samplingDeg = 0.1;
    expect(await minFoldAt(angleDeg + 0.01)).toBe(1);
    expect(await minFoldAt(angleDeg - samplingDeg)).toBe(0);
  },
);

test('places Walker 24/3/1 as Orekit does', () => {
  const { lanRad, argLatRad } = placementOf(shellOf(walker()));
  for (let k = 0; k < 24; k++) {
    const [plane, slot] = [Math.floor(k / 8), k % 8];
    expect(toDeg(lanRad[k])).toBeCloseTo(120 * plane, 9);
    expect(toDeg(argLatRad[k])).toBeCloseTo((15 * plane + 45 * slot) % 360, 9);
  }
});

test('after one hand-over period each satellite of a chain is where the next one was', async () => {
  await fc.assert(
    fc.property(anyChain, (input) => {
      const shell = shellOf(input);
      const { handOverS, altitudeKm } = figuresOf(shell, 0);
      const design = plainFlight({ ...shell, altitudeKm });
      const [now, later] = [design(0), design(handOverS)];
      const oneMetreKm = 1e-3;
      later.forEach((position, k) =>
        position.forEach((km, axis) =>
          expectWithin(km, now[(k + 1) % now.length][axis], oneMetreKm),
        ),
      );
    }),
    { numRuns: 30 },
  );
});

test('a ground track passes under the first satellite, and a chain’s closes', () => {
  const shell = shellOf(chain({ nodeLongitudeDeg: 170, phaseDeg: 30 }));
  const track = trackOf(shell, false);
  const [x, y, z] = plainFlight(shell)(0)[0];
  expect(track[0]).toBeCloseTo(toDeg(Math.atan2(y, x)), 4);
  expect(track[1]).toBeCloseTo(toDeg(Math.atan2(z, Math.hypot(x, y))), 4);
  expect(track.at(-2)).toBeCloseTo(track[0], 4);
});

test('a chain above its repeat altitude drifts west, as flying it shows', () => {
  const shell = shellOf(chain({ altitudeKm: 350, satellites: 1 }));
  const cycleS = (2 * Math.PI * 31) / plainOrbit(shell).along;
  const [x, y] = plainFlight(shell)(cycleS)[0];
  const flownDegPerDay = (toDeg(Math.atan2(y, x)) / cycleS) * 86_400;
  expect(flownDegPerDay).toBeLessThan(0);
  expect(figuresOf(shell, 0).trackDriftDegPerDay).toBeCloseTo(flownDegPerDay, 8);
});

test('closest approach equals a flown search over all pairs', async () => {
  await fc.assert(
    fc.property(
      anyShell.filter(({ satellites }) => satellites > 1 && satellites <= 30),
      (input) => {
        const shell = shellOf(input);
        const design = plainFlight(shell);
        const halfOrbitS = Math.PI / plainOrbit(shell).along;
        const distance = (p, q) => Math.hypot(p[0] - q[0], p[1] - q[1], p[2] - q[2]);
        const frames = Array.from({ length: 24 }, (_, at) => design((at * halfOrbitS) / 24));
        const pairs = frames[0].flatMap((_, a) => frames[0].slice(0, a).map((_, b) => [a, b]));
        const resolved = pairs.map(([a, b]) => {
          const apart = frames.map((frame) => distance(frame[a], frame[b]));
          const nearest = apart.indexOf(Math.min(...apart));
          let [low, high] = [nearest - 1, nearest + 1].map((at) => (at * halfOrbitS) / 24);
          const at = (timeS) => ((frame) => distance(frame[a], frame[b]))(design(timeS));
          while (high - low > 1e-4) {
            const third = (high - low) / 3;
            if (at(low + third) < at(high - third)) high -= third;
            else low += third;
          }
          return at(low);
        });
        const tenMetresKm = 0.01;
        expectWithin(closestApproachKm(shell), Math.min(...resolved), tenMetresKm);
      },
    ),
    { numRuns: 25 },
  );
});

test('a figure that has no meaning is absent, never NaN or infinite', async () => {
  await fc.assert(
    fc.property(anyShell, (input) => {
      const numbers = Object.values(figuresOf(shellOf(input), 0)).filter(
        (value) => typeof value === 'number',
      );
      expect(numbers.every(Number.isFinite)).toBe(true);
    }),
    { numRuns: 300 },
  );
  expect(figuresOf(shellOf(chain({ satellites: 100 })), 0).bandHalfWidthDeg).toBeUndefined();
  expect(
    figuresOf(shellOf(chain({ inclinationDeg: 90, satellites: 9000 })), 0).paperEquatorSharePct,
  ).toBeUndefined();
  expect(figuresOf(shellOf(chain({ beam: { nadirAngleDeg: 85 } })), 0).minElevationDeg).toBe(0);
});
