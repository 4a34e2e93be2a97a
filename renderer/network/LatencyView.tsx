import { useCallback, type ReactNode } from 'react';
import { shownLatency, type Latency } from '../../app/analyses/latency';
import type { Site } from '../../app/coverage/serviceArea';
import { withPlaces } from '../../app/network/editing';
import { routeName } from '../../app/network/routeSeries';
import { SiteFinder } from '../../app/network/siteFinder';
import { AnalysisView } from '../analyses/AnalysisView';
import type { ViewProps } from '../analyses/settings';
import { CitySearch } from '../components/CitySearch';
import { RowButton } from '../components/SmallButtons';
import { edit } from '../state/editor';
import { pickRoute, routesOf, usePickedRoute } from './networkActions';
import { NetworkFields, type NetworkProps } from './NetworkFields';
import { RoutePicker } from './RoutePicker';

export function LatencyView(props: NetworkProps): ReactNode {
  const { scenario } = props;
  const picked = usePickedRoute(routesOf(scenario).length);
  const present = useCallback((latency: Latency) => shownLatency(latency, picked), [picked]);
  const show = ({ routes }: Latency, index: number): ReactNode => (
    <RowButton
      variant={index === picked ? 'filled' : 'light'}
      aria-pressed={index === picked}
      label={`Plot ${routeName(routes[index])}`}
      onClick={() => pickRoute(index)}
    >
      Plot
    </RowButton>
  );
  return (
    <>
      <AnalysisView name="latency" scenario={scenario} present={present} rowActions={show}>
        <RoutePicker scenario={scenario} />
      </AnalysisView>
      <div className="toolbar">
        <NetworkFields {...props} keys={['durationS', 'stepS', 'groundRangeKm']} />
      </div>
    </>
  );
}

export function ReachView({ scenario }: ViewProps): ReactNode {
  const [route] = routesOf(scenario);
  const { sites = [], analysis: { reachFrom: reference } = {} } = scenario;
  const from = reference
    ? (sites[new SiteFinder(sites).placeOf(reference) ?? -1]?.name ?? reference)
    : route?.[0].name;
  const pick = (place: Site): void =>
    edit((draft) => {
      const {
        scenario: own,
        references: [reachFrom],
      } = withPlaces(draft, [place]);
      return { ...own, analysis: { ...own.analysis, reachFrom } };
    });
  return (
    <AnalysisView name="reach" scenario={scenario}>
      <CitySearch label="From" sites={scenario.sites} picked={from} onPick={pick} />
    </AnalysisView>
  );
}
