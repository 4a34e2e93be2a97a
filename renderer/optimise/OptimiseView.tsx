import type { ReactNode } from 'react';
import type { Problem } from '../../app/basics/errors';
import type { ViewProps } from '../analyses/settings';
import { Topics } from '../components/Topics';
import { RequirementsView } from './RequirementsView';
import { SearchView } from './SearchView';
import { SweepView } from './SweepView';

export function OptimiseView({
  id,
  scenario,
  problems,
}: ViewProps & { id: string; problems: Problem[] }): ReactNode {
  return (
    <Topics
      page="optimise"
      topics={{
        search: { label: 'Search', view: <SearchView id={id} scenario={scenario} /> },
        requirements: {
          label: 'Requirements',
          view: <RequirementsView scenario={scenario} problems={problems} />,
        },
        sweep: { label: 'Sweeps', view: <SweepView id={id} scenario={scenario} /> },
      }}
    />
  );
}
