#!/usr/bin/env node
// The `trackweave` command. better-sqlite3 crashes Node 20, so an older Node hands over first.
import { existsSync } from 'node:fs';
import module, { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { handOver, nodeOfAtLeast } from './currentNode.js';

const cli = fileURLToPath(new URL('../dist/main/cli.cjs', import.meta.url));
if (!existsSync(cli)) {
  console.error('Trackweave is not built yet. Run "npm run build" in its folder.');
  process.exit(1);
}
// Compiled code is kept between runs, which spares every thread a third of its start.
const { directory } = module.enableCompileCache?.() ?? {};
if (directory) process.env.NODE_COMPILE_CACHE ??= directory;
const node = nodeOfAtLeast(22);
if (node === process.execPath) createRequire(import.meta.url)(cli);
else handOver(node, [cli, ...process.argv.slice(2)]);
