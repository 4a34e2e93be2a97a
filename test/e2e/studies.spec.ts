// Five studies, each from a requirement or a preset to its PDF. `.ci/desktop` runs them in the installed deb.
import { pdfPages } from '../support/pdf';
import { expect, test } from './workstation';

const pagesOf = async (app, action) => pdfPages((await app.saved(action)).bytes);

async function studyReport(app, open = () => app.button('Study report').click()) {
  await open();
  return pagesOf(app, () => app.button('Save PDF').click());
}

async function onlyWalkerDelta(app) {
  await app.unfold('The search');
  for (const family of ['Walker star', 'Chain'])
    await app.page.getByRole('checkbox', { name: family, exact: true }).uncheck();
}

async function pickCountry(app, name) {
  await app.unfold('Service area');
  await app.page.getByRole('combobox', { name: 'Countries' }).fill(name.slice(0, -1));
  await app.page.keyboard.press('Enter');
  await app.page.keyboard.press('Escape');
  await expect(app.section('Service area')).toContainText(new RegExp(`^Service area${name}`));
}

test('broadband for a country, with rain, arc avoidance and cost', async ({ launch }) => {
  const app = await launch();
  const { page } = app;
  await app.missionFor('Kenya');
  await page.getByLabel('Highest altitude').fill('1200');
  await page.getByLabel('Lowest altitude').fill('1200');
  await page.getByLabel('GSO arc avoidance', { exact: true }).fill('18');
  await onlyWalkerDelta(app);
  await app.search().click();
  await expect(app.section('The answer')).toContainText('Continuous coverage is proved');
  await page
    .getByRole('button', { name: /^Open Kenya/ })
    .first()
    .click();
  await app.tab('Network');
  await app.topic('Radio');
  await app.button('Use Ku broadband').click();
  await app.tab('Deployment');
  await app.topic('Cost');
  await app.button('Fill with examples').click();
  await app.tab('Design');
  await expect(page.getByText('The design meets every requirement.')).toBeVisible();
  await expect(page.getByRole('button', { name: /^Network · Radio.*Mbps/ })).toBeVisible();
  const [first, ...rest] = await pagesOf(app, () => app.menu('Export', 'Design report'));
  expect(first).toMatch(/Proved.*pass.*Avoiding the GSO arc by 18°.*Mbps.*The design costs/);
  expect(rest.join(' ')).toMatch(/The constellation.*Link budget.*Rain.*Method and assumptions/i);
});

test('a staged deployment of three chains', async ({ launch }) => {
  const app = await launch();
  await app.unfold('Coverage settings');
  await app.field('Coverage settings', 'Cell size').fill('1');
  await app.tab('Deployment');
  await app.topic('Cost');
  await app.button('Fill with examples').click();
  const [first, ...rest] = await studyReport(app, () => app.menu('Export', 'Study report'));
  expect(first).toMatch(/Starlink Phase III.*Stages.*1\. Chain 1 \d{4}-.*2\. Chain 2.*3\. Chain 3/);
  expect(rest.join(' ')).toMatch(/Deployment order.*Cost by year/);
});

test('a navigation layer, which is judged by its PDOP, with and without failures', async ({
  launch,
}) => {
  const app = await launch();
  const { page } = app;
  await app.missionFor('Kenya');
  await page.getByLabel('Mission', { exact: true }).selectOption('Navigation');
  await page.getByLabel('Highest altitude').fill('8000');
  await page.getByLabel('Lowest altitude').fill('8000');
  await onlyWalkerDelta(app);
  await app.search().click();
  await expect(app.section('The answer')).toContainText(/PDOP[123]\.\d\d|PDOP4\.00/);
  await page
    .getByRole('button', { name: /^Open Kenya/ })
    .first()
    .click();
  await expect(page.getByLabel('PDOP limit')).toHaveValue('4');
  await app.tab('Operations');
  await expect(
    page.getByText(/^With 2 % of the satellites failed, the worst point’s PDOP.*the limit of 4/),
  ).toBeVisible();
  const [first] = await pagesOf(app, () => app.menu('Export', 'Design report'));
  expect(first).toMatch(/Summary Over Kenya, the PDOP is 4 or better.*A PDOP of 4 or better.*pass/);
});

test('an imaging fleet with its downlinks, against a smaller one', async ({ launch }) => {
  const app = await launch();
  const { page } = app;
  await app.menu('New', 'Sun-synchronous imaging fleet');
  await app.field('Imagers', 'Nadir angle').fill('45');
  await pickCountry(app, 'Kenya');
  await app.topic('Delivery time');
  await page.getByRole('combobox', { name: /^Add a ground station/ }).fill('Longyearbyen');
  await page.getByRole('option', { name: /^Longyearbyen/ }).click();
  await expect(page.getByText(/^By store and forward to “Longyearbyen/)).toBeVisible();
  await app.button('Save as new').click();
  await page.getByRole('dialog').getByLabel('Name').fill('Two imagers');
  await app.button('Save').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Two imagers');
  await app.field('Imagers', 'Satellites').fill('2');
  await app.button('Compare (2)').click();
  await expect(
    page.getByText(/^The longest revisit time over Kenya is .* for A and .* for B/),
  ).toBeVisible();
  const [first, ...rest] = await studyReport(app);
  expect(first).toMatch(/no requirement.*Worst delivery|Worst delivery.*no requirement/);
  expect(first).not.toContain('fail');
  expect([first, ...rest].join(' ')).toMatch(/delivery time.*Longyearbyen/);
});

test('twenty variants are swept, and the best four compared', async ({ launch }) => {
  const app = await launch();
  const { page } = app;
  await app.menu('New', 'Globalstar');
  await app.unfold('Coverage settings');
  await app.field('Coverage settings', 'Cell size').fill('2');
  await app.finding('sweep');
  await app.button('Add a second parameter').click();
  for (const [axis, steps] of [
    ['Axis 1', '4'],
    ['Axis 2', '5'],
  ])
    await page.getByRole('group', { name: axis }).getByLabel('Steps').fill(steps);
  await app.button('Sweep 20 designs').click();
  await expect(app.section('Designs').getByRole('row')).toHaveCount(21);
  await app.button('Compare the best 4').click();
  await expect(app.section('Results').getByRole('row')).toHaveCount(5);
  expect((await studyReport(app))[0]).toMatch(/against 3 other designs.*• A.*• D/);
});
