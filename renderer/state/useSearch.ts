import { useQuery } from '@tanstack/react-query';
import { toFailure } from '../../app/basics/errors';
import type { OutcomeOf, SearchKind, StoredSearch } from '../../app/search/storedSearch';
import { call } from '../host/call';
import {
  keyOfHome,
  outcomeKey,
  useSearchActivity,
  type SearchActivity,
  type SearchHome,
} from './searches';

export interface ShownSearch<Kind extends SearchKind> extends Pick<
  SearchActivity,
  'running' | 'failure'
> {
  /** Newest first; undefined until they are read. */
  searches?: StoredSearch[];
  /** The one on screen, unless one is running. */
  search?: StoredSearch;
  outcome?: OutcomeOf<Kind>;
  isLoading: boolean;
}

/** A home's stored searches, and the one that is running or shown. */
export function useSearch<Kind extends SearchKind>(home: SearchHome<Kind>): ShownSearch<Kind> {
  const { kind, ownerId } = home;
  const { running, failure, shownId } = useSearchActivity((all) => all[keyOfHome(home)]) ?? {};
  const { data: searches } = useQuery({
    queryKey: ['library', 'searches', kind, ownerId],
    queryFn: () => call('searches.list', { kind, id: ownerId }),
  });
  const search = running
    ? undefined
    : (searches?.find(({ id }) => id === shownId) ?? searches?.at(0));
  const verdict = useQuery({
    queryKey: outcomeKey(search?.id ?? ''),
    queryFn: ({ signal }) => call('searches.judge', { id: search!.id }, { signal }),
    enabled: Boolean(search?.isJudged),
    staleTime: Infinity,
  });
  return {
    running,
    failure: failure ?? (verdict.error ? toFailure(verdict.error) : undefined),
    searches,
    search,
    outcome: search?.isJudged ? (verdict.data as OutcomeOf<Kind> | undefined) : undefined,
    isLoading: verdict.isLoading,
  };
}
