import { modulo, range, toDeg, toRad, TWO_PI } from '../../../app/basics/maths';
import type { IslRule } from '../../../app/shells/interSatelliteLinks';
import { isPartlyFilled, slotsOf } from '../../../app/shells/slots';
import type { GivenWalker } from '../../../app/shells/walker';
import { heldOnCycle, resonanceOf, type Symmetry } from '../orbit/resonance';
import { turnsRad, type Placement } from '../orbit/shellOrbit';
import { IN_PLANE } from '../orbit/strands';
import type { Pattern } from './model';
import { altitudeProblems, inclinationAtAltitudeDeg } from './resolved';

/** Slots run plane by plane. */
function placement(walker: GivenWalker): Placement {
  const [slots, { planes, phasing }] = [slotsOf(walker), walker];
  const [perPlane, spacingRad] = [slots / planes, planeSpacingRad(walker)];
  const planeOf = new Float64Array(slots).map((_, k) => Math.floor(k / perPlane));
  return {
    lanRad: planeOf.map((plane) => plane * spacingRad),
    argLatRad: planeOf.map((plane, k) =>
      turnsRad((k % perPlane) * planes + plane * phasing, slots),
    ),
  };
}

function planeSpacingRad({ pattern, planes, planeSpacingDeg }: GivenWalker): number {
  if (planeSpacingDeg !== undefined) return toRad(planeSpacingDeg);
  return (pattern === 'star' ? Math.PI : TWO_PI) / planes;
}

function symmetryOf(walker: GivenWalker): Symmetry {
  const { satellites, planes, phasing } = walker;
  if (isPartlyFilled(walker)) return { perPlane: 1 };
  const isEven = Math.abs(planeSpacingRad(walker) * planes - TWO_PI) < 1e-9;
  return { perPlane: satellites / planes, even: isEven ? { planes, phasing } : undefined };
}

function partner(walker: GivenWalker, slot: number, offset: number): number {
  const perPlane = slotsOf(walker) / walker.planes;
  const plane = Math.floor(slot / perPlane) + Math.floor(offset / perPlane);
  return plane < walker.planes ? plane * perPlane + ((slot + offset) % perPlane) : -1;
}

/** Plane P is plane 0 with its slots moved on by F. Other patterns have a seam there, which no link crosses. */
function linked(walker: GivenWalker, slot: number, rule: IslRule): number {
  const [planesOn, slotsOn] = rule as number[];
  const perPlane = slotsOf(walker) / walker.planes;
  const plane = Math.floor(slot / perPlane) + planesOn;
  const turns = Math.floor(plane / walker.planes);
  if (turns && (walker.pattern === 'star' || walker.planeSpacingDeg !== undefined)) return -1;
  return (
    modulo(plane, walker.planes) * perPlane +
    modulo(slot + slotsOn + turns * walker.phasing, perPlane)
  );
}

function islRules(walker: GivenWalker): IslRule[] {
  const perPlane = slotsOf(walker) / walker.planes;
  return range(slotsOf(walker)).flatMap((slot): IslRule[] => {
    const [planesOn, slotsOn] = [Math.floor(slot / perPlane), slot % perPlane];
    const reverse = linked(walker, 0, [-planesOn, -slotsOn]);
    const isFirst = slot > 0 && (reverse < 0 || slot <= reverse);
    return isFirst ? [[planesOn, slotsOn > perPlane / 2 ? slotsOn - perPlane : slotsOn]] : [];
  });
}

export const WALKER_PATTERN: Pattern<GivenWalker> = {
  problems: altitudeProblems,
  inclinationDeg: inclinationAtAltitudeDeg,
  altitudeKm: ({ altitudeKm }) => altitudeKm,
  placement,
  distinctPairs: (walker) => slotsOf(walker) - 1,
  partner,
  linked,
  islRules,
  neighbours({ satellites, planes }) {
    const perPlane = satellites / planes;
    return {
      'next in the plane': perPlane > 1 ? [1] : [],
      'nearest in the next plane': range(planes > 1 ? perPlane : 0).map((slot) => perPlane + slot),
    };
  },
  cycle: () => undefined,
  figures: (walker) => ({
    planes: walker.planes,
    phaseSpacingDeg: (360 * walker.planes) / slotsOf(walker),
    nodeSpacingDeg: toDeg(planeSpacingRad(walker)),
  }),
  stationKept: (walker) => walker,
  held: (walker, orbit) => heldOnCycle(orbit, resonanceOf(orbit, symmetryOf(walker))),
  part(walker, orbit) {
    const { satellites, planes, phasing } = walker;
    const symmetry = symmetryOf(walker);
    const cycle = resonanceOf(orbit, symmetry);
    return {
      orbit,
      cycle,
      own: IN_PLANE,
      isRegular: !cycle && !isPartlyFilled(walker),
      even: symmetry.even,

      whole: () => ({
        size: satellites / planes,
        origins: range(planes).map((plane) => [
          toRad(walker.nodeLongitudeDeg) + plane * planeSpacingRad(walker),
          toRad(walker.phaseDeg) + turnsRad(plane * phasing, satellites),
        ]),
      }),
    };
  },
};
