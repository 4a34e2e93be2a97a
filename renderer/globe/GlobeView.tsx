import { SegmentedControl } from '@mantine/core';
import { useReducedMotion } from '@mantine/hooks';
import { useMemo, useState, type ReactNode } from 'react';
import { SECONDS_PER_DAY } from '../../app/basics/maths';
import { globeLayers, reachOf } from '../../app/charts/globe';
import { shellName } from '../../app/shells/shells';
import type { ViewProps } from '../analyses/settings';
import { LiveResult } from '../components/LiveResult';
import { Swatch } from '../components/Swatch';
import { TimeControls } from '../components/TimeControls';
import { useLive } from '../state/useLive';
import { GlobeCanvas } from './GlobeCanvas';

/** Between two answers the page moves each satellite on its own circle. */
const ANSWER_EVERY_S = 600;

export function Globe({ scenario }: ViewProps): ReactNode {
  const [timeS, setTimeS] = useState(0);
  const [frame, setFrame] = useState('Earth-fixed');
  const prefersStill = useReducedMotion(false, { getInitialValueInEffect: false });
  const live = useLive('Placing satellites', 'design.motion', {
    scenario,
    timeS: timeS - (timeS % ANSWER_EVERY_S),
  });
  const reach = useMemo(() => (live.data ? reachOf(live.data) : 1), [live.data]);
  return (
    <>
      <div className="toolbar">
        <TimeControls
          timeS={timeS}
          spanS={SECONDS_PER_DAY}
          onTime={setTimeS}
          startsPlaying={!prefersStill}
        />
        <SegmentedControl
          aria-label="Frame"
          data={['Earth-fixed', 'Inertial']}
          value={frame}
          onChange={setFrame}
        />
      </div>
      <LiveResult live={{ ...live, isStale: Boolean(live.failure) }}>
        {(motion) => (
          <GlobeCanvas
            layersFor={(camera, theme) => globeLayers(motion, timeS, camera, theme)}
            reach={reach}
            spinRad={frame === 'Inertial' ? motion.earthSpinRadS * timeS : 0}
          >
            {scenario.shells.map(
              (shell, index) =>
                shell.enabled && (
                  <span key={index} className="key">
                    <Swatch index={index} />
                    {shellName(shell, index)}
                  </span>
                ),
            )}
          </GlobeCanvas>
        )}
      </LiveResult>
    </>
  );
}
