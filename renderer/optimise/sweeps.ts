import { useQuery } from '@tanstack/react-query';
import { create } from 'zustand';
import type { Scenario } from '../../app/scenario/schema';
import { sweepPoints, type Axis, type Sweep } from '../../app/search/sweep';
import { call } from '../host/call';
import { withJob } from '../state/jobs';
import { attempt } from '../state/notify';
import { queryClient } from '../state/queries';

/** The sweeps that are running, by id. They go on while the user looks at something else. */
export const useRunningSweeps = create<Record<string, AbortController | undefined>>(() => ({}));

const refresh = (): Promise<void> => queryClient.invalidateQueries({ queryKey: ['sweeps'] });

export function useSweeps(scenarioId: string): Sweep[] | undefined {
  return useQuery({
    queryKey: ['sweeps', scenarioId],
    queryFn: () => call('sweep.list', { id: scenarioId }),
  }).data;
}

export function resumeSweep({ id, axes }: Sweep): void {
  const abort = new AbortController();
  useRunningSweeps.setState({ [id]: abort });
  attempt('The sweep stopped', () =>
    withJob('Sweeping', abort, async (context) => {
      for (let done = 0; done < sweepPoints(axes).length; await refresh())
        done = await call('sweep.advance', { id }, context);
    }).finally(() => {
      useRunningSweeps.setState({ [id]: undefined });
      void refresh();
    }),
  );
}

export function startSweep(scenarioId: string, scenario: Scenario, axes: Axis[]): void {
  attempt('The sweep did not start', async () => {
    resumeSweep(await call('sweep.create', { id: scenarioId, scenario, axes }));
    await refresh();
  });
}

export function eraseSweep({ id }: Sweep): void {
  attempt('The sweep was not erased', () => call('sweep.erase', { id }).then(refresh));
}
