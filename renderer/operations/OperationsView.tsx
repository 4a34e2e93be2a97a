import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { activeChains } from '../../app/shells/shells';
import { AnalysisView, analysisViews } from '../analyses/AnalysisView';
import type { ViewProps } from '../analyses/settings';
import { Topics } from '../components/Topics';
import { compareWithRival } from '../state/libraryActions';

export function OperationsView({ scenario }: ViewProps): ReactNode {
  const year = (
    <AnalysisView name="year" scenario={scenario}>
      {activeChains(scenario.shells).length > 0 && (
        <Button variant="light" onClick={compareWithRival}>
          Build the Walker rival and compare
        </Button>
      )}
    </AnalysisView>
  );
  return <Topics tab="stability" views={{ ...analysisViews('stability', scenario), year }} />;
}
