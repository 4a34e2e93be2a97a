import { create } from 'zustand';
import { settle, type Failure } from '../../app/basics/errors';
import { formatMoment } from '../../app/basics/format';
import type { CallContext } from '../../app/basics/progress';
import type { Scenario } from '../../app/scenario/schema';
import { runRounds } from '../../app/search/runSearch';
import type { OutcomeOf, SearchKind, StoredSearch } from '../../app/search/storedSearch';
import { call } from '../host/call';
import { refuseFieldError } from './fieldErrors';
import { runJob, withJob } from './jobs';
import { attempt } from './notify';
import { abortedWith, whileInputsStand } from './ownedJobs';
import { queryClient } from './queries';
import { confirmedErasing } from './question';

/** Where a search belongs. */
export interface SearchHome<Kind extends SearchKind = SearchKind> {
  kind: Kind;
  /** Its scenario; a search from a requirement has none. */
  ownerId?: string;
  /** The inputs as they are now. */
  read(): Scenario | undefined;
  /** What follows when its best designs have been checked. `earlier` is the outcome before it was resumed. */
  finish?(
    search: StoredSearch,
    outcome: OutcomeOf<Kind>,
    earlier?: OutcomeOf<Kind>,
  ): void | Promise<void>;
}

export interface SearchActivity {
  /** Present while it runs. Aborting the rounds keeps the best so far. */
  running?: { stage: 'rounds' | 'judging'; abort: AbortController; state?: StoredSearch['state'] };
  failure?: Failure;
  /** The earlier search that the user has turned to. */
  shownId?: string;
}

/** By home. A search goes on while the user looks at something else. */
export const useSearchActivity = create<Record<string, SearchActivity | undefined>>(() => ({}));

export const keyOfHome = ({ kind, ownerId = '' }: Pick<SearchHome, 'kind' | 'ownerId'>): string =>
  `${kind} ${ownerId}`;
export const outcomeKey = (id: string): string[] => ['search outcome', id];

function refreshSearches(): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: ['library', 'searches'] });
}

export function showSearch(home: SearchHome, shownId?: string): void {
  useSearchActivity.setState({ [keyOfHome(home)]: { shownId } });
}

async function run<Kind extends SearchKind>(
  home: SearchHome<Kind>,
  resumed: StoredSearch | undefined,
  replaced: AbortSignal,
  report: (running: SearchActivity['running']) => void,
): Promise<void> {
  const { kind, ownerId } = home;
  const abort = abortedWith(replaced);
  report({ stage: 'rounds', abort, state: resumed?.state });
  const search =
    resumed ?? (await call('searches.create', { kind, id: ownerId, scenario: home.read()! }));
  const { id } = search;
  const earlier = queryClient.getQueryData<OutcomeOf<Kind>>(outcomeKey(id));
  const rounds = (context: CallContext): Promise<StoredSearch['state']> =>
    runRounds(
      () => call('searches.advance', { id }, context),
      (state) => report({ stage: 'rounds', abort, state }),
      search.state,
    );
  report({ stage: 'rounds', abort, state: search.state });
  const state = await withJob('Searching', abort, rounds, ownerId);
  const judging = abortedWith(replaced);
  report({ stage: 'judging', abort: judging, state });
  const outcome = await runJob(
    'Checking the best designs',
    'searches.judge',
    { id },
    judging,
    ownerId,
  );
  queryClient.setQueryData(outcomeKey(id), outcome);
  await home.finish?.(search, outcome as OutcomeOf<Kind>, earlier);
}

/** Starts a search on the home's inputs, or resumes a stored one. A home runs one at a time. */
export async function startSearch<Kind extends SearchKind>(
  home: SearchHome<Kind>,
  resumed?: StoredSearch,
): Promise<void> {
  const key = keyOfHome(home);
  if (useSearchActivity.getState()[key]?.running) return;
  const set = (activity: SearchActivity): void =>
    useSearchActivity.setState({ [key]: { shownId: resumed?.id, ...activity } });
  const outcome = await settle(() => {
    refuseFieldError();
    return whileInputsStand(home.read, home.kind, (replaced) =>
      run(home, resumed, replaced, (running) => set({ running })),
    );
  });
  await refreshSearches();
  set(
    'failure' in outcome && outcome.failure.code !== 'cancelled'
      ? { failure: outcome.failure }
      : {},
  );
}

export function eraseSearch(home: SearchHome, { id, startedAt }: StoredSearch): void {
  attempt('The search was not erased', async () => {
    if (!(await confirmedErasing(`The search of ${formatMoment(startedAt)}`))) return;
    await call('searches.erase', { id });
    showSearch(home);
    await refreshSearches();
  });
}
