// The page's state on a real workbench, with no browser. Import this before anything of the renderer.
import { notifications, notificationsStore } from '@mantine/notifications';
import { afterAll, beforeEach, vi } from 'vitest';
import { pack, unpack } from '../../app/host/wire';
import { openWorkbench } from '../../main/workbench/workbench';
import { DIST, tempDir } from './files';

const running = new Map();
const holds = new Map();
let workbench;

/** The names of the calls that the page has made in this test. */
export const calls = [];

export const bridge = {
  async call(callId, name, input, onProgress) {
    const abort = new AbortController();
    running.set(callId, abort);
    calls.push(name);
    await holds.get(name)?.(abort.signal);
    const outcome = await workbench.call(name, unpack(pack(input)), {
      signal: abort.signal,
      onProgress,
    });
    return unpack(pack(outcome));
  },
  cancel: (callId) => running.get(callId).abort(),
};

vi.stubGlobal('window', { trackweave: bridge });
await import('../../renderer/host/call');
vi.unstubAllGlobals();
const { useEditor } = await import('../../renderer/state/editor');
const { reopen } = await import('../../renderer/state/libraryActions');
const { queryClient } = await import('../../renderer/state/queries');
const { useSearchActivity } = await import('../../renderer/state/searches');
const { useSession } = await import('../../renderer/state/session');

/** Keeps the next call of this name waiting. `reached` gives its signal. */
export function hold(name) {
  const [reached, released] = [Promise.withResolvers(), Promise.withResolvers()];
  holds.set(name, (signal) => {
    holds.delete(name);
    reached.resolve(signal);
    return released.promise;
  });
  return { reached: reached.promise, release: released.resolve };
}

/** Only a hang should trip this. */
export const until = (check) => vi.waitFor(check, { timeout: 120_000, interval: 5 });

export const messages = () => {
  const { notifications: shown, queue } = notificationsStore.getState();
  return [...shown, ...queue].map(({ message }) => message);
};

/** Forgets all that the page holds, and opens it again. */
export async function reload() {
  for (const store of [useEditor, useSession, useSearchActivity])
    store.setState(store.getInitialState(), true);
  queryClient.clear();
  await reopen();
}

export function usePage() {
  workbench = openWorkbench({ dataDir: tempDir(), distDir: DIST });
  beforeEach(() => {
    notifications.clean();
    calls.length = 0;
  });
  afterAll(() => workbench.close());
}
