import { Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Site } from '../../app/coverage/serviceArea';
import { SHARE_FIELDS } from '../../app/figures/shares';
import { withPlaces } from '../../app/network/editing';
import { AnalysisView } from '../analyses/AnalysisView';
import type { ViewProps } from '../analyses/settings';
import { CitySearch } from '../components/CitySearch';
import { NumberField } from '../components/NumberField';
import { SiteList } from '../components/SiteList';
import { addBlankSite, addGateway } from '../editor/siteActions';
import { edit } from '../state/editor';
import { SiteChoice } from './SiteChoice';

const FAILED = {
  ...SHARE_FIELDS.failedPct,
  help: 'The share of the satellites that have failed, at random.',
};

function follow(city: Site): void {
  edit((draft) => {
    const { scenario, references } = withPlaces(draft, [city]);
    return { ...scenario, analysis: { ...scenario.analysis, dopSite: references[0] } };
  });
}

function setFailed(failedPct?: number): void {
  edit((draft) => ({ ...draft, analysis: { ...draft.analysis, failedPct } }), 'failedPct');
}

export function DopView({ scenario }: ViewProps): ReactNode {
  return (
    <>
      <div className="toolbar" data-ends>
        <CitySearch label="Add a site" onPick={follow} />
        {Boolean(scenario.sites?.length) && (
          <SiteChoice
            scenario={scenario}
            setting="dopSite"
            label="Plot DOP at"
            help="The site whose DOP is plotted over time. Its mask is in the list of sites below."
            unchosen="The worst point"
          />
        )}
      </div>
      <AnalysisView name="dop" scenario={scenario}>
        <NumberField
          field={FAILED}
          value={scenario.analysis?.failedPct}
          blank="0"
          onChange={setFailed}
        />
      </AnalysisView>
      <SiteList sites={scenario.sites ?? []} />
    </>
  );
}

export function DeliveryView({ scenario }: ViewProps): ReactNode {
  return (
    <>
      <div className="toolbar" data-ends>
        <CitySearch label="Add a ground station (gateway)" onPick={addGateway} />
        <Button
          variant="default"
          leftSection={<IconPlus size={14} />}
          onClick={() => addBlankSite(true)}
        >
          By coordinates
        </Button>
      </div>
      <AnalysisView name="delivery" scenario={scenario} />
      <SiteList sites={scenario.sites ?? []} />
    </>
  );
}
