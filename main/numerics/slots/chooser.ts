import { CoverSearch, type Choice } from './cover';
import type { Demand } from './demands';
import { clashesOn, type Tracks } from './tracks';

/** This many of the demands that a choice breaks join the search at a time, worst first. */
const TAKEN_AT_ONCE = 4;
/** Past this many entries the matrix strains memory, and takes no more demands. */
const MOST_ENTRIES = 2e7;

/** Chooses slots for many demands, of which only those that a choice has broken are searched against. */
export class SlotChooser {
  readonly search: CoverSearch;
  private waiting: Demand[] = [];
  private entries = 0;

  constructor(tracks: Tracks, leastApproachKm: number, random: () => number, onSwaps: () => void) {
    this.search = new CoverSearch(
      tracks.chains.length * tracks.slots,
      clashesOn(tracks, leastApproachKm),
      random,
      onSwaps,
    );
  }

  /** One that no choice could meet is left out. */
  ask(demands: Demand[]): void {
    this.waiting.push(...demands.filter(({ atLeast }) => atLeast < Infinity));
  }

  /** At most `size` slots that meet every demand, if this much work finds them. */
  cover(size: number, work: number): number[] | undefined {
    const endWork = this.search.work + work;
    while (this.search.work < endWork) {
      const { columns, shortRows } = this.search.fit(size, endWork - this.search.work);
      if (shortRows) return undefined;
      if (!this.takeBroken(columns)) return columns;
      if (this.entries > MOST_ENTRIES) return undefined;
    }
    return undefined;
  }

  /** At most `size` slots that leave as little unserved as this much work finds. */
  nearest(size: number, work: number): Choice {
    const rounds = 4;
    let choice = this.search.fit(size, work / rounds);
    for (
      let round = 1;
      round < 8 * rounds && this.entries < MOST_ENTRIES && this.takeBroken(choice.columns);
      round += choice.shortRows ? 8 : 1
    )
      choice = this.search.fit(size, work / rounds);
    return choice;
  }

  private takeBroken(chosen: number[]): boolean {
    const broken = this.waiting
      .map((demand) => ({ demand, shortRows: demand.shortRows(chosen) }))
      .filter(({ shortRows }) => shortRows)
      .sort((a, b) => b.shortRows - a.shortRows || b.demand.atLeast - a.demand.atLeast)
      .slice(0, TAKEN_AT_ONCE)
      .map(({ demand }) => demand);
    this.search.work += 200 * this.waiting.length * chosen.length;
    this.waiting = this.waiting.filter((demand) => !broken.includes(demand));
    for (const row of broken.flatMap((demand) => demand.rows())) {
      this.search.addRow(row);
      this.entries += row.columns.length;
    }
    return broken.length > 0;
  }
}
