import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { _electron, chromium, expect, test as base } from '@playwright/test';
import { findChromium } from '../../build/chromium';
import { APP_DROPS_ROOT, ROOT, tempDir } from '../support/files';
import { scenarioFile, walker } from '../support/scenarioFiles';
import { serve } from '../support/serve';

const PACKAGED_APP =
  process.env.TRACKWEAVE_APP ?? join(ROOT, 'release', 'linux-unpacked', 'trackweave');

export const HAS_SANDBOX = APP_DROPS_ROOT || process.getuid?.() !== 0;

export const desktopLaunch = (dataDir, args = []) => ({
  executablePath: PACKAGED_APP,
  args: [...(HAS_SANDBOX ? [] : ['--no-sandbox']), ...args],
  chromiumSandbox: HAS_SANDBOX,
  env: { ...process.env, TRACKWEAVE_DATA_DIR: dataDir },
});

async function inBrowser(browser, dataDir, { launcher, scenario }) {
  const server = await serve(dataDir, launcher);
  if (scenario) {
    const { id: openId } = await server.call('library.create', { scenario });
    await server.call('session.set', { session: { openId } });
  }
  const context = await browser.newContext({ viewport: { width: 1280, height: 720 } });
  const page = await context.newPage();
  return {
    page,
    server,
    load: () => page.goto(server.url),
    async saved(action) {
      const [download] = await Promise.all([page.waitForEvent('download'), action()]);
      return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
    },
    async choosing(path, action) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), action()]);
      await chooser.setFiles(path);
    },
    close: () => context.close().then(() => server.stop()),
  };
}

/** A test cannot click a native dialog, so it answers in the dialog's place. */
async function onDesktop(dataDir, args) {
  const app = await _electron.launch(desktopLaunch(dataDir, args));
  const page = await app.firstWindow();
  return {
    page,
    app,
    load: () => page.waitForLoadState(),
    async saved(action) {
      const path = join(tempDir(), 'chosen');
      await app.evaluate(({ dialog }, filePath) => {
        dialog.showSaveDialog = async (_, { defaultPath }) => (
          (globalThis.offered = defaultPath),
          { canceled: false, filePath }
        );
      }, path);
      await action();
      await expect.poll(() => existsSync(path)).toBe(true);
      const offered = await app.evaluate(() => globalThis.offered);
      return { name: basename(offered), bytes: readFileSync(path), offered, path };
    },
    async choosing(path, action) {
      await app.evaluate(
        ({ dialog }, chosen) =>
          void (dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [chosen] })),
        path,
      );
      await action();
    },
    close: () => app.close(),
  };
}

/** The words in which the tests speak to the page. */
function verbs(page) {
  const button = (name, scope = page) => scope.getByRole('button', { name, exact: true });
  const section = (name) => page.getByRole('region', { name, exact: true });
  return {
    button,
    section,
    field: (scope, label) => section(scope).getByLabel(label, { exact: true }),
    figure: (key) => page.locator(`[data-figure=${key}]`),
    chart: (name) => page.getByRole('figure', { name }),
    tab: (name) => page.getByRole('tab', { name }).click(),
    unfold: (name) => section(name).getByRole('button', { expanded: false }).first().click(),
    more: (name) => section(name).locator('summary').click(),
    topic: (name) =>
      page.getByRole('radiogroup', { name: 'Topic' }).getByText(name).first().click(),
    paste: (text) =>
      page.evaluate((content) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', content);
        document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
      }, text),
    flip: (name) => page.getByRole('switch', { name }).press('Space'),
    /** Starts a search from a requirement, and picks the country by the start of its name. */
    async missionFor(country) {
      await this.menu('New', 'Find designs');
      await page.getByRole('combobox', { name: 'Countries' }).fill(country.slice(0, -1));
      await page.keyboard.press('Enter');
      await page.keyboard.press('Escape');
      await expect(section('Service area')).toContainText(new RegExp(`^Service area${country}`));
    },
    /** Turns to one of the ways of finding designs. */
    async finding(way) {
      await button('Find designs', page.getByRole('navigation')).click();
      await page.getByRole('tab', { name: way }).click();
    },
    /** Opens the ⓘ of a table or chart, or else of the view, and gives what it says. */
    async about(title) {
      await button(title ? `About: ${title}` : 'Method and limits')
        .first()
        .click();
      return page.locator('.explanation');
    },
    search: () => page.getByRole('button', { name: 'Search', exact: true }),
    async menu(name, item, scope = page) {
      await button(name, scope).focus();
      await button(name, scope).click();
      await page.getByRole('menuitem', { name: item }).click();
    },
    async settled() {
      await expect(page.locator('main')).toBeVisible();
      await expect(page.locator('[aria-busy=true], [aria-label=Computing]')).toHaveCount(0);
    },
  };
}

/** `launch` starts the workstation of the project under test, in a browser perhaps on a `scenario` in place of Phase III. Any error in its page, or request to another host, fails the test. */
export const test = base.extend({
  /** Each test has a context and a library of its own, and a worker's tests share one browser. */
  sharedBrowser: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern to find fixtures.
    async ({}, use, { project }) => {
      if (project.name === 'desktop') return use(undefined);
      const browser = await chromium.launch({
        executablePath: findChromium(),
        args: ['--disable-gpu', '--disable-quic'],
      });
      await use(browser);
      await browser.close();
    },
    { scope: 'worker' },
  ],
  launch: async ({ sharedBrowser }, use, { project }) => {
    const ownDir = tempDir();
    const [running, errors] = [new Set(), []];
    await use(async ({ args, dataDir = ownDir, ...browserOptions } = {}) => {
      const host = await (project.name === 'desktop'
        ? onDesktop(dataDir, args)
        : inBrowser(sharedBrowser, dataDir, browserOptions));
      host.page.on(
        'request',
        (request) =>
          new URL(request.url()).host ===
            new URL(host.page.url() === 'about:blank' ? request.url() : host.page.url()).host ||
          /^(data|blob):/.test(request.url()) ||
          errors.push(`Asked the network for ${request.url()}`),
      );
      running.add(host);
      host.page.on('pageerror', (error) => errors.push(error.stack));
      host.page.on(
        'console',
        (message) =>
          message.type() === 'error' &&
          !/net::ERR/.test(message.text()) &&
          errors.push(message.text()),
      );
      await host.load();
      return {
        ...host,
        ...verbs(host.page),
        dataDir,
        close: () => running.delete(host) && host.close(),
      };
    });
    for (const host of running) await host.close();
    expect(errors).toEqual([]);
  },
});

/** For a test that does not need Phase III, which takes seconds to open. */
export const SMALL_START = { scenario: scenarioFile([walker()], {}, { name: 'Small' }) };

/** How many pixels of a chart have the colour that marks no service. */
export const unservedPixels = (chart) =>
  chart
    .locator('canvas')
    .first()
    .evaluate((canvas) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      return new Uint32Array(data.buffer).filter((pixel) => pixel === 0xff1f30d7).length;
    });

export const pictureOf = (chart) =>
  chart
    .locator('canvas')
    .first()
    .evaluate((canvas) => canvas.toDataURL());

export { expect };
