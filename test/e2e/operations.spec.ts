import { unzipSync } from 'fflate';
import { pdfPages } from '../support/pdf';
import { expect, SMALL_START, test } from './workstation';

test('failures, launches and true orbits, to a report', async ({ launch }) => {
  const app = await launch();
  const { page } = app;
  await app.tab('Operations');
  await expect(page.getByText(/^With 2 % of the satellites failed.*99\.945 %/)).toBeVisible();
  await page.getByLabel('Failed satellites', { exact: true }).fill('5');
  await expect(page.getByText(/^With 5 % of the satellites failed.*99\.87 %/)).toBeVisible();

  await app.tab('Deployment');
  await app.topic('Launches');
  await page.getByLabel('Parking altitude').fill('150');
  await expect(
    page.getByText(/^Parking altitude: .*would decay first.*Park at 210 km or higher/),
  ).toBeVisible();
  await page.getByLabel('Parking altitude').fill('280');
  await expect(page.getByText(/^Deployment takes 127 launches and 4\.9 years/)).toBeVisible();

  await app.tab('Operations');
  await app.topic('Station keeping');
  await expect(
    page.getByText(/^To keep 10 km of separation.*±25\.3 km.*coverage may need a much tighter/),
  ).toBeVisible();
  await app.topic('Separation');
  await expect(page.getByText(/may pass closer than required.*only 6\.2 km/)).toBeVisible();

  await app.topic('Osculating');
  await expect(app.figure('gapKm')).toHaveText('6.2 km');
  await expect(page.getByRole('row', { name: /^Chain.*Chain/ })).toContainText([
    /^Chain 3Chain 26\.74/,
    /^Chain 2Chain 16\.19/,
  ]);
  await app.menu('Export', 'Report on chosen topics');
  for (const topic of ['Outages', 'Station keeping', 'Launch campaign', 'Osculating orbits'])
    await page.getByRole('dialog').getByRole('checkbox', { name: topic }).click();
  const { bytes } = await app.saved(() => app.button('Save PDF').click());
  expect((await pdfPages(bytes)).join(' ')).not.toMatch(/random draws|Separation and drag/);
  expect((await pdfPages(bytes)).join(' ')).toMatch(
    /With 5 %.*Station keeping.*127 launches.*Osculating orbits/s,
  );
});

test('ephemerides are exported, a file for each satellite', async ({ launch }) => {
  const app = await launch(SMALL_START);
  await app.menu('New', 'Iridium');
  await expect(app.figure('satellites')).toHaveText('66');
  const dialog = app.page.getByRole('dialog');
  const submit = () => dialog.getByRole('button', { name: 'Export' }).click();
  await app.menu('Export', 'Ephemerides for STK');
  const { name, bytes } = await app.saved(submit);
  expect([name, Object.keys(unzipSync(bytes)).length]).toEqual([
    expect.stringMatching(/stk\.zip$/),
    66,
  ]);

  await app.menu('Export', 'Ephemerides for STK');
  await dialog.getByLabel('Satellite').fill('nobody');
  await submit();
  const refusal = await dialog.getByText(/^There is no satellite "nobody"/).textContent();
  await dialog.getByLabel('Satellite').fill(refusal.match(/did you mean "(.*)"/)[1]);
  await dialog.getByLabel('Span').fill('24');
  const files = Object.values(unzipSync((await app.saved(submit)).bytes));
  expect(files.map((file) => Buffer.from(file).toString())).toEqual([
    expect.stringMatching(/NumberOfEphemerisPoints 1441\n/),
  ]);
});
