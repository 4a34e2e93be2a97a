import {
  cancelled,
  fromSource,
  settle,
  toFailure,
  TrackweaveError,
  type Outcome,
} from '../../app/basics/errors';
import { refuseIfTooLarge } from '../../app/files/fileSize';
import type { Bridge } from '../../app/host/bridge';
import { pack, unpackFrames } from '../../app/host/wire';
import type { NamedFile } from '../../app/results';

const running = new Map<number, AbortController>();
const UNREACHABLE =
  'Trackweave is not answering. If it was restarted, open the new address that it printed.';

async function call(
  callId: number,
  name: string,
  input: unknown,
  onProgress: (done: number) => void,
): Promise<Outcome<unknown>> {
  const abort = new AbortController();
  running.set(callId, abort);
  try {
    const response = await fetch(`api/${name}`, {
      method: 'POST',
      body: pack(input),
      signal: abort.signal,
    });
    if (response.ok && response.body) {
      for await (const frame of unpackFrames(response.body)) {
        if ('done' in frame) onProgress(frame.done);
        else return frame;
      }
    }
  } catch {
    if (abort.signal.aborted) return { failure: toFailure(cancelled()) };
  } finally {
    running.delete(callId);
  }
  return { failure: toFailure(new TrackweaveError('storage', UNREACHABLE)) };
}

/** A file that the user chose or dropped. */
export async function readBrowserFile(file: File): Promise<NamedFile> {
  fromSource(file.name, () => refuseIfTooLarge(file.size));
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

function chooseFile(): Promise<NamedFile | undefined> {
  const input = Object.assign(document.createElement('input'), { type: 'file' });
  return new Promise((resolve) => {
    input.addEventListener('change', () =>
      resolve(input.files?.[0] && readBrowserFile(input.files[0])),
    );
    input.addEventListener('cancel', () => resolve(undefined));
    input.click();
  });
}

function download({ name, bytes }: NamedFile): string {
  const href = URL.createObjectURL(new Blob([new Uint8Array(bytes)]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return name;
}

export const browserBridge: Bridge = {
  call,
  cancel: (callId) => running.get(callId)?.abort(),
  openFile: () => settle(chooseFile),
  saveFile: (file) => settle(() => download(file)),
};
