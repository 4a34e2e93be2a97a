// Plain JavaScript, because it runs on whatever Node the user has, before anything is built.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { clearInterval, setInterval } from 'node:timers';

/**
 * This Node if it will do, or else that of the optional npm package `node`.
 * @param {boolean} willDo
 * @param {string} needed The oldest version that would.
 * @returns {string}
 */
export function suitableNode(willDo, needed) {
  if (willDo) return process.execPath;
  const folders = createRequire(import.meta.url).resolve.paths('node') ?? [];
  const binary = folders
    .map((folder) =>
      join(folder, 'node', 'bin', process.platform === 'win32' ? 'node.exe' : 'node'),
    )
    .find((path) => existsSync(path));
  if (binary) return binary;
  console.error(
    `This is Node ${process.versions.node}, and Trackweave needs ${needed} or newer. The optional "node" package, which would bring one, is not installed. Install a current Node from nodejs.org.`,
  );
  return process.exit(1);
}

const PARENT_CHECK_MS = 500;

/**
 * A process that is killed outright cannot pass that on, so its child must look for itself.
 * @param {() => void} stop
 * @returns {void}
 */
export function whenParentEnds(stop) {
  const parent = process.ppid;
  const isThere = () => {
    try {
      // An orphan gets a new parent, except on Windows.
      return process.ppid === parent && process.kill(parent, 0);
    } catch (error) {
      return /** @type {NodeJS.ErrnoException} */ (error).code === 'EPERM';
    }
  };
  const timer = setInterval(() => {
    if (isThere()) return;
    clearInterval(timer);
    stop();
  }, PARENT_CHECK_MS).unref();
}

/**
 * Runs a script on that Node as if it were this process: same streams, signals and exit code.
 * @param {string} node
 * @param {string[]} args
 * @returns {void}
 */
export function handOver(node, args) {
  const env = {
    ...process.env,
    PATH: `${dirname(node)}${delimiter}${process.env.PATH}`,
    TRACKWEAVE_LAUNCHER: String(process.pid),
  };
  const child = spawn(node, args, { stdio: 'inherit', env });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
    // Windows tells the whole console itself, and there `kill` would end the child before its backup.
    process.on(signal, () => process.platform === 'win32' || child.kill(signal));
  }
  // npm waits for its script, so it can only have been killed.
  if (process.env.npm_lifecycle_event) whenParentEnds(() => child.kill('SIGTERM'));
  child.on('exit', (code, signal) =>
    process.exit(code ?? 128 + constants.signals[signal ?? 'SIGKILL']),
  );
}
