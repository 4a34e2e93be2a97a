import { formatDuration, formatShort, timeUnitFor } from './format';

/** How a caller follows and stops a call. */
export interface CallContext {
  signal?: AbortSignal;
  onProgress?: (done: number) => void;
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

/** Something that works for one call, and so stops with it and reports its progress. */
export interface Working<Self> {
  context: CallContext;
  /** The same, for another call. */
  during(context: CallContext): Self;
  /** For one part of the work, whose progress fills the span from `from` to `to`. */
  part(from: number, to: number): Self;
  /** For a part that is too slight to show as progress. */
  quiet(): Self;
  /** Works through the items one after another, each as an equal part. */
  inTurn<Item, Result>(
    items: readonly Item[],
    work: (item: Item, part: Self, at: number) => Promise<Result>,
  ): Promise<Result[]>;
}

export function working<Self>(
  context: CallContext,
  during: Working<Self>['during'],
): Working<Self> {
  const { signal, onProgress } = context;
  const part = (from: number, to: number): Self =>
    during({ signal, onProgress: (done) => onProgress?.(from + done * (to - from)) });
  return {
    context,
    during,
    part,
    quiet: () => during({ signal }),
    async inTurn(items, work) {
      const results = [];
      for (const [at, item] of items.entries())
        results.push(await work(item, part(at / items.length, (at + 1) / items.length), at));
      return results;
    },
  };
}
