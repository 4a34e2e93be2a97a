import { contextBridge, ipcRenderer } from 'electron';
import type { Outcome } from '../../../app/basics/errors';
import { CHANNELS, type Bridge, type Command } from '../../../app/host/bridge';

const progressListeners = new Map<number, (done: number) => void>();
ipcRenderer.on(CHANNELS.progress, (_, callId: number, done: number) =>
  progressListeners.get(callId)?.(done),
);

function invoke<T>(channel: string, ...args: unknown[]): Promise<Outcome<T>> {
  return ipcRenderer.invoke(channel, ...args) as Promise<Outcome<T>>;
}

function listen<Value>(channel: string, listener: (value: Value) => void): () => void {
  const relay = (_: unknown, value: Value): void => listener(value);
  ipcRenderer.on(channel, relay);
  return () => ipcRenderer.removeListener(channel, relay);
}

/** A command that opened the window waits until the page listens. */
const earlyCommands: Command[] = [];
const stopKeeping = listen<Command>(CHANNELS.command, (command) => earlyCommands.push(command));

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
  openedFiles: {
    take: () => invoke(CHANNELS.takeFile),
    onWaiting: (listener) => listen(CHANNELS.fileWaiting, listener),
  },
  onCommand(listener) {
    stopKeeping();
    // By then the page's other effects have run too.
    setTimeout(() => earlyCommands.splice(0).forEach((command) => listener(command)));
    return listen(CHANNELS.command, listener);
  },
};

contextBridge.exposeInMainWorld('trackweave', bridge);
