import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { tempDir, tempFile } from '../support/files';
import { scenarioFile, walker } from '../support/scenarioFiles';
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
  await clickMenu(app, 'showManual');
  await expect(app.page.getByRole('heading', { name: 'The overview' })).toBeInViewport();
  await app.page.keyboard.press('Escape');
  await expect(app.chart('Globe')).toBeVisible();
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

/** As on macOS, where the app outlives its window. */
const stayWithoutWindow = ({ app }) =>
  app.evaluate(({ app: own }) => {
    own.removeAllListeners('window-all-closed').on('window-all-closed', () => {});
  });

test('quitting while a save is on its way still quits', async ({ launch }) => {
  const app = await launch();
  await app.settled();
  await stayWithoutWindow(app);
  app.page.on('dialog', () => {});
  // The page refuses once, as it does until a save is acknowledged.
  await app.page.evaluate(() =>
    window.addEventListener('beforeunload', (event) => (event.returnValue = 'saving'), {
      once: true,
    }),
  );
  await app.tab('Design');
  const exited = once(app.app.process(), 'exit');
  await app.app.evaluate(({ app: own }) => own.quit());
  expect(await exited).toEqual([0, null]);
});

test('New works with no window open', async ({ launch }) => {
  const app = await launch();
  await app.settled();
  await stayWithoutWindow(app);
  await app.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());
  await expect.poll(() => app.app.windows().length).toBe(0);
  const [page] = await Promise.all([app.app.waitForEvent('window'), clickMenu(app, 'new')]);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(/^New /);
});

test('a dialog opens in the last folder, even after a restart', async ({ launch }) => {
  const app = await launch();
  const { path } = await app.saved(() => app.menu('Export', 'Shells (CSV)'));
  await expect(app.page.getByText('Saved chosen')).toBeVisible();
  await app.close();
  const again = await launch();
  const { offered } = await again.saved(() => again.menu('Export', 'Shells (CSV)'));
  expect(dirname(offered)).toBe(dirname(path));
});

test('a double-clicked file opens, at launch and in the running app, and only once', async ({
  launch,
}) => {
  const [first, second] = ['First', 'Second'].map((name) =>
    tempFile(scenarioFile([walker()], {}, { name }), 'a design.trackweave'),
  );
  const app = await launch({ args: [first] });
  for (const [file, name] of [
    [undefined, 'First'],
    [pathToFileURL(second).href, 'Second'],
    [first, 'First'],
  ]) {
    const { executablePath, args, env } = desktopLaunch(app.dataDir, [file]);
    if (file) await once(spawn(executablePath, args, { env, stdio: 'ignore' }), 'exit');
    await expect(app.page.getByRole('heading', { level: 1 })).toHaveText(name);
  }
  await expect(app.page.getByRole('navigation').getByRole('listitem')).toHaveCount(4);
});

test('a crashed page is explained and comes back with the edit', async ({ launch }) => {
  const app = await launch();
  await app.field('Chain 1', 'Satellites').fill('1357');
  await expect(app.page.getByRole('navigation')).toContainText('6,328 sats');
  const { told, text } = await app.app.evaluate(async ({ BrowserWindow, dialog }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    let told;
    dialog.showMessageBox = async (_, { message }) => void (told = message);
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    await new Promise((resolve) => webContents.once('did-finish-load', resolve));
    const read =
      'new Promise((done) => setInterval(() => /Chain 1/.test(document.body.innerText) && done(document.body.innerText), 50))';
    return { told, text: await webContents.executeJavaScript(read) };
  });
  expect([told, text]).toEqual([
    expect.stringContaining('will be opened again'),
    expect.stringContaining('1,357 sats'),
  ]);
});

test('a failed export is explained, and can be saved in another place', async ({ launch }) => {
  const app = await launch();
  const filePath = join(tempFile('in the way'), 'shells.csv');
  await app.app.evaluate(
    ({ dialog }, path) =>
      void (dialog.showSaveDialog = async () => ({ canceled: false, filePath: path })),
    filePath,
  );
  await app.menu('Export', 'Shells (CSV)');
  await expect(app.page.getByRole('dialog')).toContainText(
    /The export failed.*a file is in the way/,
  );
  expect((await app.saved(() => app.button('Choose another location').click())).name).toBe(
    'Starlink Phase III shells.csv',
  );
});

test('the page cannot choose a path, and the app asks nothing of the network', async ({
  launch,
}) => {
  const [log, unchosen] = [join(tempDir(), 'network.json'), join(tempDir(), 'unchosen.txt')];
  const app = await launch({ args: [`--log-net-log=${log}`] });
  await app.settled();
  const { name } = await app.saved(() =>
    app.page.evaluate(
      (path) => window.trackweave.saveFile({ name: path, bytes: new Uint8Array(1) }),
      unchosen,
    ),
  );
  expect([name, existsSync(unchosen)]).toEqual(['unchosen.txt', false]);
  await app.close();
  expect(
    JSON.parse(readFileSync(log, 'utf8')).events.filter(
      ({ params }) => params?.url || params?.host || params?.address,
    ),
  ).toEqual([]);
});
