import { pdfPages } from '../support/pdf';
import { expect, SMALL_START, pictureOf, test, unservedPixels } from './workstation';

async function pick(page, label, city) {
  await page.getByRole('combobox', { name: label, exact: true }).fill(city);
  await page.getByRole('option', { name: city }).first().click();
}

test('two cities are picked, their path is played, and links are changed', async ({ launch }) => {
  const app = await launch();
  const { page } = app;
  await app.tab('Network');
  await expect(page.getByText(/^New York – London takes 44\.5 ms.*Assumed/)).toBeVisible();
  await pick(page, 'From', 'Johannesburg');
  await expect(page.getByText(/^Johannesburg – London takes \d\d\.\d ms/)).toBeVisible();

  await app.topic('Paths');
  const map = app.chart(/^Johannesburg – London: [\d.]+ ms in \d+ hops/);
  await app.settled();
  const before = await pictureOf(map);
  await app.button('Play').click();
  await expect.poll(() => pictureOf(map)).not.toBe(before);
  await app.button('Pause').click();

  await app.topic('ISLs');
  await app.button('Drop offset 1231').click();
  await expect(app.section('ISLs in use').getByRole('row').nth(1)).toContainText(
    /offset 12,54721,273/,
  );
  await app.topic('Latency');
  await pick(page, 'To', 'Murmansk');
  await expect(page.getByText(/never has a path/)).toBeVisible();
  await expect(page.getByText(/Murmansk sees no satellite/)).toBeVisible();
  const { bytes } = await app.saved(() => app.menu('Export', 'Report (PDF)'));
  expect((await pdfPages(bytes)).join(' ')).toMatch(/Johannesburg – Murmansk never has a path/);
});

test('a gateway is placed, and its rate binds the capacity', async ({ launch }) => {
  const app = await launch();
  const { page } = app;
  await app.tab('Network');
  await app.topic('Gateways');
  const map = app.chart(/no path to a gateway/);
  await app.settled();
  const cutOff = await unservedPixels(map);
  await map.locator('canvas').first().click();
  await expect(page.getByText(/^With 1 gateway.*cut off 0 % of the time/)).toBeVisible();
  // Only the legend is still red.
  await expect.poll(() => unservedPixels(map)).toBeLessThan(cutOff / 100);

  await app.topic('Capacity');
  await page.getByLabel('Per gateway').fill('100');
  await expect(page.getByText(/serves 100 Gbps.*bottleneck: gateway rate/)).toBeVisible();
  await expect(await app.about()).toContainText('no link budget');
});

test('Compare gives latency and capacity under one network', async ({ launch }) => {
  const app = await launch();
  await app.settled();
  for (const box of await app.page.getByRole('checkbox', { name: /^Compare/ }).all())
    await box.check();
  await app.button('Compare (2)').click();
  await app.flip('Latency and capacity');
  await expect(app.page.getByRole('row', { name: /^New York – London/ })).toContainText('44.5');
});

test('Enter picks a city once, and gateways with no rate are pointed out', async ({ launch }) => {
  const app = await launch(SMALL_START);
  const { page } = app;
  await app.tab('Network');
  await app.topic('Gateways');
  for (const [at, city] of ['Madrid', 'Nairobi'].entries()) {
    await page
      .getByRole('combobox', { name: 'Add a gateway' })
      .pressSequentially(city, { delay: 80 });
    await expect(page.getByRole('option', { name: city }).first()).toBeVisible();
    await page.keyboard.press('Enter');
    await app.settled();
    await expect(page.getByText(/^With \d+ gateway/)).toContainText(`With ${at + 1} gateway`);
  }
  await app.topic('Capacity');
  await expect(page.getByLabel('Per gateway')).toHaveAttribute('placeholder', 'no limit');
  await expect(await app.about()).toContainText('a gateway has no limit');
});
