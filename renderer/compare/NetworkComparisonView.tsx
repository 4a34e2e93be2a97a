import { useMemo, type ReactNode } from 'react';
import { networkComparisonBlocks } from '../../app/analyses/networkComparison';
import { networkConclusion, networkGrounds } from '../../app/analyses/networkFigures';
import type { Scenario } from '../../app/scenario/schema';
import { Blocks } from '../components/Blocks';
import { LiveResult } from '../components/LiveResult';
import { useSession } from '../state/session';
import { useLive } from '../state/useLive';

interface Props {
  scenarios: Scenario[];
  /** What a reader must know before the figures. */
  children: ReactNode;
}

/** It has a call of its own, so that the maps need not wait for it. */
export function NetworkComparisonView({ scenarios, children }: Props): ReactNode {
  const rates = useSession((session) => session.comparedRates);
  const live = useLive('Comparing the networks', 'compare.network', { scenarios, rates });
  const { data, isStale } = live;
  const conclusion = useMemo(() => data && networkConclusion(data), [data]);
  const blocks = useMemo(
    () =>
      data
        ? [
            ...networkComparisonBlocks(data),
            {
              text: `To change the routes, gateways or other rates, open “${data.settingsOf}” and its Network tab. Each design’s links are under its own Network › Links.`,
              isHint: true,
            },
          ]
        : [],
    [data],
  );
  return (
    <>
      {data && !isStale && (
        <>
          <p className="answer">{conclusion}</p>
          <p className="prose">{networkGrounds(data)}</p>
        </>
      )}
      {children}
      <LiveResult live={live}>{() => <Blocks blocks={blocks} />}</LiveResult>
    </>
  );
}
