import type { Scenario } from '../../../app/scenario/schema';
import { slotRequest } from '../../../app/search/chosenSlots';
import { runRounds } from '../../../app/search/runSearch';
import type { OutcomeOf, SearchKind, StateOf } from '../../../app/search/storedSearch';
import { checkScenario } from '../../numerics/checkScenario';
import type { Engine } from '../engine';
import { FAMILY_METHOD } from './families';
import { IMPROVING_METHOD } from './improving';
import type { SearchMethod } from './method';

const METHODS = { need: FAMILY_METHOD, slots: FAMILY_METHOD, chains: IMPROVING_METHOD };

/** Runs any search: its rounds, its progress, stopping and resuming. */
export class Search<Kind extends SearchKind> {
  readonly method: SearchMethod<StateOf<Kind>, OutcomeOf<Kind>>;
  private readonly scenario: Scenario;

  constructor(
    private readonly engine: Engine,
    kind: Kind,
    draft: Scenario,
  ) {
    const scenario = checkScenario(draft);
    this.method = METHODS[kind] as unknown as typeof this.method;
    this.scenario = kind === 'slots' ? slotRequest(scenario) : scenario;
  }

  /** The state after one more round. With none, it is the plan alone, so that a refusal or a notice comes at once. */
  async next(state?: StateOf<Kind>): Promise<StateOf<Kind>> {
    const { engine, method, scenario } = this;
    if (!state) return method.firstState(engine.quiet(), scenario);
    const next = await method.nextState(engine, scenario, state);
    engine.context.onProgress?.(method.progressOf(next));
    return next;
  }

  /** Every round. Cancelling ends them, and gives the state so far. */
  rounds(onRound: (state: StateOf<Kind>) => void = () => {}): Promise<StateOf<Kind> | undefined> {
    return runRounds((state) => this.next(state), onRound);
  }

  judge(state?: StateOf<Kind>, engine = this.engine): Promise<OutcomeOf<Kind>> {
    return this.method.judge(engine, this.scenario, state);
  }

  /** A whole search. If it is cancelled, the best so far is still judged, by `judging`. */
  async run(
    onRound?: (state: StateOf<Kind>) => void,
    judging = this.engine.during({}),
  ): Promise<OutcomeOf<Kind>> {
    return this.judge(await this.rounds(onRound), judging);
  }
}
