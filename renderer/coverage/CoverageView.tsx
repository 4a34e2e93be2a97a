import { Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { memo, type ReactNode } from 'react';
import type { ShellFigures } from '../../app/shells/shells';
import { analysisTopics, AnalysisView } from '../analyses/AnalysisView';
import type { ViewProps } from '../analyses/settings';
import { CitySearch } from '../components/CitySearch';
import { MetricSelect } from '../components/MetricSelect';
import { SiteList } from '../components/SiteList';
import { Topics } from '../components/Topics';
import { addBlankSite, addSite } from '../editor/siteActions';
import { useSession } from '../state/session';
import { MapView } from './MapView';

/** The scenario's sites, over an analysis of them. */
function SitesView({ scenario, name }: ViewProps & { name: 'sites' | 'passes' }): ReactNode {
  const { sites = [] } = scenario;
  return (
    <>
      <div className="toolbar" data-ends>
        <CitySearch label="Add a site" onPick={addSite} />
        <Button variant="default" leftSection={<IconPlus size={14} />} onClick={addBlankSite}>
          By coordinates
        </Button>
      </div>
      <SiteList sites={sites} />
      <AnalysisView name={name} scenario={scenario} />
    </>
  );
}

function StagesView({ scenario }: ViewProps): ReactNode {
  const metric = useSession((session) => session.metric);
  return (
    <AnalysisView name="stages" scenario={scenario} metric={metric}>
      <MetricSelect mode={scenario.coverage.mode} />
    </AnalysisView>
  );
}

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
