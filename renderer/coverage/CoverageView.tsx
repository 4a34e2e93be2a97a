import { Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { memo, type ReactNode } from 'react';
import { FIELDS } from '../../app/basics/fields';
import { widestAvoidanceDeg, withAvoidance, type ShellFigures } from '../../app/shells/shells';
import { AnalysisView, analysisViews } from '../analyses/AnalysisView';
import type { ViewProps } from '../analyses/settings';
import { UsualAvoidances } from '../components/AvoidanceField';
import { CitySearch } from '../components/CitySearch';
import { NumberField } from '../components/NumberField';
import { SiteList } from '../components/SiteList';
import { Topics } from '../components/Topics';
import { addBlankSite, addSite } from '../editor/siteActions';
import { askFrom } from '../search/familySearch';
import { edit } from '../state/editor';
import { MapView } from './MapView';
import { DeliveryView, DopView } from './MissionViews';
import { SiteChoice } from './SiteChoice';

/** What avoiding the geostationary arc costs, with the angle of every shell at hand. */
function AvoidanceView({ scenario }: ViewProps): ReactNode {
  const set = (deg?: number): void => edit((draft) => withAvoidance(draft, deg), 'avoidance');
  const widestDeg = widestAvoidanceDeg(scenario);
  return (
    <AnalysisView name="avoidance" scenario={scenario}>
      <NumberField
        field={{ ...FIELDS.gsoAvoidanceDeg, label: 'Avoidance, all shells' }}
        value={
          scenario.shells.every(({ beam }) => beam.gsoAvoidanceDeg === undefined)
            ? undefined
            : widestDeg
        }
        blank="none"
        onChange={set}
      />
      <UsualAvoidances onChange={set} />
      {widestDeg > 0 && (
        <Button variant="default" onClick={() => askFrom(scenario)}>
          Find the fewest satellites with avoidance…
        </Button>
      )}
    </AnalysisView>
  );
}

/** An analysis of the scenario's sites. Their list comes first only in the view that is about them. */
function SitesView({
  scenario,
  name,
}: ViewProps & { name: 'sites' | 'passes' | 'sky' }): ReactNode {
  const { sites = [] } = scenario;
  return (
    <>
      <div className="toolbar" data-ends>
        <CitySearch label="Add a site" onPick={addSite} />
        <Button
          variant="default"
          leftSection={<IconPlus size={14} />}
          onClick={() => addBlankSite()}
        >
          By coordinates
        </Button>
      </div>
      {name === 'sites' && <SiteList sites={sites} />}
      <AnalysisView name={name} scenario={scenario}>
        {name === 'passes' && sites.length > 1 && (
          <SiteChoice
            scenario={scenario}
            setting="passSite"
            label="Site"
            help="The site whose passes are listed."
            unchosen="All sites"
          />
        )}
        {name === 'sky' && sites.length > 1 && (
          <SiteChoice
            scenario={scenario}
            setting="skySite"
            label="Site"
            help="The site whose sky is drawn."
          />
        )}
      </AnalysisView>
      {name !== 'sites' && <SiteList sites={sites} />}
    </>
  );
}

export const CoverageView = memo(function CoverageView({
  scenario,
  shells,
}: ViewProps & { shells?: ShellFigures[] }): ReactNode {
  return (
    <Topics
      tab="coverage"
      views={{
        ...analysisViews('coverage', scenario),
        map: <MapView scenario={scenario} shells={shells} />,
        sites: <SitesView scenario={scenario} name="sites" />,
        passes: <SitesView scenario={scenario} name="passes" />,
        sky: <SitesView scenario={scenario} name="sky" />,
        avoidance: <AvoidanceView scenario={scenario} />,
        dop: <DopView scenario={scenario} />,
        delivery: <DeliveryView scenario={scenario} />,
      }}
    />
  );
});
