import { NativeSelect } from '@mantine/core';
import { IconMapPinPlus, IconX } from '@tabler/icons-react';
import { useMemo, useState, type ReactNode } from 'react';
import { formatDuration, formatShort } from '../../app/basics/format';
import { historyFigure } from '../../app/charts/coverageCharts';
import type { GroundPoint } from '../../app/coverage/grid';
import { timeStepsOf, type TimeSteps } from '../../app/coverage/settings';
import type { ViewProps } from '../analyses/settings';
import { Chart } from '../components/Chart';
import { IconButton } from '../components/IconButton';
import { LiveResult } from '../components/LiveResult';
import { addSite } from '../editor/siteActions';
import { notify } from '../state/notify';
import { useLive } from '../state/useLive';

const CLOSE_UPS: TimeSteps[] = [600, 7200, 86_400].map((spanS) => ({
  steps: 1200,
  stepS: spanS / 1200,
}));
const MOST_STEPS = 20_000;

export function CellHistory({
  scenario,
  place,
  onClose,
}: ViewProps & { place: GroundPoint; onClose: () => void }): ReactNode {
  const { coverage } = scenario;
  const { steps, stepS } = timeStepsOf(coverage);
  const ownWindow = { steps: Math.min(MOST_STEPS, steps), stepS };
  const spans = coverage.mode === 'window' ? [ownWindow, ...CLOSE_UPS] : CLOSE_UPS;
  const [choice, setChoice] = useState(0);
  const live = useLive('Computing the fold over time', 'coverage.history', {
    scenario,
    place,
    ...(spans[choice] ?? spans[0]),
  });
  const { data, answered } = live;
  const figure = useMemo(
    () => data && answered && historyFigure(data, answered.place, coverage.requiredFold),
    [data, answered, coverage.requiredFold],
  );
  const tools = (
    <>
      <NativeSelect
        aria-label="Time span"
        value={choice}
        data={spans.map(({ steps, stepS }, at) => ({
          value: String(at),
          label: `${formatDuration(steps * stepS)}, every ${formatShort(stepS)} s`,
        }))}
        onChange={({ target }) => setChoice(Number(target.value))}
      />
      <IconButton
        label="Keep as a ground site"
        icon={IconMapPinPlus}
        onClick={() => {
          if (addSite(place)) notify('Added to the ground sites.');
        }}
      />
      <IconButton label="Close the cell’s plot" icon={IconX} onClick={onClose} />
    </>
  );
  return (
    <LiveResult live={live}>{() => figure && <Chart figure={figure} tools={tools} />}</LiveResult>
  );
}
