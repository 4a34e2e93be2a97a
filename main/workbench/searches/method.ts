import type { Section } from '../../../app/blocks';
import type { Scenario } from '../../../app/scenario/schema';
import type { Judged } from '../../../app/search/chainState';
import type { TaskInput, TaskName, TaskOutput } from '../../jobs/tasks';
import type { Engine } from '../engine';

/** What one way of searching gives the driver. Its state is plain data, so a search can stop and resume after any round. */
export interface SearchMethod<State, Outcome, Task extends TaskName = TaskName> {
  /** It refuses a scenario that cannot be searched. */
  firstState(scenario: Scenario): State;
  /** What a thread runs for each of a round's inputs. */
  task: Task;
  roundOf(
    scenario: Scenario,
    state: State,
  ): {
    inputs: TaskInput<Task>[];
    after(outputs: TaskOutput<Task>[]): State;
    /** The progress at its end, if that is known at its start. */
    endsAt?: number;
  };
  progressOf(state: State): number;
  /** Checks the best designs of a state in full, and ranks them. */
  judge(engine: Engine, scenario: Scenario, state: State | undefined): Promise<Outcome>;
  /** Those designs, the best first. */
  designsOf(outcome: Outcome): Pick<Judged, 'scenario' | 'figures' | 'verdicts' | 'passes'>[];
  sectionsOf(outcome: Outcome): Section[];
  describeProgress(state: State): string;
}
