import { formatDuration, formatShort, timeUnitFor } from './format';

/** How a caller follows and stops a call. */
export interface CallContext {
  signal?: AbortSignal;
  onProgress?: (done: number) => void;
}

/** The context for one part of a job, whose progress fills the span from `from` to `to`. */
export function partOf({ signal, onProgress }: CallContext, from: number, to: number): CallContext {
  return { signal, onProgress: (done) => onProgress?.(from + done * (to - from)) };
}

const FIRST_ESTIMATE_MS = 1500;
const WORTH_SAYING_S = 3;

/** Puts a job's progress into words, with the time left at its pace so far. */
export function progressTeller(nowMs: () => number = Date.now): (done: number) => string {
  let [from, fromMs, last] = [0, 0, Infinity];
  return (done) => {
    // The pace is taken from the first progress, after the threads have started, and anew for each stage.
    if (done < last || !from) [from, fromMs] = [done, nowMs()];
    last = done;
    const decimals = done < 0.01 ? 2 : done < 0.1 ? 1 : 0;
    const share = `${formatShort(Math.floor(done * 10 ** (2 + decimals)) / 10 ** decimals)} %`;
    const elapsedMs = nowMs() - fromMs;
    const leftS = ((elapsedMs / 1000) * (1 - done)) / (done - from);
    if (elapsedMs < FIRST_ESTIMATE_MS || !(leftS >= WORTH_SAYING_S && leftS < Infinity))
      return share;
    const [, unitS] = timeUnitFor(leftS);
    return `${share}, about ${formatDuration(unitS * Math.round(leftS / unitS))} left`;
  };
}

/** For work that is cancelled with its job, but is too slight a part of it to show as progress. */
export function quietly({ signal }: CallContext): CallContext {
  return { signal };
}

/** Works through the items one after another. Each has an equal part of the progress. */
export async function inTurn<Item, Result>(
  items: readonly Item[],
  context: CallContext,
  work: (item: Item, part: CallContext, at: number) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const [at, item] of items.entries())
    results.push(await work(item, partOf(context, at / items.length, (at + 1) / items.length), at));
  return results;
}
