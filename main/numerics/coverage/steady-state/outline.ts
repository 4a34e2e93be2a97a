import { clamp, safeAcos, safeAsin } from '../../../../app/basics/maths';
import type { Parallel } from '../../geography/ground';
import { edgeElevationRad } from '../../orbit/beam';
import { pointAtTrueArgLat } from '../../orbit/ellipse';
import type { Height, ShellOrbit } from '../../orbit/shellOrbit';
import { evenSamples, spansAbove } from '../../spans';

/**
 * A closed, anticlockwise polygon around the pairs (longitude from the node, mean argument of latitude)
 * at which a satellite serves a parallel.
 */
export interface Outline {
  lonRad: number[];
  argLatRad: number[];
}

/** How far a side of the polygon may stray from the true edge of the footprint: about 6 m. */
const TOLERANCE_RAD = 1e-6;
const FIRST_SEGMENTS = 12;
const DEEPEST_SPLIT = 22;
const HALF_ORBIT_SAMPLES = 90;

/** The geocentric latitudes between which a satellite can serve the parallel. */
function servingLatitudes({ radiusKm, beam }: Height, parallel: Parallel): [number, number] {
  const groundKm = Math.hypot(parallel.fromAxisKm, parallel.aboveEquatorKm);
  const tiltRad = Math.atan2(parallel.sinLat, parallel.cosLat) - parallel.geocentricLatRad;
  const byNadirRad =
    edgeElevationRad(radiusKm, { ...beam, minElevationRad: 0 }, groundKm) || -Infinity;
  const reach = (byHorizonRad: number): number => {
    const elevationRad = Math.max(byHorizonRad, byNadirRad);
    return Math.acos((groundKm * Math.cos(elevationRad)) / radiusKm) - elevationRad;
  };
  return [
    parallel.geocentricLatRad - reach(beam.minElevationRad + tiltRad),
    parallel.geocentricLatRad + reach(beam.minElevationRad - tiltRad),
  ];
}

/** Half the span of longitude that a satellite serves, by its height above the equator's plane. */
function halfWidthOn({ radiusKm, beam }: Height, parallel: Parallel): (zKm: number) => number {
  const { cosLat, sinLat, normalKm, fromAxisKm, aboveEquatorKm } = parallel;
  const sinElevation = Math.sin(beam.minElevationRad);
  const horizon2 = (normalKm * Math.cos(beam.minElevationRad)) ** 2;
  const miss2 = (radiusKm * Math.sin(beam.nadirAngleRad)) ** 2;
  const inside2 = fromAxisKm ** 2 + aboveEquatorKm ** 2 - miss2;
  const byNadir = inside2 > 0 ? miss2 + Math.sqrt(inside2 * (radiusKm ** 2 - miss2)) : -Infinity;
  return (zKm) => {
    // The same two thresholds as in window/kernel/paint.ts.
    const axial2 = Math.max(1e-18, radiusKm * radiusKm - zKm * zKm);
    const fromFoot = zKm + normalKm * sinLat - aboveEquatorKm;
    const byElevation =
      horizon2 / normalKm + sinElevation * Math.sqrt(axial2 + fromFoot * fromFoot - horizon2);
    const needed = Math.max(
      byElevation - fromFoot * sinLat,
      (byNadir - zKm * aboveEquatorKm) / normalKm,
    );
    return safeAcos(needed / (Math.sqrt(axial2) * cosLat));
  };
}

interface Section {
  parameter: number;
  argLatRad: number;
  westRad: number;
  eastRad: number;
}

/** The outline of the sections between two true arguments of latitude. */
function traced(
  sectionOf: (trueArgLatRad: number) => { argLatRad: number; centreRad: number; halfRad: number },
  [firstRad, lastRad]: [number, number],
  [lowRad, highRad]: [number, number],
): Outline {
  const sectionAt = (parameter: number): Section => {
    // Cosine spacing follows the square-root shape of the outline's two ends.
    const { argLatRad, centreRad, halfRad } = sectionOf(
      firstRad + ((lastRad - firstRad) * (1 - Math.cos(parameter))) / 2,
    );
    return { parameter, argLatRad, westRad: centreRad - halfRad, eastRad: centreRad + halfRad };
  };
  const tolerance = Math.min(TOLERANCE_RAD, 2e-5 * (highRad - lowRad));
  const strays = (argLat: number, lon: number, toArgLat: number, toLon: number): boolean =>
    // Halving a side cuts its error by four, and the middle point is always kept.
    (argLat * toLon - lon * toArgLat) ** 2 > (4 * tolerance) ** 2 * (toArgLat ** 2 + toLon ** 2);

  const sections = [sectionAt(0)];
  const extendTo = (to: Section, depth: number): void => {
    const from = sections[sections.length - 1];
    const middle = sectionAt((from.parameter + to.parameter) / 2);
    const [argLat, toArgLat] = [middle.argLatRad - from.argLatRad, to.argLatRad - from.argLatRad];
    const isRough =
      strays(argLat, middle.westRad - from.westRad, toArgLat, to.westRad - from.westRad) ||
      strays(argLat, middle.eastRad - from.eastRad, toArgLat, to.eastRad - from.eastRad);
    if (isRough && depth < DEEPEST_SPLIT) {
      extendTo(middle, depth + 1);
      extendTo(to, depth + 1);
    } else {
      sections.push(middle, to);
    }
  };
  for (let segment = 1; segment <= FIRST_SEGMENTS; segment++) {
    extendTo(sectionAt((Math.PI * segment) / FIRST_SEGMENTS), 0);
  }

  const outline: Outline = { lonRad: [], argLatRad: [] };
  const addCorner = (lonRad: number, argLatRad: number): void => {
    outline.lonRad.push(lonRad);
    outline.argLatRad.push(argLatRad);
  };
  for (const { eastRad, argLatRad } of sections) addCorner(eastRad, argLatRad);
  for (const { westRad, argLatRad } of sections.reverse()) addCorner(westRad, argLatRad);
  return outline;
}

function circularOutlines(orbit: ShellOrbit, drift: number, parallel: Parallel): Outline[] {
  const cosInclination = Math.cos(orbit.inclinationRad);
  const sinInclination = Math.sin(orbit.inclinationRad);
  const latitudes = servingLatitudes(orbit, parallel);
  const [firstRad, lastRad] = latitudes.map((latRad) => {
    const sine = Math.sin(clamp(latRad, -Math.PI / 2, Math.PI / 2)) / sinInclination;
    return safeAsin(sine);
  });
  if (!(firstRad < lastRad)) return [];
  const halfWidthAt = halfWidthOn(orbit, parallel);
  const northward = traced(
    (argLatRad) => {
      const sinArgLat = Math.sin(argLatRad);
      const centreRad =
        Math.atan2(cosInclination * sinArgLat, Math.cos(argLatRad)) - drift * argLatRad;
      return {
        argLatRad,
        centreRad,
        halfRad: halfWidthAt(orbit.radiusKm * sinInclination * sinArgLat),
      };
    },
    [firstRad, lastRad],
    latitudes,
  );
  // The southward pass is the northward one turned half a turn about the top of the orbit.
  // Arrays from `map` have holes as far as V8 knows, and two kinds of array would slow the pen that walks them.
  const southward: Outline = { lonRad: [], argLatRad: [] };
  northward.lonRad.forEach((lonRad, corner) => {
    southward.lonRad.push(Math.PI * (1 - drift) - lonRad);
    southward.argLatRad.push(Math.PI - northward.argLatRad[corner]);
  });
  return [northward, southward];
}

/** The footprint changes along the orbit, so each half of it is searched for the stretches that reach the parallel. */
function eccentricOutlines(orbit: ShellOrbit, drift: number, parallel: Parallel): Outline[] {
  const cosInclination = Math.cos(orbit.inclinationRad);
  const sinInclination = Math.sin(orbit.inclinationRad);
  const { beam } = orbit;
  const latitudesAt = (trueArgLatRad: number): [number, number] =>
    servingLatitudes(
      { radiusKm: pointAtTrueArgLat(orbit, trueArgLatRad).radiusKm, beam },
      parallel,
    );
  const reachLeft = (trueArgLatRad: number): number => {
    const [lowRad, highRad] = latitudesAt(trueArgLatRad);
    const latRad = Math.asin(sinInclination * Math.sin(trueArgLatRad));
    return Math.min(latRad - lowRad, highRad - latRad);
  };
  return [0, Math.PI].flatMap((lanRad) =>
    spansAbove(
      reachLeft,
      evenSamples(reachLeft, lanRad - Math.PI / 2, lanRad + Math.PI / 2, HALF_ORBIT_SAMPLES),
    ).map((span) =>
      traced(
        (trueArgLatRad) => {
          const { argLatRad, radiusKm } = pointAtTrueArgLat(orbit, trueArgLatRad);
          const pastRad = trueArgLatRad - lanRad;
          return {
            argLatRad,
            centreRad:
              lanRad +
              Math.atan2(cosInclination * Math.sin(pastRad), Math.abs(Math.cos(pastRad))) -
              drift * argLatRad,
            halfRad: halfWidthOn(
              { radiusKm, beam },
              parallel,
            )(radiusKm * sinInclination * Math.sin(trueArgLatRad)),
          };
        },
        span,
        latitudesAt(orbit.perigeeRad),
      ),
    ),
  );
}

/**
 * The outlines of the passes, or none if the parallel is out of reach. `drift` is how far the ground
 * turns east for each radian of the orbit: D / N for a chain. The perigee must stand still.
 */
export function passOutlines(orbit: ShellOrbit, drift: number, parallel: Parallel): Outline[] {
  return (orbit.eccentricity ? eccentricOutlines : circularOutlines)(orbit, drift, parallel);
}
