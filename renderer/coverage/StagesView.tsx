import { IconArrowLeft } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { shellName, stageOrderOf } from '../../app/shells/shells';
import { AnalysisView } from '../analyses/AnalysisView';
import { editAnalysis, type ViewProps } from '../analyses/settings';
import { IconButton } from '../components/IconButton';
import { MetricSelect } from '../components/MetricSelect';
import { Swatch } from '../components/Swatch';
import { useSession } from '../state/session';

export function StagesView({ scenario }: ViewProps): ReactNode {
  const metric = useSession((session) => session.metric);
  const order = stageOrderOf(scenario);
  const deploySooner = (at: number): void =>
    editAnalysis({
      stageOrder: order
        .with(at, order[at - 1])
        .with(at - 1, order[at])
        .map((index) => index + 1),
    });
  return (
    <AnalysisView name="stages" scenario={scenario} metric={metric}>
      <MetricSelect mode={scenario.coverage.mode} />
      <span>Order:</span>
      {order.map((index, at) => {
        const name = shellName(scenario.shells[index], index);
        return (
          <span key={index} className="chip">
            {at > 0 && (
              <IconButton
                size="sm"
                label={`Deploy ${name} sooner`}
                icon={IconArrowLeft}
                onClick={() => deploySooner(at)}
              />
            )}
            <Swatch index={index} />
            {name}
          </span>
        );
      })}
    </AnalysisView>
  );
}
