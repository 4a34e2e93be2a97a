import { useMemo, type ReactNode } from 'react';
import type { DesignCheck } from '../../app/api';
import { groundTrackFigure } from '../../app/charts/designCharts';
import type { Scenario } from '../../app/scenario/schema';
import { footprintTable, orbitTable } from '../../app/tables/shells';
import { DataTable } from '../components/DataTable';
import { LiveResult } from '../components/LiveResult';
import { MapChart } from '../components/MapChart';
import { useLive, type Live } from '../state/useLive';

export function DesignView({
  scenario,
  check,
}: {
  scenario: Scenario;
  check: Live<DesignCheck>;
}): ReactNode {
  const tracks = useLive('Tracing ground tracks', 'design.tracks', { scenario, timeS: 0 });
  const figure = useMemo(() => groundTrackFigure(tracks.data ?? []), [tracks.data]);
  const tables = useMemo(() => {
    const shells = check.data?.shells.filter(({ enabled }) => enabled) ?? [];
    return [footprintTable(shells), orbitTable(shells)];
  }, [check.data]);
  return (
    <>
      <LiveResult live={tracks}>{() => <MapChart figure={figure} />}</LiveResult>
      {tables.map((table) => (
        <DataTable key={table.title} table={table} />
      ))}
    </>
  );
}
