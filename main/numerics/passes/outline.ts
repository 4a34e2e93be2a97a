import type { Parallel } from '../geography/ground';
import { edgeElevationRad } from '../orbit/beam';
import type { ShellOrbit } from '../orbit/circularOrbit';

/**
 * A closed, anticlockwise polygon around the pairs (longitude from the node, argument of latitude)
 * at which a satellite serves a parallel.
 */
export interface Outline {
  lonRad: number[];
  phaseRad: number[];
}

/** How far a side of the polygon may stray from the true edge of the footprint: about 6 m. */
const TOLERANCE_RAD = 1e-6;
const FIRST_SEGMENTS = 12;
const DEEPEST_SPLIT = 22;

/** The geocentric latitudes between which a satellite can serve the parallel. */
function servingLatitudes({ radiusKm, beam }: ShellOrbit, parallel: Parallel): [number, number] {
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
function halfWidthOn({ radiusKm, beam }: ShellOrbit, parallel: Parallel): (zKm: number) => number {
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
    return Math.acos(Math.max(-1, Math.min(1, needed / (Math.sqrt(axial2) * cosLat))));
  };
}

interface Section {
  parameter: number;
  phaseRad: number;
  westRad: number;
  eastRad: number;
}

/**
 * The outlines of the northward and southward passes, or none if the parallel is out of reach.
 * `drift` is how far the ground turns east for each radian of the orbit: D / N for a chain.
 */
export function passOutlines(orbit: ShellOrbit, drift: number, parallel: Parallel): Outline[] {
  const [cosInclination, sinInclination] = [
    Math.cos(orbit.inclinationRad),
    Math.sin(orbit.inclinationRad),
  ];
  const [lowRad, highRad] = servingLatitudes(orbit, parallel);
  const phaseAt = (latRad: number): number => {
    const sine = Math.sin(Math.max(-Math.PI / 2, Math.min(Math.PI / 2, latRad))) / sinInclination;
    return Math.asin(Math.max(-1, Math.min(1, sine)));
  };
  const [firstRad, lastRad] = [phaseAt(lowRad), phaseAt(highRad)];
  if (!(firstRad < lastRad)) return [];

  const halfWidthAt = halfWidthOn(orbit, parallel);
  const sectionAt = (parameter: number): Section => {
    // Cosine spacing follows the square-root shape of the outline's two ends.
    const phaseRad = firstRad + ((lastRad - firstRad) * (1 - Math.cos(parameter))) / 2;
    const sinPhase = Math.sin(phaseRad);
    const centreRad = Math.atan2(cosInclination * sinPhase, Math.cos(phaseRad)) - drift * phaseRad;
    const halfRad = halfWidthAt(orbit.radiusKm * sinInclination * sinPhase);
    return { parameter, phaseRad, westRad: centreRad - halfRad, eastRad: centreRad + halfRad };
  };
  const tolerance = Math.min(TOLERANCE_RAD, 2e-5 * (highRad - lowRad));
  const strays = (phase: number, lon: number, toPhase: number, toLon: number): boolean =>
    // Halving a side cuts its error by four, and the middle point is always kept.
    (phase * toLon - lon * toPhase) ** 2 > (4 * tolerance) ** 2 * (toPhase ** 2 + toLon ** 2);

  const sections = [sectionAt(0)];
  const extendTo = (to: Section, depth: number): void => {
    const from = sections[sections.length - 1];
    const middle = sectionAt((from.parameter + to.parameter) / 2);
    const [phase, toPhase] = [middle.phaseRad - from.phaseRad, to.phaseRad - from.phaseRad];
    const isRough =
      strays(phase, middle.westRad - from.westRad, toPhase, to.westRad - from.westRad) ||
      strays(phase, middle.eastRad - from.eastRad, toPhase, to.eastRad - from.eastRad);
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

  const northward: Outline = { lonRad: [], phaseRad: [] };
  const southward: Outline = { lonRad: [], phaseRad: [] };
  const addCorner = (lonRad: number, phaseRad: number): void => {
    northward.lonRad.push(lonRad);
    northward.phaseRad.push(phaseRad);
    // The southward pass is the northward one turned half a turn about the top of the orbit.
    southward.lonRad.push(Math.PI * (1 - drift) - lonRad);
    southward.phaseRad.push(Math.PI - phaseRad);
  };
  for (const { eastRad, phaseRad } of sections) addCorner(eastRad, phaseRad);
  for (const { westRad, phaseRad } of sections.reverse()) addCorner(westRad, phaseRad);
  return [northward, southward];
}
