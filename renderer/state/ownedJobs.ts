import type { Scenario } from '../../app/scenario/schema';
import { inputsOf, type SearchKind } from '../../app/search/storedSearch';
import { useEditor } from './editor';
import { notify } from './notify';
import { useSession } from './session';

/** What a job depends on, as it is now. Parts that are the same objects as before are not read again. */
export type InputReader = () => unknown[];

/** Calls `onReplaced` once, when an edit changes the inputs. Returns a function that stops watching. */
export function watchInputs(
  read: InputReader,
  keyOf: (parts: unknown[]) => string,
  onReplaced: () => void,
): () => void {
  let parts = read();
  const key = keyOf(parts);
  const look = (): void => {
    const now = read();
    if (now.length === parts.length && now.every((part, at) => part === parts[at])) return;
    parts = now;
    if (keyOf(now) === key) return;
    stop();
    onReplaced();
  };
  const stops = [useEditor.subscribe(look), useSession.subscribe(look)];
  const stop = (): void => stops.forEach((one) => one());
  return stop;
}

/** Runs a search or a sweep, which is cancelled when its owner's inputs are replaced or its owner is trashed. */
export async function whileInputsStand<Result>(
  read: () => Scenario | undefined,
  kind: SearchKind | 'sweep',
  work: (replaced: AbortSignal) => Promise<Result>,
  what = kind === 'sweep' ? kind : 'search',
): Promise<Result> {
  const replaced = new AbortController();
  const keyOf = ([scenario]: unknown[]): string =>
    JSON.stringify(scenario ? inputsOf(scenario as Scenario, kind) : null);
  const stop = watchInputs(
    () => [read()],
    keyOf,
    () => replaced.abort(),
  );
  try {
    return await work(replaced.signal);
  } catch (error) {
    if (replaced.signal.aborted && read()) notify(`The ${what} stopped, as its inputs changed.`);
    throw error;
  } finally {
    stop();
  }
}

/** A controller for one part of a job. The user can abort it, and so does the signal. */
export function abortedWith(signal: AbortSignal): AbortController {
  const abort = new AbortController();
  if (signal.aborted) abort.abort();
  signal.addEventListener('abort', () => abort.abort());
  return abort;
}
