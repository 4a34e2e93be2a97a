import { mkdirSync, statSync } from 'node:fs';

/** Windows refuses even a recursive `mkdir` of a drive's root, so a folder that exists is left alone. */
export function ensureFolder(path: string): void {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory())
    mkdirSync(path, { recursive: true });
}
