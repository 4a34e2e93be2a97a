import { tempFile } from '../support/files';
import { asWorkbook } from '../support/workbooks';
import { expect, SMALL_START, test } from './workstation';

test('a workbook’s second sheet of satellites becomes a Walker shell, or a list, and goes out for other tools', async ({
  launch,
}) => {
  const app = await launch(SMALL_START);
  await app.settled();
  const satellites = [0, 1, 2, 3, 4, 5].map((k) => [
    `S${k}`,
    7400,
    55,
    120 * (k >> 1),
    180 * (k % 2),
  ]);
  const head = ['Name', 'SMA (km)', 'Inclination', 'RAAN', 'Mean anomaly'];
  const sheets = [
    { name: 'Pilot', rows: [head, satellites[0]] },
    { name: 'Full', rows: [head, ...satellites] },
  ];
  await app.choosing(tempFile(asWorkbook(sheets), 'Fleet.xlsx'), () =>
    app.menu('New', 'From a file'),
  );
  const dialog = app.page.getByRole('dialog');
  const choose = (name, label) => dialog.getByRole('combobox', { name }).selectOption({ label });
  await expect(dialog.getByRole('combobox', { name: 'Worksheet' })).toHaveValue('Pilot');
  await choose('Worksheet', 'Full');
  await expect(app.section('As read')).toContainText('Walker delta 6/3/0');
  await choose('Make', 'A list of orbits');
  await expect(app.section('As read')).toContainText(/S0.*1,021\.9 km/);
  await choose('Elements', 'Osculating');
  await expect(app.section('As read')).toContainText(/S0.*1,015\.9 km/);
  await app.button('Import as a new scenario').click();
  await expect(app.figure('satellites')).toHaveText('6');

  const exported = async () =>
    String(
      Buffer.from(
        (await app.saved(() => dialog.getByRole('button', { name: 'Export' }).click())).bytes,
      ),
    );
  await app.menu('Export', 'Osculating states');
  expect(await exported()).toMatch(/S5,.*,EME2000,/);
  await app.menu('Export', 'Orbits for Cesium');
  await dialog.getByLabel('Span').fill('24');
  expect(JSON.parse(await exported())[0].clock.interval).toBe(
    '2026-01-01T00:00:00.000Z/2026-01-02T00:00:00.000Z',
  );
});
