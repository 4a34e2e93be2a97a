import { basename, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BrowserWindow } from 'electron';
import { CHANNELS } from '../../../app/host/bridge';
import type { NamedFile } from '../../../app/results';
import { readInputFile } from '../../formats/files';

/** Files that the user opened from the desktop, until the page takes them. */
const waiting: string[] = [];

export function offerFile(path: string): void {
  waiting.push(path);
  BrowserWindow.getAllWindows()[0]?.webContents.send(CHANNELS.fileWaiting);
}

/** Linux launchers name a file by its URL. */
function pathOf(argument: string, workingDir: string): string {
  try {
    return fileURLToPath(argument);
  } catch {
    return resolve(workingDir, argument);
  }
}

export function offerFilesIn(argv: string[], workingDir: string): void {
  for (const argument of argv.slice(1))
    if (/^[^-].*\.trackweave$/i.test(argument)) offerFile(pathOf(argument, workingDir));
}

export function takeOpenedFile(): NamedFile | undefined {
  const path = waiting.shift();
  return path === undefined ? undefined : { ...readInputFile(path), name: basename(path) };
}
