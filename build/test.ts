import { spawnSync } from 'node:child_process';
import { ensureChromium } from './chromium.ts';

function run(...args: string[]): void {
  const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

// The tests fill every core, and V8's helper threads would spend a fifth of the time waiting on one another.
process.env.NODE_OPTIONS ??= '--v8-pool-size=1';
const isSlow = process.argv[2] === 'slow';
run('node_modules/vitest/vitest.mjs', 'run', '--mode', isSlow ? 'slow' : 'test');
ensureChromium();
run('node_modules/@playwright/test/cli.js', 'test', '--project', isSlow ? 'slow' : 'browser');
