import { create } from 'zustand';
import type { StoredScenario } from '../../app/api';
import { toFailure } from '../../app/basics/errors';
import type { Scenario } from '../../app/scenario/schema';
import { runRounds } from '../../app/search/runSearch';
import type { SearchOutcome, SearchState } from '../../app/search/state';
import { call } from '../host/call';
import { runJob, withJob } from '../state/jobs';
import { refreshLibrary } from '../state/queries';

export interface Search {
  /** Present while the rounds run. */
  abort?: AbortController;
  state?: SearchState;
  outcome?: SearchOutcome;
  /** The winner, in the library. */
  saved?: StoredScenario;
  failure?: string;
}

/** Each scenario's latest search. It goes on while the user looks at something else. */
export const useSearches = create<Record<string, Search | undefined>>(() => ({}));

export async function startSearch(id: string, scenario: Scenario): Promise<void> {
  const set = (search: Search): void => useSearches.setState({ [id]: search });
  const abort = new AbortController();
  set({ abort });
  try {
    const state = await withJob('Searching', abort, (context) =>
      runRounds<SearchState>(
        (last) => call('search.round', { scenario, state: last }, context),
        (next) => set({ abort, state: next }),
      ),
    );
    set({ state });
    const outcome = await runJob('Checking the best on the full grid', 'search.judge', {
      scenario,
      state,
    });
    const isNew =
      JSON.stringify(outcome.winner.scenario.shells) !==
      JSON.stringify(outcome.start.scenario.shells);
    set({
      outcome,
      saved: isNew
        ? await call('library.findOrCreate', { scenario: outcome.winner.scenario })
        : undefined,
    });
    await refreshLibrary();
  } catch (error) {
    set({ failure: toFailure(error).message });
  }
}
