import { keepPreviousData, QueryClient, useQuery } from '@tanstack/react-query';
import type { LibraryEntry, LibraryStatus } from '../../app/api';
import { call } from '../host/call';

// Calls never leave this computer, so they run whether or not it is online.
export const queryClient: QueryClient = new QueryClient({
  defaultOptions: { queries: { retry: false, networkMode: 'always' } },
});

export function refreshLibrary(): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: ['library'] });
}

export function useLibrary(search: string, trashed: boolean): LibraryEntry[] | undefined {
  return useQuery({
    queryKey: ['library', 'list', search, trashed],
    queryFn: () => call('library.list', { search, trashed }),
    placeholderData: keepPreviousData,
  }).data;
}

export function useLibraryStatus(): LibraryStatus {
  return (
    useQuery({ queryKey: ['library', 'status'], queryFn: () => call('library.status', {}) }).data ??
    {}
  );
}
