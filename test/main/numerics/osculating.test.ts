import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { range } from '../../../app/basics/maths';
import { PHASE_3 } from '../../../app/presets/presets';
import { describeCrossings } from '../../../app/tables/radialGaps';
import { COMPUTATIONS } from '../../../main/analyses/registry';
import { siderealRad, turned } from '../../../main/numerics/orbit/frames';
import { heldOrbitsOf } from '../../../main/numerics/shells/heldOrbits';
import { profileOf, radialGaps } from '../../../main/numerics/shells/radialGaps';
import { osculatingTrajectories } from '../../../main/numerics/shells/osculatingTrajectories';
import { propagatedFor } from '../../../main/numerics/osculating/zonal';
import { NO_TICK } from '../../../main/numerics/tick';
import { expectWithin } from '../../support/compute';
import { readCsv, tempDir, tempFile, trackweave } from '../../support/files';
import { plainFlight, plainOrbit } from '../../support/plain';
import { chain, scenarioFile, walker } from '../../support/scenarioFiles';
import {
  anyChain,
  anyShell,
  CRITICAL_DEG,
  eccentric,
  real,
  scenarioOf,
  shellOf,
} from '../../support/scenarios';
import * as fc from 'fast-check';

const [MU, R, SPIN] = [398_600.4418, 6378.137, 7.2921151467e-5];
const apartKm = (a, b) => Math.hypot(...range(3).map((axis) => a[axis] - b[axis]));
const flightOf = (scenario) => COMPUTATIONS.flight.work({ scenario, settings: {} }, NO_TICK);

test('Phase III’s chains have their recomputed true orbits', () => {
  const { shells, gaps } = flightOf(PHASE_3.scenario);
  expect(
    shells.map(({ nodalPeriodS, nodeAltitudeKm }) => [
      nodalPeriodS.toFixed(2),
      nodeAltitudeKm.toFixed(2),
    ]),
  ).toEqual([
    ['5483.22', '351.81'],
    ['5474.60', '346.17'],
    ['5465.08', '340.11'],
  ]);
  [
    [349.6, 346.2, 340.0, 108],
    [343.4, 339.9, 333.8, 92],
    [336.6, 333.2, 327.0, 73],
  ].forEach((wanted, at) => {
    const { radiiAt } = profileOf(heldOrbitsOf(PHASE_3.scenario.shells[at])[0]);
    [-40, 0, 40].forEach((latDeg, place) =>
      expectWithin(radiiAt((latDeg * Math.PI) / 180)[0] - R, wanted[place], 0.06),
    );
    expectWithin(shells[at].naiveMissKm, wanted[3], 1);
    expect(shells[at].closureKm).toBeLessThan(0.001);
  });
  // The published 6.8 is the difference of two radii that were rounded to 0.1 km.
  [6.8, 6.2].forEach((km, at) => expectWithin(gaps[at].gapKm, km, 0.1));
});

test('a flight keeps its energy and its momentum about the pole', async () => {
  const kept = ([x, y, z, vx, vy, vz]) => {
    const [r, s] = [Math.hypot(x, y, z), z / Math.hypot(x, y, z)];
    const zonals =
      (1.08262668e-3 * (R / r) ** 2 * (3 * s ** 2 - 1)) / 2 -
      (2.53265649e-6 * (R / r) ** 3 * (5 * s ** 3 - 3 * s)) / 2 -
      (1.61962159e-6 * (R / r) ** 4 * (35 * s ** 4 - 30 * s ** 2 + 3)) / 8;
    return [(vx ** 2 + vy ** 2 + vz ** 2) / 2 - (MU / r) * (1 - zonals), (x * vy - y * vx) / 1e4];
  };
  await fc.assert(
    fc.property(real(7.6, 10.4), real(0, 3), (speed, tilt) => {
      const start = Float64Array.of(
        6800,
        0,
        900,
        0.1,
        speed * Math.cos(tilt),
        speed * Math.sin(tilt),
      );
      kept(propagatedFor(start, 200_000)).forEach((value, at) =>
        expectWithin(value, kept(start)[at], 1e-8),
      );
    }),
  );
});

test('any satellite of any circular chain closes within 100 m', async () => {
  const nearlyCritical = fc
    .tuple(anyChain, real(-0.6, 0.6))
    .map(([shell, deg]) => ({ ...shell, inclinationDeg: CRITICAL_DEG + deg }));
  await fc.assert(
    fc.property(fc.oneof(anyChain, nearlyCritical), (shell) => {
      const scenario = scenarioOf([shell]);
      const cycleS = shell.revolutions * flightOf(scenario).shells[0].nodalPeriodS;
      const [start, end] = [0, cycleS].map(osculatingTrajectories(scenario).at(-1).temeAt);
      expect(apartKm(turned(end, -SPIN * cycleS), start)).toBeLessThan(0.1);
    }),
    { numRuns: 200 },
  );
});

test('any exported satellite stays near its designed slot for an orbit', async () => {
  await fc.assert(
    fc.property(fc.oneof(anyShell, eccentric(anyShell)), (shell) => {
      const scenario = scenarioOf([shell]);
      const timesS = range(5).map((at) => (at * 0.4 * Math.PI) / plainOrbit(shell).along);
      const states = timesS.map(osculatingTrajectories(scenario).at(-1).temeAt);
      // A shell near a resonance is moved onto it, so only its start is judged.
      const isMoved = shell.kind === 'walker' && heldOrbitsOf(scenario.shells[0])[0].cycle;
      timesS.slice(0, isMoved ? 1 : undefined).forEach((timeS, at) => {
        const fixed = turned(states[at], -siderealRad(Date.parse(scenario.epoch)) - SPIN * timeS);
        expect(apartKm(fixed, plainFlight(scenario.shells[0])(timeS).at(-1))).toBeLessThan(
          isMoved ? 100 : 35,
        );
      });
    }),
    { numRuns: 200 },
  );
});

const molniya = chain({
  revolutions: 2,
  days: 1,
  inclinationDeg: 63.435,
  eccentricity: 0.74,
  perigeeDeg: 270,
  satellites: 3,
});

test.each([
  [
    'one height and two inclinations',
    [walker(), walker({ inclinationDeg: 53.1 })],
    (km) => km < 0.1,
  ],
  [
    'mean altitudes 10 km apart, which J2 closes',
    [
      walker({ inclinationDeg: 30, altitudeKm: 557 }),
      walker({ inclinationDeg: 70, altitudeKm: 547 }),
    ],
    (km) => km < 0.1,
  ],
  [
    'one inclination 5 km apart',
    [walker({ altitudeKm: 540.1 }), walker({ altitudeKm: 545.1 })],
    (km) => km >= 5 && km < 5.03,
  ],
  [
    'an ellipse through a circle',
    [molniya, walker({ altitudeKm: 1200, inclinationDeg: 88 })],
    (km) => km === 0,
  ],
  [
    'an ellipse that dips only beyond a circle’s latitudes',
    [molniya, walker({ altitudeKm: 1200, inclinationDeg: 20 })],
    (km) => km > 1000,
  ],
  [
    'an ellipse whose perigee turns',
    [{ ...molniya, inclinationDeg: 50 }, walker({ altitudeKm: 1200, inclinationDeg: 20 })],
    (km) => km === 0,
  ],
])('the gap of %s', (_, shells, isRight) => {
  const gaps = radialGaps(shells.map(shellOf));
  expect(gaps[0].gapKm).toSatisfy(isRight);
  expect(Boolean(describeCrossings(gaps))).toBe(gaps[0].gapKm < 1);
});

test('states and ephemerides name their frame and forces, and agree', () => {
  const file = tempFile(
    scenarioFile(
      [walker({ name: '北斗/53°\nMETA_STOP', satellites: 3 })],
      {},
      { epoch: '2026-03-05T01:02:03.5Z' },
    ),
  );
  const out = tempDir();
  const write = (format, name, ...rest) =>
    trackweave(
      'export',
      file,
      '--format',
      format,
      '--frame',
      'teme',
      '--out',
      join(out, name),
      ...rest,
    );
  expect(
    [
      write('states-csv', 'states.csv'),
      write('oem', 'oem'),
      write('stk-e', 'stk', '--hours', '1'),
    ].map(({ stderr }) => stderr),
  ).toEqual(['', '', '']);
  const [state] = readCsv(out, 'states.csv');
  expect(Object.keys(state).join()).toBe(
    'name,epoch,xKm,yKm,zKm,vxKmS,vyKmS,vzKmS,frame,forceModel',
  );
  const [oem, stk] = ['oem', 'stk'].map((folder) =>
    readFileSync(join(out, folder, readdirSync(join(out, folder))[0]), 'utf8'),
  );
  expect(oem).toMatch(
    /^CCSDS_OEM_VERS = 2\.0\n.*COMMENT Force model: EGM96 zonals J2 to J4.*REF_FRAME = TEME\n.*START_TIME = 2026-03-05T01:02:03\.500\n/s,
  );
  expect(stk).toMatch(
    /^stk\.v\..*J2 to J4.*Points 61\nScenarioEpoch 05 Mar 2026 01:02:03\.500\n.*TEMEOfDate\n.*END Ephemeris\n$/s,
  );
  expect([oem.match(/^META_STOP/gm).length, /[^\n -~]/.test(oem + stk)]).toEqual([1, false]);
  for (const [text, perKm] of [
    [oem, 1],
    [stk, 1000],
  ])
    expect(
      text
        .match(/^\d\S+ (.*)/m)[1]
        .split(' ')
        .map((value) => value / perKm),
    ).toEqual(
      Object.values(state)
        .slice(2, 8)
        .map((value) => expect.closeTo(Number(value), 5)),
    );
  expect(write('stk-e', 'all.e')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/holds one satellite.*Name a folder/),
  });
  expect(write('oem', 'one.oem', '--satellite', 'Nobody')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no satellite "Nobody"'),
  });
});
