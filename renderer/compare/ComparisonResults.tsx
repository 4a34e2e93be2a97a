import { Alert, Switch } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { memo, useMemo, type ReactNode } from 'react';
import {
  operationsBlocks,
  type OperationsComparison,
} from '../../app/analyses/operationsComparison';
import { comparesRadios, radioComparisonBlocks } from '../../app/analyses/radioComparison';
import { formatDuration } from '../../app/basics/format';
import { lettered } from '../../app/basics/names';
import {
  comparedMaps,
  differenceFigures,
  differenceLayer,
  latitudeFigure,
} from '../../app/charts/comparisonCharts';
import { describeSettings } from '../../app/coverage/describe';
import type { CoverageSettings } from '../../app/coverage/settings';
import { meritOf } from '../../app/merits';
import type { ComparedRates } from '../../app/network/settings';
import type { Comparison } from '../../app/requirements/judged';
import type { Scenario } from '../../app/scenario/schema';
import { decisionSections } from '../../app/study/study';
import { comparedInputsOf } from '../../app/study/tables';
import { comparisonTables, missionTables } from '../../app/tables/comparison';
import { describeBeams } from '../../app/tables/designs';
import { designInputTable, inputDifferenceTable } from '../../app/tables/inputs';
import { Blocks } from '../components/Blocks';
import { Chart } from '../components/Chart';
import { DataTable } from '../components/DataTable';
import { LiveResult } from '../components/LiveResult';
import { MapChart } from '../components/MapChart';
import { MetricSelect } from '../components/MetricSelect';
import { Warnings } from '../components/Warnings';
import { useLive, type Live } from '../state/useLive';
import { NetworkComparisonView } from './NetworkComparisonView';

function Inputs({ scenarios, comparison }: Pick<Props, 'scenarios' | 'comparison'>): ReactNode {
  const [showsAll, setShowsAll] = useInputState(false);
  const [designs, changes] = useMemo(() => {
    const inputs = comparedInputsOf({ scenarios: lettered(scenarios), comparison });
    return [designInputTable(inputs), inputDifferenceTable(inputs, !showsAll)];
  }, [scenarios, comparison, showsAll]);
  const toggle = <Switch label="Show all" checked={showsAll} onChange={setShowsAll} />;
  return (
    <>
      <DataTable table={designs} />
      <DataTable table={changes} tools={toggle} />
    </>
  );
}

function OperationsComparisonView({ live }: { live: Live<OperationsComparison> }): ReactNode {
  const { data } = live;
  const blocks = useMemo(
    () => (data ? operationsBlocks({ ...data, designs: lettered(data.designs) }) : []),
    [data],
  );
  return <LiveResult live={live}>{() => <Blocks blocks={blocks} />}</LiveResult>;
}

interface Props {
  comparison: Comparison;
  scenarios: Scenario[];
  hasNetwork: boolean;
  hasOperations: boolean;
  rates?: ComparedRates;
  /** While the comparison is out of date, so is the work that follows from it, which then stops. */
  isCurrent: boolean;
  /** The beams that “One mask for all” replaced. */
  masking?: string;
  /** The settings as they were asked for. */
  asked: CoverageSettings;
}

export const ComparisonResults = memo(function ComparisonResults({
  comparison: given,
  scenarios,
  hasNetwork,
  hasOperations,
  rates,
  isCurrent,
  masking,
  asked,
}: Props): ReactNode {
  // These have calls of their own, so that the maps need not wait for them.
  const operations = useLive(
    'Comparing operations',
    'compare.operations',
    hasOperations && isCurrent ? { scenarios, settings: asked, metric: 'minFold' } : undefined,
  );
  const upkeep = hasOperations && !operations.isStale ? operations.data : undefined;
  const network = useLive(
    'Comparing the networks',
    'compare.network',
    hasNetwork && isCurrent ? { scenarios, rates } : undefined,
  );
  const networks = hasNetwork && !network.isStale ? network.data : undefined;
  const [decision, costs] = useMemo(
    () => decisionSections({ scenarios, comparison: given, network: networks, operations: upkeep }),
    [scenarios, given, networks, upkeep],
  );
  const comparison = useMemo(() => ({ ...given, scenarios: lettered(given.scenarios) }), [given]);
  const { settings, windowReason, scenarios: compared } = comparison;
  const { metric } = compared[0].coverage;
  const [leading, further] = comparisonTables(comparison);
  const { missions, sunlight } = missionTables(comparison);
  const column = meritOf(metric);
  const change = {
    label: 'Change',
    unit: column.format === 'duration' ? 's' : column.unit,
    format: 'short',
  } as const;
  const beams = describeBeams(compared);
  const radio = comparesRadios(comparison) && radioComparisonBlocks(comparison);
  return (
    <>
      <Blocks
        blocks={decision.blocks}
        afterAnswer={
          <>
            {beams && (
              <p className="prose">{beams} Set “One mask for all” to make the beams equal.</p>
            )}
            {masking && <p className="prose">{masking}</p>}
          </>
        }
      />
      <Warnings warnings={comparison.warnings} />
      {costs && <Blocks blocks={costs.blocks} />}
      {radio && <Blocks blocks={radio} />}
      {hasNetwork && <NetworkComparisonView live={network} />}
      <p className="caption">All designs use the same settings: {describeSettings(settings)}.</p>
      {windowReason && (
        <Alert
          p="xs"
          title={`A time-stepped run of ${formatDuration(settings.durationS!)} replaces steady-state mode`}
        >
          {windowReason}
        </Alert>
      )}
      <DataTable table={leading} />
      {missions.map((table) => (
        <DataTable key={table.title} table={table} />
      ))}
      {hasOperations && <OperationsComparisonView live={operations} />}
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
        {differenceFigures(comparison).map((figure, at) => (
          <MapChart
            key={at}
            figure={figure}
            readout={{ layer: differenceLayer(comparison, at + 1), column: change }}
          />
        ))}
      </div>
      <Chart figure={latitudeFigure(comparison, metric)} />
      {further && <DataTable table={further} />}
      {sunlight && <DataTable table={sunlight} />}
      <Inputs scenarios={scenarios} comparison={comparison} />
    </>
  );
});
