import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { app, BrowserWindow, dialog, type WebContents } from 'electron';
import { z } from 'zod';
import { fileBytes } from '../../../app/api';
import { validate } from '../../../app/basics/validation';
import type { NamedFile } from '../../../app/results';
import { readInputFile, writeFiles } from '../../formats/files';

// The page never names a path: it gets or gives bytes, and the user picks the place.

const fileSchema = z.object({ name: z.string().max(255), bytes: fileBytes });

// Since Electron 43, a dialog that is told no folder always opens in Downloads.

function notePath(): string {
  return join(app.getPath('userData'), 'last-folder.txt');
}

/** Where the user last opened or saved a file, if that is still there. */
function lastFolder(): string {
  const noted = existsSync(notePath()) && readFileSync(notePath(), 'utf8');
  return noted && existsSync(noted) ? noted : app.getPath('documents');
}

function rememberFolderOf(path: string): void {
  try {
    writeFileSync(notePath(), dirname(path));
  } catch {
    // A forgotten folder must not fail the user's save.
  }
}

export async function chooseAndRead(page: WebContents): Promise<NamedFile | undefined> {
  const { canceled, filePaths } = await dialog.showOpenDialog(
    BrowserWindow.fromWebContents(page)!,
    {
      defaultPath: lastFolder(),
      properties: ['openFile'],
    },
  );
  if (canceled) return undefined;
  rememberFolderOf(filePaths[0]);
  return { ...readInputFile(filePaths[0]), name: basename(filePaths[0]) };
}

export async function chooseAndWrite(
  page: WebContents,
  file: unknown,
): Promise<string | undefined> {
  const { name, bytes } = validate(fileSchema, file);
  const extension = extname(name).slice(1);
  const { canceled, filePath } = await dialog.showSaveDialog(BrowserWindow.fromWebContents(page)!, {
    defaultPath: join(lastFolder(), basename(name)),
    filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled || !filePath) return undefined;
  await writeFiles(dirname(filePath), [{ name: basename(filePath), content: bytes }]);
  rememberFolderOf(filePath);
  return basename(filePath);
}
