import { expect, test } from './workstation';

test('a stored design goes onto osculating orbits in one click, and avoids the arc and the hills', async ({
  launch,
}) => {
  const app = await launch();
  const { page } = app;
  const proof = page.locator('.proof');
  await expect(proof).toContainText('Coverage has gaps on mean orbits over a sphere');
  await app.button('Use osculating orbits and WGS-84').click();
  await expect(app.figure('marginKm')).toContainText('−42.2');
  await expect(proof).not.toContainText('mean orbits');

  await app.menu('New', 'Scenario with one Walker shell');
  await expect(page.locator('.settings')).toContainText('osculating orbits · WGS-84');
  await app.topic('GSO arc');
  await expect(page.locator('main')).toContainText('No shell avoids');
  await app.button('Avoid the GSO arc by 18°', app.section('Walker 1')).click();
  await expect(page.locator('main')).toContainText(
    /Avoiding the GSO arc by 18° lowers availability/,
  );
  await expect(app.chart('Availability by latitude')).toBeVisible();

  await app.topic('Sky plot');
  await app.button('By coordinates').click();
  const terrain = page.getByLabel('Terrain', { exact: true });
  await terrain.fill('0 10; 90');
  await expect(page.getByRole('alert')).toContainText('Point 2 needs an azimuth and an elevation');
  await terrain.fill('0 10; 60 45; 120 20; 270 5');
  await expect(page.locator('main')).toContainText(
    /too close to the GSO arc and .* behind the terrain/,
  );
  await expect(app.chart('Sky plot of Site 1')).toBeVisible();
  await app.topic('GSO arc');
  await app.button('Find the fewest satellites with avoidance…').click();
  await expect(page.getByLabel('GSO arc avoidance', { exact: true })).toHaveValue('18');
});
