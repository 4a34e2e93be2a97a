import { pdfPages } from '../support/pdf';
import { expect, SMALL_START, test, unservedPixels } from './workstation';

test('the daylight revisit of 12 sun-synchronous satellites over Europe, to a PDF', async ({
  launch,
}) => {
  const app = await launch(SMALL_START);
  const { page } = app;
  await app.menu('New', 'Sun-synchronous imaging fleet');
  const field = (label) => app.field('Imagers', label);
  await expect(field('Ascending (LTAN)')).toHaveValue('10:30');
  await field('Satellites').fill('12');
  await field('Mean altitude').fill('500 km');
  await field('Nadir angle').fill('30°');
  await app.unfold('Service area');
  await page.getByRole('combobox', { name: 'Countries' }).fill('Europe');
  await page.keyboard.press('Enter');
  await expect(page.getByText(/^Revisit in daylight over Europe/)).toBeVisible();
  await expect(app.section('Imagers')).toContainText('inclination 97.4°');
  await expect(app.figure('maxGapS')).toHaveText('23.8 h');
  expect(await unservedPixels(app.chart('Longest revisit'))).toBe(0);
  const { bytes } = await app.saved(() => app.menu('Export', 'Report (PDF)'));
  const pages = await pdfPages(bytes);
  expect(pages[0]).toMatch(/Revisit in daylight over Europe.*23\.8 h/);
  expect(pages.join(' ')).toMatch(
    /The design.*10:30.*Method and assumptions.*Revisit is sampled every 10 s/,
  );

  await app.flip('Daylight only');
  // Not 12 h: near 78°N the northward and southward passes come only 7 h apart.
  await expect(app.figure('maxGapS')).toHaveText('16.6 h');

  await app.topic('Passes');
  await page.getByRole('combobox', { name: 'Add a site' }).fill('tromso');
  await page.getByRole('option', { name: 'Tromsø, Norway' }).click();
  await page.getByLabel('Span').fill('31');
  await expect(page.getByText(/passes in the 31 days from 2026-03-20/)).toBeVisible();
  await expect(app.section('Passes').getByRole('row').nth(1)).toContainText(
    /^TromsøImagers.*2026-03-20 \d\d:/,
  );
  const csv = await app.saved(() => app.menu('Export', 'Passes over the sites'));
  expect(String(csv.bytes)).toMatch(/site,satellite,riseUtc,setUtc.*\nTromsø,/);
});

test('slots are switched on the track, and chosen by the search', async ({ launch }) => {
  const app = await launch(SMALL_START);
  const { page } = app;
  await app.menu('New', 'Lee’s 18');
  await app.button('18 of 720 slots filled…').click();
  await expect(app.figure('availabilityPct')).toHaveText('98.43 %');
  const map = app
    .chart(/^Slots of/)
    .getByRole('img')
    .first();
  await map.click({ position: { x: 200, y: 260 } });
  await expect(app.figure('satellites')).toHaveText('19');
  await page.getByLabel('Filled slots').fill('0 720');
  await expect(page.getByText('Give slots from 0 to 719')).toBeVisible();
  await page.getByLabel('Filled slots').fill('0, 360');
  await expect(app.figure('satellites')).toHaveText('2');
  await app.button('Choose the fewest slots').click();
  await expect(
    page.getByText(/The smallest design found has (19|20) satellites.*proved/),
  ).toBeVisible({
    timeout: 90_000,
  });
  await expect(app.figure('availabilityPct')).toHaveText('100 %');
  await app.button('Undo').click();
  await expect(page.getByText(/The smallest design found/)).toHaveCount(0);
  await page.getByRole('button', { name: /^Fill the \d+ slots/ }).click();
  await expect(app.figure('availabilityPct')).toHaveText('100 %');
});

test('typing towards a value that is refused leaves the old value saved, and no half of the new one', async ({
  launch,
}) => {
  const app = await launch(SMALL_START);
  await app.menu('New', 'Molniya');
  await app.more('Molniya (part assumed)');
  const field = app.field('Molniya (part assumed)', 'Eccentricity');
  await field.selectText();
  await field.pressSequentially('0.85', { delay: 200 });
  await expect(app.page.getByText('not saved: fix the error')).toBeVisible();
  await app.settled();
  await app.page.reload();
  await expect(app.section('Molniya (part assumed)')).toContainText('e 0.74');
});

test('a list is edited as a table, and a perigee in the ground is refused beside its row', async ({
  launch,
}) => {
  const app = await launch(SMALL_START);
  const { page } = app;
  await app.menu('New', 'Molniya');
  await expect(app.section('Molniya (part assumed)')).toContainText(
    'perigee 526 km, apogee 39,825 km',
  );
  await app.menu('Add some other shell', 'List of single orbits');
  await app.button('Add an orbit').click();
  await page.getByLabel('Eccentricity of orbit 2').fill('0.2');
  await expect(app.section('Orbits of List 2').getByRole('alert')).toContainText(
    'under the 100 km limit',
  );
  await page.getByLabel('Mean altitude of orbit 2').fill('3000');
  await expect(page.getByText(/“List 2” has, in orbit 2, a perigee that rotates/)).toBeVisible();
  await app.tab('Coverage');
  await app.button('Use time-stepped mode').click();
  await expect(app.figure('satellites')).toHaveText('5');
});
