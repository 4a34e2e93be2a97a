import { Switch } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { memo, useMemo, useState, type ReactNode } from 'react';
import { coverageFigure, foldFigures } from '../../app/charts/coverageCharts';
import { describeSettings, MODE_MEANINGS } from '../../app/coverage/describe';
import type { GroundPoint } from '../../app/coverage/grid';
import { describeMargin, MARGIN_MEANING, type Margin } from '../../app/coverage/margin';
import { isTrueModel, onTrueModel } from '../../app/coverage/settings';
import { meritOf } from '../../app/merits';
import type { CoverageMap } from '../../app/results';
import type { Scenario } from '../../app/scenario/schema';
import { kindOf } from '../../app/shells/kinds';
import type { ShellFigures } from '../../app/shells/shells';
import { foldTable } from '../../app/tables/coverage';
import {
  describeRevisit,
  describeRevisitMethod,
  needsRevisit,
  settingsOfMap,
  siteTable,
  tilesOf,
} from '../../app/tables/revisit';
import { footprintTable } from '../../app/tables/shells';
import type { ViewProps } from '../analyses/settings';
import { Chart } from '../components/Chart';
import { DataTable } from '../components/DataTable';
import { Info } from '../components/Info';
import { LiveResult } from '../components/LiveResult';
import { MapChart } from '../components/MapChart';
import { MetricSelect } from '../components/MetricSelect';
import { RowButton } from '../components/SmallButtons';
import { Tiles } from '../components/Tiles';
import { useSettled } from '../components/useSettled';
import { Verdicts } from '../design/Verdicts';
import { edit, useEditor } from '../state/editor';
import { useSession } from '../state/session';
import { useLive } from '../state/useLive';
import { CellHistory } from './CellHistory';
import { Playback } from './Playback';
import { RevisitControls } from './RevisitControls';
import { timeSteppedRemedy } from './timeSteppedRemedy';

interface MapProps {
  map: CoverageMap;
  margin?: Margin;
  picked?: GroundPoint;
  onPick: (place: GroundPoint) => void;
}

function MetricMap({ map, margin, picked, onPick }: MapProps): ReactNode {
  const figure = useMemo(() => coverageFigure(map, picked, margin), [map, picked, margin]);
  return (
    <MapChart
      figure={figure}
      readout={{ layer: map, column: meritOf(map.metric) }}
      picked={picked}
      onPick={onPick}
    />
  );
}

const FoldShares = memo(function FoldShares({ map }: { map: CoverageMap }): ReactNode {
  return (
    <>
      <div className="pair">
        {foldFigures(map).map((figure) => (
          <Chart key={figure.title} figure={figure} />
        ))}
      </div>
      <DataTable table={foldTable(map)} />
    </>
  );
});

export const MapView = memo(function MapView({
  scenario,
  shells,
}: ViewProps & { shells?: ShellFigures[] }): ReactNode {
  const metric = useSession((session) => session.metric);
  const isDragging = useEditor((editor) => editor.isDragging);
  const isChanging = useSettled(scenario) !== scenario;
  // Typing may go on, but a slider that is let go has its last value.
  const [dragged, setDragged] = useState<Scenario>();
  if (isDragging && dragged !== scenario) setDragged(scenario);
  // One that rests on its preview mostly has, so the full grid gets a start.
  const [previewed, setPreviewed] = useState<Scenario>();
  const isSteadyState = scenario.coverage.mode === 'long-run';
  const isPreview = isDragging
    ? !isSteadyState || isChanging || previewed !== scenario
    : isSteadyState && isChanging && dragged !== scenario;
  const live = useLive('Computing coverage', 'coverage.map', {
    scenario,
    metric,
    isPreview,
    leads: true,
  });
  if (isDragging && !live.isStale && previewed !== scenario) setPreviewed(scenario);
  // The map comes first; the plots below it wait until the inputs rest.
  const settled = useSettled(live.data?.isPreview ? undefined : live.data);
  // The proof waits too, and is shown only while it is that of the map.
  const proof = useLive(
    'Computing the coverage margin',
    'coverage.prove',
    isDragging || isChanging || live.isStale ? undefined : { scenario },
  );
  const margin = proof.isStale ? undefined : proof.data;
  const settledShells = useSettled(shells);
  const footprints = useMemo(
    () => footprintTable(settledShells?.filter(({ enabled }) => enabled) ?? []),
    [settledShells],
  );
  const [picked, setPicked] = useState<GroundPoint>();
  const [isPlayback, setPlayback] = useInputState(false);
  return (
    <LiveResult live={live} isRefining={live.data?.isPreview} remedy={timeSteppedRemedy}>
      {(map) => {
        const isProving = !margin && !proof.failure && !live.failure;
        const { leading, further, values } = tilesOf(map, { shells: shells ?? [], proof: margin });
        const headline = { ...values, ...(isProving && { marginKm: '…' }) };
        const sites = siteTable(map);
        return (
          <>
            <Tiles label="Key figures" columns={leading} values={headline} />
            <p
              className="proof"
              aria-busy={isProving}
              data-holds={!map.revisit && margin && 'holds' in margin ? margin.holds : undefined}
            >
              {map.revisit
                ? describeRevisit(map.revisit)
                : margin
                  ? describeMargin(margin, map.settings)
                  : isProving
                    ? 'Computing the coverage margin…'
                    : 'The coverage margin was not computed.'}
              <Info
                texts={[
                  map.revisit && describeRevisitMethod(map.revisit),
                  map.revisit && margin && describeMargin(margin, map.settings),
                  !map.revisit && `Coverage margin. ${MARGIN_MEANING}`,
                  MODE_MEANINGS[map.settings.mode],
                ]}
              />
              {!isTrueModel(scenario.coverage) &&
                scenario.shells.some((shell) => !kindOf(shell).isMeasured) && (
                  <RowButton ml={8} onClick={() => edit(onTrueModel)}>
                    Use osculating orbits and WGS-84
                  </RowButton>
                )}
            </p>
            {(needsRevisit(map) || scenario.coverage.minSunElevationDeg !== undefined) && (
              <RevisitControls
                scenario={scenario}
                shells={shells ?? []}
                chosen={map.revisit?.settings}
              />
            )}
            <div className="toolbar">
              <MetricSelect mode={map.settings.mode} map={map} disabled={isPlayback} />
              <Switch label="Playback" checked={isPlayback} onChange={setPlayback} />
              <p className="caption settings">
                {map.isPreview && 'Preview · '}
                {describeSettings(settingsOfMap(map))}
              </p>
            </div>
            {isPlayback ? (
              <Playback
                scenario={live.answered!.scenario}
                whole={map}
                picked={picked}
                onPick={setPicked}
              />
            ) : (
              <MetricMap map={map} margin={margin} picked={picked} onPick={setPicked} />
            )}
            {picked && (
              <CellHistory
                scenario={live.answered!.scenario}
                place={picked}
                onClose={() => setPicked(undefined)}
              />
            )}
            {sites && <DataTable table={sites} />}
            {Boolean(scenario.requirements?.length) && <Verdicts scenario={scenario} />}
            <Tiles isMinor label="Further figures" columns={further} values={headline} />
            <DataTable table={footprints} />
            <FoldShares map={settled ?? map} />
          </>
        );
      }}
    </LiveResult>
  );
});
