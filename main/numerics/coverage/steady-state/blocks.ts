import { range } from '../../../../app/basics/integers';

/** Places are taken in blocks of at most this many passes, which bounds memory and time to cancel. */
const MOST_PASSES_PER_BLOCK = 300_000;

export function inBlocks(longitudesRad: number[], passesEach: number): number[][] {
  const size = Math.ceil(MOST_PASSES_PER_BLOCK / passesEach);
  return range(Math.ceil(longitudesRad.length / size)).map((block) =>
    longitudesRad.slice(block * size, (block + 1) * size),
  );
}
