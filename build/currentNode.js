// Plain JavaScript, because it runs on whatever Node the user has, before anything is built.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { delimiter, dirname, join } from 'node:path';

/**
 * A Node of at least the given major version: this one, or that of the npm package `node`.
 * @param {number} major
 * @returns {string}
 */
export function nodeOfAtLeast(major) {
  if (parseInt(process.versions.node) >= major) return process.execPath;
  const folders = createRequire(import.meta.url).resolve.paths('node') ?? [];
  const binary = folders
    .map((folder) =>
      join(folder, 'node', 'bin', process.platform === 'win32' ? 'node.exe' : 'node'),
    )
    .find((path) => existsSync(path));
  if (binary) return binary;
  console.error(
    `Trackweave needs Node ${major} or newer, or the install script of its "node" package to have run.`,
  );
  return process.exit(1);
}

/**
 * Runs a script on that Node as if it were this process: same streams, signals and exit code.
 * @param {string} node
 * @param {string[]} args
 * @returns {void}
 */
export function handOver(node, args) {
  const env = { ...process.env, PATH: `${dirname(node)}${delimiter}${process.env.PATH}` };
  const child = spawn(node, args, { stdio: 'inherit', env });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
    process.on(signal, () => child.kill(signal));
  }
  child.on('exit', (code, signal) =>
    process.exit(code ?? 128 + constants.signals[signal ?? 'SIGKILL']),
  );
}
