import { scenarioFile, walker } from '../support/scenarioFiles';
import { expect, test, unservedPixels } from './workstation';

const imagers = walker({ name: 'Imagers', sunSynchronous: true, nodeLocalTimeH: 6 });
delete imagers.inclinationDeg;
const region = { southDeg: 30, northDeg: 46, westDeg: 128, eastDeg: 146 };
const scenario = scenarioFile([imagers], { region, gridDeg: 2, durationS: 86_400, stepS: 10 });

test('an imaging fleet is typed in its own terms, and gets its delivery time, passes, eclipses and DOP', async ({
  launch,
}) => {
  const app = await launch({ scenario });
  const { page } = app;
  const main = page.locator('main');
  await app.field('Imagers', 'Descending (LTDN)').fill('10:30');
  await expect(app.field('Imagers', 'Ascending (LTAN)')).toHaveValue('22:30');
  await app.field('Imagers', 'Beam given as').selectOption('Swath');
  await app.field('Imagers', 'Swath width').fill('600');
  await app.field('Imagers', 'Beam given as').selectOption('Field of view');
  await expect(app.field('Imagers', 'Field of view')).toHaveValue(/^56\.59/);

  await app.topic('Delivery time');
  await expect(main).toContainText('This needs a gateway');
  await app.button('By coordinates').click();
  await expect(main).toContainText(
    /By store and forward to .Gateway 1., data from .* is delivered in .* at worst/,
  );
  await expect(app.chart('Worst delivery time')).toBeVisible();

  await app.topic('Passes');
  await page.getByLabel('Start', { exact: true }).fill('2026-02-03');
  await expect(main).toContainText(/has \d+ passes in the 24 h from 2026-02-03 00:00:00 UTC/);
  await expect(await app.about()).toContainText('A gateway is in contact');
  await page.keyboard.press('Escape');

  await app.topic('DOP');
  await expect(main).toContainText('there is never a position fix');
  await app.field('Imagers', 'Mean altitude').fill('5000');
  await app.field('Imagers', 'Field of view').fill('');
  await expect(app.figure('pdop')).toHaveText('no fix');
  await expect
    .poll(() => unservedPixels(app.chart('PDOP for 95 % of the time')))
    .toBeGreaterThan(1000);

  await app.tab('Operations');
  await app.topic('Eclipses');
  await expect(app.figure('longestEclipseS')).toContainText('min');
});
