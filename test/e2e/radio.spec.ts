import { scenarioFile, walker } from '../support/scenarioFiles';
import { auditorOf } from './audit';
import { expect, test } from './workstation';

const SHELL = walker({
  inclinationDeg: 33,
  satellites: 575,
  planes: 25,
  phasing: 8,
  beam: { minElevationDeg: 25 },
});
const BRAZIL = {
  mode: 'long-run',
  gridDeg: 2,
  region: { southDeg: -36, northDeg: 8, westDeg: -76, eastDeg: -26 },
  target: { countries: ['Brazil'] },
};

test('a radio is chosen, its budget edited, its mask applied, and two altitudes compared', async ({
  launch,
}) => {
  const app = await launch({ scenario: scenarioFile([SHELL], BRAZIL, { name: 'Low' }) });
  const { page } = app;
  const { audit, faults } = auditorOf(app);
  await app.tab('Network');
  await app.topic('Radio');
  await app.button('Use Ku broadband').click();
  await expect(
    page.getByText(
      /one downlink beam carries at least \d{3} Mbps at every covered grid point of Brazil/,
    ),
  ).toBeVisible();
  await audit('Radio', 'main');

  await app.topic('Link budget');
  const line = (name) => app.section('User downlink budget').getByRole('row', { name });
  await expect(line('G/T')).toContainText('12.45');
  await app.field('User downlink', 'Dish diameter').fill('120 cm');
  await expect(line('G/T')).toContainText('18.47');
  await app.field('User downlink', 'Bandwidth').fill('12 GHz');
  await expect(app.section('User downlink').getByRole('alert')).toContainText(
    'less than the frequency',
  );
  await app.field('User downlink', 'Bandwidth').fill('240');
  await audit('Link budget', 'main');

  await app.topic('Radio');
  await page.getByLabel('Required rate').fill('600');
  await app.settled();
  await expect(await app.about('Elevation mask at which the links close')).toContainText(
    'with 600 Mbps on the downlink',
  );
  await page.keyboard.press('Escape');
  const apply = page.getByRole('button', { name: /as the mask$/ });
  const [maskDeg] = /[\d.]+/.exec(await apply.textContent());
  await apply.click();
  await expect(page.getByLabel('Min. elevation', { exact: true })).toHaveValue(maskDeg);

  await page.getByLabel('Mean altitude', { exact: true }).fill('1200');
  await app.button('Save as new').click();
  await page.getByRole('dialog').getByLabel('Name').fill('High');
  await app.button('Save, and restore the original').click();
  await app.button('Compare (2)').click();
  await expect(
    page.getByText(
      /carries at least \d+ Mbps from (550|1,200) km \(design A\) and \d+ Mbps from (550|1,200) km/,
    ),
  ).toBeVisible();
  expect([...faults]).toEqual([]);
});
