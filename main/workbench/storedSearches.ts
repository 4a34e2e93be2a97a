import type { CallInput } from '../../app/api';
import { settle } from '../../app/basics/errors';
import { PRODUCT_VERSION } from '../../app/basics/product';
import type { CallContext } from '../../app/basics/progress';
import { pack, unpack } from '../../app/host/wire';
import type { Scenario } from '../../app/scenario/schema';
import { slotRequest } from '../../app/search/chosenSlots';
import type { NeedOutcome, NeedState } from '../../app/search/needState';
import { isFinished } from '../../app/search/runSearch';
import type { SearchOutcome, SearchState } from '../../app/search/state';
import type { SearchKind, StoredSearch } from '../../app/search/storedSearch';
import { Store } from '../../db/store';
import { checkScenario } from '../numerics/checkScenario';
import { ENGINE_VERSION } from '../numerics/engineVersion';
import { hashOf, type Engine } from './engine';
import { judgeNeed, needRound } from './needs';
import { firstSearchState, judgeSearch, searchRound } from './optimise';

/** The searches that the library keeps. Each round is stored, so that one can be resumed after any of them. */
export class StoredSearches {
  constructor(
    private readonly engine: Engine,
    private readonly store: Pick<Store, 'searches' | 'results'>,
  ) {}

  /** Its first state is made at once, so that inputs which cannot be searched store nothing. */
  async create(
    { kind, id, scenario: draft }: CallInput<'searches.create'>,
    context: CallContext,
  ): Promise<StoredSearch> {
    const scenario = checkScenario(draft);
    const state =
      kind === 'chains'
        ? firstSearchState(this.engine, scenario)
        : await this.roundOf({ kind, scenario }, context);
    const search = this.store.searches.create(kind, scenario, id);
    this.store.searches.setState(search.id, state);
    return { ...search, state };
  }

  async advance(id: string, context: CallContext): Promise<SearchState | NeedState> {
    const search = this.store.searches.get(id);
    if (isFinished(search.state)) return search.state!;
    const state = await this.roundOf(search, context);
    this.store.searches.setState(id, state);
    return state;
  }

  /** The verdict on its best designs. That follows from the state, so it is kept with the results and not the user's work. */
  async judge(id: string, context: CallContext): Promise<SearchOutcome | NeedOutcome> {
    const { kind, scenario, state } = this.store.searches.get(id);
    const key = hashOf(['search', PRODUCT_VERSION, ENGINE_VERSION, kind, scenario, state]);
    const { results } = this.store;
    // A cache that cannot be read or written costs time only.
    const known = await settle(() => unpack(results.get(key)!) as SearchOutcome | NeedOutcome);
    const outcome =
      'value' in known
        ? known.value
        : kind === 'chains'
          ? await judgeSearch(this.engine, scenario, state as SearchState, context)
          : await judgeNeed(this.engine, requestOf(kind, scenario), state as NeedState, context);
    if ('failure' in known) await settle(() => results.put(key, pack(outcome)));
    this.store.searches.setJudged(id);
    return outcome;
  }

  private roundOf(
    { kind, scenario, state }: Pick<StoredSearch, 'kind' | 'scenario' | 'state'>,
    context: CallContext,
  ): Promise<SearchState | NeedState> {
    return kind === 'chains'
      ? searchRound(this.engine, scenario, state as SearchState, context)
      : needRound(this.engine, requestOf(kind, scenario), state as NeedState | undefined, context);
  }
}

function requestOf(kind: SearchKind, scenario: Scenario): Scenario {
  return kind === 'slots' ? slotRequest(scenario) : scenario;
}
