import { Checkbox } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useMemo, useState, type ReactNode } from 'react';
import { SECONDS_PER_DAY } from '../../app/basics/maths';
import { snapshotFigure } from '../../app/charts/coverageCharts';
import type { GroundPoint } from '../../app/coverage/grid';
import type { CoverageFigures } from '../../app/results';
import type { Scenario } from '../../app/scenario/schema';
import { LiveResult } from '../components/LiveResult';
import { MapChart } from '../components/MapChart';
import { TimeControls } from '../components/TimeControls';
import { useLive } from '../state/useLive';

interface Props {
  scenario: Scenario;
  whole: CoverageFigures;
  picked?: GroundPoint;
  onPick: (place: GroundPoint) => void;
}

/** Tracks move slowly, so they are traced afresh only this often. */
const TRACK_EVERY_S = 600;

/** The fold map at one instant, as in the paper's Figs. 9–11. */
export function Playback({ scenario, whole, picked, onPick }: Props): ReactNode {
  const [timeS, setTimeS] = useState(0);
  const [showsTracks, setShowsTracks] = useInputState(false);
  const [showsFootprints, setShowsFootprints] = useInputState(false);
  const frame = useLive('Computing the fold', 'coverage.snapshot', { scenario, timeS });
  const { data: tracks } = useLive(
    'Tracing ground tracks',
    'design.tracks',
    showsTracks ? { scenario, timeS: timeS - (timeS % TRACK_EVERY_S) } : undefined,
  );
  const figure = useMemo(
    () =>
      frame.data &&
      snapshotFigure(frame.data, whole, {
        tracks: (showsTracks && tracks) || [],
        showsFootprints,
        marker: picked,
      }),
    [frame.data, whole, showsTracks, tracks, showsFootprints, picked],
  );
  const { mode, durationS = SECONDS_PER_DAY } = scenario.coverage;
  return (
    <>
      <div className="toolbar">
        <TimeControls
          timeS={timeS}
          spanS={mode === 'window' ? durationS : SECONDS_PER_DAY}
          onTime={setTimeS}
        />
        <Checkbox label="Ground tracks" checked={showsTracks} onChange={setShowsTracks} />
        <Checkbox label="Footprints" checked={showsFootprints} onChange={setShowsFootprints} />
      </div>
      {/* A frame names its own time in its title, so it is never stale. */}
      <LiveResult live={{ ...frame, isStale: false }}>
        {(layer) =>
          figure && (
            <MapChart
              figure={figure}
              readout={{ layer, column: { label: 'Fold', format: 0 } }}
              picked={picked}
              onPick={onPick}
            />
          )
        }
      </LiveResult>
    </>
  );
}
