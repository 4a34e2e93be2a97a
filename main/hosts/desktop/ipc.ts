import { ipcMain, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron';
import { settle, TrackweaveError, unwrap } from '../../../app/basics/errors';
import { CHANNELS } from '../../../app/host/bridge';
import type { Workbench } from '../../workbench/workbench';
import { chooseAndRead, chooseAndWrite } from './fileDialogs';
import { takeOpenedFile } from './openedFiles';
import { PAGE_URL } from './security';

function isOurPage({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean {
  return senderFrame === sender.mainFrame && senderFrame.url === PAGE_URL;
}

function handle(
  channel: string,
  work: (event: IpcMainInvokeEvent, ...args: unknown[]) => unknown,
): void {
  ipcMain.handle(channel, (event, ...args: unknown[]) =>
    settle(() => {
      if (!isOurPage(event))
        throw new TrackweaveError('bad-input', 'Trackweave answers only its own page.');
      return work(event, ...args);
    }),
  );
}

export function serveIpc(workbench: Workbench): void {
  const running = new Map<unknown, AbortController>();
  handle(CHANNELS.call, async ({ sender }, callId, name, input) => {
    const abort = new AbortController();
    running.set(callId, abort);
    const onProgress = (done: number): void => {
      if (sender.isDestroyed()) abort.abort();
      else sender.send(CHANNELS.progress, callId, done);
    };
    const outcome = await workbench.call(name, input, { signal: abort.signal, onProgress });
    running.delete(callId);
    return unwrap(outcome);
  });
  ipcMain.on(
    CHANNELS.cancel,
    (event, callId: unknown) => isOurPage(event) && running.get(callId)?.abort(),
  );
  handle(CHANNELS.takeFile, takeOpenedFile);
  handle(CHANNELS.openFile, ({ sender }) => chooseAndRead(sender));
  handle(CHANNELS.saveFile, ({ sender }, file) => chooseAndWrite(sender, file));
}
