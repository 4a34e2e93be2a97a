import type { ReactNode } from 'react';
import { lettered } from '../../app/basics/names';
import type { CallInput } from '../../app/api';
import { likelyMissions } from '../../app/requirements/missions';
import type { Scenario } from '../../app/scenario/schema';
import { comparisonTables } from '../../app/tables/comparison';
import { DataTable } from '../components/DataTable';
import { useLive } from '../state/useLive';

const hasSlowFigures = (scenario: Scenario): boolean =>
  Boolean(scenario.radio) ||
  Boolean(scenario.requirements?.length) ||
  likelyMissions(scenario).length > 0;

/** The coverage table, while the rest of a comparison is computed. The two calls share their coverage. */
export function EarlyCoverage({ request }: { request: CallInput<'compare.coverage'> }): ReactNode {
  const { data, isStale } = useLive(
    'Comparing coverage',
    'compare.coverage',
    request.scenarios.some(hasSlowFigures) ? request : undefined,
  );
  if (!data || isStale) return null;
  const [table] = comparisonTables({ ...data, scenarios: lettered(data.scenarios) });
  return (
    <DataTable
      table={{
        ...table,
        caption: 'The other figures and the recommendation are still being computed.',
      }}
    />
  );
}
