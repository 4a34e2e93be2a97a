import { useMemo, type ReactNode } from 'react';
import { networkComparisonBlocks } from '../../app/analyses/networkComparison';
import { networkConclusion, networkGrounds } from '../../app/analyses/networkFigures';
import type { CallInput } from '../../app/api';
import { Blocks } from '../components/Blocks';
import { LiveResult } from '../components/LiveResult';
import { useLive } from '../state/useLive';

interface Props {
  request?: CallInput<'compare.network'>;
  /** What a reader must know before the figures. */
  children: ReactNode;
}

/** It has a call of its own, so that the maps need not wait for it. */
export function NetworkComparisonView({ request, children }: Props): ReactNode {
  const live = useLive('Comparing the networks', 'compare.network', request);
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
