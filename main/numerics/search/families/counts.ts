import { clamp, range } from '../../../../app/basics/maths';
import type { SubSearch } from '../../../../app/search/familyState';

/** Rungs of the first ladder are this far apart, as a ratio. */
const RUNG = 1.06;
/** And this far once a hasty sub-search has spent a quarter of its budget with no design found. */
const LEAP = 1.15;
/** Better designs mostly lie within this ratio below the best so far. */
const WINDOW = 0.88;
/** A large pattern mostly passes below this many times the floor, and above it may be too crowded to pass at all. */
const LIKELY = { ratio: 2.3, tries: 100, fromFloor: 500 };
/** Seeking the best for a budget, this many counts under it are tried before any ladder. */
const TOP_COUNTS = 4;

/** Counts from `low` to `high`, on ever finer ladders, that are not yet tried. A finer one waits for the last. */
function nextRungs(low: number, high: number, tried: Set<number>, wanted: number): number[] {
  for (let spacing = Math.log(RUNG); low <= high; spacing /= 2) {
    const first = Math.ceil(Math.log(low) / spacing);
    const rungs = range(Math.floor(Math.log(high) / spacing) - first + 1).map((at) =>
      Math.round(Math.exp((first + at) * spacing)),
    );
    const open = [...new Set([low, ...rungs, high])].filter((count) => !tried.has(count));
    if (open.length || spacing * high < 0.5) return open.slice(0, wanted);
  }
  return [];
}

/** The first few counts that are not yet tried, upward from `low` or downward from `high`. */
function untried(
  low: number,
  high: number,
  tried: Set<number>,
  wanted: number,
  step: 1 | -1,
): number[] {
  const counts: number[] = [];
  for (
    let count = step > 0 ? low : high;
    count >= low && count <= high && counts.length < wanted;
    count += step
  )
    if (!tried.has(count)) counts.push(count);
  return counts;
}

/** The counts that a sub-search should try next, most promising first. */
export function nextCounts(
  search: SubSearch,
  wanted: number,
  order: 'ladder' | 'in order' | 'hasty' = 'ladder',
): number[] {
  const { seeks, floor, ceiling, tried: list, best } = search;
  const tried = new Set(list);
  if (seeks !== 'fewest') {
    // The most satellites mostly do best, but a tight closest approach may leave no room for them.
    const top = untried(Math.max(floor, ceiling - TOP_COUNTS), ceiling, tried, wanted, -1);
    const low = Math.max(floor, Math.floor(ceiling * (seeks === 'margin' ? 0.55 : WINDOW)));
    return top.length ? top : nextRungs(low, ceiling, tried, Infinity).slice(-wanted).reverse();
  }

  if (order === 'in order' && search.work < search.budget / 2)
    return untried(floor, best ? best.satellites - 1 : ceiling, tried, wanted, 1);
  if (!best && order === 'hasty' && search.work > search.budget / 4) {
    const highest = Math.max(floor, ...list);
    const leaps = range(wanted).map((at) => Math.ceil(highest * LEAP ** (at + 1)));
    if (leaps[0] <= ceiling) return leaps.filter((count) => count <= ceiling);
  }
  if (!best) {
    const likely =
      tried.size < LIKELY.tries
        ? nextRungs(floor, Math.min(ceiling, Math.ceil(LIKELY.ratio * floor)), tried, wanted)
        : [];
    return likely.length && floor > LIKELY.fromFloor
      ? likely
      : nextRungs(floor, ceiling, tried, wanted);
  }
  const low = clamp(Math.floor(best.satellites * WINDOW), floor, best.satellites - 3);
  const near = nextRungs(low, best.satellites - 1, tried, Infinity);
  if (near.length) return near.slice(-wanted);
  return untried(floor, low - 1, tried, wanted, -1).reverse();
}
