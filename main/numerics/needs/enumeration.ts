import { toRad } from '../../../app/basics/units';
import { needsProof } from '../../../app/requirements/requirements';
import type { Find } from '../../../app/search/needState';
import type { DesignedShell } from '../../../app/shells/kinds';
import { WGS84_RADIUS_KM } from '../orbit/constants';
import { WIDEST_OFFSET_RAD } from '../proof/circles';
import { HoleFinder } from './holeFinder';
import type { Layout } from './layout';
import { boundOf } from './meanFold';
import { aimsOf, STEP_RAD, STEPS_PER_DEG } from './need';
import { quickSin } from './quickTrig';
import { Trial } from './trial';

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
  private looksCounted = 0;

  constructor(private readonly trial: Trial) {
    this.finders = aimsOf(trial.need)
      .filter(needsProof)
      .map((goal) => new HoleFinder(goal, trial.height, trial.random));
  }

  /** The first design of this count that meets every goal. */
  first(count: number): { find?: Find; isComplete: boolean } {
    const { trial } = this;
    let find: Find | undefined;
    const isComplete = this.sift(count, this.mostWork(), (layout, shells) => {
      // The other goals change slowly with inclination, and are dear to judge.
      if (
        !trial.need.goals.every(
          (goal) =>
            this.finders.some((finder) => finder.goal === goal) || trial.meets(shells, goal),
        )
      )
        return STEPS_PER_DEG;
      find = trial.find(layout, shells, true, -count);
      return undefined;
    });
    return { find, isComplete };
  }

  /** The design of this count with the widest margin over what its goals ask, if that is wider than `toBeatKm`. */
  widest(count: number, toBeatKm = -Infinity): { find?: Find; isComplete: boolean } {
    const { trial, finders } = this;
    const askedKm = finders.map(({ goal }) => goal.leastMarginKm ?? 0);
    let gain = LEAST_GAIN;
    const raise = (spareKm: number): void =>
      finders.forEach((finder, at) =>
        finder.demand(
          Math.max(-Math.PI, (askedKm[at] + spareKm) / WGS84_RADIUS_KM) + gain * trial.footprintRad,
        ),
      );

    let best: { layout: Layout; shells: DesignedShell[]; spareKm: number } | undefined;
    const judge: Judge = (layout, shells) => {
      const margins = finders.map(({ goal }) => trial.margin(shells, goal, 'coarse'));
      const spareOf = (key: 'atLeastKm' | 'atMostKm'): number =>
        Math.min(...margins.map((margin, at) => margin[key] - askedKm[at]));
      best = { layout, shells, spareKm: spareOf('atLeastKm') };
      raise(spareOf('atMostKm'));
      return 0;
    };
    // Holes rule layouts out far faster than margins can be measured, so the bar starts too high and comes down.
    const mostWork = this.mostWork();
    const { floor } = boundOf(trial.need, trial.lane.highestKm);
    let [isComplete, barKm] = [true, Infinity];
    for (
      let waste = FIRST_WASTE;
      !best && isComplete && barKm > toBeatKm && barKm > -Math.PI * WGS84_RADIUS_KM;
      waste *= waste < 3 ? 1.12 : 2
    ) {
      barKm = Math.max(
        toBeatKm,
        WGS84_RADIUS_KM * trial.footprintRad * (1 - Math.sqrt((waste * floor) / count)),
      );
      raise(barKm);
      trial.work += WORK_PER_BAR;
      isComplete = this.sift(count, mostWork, judge);
    }
    if (
      isComplete &&
      count <= MOST_FINELY_POLISHED &&
      trial.need.aim === 'fewest' &&
      trial.lane.floor === trial.lane.ceiling &&
      toBeatKm >= 0
    ) {
      gain = LEAST_FINE_GAIN;
      raise(best?.spareKm ?? toBeatKm);
      this.sift(count, mostWork, judge);
    }
    if (!best) return { isComplete };
    const { layout, shells, spareKm } = best;
    const passes = trial.need.goals.every((goal) => trial.meets(shells, goal));
    return { find: trial.find(layout, shells, passes, spareKm), isComplete };
  }

  private mostWork(): number {
    const { work, lane, need } = this.trial;
    return (
      work +
      Math.min(
        lane.budget / (lane.seeks === 'fewest' && lane.role === 'rival' ? 8 : 1),
        MOST_WORK_PER_COUNT * need.effort,
      )
    );
  }

  /** `judge` gets what the proof lets through. It says how many steps to each side are ruled out, or ends the count. */
  private sift(count: number, mostWork: number, judge: Judge): boolean {
    const { trial, finders, runs } = this;

    const visit = (layout: Layout): boolean => {
      if (++trial.designs % 64 === 0) trial.tick();
      runs.length = 0;
      runs.push(layout.first, layout.last);
      // At one inclination, crowding is the quicker test.
      let isUncrowded = layout.first === layout.last;
      if (isUncrowded && trial.crowding(layout, layout.first, layout.last)[layout.first])
        runs.length = 0;
      while (runs.length && trial.work < mostWork) {
        const last = runs.pop()!;
        const first = runs.pop()!;
        const step = (first + last) >> 1;
        const shrinkRad = trial.family.shrinkRad(layout, step);
        let ruledOut = this.glance(layout, step, shrinkRad);
        if (ruledOut === undefined && !isUncrowded) {
          runs.push(first, last);
          this.dropCrowded(layout);
          isUncrowded = true;
          continue;
        }
        ruledOut ??= this.examine(layout, step, shrinkRad, judge);
        this.countLooks();
        if (ruledOut === undefined) return true;
        if (step + ruledOut < last) runs.push(step + ruledOut + 1, last);
        if (step - ruledOut > first) runs.push(first, step - ruledOut - 1);
      }
      return trial.work >= mostWork;
    };
    if (finders.every(({ goal }) => goal.fold <= count))
      trial.family.each(count, visit, () => finders[0].neededRad);
    return trial.work < mostWork;
  }

  /** The steps to each side that the first few probes rule out, if they find a hole. */
  private glance(layout: Layout, step: number, shrinkRad: number): number | undefined {
    for (const finder of this.finders) {
      const depthRad = finder.glance(layout, step, shrinkRad);
      if (depthRad) return this.closedSteps(layout, step, depthRad, finder.hole.latDeg, finder);
    }
    return undefined;
  }

  private dropCrowded(layout: Layout): void {
    const open = this.runs.splice(0);
    const marks = this.trial.crowding(layout, Math.min(...open), Math.max(...open));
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
    this.trial.tick();
    const shells = this.trial.shells(layout, step);
    if (!shells) return 0;
    for (const finder of this.finders) {
      const leastMarginKm = finder.leastRad * WGS84_RADIUS_KM;
      const { atLeastKm, atMostKm, worst } = this.trial.margin(
        shells,
        { ...finder.goal, leastMarginKm },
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

  private countLooks(): void {
    let looks = 0;
    for (const finder of this.finders) looks += finder.looks;
    this.trial.work += looks - this.looksCounted + 1;
    this.looksCounted = looks;
  }
}
