import { clamp, divisors, safeAsin, sum, toDeg, toRad, TWO_PI } from '../../../../app/basics/maths';
import type { SubSearch } from '../../../../app/search/familyState';
import { walkerOf, type Walker } from '../../../../app/shells/walker';
import { partsOf } from '../../coverage/steady-state/groups';
import { steadyStateProblems } from '../../coverage/steady-state/refusals';
import { shiftProduct, shortestShifts, type Shift } from '../../orbit/shifts';
import { ANY_EPOCH } from '../../shells/resolved';
import { layoutOf, pickFrom, type FamilyContext, type LayoutFamily } from './layout';
import { scoredOn, STEP_RAD, STEPS_PER_DEG, type Mission } from './mission';
import { quickCos } from './quickTrig';
import { distancesFromEquator, extentOfSpans } from './samplePoints';

/** A wider footprint never hurts a drifting shell, so it flies as high as it may, stepping down only off a resonance. */
function drifting(
  mission: Mission,
  { highestKm }: Pick<SubSearch, 'highestKm'>,
  fields: Omit<Parameters<typeof walkerOf>[0], 'altitudeKm' | 'beam'>,
): Walker[] | undefined {
  return [0, 0.1, 0.5, 2, 10, 25, 50, 75, 101]
    .map((lowerKm) => Number((highestKm - lowerKm).toFixed(6)))
    .filter((altitudeKm) => altitudeKm >= mission.lowestKm)
    .map((altitudeKm) => [walkerOf({ ...fields, altitudeKm, beam: mission.beam })])
    .find((shells) => !partsOf(shells, ANY_EPOCH)[0].cycle && !steadyStateProblems(shells).length);
}

/** Near the geosynchronous and half-day orbits, no Walker shell drifts, as the probes need it to. */
export function takesWalkers(mission: Mission, highestKm: number): boolean {
  return [97, 101, 103].some((satellites) =>
    drifting(
      mission,
      { highestKm },
      { satellites, planes: satellites, phasing: 37, inclinationDeg: satellites - 50 },
    ),
  );
}

/** A retrograde pattern is the mirror image of a prograde one, so only those are tried. */
export function deltaFamily({ mission, search, bound }: FamilyContext): LayoutFamily {
  const planesOf = (count: number): number[] =>
    divisors(count).filter((planes) => planes <= search.mostPlanes);
  return {
    each(satellites, visit) {
      const [first, last] = bound.inclinations(satellites, search.isNarrow);
      for (const planes of planesOf(satellites)) {
        for (let phasing = 0; phasing < planes; phasing++) {
          if (visit(layoutOf(satellites, planes, phasing, first, last))) return;
        }
      }
    },
    draw(satellites, random) {
      const [first, last] = bound.inclinations(satellites, search.isNarrow);
      // Half of the draws go by the number of phasings, and half by the number of planes.
      const all = planesOf(satellites);
      let before = random() * sum(all);
      const planes =
        random() < 0.5 ? pickFrom(all, random) : all.find((one) => (before -= one) < 0)!;
      return layoutOf(satellites, planes, Math.floor(random() * planes), first, last);
    },
    shrinkRad: () => 0,
    shells: ({ satellites, planes, phasing }, step) =>
      drifting(mission, search, {
        satellites,
        planes,
        phasing,
        inclinationDeg: step / STEPS_PER_DEG,
      }),
  };
}

/** A wider fan of planes than this is nearer to a delta pattern. */
const WIDEST_FAN_RAD = 1.4 * Math.PI;
/** The least step of a star's fan, as a share of the footprint. */
const FINEST_FAN = 0.004;
/** Smaller footprints than this are nearly flat, so plane geometry can rule a lattice out. */
const FLAT_BELOW_RAD = toRad(25);

/** The furthest that a point of the plane can be from the lattice of (`along`, 0) and (`offset`, `across`). */
function coveringRadius(along: number, offset: number, across: number): number {
  const [a, b] = shortestShifts([along, 0], [offset, across], 0);
  const side = Math.sign(shiftProduct(a, b, 0)) || 1;
  const third: Shift = [a[0] - side * b[0], a[1] - side * b[1]];
  return (
    Math.sqrt(shiftProduct(a, a, 0) * shiftProduct(b, b, 0) * shiftProduct(third, third, 0)) /
    (2 * along * across)
  );
}

/** Planes that fan over about half a turn. Their spacing starts from the least that can close the seam. */
export function starFamily({
  mission,
  search,
  footprintRad,
  random,
  spend,
}: FamilyContext): LayoutFamily {
  const aims = scoredOn(mission);
  const latitudesRad = extentOfSpans(
    aims.flatMap(({ settings }) => distancesFromEquator(settings)),
  ).map(toRad);
  const fineness = Math.sqrt(mission.effort);
  const strideSteps = Math.max(
    1,
    (STEPS_PER_DEG * clamp(toDeg(footprintRad) / 8, 0.25, 1.5)) / fineness,
  );
  const blindStride = 1 / (20 * fineness);
  const planesOf = (count: number): number[] =>
    divisors(count).filter(
      (planes) => planes > 1 && planes <= Math.min(search.mostPlanes, 12 + 2 * Math.sqrt(count)),
    );

  /** The widest run of longitudes that one plane's footprints miss. The nodes must span it. */
  const leastFanRad = (step: number, reachRad: number): number =>
    Math.max(
      ...latitudesRad.map((latRad) => {
        const sine =
          (Math.cos(step * STEP_RAD) * Math.sin(latRad) - Math.sin(reachRad)) /
          (Math.sin(step * STEP_RAD) * Math.cos(latRad));
        return Math.PI + 2 * safeAsin(sine);
      }),
    );
  const spacingOf = (fanRad: number, planes: number): number =>
    toRad(Math.max(1, Math.ceil((1e4 * toDeg(fanRad)) / (planes - 1))) / 1e4);
  /** How much wider than the least a fan is worth making. */
  const playRad = (fanRad: number, reachRad: number): number =>
    Math.max(2.5 * reachRad, Math.PI - fanRad);

  /** Part of the lowest latitude sees planes going one way only, so they alone must cover it. With no phasing: at any. */
  const isTooSparse = (
    satellites: number,
    planes: number,
    phasing: number | undefined,
    spacingRad: number,
    step: number,
    reachRad: number,
  ): boolean => {
    const cosInclination = quickCos(step * STEP_RAD);
    const across2 = quickCos(latitudesRad[0]) ** 2 - cosInclination ** 2;
    if (reachRad > FLAT_BELOW_RAD || across2 <= 0) return false;
    const [slotRad, acrossRad] = [(TWO_PI * planes) / satellites, spacingRad * Math.sqrt(across2)];
    const allowedRad = reachRad * (1.02 + reachRad ** 2);
    // No lattice covers more thriftily than a hexagonal one.
    if (slotRad * acrossRad > 2.6 * allowedRad ** 2) return true;
    if (phasing === undefined) return false;
    return (
      coveringRadius(
        slotRad,
        (TWO_PI * phasing) / satellites + spacingRad * cosInclination,
        acrossRad,
      ) > allowedRad
    );
  };

  return {
    each(satellites, visit, neededRad) {
      const [shift, all] = [random(), planesOf(satellites)];
      for (let tilt = 0; (tilt - shift) * strideSteps < 85 * STEPS_PER_DEG; tilt++) {
        const step = Math.round(90 * STEPS_PER_DEG - Math.max(0, tilt - shift) * strideSteps);
        const reachRad = Math.min(toRad(80), neededRad());
        const fanRad = leastFanRad(step, reachRad);
        if (fanRad > WIDEST_FAN_RAD || !reachRad) return;
        const widestRad = playRad(fanRad, reachRad);
        for (const planes of all) {
          if (isTooSparse(satellites, planes, undefined, spacingOf(fanRad, planes), step, reachRad))
            continue;
          spend(planes / 2);
          for (let phasing = 0; phasing < planes; phasing++) {
            for (let moreRad = shift * FINEST_FAN * reachRad; moreRad < widestRad;) {
              const spacingRad = spacingOf(fanRad + moreRad, planes);
              if (
                isTooSparse(
                  satellites,
                  planes,
                  phasing,
                  spacingRad,
                  step,
                  Math.min(reachRad, neededRad()),
                )
              )
                break;
              const layout = layoutOf(satellites, planes, phasing, step, step, spacingRad);
              if (visit(layout)) return;
              // Widening the fan moves no plane by more than half as much.
              moreRad += layout.holeRad
                ? Math.max(2 * layout.holeRad, FINEST_FAN * reachRad)
                : blindStride * widestRad;
            }
          }
        }
      }
    },
    draw(satellites, pick) {
      const planes = pickFrom(planesOf(satellites), pick);
      const step = Math.round(STEPS_PER_DEG * (90 - 60 * pick() ** 2));
      const fanRad = Math.min(WIDEST_FAN_RAD, leastFanRad(step, footprintRad));
      if (!planes) return undefined;
      const spacingRad = spacingOf(
        fanRad * (1 - 0.3 * pick() ** 3) + pick() * playRad(fanRad, footprintRad),
        planes,
      );
      return layoutOf(satellites, planes, Math.floor(pick() * planes), step, step, spacingRad);
    },
    // A large star that only just covers is very slow to prove, so the probes ask a little more of it.
    shrinkRad: ({ satellites }) =>
      0.006 * footprintRad * Math.min(1, Math.max(0, satellites - 400) / 1000),
    shells: ({ satellites, planes, phasing, spacingRad }, step) =>
      drifting(mission, search, {
        pattern: 'star',
        satellites,
        planes,
        phasing,
        planeSpacingDeg: Number(toDeg(spacingRad!).toFixed(4)),
        inclinationDeg: step / STEPS_PER_DEG,
      }),
  };
}
