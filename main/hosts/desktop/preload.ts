import { contextBridge, ipcRenderer } from 'electron';
import { CHANNELS, type Bridge, type Command } from '../../../app/bridge';
import type { Outcome } from '../../../app/errors';

const progressListeners = new Map<number, (done: number) => void>();
ipcRenderer.on(CHANNELS.progress, (_, callId: number, done: number) =>
  progressListeners.get(callId)?.(done),
);

function invoke<T>(channel: string, ...args: unknown[]): Promise<Outcome<T>> {
  return ipcRenderer.invoke(channel, ...args) as Promise<Outcome<T>>;
}

const bridge: Bridge = {
  call(callId, name, input, onProgress) {
    progressListeners.set(callId, onProgress);
    return invoke(CHANNELS.call, callId, name, input).finally(() =>
      progressListeners.delete(callId),
    );
  },
  cancel: (callId) => ipcRenderer.send(CHANNELS.cancel, callId),
  openFile: () => invoke(CHANNELS.openFile),
  saveFile: (file) => invoke(CHANNELS.saveFile, file),
  onCommand(listener) {
    const relay = (_: unknown, command: Command): void => listener(command);
    ipcRenderer.on(CHANNELS.command, relay);
    return () => ipcRenderer.removeListener(CHANNELS.command, relay);
  },
};

contextBridge.exposeInMainWorld('trackweave', bridge);
