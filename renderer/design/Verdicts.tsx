import { useMemo, type ReactNode } from 'react';
import { verdictTable } from '../../app/tables/requirements';
import type { ViewProps } from '../analyses/settings';
import { DataTable } from '../components/DataTable';
import { LiveResult } from '../components/LiveResult';
import { useSettled } from '../components/useSettled';
import { useLive } from '../state/useLive';

/** Pass or fail for each requirement. They are judged on the full grid, so only once the inputs rest. */
export function Verdicts({ scenario }: ViewProps): ReactNode {
  const settled = useSettled(scenario)!;
  const live = useLive('Checking requirements', 'requirements.judge', { scenario: settled });
  const table = useMemo(() => verdictTable(live.data ?? []), [live.data]);
  return (
    <LiveResult live={{ ...live, isStale: live.isStale || settled !== scenario }}>
      {() => <DataTable table={table} />}
    </LiveResult>
  );
}
