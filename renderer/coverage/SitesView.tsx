import { Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { AnalysisView } from '../analyses/AnalysisView';
import type { ViewProps } from '../analyses/settings';
import { CitySearch } from '../components/CitySearch';
import { SiteList } from '../components/SiteList';
import { addBlankSite, addSite } from '../editor/siteActions';

/** The scenario's sites, over an analysis of them. */
export function SitesView({ scenario, name }: ViewProps & { name: 'sites' | 'passes' }): ReactNode {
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
