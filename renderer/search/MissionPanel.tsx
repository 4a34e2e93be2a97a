import type { ReactNode } from 'react';
import { problem, type Problem } from '../../app/basics/errors';
import { isPriced } from '../../app/deployment/prices';
import { scenarioProblems } from '../../app/scenario/rules';
import type { Scenario } from '../../app/scenario/schema';
import { SearchButton } from '../components/SearchControls';
import { useHasFieldError } from '../state/fieldErrors';
import type { SearchHome } from '../state/searches';
import type { ShownSearch } from '../state/useSearch';
import { MissionForm } from './MissionForm';
import type { Asking } from './searchFields';

function problemsOf(mission: Scenario): Problem[] {
  const { lowestKm = 0, highestKm = Infinity } = mission.search ?? {};
  return [
    ...scenarioProblems(mission),
    ...(mission.search?.aim === 'cheapest' && !isPriced(mission.cost)
      ? problem('The lowest cost needs prices. Enter yours, or fill in the examples.', 'cost')
      : []),
    ...(highestKm < lowestKm
      ? problem(`must not be below the lowest, ${lowestKm} km.`, 'search', 'highestKm')
      : []),
  ];
}

interface Props<Kind extends 'need' | 'chains'> extends Pick<Asking, 'mission' | 'edit'> {
  home: SearchHome<Kind>;
  shown: ShownSearch<Kind>;
}

export function MissionPanel<Kind extends 'need' | 'chains'>({
  mission,
  edit,
  home,
  shown,
}: Props<Kind>): ReactNode {
  const problems = problemsOf(mission);
  const hasError = useHasFieldError() || problems.length > 0;
  return (
    <aside className="panel" aria-label="The mission">
      <MissionForm mission={mission} edit={edit} problems={problems} designId={home.ownerId} />
      <div className="panel-actions panel-foot">
        {hasError && !shown.running && (
          <p className="field-error">Correct the marked field first.</p>
        )}
        <SearchButton fullWidth home={home} shown={shown} disabled={hasError}>
          Search
        </SearchButton>
      </div>
    </aside>
  );
}
