import { useMemo, type ReactNode } from 'react';
import { operationsBlocks } from '../../app/analyses/operationsComparison';
import type { CallInput } from '../../app/api';
import { Blocks } from '../components/Blocks';
import { LiveResult } from '../components/LiveResult';
import { useLive } from '../state/useLive';

/** It has a call of its own, so that the maps need not wait for it. */
export function OperationsComparisonView({
  request,
}: {
  request?: CallInput<'compare.operations'>;
}): ReactNode {
  const live = useLive('Comparing operations', 'compare.operations', request);
  const blocks = useMemo(() => (live.data ? operationsBlocks(live.data) : []), [live.data]);
  return <LiveResult live={live}>{() => <Blocks blocks={blocks} />}</LiveResult>;
}
