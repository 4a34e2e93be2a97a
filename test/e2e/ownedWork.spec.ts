import { scenarioFile, walker } from '../support/scenarioFiles';
import { expect, SMALL_START, test } from './workstation';

const libraryRows = (page) => page.getByRole('navigation').getByRole('listitem');

test('a double click acts once, and a search is there after a restart', async ({ launch }) => {
  let app = await launch(SMALL_START);
  await app.settled();
  const scenarios = await libraryRows(app.page).count();
  await app.missionFor('Ecuador');
  await app.page.getByLabel('Highest altitude').fill('8000');
  await app.page.getByLabel('Lowest altitude').fill('8000');
  await app.search().dblclick();
  await expect(app.section('The answer')).toContainText('The smallest design found');
  const answer = await app.section('The answer').textContent();
  await app.close();

  app = await launch();
  const { page } = app;
  await expect(app.section('The answer')).toHaveText(answer);
  await expect(page.getByLabel('Stored search').getByRole('option')).toHaveCount(1);
  await page.getByLabel('Highest altitude').fill('9000');
  await expect(page.getByRole('alert')).toContainText(/Out of date.*8,?000.*9,?000/);
  await page
    .getByRole('button', { name: /^Open Ecuador/ })
    .first()
    .dblclick();
  await expect(app.figure('satellites')).toBeVisible();
  await app.settled();
  await expect(libraryRows(page)).toHaveCount(scenarios + 1);
});

test('a gateway goes where it was last typed, and once for a double click', async ({ launch }) => {
  const app = await launch(SMALL_START);
  const { page } = app;
  await app.tab('Network');
  await app.topic('Gateways');
  await app.settled();
  await app
    .chart(/no path to a gateway/)
    .locator('canvas')
    .first()
    .dblclick();
  await app.settled();
  await expect(page.getByText(/^With \d+ gateway/)).toContainText('With 1 gateway');

  const box = page.getByRole('combobox', { name: 'Add a gateway' });
  await box.fill('Rom');
  await expect(page.getByRole('option', { name: 'Rome' }).first()).toBeVisible();
  await box.fill('Tokyo');
  await page.keyboard.press('Enter');
  await expect(page.getByText(/^With \d+ gateway/)).toContainText('With 2 gateways');
  await expect(app.button('Remove Tokyo gateway')).toBeAttached();
});

test('a route follows a site that is renamed, and each page warns of its own step', async ({
  launch,
}) => {
  const app = await launch(SMALL_START);
  const { page } = app;
  const sites = [
    { name: 'Lagos', latDeg: 6.5, lonDeg: 3.4 },
    { name: 'Paris', latDeg: 48.9, lonDeg: 2.4 },
    { name: 'Cairo', latDeg: 30.0444, lonDeg: -131.2357 },
  ];
  const file = scenarioFile(
    [walker()],
    { durationS: 6000, stepS: 600 },
    { sites, network: { routes: [['Paris', 'Cairo']] } },
  );
  await app.settled();
  await app.paste(JSON.stringify(file));
  const warning = page.getByText(/step of 600 s is too long/);
  await expect(warning).toBeVisible();
  await app.topic('Ground sites');
  await expect(app.section('Service at each site')).toContainText('Cairo');
  await expect(warning).toHaveCount(0);
  const name = page.getByRole('group', { name: 'Site 3' }).getByLabel('Name', { exact: true });
  await name.selectText();
  await name.pressSequentially('Lagos North');
  const latitude = page.getByRole('group', { name: 'Site 3' }).getByLabel('Latitude');
  await latitude.fill('20');
  await latitude.press('Enter');
  await latitude.fill('95');
  await latitude.press('Escape');
  await expect(latitude).toHaveValue('20');
  await app.tab('Network');
  await expect(page.getByRole('row', { name: /Paris – Lagos North/ }).first()).toBeVisible();
});

test('a sweep’s form follows its shell', async ({ launch }) => {
  const app = await launch(SMALL_START);
  const { page } = app;
  await app.settled();
  await app.paste(
    JSON.stringify(
      scenarioFile(
        ['Alpha', 'Beta', 'Gamma'].map((name, i) => walker({ name, altitudeKm: 550 + 50 * i })),
      ),
    ),
  );
  await expect(app.section('Beta')).toBeVisible();
  await app.finding('Sweep');
  const shell = page.getByRole('group', { name: 'Axis 1' }).getByLabel('Shell');
  await shell.selectOption({ label: 'Beta' });
  await app.menu('Actions for Alpha', 'Remove');
  await expect(shell.locator('option:checked')).toHaveText('Beta');
  await app.menu('Actions for Gamma', 'Move up');
  await expect(shell.locator('option:checked')).toHaveText('Beta');
  await app.menu('Actions for Beta', 'Remove');
  await expect(shell.locator('option:checked')).toHaveText('Gamma');
});

test('work stops when its dialog is cancelled, or its comparison changes', async ({ launch }) => {
  const app = await launch();
  const { page } = app;
  /** Leaves a call unanswered, and gives a wait for the page to give it up. */
  async function unanswered(name, start) {
    await page.route(`**/api/${name}`, () => {});
    const [request] = await Promise.all([page.waitForRequest(`**/api/${name}`), start()]);
    return (stop) =>
      Promise.all([page.waitForEvent('requestfailed', (one) => one === request), stop()]);
  }
  await app.settled();
  await app.menu('Export', 'Ephemerides, CCSDS OEM');
  const dialog = page.getByRole('dialog');
  const exportEnds = await unanswered('export.scenario', () =>
    app.button('Export', dialog).click(),
  );
  await exportEnds(() => app.button('Cancel', dialog).click());

  for (const box of await page.getByRole('navigation').getByRole('checkbox').all())
    await box.check();
  const operationsEnd = await unanswered('compare.operations', () =>
    app.button('Compare (2)').click(),
  );
  await page.route('**/api/compare.run', () => {});
  await operationsEnd(() => page.getByLabel('One mask for all').fill('30'));
});
