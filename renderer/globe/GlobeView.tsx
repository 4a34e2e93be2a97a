import { Checkbox, SegmentedControl } from '@mantine/core';
import { useReducedMotion, useViewportSize } from '@mantine/hooks';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { SECONDS_PER_DAY } from '../../app/basics/maths';
import { themedScale } from '../../app/charts/colourScale';
import { sharedScale } from '../../app/charts/coverageCharts';
import { viewpointOver } from '../../app/charts/globe/camera';
import { reachOf } from '../../app/charts/globe/orbits';
import {
  emptyParts,
  GLOBE_PARTS,
  usualParts,
  type GlobePart,
  type Shown,
} from '../../app/charts/globe/parts';
import { satelliteNear, sceneOf, type Stage } from '../../app/charts/globe/scene';
import { hasProposedLinks } from '../../app/network/plan';
import type { Constellation, SatelliteKey } from '../../app/results';
import type { ViewProps } from '../analyses/settings';
import { Info } from '../components/Info';
import { LiveResult } from '../components/LiveResult';
import { MetricSelect } from '../components/MetricSelect';
import { TimeControls } from '../components/TimeControls';
import { useChartTheme } from '../components/useChartTheme';
import { Warnings } from '../components/Warnings';
import { updateSession, useSession } from '../state/session';
import { useLive } from '../state/useLive';
import { GlobeCanvas } from './GlobeCanvas';
import { SatelliteCard } from './SatelliteCard';
import { useConstellation } from './useConstellation';

/** Between two answers the page moves each satellite on its own ellipse, and keeps the same links. */
const ORBITS_EVERY_S = 600;
const LINKS_EVERY_S = 60;
const ROOM_FOR_CONTROLS_PX = 180;

const METHOD = [
  'Drag to turn the globe, use the wheel to zoom, and click a satellite to identify it. A saved image has 1920 by 1080 pixels, in the colours of the theme.',
  'The Earth is drawn as a sphere. A footprint is the cone of the beam, before any GSO arc avoidance. The coverage map is that of the Coverage tab, and does not change with the time shown. The planes of a shell are drawn if it has at most 100.',
];

const utcAfter = (epoch: string, timeS: number): string =>
  `${new Date(Date.parse(epoch) + 1000 * timeS).toISOString().slice(0, 16).replace('T', ' ')} UTC`;

interface MovingProps extends ViewProps, Pick<Stage, 'shown' | 'links' | 'cells'> {
  constellation: Constellation;
  /** Tells the time in whole steps, so that only this component renders on every frame. */
  onStep: (timeS: number) => void;
  children: ReactNode;
}

function MovingGlobe({
  scenario,
  constellation,
  onStep,
  children,
  ...parts
}: MovingProps): ReactNode {
  const [timeS, setTimeS] = useState(0);
  const [frame, setFrame] = useState('Earth-fixed');
  const [picked, setPicked] = useState<SatelliteKey>();
  const prefersStill = useReducedMotion(false, { getInitialValueInEffect: false });
  const height = Math.max(340, useViewportSize().height - ROOM_FOR_CONTROLS_PX);
  const { motion, scenery } = constellation;
  // Rounded, so that the osculating orbits of each answer do not make the globe breathe.
  const reach = useMemo(() => Math.ceil(50 * reachOf(motion)) / 50, [motion]);
  const stepS = timeS - (timeS % LINKS_EVERY_S);
  useEffect(() => onStep(stepS), [onStep, stepS]);
  const stage = { ...constellation, ...parts, timeS, picked };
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
        <Info texts={METHOD} />
      </div>
      <div className="globe-and-parts">
        <GlobeCanvas
          title={scenario.name}
          corner={utcAfter(scenery.epoch, timeS)}
          height={height}
          fillsView
          sceneFor={(camera, theme) => sceneOf(stage, camera, theme)}
          reach={reach}
          viewpoint={viewpointOver(scenery.centre)}
          spinRad={frame === 'Inertial' ? motion.earthSpinRadS * timeS : 0}
          onPick={(...where) => setPicked(satelliteNear(stage, ...where))}
        />
        <div className="stack">
          {children}
          {picked ? (
            <SatelliteCard
              scenario={scenario}
              satellite={picked}
              timeS={timeS}
              onClose={() => setPicked(undefined)}
            />
          ) : (
            <p className="caption">Click a satellite to identify it.</p>
          )}
        </div>
      </div>
    </>
  );
}

export function GlobeView({ scenario }: ViewProps): ReactNode {
  const [stepS, setStepS] = useState(0);
  const chosen = useSession((session) => session.globeParts);
  const metric = useSession((session) => session.metric);
  const live = useConstellation(scenario, stepS - (stepS % ORBITS_EVERY_S));
  const network = useLive(
    'Finding the links',
    'network.frame',
    chosen?.links ? { scenario, timeS: stepS, route: 0 } : undefined,
  );
  const coverage = useLive(
    'Computing coverage',
    'coverage.map',
    chosen?.coverage ? { scenario, metric, isPreview: false, leads: true } : undefined,
  );
  const map = coverage.isStale ? undefined : coverage.data;
  const theme = useChartTheme();
  const cells = useMemo(
    () => map && { layer: map, scale: themedScale(sharedScale([map]), theme) },
    [map, theme],
  );
  const failures = [network, coverage].flatMap(({ failure }) => failure?.message ?? []);
  return (
    <LiveResult live={live}>
      {(constellation) => {
        const empty = emptyParts(constellation);
        const shown: Shown = { ...usualParts(constellation), ...chosen };
        const labels = {
          ...GLOBE_PARTS,
          ...(hasProposedLinks(scenario) && { links: 'Proposed ISLs' }),
        };
        return (
          <>
            <Warnings warnings={failures} />
            <MovingGlobe
              scenario={scenario}
              constellation={constellation}
              shown={shown}
              links={network.failure ? undefined : network.data?.shells}
              cells={cells}
              onStep={setStepS}
            >
              <div className="card stack parts" role="group" aria-label="Shown on the globe">
                {(Object.keys(labels) as GlobePart[]).map((part) => (
                  <Checkbox
                    key={part}
                    label={labels[part]}
                    disabled={empty[part]}
                    checked={shown[part] && !empty[part]}
                    onChange={({ target }) =>
                      updateSession({ globeParts: { ...chosen, [part]: target.checked } })
                    }
                  />
                ))}
                {shown.coverage && <MetricSelect mode={scenario.coverage.mode} map={map} />}
              </div>
            </MovingGlobe>
          </>
        );
      }}
    </LiveResult>
  );
}
