import { cancelled } from '../../app/basics/errors';

/** Lets calls that need the same result at the same time compute it once. */
export class SharedWork<Result> {
  private readonly running = new Map<string, Promise<Result | undefined>>();

  /** Waits for the same work if another call is doing it. If that call fails or is cancelled, this one takes over. */
  async get(key: string, work: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
    for (let other; (other = this.running.get(key));) {
      const result = await unlessStopped(other, signal);
      if (result !== undefined) return result;
    }
    const own = work().finally(() => this.running.delete(key));
    this.running.set(
      key,
      own.catch(() => undefined),
    );
    return own;
  }
}

function unlessStopped<Result>(work: Promise<Result>, signal?: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const stop = (): void => reject(cancelled());
    if (signal?.aborted) return stop();
    signal?.addEventListener('abort', stop);
    void work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', stop));
  });
}
