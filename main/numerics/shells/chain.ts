import { problem, type Problem } from '../../../app/basics/errors';
import { formatNumber } from '../../../app/basics/format';
import { gcd, range, sum } from '../../../app/basics/integers';
import { LIMITS } from '../../../app/basics/limits';
import { toDeg, toDegPerDay, toRad, TWO_PI } from '../../../app/basics/units';
import type { Chain } from '../../../app/shells/chain';
import type { Figures } from '../../../app/shells/figures';
import type { Entry } from '../../../app/shells/shells';
import type { Parallel } from '../geography/ground';
import { circularOrbit, turnsRad, type Placement, type ShellOrbit } from '../orbit/circularOrbit';
import { cycleOf, repeatOrbitOf, repeatOrbitProblems } from '../orbit/repeatOrbit';
import { groundSpinRadS } from '../orbit/secularRates';
import { inBlocks } from '../passes/blocks';
import { Distributions, type FoldField } from '../passes/distributions';
import { FoldSteps } from '../passes/foldSteps';
import { latticeOf, type Lattice } from '../passes/lattice';
import { passOutlines } from '../passes/outline';
import type { Tick } from '../tick';
import { chainBand } from './chainBand';
import type { Pattern } from './model';

function altitudeKm(chain: Chain): number {
  return chain.altitudeKm ?? repeatOrbitOf(chain).altitudeKm;
}

function offTrackKm(chain: Chain): number {
  return Math.abs(altitudeKm(chain) - repeatOrbitOf(chain).altitudeKm);
}

function chainOrbit(chain: Chain, heldOnTrack = false): ShellOrbit {
  const orbit = circularOrbit(altitudeKm(chain), chain.inclinationDeg, chain.beam);
  const { nodeRateRadS, alongRateRadS } = heldOnTrack ? repeatOrbitOf(chain) : orbit;
  return { ...orbit, nodeRateRadS, alongRateRadS };
}

function placement({ satellites, revolutions, days }: Chain): Placement {
  return {
    nodeRad: new Float64Array(satellites).map((_, k) => -turnsRad(days * k, satellites)),
    phaseRad: new Float64Array(satellites).map((_, k) => turnsRad(revolutions * k, satellites)),
  };
}

/** How fast a chain's ground track slides east; zero at its repeat altitude. */
function trackDriftRadS(chain: Chain): number {
  if (chain.altitudeKm === undefined) return 0;
  const orbit = chainOrbit(chain);
  return (orbit.alongRateRadS * chain.days) / chain.revolutions - groundSpinRadS(orbit);
}

function scaled(value: number | undefined, factor: number): number | undefined {
  return value === undefined ? undefined : value * factor;
}

function chainFigures(chain: Chain): Partial<Figures> {
  const repeat = repeatOrbitOf(chain);
  const band = chainBand(chain, chainOrbit(chain));
  return {
    revolutions: chain.revolutions,
    days: chain.days,
    planes: chain.satellites / gcd(chain.satellites, chain.days),
    repeatAltitudeKm: repeat.altitudeKm,
    trackDriftDegPerDay: toDegPerDay(trackDriftRadS(chain)),
    handOverS: repeat.cycleS / chain.satellites,
    phaseSpacingDeg: toDeg(band.phaseSpacingRad),
    nodeSpacingDeg: (360 * chain.days) / chain.satellites,
    trackSpacingDeg: toDeg(band.trackSpacingRad),
    bandHalfWidthDeg: scaled(band.halfWidthRad, toDeg(1)),
    equatorSharePct: scaled(band.equatorShare, 100),
    paperEquatorSharePct: scaled(band.paperEquatorShare, 100),
  };
}

export function chainLattice(chain: Chain, longitudesRad: number[]): Lattice {
  const { revolutions, days, satellites } = chain;
  const phaseRad = toRad(chain.phaseDeg);
  const originRad = toRad(chain.nodeLongitudeDeg) + (days / revolutions) * phaseRad;
  const slotsPerRad = satellites / (TWO_PI * revolutions);
  // Each revolution lands D track spacings west, so this many of them land one spacing west.
  const revolutionsPerSpacing = range(revolutions).find((m) => (m * days - 1) % revolutions === 0)!;
  return latticeOf(
    {
      periodRad: TWO_PI / revolutions,
      slotsPerRad,
      shiftPerPeriod: ((revolutionsPerSpacing * satellites) % revolutions) / revolutions,
    },
    longitudesRad.map((lonRad, place) => ({
      lonRad: lonRad - originRad,
      place,
      shift: -phaseRad * slotsPerRad,
    })),
  );
}

/** How often each chain's hand-over period fits into the period that they share. */
function repeatsOf(chains: Chain[]): number[] {
  const common = chains.map(({ satellites }) => satellites).reduce(gcd);
  return chains.map(({ satellites }) => satellites / common);
}

/** The field of chains in one orbit, for every longitude on every parallel, row by row. */
export function chainField(
  chains: Chain[],
  parallels: Parallel[],
  tick: Tick,
  longitudesRad: number[],
  outlinesOf = passOutlines,
): FoldField {
  const { revolutions, days } = chains[0];
  const repeats = repeatsOf(chains);
  const orbits = chains.map((chain) => chainOrbit(chain));
  const blocks = inBlocks(longitudesRad, (revolutions + days) * sum(repeats)).map((block) => ({
    lattices: chains.map((chain) => chainLattice(chain, block)),
    places: block.length,
  }));
  const stepsBySize = new Map(blocks.map(({ places }) => [places, new FoldSteps(places)]));
  const field = new Distributions(parallels.length * longitudesRad.length);
  parallels.forEach((parallel, row) => {
    const outlines = orbits.map((orbit) => outlinesOf(orbit, days / revolutions, parallel));
    for (const { lattices, places } of blocks) {
      tick(row / parallels.length);
      const steps = stepsBySize.get(places)!;
      lattices.forEach((lattice, member) => {
        for (const outline of outlines[member]) steps.addPass(outline, lattice, repeats[member]);
      });
      steps.drainInto(field);
    }
  });
  return field.finish();
}

/** Chains in one orbit are solved together if their periods repeat this few times in the common one. */
const MOST_JOINT_REPEATS = 128;

function driftProblems({ shell, name }: Entry<Chain>): Problem[] {
  if (offTrackKm(shell) <= LIMITS.onTrackWithinKm) return [];
  return problem(
    `“${name}” is ${formatNumber(offTrackKm(shell), 2)} km off its repeat altitude of ${formatNumber(repeatOrbitOf(shell).altitudeKm, 2)} km, ` +
      `so its track drifts. Long-run mode allows ${LIMITS.onTrackWithinKm} km: leave the altitude out, or use window mode.`,
    'altitudeKm',
  );
}

function jointProblems(members: Entry<Chain>[]): Problem[] {
  if (sum(repeatsOf(members.map(({ shell }) => shell))) <= MOST_JOINT_REPEATS) return [];
  return problem(
    `“${members[0].name}” and “${members[1].name}” are locked together in one orbit. Long-run mode can ` +
      'take them jointly if their counts are equal or in a simple ratio; otherwise use window mode.',
    'satellites',
  );
}

export const CHAIN_PATTERN: Pattern<Chain> = {
  problems: (chain) => repeatOrbitProblems(cycleOf(chain)),
  altitudeKm,
  orbit: chainOrbit,
  placement,
  // Satellite n − k is as near as satellite k.
  distinctPairs: ({ satellites }) => Math.floor(satellites / 2),
  neighbours: ({ satellites }) => ({ 'next in the chain': satellites > 1 ? [1] : [] }),
  cycle: (chain) => chain,
  figures: chainFigures,
  stationKept: (chain) =>
    offTrackKm(chain) <= LIMITS.onTrackWithinKm ? { ...chain, altitudeKm: undefined } : chain,
  longRun: {
    standsStill: true,
    orbitKey: ({ revolutions, days, inclinationDeg }) => `${revolutions}/${days} ${inclinationDeg}`,
    problems: driftProblems,
    jointProblems,
    nodeSymmetry: ({ satellites, days }) => satellites / gcd(satellites, days),
    passesPerRevolution: ({ satellites, revolutions }) => satellites / revolutions,
    states(chains) {
      const stepRad = TWO_PI / chains.map(({ satellites }) => satellites).reduce(gcd);
      return [
        [-chains[0].days * stepRad, chains[0].revolutions * stepRad],
        [0, 0],
      ];
    },
    field: chainField,
  },
};
