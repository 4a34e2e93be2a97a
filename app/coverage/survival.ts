import { range, sum } from '../basics/maths';

/** The largest double below 100: a place with any gap never reports 100 %. */
export const JUST_UNDER_100 = 100 - 2 ** -46;

/** Each satellite is out with one chance, apart from the others, so the fold that is left is binomial. */
export class Survival {
  private readonly chances: number[];
  /** Of exactly one too few being left, at the last fold in `chances`. */
  private logNearMiss: number;
  private readonly failed: number;

  constructor(
    private readonly requiredFold: number,
    failedPct = 0,
  ) {
    this.failed = failedPct / 100;
    this.chances = range(requiredFold).map(() => 0);
    this.logNearMiss = (requiredFold - 1) * Math.log(1 - this.failed) || 0;
  }

  /** The chance that a place is served, where it would have this fold with none out. */
  chanceAt(fold: number): number {
    const { chances, failed, requiredFold } = this;
    while (chances.length <= fold) {
      const next = chances.length;
      chances.push(Math.min(1, chances[next - 1] + (1 - failed) * Math.exp(this.logNearMiss)));
      this.logNearMiss += Math.log((failed * next) / (next + 1 - requiredFold));
    }
    return chances[fold];
  }

  /** The least fold that serves with this chance. */
  foldFor(chance: number): number {
    let fold = this.requiredFold;
    while (this.chanceAt(fold) < Math.min(chance, 1 - 1e-9) && this.failed < 1) fold++;
    return fold;
  }

  /** From the time at each fold, in any unit. */
  availabilityPct(timeByFold: number[]): number {
    return this.asPct(
      sum(timeByFold.map((time, fold) => time * this.chanceAt(fold))) / sum(timeByFold),
    );
  }

  asPct(share: number): number {
    return Math.min(this.failed ? JUST_UNDER_100 : 100, 100 * share);
  }
}

/** The number of satellites out that is not exceeded with this chance. */
export function mostOut(satellites: number, failedPct: number, chance: number): number {
  const failed = failedPct / 100;
  if (failed >= 1) return satellites;
  // In logarithms, as the chance that none of thousands is out underflows.
  let logExactly = satellites * Math.log1p(-failed);
  let [out, atMost] = [0, Math.exp(logExactly)];
  while (atMost < chance && out < satellites) {
    logExactly += Math.log(((satellites - out) * failed) / (++out * (1 - failed)));
    atMost += Math.exp(logExactly);
  }
  return out;
}

/** Adds to a list of times by fold, which grows as it must. */
export function addTime(timeByFold: number[], fold: number, time: number): void {
  while (timeByFold.length <= fold) timeByFold.push(0);
  timeByFold[fold] += time;
}
