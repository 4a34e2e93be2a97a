import { pdfPages } from '../support/pdf';
import { expect, SMALL_START, test } from './workstation';

test('from a requirement to a proved design and a PDF', async ({ launch }) => {
  const app = await launch();
  const { page } = app;
  await expect(app.figure('marginKm')).toHaveText(/^−40\.\d km$/);
  await app.missionFor('India');
  await page.getByRole('button', { name: 'Leave it out' }).click();
  await expect(app.section('Service area')).toContainText(
    /^Service areaIndia \(without outlying land\)/,
  );
  await page.getByRole('combobox', { name: 'Countries' }).press('Backspace');
  await expect(app.section('Service area')).not.toContainText(/^Service areaIndia/);
  await app.missionFor('Indonesia');
  await page.getByLabel('Lowest altitude').fill('700');
  await expect(page.getByRole('alert')).toContainText('Must not be below the lowest');
  await expect(app.search()).toBeDisabled();
  await page.getByLabel('Lowest altitude').fill('600');
  await app.search().click();
  await expect(app.section('The answer')).toContainText(
    /The smallest design found has 6[0-8] satellites.*proved/,
  );
  await expect(app.section('Best found in each family').getByRole('row')).toHaveCount(5);
  const searched = await app.about();
  await expect(searched).toContainText('Chosen slots. No track fits');
  await expect(searched).toContainText(/Enumerated.*Sampled/);
  await page.keyboard.press('Escape');
  await expect(app.chart('Satellites against planes')).toBeVisible();
  await app.button('Study report').click();
  const { bytes } = await app.saved(() => app.button('Save PDF').click());
  const pages = await pdfPages(bytes);
  expect(pages[0]).toMatch(/Designs for Indonesia.*is recommended: 6[0-8] satellites/);
  expect(pages.join(' ')).toContain('The smallest design found');

  await app
    .section('Best found in each family')
    .getByRole('button', { name: /^Open Indonesia: Walker delta, 69/ })
    .click();
  await expect(app.figure('satellites')).toHaveText('69');
  await expect(page.getByText(/^Proved: every point/)).toBeVisible();
  await app.field('Walker 1', 'Mean altitude').fill('500');
  await expect(app.figure('marginKm')).toHaveText(/^−/);
  await expect(app.section('Requirements')).toContainText('fail');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(
    'Indonesia: edited, 69 satellites in 1 shell',
  );
});

test('a demand is served by satellites and gateways that the search proposes', async ({
  launch,
}) => {
  const app = await launch(SMALL_START);
  const { page } = app;
  await app.missionFor('Kenya');
  await page.getByLabel('Mission', { exact: true }).selectOption('Broadband demand');
  await page.getByLabel('Highest altitude').fill('2000');
  await app.field('Gateways', 'Use').selectOption('cities');
  await app.unfold('The search');
  for (const family of ['Walker star', 'Chain'])
    await page.getByRole('checkbox', { name: family, exact: true }).uncheck();
  await app.search().click();
  await expect(app.section('The answer')).toContainText(/Demand served(99|100)/);
  await expect(page.getByText(/The design needs 1 gateway of/)).toBeVisible();
  await expect(await app.about()).toContainText(
    /a demand of 100 Gbps · 20 Gbps per satellite.*fewer than about \d+/,
  );
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: /^Open Kenya/ }).click();
  await expect(app.section('Requirements')).toContainText(/99 % of the demand served.*pass/);
});
