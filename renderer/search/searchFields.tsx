import type { ReactNode } from 'react';
import type { Problem } from '../../app/basics/errors';
import type { Scenario } from '../../app/scenario/schema';
import { SEARCH_FIELDS, type SearchSettings } from '../../app/scenario/searchSettings';
import { NumberField } from '../components/NumberField';
import { errorAt } from '../editor/problems';

/** What every part of the mission's form is given. */
export interface Asking {
  mission: Scenario;
  edit: (change: (mission: Scenario) => Scenario, gesture?: string) => void;
  problems: Problem[];
  /** Present if the mission is that of a design which is to be improved. */
  designId?: string;
}

export function editSearch({ edit }: Asking, change: SearchSettings, gesture?: string): void {
  edit((old) => ({ ...old, search: { ...old.search, ...change } }), gesture);
}

const HELP_FROM_SCRATCH: Partial<Record<keyof typeof SEARCH_FIELDS, string>> = {
  lowestKm: 'The lower limit on altitude.',
  highestKm:
    'The upper limit on altitude. Higher satellites cover more, so the best design is usually near this limit.',
  mostSatellites: 'The most satellites that you can afford.',
  mostPlanes: 'The most orbital planes. Each plane needs its own launch or a long RAAN drift.',
  mostShells:
    'Shells at different inclinations can fit a wide service area with fewer satellites. Each further shell makes the search longer.',
  leastApproachKm:
    'The smallest distance allowed between two slots. On osculating orbits the satellites must also stay 10 km apart, or this distance if it is smaller.',
  leastGapKm: 'The smallest altitude difference allowed between two shells.',
  leastMarginKm:
    'Room for station keeping: how far any satellite may move from its slot before a gap opens.',
  longestCycleDays: 'The most days that a chain’s ground track may take to repeat.',
};

/** One of the search's limits. `blank` says what an empty field means. */
export function limitField(
  asking: Asking,
  key: keyof typeof SEARCH_FIELDS,
  blank?: string,
): ReactNode {
  const { mission, problems, designId } = asking;
  const field = SEARCH_FIELDS[key];
  const values: Record<string, unknown> = mission.search ?? {};
  return (
    <NumberField
      key={key}
      field={{ ...field, help: (designId ? undefined : HELP_FROM_SCRATCH[key]) ?? field.help }}
      value={values[key] as number}
      blank={blank ?? ('default' in field ? String(field.default) : designId && 'automatic')}
      error={errorAt(problems, 'search', key)}
      onChange={(value?: number) => editSearch(asking, { [key]: value }, key)}
    />
  );
}
