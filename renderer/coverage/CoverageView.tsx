import { memo, type ReactNode } from 'react';
import { ANALYSIS_TITLES } from '../../app/analyses/sections';
import type { ShellFigures } from '../../app/shells/shells';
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
        sites: { label: ANALYSIS_TITLES.sites, view: <SitesView scenario={scenario} /> },
        stages: { label: ANALYSIS_TITLES.stages, view: <StagesView scenario={scenario} /> },
      }}
    />
  );
});
