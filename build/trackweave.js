#!/usr/bin/env node
// The `trackweave` command. better-sqlite3 crashes Node 20, so an older Node hands over first.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { handOver, nodeOfAtLeast } from './currentNode.js';

const cli = fileURLToPath(new URL('../dist/main/cli.cjs', import.meta.url));
if (!existsSync(cli)) {
  console.error('Trackweave is not built yet. Run "npm run build" in its folder.');
  process.exit(1);
}
const node = nodeOfAtLeast(22);
if (node === process.execPath) createRequire(import.meta.url)(cli);
else handOver(node, [cli, ...process.argv.slice(2)]);
