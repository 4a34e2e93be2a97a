import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { directionOf, range, toDeg, toRad } from '../../app/basics/maths';
import { toRgb } from '../../app/charts/colourScale';
import { onGround, project } from '../../app/charts/globe/camera';
import { EarthPainter } from '../../app/charts/globe/earth';
import { lookOf } from '../../app/charts/globe/look';
import { landMask, sampleMask } from '../../app/charts/globe/masks';
import {
  footprintLines,
  onePerPlane,
  orbitLines,
  positionsAfter,
} from '../../app/charts/globe/orbits';
import { usualParts } from '../../app/charts/globe/parts';
import { satelliteNear, sceneOf } from '../../app/charts/globe/scene';
import { LIGHT_THEME } from '../../app/charts/theme';
import { rowLatitudeDeg } from '../../app/coverage/grid';
import { PHASE_3, PRESETS } from '../../app/presets/presets';
import { motionAt, satelliteAt } from '../../main/numerics/shells/motion';
import { sceneryOf } from '../../main/numerics/shells/scenery';
import { plainFlight } from '../support/plain';
import { walker } from '../support/scenarioFiles';
import { anyShell, real, scenarioOf } from '../support/scenarios';

const R = 6378.137;
const presetNamed = (id) => PRESETS.find((preset) => preset.id === id);
const LOOK = lookOf(LIGHT_THEME);
const cameraOver = (latDeg, lonDeg, radius = 90) => ({
  latRad: toRad(latDeg),
  lonRad: toRad(lonDeg),
  x: 100,
  y: 100,
  radius,
});
const colourAt = (pixels, [x, y]) => [
  ...pixels.subarray(4 * (200 * (y | 0) + (x | 0))).slice(0, 3),
];
const pixelOf = (latDeg, lonDeg, camera) => project(onGround([lonDeg, latDeg]), camera);
const constellationOf = (design, timeS = 0) => ({
  motion: motionAt({ design, timeS }),
  scenery: sceneryOf(design),
});

describe.each([150, 600])('the land, for a radius of %i pixels', (radiusPx) => {
  test('is 29 % of the Earth', () => {
    const { grid, values } = landMask(radiusPx);
    let [land, all] = [0, 0];
    for (const row of range(grid.rows)) {
      const weight = Math.cos(toRad(rowLatitudeDeg(grid, row)));
      land +=
        weight *
        values.subarray(row * grid.columns, (row + 1) * grid.columns).reduce((a, b) => a + b, 0);
      all += weight * 254 * grid.columns;
    }
    // 148.9 of 510.1 million km²; the atlas leaves out ice shelves and small islands.
    expect(Math.abs((100 * land) / all - 29.2)).toBeLessThan(0.6);
  });

  test.each([
    ['the Sahara', 23, 10, true],
    ['the south pole', -89.9, 77, true],
    ['Chukotka, west of the antimeridian', 67, 179.5, true],
    ['Chukotka, east of it', 67, -179.5, true],
    ['the north pole', 89.9, 0, false],
    ['the Pacific on the antimeridian', 0, 180, false],
    ['the Caspian Sea', 42, 50.5, false],
    ['the Ross Sea', -74, -179.9, false],
  ])('is right at %s', (_, latDeg, lonDeg, isLand) => {
    expect(sampleMask(landMask(radiusPx), latDeg, lonDeg) > 127).toBe(isLand);
  });
});

test('a cell is painted where its place is projected, from any side and in its own colour at night', () => {
  const grid = { southDeg: -90, westDeg: -180, cellDeg: 30, rows: 6, columns: 12 };
  const classes = range(72).map((from) => ({
    from,
    label: '',
    colour: `#${(0x102030 + from).toString(16)}`,
  }));
  const cells = {
    layer: { grid, values: Float32Array.from(range(72)) },
    scale: { title: '', classes },
  };
  const painter = new EarthPainter(200, 200);
  fc.assert(
    fc.property(fc.nat(71), real(-15, 15), real(-40, 40), (cell, northDeg, eastDeg) => {
      const [latDeg, lonDeg] = [30 * Math.floor(cell / 12) - 75, 30 * (cell % 12) - 165];
      const camera = cameraOver(latDeg + northDeg, lonDeg + eastDeg);
      const pixels = painter.paint(camera, { hasLand: false, cells }, LOOK, [1, 0, 0]);
      expect(colourAt(pixels, pixelOf(latDeg, lonDeg, camera))).toEqual(
        toRgb(classes[cell].colour),
      );
    }),
  );
});

test('at the June solstice the Arctic is lit at midnight and the Antarctic is dark at noon', () => {
  const design = scenarioOf([walker()], {}, { epoch: '2026-06-21T11:00:00Z' });
  const constellation = constellationOf(design, 3000);
  const stage = { ...constellation, timeS: 3600, shown: usualParts(constellation) };
  const isDark = (latDeg, lonDeg) => {
    const camera = cameraOver(latDeg, lonDeg);
    const { ground, sun } = sceneOf(stage, camera, LIGHT_THEME);
    const [lit, shaded] = [undefined, sun].map((own) =>
      String(colourAt(new EarthPainter(200, 200).paint(camera, ground, LOOK, own), [100, 100])),
    );
    return lit !== shaded;
  };
  expect([isDark(70, 180), isDark(63, 180), isDark(-70, 0), isDark(-63, 0)]).toEqual([
    false,
    true,
    true,
    false,
  ]);
  // It is noon at Greenwich, so on the equator the Sun sets at 90°E.
  expect([isDark(0, 88.5), isDark(0, 92)]).toEqual([false, true]);
});

test('from the edge of a footprint the satellite stands at the minimum elevation', () => {
  fc.assert(
    fc.property(
      real(-90, 90),
      real(-180, 180),
      real(1.04, 7),
      real(0, 70),
      (latDeg, lonDeg, radius, maskDeg) => {
        const below = directionOf(toRad(latDeg), toRad(lonDeg));
        const satellite = below.map((part) => radius * part);
        const beam = { nadirAngleRad: Math.PI / 2, minElevationRad: toRad(maskDeg) };
        const edge = footprintLines(Float32Array.from(satellite), beam, 7, below, Math.PI / 2);
        for (const corner of range(8)) {
          const ground = [...edge.subarray(3 * corner, 3 * corner + 3)];
          const sight = satellite.map((part, axis) => part - ground[axis]);
          const sine =
            sight.reduce((total, part, axis) => total + part * ground[axis], 0) /
            Math.hypot(...sight);
          expect(toDeg(Math.asin(sine))).toBeCloseTo(maskDeg, 1);
        }
      },
    ),
  );
});

test('each plane is drawn once, and a chain’s thousands not at all', () => {
  const planesOf = ({ scenario }) =>
    motionAt({ design: scenario, timeS: 1234 }).shells.map(
      (shell) => onePerPlane(shell, 100)?.length,
    );
  expect(planesOf(presetNamed('iridium'))).toEqual([6]);
  expect(planesOf(presetNamed('galileo'))).toEqual([3]);
  expect(planesOf(PHASE_3)).toEqual([undefined, undefined, undefined]);
});

test('a Molniya orbit is drawn from its perigee to its apogee', () => {
  const [shell] = motionAt({ design: presetNamed('molniya').scenario, timeS: 7000 }).shells;
  const line = orbitLines(shell, [1]);
  const altitudesKm = range(121).map(
    (at) => R * (Math.hypot(...line.subarray(3 * at, 3 * at + 3)) - 1),
  );
  // The corners miss the apsides, and an osculating ellipse is not the mean one.
  expect(Math.abs(Math.min(...altitudesKm) - 526)).toBeLessThan(20);
  expect(Math.abs(Math.max(...altitudesKm) - 39_825)).toBeLessThan(40);
});

test('a click on a satellite identifies the one that the plain program puts there', () => {
  fc.assert(
    fc.property(anyShell, fc.nat(), real(0, 600), (shell, drawn, elapsedS) => {
      const design = scenarioOf([{ ...walker(), enabled: false }, shell]);
      const [member, timeS] = [drawn % shell.satellites, 1200 + elapsedS];
      const [x, y, z] = plainFlight(design.shells[1])(timeS)[member];
      const [latDeg, lonDeg] = [toDeg(Math.atan2(z, Math.hypot(x, y))), toDeg(Math.atan2(y, x))];
      const motion = motionAt({ design, timeS: 1200 });
      const picked = satelliteNear(
        { motion, timeS },
        cameraOver(latDeg, lonDeg, 500),
        [100, 100],
        3,
      );
      const facts = satelliteAt({ design, timeS, ...picked });
      const place = directionOf(toRad(facts.latDeg), toRad(facts.lonDeg)).map(
        (part) => part * (R + facts.altitudeKm),
      );
      // Two satellites may share a pixel.
      const [own, found] = [member, picked.member].map((k) =>
        positionsAfter(motion.shells[0], elapsedS).subarray(3 * k, 3 * k + 3),
      );
      const apartKm = R * Math.hypot(...own.map((part, axis) => part - found[axis]));
      expect(picked.index).toBe(1);
      expect(apartKm).toBeLessThan((2 * R) / 500);
      expect(Math.hypot(place[0] - x, place[1] - y, place[2] - z)).toBeLessThan(
        1.01 * apartKm + 0.01,
      );
      expect(facts.name).toMatch(new RegExp(` ${picked.member + 1}$`));
      expect(Math.abs(facts.inclinationDeg - shell.inclinationDeg)).toBeLessThan(0.1);
    }),
    { numRuns: 30 },
  );
});

test('a satellite behind the Earth cannot be clicked', () => {
  const design = scenarioOf([walker({ satellites: 1, planes: 1, phasing: 0 })]);
  const stage = { motion: motionAt({ design, timeS: 0 }), timeS: 0 };
  const { latDeg, lonDeg } = satelliteAt({ design, timeS: 0, index: 0, member: 0 });
  expect(satelliteNear(stage, cameraOver(latDeg, lonDeg), [100, 100], 5)).toEqual({
    index: 0,
    member: 0,
  });
  expect(
    satelliteNear(stage, cameraOver(-latDeg, lonDeg + 180), [100, 100], Infinity),
  ).toBeUndefined();
});

test('the globe first looks at the service area, also across the antimeridian, and outlines none for the whole Earth', () => {
  const sceneryFor = (coverage) =>
    sceneryOf(
      scenarioOf([walker()], {
        region: { southDeg: -90, northDeg: 90, westDeg: -180, eastDeg: 180 },
        gridDeg: 0.5,
        ...coverage,
      }),
    );
  const { centre, serviceArea } = sceneryFor({ target: { countries: ['Fiji'] } });
  expect([Math.round(centre.latDeg), Math.abs(centre.lonDeg) > 177]).toEqual([-17, true]);
  expect([sampleMask(serviceArea, -17.75, 177.75), sampleMask(serviceArea, -17.75, 170)]).toEqual([
    255, 0,
  ]);
  expect(sceneryFor({}).serviceArea).toBeUndefined();
});
