import * as fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { ACCESS_CONSTRAINTS, HANDLED } from '../../../app/access';
import { range, sum, toDeg, toRad, TWO_PI } from '../../../app/basics/maths';
import { centreOfCell } from '../../../app/coverage/grid';
import { SPARES } from '../../../main/numerics/access/constraints';
import { servedRuns } from '../../../main/numerics/access/rings';
import { serviceFinder } from '../../../main/numerics/access/siteIndex';
import { accessRule } from '../../../main/numerics/access/rule';
import { checkScenario } from '../../../main/numerics/checkScenario';
import { passOutlines } from '../../../main/numerics/coverage/steady-state/outline';
import { snapshot } from '../../../main/numerics/coverage/time-stepped/snapshot';
import { beamAt, parallelAt } from '../../../main/numerics/geography/ground';
import { footprintAngleRad, hasObstacles } from '../../../main/numerics/orbit/beam';
import { pathOf } from '../../../main/numerics/orbit/track';
import { steadyOrbitOf } from '../../../main/numerics/osculating/offsets';
import { servingCircles, slackKmIn, WIDEST_OFFSET_RAD } from '../../../main/numerics/proof/circles';
import { Gauge } from '../../../main/numerics/proof/gauge';
import { prove } from '../../../main/numerics/proof/prove';
import { STEPS_PER_DEG } from '../../../main/numerics/search/families/mission';
import { NeighbourQuery } from '../../../main/numerics/search/families/neighbourQuery';
import { probeAt } from '../../../main/numerics/search/families/probe';
import { heldOrbitsOf } from '../../../main/numerics/shells/heldOrbits';
import { fleetsOf } from '../../../main/numerics/shells/models';
import { orbitOf } from '../../../main/numerics/shells/patterns';
import { NO_TICK } from '../../../main/numerics/tick';
import { Search } from '../../../main/workbench/searches/driver';
import { compute } from '../../support/compute';
import { plainFold, plainGround } from '../../support/plain';
import { walker } from '../../support/scenarioFiles';
import { anyHorizon, anyWalker, frozen, real, scenarioOf, shellOf } from '../../support/scenarios';

const anyEarth = fc.constantFrom('sphere', 'wgs84');
const anySite = fc.record({ latDeg: real(-89, 89), lonDeg: real(-180, 180) });

/** How each constraint is put on a scenario file. A fast path is tried with all that it declares. */
const SETTERS = {
  elevation: real(0, 50).map((minElevationDeg) => ({ beam: { minElevationDeg } })),
  nadir: real(5, 70).map((nadirAngleDeg) => ({ beam: { nadirAngleDeg } })),
  gso: real(0, 45).map((gsoAvoidanceDeg) => ({ beam: { gsoAvoidanceDeg } })),
  terrain: anyHorizon.map((horizon) => ({ site: { horizon } })),
  daylight: real(-10, 30).map((minSunElevationDeg) => ({ coverage: { minSunElevationDeg } })),
};

/** A design, and under `limits` what its sites have of their own. */
const anyDesignFor = (
  fastPath,
  shells = anyWalker,
  names = HANDLED[fastPath],
  anyOrbits = fc.constantFrom('mean', 'osculating'),
) =>
  fc
    .tuple(
      shells,
      anyEarth,
      anyOrbits,
      fc.subarray(names).chain((names) => fc.tuple(...names.map((name) => SETTERS[name]))),
    )
    .map(([shell, earth, orbits, sets]) => {
      const merged = (key) => Object.assign({}, ...sets.map((set) => set[key]));
      const design = scenarioOf([{ ...shell, beam: { minElevationDeg: 0, ...merged('beam') } }], {
        earth,
        orbits,
        gridDeg: 12,
        ...merged('coverage'),
      });
      return { ...design, limits: merged('site') };
    });

const ruleAt = (site, design) => accessRule({ ...design, site, beam: fleetsOf(design)[0].beam });

/** The fold of any site at one time, by the rule. */
function plainFoldsAt(design, timeS) {
  const [{ count, trajectoryOf, beam }] = fleetsOf(design);
  const satellites = range(count).map((k) => trajectoryOf(k).ecefAt(timeS));
  return (site) => {
    const rule = accessRule({ ...design, site, beam });
    // The footprint alone is quick, and rules out most satellites.
    const footprint = accessRule({ ...design, site, beam }, [SPARES.elevation]);
    return satellites.filter(
      ({ x, y, z }) => footprint(x, y, z, timeS).spare >= 0 && rule(x, y, z, timeS).spare >= 0,
    ).length;
  };
}

function expectPaintedByTheRule(design, timeS) {
  const { grid, values } = snapshot({ design, timeS }, NO_TICK);
  const foldAt = plainFoldsAt(design, timeS);
  expect(
    range(values.length).filter((cell) => values[cell] !== foldAt(centreOfCell(grid, cell))),
  ).toEqual([]);
}

/** A site near the edge of a satellite's footprint, where a fast path is likeliest to be wrong. */
function siteNearEdge({ x, y, z }, beam, azimuthRad, share) {
  const radiusKm = Math.hypot(x, y, z);
  const [awayRad, latRad] = [share * footprintAngleRad(radiusKm, beam), Math.asin(z / radiusKm)];
  const sinLat =
    Math.sin(latRad) * Math.cos(awayRad) +
    Math.cos(latRad) * Math.sin(awayRad) * Math.cos(azimuthRad);
  const eastRad = Math.atan2(
    Math.sin(azimuthRad) * Math.sin(awayRad) * Math.cos(latRad),
    Math.cos(awayRad) - Math.sin(latRad) * sinLat,
  );
  return { latDeg: toDeg(Math.asin(sinLat)), lonDeg: toDeg(Math.atan2(y, x) + eastRad) };
}

/** Holds a fast path's verdict on one satellite to the rule's, except within `bandRad` of the edge. */
function assertAgrees(fastPath, shells, bandRad, serves) {
  const seen = [0, 0];
  fc.assert(
    fc.property(
      anyDesignFor(fastPath, shells),
      real(0, TWO_PI),
      real(0, TWO_PI),
      fc.oneof(real(0.9, 1.1), real(0, 1)),
      (design, argLatRad, azimuthRad, share) => {
        const own = steadyOrbitOf({ orbit: orbitOf(design.shells[0]) }, design.coverage.orbits);
        const orbit = { ...own, beam: beamAt(design.limits, own.beam) };
        const at = pathOf(orbit, 0, argLatRad)(0);
        const site = { ...siteNearEdge(at, orbit.beam, azimuthRad, share), ...design.limits };
        const { spare } = ruleAt(site, design)(at.x, at.y, at.z, 0);
        fc.pre(Math.abs(spare) > bandRad && Math.abs(site.latDeg) < 89.9);
        seen[Number(spare > 0)]++;
        expect(serves({ orbit, at, argLatRad, site, earth: design.coverage.earth })).toBe(
          spare > 0,
        );
      },
    ),
    { numRuns: 400 },
  );
  expect(Math.min(...seen)).toBeGreaterThan(100);
}

test('the rule agrees with the independent program, and its spare is the sine of the angle to the limit', () =>
  fc.assert(
    fc.property(
      anyDesignFor('proof', anyWalker, ['elevation', 'nadir']),
      real(0, TWO_PI),
      real(0.5, 1.5),
      real(0, 3000),
      (design, azimuthRad, share, heightM) => {
        const [{ beam }, [fleet]] = [design.shells[0], fleetsOf(design)];
        const { x, y, z } = fleet.trajectoryOf(0).ecefAt(0);
        const site = { ...siteNearEdge({ x, y, z }, fleet.beam, azimuthRad, share), heightM };
        const { spare } = ruleAt(site, design)(x, y, z, 0);
        const ground = plainGround(site.latDeg, site.lonDeg, design.coverage.earth, heightM);
        const servesWithin = (deg) =>
          plainFold(ground, [[x, y, z]], {
            minElevationDeg: beam.minElevationDeg + deg,
            nadirAngleDeg: beam.nadirAngleDeg && beam.nadirAngleDeg - deg,
          });
        expect(servesWithin(0)).toBe(Number(spare >= 0));
        const spareDeg = toDeg(Math.asin(spare));
        if (spare > 0)
          expect([servesWithin(spareDeg - 1e-4), servesWithin(spareDeg + 1e-4)]).toEqual([1, 0]);
      },
    ),
    { numRuns: 500 },
  ));

describe('each fast path equals the rule, under every constraint that it declares', () => {
  test('every constraint is tried', () => {
    expect(Object.keys(SETTERS)).toEqual(Object.keys(ACCESS_CONSTRAINTS));
  });

  test('the finder that skips the rule well inside a footprint', () =>
    fc.assert(
      fc.property(
        anyDesignFor('time-stepped'),
        real(0, 1e5),
        real(0, TWO_PI),
        (design, timeS, azimuthRad) => {
          const [fleet] = fleetsOf(design);
          const at = fleet.trajectoryOf(0).ecefAt(timeS);
          const sites = range(40).map((step) => ({
            ...siteNearEdge(at, fleet.beam, azimuthRad + step, 0.941 + step / 400),
            ...design.limits,
          }));
          const folds = sites.map(() => 0);
          serviceFinder(fleet, sites, design, false)(timeS, (site) => folds[site]++);
          expect(folds).toEqual(sites.map(plainFoldsAt(design, timeS)));
        },
      ),
    ));

  test('the runs of points along parallels', () =>
    fc.assert(
      fc.property(
        anyDesignFor('time-stepped', fc.oneof(anyWalker, frozen(anyWalker))),
        real(0, 1e5),
        real(-180, 180),
        fc.constantFrom(9, 3.1),
        (design, timeS, lonDeg, stepDeg) => {
          const rings = [-89, -61, -20, 0, 33, 75].map((latDeg) => ({
            first: { latDeg, lonDeg, ...design.limits },
            stepDeg,
            count: 40,
          }));
          const points = rings.flatMap(({ first }) =>
            range(40).map((at) => ({ ...first, lonDeg: lonDeg + at * stepDeg })),
          );
          const folds = points.map(() => 0);
          servedRuns(fleetsOf(design)[0], design, rings, ({ firstPoint }, first, last) => {
            for (let at = first; at <= last; at++) folds[firstPoint + at]++;
          })(timeS);
          expect(folds).toEqual(points.map(plainFoldsAt(design, timeS)));
        },
      ),
    ));

  test('time-stepped: the painter', () =>
    fc.assert(fc.property(anyDesignFor('time-stepped'), real(0, 1e5), expectPaintedByTheRule), {
      numRuns: 60,
    }));

  test('time-stepped: the painter, where the band’s edges cross many cells', () =>
    fc.assert(
      fc.property(
        anyDesignFor('time-stepped', fc.oneof(anyWalker, frozen(anyWalker))),
        real(0.1, 60),
        real(-84, 80),
        (design, gsoAvoidanceDeg, southDeg) => {
          const [shell] = design.shells;
          const region = { southDeg, northDeg: southDeg + 4, westDeg: -180, eastDeg: 180 };
          expectPaintedByTheRule(
            {
              ...design,
              shells: [{ ...shell, beam: { ...shell.beam, gsoAvoidanceDeg } }],
              coverage: { ...design.coverage, region, gridDeg: 0.5 },
            },
            0,
          );
        },
      ),
      { numRuns: 30 },
    ));

  test('steady-state: the outlines of passes', () =>
    assertAgrees(
      'steady-state',
      fc.oneof(anyWalker, frozen(anyWalker)),
      1e-3,
      ({ orbit, argLatRad, site, earth }) => {
        // Lines run east below what is served, and west above it.
        const windings = ({ lonRad: xs, argLatRad: ys }, x, y) =>
          sum(
            xs
              .slice(1)
              .map((next, at) =>
                xs[at] < x !== next < x &&
                ys[at] + ((ys[at + 1] - ys[at]) * (x - xs[at])) / (next - xs[at]) < y
                  ? Math.sign(next - xs[at])
                  : 0,
              ),
          );
        const turns = [-2, -1, 0, 1, 2].map((k) => k * TWO_PI);
        const lines = passOutlines(orbit, 0, parallelAt(site.latDeg, earth));
        const all = turns.flatMap((east) =>
          turns.map((on) =>
            sum(lines.map((line) => windings(line, toRad(site.lonDeg) + east, argLatRad + on))),
          ),
        );
        expect(sum(all)).toBeOneOf([0, 1]);
        return sum(all) === 1;
      },
    ));

  test('proof, and the choice of slots: the serving circles and the gauge', () =>
    assertAgrees(
      'proof',
      fc.oneof(anyWalker, frozen(anyWalker)),
      1e-3,
      ({ orbit, at: { x, y, z }, site, earth }) => {
        const [radiusKm, lonRad] = [Math.hypot(x, y, z), toRad(site.lonDeg)];
        const [outKm, eastKm] = [
          x * Math.cos(lonRad) + y * Math.sin(lonRad),
          y * Math.cos(lonRad) - x * Math.sin(lonRad),
        ];
        const gauge = new Gauge(orbit.beam, site.latDeg, { earth, heightKm: 0 });
        if (orbit.offsets || hasObstacles(orbit.beam))
          return gauge.clearRad(outKm, eastKm, z, gauge.footprintRad(outKm, eastKm, z)) >= 0;
        const circles = servingCircles({ ...orbit, radiusKm }, site.latDeg, { earth, heightKm: 0 });
        return slackKmIn(circles, outKm / radiusKm, z / radiusKm, earth) >= 0;
      },
    ));

  test('search: the neighbour query finds only gaps that are real, and on the sphere all of them', () =>
    fc.assert(
      fc.property(
        anyDesignFor('search'),
        anySite,
        fc.integer({ min: 1, max: 3 }),
        (given, site, fold) => {
          const { satellites, planes, phasing, altitudeKm, beam, inclinationDeg, phaseDeg } =
            given.shells[0];
          const step = Math.round(inclinationDeg * STEPS_PER_DEG);
          const shell = shellOf(
            walker({
              satellites,
              planes,
              phasing,
              altitudeKm,
              beam,
              phaseDeg,
              inclinationDeg: step / STEPS_PER_DEG,
            }),
          );
          const design = { ...given, shells: [shell] };
          // The search tries only shells that drift.
          fc.pre(!heldOrbitsOf(shell)[0].cycle);
          // The phase is random, as the search's are: a satellite exactly at its highest latitude falls between the query's two boxes.
          const probe = probeAt(orbitOf(shell), design.coverage, site, toRad(phaseDeg), 0);
          const query = new NeighbourQuery(
            1.05 * probe.radiusRad + WIDEST_OFFSET_RAD,
            fold,
            orbitOf(shell).radiusKm,
            design.coverage,
          );
          query.watch({ satellites, planes, phasing, origins: [[0, 0]] }, step);
          const [found, plain] = [
            query.foldAt(probe, 0),
            Math.min(fold, plainFoldsAt(design, 0)(site)),
          ];
          expect(found).toBeGreaterThanOrEqual(plain);
          if (design.coverage.earth === 'sphere')
            expect(
              query.foldAt(probe, design.coverage.orbits === 'mean' ? 0 : 1e-4),
            ).toBeLessThanOrEqual(plain);
        },
      ),
      { numRuns: 2000 },
    ));
});

describe('a constraint that no fast path handles', () => {
  const design = scenarioOf([walker({ altitudeKm: 3000 })], { gridDeg: 12 });

  // Added as docs/architecture.md says: a satellite serves only from the northern half of the sky.
  beforeAll(() => {
    ACCESS_CONSTRAINTS.north = { noun: 'the northern sky', pathIn: () => ['coverage', 'north'] };
    SPARES.north =
      () =>
      ({ x, y, z }) =>
        z / Math.hypot(x, y, z) - 0.01;
    return () => void [delete ACCESS_CONSTRAINTS.north, delete SPARES.north];
  });

  test('holds in time-stepped mode, by the plain rule', async () => {
    expectPaintedByTheRule(design, 500);
    const { grid, cells, rows } = await compute(design);
    const timesS = range(10).map((step) => 60 * step);
    range(cells.meanFold.length)
      .filter((cell) => cell % 7 === 0)
      .forEach((cell) =>
        expect(cells.meanFold[cell]).toBe(
          sum(timesS.map((timeS) => plainFoldsAt(design, timeS)(centreOfCell(grid, cell)))) / 10,
        ),
      );
    expect([rows[2].maxFold, rows.at(-3).maxFold > 0]).toEqual([0, true]);
  });

  test('is refused by name where a result would speak for all time', async () => {
    const steady = { ...design, coverage: { ...design.coverage, mode: 'long-run' } };
    expect(() => checkScenario(steady)).toThrow(
      'coverage.north: the northern sky needs time-stepped mode',
    );
    expect(prove(design, NO_TICK)).toEqual({
      reason: 'The proof does not support the northern sky.',
    });
    await expect(new Search({ quiet() {} }, 'need', design).next()).rejects.toThrow(
      'coverage.north: a search cannot take the northern sky',
    );
  });
});
