import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';

export const ROOT = join(import.meta.dirname, '..', '..');
export const DIST = join(ROOT, 'dist');
export const CLI = join(ROOT, 'build', 'trackweave.js');
export const SHARED = join(ROOT, '..', 'shared');

const scratch = mkdtempSync(join(tmpdir(), 'trackweave-test-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export const tempDir = () => mkdtempSync(join(scratch, 'case-'));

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
