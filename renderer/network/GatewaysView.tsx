import { Button } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import { gatewayMap, gatewaySummary, type Gateways } from '../../app/analyses/gateways';
import { AnalysisView } from '../analyses/AnalysisView';
import type { ViewProps } from '../analyses/settings';
import { CitySearch } from '../components/CitySearch';
import { MapChart } from '../components/MapChart';
import { SiteList } from '../components/SiteList';
import { addGateway } from '../editor/siteActions';
import { openFile } from '../import/importActions';

const rounded = (deg: number): number => Math.round(100 * deg) / 100;

function PlacingMap({ gateways }: { gateways: Gateways }): ReactNode {
  const { figure, map } = useMemo(() => gatewayMap(gateways), [gateways]);
  return (
    <>
      <p className="caption">Click the map to add a gateway.</p>
      <MapChart
        figure={figure}
        readout={map?.readout}
        onPoint={({ latDeg, lonDeg }) =>
          addGateway({ latDeg: rounded(latDeg), lonDeg: rounded(lonDeg) })
        }
      />
    </>
  );
}

export function GatewaysView({ scenario }: ViewProps): ReactNode {
  return (
    <>
      <AnalysisView
        name="gateways"
        scenario={scenario}
        present={gatewaySummary}
        actions={(gateways) => <PlacingMap gateways={gateways} />}
      >
        <CitySearch label="Add a gateway" onPick={addGateway} />
        <Button variant="default" onClick={() => openFile(undefined, { areGateways: true })}>
          Import gateways…
        </Button>
      </AnalysisView>
      <SiteList sites={scenario.sites ?? []} only="gateways" />
    </>
  );
}
