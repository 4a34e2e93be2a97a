import { useQuery } from '@tanstack/react-query';
import { create } from 'zustand';
import { plural } from '../../app/basics/format';
import type { CallContext } from '../../app/basics/progress';
import type { Scenario } from '../../app/scenario/schema';
import { sweepPoints, type Axis, type Sweep } from '../../app/search/sweep';
import { call } from '../host/call';
import { documentOf } from '../state/editor';
import { withJob } from '../state/jobs';
import { attempt, attemptOnInputs } from '../state/notify';
import { abortedWith, whileInputsStand } from '../state/ownedJobs';
import { queryClient } from '../state/queries';
import { confirmedErasing } from '../state/question';

/** The sweeps that are running, by id. They go on while the user looks at something else. */
export const useRunningSweeps = create<Record<string, AbortController | undefined>>(() => ({}));

const refresh = (): Promise<void> => queryClient.invalidateQueries({ queryKey: ['sweeps'] });

export function useSweeps(scenarioId: string): Sweep[] | undefined {
  return useQuery({
    queryKey: ['sweeps', scenarioId],
    queryFn: () => call('sweep.list', { id: scenarioId }),
  }).data;
}

/** It pauses when its scenario's inputs change, and keeps the rows that it has. */
function advance(ownerId: string, { id, axes }: Sweep): Promise<void> {
  const compute = async (context: CallContext): Promise<void> => {
    for (let done = 0; done < sweepPoints(axes).length; await refresh())
      done = await call('sweep.advance', { id }, context);
  };
  return whileInputsStand(
    () => documentOf(ownerId)?.draft,
    'sweep',
    (replaced) => {
      const abort = abortedWith(replaced);
      useRunningSweeps.setState({ [id]: abort });
      return withJob('Sweeping', abort, compute, ownerId);
    },
  ).finally(() => {
    useRunningSweeps.setState({ [id]: undefined });
    void refresh();
  });
}

export function resumeSweep(ownerId: string, sweep: Sweep): void {
  attempt('The sweep stopped', () => advance(ownerId, sweep), sweep.id);
}

export function startSweep(ownerId: string, scenario: Scenario, axes: Axis[]): void {
  const start = async (): Promise<void> => {
    const sweep = await call('sweep.create', { id: ownerId, scenario, axes });
    await Promise.all([advance(ownerId, sweep), refresh()]);
  };
  attemptOnInputs('The sweep did not run', start, `${ownerId} ${JSON.stringify(axes)}`);
}

export function eraseSweep({ id, rows }: Sweep): void {
  attempt('The sweep was not erased', async () => {
    if (await confirmedErasing(`This sweep of ${plural(rows.length, 'design')}`))
      await call('sweep.erase', { id }).then(refresh);
  });
}
