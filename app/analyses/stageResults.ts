// What the stages of a design come to, and what each one buys.
import { formatShort } from '../basics/format';
import { placesWhere } from '../basics/maths';
import type { Prices } from '../deployment/prices';
import type { ComparedScenario } from '../requirements/judged';
import { type Requirement } from '../requirements/requirements';
import { type Calendar } from './campaign';

/** The fleet once one more shell is in place. Its launches and cost are those of that shell. */
export interface Stage extends ComparedScenario {
  /** For each requirement of the scenario, whether this fleet meets it. */
  meets: boolean[];
  /** Its availability at each of the study's folds. */
  foldPcts: number[];
  launches: number;
  cost?: number;
  /** Absent where the design has no campaign. */
  doneDay?: number;
}

export interface Stages extends Calendar {
  kind: 'stages';
  prices: Prices;
  requirements: Requirement[];
  /** The lowest fold that is required at any stage, and the highest if that is another. */
  folds: number[];
  stages: Stage[];
  timeline?: { availability: [day: number, pct: number][]; launchDays: number[] };
}

export const shellOf = ({ shells }: Stage): Stage['shells'][number] => shells.at(-1);
export const servedPctOf = (stage?: Stage): number | undefined =>
  stage?.missions?.capacity?.servedPct;

export const foldName = (fold: number, { folds }: Stages): string =>
  folds.at(-1) > 1 ? `${fold}-fold availability` : 'availability';

export function serviceName(result: Stages): string {
  return servedPctOf(result.stages[0]) === undefined
    ? foldName(result.folds.at(-1), result)
    : 'demand served';
}

/** The demand served if there is a demand, and otherwise the availability at the fold that is required in the end. */
export const servicePctOf = (stage?: Stage): number =>
  servedPctOf(stage) ?? stage?.foldPcts.at(-1) ?? 0;

export const gainAt = ({ stages }: Stages, at: number): number =>
  servicePctOf(stages[at]) - servicePctOf(stages[at - 1]);

export const formatPoints = (points: number): string =>
  formatShort(Number(points.toPrecision(Math.abs(points) < 1 ? 2 : 3)), 8);

/** The requirements that a stage must meet, and does not. */
export function overdueAt({ requirements, stages }: Stages, at: number): number[] {
  return placesWhere(
    requirements,
    ({ byStage = Infinity }, place) =>
      Math.min(byStage, stages.length) <= at + 1 && !stages[at].meets[place],
  );
}
