import type { ReactNode } from 'react';
import { AnalysisView, analysisViews } from '../analyses/AnalysisView';
import { ChoiceField } from '../components/ChoiceField';
import { CitySearch } from '../components/CitySearch';
import { SiteList } from '../components/SiteList';
import { Topics } from '../components/Topics';
import { addSite } from '../editor/siteActions';
import { BudgetView } from './BudgetView';
import { GatewaysView } from './GatewaysView';
import { LatencyView, ReachView } from './LatencyView';
import { LinksView } from './LinksView';
import { editNetwork } from './networkActions';
import { NetworkFields, type NetworkProps } from './NetworkFields';
import { PathsView } from './PathsView';
import { RadioView } from './RadioView';

/** What a new site asks for, until the user says. */
const FIRST_DEMAND_GBPS = 10;

function CapacityView(props: NetworkProps): ReactNode {
  const { scenario } = props;

  return (
    <>
      <AnalysisView name="capacity" scenario={scenario}>
        <NetworkFields {...props} keys={['demandGbps']} />
        {scenario.network?.demandGbps !== undefined && !scenario.coverage.target?.sites && (
          <ChoiceField
            isWide
            label="Spread by"
            help="How the total is divided over the service area."
            value={scenario.network.demandBy ?? 'population'}
            choices={{ population: 'Population', area: 'Area' }}
            onChange={(demandBy) => editNetwork({ demandBy })}
          />
        )}
        <NetworkFields
          {...props}
          keys={['kbpsPerPerson', 'satelliteGbps', 'linkGbps', 'gatewayGbps']}
        />
      </AnalysisView>
      <div className="toolbar" data-ends>
        <CitySearch
          label="Add a site with a demand"
          onPick={(city) => addSite({ ...city, demandGbps: FIRST_DEMAND_GBPS })}
        />
        <NetworkFields {...props} keys={['durationS', 'stepS']} isOfCapacity />
      </div>
      <SiteList sites={scenario.sites ?? []} only="users" />
    </>
  );
}

export function NetworkView(props: NetworkProps): ReactNode {
  const { scenario } = props;
  const views = {
    ...analysisViews('network', scenario),
    paths: <PathsView {...props} />,
    latency: <LatencyView {...props} />,
    reach: <ReachView scenario={scenario} />,
    links: <LinksView scenario={scenario} />,
    gateways: <GatewaysView scenario={scenario} />,
    radio: <RadioView scenario={scenario} />,
    budget: <BudgetView scenario={scenario} />,
    capacity: <CapacityView {...props} />,
  };
  return <Topics tab="network" views={views} />;
}
