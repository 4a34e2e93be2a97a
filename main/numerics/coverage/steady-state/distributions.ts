/**
 * For each of many places, the share of time at each fold. Place p has the folds from `lowest[p]`
 * up, with their shares at `starts[p]` to `starts[p + 1]`. Its first and last folds do occur.
 */
export interface FoldField {
  lowest: Int32Array;
  starts: Int32Array;
  shares: Float64Array;
}

/** Builds a field one place after another. */
export class Distributions {
  private readonly lowest: Int32Array;
  private readonly starts: Int32Array;
  private shares: Float64Array;
  private count = 0;

  constructor(places: number) {
    this.lowest = new Int32Array(places);
    this.starts = new Int32Array(places + 1);
    this.shares = new Float64Array(3 * places);
  }

  push(lowestFold: number, source: Float64Array, first: number, end: number): void {
    let to = this.starts[this.count];
    if (to + end - first > this.shares.length) {
      const larger = new Float64Array(2 * (to + end - first));
      larger.set(this.shares);
      this.shares = larger;
    }
    for (let at = first; at < end; at++) this.shares[to++] = source[at];
    this.lowest[this.count++] = lowestFold;
    this.starts[this.count] = to;
  }

  finish(): FoldField {
    const { lowest, starts } = this;
    return { lowest, starts, shares: this.shares.slice(0, starts[this.count]) };
  }
}

/** Appends the mean of a field's distributions to another as one place. */
export function pushAverage({ lowest, starts, shares }: FoldField, into: Distributions): void {
  let [low, end] = [Infinity, 0];
  lowest.forEach((fold, place) => {
    low = Math.min(low, fold);
    end = Math.max(end, fold + starts[place + 1] - starts[place]);
  });
  const mean = new Float64Array(end - low);

  lowest.forEach((fold, place) => {
    for (let at = starts[place]; at < starts[place + 1]; at++) {
      mean[fold - low + at - starts[place]] += shares[at] / lowest.length;
    }
  });
  into.push(low, mean, 0, mean.length);
}

/** The distribution of a sum of independent folds. */
export class FoldSum {
  lowest = 0;
  width = 1;
  shares = new Float64Array(64).fill(1, 0, 1);
  private spare = new Float64Array(64);

  copy(other: FoldSum): void {
    if (other.width > this.shares.length) this.shares = new Float64Array(2 * other.width);
    for (let at = 0; at < other.width; at++) this.shares[at] = other.shares[at];
    this.lowest = other.lowest;
    this.width = other.width;
  }

  add(field: FoldField, place: number): void {
    const first = field.starts[place];
    const added = field.starts[place + 1] - first;
    this.lowest += field.lowest[place];
    if (added === 1) return;
    const { shares, width } = this;
    const wider = width + added - 1;
    const result = wider > this.spare.length ? new Float64Array(2 * wider) : this.spare;
    for (let at = 0; at < wider; at++) result[at] = 0;
    for (let fold = 0; fold < added; fold++) {
      const share = field.shares[first + fold];
      for (let at = 0; at < width; at++) result[at + fold] += share * shares[at];
    }
    this.spare = shares;
    this.shares = result;
    this.width = wider;
  }
}
