import type { Section } from '../../../app/blocks';
import type { Scenario } from '../../../app/scenario/schema';
import type { Judged } from '../../../app/search/chainState';
import type { Engine } from '../engine';

/** What one way of searching gives the driver. Its state is plain data, so a search can stop and resume after any round. */
export interface SearchMethod<State, Outcome> {
  /** It refuses a scenario that cannot be searched. */
  firstState(engine: Engine, scenario: Scenario): Promise<State>;
  /** The state after one more round, whose tasks run on the engine's threads for searches. */
  nextState(engine: Engine, scenario: Scenario, state: State): Promise<State>;
  progressOf(state: State): number;
  /** Checks the best designs of a state in full, and ranks them. */
  judge(engine: Engine, scenario: Scenario, state: State | undefined): Promise<Outcome>;
  /** Those designs, the best first. */
  designsOf(outcome: Outcome): Pick<Judged, 'scenario' | 'figures' | 'verdicts' | 'passes'>[];
  sectionsOf(outcome: Outcome): Section[];
  describeProgress(state: State): string;
}
