import { Checkbox, SegmentedControl } from '@mantine/core';
import { useInputState, useViewportSize } from '@mantine/hooks';
import { useMemo, useState, type ReactNode } from 'react';
import { networkScene, reachOfFrame, viewOfRoute } from '../../app/charts/globe/network';
import { describeFrame, networkMap } from '../../app/charts/networkCharts';
import { planOf } from '../../app/network/plan';
import type { NetworkFrame } from '../../app/network/results';
import { routeName } from '../../app/network/routeSeries';
import { LiveResult } from '../components/LiveResult';
import { MapChart } from '../components/MapChart';
import { TimeControls } from '../components/TimeControls';
import { GlobeCanvas } from '../globe/GlobeCanvas';
import { useLive } from '../state/useLive';
import { usePickedRoute } from './networkActions';
import type { NetworkProps } from './NetworkFields';
import { RoutePicker } from './RoutePicker';

const ROOM_FOR_CONTROLS_PX = 245;

function Drawn({
  frame,
  isGlobe,
  showsLinks,
}: {
  frame: NetworkFrame;
  isGlobe: boolean;
  showsLinks: boolean;
}): ReactNode {
  const figure = useMemo(
    () => (isGlobe ? undefined : networkMap(frame, showsLinks)),
    [frame, isGlobe, showsLinks],
  );
  const height = Math.max(320, useViewportSize().height - ROOM_FOR_CONTROLS_PX);
  if (figure) return <MapChart figure={figure} />;
  return (
    <GlobeCanvas
      key={routeName(frame.route)}
      height={height}
      showsTitle
      fillsView
      sceneFor={(camera, theme) => networkScene(frame, showsLinks, camera, theme)}
      reach={Math.ceil(20 * reachOfFrame(frame)) / 20}
      viewpoint={viewOfRoute(frame)}
      title={describeFrame(frame)}
    />
  );
}

/** The links and one route's path, as time runs. */
export function PathsView({ scenario, shells }: NetworkProps): ReactNode {
  const [timeS, setTimeS] = useState(0);
  const [surface, setSurface] = useState('Map');
  const [showsLinks, setShowsLinks] = useInputState(true);
  const { stepS, steps, routes, proposed } = planOf(scenario, shells);
  const route = usePickedRoute(routes.length);
  const live = useLive('Finding the path', 'network.frame', { scenario, timeS, route });
  return (
    <>
      <div className="toolbar" data-ends>
        <RoutePicker scenario={scenario} />
        <SegmentedControl
          aria-label="Surface"
          data={['Map', 'Globe']}
          value={surface}
          onChange={setSurface}
        />
        <Checkbox
          mb={6}
          label={proposed.links ? 'Proposed ISLs' : 'ISLs'}
          checked={showsLinks}
          onChange={setShowsLinks}
        />
      </div>
      <div className="toolbar">
        <TimeControls timeS={timeS} spanS={stepS * steps} onTime={setTimeS} />
      </div>
      {/* A frame names its own time, so it is never stale. */}
      <LiveResult live={{ ...live, isStale: Boolean(live.failure) }}>
        {(frame) => <Drawn frame={frame} isGlobe={surface === 'Globe'} showsLinks={showsLinks} />}
      </LiveResult>
    </>
  );
}
