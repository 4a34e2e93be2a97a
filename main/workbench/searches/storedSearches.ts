// The searches that the library keeps. Each round is stored, so that one can be resumed after any of them.
import type { CallInput } from '../../../app/api';
import { settle } from '../../../app/basics/errors';
import { PRODUCT_VERSION } from '../../../app/basics/product';
import { pack, unpack } from '../../../app/host/wire';
import { isFinished } from '../../../app/search/runSearch';
import type {
  OutcomeOf,
  SearchKind,
  StateOf,
  StoredSearch,
} from '../../../app/search/storedSearch';
import { Store } from '../../../db/store';
import { hashOf } from '../../jobs/coverageJob';
import { ENGINE_VERSION } from '../../numerics/engineVersion';
import type { Engine } from '../engine';
import { Search } from './driver';

/** Its first state is made at once, so that inputs which cannot be searched store nothing. */
export async function createSearch(
  engine: Engine,
  { searches }: Store,
  { kind, id, scenario }: CallInput<'searches.create'>,
): Promise<StoredSearch> {
  const state = await new Search(engine, kind, scenario).next();
  const search = searches.create(kind, scenario, id);
  searches.setState(search.id, state);
  return { ...search, state };
}

export async function advanceSearch(
  engine: Engine,
  { searches }: Store,
  id: string,
): Promise<StateOf<SearchKind>> {
  const { kind, scenario, state } = searches.get(id);
  if (isFinished(state)) return state!;
  const next = await new Search(engine, kind, scenario).next(state);
  searches.setState(id, next);
  return next;
}

/** The verdict on its best designs. That follows from the state, so it is kept with the results and not the user's work. */
export async function judgeSearch(
  engine: Engine,
  { searches, results }: Store,
  id: string,
): Promise<OutcomeOf<SearchKind>> {
  const { kind, scenario, state } = searches.get(id);
  const key = hashOf(['search', PRODUCT_VERSION, ENGINE_VERSION, kind, scenario, state]);
  // A cache that cannot be read or written costs time only.
  const known = await settle(() => unpack(results.get(key)!) as OutcomeOf<SearchKind>);
  const outcome =
    'value' in known ? known.value : await new Search(engine, kind, scenario).judge(state);
  if ('failure' in known) await settle(() => results.put(key, pack(outcome)));
  searches.setJudged(id);
  return outcome;
}
