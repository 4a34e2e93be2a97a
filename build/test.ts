import { spawnSync } from 'node:child_process';
import { ensureChromium } from './chromium.ts';

function run(...args: string[]): void {
  const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

run('node_modules/vitest/vitest.mjs', 'run');
ensureChromium();
run('node_modules/@playwright/test/cli.js', 'test', '--project', 'browser');
