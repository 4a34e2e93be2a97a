import { Button } from '@mantine/core';
import { useViewportSize } from '@mantine/hooks';
import { memo, useMemo, type ReactNode } from 'react';
import { clamp } from '../../app/basics/maths';
import { viewpointOver } from '../../app/charts/globe/camera';
import { reachOf } from '../../app/charts/globe/orbits';
import { stillParts } from '../../app/charts/globe/parts';
import { sceneOf } from '../../app/charts/globe/scene';
import { describeDesign, describeVerdicts } from '../../app/overview';
import type { ShellFigures } from '../../app/shells/shells';
import { verdictTable } from '../../app/tables/requirements';
import type { ViewProps } from '../analyses/settings';
import { DataTable } from '../components/DataTable';
import { LiveResult } from '../components/LiveResult';
import { RowButton } from '../components/SmallButtons';
import { useSettled } from '../components/useSettled';
import { GlobeCanvas } from '../globe/GlobeCanvas';
import { useConstellation } from '../globe/useConstellation';
import { showTopic } from '../state/session';
import { OverviewCards } from './OverviewCards';
import { useVerdicts } from './Verdicts';

/** Enough for the sentence above and two or three requirements below. */
const ROOM_AROUND_GLOBE_PX = 370;

const showGlobe = (): void => showTopic('design', 'globe');

const StillGlobe = memo(function StillGlobe({ scenario }: ViewProps): ReactNode {
  const height = clamp(useViewportSize().height - ROOM_AROUND_GLOBE_PX, 340, 640);
  return (
    <LiveResult live={useConstellation(scenario, 0)}>
      {(constellation) => (
        <GlobeCanvas
          title={scenario.name}
          height={height}
          sceneFor={(camera, theme) =>
            sceneOf({ ...constellation, timeS: 0, shown: stillParts(constellation) }, camera, theme)
          }
          onPick={showGlobe}
          reach={reachOf(constellation.motion)}
          viewpoint={viewpointOver(constellation.scenery.centre)}
        >
          <RowButton className="globe-link" onClick={showGlobe}>
            Open the globe
          </RowButton>
        </GlobeCanvas>
      )}
    </LiveResult>
  );
});

const showRequirements = (): void => showTopic('design', 'requirements');

/** What the design is, whether it meets its requirements, and the way to each other tab. */
export function Overview({ scenario, shells }: ViewProps & { shells: ShellFigures[] }): ReactNode {
  const isChanging = useSettled(scenario) !== scenario;
  const live = useVerdicts(scenario);
  const table = useMemo(() => verdictTable(live.data ?? []), [live.data]);
  const verdict = !live.isStale && live.data?.length ? describeVerdicts(live.data) : undefined;
  return (
    <>
      <p className="answer">
        {describeDesign(scenario)}{' '}
        {verdict && (
          <span className="answer" data-passes={verdict.passes}>
            {verdict.text}
          </span>
        )}
      </p>
      <div className="overview">
        <div className="stack">
          <StillGlobe scenario={scenario} />
        </div>
        <OverviewCards scenario={scenario} isChanging={isChanging} shells={shells} />
      </div>
      {scenario.requirements?.length ? (
        <LiveResult live={live}>
          {() => (
            <DataTable
              table={table}
              tools={<RowButton onClick={showRequirements}>Edit the requirements</RowButton>}
            />
          )}
        </LiveResult>
      ) : (
        <section className="card offer" aria-label="Requirements">
          <p>This scenario has no requirements yet. Add some to see which it passes.</p>
          <Button variant="light" onClick={showRequirements}>
            Add requirements
          </Button>
        </section>
      )}
    </>
  );
}
