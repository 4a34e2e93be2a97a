import { Alert, Switch } from '@mantine/core';
import { memo, useMemo, useState, type ReactNode } from 'react';
import {
  comparedMaps,
  differenceFigure,
  differenceLayer,
  latitudeFigure,
} from '../../app/charts/comparisonCharts';
import { describeSettings } from '../../app/coverage/describe';
import type { CoverageSettings } from '../../app/coverage/settings';
import type { Comparison } from '../../app/results';
import type { Scenario } from '../../app/scenario/schema';
import { comparisonTable, inputDifferenceTable } from '../../app/tables/comparison';
import { COVERAGE_FIGURES } from '../../app/tables/coverage';
import { comparedVerdictTable } from '../../app/tables/requirements';
import { Chart } from '../components/Chart';
import { DataTable } from '../components/DataTable';
import { MapChart } from '../components/MapChart';
import { MetricSelect } from '../components/MetricSelect';
import { Warnings } from '../components/Warnings';
import { NetworkComparisonView } from './NetworkComparisonView';
import { OperationsComparisonView } from './OperationsComparisonView';

function Inputs({ scenarios }: { scenarios: Scenario[] }): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const table = useMemo(() => inputDifferenceTable(scenarios, !showsAll), [scenarios, showsAll]);
  const toggle = (
    <Switch
      size="xs"
      label="Show all"
      checked={showsAll}
      onChange={({ target }) => setShowsAll(target.checked)}
    />
  );
  return <DataTable table={table} tools={toggle} />;
}

interface Props {
  comparison: Comparison;
  scenarios: Scenario[];
  hasNetwork: boolean;
  /** The settings as they were asked for. */
  asked: CoverageSettings;
}

export const ComparisonResults = memo(function ComparisonResults({
  comparison,
  scenarios,
  hasNetwork,
  asked,
}: Props): ReactNode {
  const { settings, windowReason, scenarios: compared } = comparison;
  const { metric } = compared[0].coverage;
  const requirements = comparedVerdictTable(compared);
  const column = COVERAGE_FIGURES[metric];
  const change = {
    label: 'Change',
    unit: column.format === 'duration' ? 's' : column.unit,
    format: 'short',
  } as const;
  return (
    <>
      {windowReason && (
        <Alert title="Window mode stands in for long-run mode">{windowReason}</Alert>
      )}
      <Warnings warnings={comparison.warnings} />
      <DataTable table={comparisonTable(comparison)} />
      {requirements && <DataTable table={requirements} />}
      {hasNetwork && <NetworkComparisonView scenarios={scenarios} />}
      <OperationsComparisonView scenarios={scenarios} settings={asked} />
      <div className="toolbar">
        <MetricSelect mode={settings.mode} map={compared[0].coverage} />
        <p className="caption settings">{describeSettings(settings)}</p>
      </div>
      <div className={compared.length > 2 ? 'pair' : 'stack'}>
        {comparedMaps(compared).map((figure, at) => (
          <MapChart key={at} figure={figure} readout={{ layer: compared[at].coverage, column }} />
        ))}
      </div>
      <div className="pair">
        {compared.slice(1).map((_, at) => (
          <MapChart
            key={at}
            figure={differenceFigure(comparison, at + 1)}
            readout={{ layer: differenceLayer(comparison, at + 1), column: change }}
          />
        ))}
      </div>
      <Chart figure={latitudeFigure(comparison, metric)} />
      <Inputs scenarios={scenarios} />
    </>
  );
});
