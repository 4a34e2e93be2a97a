import type { CallInput } from '../../../app/api';
import { settle } from '../../../app/basics/errors';
import { PRODUCT_VERSION } from '../../../app/basics/product';
import type { CallContext } from '../../../app/basics/progress';
import { pack, unpack } from '../../../app/host/wire';
import type { Scenario } from '../../../app/scenario/schema';
import type { ChainOutcome, ChainState } from '../../../app/search/chainState';
import { slotRequest } from '../../../app/search/chosenSlots';
import type { FamilyOutcome, FamilyState } from '../../../app/search/familyState';
import { isFinished } from '../../../app/search/runSearch';
import type { SearchKind, StoredSearch } from '../../../app/search/storedSearch';
import { Store } from '../../../db/store';
import { checkScenario } from '../../numerics/checkScenario';
import { ENGINE_VERSION } from '../../numerics/engineVersion';
import { hashOf, type Engine } from '../engine';
import { firstSearchState, judgeSearch, searchRound } from './chains';
import { familyRound, judgeFamilies } from './families';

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
        ? firstSearchState(scenario)
        : await this.roundOf({ kind, scenario }, context);
    const search = this.store.searches.create(kind, scenario, id);
    this.store.searches.setState(search.id, state);
    return { ...search, state };
  }

  async advance(id: string, context: CallContext): Promise<ChainState | FamilyState> {
    const search = this.store.searches.get(id);
    if (isFinished(search.state)) return search.state!;
    const state = await this.roundOf(search, context);
    this.store.searches.setState(id, state);
    return state;
  }

  /** The verdict on its best designs. That follows from the state, so it is kept with the results and not the user's work. */
  async judge(id: string, context: CallContext): Promise<ChainOutcome | FamilyOutcome> {
    const { kind, scenario, state } = this.store.searches.get(id);
    const key = hashOf(['search', PRODUCT_VERSION, ENGINE_VERSION, kind, scenario, state]);
    const { results } = this.store;
    // A cache that cannot be read or written costs time only.
    const known = await settle(() => unpack(results.get(key)!) as ChainOutcome | FamilyOutcome);
    const outcome =
      'value' in known
        ? known.value
        : kind === 'chains'
          ? await judgeSearch(this.engine, scenario, state as ChainState, context)
          : await judgeFamilies(
              this.engine,
              requestOf(kind, scenario),
              state as FamilyState,
              context,
            );
    if ('failure' in known) await settle(() => results.put(key, pack(outcome)));
    this.store.searches.setJudged(id);
    return outcome;
  }

  private roundOf(
    { kind, scenario, state }: Pick<StoredSearch, 'kind' | 'scenario' | 'state'>,
    context: CallContext,
  ): Promise<ChainState | FamilyState> {
    return kind === 'chains'
      ? searchRound(this.engine, scenario, state as ChainState, context)
      : familyRound(
          this.engine,
          requestOf(kind, scenario),
          state as FamilyState | undefined,
          context,
        );
  }
}

function requestOf(kind: SearchKind, scenario: Scenario): Scenario {
  return kind === 'slots' ? slotRequest(scenario) : scenario;
}
