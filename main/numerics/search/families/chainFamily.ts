import { WGS84_RADIUS_KM } from '../../../../app/basics/earth';
import { LIMITS } from '../../../../app/basics/limits';
import { clamp, gcd, range, toDeg, toRad, wrapLongitudeDeg } from '../../../../app/basics/maths';
import { memo } from '../../../../app/basics/memo';
import { chainOf, type Chain } from '../../../../app/shells/chain';
import { walkerOf, type Walker } from '../../../../app/shells/walker';
import { partsOf } from '../../coverage/steady-state/groups';
import { steadyStateProblems } from '../../coverage/steady-state/refusals';
import { beamLimits, footprintAngleRad } from '../../orbit/beam';
import { repeatOrbitOf } from '../../orbit/repeatOrbit';
import { STATION_KEPT_WITHIN_KM } from '../../orbit/resonance';
import { revolutionsPerNodalDay, secularRates } from '../../orbit/secularRates';
import type { Shift } from '../../orbit/shifts';
import { ANY_EPOCH } from '../../shells/resolved';
import { layoutOf, pickFrom, type FamilyContext, type Layout, type LayoutFamily } from './layout';
import { STEP_RAD, STEPS_PER_DEG } from './mission';
import { longitudesOf } from './samplePoints';
import { takesWalkers } from './walkerFamilies';

/** A repeat cycle, and a run of inclinations at which it flies within the sub-search's altitudes. */
interface Cycle {
  revolutions: number;
  days: number;
  first: number;
  last: number;
}

const HALF_TURN_STEPS = 180 * STEPS_PER_DEG;
/** A chain may be held this far off its repeat altitude, less a little for rounding. */
const LEEWAY_KM = LIMITS.onTrackWithinKm - 0.01;
const HIGHEST_CYCLES = 100;
/** Only a short cycle leaves room between its tracks to aim at a service area, or for more chains. */
const SHORT_DAYS = 3;
const SHORT_CYCLES = 6;
const MOST_NODES = 24;
const WEAVES = 4;

function revolutionsPerDay(altitudeKm: number, step: number): number {
  return revolutionsPerNodalDay(secularRates(WGS84_RADIUS_KM + altitudeKm, step * STEP_RAD));
}

const knownCycles = memo<Cycle[]>(16);

/** The highest cycles that fit, as height widens the footprint, and the highest short ones. */
function cyclesBetween(
  lowestKm: number,
  highestKm: number,
  longestDays: number,
  leewayKm: number,
): Cycle[] {
  const [slowest, fastest] = [highestKm + leewayKm, lowestKm - leewayKm].map((km) =>
    new Float64Array(HALF_TURN_STEPS + 1).map((_, step) =>
      revolutionsPerDay(
        clamp(km, LIMITS.lowestAltitudeKm + 0.01, LIMITS.highestAltitudeKm - 0.01),
        step,
      ),
    ),
  );
  const least = slowest.reduce((a, b) => Math.min(a, b));
  const most = fastest.reduce((a, b) => Math.max(a, b));
  const fitting = range(longestDays + 1)
    .flatMap((days) =>
      range(Math.floor(most * days) + 1).map((revolutions) => ({ revolutions, days })),
    )
    .filter(
      ({ revolutions, days }) =>
        days && revolutions >= least * days && gcd(revolutions, days) === 1,
    )
    .sort((a, b) => a.revolutions / a.days - b.revolutions / b.days);
  const short = [1, SHORT_DAYS].flatMap((longest) =>
    fitting.filter(({ days }) => days <= longest).slice(0, SHORT_CYCLES / 2),
  );
  return [...new Set([...short, ...fitting.slice(0, HIGHEST_CYCLES)])].flatMap((cycle) => {
    const runs: Cycle[] = [];
    const ratio = cycle.revolutions / cycle.days;
    for (let step = 0; step <= HALF_TURN_STEPS; step++) {
      if (ratio < slowest[step] || ratio > fastest[step]) continue;
      if (runs.at(-1)?.last === step - 1) runs[runs.length - 1].last = step;
      else runs.push({ ...cycle, first: step, last: step });
    }
    return runs;
  });
}

/** A chain's satellites are those of this Walker pattern. */
export function walkerPatternOf(
  satellites: number,
  revolutions: number,
  days: number,
): Pick<Layout, 'planes' | 'phasing'> {
  const perPlane = gcd(satellites, days);
  const planes = satellites / perPlane;
  // The satellite whose node is one plane to the east.
  const turns = range(days + 1).find(
    (turn) => turn > 0 && (turn * satellites - perPlane) % days === 0,
  )!;
  return { planes, phasing: (revolutions * ((turns * satellites - perPlane) / days)) % planes };
}

/** A chain cannot be given so far off its repeat altitude, but its Walker pattern can, and is then held on the same track. */
function asWalker({ revolutions, days, ...chain }: Chain, altitudeKm: number): Walker {
  const { satellites, inclinationDeg, nodeLongitudeDeg, phaseDeg, beam } = chain;
  return walkerOf({
    satellites,
    ...walkerPatternOf(satellites, revolutions, days),
    inclinationDeg,
    altitudeKm,
    nodeLongitudeDeg,
    phaseDeg,
    beam,
  });
}

/** One chain, or several side by side in one orbit. */
export function chainFamily({
  mission,
  search,
  bound,
  footprintRad,
  random,
}: FamilyContext): LayoutFamily {
  // Walker shells near a resonance are searched for here, so this family gets their leeway.
  const leewayKm = takesWalkers(mission, search.highestKm) ? LEEWAY_KM : STATION_KEPT_WITHIN_KM;
  const limits = [mission.lowestKm, search.highestKm, mission.longestCycleDays, leewayKm] as const;
  const cycles = knownCycles(limits, () => cyclesBetween(...limits));
  const { middleDeg, widthDeg } = longitudesOf(mission.coverage);
  const beam = beamLimits(mission.beam);
  const topKm = WGS84_RADIUS_KM + search.highestKm;

  /** Where the first satellite of each chain starts. The middle of the weave lies over the service area's, or a share of γ from it. */
  const originsOf = (
    { revolutions, days }: Cycle,
    satellites: number,
    chains: number,
    share: number,
  ): Shift[] => {
    const spacingDeg = 360 / revolutions;
    const gapDeg = Math.min(spacingDeg, widthDeg + toDeg(footprintRad) * random()) / chains;
    const leadDeg = (360 * random()) / satellites;
    const firstDeg =
      widthDeg === 360 ? 0 : middleDeg + share * spacingDeg - (gapDeg * (chains - 1)) / 2;
    const [lan, nodeStep, phaseStep] = [
      wrapLongitudeDeg(firstDeg),
      gapDeg - days * leadDeg,
      revolutions * leadDeg,
    ].map((deg) => Number(deg.toFixed(4)));
    return range(chains).map((at) => [toRad(lan + at * nodeStep), toRad(at * phaseStep)]);
  };

  const layoutsOf = (count: number): Layout[] =>
    range(mission.mostChains).flatMap((others) =>
      cycles.flatMap((cycle): Layout[] => {
        const [chains, satellites] = [others + 1, count / (others + 1)];
        if (!Number.isInteger(satellites) || (others && cycle.days > SHORT_DAYS)) return [];
        const pattern = walkerPatternOf(satellites, cycle.revolutions, cycle.days);
        if (chains * pattern.planes > search.mostPlanes) return [];
        const spacingDeg = 360 / cycle.revolutions;
        const isPinned = widthDeg < 2 * spacingDeg && spacingDeg > toDeg(footprintRad) / 2;
        if (!isPinned && search.seeks === 'fewest' && count < bound.floor) return [];
        const [low, high] = bound.inclinations(count);
        const runs = isPinned
          ? [[0, HALF_TURN_STEPS]]
          : [
              [low, high],
              [HALF_TURN_STEPS - high, HALF_TURN_STEPS - low],
            ];
        const nodes =
          isPinned && widthDeg < 360
            ? Math.min(MOST_NODES, 2 * Math.ceil((2 * spacingDeg) / toDeg(footprintRad)))
            : 1;
        return runs.flatMap((run) => {
          const [first, last] = [Math.max(run[0], cycle.first), Math.min(run[1], cycle.last)];
          return range(first > last ? 0 : others ? Math.max(WEAVES, nodes / 2) : nodes).map(
            (lan) => {
              const origins = originsOf(cycle, satellites, chains, others ? random() : lan / nodes);
              const layout = layoutOf(satellites, pattern.planes, pattern.phasing, first, last);
              return Object.assign(layout, { origins, cycle, isPinned });
            },
          );
        });
      }),
    );

  let drawn = { count: 0, layouts: [] as Layout[] };
  return {
    each: (count, visit) => void layoutsOf(count).some(visit),
    draw(count, pick) {
      if (drawn.count !== count) drawn = { count, layouts: layoutsOf(count) };
      return pickFrom(drawn.layouts, pick);
    },
    shrinkRad({ cycle }, step) {
      // Kepler's law gives the drop below the top to a few percent.
      const ratio = revolutionsPerDay(search.highestKm, step) / (cycle!.revolutions / cycle!.days);
      const dropKm = 0.96 * topKm * (1 - ratio ** (2 / 3)) - LEEWAY_KM;
      return dropKm > 0
        ? footprintRad -
            footprintAngleRad(Math.max(topKm - dropKm, WGS84_RADIUS_KM + mission.lowestKm), beam)
        : 0;
    },
    shells({ satellites, origins, cycle }, step) {
      const orbit = {
        revolutions: cycle!.revolutions,
        days: cycle!.days,
        inclinationDeg: step / STEPS_PER_DEG,
      };
      const repeatKm = repeatOrbitOf(orbit).altitudeKm;
      const heldKm = clamp(repeatKm, mission.lowestKm, search.highestKm);
      const degrees = (rad: number): number => Number(wrapLongitudeDeg(toDeg(rad)).toFixed(4)) + 0;
      const chains = origins.map(([lanRad, argLatRad]) =>
        chainOf({
          ...orbit,
          satellites,
          ...(heldKm !== repeatKm && { altitudeKm: heldKm }),
          nodeLongitudeDeg: degrees(lanRad),
          phaseDeg: degrees(argLatRad),
          beam: mission.beam,
        }),
      );
      const isOnTrack = Math.abs(heldKm - repeatKm) <= LIMITS.onTrackWithinKm;
      const shells = isOnTrack ? chains : chains.map((chain) => asWalker(chain, heldKm));
      const standsStill = isOnTrack || partsOf(shells, ANY_EPOCH).every((part) => part.cycle);
      return standsStill && !steadyStateProblems(shells).length ? shells : undefined;
    },
  };
}
