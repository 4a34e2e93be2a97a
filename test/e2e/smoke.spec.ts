import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium, expect, test } from '@playwright/test';
import { tempDir } from '../support/files';
import { desktopLaunch, HAS_SANDBOX } from './workstation';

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
    if (HAS_SANDBOX && process.platform === 'linux') {
      const session = await browser.newBrowserCDPSession();
      const { processInfo } = await session.send('SystemInfo.getProcessInfo');
      const { id } = processInfo.find(({ type }) => type === 'renderer');
      // Not root, under a seccomp filter, and in a process namespace of its own.
      expect(readFileSync(`/proc/${id}/status`, 'utf8')).toMatch(
        /^Uid:\s+[1-9].*^NSpid:\s+\d+\s+\d+.*^Seccomp:\s+2/ms,
      );
    }
  } finally {
    app.kill();
    await once(app, 'exit');
  }
});
