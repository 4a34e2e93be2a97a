import { Button, Group, MultiSelect, type ComboboxItem } from '@mantine/core';
import { IconX } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { unwrap } from '../../app/basics/errors';
import { FIELDS } from '../../app/basics/fields';
import { plural } from '../../app/basics/format';
import {
  hasParts,
  serviceSitesOf,
  type ServiceArea,
  type Site,
} from '../../app/coverage/serviceArea';
import { placeOfRepeat } from '../../app/network/siteFinder';
import { ChoiceField } from '../components/ChoiceField';
import { CitySearch } from '../components/CitySearch';
import { IconButton } from '../components/IconButton';
import { NumberField } from '../components/NumberField';
import { SwitchField } from '../components/SwitchField';
import { bridge, call } from '../host/call';
import { openFile } from '../import/importActions';
import { attempt } from '../state/notify';
import type { SettingsProps } from './CoverageFields';
import { OutlyingLand } from './OutlyingLand';
import { errorAt } from './problems';
import { withServiceArea } from './serviceAreaActions';

interface Props extends SettingsProps {
  /** Where there is a scenario to keep sites. Without one, the service area holds its own. */
  scenarioSites?: { sites: Site[]; add: (site: Site) => void };
}

const MOST_LISTED = 8;

/** Names that begin with the text come first, so that "India" is not an Indian Ocean territory. */
function bestMatches(options: ComboboxItem[], search: string): ComboboxItem[] {
  const placeIn = ({ label }: ComboboxItem): number =>
    label.toLowerCase().indexOf(search.trim().toLowerCase());
  return [
    ...options.filter((one) => placeIn(one) === 0),
    ...options.filter((one) => placeIn(one) > 0),
  ].slice(0, MOST_LISTED);
}

function Part({ name, onRemove }: { name: string; onRemove: () => void }): ReactNode {
  return (
    <div className="part">
      <span className="message">{name}</span>
      <IconButton label={`Remove ${name}`} icon={IconX} onClick={onRemove} />
    </div>
  );
}

export function ServiceAreaFields({
  owner,
  settings,
  problems,
  onChange,
  scenarioSites,
}: Props): ReactNode {
  const { target = {} } = settings;
  const { countries = [], bands = [], areas = [], weight = 'area', population } = target;
  const [isListing, setListing] = useState(false);
  const { data: allCountries } = useQuery({
    queryKey: ['countries'],
    queryFn: () => call('geography.countries', {}),
    staleTime: Infinity,
  });

  const setPlaces = (
    change: () => ServiceArea | undefined | Promise<ServiceArea | undefined>,
  ): void =>
    attempt('The service area was not changed', async () => {
      const changed = await change();
      if (changed)
        onChange(
          await withServiceArea(owner, settings, { ...target, sites: undefined, ...changed }),
        );
    });
  const setCountries = (chosen: string[]): void => setPlaces(() => ({ countries: chosen }));
  const ownSites = serviceSitesOf(settings) ?? [];
  /** Sites take the place of any other target. */
  const setSites = (sites: Site[], added?: Site): void =>
    attempt('The service area was not changed', async () => {
      const fitted = await withServiceArea(owner, settings, sites.length ? { sites } : undefined);
      if (added) scenarioSites?.add(added);
      onChange(scenarioSites && sites.length ? { ...fitted, target: { sites: true } } : fitted);
    });
  const addCity = (city: Site): void => {
    const known = scenarioSites?.sites ?? ownSites;
    setSites(placeOfRepeat(city, known) < 0 ? [...known, city] : known, city);
  };
  const importArea = async (): Promise<ServiceArea | undefined> => {
    const file = unwrap(await bridge.openFile());
    return file && { areas: [...areas, await call('geography.readArea', file)] };
  };
  const setBand = (at: number, key: 'southDeg' | 'northDeg', value: number): void => {
    const { region } = settings;
    const widened = {
      ...region,
      southDeg: Math.min(region.southDeg, value),
      northDeg: Math.max(region.northDeg, value),
    };
    onChange(
      {
        ...settings,
        region: widened,
        target: { ...target, bands: bands.with(at, { ...bands[at], [key]: value }) },
      },
      `band ${at} ${key}`,
    );
  };
  return (
    <>
      <MultiSelect
        size="xs"
        label="Countries or continents"
        placeholder={countries.length ? undefined : 'Type a name'}
        searchable
        selectFirstOptionOnChange
        hidePickedOptions
        dropdownOpened={isListing}
        onDropdownOpen={() => setListing(true)}
        onDropdownClose={() => setListing(false)}
        onSearchChange={(text) => text && setListing(true)}
        onOptionSubmit={() => setListing(false)}
        filter={({ options, search }) => bestMatches(options as ComboboxItem[], search)}
        nothingFoundMessage="No such country or continent"
        disabled={!allCountries}
        data={allCountries ?? []}
        value={countries}
        onChange={setCountries}
      />
      <OutlyingLand settings={settings} onLeaveOut={setCountries} />
      <CitySearch label={hasParts(target) ? 'Or cities instead' : 'Or cities'} onPick={addCity} />
      {ownSites.map(({ name }, at) => (
        <Part key={at} name={name} onRemove={() => setSites(ownSites.toSpliced(at, 1))} />
      ))}
      {scenarioSites && (scenarioSites.sites.length > 0 || target.sites === true) && (
        <SwitchField
          label="Only the sites"
          help="Computes coverage at the scenario’s ground sites alone, each with its own mask."
          isOn={target.sites === true}
          error={errorAt(problems, 'target', 'sites')}
          note={`${plural(scenarioSites.sites.length, 'site')}, edited under Coverage, Ground sites`}
          onChange={(isOn) => setSites(isOn ? scenarioSites.sites : [])}
        />
      )}
      {bands.map((band, at) => (
        <div key={at} className="part" role="group" aria-label={`Band ${at + 1}`}>
          <div className="stack">
            {(['northDeg', 'southDeg'] as const).map((key) => (
              <NumberField
                key={key}
                field={FIELDS[key]}
                value={band[key]}
                error={errorAt(problems, 'target', 'bands', at, key)}
                onChange={(value) => setBand(at, key, value)}
              />
            ))}
          </div>
          <IconButton
            label="Remove the band"
            icon={IconX}
            onClick={() => setPlaces(() => ({ bands: bands.toSpliced(at, 1) }))}
          />
        </div>
      ))}
      {areas.map(({ name }, at) => (
        <Part
          key={at}
          name={name}
          onRemove={() => setPlaces(() => ({ areas: areas.toSpliced(at, 1) }))}
        />
      ))}
      <Group gap={6} grow>
        <Button
          variant="default"
          px={0}
          onClick={() => setPlaces(() => ({ bands: [...bands, { southDeg: 30, northDeg: 53 }] }))}
        >
          Latitude band
        </Button>
        <Button
          variant="default"
          px={0}
          onClick={() => (scenarioSites ? openFile() : setPlaces(importArea))}
        >
          From a file…
        </Button>
      </Group>
      {!target.sites && (
        <ChoiceField
          label="Figures weighted by"
          help="How grid points are weighted in the figures."
          value={weight}
          choices={{ area: 'Area', population: 'Population' }}
          note={
            weight === 'population' && !population
              ? 'Cities only, from GeoNames; people outside them do not count. A population grid can be imported.'
              : undefined
          }
          onChange={(chosen) => onChange({ ...settings, target: { ...target, weight: chosen } })}
        />
      )}
      {population && (
        <div className="part">
          <span className="message">Population from {population.name}</span>
          <IconButton
            label="Remove the population grid"
            icon={IconX}
            onClick={() => onChange({ ...settings, target: { ...target, population: undefined } })}
          />
        </div>
      )}
    </>
  );
}
