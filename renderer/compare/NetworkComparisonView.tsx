import { useMemo, type ReactNode } from 'react';
import { networkComparisonBlocks } from '../../app/analyses/networkComparison';
import {
  networkConclusion,
  networkGrounds,
  type NetworkComparison,
} from '../../app/analyses/networkFigures';
import { lettered } from '../../app/basics/names';
import { Blocks } from '../components/Blocks';
import { LiveResult } from '../components/LiveResult';
import type { Live } from '../state/useLive';

export function NetworkComparisonView({ live }: { live: Live<NetworkComparison> }): ReactNode {
  const { data } = live;
  const blocks = useMemo(
    () =>
      data
        ? [
            { text: `${networkConclusion(data)} ${networkGrounds(data)}` },
            ...networkComparisonBlocks({ ...data, designs: lettered(data.designs) }),
            {
              text: `To change the routes, gateways or other rates, open “${data.settingsOf}” and its Network tab. Each design’s inter-satellite links (ISLs) are set in its own Network tab.`,
              isHint: true,
            },
          ]
        : [],
    [data],
  );
  return <LiveResult live={live}>{() => <Blocks blocks={blocks} />}</LiveResult>;
}
