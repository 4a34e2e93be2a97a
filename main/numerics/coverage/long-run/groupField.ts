import { gcd, range, sum } from '../../../../app/integers';
import type { Chain, Walker } from '../../../../app/scenario/schema';
import { toRad } from '../../../../app/units';
import { orbitOf } from '../../constellation/designedShell';
import { footprintAngleRad } from '../../orbit/beam';
import type { Tick } from '../../tick';
import type { Parallel } from '../ground';
import { Distributions, pushAverage, type FoldField } from './distributions';
import { FoldSteps } from './foldSteps';
import { chainLattice, isEvenlySpread, walkerLattice, walkerPeriodRad } from './lattice';
import { passOutlines } from './outline';

/** Shells that must be taken together: chains in one orbit, or one Walker shell. */
export type Group = { chains: Chain[] } | { walker: Walker };

/** Places are taken in blocks of at most this many passes, which bounds memory and time to cancel. */
const MOST_PASSES_PER_BLOCK = 300_000;
const WALKER_SAMPLES = { fewest: 128, usualMost: 4096, most: 262_144 };

function inBlocks(longitudesRad: number[], passesEach: number): number[][] {
  const size = Math.ceil(MOST_PASSES_PER_BLOCK / passesEach);
  return range(Math.ceil(longitudesRad.length / size)).map((block) =>
    longitudesRad.slice(block * size, (block + 1) * size),
  );
}

/** How often each chain's hand-over period fits into the period that they share. */
export function repeatsOf(chains: Chain[]): number[] {
  const common = chains.map(({ satellites }) => satellites).reduce(gcd);
  return chains.map(({ satellites }) => satellites / common);
}

/** The field of chains in one orbit, for every longitude on every parallel, row by row. */
export function chainField(
  chains: Chain[],
  parallels: Parallel[],
  longitudesRad: number[],
  tick: Tick,
  outlinesOf = passOutlines,
): FoldField {
  const { revolutions, days } = chains[0];
  const repeats = repeatsOf(chains);
  const orbits = chains.map((chain) => orbitOf(chain));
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

/** Longitudes over which a Walker shell is averaged; undefined if its beam is too narrow for that. */
export function walkerSampleCount(walker: Walker): number | undefined {
  const { radiusKm, beam } = orbitOf(walker);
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
  const orbit = orbitOf(walker);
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
