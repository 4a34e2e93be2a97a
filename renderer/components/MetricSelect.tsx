import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import type { CoverageSettings } from '../../app/coverage/settings';
import { meritOf } from '../../app/merits';
import { metricsOf, type CoverageMap, type Metric } from '../../app/results';
import { hasNoLeastFold } from '../../app/tables/revisit';
import { updateSession, useSession } from '../state/session';

interface Props {
  mode: CoverageSettings['mode'];
  /** The map that is shown, where revisit may stand in for one that would be blank. */
  map?: CoverageMap;
  disabled?: boolean;
}

export function MetricSelect({ mode, map, disabled }: Props): ReactNode {
  const chosen = useSession((session) => session.metric);
  const metrics = metricsOf(map?.revisit ? 'window' : mode).filter(
    (metric) =>
      metric !== 'minFold' || !map?.revisit || !hasNoLeastFold(map) || map.metric === 'minFold',
  );
  return (
    <NativeSelect
      aria-label="Metric"
      disabled={disabled}
      value={metrics.includes(chosen) ? chosen : (map?.metric ?? 'minFold')}
      data={metrics.map((value) => ({ value, label: meritOf(value).label }))}
      onChange={({ target }) => updateSession({ metric: target.value as Metric })}
    />
  );
}
