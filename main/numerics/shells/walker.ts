import { problem, type Problem } from '../../../app/basics/errors';
import { gcd, range } from '../../../app/basics/integers';
import { toDeg, toRad, TWO_PI } from '../../../app/basics/units';
import type { Entry } from '../../../app/shells/shells';
import type { Walker } from '../../../app/shells/walker';
import type { Parallel } from '../geography/ground';
import { footprintAngleRad } from '../orbit/beam';
import { circularOrbit, turnsRad, type Placement, type ShellOrbit } from '../orbit/circularOrbit';
import { repeatOrbitOf } from '../orbit/repeatOrbit';
import { groundSpinRadS, LOCKED_RAD_S, revolutionsPerNodalDay } from '../orbit/secularRates';
import { shortestShifts, type Shift } from '../orbit/shifts';
import { inBlocks } from '../passes/blocks';
import { Distributions, pushAverage, type FoldField } from '../passes/distributions';
import { FoldSteps } from '../passes/foldSteps';
import { latticeOf, type Lattice } from '../passes/lattice';
import { passOutlines } from '../passes/outline';
import type { Tick } from '../tick';
import type { Pattern } from './model';

function walkerOrbit({ altitudeKm, inclinationDeg, beam }: Walker): ShellOrbit {
  return circularOrbit(altitudeKm, inclinationDeg, beam);
}

/** Satellites run plane by plane. */
function placement(walker: Walker): Placement {
  const { satellites, planes, phasing } = walker;
  const [perPlane, spacingRad] = [satellites / planes, planeSpacingRad(walker)];
  const planeOf = new Float64Array(satellites).map((_, k) => Math.floor(k / perPlane));
  return {
    nodeRad: planeOf.map((plane) => plane * spacingRad),
    phaseRad: planeOf.map((plane, k) =>
      turnsRad((k % perPlane) * planes + plane * phasing, satellites),
    ),
  };
}

function planeSpacingRad({ pattern, planes, planeSpacingDeg }: Walker): number {
  if (planeSpacingDeg !== undefined) return toRad(planeSpacingDeg);
  return (pattern === 'star' ? Math.PI : TWO_PI) / planes;
}

/** Whether the planes go evenly all the way round, so that the shell repeats from one to the next. */
function isEvenlySpread(walker: Walker): boolean {
  return Math.abs(planeSpacingRad(walker) * walker.planes - TWO_PI) < 1e-9;
}

function walkerPeriodRad(walker: Walker): number {
  return isEvenlySpread(walker) ? TWO_PI / walker.planes : TWO_PI;
}

/** Longitudes here count from the first plane's node. */
function walkerLattice(walker: Walker, longitudesRad: number[]): Lattice {
  const { satellites, planes, phasing } = walker;
  const isEven = isEvenlySpread(walker);
  const spacingRad = planeSpacingRad(walker);
  return latticeOf(
    {
      periodRad: walkerPeriodRad(walker),
      slotsPerRad: satellites / planes / TWO_PI,
      shiftPerPeriod: isEven ? phasing / planes : 0,
    },
    range(isEven ? 1 : planes).flatMap((plane) =>
      longitudesRad.map((lonRad, place) => ({
        lonRad: lonRad - plane * spacingRad,
        place,
        shift: -((plane * phasing) % planes) / planes,
      })),
    ),
  );
}

const WALKER_SAMPLES = { fewest: 128, usualMost: 4096, most: 262_144 };

/** Longitudes over which a Walker shell is averaged; undefined if its beam is too narrow for that. */
export function walkerSampleCount(walker: Walker): number | undefined {
  const { radiusKm, beam } = walkerOrbit(walker);
  const footprintRad = footprintAngleRad(radiusKm, beam);
  const periodRad = walkerPeriodRad(walker);
  const needed = Math.ceil(periodRad / (footprintRad / 32));
  if (needed > WALKER_SAMPLES.most) return undefined;
  const wanted = Math.min(WALKER_SAMPLES.usualMost, Math.ceil(periodRad / toRad(0.02)));
  return Math.max(WALKER_SAMPLES.fewest, needed, wanted);
}

/** The field of a Walker shell, one place a parallel: exact along the orbit, averaged over longitude. */
export function walkerField(
  walker: Walker,
  parallels: Parallel[],
  tick: Tick,
  samples = walkerSampleCount(walker)!,
): FoldField {
  const orbit = walkerOrbit(walker);
  const periodRad = walkerPeriodRad(walker);
  // An irrational offset keeps the samples off the pattern's lines of symmetry.
  const longitudesRad = range(samples).map((k) => ((k + Math.SQRT2 - 1) * periodRad) / samples);
  const blocks = inBlocks(longitudesRad, walker.planes);
  const keepsLattices = isEvenlySpread(walker) || blocks.length <= 4;
  const kept = keepsLattices ? blocks.map((block) => walkerLattice(walker, block)) : [];
  const stepsBySize = new Map(blocks.map(({ length }) => [length, new FoldSteps(length)]));
  const field = new Distributions(parallels.length);
  parallels.forEach((parallel, row) => {
    const outlines = passOutlines(orbit, 0, parallel);
    if (!outlines.length) return field.push(0, Float64Array.of(1), 0, 1);
    const sampled = new Distributions(samples);
    blocks.forEach((block, index) => {
      tick(row / parallels.length);
      const steps = stepsBySize.get(block.length)!;
      const lattice = kept[index] ?? walkerLattice(walker, block);
      for (const outline of outlines) steps.addPass(outline, lattice, 1);
      steps.drainInto(sampled);
    });
    pushAverage(sampled.finish(), field);
  });
  return field.finish();
}

/** Geosynchronous and half-day orbits this near their resonance are held on it in practice. */
const STATION_KEPT_WITHIN_KM = 50;

/** The repeat cycle on which a Walker shell's pattern stands still, if that pattern is coarse. */
function resonanceOf(walker: Walker): string | undefined {
  for (const revolutions of [1, 2]) {
    const { altitudeKm } = repeatOrbitOf({ ...walker, revolutions, days: 1 });
    if (Math.abs(altitudeKm - walker.altitudeKm) < STATION_KEPT_WITHIN_KM)
      return `${revolutions}/1`;
  }
  // The shell's coverage is a sum of waves in (a·u + b·node), with a a multiple of the satellites in
  // a plane. A wave that stands still leaves stripes 2π / b apart on the ground.
  const orbit = walkerOrbit(walker);
  const footprintRad = footprintAngleRad(orbit.radiusKm, orbit.beam);
  const perPlane = walker.satellites / walker.planes;
  for (let multiple = 1; multiple <= 100_000; multiple++) {
    const a = multiple * perPlane;
    const b = Math.round(a * revolutionsPerNodalDay(orbit));
    const stripesPerFootprint = (Math.max(a, b) * footprintRad) / Math.PI;
    if (stripesPerFootprint > 40) break;
    const cancels = isEvenlySpread(walker) && (b + multiple * walker.phasing) % walker.planes !== 0;
    const beatRadS = Math.abs(a * orbit.alongRateRadS - b * groundSpinRadS(orbit));
    // Fine stripes are faint, so they count only when they hardly move at all.
    const isStanding = beatRadS * Math.max(1, stripesPerFootprint) ** 2 < LOCKED_RAD_S;
    if (b > 0 && !cancels && isStanding) return `${b / gcd(a, b)}/${a / gcd(a, b)}`;
  }
  return undefined;
}

function longRunProblems({ shell, name }: Entry<Walker>): Problem[] {
  if (walkerSampleCount(shell) === undefined)
    return problem(
      `“${name}” has too narrow a beam for long-run mode to converge. Widen it, or use window mode.`,
      'beam',
    );
  const cycle = resonanceOf(shell);
  if (!cycle) return [];
  return problem(
    `“${name}” is on the ${cycle} resonance, so its ground tracks repeat and do not drift through ` +
      'all longitudes as long-run mode assumes. Use window mode.',
    'altitudeKm',
  );
}

export const WALKER_PATTERN: Pattern<Walker> = {
  problems: () => [],
  altitudeKm: ({ altitudeKm }) => altitudeKm,
  orbit: walkerOrbit,
  placement,
  distinctPairs: ({ satellites }) => satellites - 1,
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
    phaseSpacingDeg: (360 * walker.planes) / walker.satellites,
    nodeSpacingDeg: toDeg(planeSpacingRad(walker)),
  }),
  stationKept: (walker) => walker,
  longRun: {
    standsStill: false,
    orbitKey: () => undefined,
    problems: longRunProblems,
    jointProblems: () => [],
    nodeSymmetry: (walker) => (isEvenlySpread(walker) ? walker.planes : 1),
    passesPerRevolution: ({ satellites, planes }) => satellites / planes,
    states([walker], nearPole) {
      const { satellites, planes, phasing, inclinationDeg } = walker;
      if (nearPole) {
        const inPhase = isEvenlySpread(walker) ? gcd(planes, phasing) : undefined;
        return [
          [TWO_PI / (inPhase ?? 1), 0],
          [0, (TWO_PI * (inPhase ?? planes)) / satellites],
        ];
      }
      const toNextPlane: Shift = isEvenlySpread(walker)
        ? [TWO_PI / planes, (TWO_PI * phasing) / satellites]
        : [TWO_PI, 0];
      return shortestShifts(
        toNextPlane,
        [0, (TWO_PI * planes) / satellites],
        Math.cos(toRad(inclinationDeg)),
      );
    },
    field: ([walker], parallels, tick) => walkerField(walker, parallels, tick),
  },
};
