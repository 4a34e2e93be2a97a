import { setMaxListeners } from 'node:events';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Piscina } from 'piscina';
import { cancelled, TrackweaveError, unwrap, type Outcome } from '../../app/basics/errors';
import type { CallContext } from '../../app/basics/progress';
import { newControl, progressOf, requestStop } from './control';
import type { TaskInput, TaskName, TaskOutput } from './tasks';
import type { Order } from './worker';

const PROGRESS_EVERY_MS = 100;
const IDLE_THREAD_LIFE_MS = 300_000;

const MOST_EARLY_THREADS = 4;
/** A task that has not stopped this long after it was told to loses its thread. */
const STOP_WAIT_MS = 2000;

/** Runs tasks on worker threads. A task that is told to stop does so at its next tick. */
export class Pool {
  private readonly piscina: Piscina<Order, Outcome<unknown>>;
  private isClosed = false;

  constructor(
    workerFile: string,
    readonly threads: number = availableParallelism(),
    minThreads = 0,
  ) {
    this.piscina = new Piscina({
      filename: workerFile,
      minThreads,
      maxThreads: threads,
      idleTimeout: IDLE_THREAD_LIFE_MS,
      recordTiming: false,
      // A script's own flags, such as --input-type, would keep a thread from starting.
      execArgv: [],
      // SGP4 makes short-lived objects fast, and V8 would answer with hundreds of megabytes a thread.
      resourceLimits: { maxYoungGenerationSizeMb: 16 },
    });
    // A thread that dies fails its own task, and the pool starts another.
    this.piscina.on('error', () => {});
  }

  async run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    context: CallContext = {},
  ): Promise<TaskOutput<Name>> {
    return (await this.map(name, [input], context))[0];
  }

  async map<Name extends TaskName>(
    name: Name,
    inputs: TaskInput<Name>[],
    context: CallContext,
  ): Promise<TaskOutput<Name>[]> {
    const outputs: TaskOutput<Name>[] = [];
    await this.each(name, inputs, context, (output) => void outputs.push(output));
    return outputs;
  }

  /**
   * Hands `accept` the outputs in the order of the inputs. Only a few tasks are queued at a time,
   * which bounds memory and lets other jobs in between.
   */
  async each<Name extends TaskName>(
    name: Name,
    inputs: TaskInput<Name>[],
    { signal, onProgress }: CallContext,
    accept: (output: TaskOutput<Name>, index: number) => void,
  ): Promise<void> {
    if (signal?.aborted) throw cancelled();
    const control = newControl(inputs.length);
    // Piscina gives a task with a signal a thread to itself, and ends that thread on abort.
    const kill = new AbortController();
    setMaxListeners(0, kill.signal);
    let killTimer: NodeJS.Timeout | undefined;
    const stop = (): void => {
      requestStop(control);
      killTimer ??= setTimeout(() => kill.abort(), STOP_WAIT_MS);
    };
    signal?.addEventListener('abort', stop);
    const timer = setInterval(() => onProgress?.(progressOf(control)), PROGRESS_EVERY_MS);
    const running: Promise<Outcome<unknown>>[] = [];
    try {
      for (let index = 0, started = 0; index < inputs.length; index++) {
        for (; started < Math.min(inputs.length, index + 2 * this.threads); started++) {
          running.push(
            this.start({ name, input: inputs[started], control, index: started }, kill.signal),
          );
        }
        const output = unwrap(await running.shift()!) as TaskOutput<Name>;
        if (signal?.aborted) throw cancelled();
        accept(output, index);
      }
    } finally {
      stop();
      clearInterval(timer);
      signal?.removeEventListener('abort', stop);
      await Promise.all(running);
      clearTimeout(killTimer);
    }
  }

  close(): Promise<void> {
    this.isClosed = true;
    return this.piscina.destroy();
  }

  private start(order: Order, signal: AbortSignal): Promise<Outcome<unknown>> {
    return this.piscina.run(order, { signal }).catch((error: Error) => {
      this.replaceThread(order);
      const died = `A worker thread stopped (${error.message}). Try again.`;
      return { failure: signal.aborted ? cancelled() : new TrackweaveError('internal', died) };
    });
  }

  /** Piscina starts a thread only for a new task, so those that wait would hang. This task stops at once. */
  private replaceThread({ name }: Order): void {
    const control = newControl(1);
    requestStop(control);
    if (!this.isClosed)
      this.piscina.run({ name, input: undefined, control, index: 0 }).catch(() => {});
  }
}

let earlyPool: Pool | undefined;

const workerFileIn = (distDir: string): string => join(distDir, 'main', 'worker.cjs');

/** Starts threads ahead of their work, for the next `takePool` that names no count. */
export function startPoolEarly(distDir: string): void {
  const threads = availableParallelism();
  earlyPool = new Pool(workerFileIn(distDir), threads, Math.min(MOST_EARLY_THREADS, threads));
}

export function takePool(distDir: string, threads?: number): Pool {
  const early = threads === undefined ? earlyPool : undefined;
  earlyPool = undefined;
  return early ?? new Pool(workerFileIn(distDir), threads);
}
