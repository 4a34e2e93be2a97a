import { range } from '../../../../app/basics/maths';

/** At least `demand` of these columns must be chosen. */
export interface CoverRow {
  columns: Int32Array;
  demand: number;
}

export interface Choice {
  columns: number[];
  /** The rows that it leaves short. */
  shortRows: number;
}

/**
 * Set cover by swaps. Each swap drops the column that is least missed and adds the best one for a row
 * that is short. Rows that stay short gain weight, which pushes the search out of its local optima.
 */
export class CoverSearch {
  /** In entries of the matrix visited, so that it does not depend on the machine. */
  work = 0;
  swaps = 0;
  private readonly rows: CoverRow[] = [];
  private readonly rowsOf: number[][];
  private readonly counts: number[] = [];
  private readonly weights: number[] = [];
  private readonly short: number[] = [];
  private readonly placeInShort: number[] = [];
  private readonly chosen: number[] = [];
  private readonly isChosen: Uint8Array;
  /** The weight that adding a column would win, or that dropping a chosen one would lose. */
  private readonly scores: Float64Array;
  private readonly changedAt: Float64Array;
  private readonly blockers: Int32Array;

  constructor(
    columns: number,
    private readonly clashesOf: (column: number) => number[],
    private readonly random: () => number,
    private readonly onSwaps: () => void,
  ) {
    this.rowsOf = range(columns).map(() => []);
    this.isChosen = new Uint8Array(columns);
    this.scores = new Float64Array(columns);
    this.changedAt = new Float64Array(columns);
    this.blockers = new Int32Array(columns);
  }

  addRow(row: CoverRow): void {
    const at = this.rows.push(row) - 1;
    const count = row.columns.reduce((total, column) => total + this.isChosen[column], 0);
    this.counts.push(count);
    this.weights.push(1);
    this.placeInShort.push(count < row.demand ? this.short.push(at) - 1 : -1);
    for (const column of row.columns) {
      this.rowsOf[column].push(at);
      if (count < row.demand + this.isChosen[column]) this.scores[column]++;
    }
    this.work += 8 * row.columns.length;
  }

  /** The best choice of at most `size` columns that this much more work finds. It ends at the first cover. */
  fit(size: number, work: number): Choice {
    const { chosen, short, scores, weights } = this;
    const endWork = this.work + work;
    while (chosen.length > size) this.flip(this.leastMissed(-1));
    let best: Choice = { columns: [...chosen], shortRows: short.length };
    for (let added = -1; short.length && this.work < endWork;) {
      if (++this.swaps % 256 === 0) this.onSwaps();
      const dropped = chosen.length < size && this.swaps % 64 ? -1 : this.leastMissed(added);
      if (dropped >= 0) this.flip(dropped);
      added = this.bestFor(this.rows[short[Math.floor(this.random() * short.length)]], dropped);
      if (added >= 0) this.flip(added);
      if (short.length < best.shortRows) best = { columns: [...chosen], shortRows: short.length };
      // While there is room to add, the weights stay, so that the start is a plain greedy one.
      if (chosen.length < size && added >= 0) continue;
      for (const row of short) {
        const { columns } = this.rows[row];
        weights[row]++;
        for (let at = 0; at < columns.length; at++) scores[columns[at]]++;
        this.work += columns.length;
      }
      this.work += 200;
    }
    return best;
  }

  startFrom(columns: number[]): void {
    for (const column of [...this.chosen, ...columns]) this.flip(column);
  }

  private leastMissed(spared: number): number {
    const { scores, changedAt } = this;
    let best = -1;
    for (const column of this.chosen) {
      if (column === spared && this.chosen.length > 1) continue;
      if (best < 0 || (scores[column] - scores[best] || changedAt[column] - changedAt[best]) < 0)
        best = column;
    }
    return best;
  }

  private bestFor({ columns }: CoverRow, barred: number): number {
    const { scores, changedAt } = this;
    let best = -1;
    for (const column of columns) {
      if (this.isChosen[column] || this.blockers[column] || column === barred) continue;
      if (best < 0 || (scores[best] - scores[column] || changedAt[column] - changedAt[best]) < 0)
        best = column;
    }
    return best;
  }

  private flip(flipped: number): void {
    const { rows, counts, weights, scores, isChosen, short, placeInShort } = this;
    const change = isChosen[flipped] ? -1 : 1;
    const ownScore = scores[flipped];
    for (const row of this.rowsOf[flipped]) {
      const { columns, demand } = rows[row];
      const higher = change > 0 ? ++counts[row] : counts[row]--;
      if (higher !== demand && higher !== demand + 1) continue;
      // Meeting the demand changes what the other columns would win; passing it, what the chosen ones would lose.
      const affected = higher - demand;
      const by = change * weights[row];
      for (let at = 0; at < columns.length; at++)
        if (isChosen[columns[at]] === affected) scores[columns[at]] -= by;
      this.work += columns.length;
      if (affected) continue;
      if (change < 0) placeInShort[row] = short.push(row) - 1;
      else {
        const last = short.pop()!;
        if (last !== row) short[(placeInShort[last] = placeInShort[row])] = last;
      }
    }
    scores[flipped] = ownScore;
    isChosen[flipped] += change;
    this.changedAt[flipped] = this.swaps;
    if (change > 0) this.chosen.push(flipped);
    else this.chosen.splice(this.chosen.indexOf(flipped), 1);
    for (const column of this.clashesOf(flipped)) this.blockers[column] += change;
    this.work += 2 * this.rowsOf[flipped].length;
  }
}
