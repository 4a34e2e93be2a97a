import { NativeSelect } from '@mantine/core';
import { memo, type ReactNode } from 'react';
import type { CoverageSettings } from '../../app/coverage/settings';
import { metricsOf, type Metric } from '../../app/results';
import { COVERAGE_FIGURES } from '../../app/tables/coverage';
import { updateSession, useSession } from '../state/session';

export const MetricSelect = memo(function MetricSelect({
  mode,
  disabled,
}: {
  mode: CoverageSettings['mode'];
  disabled?: boolean;
}): ReactNode {
  const metric = useSession((session) => session.metric);
  const metrics = metricsOf(mode);
  return (
    <NativeSelect
      aria-label="Metric"
      size="xs"
      disabled={disabled}
      value={metrics.includes(metric) ? metric : 'minFold'}
      data={metrics.map((value) => ({ value, label: COVERAGE_FIGURES[value].label }))}
      onChange={({ target }) => updateSession({ metric: target.value as Metric })}
    />
  );
});
