import { spawnSync } from 'node:child_process';
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';

export const ROOT = join(import.meta.dirname, '..', '..');
export const DIST = join(ROOT, 'dist');
export const CLI = join(ROOT, 'build', 'trackweave.js');
export const SHARED = join(ROOT, '..', 'shared');

/** The packaged app runs as an ordinary user, while the tests run as root. */
export const APP_DROPS_ROOT = Boolean(process.env.TRACKWEAVE_APP_DROPS_ROOT);

function folderIn(parent, prefix) {
  const path = mkdtempSync(join(parent, prefix));
  if (APP_DROPS_ROOT) chmodSync(path, 0o1777);
  return path;
}

const scratch = folderIn(tmpdir(), 'trackweave-test-');
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export const tempDir = () => folderIn(scratch, 'case-');

export function tempFile(content, name = 'scenario.json') {
  const path = join(tempDir(), name);
  writeFileSync(
    path,
    typeof content === 'string' || content instanceof Uint8Array
      ? content
      : JSON.stringify(content),
  );
  return path;
}

export const trackweave = (...args) =>
  spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8', maxBuffer: 2 ** 28 });

export const readCsv = (...path) =>
  parse(readFileSync(join(...path)), { columns: true, bom: true });

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));
