import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { chromium, expect, test } from '@playwright/test';
import { tempDir } from '../support/files';
import { desktopLaunch } from './workstation';

test('the package as shipped starts, computes and stores, and will not run as Node', async () => {
  const dataDir = tempDir();
  const { executablePath, args, env } = desktopLaunch(dataDir, [
    '--remote-debugging-port=0',
    '--inspect=0',
  ]);
  const app = spawn(executablePath, args, { env: { ...env, ELECTRON_RUN_AS_NODE: '1' } });
  try {
    let printed = '';
    while (!printed.includes('DevTools listening')) printed += await once(app.stderr, 'data');
    const browser = await chromium.connectOverCDP(printed.match(/DevTools listening on (\S+)/)[1], {
      noDefaults: true,
    });
    const [context] = browser.contexts();
    const page = context.pages()[0] ?? (await context.waitForEvent('page'));
    await expect(page.locator('[data-figure=continuousAreaPct]')).toHaveText('98.92 %');
    expect([
      existsSync(join(dataDir, 'library.sqlite')),
      printed.includes('Debugger listening'),
    ]).toEqual([true, false]);
  } finally {
    app.kill();
    await once(app, 'exit');
  }
});
