import { WGS84_RADIUS_KM } from '../../../../app/basics/earth';
import { toRad } from '../../../../app/basics/maths';
import { needsProof } from '../../../../app/requirements/requirements';
import type { FoundDesign } from '../../../../app/search/familyState';
import type { DesignedShell } from '../../../../app/shells/kinds';
import { WIDEST_OFFSET_RAD } from '../../proof/circles';
import { Evaluator } from './evaluator';
import { HoleFinder } from './holeFinder';
import type { Layout } from './layout';
import { boundOf } from './meanFold';
import { scoredOn, STEP_RAD, STEPS_PER_DEG } from './mission';
import { quickSin } from './quickTrig';

type Judge = (layout: Layout, shells: DesignedShell[]) => number | undefined;

/** One count may take this much work, for each unit of effort, before it is given up. */
const MOST_WORK_PER_COUNT = 2e7;
/** Seeking the widest margin, a design must beat the last by this share of the footprint. */
const LEAST_GAIN = 0.004;
/** The same in a last pass over the winner's count, as station keeping lives on single kilometres. */
const LEAST_FINE_GAIN = 0.0004;
/** A larger design takes too long to prove for that. */
const MOST_FINELY_POLISHED = 1000;
const WORK_PER_BAR = 3000;
/** Few patterns cover with less than this many times the satellites that area alone needs. */
const FIRST_WASTE = 1.4;

/**
 * Tries every layout of a count at every inclination. A hole cannot close faster than the orbit tilts,
 * so each one that is found rules out a run of inclinations. Only the proof accepts a design.
 */
export class Enumeration {
  private readonly finders: HoleFinder[];
  private readonly runs: number[] = [];
  private evaluationsCounted = 0;

  constructor(private readonly evaluator: Evaluator) {
    this.finders = scoredOn(evaluator.mission)
      .filter(needsProof)
      .map((requirement) => new HoleFinder(requirement, evaluator.height, evaluator.random));
  }

  /** The first design of this count that meets every requirement. */
  first(count: number): { find?: FoundDesign; isComplete: boolean } {
    const { evaluator } = this;
    let find: FoundDesign | undefined;
    const isComplete = this.sift(count, this.mostWork(), (layout, shells) => {
      // The other requirements change slowly with inclination, and are dear to judge.
      if (
        !evaluator.mission.requirements.every(
          (requirement) =>
            this.finders.some((finder) => finder.requirement === requirement) ||
            evaluator.meets(shells, requirement),
        )
      )
        return STEPS_PER_DEG;
      find = evaluator.find(layout, shells, true, -count);
      return undefined;
    });
    return { find, isComplete };
  }

  /** The design of this count with the widest margin over what its requirements ask, if that is wider than `toBeatKm`. */
  widest(count: number, toBeatKm = -Infinity): { find?: FoundDesign; isComplete: boolean } {
    const { evaluator, finders } = this;
    const askedKm = finders.map(({ requirement }) => requirement.leastMarginKm ?? 0);
    let gain = LEAST_GAIN;
    const raise = (spareKm: number): void =>
      finders.forEach((finder, at) =>
        finder.demand(
          Math.max(-Math.PI, (askedKm[at] + spareKm) / WGS84_RADIUS_KM) +
            gain * evaluator.footprintRad,
        ),
      );

    let best: { layout: Layout; shells: DesignedShell[]; spareKm: number } | undefined;
    const judge: Judge = (layout, shells) => {
      const margins = finders.map(({ requirement }) =>
        evaluator.margin(shells, requirement, 'coarse'),
      );
      const spareOf = (key: 'atLeastKm' | 'atMostKm'): number =>
        Math.min(...margins.map((margin, at) => margin[key] - askedKm[at]));
      best = { layout, shells, spareKm: spareOf('atLeastKm') };
      raise(spareOf('atMostKm'));
      return 0;
    };
    // Holes rule layouts out far faster than margins can be measured, so the bar starts too high and comes down.
    const mostWork = this.mostWork();
    const { floor } = boundOf(evaluator.mission, evaluator.search.highestKm);
    let [isComplete, barKm] = [true, Infinity];
    for (
      let waste = FIRST_WASTE;
      !best && isComplete && barKm > toBeatKm && barKm > -Math.PI * WGS84_RADIUS_KM;
      waste *= waste < 3 ? 1.12 : 2
    ) {
      barKm = Math.max(
        toBeatKm,
        WGS84_RADIUS_KM * evaluator.footprintRad * (1 - Math.sqrt((waste * floor) / count)),
      );
      raise(barKm);
      evaluator.work += WORK_PER_BAR;
      isComplete = this.sift(count, mostWork, judge);
    }
    if (
      isComplete &&
      count <= MOST_FINELY_POLISHED &&
      evaluator.mission.aim === 'fewest' &&
      evaluator.search.floor === evaluator.search.ceiling &&
      toBeatKm >= 0
    ) {
      gain = LEAST_FINE_GAIN;
      raise(best?.spareKm ?? toBeatKm);
      this.sift(count, mostWork, judge);
    }
    if (!best) return { isComplete };
    const { layout, shells, spareKm } = best;
    const passes = evaluator.mission.requirements.every((requirement) =>
      evaluator.meets(shells, requirement),
    );
    return { find: evaluator.find(layout, shells, passes, spareKm), isComplete };
  }

  private mostWork(): number {
    const { work, search, mission } = this.evaluator;
    return (
      work +
      Math.min(
        search.budget / (search.seeks === 'fewest' && search.role === 'rival' ? 8 : 1),
        MOST_WORK_PER_COUNT * mission.effort,
      )
    );
  }

  /** `judge` gets what the proof lets through. It says how many steps to each side are ruled out, or ends the count. */
  private sift(count: number, mostWork: number, judge: Judge): boolean {
    const { evaluator, finders, runs } = this;

    const visit = (layout: Layout): boolean => {
      if (++evaluator.designs % 64 === 0) evaluator.tick();
      runs.length = 0;
      runs.push(layout.first, layout.last);
      // At one inclination, crowding is the quicker test.
      let isUncrowded = layout.first === layout.last;
      if (isUncrowded && evaluator.crowding(layout, layout.first, layout.last)[layout.first])
        runs.length = 0;
      while (runs.length && evaluator.work < mostWork) {
        const last = runs.pop()!;
        const first = runs.pop()!;
        const step = (first + last) >> 1;
        const shrinkRad = evaluator.family.shrinkRad(layout, step);
        let ruledOut = this.quickCheck(layout, step, shrinkRad);
        if (ruledOut === undefined && !isUncrowded) {
          runs.push(first, last);
          this.dropCrowded(layout);
          isUncrowded = true;
          continue;
        }
        ruledOut ??= this.examine(layout, step, shrinkRad, judge);
        this.countEvaluations();
        if (ruledOut === undefined) return true;
        if (step + ruledOut < last) runs.push(step + ruledOut + 1, last);
        if (step - ruledOut > first) runs.push(first, step - ruledOut - 1);
      }
      return evaluator.work >= mostWork;
    };
    if (finders.every(({ requirement }) => requirement.fold <= count))
      evaluator.family.each(count, visit, () => finders[0].neededRad);
    return evaluator.work < mostWork;
  }

  /** The steps to each side that the first few probes rule out, if they find a hole. */
  private quickCheck(layout: Layout, step: number, shrinkRad: number): number | undefined {
    for (const finder of this.finders) {
      const depthRad = finder.quickCheck(layout, step, shrinkRad);
      if (depthRad) return this.closedSteps(layout, step, depthRad, finder.hole.latDeg, finder);
    }
    return undefined;
  }

  private dropCrowded(layout: Layout): void {
    const open = this.runs.splice(0);
    const marks = this.evaluator.crowding(layout, Math.min(...open), Math.max(...open));
    for (let run = 0; run < open.length; run += 2) {
      for (let first = marks.indexOf(0, open[run]); first >= 0 && first <= open[run + 1];) {
        let last = first;
        while (last < open[run + 1] && !marks[last + 1]) last++;
        this.runs.push(first, last);
        first = marks.indexOf(0, last + 1);
      }
    }
  }

  private examine(
    layout: Layout,
    step: number,
    shrinkRad: number,
    judge: Judge,
  ): number | undefined {
    for (const finder of this.finders) {
      const slackRad = finder.leastSlackRad(layout, step, shrinkRad);
      if (slackRad < finder.leastRad)
        return this.closedSteps(
          layout,
          step,
          finder.leastRad - slackRad,
          finder.hole.latDeg,
          finder,
        );
    }
    this.evaluator.tick();
    const shells = this.evaluator.shells(layout, step);
    if (!shells) return 0;
    for (const finder of this.finders) {
      const leastMarginKm = finder.leastRad * WGS84_RADIUS_KM;
      const { atLeastKm, atMostKm, worst } = this.evaluator.margin(
        shells,
        { ...finder.requirement, leastMarginKm },
        'verdict',
      );
      if (atLeastKm >= leastMarginKm) continue;
      finder.learn(worst);
      return this.closedSteps(
        layout,
        step,
        Math.max(0, leastMarginKm - atMostKm) / WGS84_RADIUS_KM,
        worst.latDeg,
        finder,
      );
    }
    return judge(layout, shells);
  }

  /** For how many steps to each side a hole stays open. Tilting moves a satellite least near its nodes. */
  private closedSteps(
    layout: Layout,
    step: number,
    depthRad: number,
    latDeg: number,
    { neededRad }: HoleFinder,
  ): number {
    layout.holeRad = depthRad;
    const steps = depthRad / STEP_RAD;
    // A chain also climbs as it tilts, which widens its footprint a little.
    if (layout.cycle) return Math.floor(steps / 1.1);
    const highest = quickSin(
      Math.min(Math.PI / 2, toRad(Math.abs(latDeg)) + neededRad + WIDEST_OFFSET_RAD),
    );
    // Within a third of the inclination, its sine is at least that of two thirds.
    const nearby = (steps * quickSin((2 * step * STEP_RAD) / 3)) / highest;
    return Math.floor(Math.max(steps, Math.min(step / 3, nearby)));
  }

  private countEvaluations(): void {
    let evaluations = 0;
    for (const finder of this.finders) evaluations += finder.evaluations;
    this.evaluator.work += evaluations - this.evaluationsCounted + 1;
    this.evaluationsCounted = evaluations;
  }
}
