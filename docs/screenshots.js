// Takes the manual's screenshots from the running product: `npm run screenshots`.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { ensureChromium } from '../build/chromium.ts';
import { serve } from '../test/support/serve.js';

const dataDir = mkdtempSync(join(tmpdir(), 'trackweave-screenshots-'));
const server = await serve(dataDir);
// A step that fails must not leave the server running.
process.on('exit', () => void server.stop());
const browser = await chromium.launch({
  executablePath: ensureChromium(),
  args: ['--disable-gpu'],
});
const page = await browser.newPage({ viewport: { width: 1360, height: 800 } });
page.setDefaultTimeout(120_000);

const click = (role, name) => page.getByRole(role, { name }).first().click();
const topic = (name) => page.getByRole('radiogroup', { name: 'Topic' }).getByText(name).click();

async function shoot(name) {
  await page.mouse.move(100, 500);
  await page.waitForTimeout(600);
  await page
    .locator('[aria-busy=true], [aria-label=Computing]')
    .first()
    .waitFor({ state: 'detached' });
  await page.waitForTimeout(600);
  await page.screenshot({ path: join(import.meta.dirname, 'images', `${name}.png`) });
}

await page.goto(server.url);
await shoot('coverage');

await page.getByRole('switch', { name: 'Chain 3 on' }).press('Space');
await click('button', 'Save as new');
await page.getByRole('dialog').getByLabel('Name').fill('Two chains');
await click('button', 'Save, and restore the original');
await click('button', 'Compare (2)');
await shoot('compare');

await click('button', 'Find designs');
await page.getByRole('combobox', { name: 'Countries' }).fill('Indones');
await page.keyboard.press('Enter');
await page.keyboard.press('Escape');
await page.getByRole('button', { name: 'Where Indonesia' }).waitFor();
await page.getByRole('button', { name: 'Search', exact: true }).click();
await page.getByText(/^The fewest found/).waitFor();
await shoot('search');

await click('button', 'New');
await click('menuitem', 'Sun-synchronous imaging fleet');
await page.getByText(/^Revisit in daylight/).waitFor();
for (const [label, value] of [
  ['Satellites', '12'],
  ['Mean altitude', '500'],
  ['Nadir angle α', '30'],
])
  await page.getByLabel(label, { exact: true }).fill(value);
await click('button', 'Where it matters');
await page.getByRole('combobox', { name: 'Countries' }).fill('Europe');
await page.keyboard.press('Enter');
await page.keyboard.press('Escape');
await page.getByText(/^Revisit in daylight over Europe/).waitFor();
await page.getByLabel('Ascending (LTAN)').scrollIntoViewIfNeeded();
await shoot('revisit');

await click('button', /^Starlink Phase III/);

await click('tab', 'Network');
await shoot('network');

await topic('Radio');
await click('button', 'Use Ku broadband');
await shoot('radio');
await click('button', 'Undo');

await click('tab', 'Deployment');
await shoot('stages');

await click('button', 'Dark theme');
await click('tab', 'Design');
await topic('Globe');
await shoot('globe');

await browser.close();
await server.stop();
rmSync(dataDir, { recursive: true });
