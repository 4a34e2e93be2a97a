import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { app } from 'electron';

// Since Electron 43, a dialog that is told no folder always opens in Downloads.

function notePath(): string {
  return join(app.getPath('userData'), 'last-folder.txt');
}

/** Where the user last opened or saved a file, if that is still there. */
export function lastFolder(): string {
  const noted = existsSync(notePath()) && readFileSync(notePath(), 'utf8');
  return noted && existsSync(noted) ? noted : app.getPath('documents');
}

export function rememberFolderOf(path: string): void {
  try {
    writeFileSync(notePath(), dirname(path));
  } catch {
    // A forgotten folder must not fail the user's save.
  }
}
