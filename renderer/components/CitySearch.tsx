import { Select } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { describePlace } from '../../app/basics/format';
import type { Site } from '../../app/coverage/serviceArea';
import { call } from '../host/call';
import { attempt } from '../state/notify';
import { queryClient } from '../state/queries';

interface Props {
  label: string;
  /** The scenario's own, which are offered first. */
  sites?: Site[];
  /** What is picked now. */
  picked?: string;
  onPick: (site: Site) => void;
}

const MOST_OWN = 30;

/** Finds a place by name, among GeoNames' cities. */
export function CitySearch({ label, sites = [], picked, onPick }: Props): ReactNode {
  const [search, setSearch] = useState('');
  const query = {
    queryKey: ['cities', search],
    queryFn: () => call('geography.cities', { search: search.slice(0, 200) }),
    staleTime: Infinity,
  };
  // The cities of an earlier text are never offered.
  const { data: cities = [], isLoading } = useQuery({
    ...query,
    enabled: search.trim().length > 0,
  });
  const own = sites
    .filter(({ name }) => name.toLowerCase().includes(search.trim().toLowerCase()))
    .slice(0, MOST_OWN);
  const shown = [
    ...own.map((site) => ({
      ...site,
      where: `${site.gateway ? 'a gateway' : 'a site'} at ${describePlace(site)}`,
    })),
    ...(search.trim() ? cities : []),
  ];
  const pick = (at: number, found = cities): void => {
    const { name, latDeg, lonDeg } = own.at(at) ?? found[at - own.length];
    onPick(own.at(at) ?? { name, latDeg, lonDeg });
    // After the select has written the chosen label into its own field.
    setTimeout(() => setSearch(''));
  };
  const pickFirst = (): void =>
    attempt(
      'The city was not found',
      async () => {
        const found = search.trim() && !own.length ? await queryClient.fetchQuery(query) : [];
        if (own.length + found.length) pick(0, found);
      },
      search,
    );
  return (
    <Select
      size="xs"
      label={label}
      placeholder={picked ?? 'Type a city’s name'}
      className={picked && 'picked-place'}
      searchable
      selectFirstOptionOnChange
      rightSection={<IconSearch size={13} />}
      nothingFoundMessage={
        search.trim() && (isLoading ? 'Searching…' : 'No such city; give its coordinates instead')
      }
      filter={({ options }) => options}
      data={shown.map(({ name, where }, at) => ({ value: String(at), label: `${name}, ${where}` }))}
      value={null}
      searchValue={search}
      onSearchChange={setSearch}
      onOptionSubmit={(at) => pick(Number(at))}
      onKeyDown={({ key, nativeEvent }) => {
        // The options arrive after the typing, so the select may have none marked, and then lets Enter pass.
        if (key === 'Enter')
          queueMicrotask(() => {
            if (!nativeEvent.defaultPrevented) pickFirst();
          });
      }}
    />
  );
}
