#!/usr/bin/env node
// The `trackweave` command. better-sqlite3 crashes a Node that lacks Node-API 10, so that hands over first.
import { existsSync } from 'node:fs';
import module, { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { handOver, suitableNode, whenParentEnds } from './currentNode.js';

const cli = fileURLToPath(new URL('../dist/main/cli.cjs', import.meta.url));
if (!existsSync(cli)) {
  console.error('Trackweave is not built yet. Run "npm run build" in its folder.');
  process.exit(1);
}
// Compiled code is kept between runs, which spares every thread a third of its start.
const { directory } = module.enableCompileCache?.() ?? {};
if (directory) process.env.NODE_COMPILE_CACHE ??= directory;
const node = suitableNode(Number(process.versions.napi) >= 10, '22.14');
if (node === process.execPath) {
  if (process.env.TRACKWEAVE_LAUNCHER === String(process.ppid))
    whenParentEnds(() => process.emit('SIGTERM', 'SIGTERM') || process.exit(1));
  createRequire(import.meta.url)(cli);
} else handOver(node, [fileURLToPath(import.meta.url), ...process.argv.slice(2)]);
