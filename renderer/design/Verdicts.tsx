import { useMemo, type ReactNode } from 'react';
import type { Verdict } from '../../app/requirements/requirements';
import type { Scenario } from '../../app/scenario/schema';
import { verdictTable } from '../../app/tables/requirements';
import type { ViewProps } from '../analyses/settings';
import { DataTable } from '../components/DataTable';
import { LiveResult } from '../components/LiveResult';
import { useSettled } from '../components/useSettled';
import { useLive, type Live } from '../state/useLive';

/** Requirements are judged on the full grid, so only once the inputs rest. */
export function useVerdicts(scenario: Scenario): Live<Verdict[]> {
  const settled = useSettled(scenario)!;
  const live = useLive('Checking requirements', 'requirements.judge', { scenario: settled });
  return { ...live, isStale: live.isStale || settled !== scenario };
}

/** Pass or fail for each requirement. */
export function Verdicts({ scenario }: ViewProps): ReactNode {
  const live = useVerdicts(scenario);
  const table = useMemo(() => verdictTable(live.data ?? []), [live.data]);
  return <LiveResult live={live}>{() => <DataTable table={table} />}</LiveResult>;
}
