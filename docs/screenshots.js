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
page.setDefaultTimeout(180_000);

/** The design that docs/study.md arrives at. */
const STUDY = {
  format: 'trackweave-scenario',
  version: 1,
  name: 'Ku band for Australia',
  shells: [
    {
      kind: 'walker',
      satellites: 182,
      planes: 91,
      phasing: 82,
      inclinationDeg: 40.04,
      altitudeKm: 1200,
      beam: { minElevationDeg: 25, gsoAvoidanceDeg: 18 },
    },
  ],
  coverage: {
    gridDeg: 0.2,
    earth: 'wgs84',
    orbits: 'osculating',
    region: { southDeg: -44, northDeg: -10, westDeg: 112, eastDeg: 154 },
    target: { countries: ['Australia (without outlying land)'] },
  },
  requirements: [
    { kind: 'coverage', fold: 1, leastMarginKm: 2 },
    { kind: 'separation', leastKm: 10 },
  ],
};

const click = (role, name) => page.getByRole(role, { name }).first().click();

async function show(tab, view) {
  await click('tab', tab);
  await page.getByRole('radiogroup', { name: 'Topic' }).getByText(view, { exact: true }).click();
}

async function addCountry(name) {
  await page.getByRole('combobox', { name: 'Countries' }).fill(name);
  await page.getByRole('option', { name, exact: true }).click();
  await page.keyboard.press('Escape');
}

/** One computation may start as another ends, so the page must stay idle for a while. */
async function settle() {
  const busy = page.locator('[aria-busy=true], [aria-label=Computing], [role=progressbar]');
  do {
    await busy.first().waitFor({ state: 'detached' });
    await page.waitForTimeout(1500);
  } while (await busy.count());
}

async function shoot(name) {
  await page.mouse.move(100, 500);
  await page.evaluate('document.activeElement.blur()');
  await settle();
  await page.screenshot({ path: join(import.meta.dirname, 'images', `${name}.png`) });
  console.log(`${name}.png`);
}

await page.goto(server.url);
await page.getByText('Coverage margin', { exact: true }).first().waitFor();
await shoot('coverage');

await show('Network', 'Latency');
await shoot('network');

await show('Deployment', 'Stages');
await shoot('stages');

await show('Coverage', 'Map');
await page.getByRole('switch', { name: 'Chain 3 on' }).press('Space');
await click('button', 'Save as new');
await page.getByRole('dialog').getByLabel('Name').fill('Two chains');
await click('button', 'Save, and restore the original');
await click('button', 'Compare (2)');
await shoot('compare');

await click('button', /^New$/);
await click('menuitem', 'Sun-synchronous imaging fleet');
await page.getByText(/^Revisit in daylight/).waitFor();
for (const [label, value] of [
  ['Satellites', '12'],
  ['Mean altitude', '500'],
  ['Nadir angle', '30'],
])
  await page.getByRole('textbox', { name: label, exact: true }).fill(value);
await click('button', /^Service area/);
await addCountry('Europe');
await page.getByText(/^Revisit in daylight over Europe/).waitFor();
await page.getByLabel('Ascending (LTAN)').scrollIntoViewIfNeeded();
await shoot('revisit');

await click('button', 'Find designs');
await addCountry('Indonesia');
await page.getByRole('button', { name: 'Search', exact: true }).click();
// On a busy machine the search takes minutes.
await page.getByText(/^The smallest design found/).waitFor({ timeout: 600_000 });
await shoot('search');

await server.call('library.create', { scenario: STUDY });
await page.reload();
await click('button', new RegExp(`^${STUDY.name}`));
await show('Network', 'Radio');
await click('button', 'Use Ku broadband');
await shoot('radio');

await show('Deployment', 'Cost');
await click('button', 'Fill with examples');
await show('Design', 'Overview');
await shoot('overview');

// With reduced motion the globe stays at the epoch, so every run gives the same picture.
await page.emulateMedia({ reducedMotion: 'reduce' });
await click('button', 'Dark theme');
await show('Design', 'Globe');
await page.getByRole('img', { name: /^Globe of/ }).press('Enter');
await page.getByRole('region', { name: 'Satellite', exact: true }).waitFor();
await shoot('globe');

await browser.close();
await server.stop();
rmSync(dataDir, { recursive: true });
