import { memo, type ReactNode } from 'react';
import type { ShellFigures } from '../../app/shells/shells';
import { analysisTopics } from '../analyses/AnalysisView';
import type { ViewProps } from '../analyses/settings';
import { Topics } from '../components/Topics';
import { MapView } from './MapView';
import { SitesView } from './SitesView';
import { StagesView } from './StagesView';

export const CoverageView = memo(function CoverageView({
  scenario,
  shells,
}: ViewProps & { shells?: ShellFigures[] }): ReactNode {
  return (
    <Topics
      page="coverage"
      topics={{
        map: { label: 'Map', view: <MapView scenario={scenario} shells={shells} /> },
        ...analysisTopics('coverage', scenario, {
          sites: <SitesView scenario={scenario} name="sites" />,
          passes: <SitesView scenario={scenario} name="passes" />,
          stages: <StagesView scenario={scenario} />,
        }),
      }}
    />
  );
});
