import type { ReactNode } from 'react';
import { AnalysisView } from '../analyses/AnalysisView';
import type { ViewProps } from '../analyses/settings';
import { MetricSelect } from '../components/MetricSelect';
import { useSession } from '../state/session';

export function StagesView({ scenario }: ViewProps): ReactNode {
  const metric = useSession((session) => session.metric);
  return (
    <AnalysisView name="stages" scenario={scenario} metric={metric}>
      <MetricSelect mode={scenario.coverage.mode} />
    </AnalysisView>
  );
}
