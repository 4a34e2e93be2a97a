import { Checkbox } from '@mantine/core';
import type { ReactNode } from 'react';
import {
  SEARCH_FIELDS,
  VARIABLES,
  variablesOf,
  type Variable,
} from '../../app/scenario/searchSettings';
import { Collapsible } from '../components/Collapsible';
import { editSearch, limitField, type Asking } from './searchFields';

/** What may change in chains that are woven, and the limits that then apply. */
export function ChainFields(asking: Asking): ReactNode {
  const { search = {} } = asking.mission;
  const { aim = 'coverage' } = search;
  const vary = variablesOf(search);
  const changesOrbit = vary.some((variable) => variable !== 'offsets' && variable !== 'counts');
  const applies: Partial<Record<keyof typeof SEARCH_FIELDS, boolean>> = {
    mostSatellites: vary.includes('counts'),
    countRange: vary.includes('counts') && !vary.includes('chains'),
    leastApproachKm: aim !== 'safety' && (changesOrbit || vary.includes('counts')),
    lowestKm: changesOrbit,
    highestKm: changesOrbit,
    leastGapKm: changesOrbit,
    mostChains: vary.includes('chains'),
    longestCycleDays: vary.includes('cycle'),
    leastMarginKm: aim === 'fewest',
    effort: aim !== 'safety',
    seed: aim !== 'safety',
  };
  // A limit that has a value holds whatever varies, so it stays in sight.
  const keys = (Object.keys(applies) as (keyof typeof applies)[]).filter(
    (key) => applies[key] || search[key] !== undefined,
  );
  return (
    <Collapsible startsOpen name="What may change">
      <Checkbox.Group
        aria-label="Variables"
        value={vary}
        onChange={(chosen) => editSearch(asking, { vary: chosen })}
      >
        {(Object.keys(VARIABLES) as Variable[]).map((variable) => (
          <Checkbox
            key={variable}
            mb={6}
            value={variable}
            label={VARIABLES[variable]}
            disabled={aim === 'safety'}
          />
        ))}
      </Checkbox.Group>
      {keys.map((key) => limitField(asking, key))}
    </Collapsible>
  );
}
