import { parse } from 'csv-parse/sync';
import { pdfPages } from '../support/pdf';
import { expect, test, unservedPixels } from './workstation';

test('a newcomer switches a chain off, saves, compares, exports, and finds it all after a restart', async ({
  launch,
}) => {
  const app = await launch();
  const { page } = app;
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Starlink Phase III');
  await expect(app.figure('continuousAreaPct')).toHaveText('98.92 %');
  await expect.poll(() => unservedPixels(app.chart('Minimum fold'))).toBeGreaterThan(500);
  const holes = await unservedPixels(app.chart('Minimum fold'));

  await app.flip('Chain 3 on');
  await expect(app.figure('satellites')).toHaveText('5,025');
  await expect.poll(() => unservedPixels(app.chart('Minimum fold'))).toBeGreaterThan(2 * holes);

  await app.button('Save as new').click();
  await page.getByRole('dialog').getByLabel('Name').fill('Two chains');
  await app.button('Save, and restore the original').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Two chains');
  const latitudes = await app.saved(() => app.menu('Export', 'Coverage by latitude'));
  expect(latitudes.name).toBe('Two chains latitude.csv');
  expect(parse(latitudes.bytes, { columns: true })).toHaveLength(424);
  const report = await app.saved(() => app.menu('Export', 'Report (PDF)'));
  expect((await pdfPages(report.bytes))[0]).toContain('With 5,025 satellites in 2 shells');

  await app.button('Compare (2)').click();
  const rows = app.section('Results').getByRole('row');
  await expect(rows.nth(1)).toContainText(/Starlink Phase III.*7,518.*98\.92/);
  await expect(rows.nth(2)).toContainText(/Two chains.*5,025.*−2,493.*92\.[78]/);
  await expect(app.section('Inputs that differ').getByRole('row').nth(1)).toHaveText(
    'Shell 3 · Stateonoff',
  );
  await expect(app.chart('B · Two chains minus A · Starlink Phase III')).toBeVisible();
  const comparison = await app.saved(() => app.menu('Export', 'Comparison (CSV)'));
  expect(parse(comparison.bytes, { columns: true }).map(({ satellites }) => satellites)).toEqual([
    '7518',
    '5025',
  ]);
  const comparisonReport = await app.saved(() => app.menu('Export', 'Report (PDF)'));
  expect((await pdfPages(comparisonReport.bytes))[0]).toContain(
    'Starlink Phase III against Two chains',
  );

  await app.close();
  const again = await launch();
  await expect(again.section('Results').getByRole('row')).toHaveCount(3);
  await again.page
    .getByRole('button', { name: /^Two chains/ })
    .first()
    .click();
  await expect(again.page.getByRole('switch', { name: 'Chain 3 on' })).not.toBeChecked();
  await again.page.getByRole('button', { name: /^Starlink Phase III/ }).click();
  await expect(again.figure('satellites')).toHaveText('7,518');
});
