import { pdfPages } from '../support/pdf';
import { chain, scenarioFile } from '../support/scenarioFiles';
import { expect, test } from './workstation';

const BAND = {
  mode: 'long-run',
  durationS: undefined,
  stepS: undefined,
  gridDeg: 1,
  region: { southDeg: 20, northDeg: 50, westDeg: -180, eastDeg: 180 },
};

test('three chains are deployed in the best order, priced, and end in a study report', async ({
  launch,
}) => {
  const shells = [
    [50, 123, 0],
    [35, 101, 8],
    [43, 111, 17],
  ].map(([inclinationDeg, satellites, nodeLongitudeDeg]) =>
    chain({
      revolutions: 14,
      days: 1,
      inclinationDeg,
      satellites,
      nodeLongitudeDeg,
      beam: { minElevationDeg: 25 },
    }),
  );
  const requirements = [{ kind: 'availability', leastPct: 99 }];
  // A file has no undefined values.
  const scenario = JSON.parse(JSON.stringify(scenarioFile(shells, BAND, { requirements })));
  const app = await launch({ scenario });
  const { page } = app;
  await app.tab('Deployment');
  await expect(
    page.getByText(/Chain 3 adds the least: 0\.4\d percentage points.*met before this stage/),
  ).toBeVisible();

  await app.topic('Order');
  await app.button('Apply the recommended order').click();
  await expect(page.getByText(/^Keep the current order \(Chain 3, /)).toBeVisible();

  await app.topic('Cost');
  await app.field('Prices', 'Each launch').fill('50');
  await expect(app.figure('total')).toHaveText('350 million');
  await app.button('Fill with examples').click();
  await expect(app.field('Prices', 'Each launch')).toHaveValue('50');
  await expect(page.getByText(/Example values are used for satellites/)).toBeVisible();

  await app.menu('Export', 'Study report');
  await page.getByLabel('Title').fill('Three chains');
  const { name, bytes } = await app.saved(() => app.button('Save PDF').click());
  expect(name).toBe('Three chains report.pdf');
  expect((await pdfPages(bytes))[0]).toMatch(
    /Three chains.*meets every requirement, with 335 satellites.*Example values.*Stages.*1\. Chain 3/,
  );
  await app.menu('Export', 'Study report');
  await expect(page.getByLabel('Title')).toHaveValue('Three chains');
  expect((await app.saved(() => app.button('Save workbook').click())).name).toBe(
    'Three chains study.xlsx',
  );
});

test('the search for the lowest cost asks for prices, and follows them with no new search', async ({
  launch,
}) => {
  const app = await launch();
  const { page } = app;
  await app.missionFor('Kenya');
  await page.getByLabel('Highest altitude').fill('1200');
  await page.getByLabel('Lowest altitude').fill('1200');
  await page.getByLabel('Objective', { exact: true }).selectOption('cheapest');
  await expect(app.search()).toBeDisabled();
  await app.field('Prices and launches', 'First satellite').fill('2');
  await app.search().click();
  await expect(app.section('The answer')).toContainText(
    /Cost26\smillion.*cheapest design found has 13 satellites/,
  );
  await app.field('Prices and launches', 'Each launch').fill('10');
  await expect(app.section('The answer')).toContainText(/Cost36\smillion.*Launches1/);
  await expect(page.getByText(/^Out of date|Restore the earlier inputs/)).toHaveCount(0);
  await app.button('Study report').click();
  const { bytes } = await app.saved(() => app.button('Save PDF').click());
  expect((await pdfPages(bytes))[0]).toMatch(
    /Design A, .*is recommended: 13 satellites.*for 36 million/,
  );
});
