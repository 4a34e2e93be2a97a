import { unzipSync } from 'fflate';
import { expect, SMALL_START, pictureOf, test } from './workstation';

test('the design views: tracks, a moving globe, cycles and safety', async ({ launch }) => {
  const app = await launch();
  const { page } = app;
  await expect(
    app.section('Chain 1').getByRole('img', { name: 'The beam, to scale' }),
  ).toContainText('footprint radius 2.71°');
  await app.tab('Design');
  await app.topic('Ground track');
  await expect(await app.about('Ground track of Chain 1')).toContainText('1.59° to each side');
  await page.keyboard.press('Escape');

  await app.topic('Globe');
  const globe = app.chart('Globe');
  const changes = async (action) => {
    const before = await pictureOf(globe);
    await action();
    await expect.poll(() => pictureOf(globe)).not.toBe(before);
  };
  await changes(() => {});
  await app.button('Pause').click();
  await changes(() => globe.getByRole('img').press('ArrowLeft'));
  await changes(() => page.getByText('Inertial').click());

  await app.topic('Repeat cycles');
  await app.button('Add a 46/3 chain').click();
  await expect(app.section('Chain 4')).toContainText('3,779 sats · 53° · 395.7 km');
  await page.getByRole('checkbox', { name: 'Sun-synchronous' }).check();
  await expect(app.section('Repeat orbits')).toContainText('97.');

  await app.tab('Operations');
  await app.topic('Separation');
  await app.field('Chain 1', 'Satellites').fill('2548');
  await expect(page.getByRole('alert').first()).toContainText(
    '“Chain 1”: the closest approach is 2.9 km',
  );
  const { bytes } = await app.saved(() => app.button('Save this analysis as PDF and CSV').click());
  expect(Object.keys(unzipSync(bytes))).toEqual(expect.arrayContaining(['report.pdf', 'drag.csv']));
});

test('the stability views: precession, a companion in one click, and the year', async ({
  launch,
}) => {
  const app = await launch();
  await app.tab('Operations');
  await app.topic('Precession');
  await expect(app.page.getByText(/drift apart in RAAN by up to 1\.202°/)).toBeVisible();
  await app.topic('Drift');
  await app.page.getByLabel('Days sampled').fill('2');
  await expect(app.section('Day-to-day variation')).toContainText('Walker rival');
  await expect(await app.about('Day-to-day variation')).toContainText(/2 days/);
  await app.page.keyboard.press('Escape');
  await app.tab('Design');
  await app.topic('Synchronisation');
  await app.page.getByLabel('Companion’s offset').fill('5');
  await app.page.getByRole('button', { name: /^Add a chain at 57\./ }).click();
  await expect(app.section('Chain 4')).toContainText('350.6 km');
  await app.button('Space tracks evenly').click();
  await expect(app.field('Chain 4', 'Node longitude')).toHaveValue('8.709677');
});

test('stages follow the chosen order, and a cell becomes a ground site', async ({ launch }) => {
  const app = await launch();
  await app.chart('Minimum fold').getByRole('img').press('ArrowUp');
  await app.button('Keep as a ground site').click();
  await app.topic('Ground sites');
  await expect(app.section('Service at each site')).toContainText('Site 1');
  await app.paste('Name\tLatitude\tLongitude\nOslo\t59.9\t10.7');
  await app.button('Add to the open scenario').click();
  await expect(app.section('Service at each site').getByRole('row').nth(2)).toContainText(
    /^Oslo00\.000/,
  );
  await app.tab('Deployment');
  await app.button('Deploy Chain 2 sooner').click();
  await expect(app.section('Stages').getByRole('row')).toContainText([
    'Stage',
    /^1\. Chain 2.{10}2,478/,
    /^2\. Chain 1.{10}2,547/,
    '3. Chain 3',
  ]);
});

test('a sweep fills a table and plots, and a row opens as a scenario', async ({ launch }) => {
  const app = await launch();
  await app.unfold('Coverage settings');
  await app.field('Coverage settings', 'Cell size').fill('2');
  await app.finding('Sweep');
  await app.button('Add a second parameter').click();
  await app.page.getByRole('group', { name: 'Axis 2' }).getByLabel('Steps').fill('2');
  await app.button('Sweep 18 designs').click();
  await expect(app.section('Designs').getByRole('row')).toHaveCount(19);
  await expect(app.chart('Pareto front')).toBeVisible();
  await app
    .section('Designs')
    .getByRole('button', { name: /^Always covered/ })
    .click();
  await app.button('Open design 1').click();
  await expect(app.page.getByRole('heading', { level: 1 })).toHaveText(
    'Starlink Phase III, Chain 1 satellites 2,039, Chain 1 inclination 41°',
  );
});

test('a table with unclear headings is mapped in the import dialog', async ({ launch }) => {
  const app = await launch(SMALL_START);
  await app.settled();
  await app.paste('Tilt;Altitude;Planes;Satellites\n55,5;1200;6;48\n60;900;7;48');
  const dialog = app.page.getByRole('dialog');
  await expect(app.button('Import as a new scenario')).toBeDisabled();
  await dialog.getByLabel('Meaning of Tilt').selectOption('Inclination');
  await expect(app.section('Skipped records')).toContainText('7 planes do not divide 48');
  await app.button('Import as a new scenario').click();
  await expect(app.figure('satellites')).toHaveText('48');
});
