import { create } from 'zustand';
import type { CallInput, CallName, CallOutput } from '../../app/api';
import { progressTeller, type CallContext } from '../../app/basics/progress';
import { call } from '../host/call';

export interface Job {
  label: string;
  done: number;
  /** Its share, and the time that is left. */
  progress: string;
  abort: AbortController;
  /** The scenario that started it. */
  ownerId?: string;
}

/** Calls that have run long enough to be worth a progress bar. */
export const useJobs = create<{ jobs: Job[] }>(() => ({ jobs: [] }));

const SHOWN_AFTER_MS = 300;

/** Work that shows in the status bar, where the user can cancel it. */
export async function withJob<Result>(
  label: string,
  abort: AbortController,
  work: (context: CallContext) => Promise<Result>,
  ownerId?: string,
): Promise<Result> {
  const update = (change: (jobs: Job[]) => Job[]): void => {
    const { jobs } = useJobs.getState();
    if (jobs.some((job) => job.abort === abort)) useJobs.setState({ jobs: change(jobs) });
  };
  const show = (): void =>
    useJobs.setState(({ jobs }) => ({
      jobs: [...jobs, { label, done: 0, progress: '', abort, ownerId }],
    }));
  const timer = setTimeout(show, SHOWN_AFTER_MS);
  const tell = progressTeller();
  const onProgress = (done: number): void => {
    const progress = tell(done);
    update((jobs) => jobs.map((job) => (job.abort === abort ? { ...job, done, progress } : job)));
  };
  try {
    return await work({ signal: abort.signal, onProgress });
  } finally {
    clearTimeout(timer);
    update((jobs) => jobs.filter((job) => job.abort !== abort));
  }
}

export function runJob<Name extends CallName>(
  label: string,
  name: Name,
  input: CallInput<Name>,
  abort = new AbortController(),
  ownerId?: string,
): Promise<CallOutput<Name>> {
  return withJob(label, abort, (context) => call(name, input, context), ownerId);
}
