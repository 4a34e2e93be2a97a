import { asCsv, polarFleet } from '../support/elementFiles';
import { tempFile } from '../support/files';
import { pdfPages } from '../support/pdf';
import { auditorOf } from './audit';
import { expect, SMALL_START, test } from './workstation';

test('reproduce the paper, on a page with no serious accessibility fault', async ({ launch }) => {
  const app = await launch(SMALL_START);
  await app.button('The paper, reproduced').click();
  await expect(app.section('Claims')).toContainText(/share one node rate.*does not hold/);
  if (app.server) {
    const { audit, faults } = auditorOf(app);
    await audit('The paper');
    expect([...faults]).toEqual([]);
  }
  for (const figure of ['Fig. 3.', 'Fig. 1.', 'Fig. 7.', 'Fig. 11.']) {
    await app.page.getByRole('button', { name: /^Next:/ }).click();
    await expect(app.chart(figure)).toBeVisible();
  }
  const { bytes } = await app.saved(() => app.menu('Export', 'The study (PDF)'));
  expect((await pdfPages(bytes))[0]).toContain('The paper says');
});

test('design two chains for a country, compare them, optimise them and report', async ({
  launch,
}) => {
  const app = await launch(SMALL_START);
  const { page } = app;
  const title = page.getByRole('heading', { level: 1 });
  await app.menu('New', 'Scenario with one chain');
  await expect(title).toHaveText('New chain');
  await app.field('Chain 1', 'Inclination').fill('40');
  await app.button('Add a chain').click();
  await app.field('Chain 2', 'Inclination').fill('33');
  await app.unfold('Service area');
  await page.getByRole('combobox', { name: 'Countries' }).fill('Keny');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Escape');
  await expect(page.getByText(/^Steady-state coverage of Kenya/)).toBeVisible();

  await app.tab('Design');
  await app.topic('Requirements');
  await app.menu('Add a requirement', 'Closest approach');
  await app.field('Closest approach requirement', 'At least').fill('25');
  await expect(app.section('Requirements')).toContainText(
    /Closest approach of 25 km or more.*fail/,
  );
  await app.finding('Improve');
  await page.getByRole('checkbox', { name: 'Satellite counts' }).check();
  await app.search().click();
  await expect(page.getByText(/^The search tried .* one better than the original/)).toBeVisible();
  await expect(page.getByText(/A search from scratch does/)).toBeVisible();
  await app.button('Open the improved design').click();
  await expect(title).toHaveText('New chain, optimised');
  const report = await app.saved(() => app.menu('Export', 'Report (PDF)'));
  expect((await pdfPages(report.bytes))[0]).toMatch(
    /of Kenya is covered.*Closest approach of 25 km or more.*pass/,
  );

  await app.tab('Operations');
  await app.topic('Drift');
  await app.button('Build the Walker rival and compare').click();
  await expect(app.section('Results').getByRole('row').nth(2)).toContainText('Walker rival');

  await app.choosing(tempFile(asCsv(polarFleet()), 'Polar fleet.csv'), () =>
    app.menu('New', 'From a file'),
  );
  await expect(page.getByRole('dialog')).toContainText('48 element sets');
  await app.button('Import as a new scenario').click();
  await expect(app.figure('satellites')).toHaveText('48');
  await page.getByRole('checkbox', { name: 'Compare Polar fleet' }).check();
  await app.button('Compare (3)').click();
  await expect(app.section('Results').getByRole('row')).toHaveCount(4);
  await expect(page.getByRole('alert').first()).toContainText(
    'A time-stepped run of 24 h replaces',
  );
  await expect(app.field('Coverage settings for all', 'Duration')).toHaveValue('1 d');
  await expect(app.section('Requirements').getByRole('columnheader')).toHaveCount(4);
  await expect(app.section('Requirements').getByRole('cell').last()).toContainText('not measured');
});
