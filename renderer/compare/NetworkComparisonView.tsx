import { useMemo, type ReactNode } from 'react';
import { networkComparisonBlocks } from '../../app/analyses/networkComparison';
import type { Scenario } from '../../app/scenario/schema';
import { Blocks } from '../components/Blocks';
import { LiveResult } from '../components/LiveResult';
import { useLive } from '../state/useLive';

/** It has a call of its own, so that the maps need not wait for it. */
export function NetworkComparisonView({ scenarios }: { scenarios: Scenario[] }): ReactNode {
  const live = useLive('Comparing the networks', 'compare.network', { scenarios });
  const blocks = useMemo(() => (live.data ? networkComparisonBlocks(live.data) : []), [live.data]);
  return <LiveResult live={live}>{() => <Blocks blocks={blocks} />}</LiveResult>;
}
