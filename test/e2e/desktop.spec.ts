import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { tempFile } from '../support/files';
import { scenarioFile, walker } from '../support/scenarios';
import { desktopLaunch, expect, test } from './workstation';

const clickMenu = ({ app }, id) =>
  app.evaluate(({ Menu }, item) => Menu.getApplicationMenu().getMenuItemById(item).click(), id);

test('the page is isolated, sandboxed, and cannot leave', async ({ launch }) => {
  const { app, page, settled } = await launch();
  await settled();
  const preferences = await app.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
  });
  expect(
    await page.evaluate(() => [typeof require, typeof process, window.open('about:blank')]),
  ).toEqual(['undefined', 'undefined', null]);
  const policy = await app.evaluate(
    async ({ net }, url) => (await net.fetch(url)).headers.get('content-security-policy'),
    page.url(),
  );
  expect(policy).toContain("default-src 'none'; script-src 'self';");
  const refused = await page.evaluate(() =>
    window.trackweave.call(1, 'library.get', { id: {} }, () => {}),
  );
  expect(refused.failure.code).toBe('bad-input');
  const stayed = await app.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    void webContents.executeJavaScript('location.href = "trackweave://elsewhere/"');
    return new Promise((resolve) =>
      webContents.once('will-navigate', (event) => resolve(event.defaultPrevented)),
    );
  });
  expect(stayed).toBe(true);
});

test('the native menu drives the page', async ({ launch }) => {
  const app = await launch();
  await app.settled();
  await app.choosing(tempFile(scenarioFile([walker()], {}, { name: 'From the menu' })), () =>
    clickMenu(app, 'open'),
  );
  await expect(app.page.getByRole('heading', { level: 1 })).toHaveText('From the menu');
  await clickMenu(app, 'showDesign');
  await expect(app.chart('Ground tracks')).toBeVisible();
  expect((await app.saved(() => clickMenu(app, 'saveFile'))).name).toMatch(/^From the menu\./);
});

test('a second launch hands over to the first', async ({ launch }) => {
  const app = await launch();
  await app.settled();
  const { executablePath, args, env } = desktopLaunch(app.dataDir);
  expect(await once(spawn(executablePath, args, { env, stdio: 'ignore' }), 'exit')).toEqual([
    0,
    null,
  ]);
  expect(app.app.windows()).toHaveLength(1);
});

test('closing the window straight after typing keeps the edit', async ({ launch }) => {
  const app = await launch();
  app.page.on('dialog', () => {});
  await app.field('Chain 1', 'Satellites').selectText();
  const closed = app.app.waitForEvent('close');
  await app.page.keyboard.type('2468');
  await app.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());
  await closed;
  await expect((await launch()).field('Chain 1', 'Satellites')).toHaveValue('2468');
});
