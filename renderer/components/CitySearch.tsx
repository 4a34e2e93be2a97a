import { Select } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { Site } from '../../app/coverage/target';
import { call } from '../host/call';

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
  const { data: cities = [] } = useQuery({
    queryKey: ['cities', search],
    queryFn: () => call('geography.cities', { search: search.slice(0, 200) }),
    enabled: search.trim().length > 0,
    placeholderData: keepPreviousData,
    staleTime: Infinity,
  });
  const own = sites
    .filter(({ name }) => name.toLowerCase().includes(search.trim().toLowerCase()))
    .slice(0, MOST_OWN);
  const shown = [
    ...own.map((site) => ({ ...site, where: 'a site' })),
    ...(search.trim() ? cities : []),
  ];
  const pick = (at: string): void => {
    const { name, latDeg, lonDeg } = shown[Number(at)];
    onPick({ name, latDeg, lonDeg });
    // After the select has written the chosen label into its own field.
    setTimeout(() => setSearch(''));
  };
  return (
    <Select
      size="xs"
      label={label}
      placeholder={picked ?? 'Type a city’s name'}
      className={picked && 'picked-place'}
      searchable
      selectFirstOptionOnChange
      rightSection={<IconSearch size={13} />}
      nothingFoundMessage={search.trim() && 'No such city; give its coordinates instead'}
      filter={({ options }) => options}
      data={shown.map(({ name, where }, at) => ({ value: String(at), label: `${name}, ${where}` }))}
      value={null}
      searchValue={search}
      onSearchChange={setSearch}
      onOptionSubmit={pick}
      onKeyDown={({ key, nativeEvent }) => {
        // The options arrive after the typing, so the select may have none marked, and then lets Enter pass.
        if (key === 'Enter' && shown.length)
          queueMicrotask(() => {
            if (!nativeEvent.defaultPrevented) pick('0');
          });
      }}
    />
  );
}
