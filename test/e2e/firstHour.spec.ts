import { pdfPages } from '../support/pdf';
import { expect, test } from './workstation';

test('the cheapest design for a country, its network against Phase III, and its failures and launches', async ({
  launch,
}) => {
  const app = await launch();
  const { page } = app;
  const textOf = async (action) => (await pdfPages((await app.saved(action)).bytes)).join(' ');
  const firstPageOf = async (action) => (await pdfPages((await app.saved(action)).bytes))[0];

  await app.missionFor('Kenya');
  await page.getByLabel('Highest altitude').fill('1200 km');
  await page.getByLabel('Lowest altitude').fill('1200 km');
  await app.search().click();
  await expect(app.section('The answer')).toContainText(
    'The smallest design found has 13 satellites',
  );
  await app.button('Study report').click();
  expect(await textOf(() => app.button('Save PDF').click())).toMatch(
    /Designs for Kenya.*is recommended: 13 satellites.*The smallest design found has 13 satellites.*Continuous coverage is proved/,
  );

  await page
    .getByRole('button', { name: /^Open Kenya: Walker delta, 13/ })
    .first()
    .click();
  await app.tab('Network');
  await expect(page.getByText(/^Nairobi – Mombasa takes/)).toBeVisible();
  // The design for one place becomes the baseline, though it is ticked last.
  await page.getByRole('checkbox', { name: 'Compare Starlink Phase III' }).check();
  await page.getByRole('checkbox', { name: /^Compare Kenya/ }).check();
  await app.button('Compare (2)').click();
  await expect(app.section('Capacity').getByRole('row')).toHaveCount(3);
  expect(await textOf(() => app.menu('Export', 'Report (PDF)'))).toMatch(
    /Design A, “Kenya.*is recommended.*Trade-offs.*Round trip.*beams differ.*Design B has the shortest mean round trip.*has the highest maximum throughput.*Of the demand of.*Latency.*Capacity.*Nairobi – Mombasa/,
  );

  await expect(page.getByRole('row', { name: /^Nairobi – Mombasa/ })).toBeVisible();
  await expect(page.getByText(/is recommended: 13 satellites/)).toBeInViewport();
  await expect(page.getByText(/beams differ.*One mask for all/)).toBeInViewport();
  await page.getByLabel('One mask for all').fill('25°');
  await expect(app.section('Designs')).toContainText('Starlink Phase III (25° mask)');
  await expect(page.getByText(/^Design B has the shortest/)).toBeVisible();
  await expect(page.getByText(/As designed, “Starlink Phase III” has nadir ≤ 40.5°/)).toBeVisible();
  await page.getByLabel('Per satellite', { exact: true }).fill('0.5');
  await app.settled();
  await app.button('Method and limits').nth(1).click();
  await expect(page.locator('.explanation')).toContainText('A satellite carries up to 0.5 Gbps');
  await page.keyboard.press('Escape');
  await expect(page.getByText(/beams differ/)).toHaveCount(0);

  await page
    .getByRole('navigation')
    .getByRole('button', { name: /^Kenya/ })
    .click();
  await app.tab('Operations');
  await expect(
    page.getByText(/^With 2 % of the satellites failed.*23 % chance of any failure/),
  ).toBeVisible();
  await app.topic('Outages');
  await expect(
    page.getByText(/^With 1 of 13 satellites failed.*3 random draws.*no path goes from/),
  ).toBeVisible();
  await app.tab('Deployment');
  await app.topic('Launches');
  await page.getByLabel('First launch', { exact: true }).pressSequentially('03032031');
  await expect(page.getByText(/from 2031-03-03, and every satellite is in its slot/)).toBeVisible();
  await app.tab('Operations');
  await app.menu('Export', 'Report on chosen topics');
  await page.getByRole('dialog').getByRole('checkbox', { name: 'Launch campaign' }).click();
  expect(await firstPageOf(() => app.button('Save PDF').click())).toMatch(
    /Summary .*Failures\. With 2 %.*3 random draws.*Launch campaign\. Deployment takes 1 launch/,
  );

  await app.button('Compare (2)').click();
  await expect(app.section('Capacity').getByRole('row')).toHaveCount(3);
  await expect(page.getByLabel('One mask for all')).toHaveValue('25');
  await app.flip('Latency and capacity');
  await page.getByLabel('Baseline', { exact: true }).selectOption({ label: 'Starlink Phase III' });
  await expect(
    page.getByText(/is made for Kenya, but is judged here over 53°S–53°N/),
  ).toBeVisible();
});
