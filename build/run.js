// Behind every npm script: installs and builds what is missing or stale, then runs the script given.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { handOver, suitableNode } from './currentNode.js';

const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * When a file, or anything in a folder, last changed; 0 if there is none.
 * @param {string} path
 * @returns {number}
 */
function changedAt(path) {
  const full = join(root, path);
  if (!existsSync(full)) return 0;
  const stats = statSync(full);
  const inside = stats.isDirectory()
    ? readdirSync(full).map((name) => changedAt(join(path, name)))
    : [];
  return Math.max(stats.mtimeMs, ...inside);
}

/**
 * @param {string} announcement
 * @param {string} command
 * @param {string[]} args
 * @returns {void}
 */
function step(announcement, command, args) {
  console.error(announcement);
  const { status } = spawnSync(command, args, { cwd: root, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

// npm writes its own copy of the lock file at about the same time as the project's.
const SAME_INSTALL_MS = 5000;
// npm calls "prepare" before it writes that copy; and, for a global install from git, with nothing installed.
const isInstalled =
  process.env.npm_lifecycle_event === 'prepare'
    ? existsSync(join(root, 'node_modules/vite'))
    : changedAt('node_modules/.package-lock.json') + SAME_INSTALL_MS >=
      changedAt('package-lock.json');
if (!isInstalled) {
  const npm = process.env.npm_execpath;
  const args = ['ci', '--include=dev', '--global=false', `--prefix=${root}`, '--loglevel=error'];
  step('Installing packages…', npm ? process.execPath : 'npm', npm ? [npm, ...args] : args);
}

// The build scripts are TypeScript, which Node 24 runs as it is.
const node = suitableNode(parseInt(process.versions.node) >= 24, '24');
const sources = [
  'app',
  'build',
  'db',
  'docs',
  'main',
  'renderer',
  'README.md',
  'package.json',
  'package-lock.json',
];
if (changedAt('dist/.built') < Math.max(...sources.map(changedAt)))
  step('Building…', node, ['build/bundle.ts']);

if (process.argv.length > 2) handOver(node, process.argv.slice(2));
