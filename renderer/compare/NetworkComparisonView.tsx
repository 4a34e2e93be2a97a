import { useMemo, type ReactNode } from 'react';
import { networkComparisonBlocks, networkConclusion } from '../../app/analyses/networkComparison';
import type { Scenario } from '../../app/scenario/schema';
import { Blocks } from '../components/Blocks';
import { LiveResult } from '../components/LiveResult';
import { useLive } from '../state/useLive';

interface Props {
  scenarios: Scenario[];
  /** What stands between its conclusion and its details. */
  children: ReactNode;
}

/** It has a call of its own, so that the maps need not wait for it. */
export function NetworkComparisonView({ scenarios, children }: Props): ReactNode {
  const live = useLive('Comparing the networks', 'compare.network', { scenarios });
  const { data, isStale } = live;
  const conclusion = useMemo(() => data && networkConclusion(data), [data]);
  const blocks = useMemo(
    () =>
      data
        ? [
            ...networkComparisonBlocks(data),
            {
              text: `To change the routes, gateways or rates, open “${data.settingsOf}” and its Network tab.`,
              isHint: true,
            },
          ]
        : [],
    [data],
  );
  return (
    <>
      {conclusion && !isStale && <p className="answer">{conclusion}</p>}
      {children}
      <LiveResult live={live}>{() => <Blocks blocks={blocks} />}</LiveResult>
    </>
  );
}
