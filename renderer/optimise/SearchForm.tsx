import { Checkbox } from '@mantine/core';
import type { ReactNode } from 'react';
import {
  OBJECTIVES,
  SEARCH_FIELDS,
  VARIABLES,
  variablesOf,
  type Objective,
  type SearchSettings,
  type Variable,
} from '../../app/scenario/searchSettings';
import type { ViewProps } from '../analyses/settings';
import { ChoiceField } from '../components/ChoiceField';
import { NumberField } from '../components/NumberField';
import { edit } from '../state/editor';
import { useSession } from '../state/session';
import { setAside, takeBack } from '../state/setAside';

const OBJECTIVE_MEANINGS: Record<Objective, string> = {
  coverage: 'The largest share that is always covered, within the limits and requirements.',
  fewest:
    'The smallest fleet that meets the requirements; with none on coverage, that covers everywhere always.',
  safety: 'For each chain, the count nearby whose satellites stay furthest apart.',
};

function editSearch(change: SearchSettings, gesture?: string): void {
  edit((draft) => ({ ...draft, search: { ...draft.search, ...change } }), gesture);
}

export function SearchForm({ scenario: { search = {} } }: ViewProps): ReactNode {
  const { aim = 'coverage' } = search;
  const vary = variablesOf(search);
  const changesOrbit = vary.some((variable) => variable !== 'offsets' && variable !== 'counts');
  const applies: Record<keyof typeof SEARCH_FIELDS, boolean> = {
    mostSatellites: vary.includes('counts'),
    countRange: vary.includes('counts') && !vary.includes('chains'),
    leastApproachKm: aim !== 'safety' && (changesOrbit || vary.includes('counts')),
    lowestKm: changesOrbit,
    highestKm: changesOrbit,
    leastGapKm: changesOrbit,
    mostChains: vary.includes('chains'),
    longestCycleDays: vary.includes('cycle'),
    mostPlanes: false,
    leastMarginKm: aim === 'fewest',
    effort: aim !== 'safety',
    seed: aim !== 'safety',
  };
  // A limit that has a value holds whatever varies, so it stays in sight.
  const keys = (Object.keys(applies) as (keyof typeof applies)[]).filter(
    (key) => applies[key] || (search[key] !== undefined && key !== 'mostPlanes'),
  );
  const chooseChainObjective = (chosen: Objective): void => {
    const key = `${useSession.getState().openId} vary`;
    if (chosen === 'safety') setAside(key, vary);
    const kept = (aim === 'safety' && takeBack<Variable[]>(key)) || vary;
    editSearch({
      aim: chosen,
      vary:
        chosen === 'safety' ? ['counts'] : [...new Set([...kept, ...variablesOf({ aim: chosen })])],
    });
  };
  return (
    <section className="card stack" aria-label="Search settings">
      <h2>Improve this design’s chains</h2>{' '}
      <div className="toolbar">
        <ChoiceField
          isWide
          label="Aim"
          help="What the search makes as good as it can."
          value={aim}
          choices={OBJECTIVES}
          onChange={chooseChainObjective}
        />
      </div>
      <p className="caption">{OBJECTIVE_MEANINGS[aim]}</p>
      <Checkbox.Group
        aria-label="What may change"
        value={vary}
        onChange={(chosen) => editSearch({ vary: chosen })}
      >
        <div className="toolbar">
          <span>Vary</span>
          {(Object.keys(VARIABLES) as Variable[]).map((variable) => (
            <Checkbox
              key={variable}
              value={variable}
              label={VARIABLES[variable]}
              disabled={aim === 'safety'}
            />
          ))}
        </div>
      </Checkbox.Group>
      <div className="field-grid">
        {keys.map((key) => {
          const field = SEARCH_FIELDS[key];
          return (
            <NumberField
              key={key}
              field={field}
              value={search[key]}
              blank={'default' in field ? String(field.default) : 'automatic'}
              onChange={(value?: number) => editSearch({ [key]: value }, key)}
            />
          );
        })}
      </div>
    </section>
  );
}
