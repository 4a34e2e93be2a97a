import { sum } from '../../../app/basics/integers';
import { TWO_PI } from '../../../app/basics/units';
import { Survival } from '../../../app/coverage/survival';
import type { Find } from '../../../app/search/needState';
import { WIDEST_OFFSET_RAD } from '../proof/circles';
import type { Layout } from './layout';
import { Lookout, probeAt, type Probe } from './lookout';
import { aimsOf, STEPS_PER_DEG, type Goal } from './need';
import { spread, stationsOf } from './stations';
import { Trial } from './trial';

const ENTRANTS = 1024;
/** Each heat keeps a quarter, and looks four times as hard: stations, and moments at each. */
const HEATS = [
  [8, 8],
  [16, 16],
  [32, 32],
  [64, 64],
  [64, 256],
  [128, 512],
];
/** An estimate may be this far out, so a design within it is judged exactly. */
const DOUBT = { area: 0.02, deviations: 1.5 };

interface Entrant {
  layout: Layout;
  step: number;
  cost: number;
  isHopeless: boolean;
}

/** Estimates the share of places and of time that a layout misses of one goal. */
class ShareGauge {
  readonly lookout: Lookout;
  private readonly heats: Probe[][];
  private readonly survival: Survival;

  constructor(
    readonly goal: Goal,
    { height, footprintRad }: Trial,
  ) {
    this.survival = new Survival(goal.fold, goal.failedPct);
    // With satellites out, spare ones count, until they add under a hundredth of the outage allowed.
    const fold = this.survival.foldFor(1 - (1 - goal.timePct / 100) / 100);
    this.lookout = new Lookout(footprintRad * 1.05 + WIDEST_OFFSET_RAD, fold);
    this.heats = HEATS.map(([stations]) =>
      stationsOf(goal.settings, stations).map((place) =>
        probeAt(height, goal.settings.earth, place, 0, 0),
      ),
    );
  }

  shortfall(
    { layout, step }: Entrant,
    shrinkRad: number,
    heat: number,
  ): { cost: number; isHopeless: boolean } {
    this.lookout.watch(layout, step);
    const [, moments] = HEATS[heat];
    const lacks = this.heats[heat].map((probe) => {
      let served = 0;
      for (let moment = 0; moment < moments; moment++) {
        probe.phaseRad = TWO_PI * spread(moment, 1);
        probe.turnRad = TWO_PI * spread(moment, 2);
        served += this.survival.chanceAt(this.lookout.foldAt(probe, shrinkRad));
      }
      return this.goal.timePct / 100 - served / moments;
    });
    // The worst places may be excused; the one after them decides.
    const excused = 1 - this.goal.areaPct / 100;
    const worstFirst = lacks.sort((a, b) => b - a);
    const counted = worstFirst.slice(
      Math.min(lacks.length - 1, Math.floor(excused * lacks.length)),
    );
    const doubted =
      worstFirst[Math.min(lacks.length - 1, Math.ceil((excused + DOUBT.area) * lacks.length))];
    const mean = (values: number[]): number => sum(values) / values.length;
    const failing = mean(counted.map((lack) => Number(lack > 0)));
    const isForEver = this.goal.timePct === 100;
    return {
      cost: (isForEver ? failing : counted[0]) + mean(counted),
      isHopeless:
        doubted >
        (isForEver
          ? 0
          : DOUBT.deviations * Math.sqrt((1 - this.goal.timePct / 100) / moments) + 0.5 / moments),
    };
  }
}

/** Samples layouts where a share short of 100 % is sought. The winners of the heats are judged on the full grid. */
export class Tournament {
  private readonly gauges: ShareGauge[];

  constructor(private readonly trial: Trial) {
    const { need } = trial;
    this.gauges = (need.aim === 'fewest' ? need.goals : [...need.goals, ...aimsOf(need)]).map(
      (goal) => new ShareGauge(goal, trial),
    );
  }

  best(count: number): Find | undefined {
    const { trial } = this;
    const { need, lane } = trial;
    const finalists = this.finalists(count).flatMap(({ layout, step, cost, isHopeless }) => {
      const shells = lane.seeks === 'fewest' && isHopeless ? undefined : trial.shells(layout, step);
      return shells ? [{ layout, shells, cost }] : [];
    });
    const finds = finalists
      .slice(0, lane.seeks === 'fewest' ? 1 : 2)
      .map(({ layout, shells, cost }) => {
        const passes = need.goals.every((goal) => trial.meets(shells, goal));
        if (need.aim === 'fewest')
          return trial.find(layout, shells, passes, lane.seeks === 'fewest' ? -count : -cost);
        const { continuousAreaPct, availabilityPct } = trial.coverage(
          shells,
          aimsOf(need)[0],
        ).overall;
        return trial.find(
          layout,
          shells,
          passes,
          1000 * Number(passes) + continuousAreaPct + availabilityPct / 1000,
        );
      });
    return finds
      .filter(({ passes }) => passes || lane.seeks !== 'fewest')
      .sort((a, b) => b.merit - a.merit)
      .at(0);
  }

  private finalists(count: number): Entrant[] {
    const { trial } = this;
    const { random } = trial;
    const entered = (layout: Layout, wanted: number): Entrant[] => {
      const step = Math.round(Math.max(layout.first, Math.min(layout.last, wanted)));
      return trial.crowding(layout, step, step)[step]
        ? []
        : [{ layout, step, cost: 0, isHopeless: false }];
    };
    let field: Entrant[] = [];
    for (let draws = 0; draws < 8 * ENTRANTS && field.length < ENTRANTS; draws++) {
      const layout = trial.family.draw(count, random);
      if (!layout) continue;
      // A drifting pattern mostly does best just above the least tilt that reaches the target.
      const share = layout.isPinned ? random() : random() ** 3;
      const isRetrograde = layout.first + layout.last > 180 * STEPS_PER_DEG;
      field.push(
        ...entered(
          layout,
          layout.first + (layout.last - layout.first) * (isRetrograde ? 1 - share : share),
        ),
      );
    }
    trial.designs += field.length;
    for (const heat of HEATS.keys()) {
      // Those that go on are joined by near copies of the best, at other inclinations.
      const copies = field
        .slice(0, heat ? field.length >> 1 : 0)
        .flatMap(({ layout, step }) =>
          layout.last > layout.first
            ? entered(layout, step + (8 * STEPS_PER_DEG * (random() - 0.5)) / heat ** 1.5)
            : [],
        );
      field = [...field, ...copies]
        .map((entrant) => this.scored(entrant, heat))
        .sort((a, b) => a.cost - b.cost);
      // Most counts are far from enough, which an early heat shows.
      if (trial.lane.seeks === 'fewest' && heat >= 3 && field.every(({ isHopeless }) => isHopeless))
        return [];
      field = field.slice(0, Math.max(2, ENTRANTS / 4 ** (heat + 1)));
    }
    return field;
  }

  private scored(entrant: Entrant, heat: number): Entrant {
    const { trial, gauges } = this;
    trial.tick();
    trial.work += gauges.length * HEATS[heat][0] * HEATS[heat][1];
    const shrinkRad = trial.family.shrinkRad(entrant.layout, entrant.step);
    const shortfalls = gauges.map((gauge) => gauge.shortfall(entrant, shrinkRad, heat));
    const required = shortfalls.slice(0, trial.need.goals.length);
    const worstMiss = Math.max(...required.map(({ cost }) => cost));
    const cost =
      trial.need.aim === 'fewest'
        ? worstMiss
        : 100 * Math.max(0, worstMiss) + shortfalls[shortfalls.length - 1].cost;
    return { ...entrant, cost, isHopeless: required.some(({ isHopeless }) => isHopeless) };
  }
}
