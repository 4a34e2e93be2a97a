import { randomUUID } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { open, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { badInput, cancelled, fromSource, TrackweaveError } from '../../app/basics/errors';
import { refuseIfTooLarge } from '../../app/files/fileSize';
import type { NamedFile } from '../../app/results';
import { ensureFolder } from '../../db/folders';

/** A file to be written. Text that may be large comes in pieces. */
export interface OutputFile {
  name: string;
  content: string | Uint8Array | Iterable<string>;
}

export const FILE_ERRORS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'your share of the disk is full',
  EFBIG: 'the disk will not take a file so large',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of the path is a file, not a folder',
  EEXIST: 'a file is in the way of the folder',
  EBUSY: 'another program has it open',
  ENAMETOOLONG: 'the name is too long',
};

/** A name under which a file is written until it is whole. */
export function draftIn(folder: string): string {
  return join(folder, `.${randomUUID()}.partial`);
}

export function explainFileError(error: unknown, action: string, path: string): unknown {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  if (error instanceof TrackweaveError || !syscall) return error;
  return badInput(`Cannot ${action} ${path}: ${FILE_ERRORS[code ?? ''] ?? message}.`);
}

export function readInputFile(path: string): NamedFile {
  try {
    const stats = statSync(path);
    if (stats.isCharacterDevice() || stats.isBlockDevice())
      throw badInput(`Cannot read ${path}: it is a device.`);
    fromSource(path, () => refuseIfTooLarge(stats.size));
    return { name: path, bytes: readFileSync(path) };
  } catch (error) {
    throw explainFileError(error, 'read', path);
  }
}

/**
 * Writes every file under a temporary name first, so that a failure leaves none half-written.
 * One that is still being made is awaited when its turn comes.
 */
export async function writeFiles(
  folder: string,
  files: (OutputFile | Promise<OutputFile>)[],
  signal?: AbortSignal,
): Promise<void> {
  // A file that fails early must not count as unhandled before its turn.
  void Promise.allSettled(files.map((file) => Promise.resolve(file)));
  const drafts: [draft: string, path: string][] = [];
  let path = folder;
  try {
    ensureFolder(folder);
    for (const file of files) {
      const { name, content } = await file;
      path = join(folder, name);
      if ((await stat(path).catch(() => undefined))?.isDirectory()) {
        throw badInput(`Cannot write ${path}: ${FILE_ERRORS.EISDIR}.`);
      }
      const draft = draftIn(dirname(path));
      drafts.push([draft, path]);
      const handle = await open(draft, 'wx');
      await writeFile(handle, content, { signal })
        .then(() => handle.sync())
        .finally(() => handle.close());
    }
    for (const [draft, final] of drafts) await rename(draft, (path = final));
  } catch (error) {
    await Promise.allSettled(drafts.map(([draft]) => rm(draft, { force: true })));
    throw signal?.aborted ? cancelled() : explainFileError(error, 'write', path);
  }
}

/** Excel reads a CSV file as UTF-8 only after a byte-order mark, which scripts seldom expect. */
export function needsMarkForExcel({ name, content }: OutputFile): boolean {
  return (
    name.toLowerCase().endsWith('.csv') && typeof content === 'string' && /\P{ASCII}/u.test(content)
  );
}

export function markedForExcel(file: OutputFile): OutputFile {
  return needsMarkForExcel(file) ? { ...file, content: `\ufeff${file.content as string}` } : file;
}
