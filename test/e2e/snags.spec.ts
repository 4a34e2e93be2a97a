import { tempFile } from '../support/files';
import { scenarioFile, walker } from '../support/scenarioFiles';
import { expect, SMALL_START, test } from './workstation';

test('a typed mask, altitude and duration do what they say', async ({ launch }) => {
  const app = await launch();
  const { page } = app;
  await app.field('Chain 1', 'Min. elevation').fill('25°');
  await expect(app.section('Chain 1').getByRole('status')).toContainText(
    'nadir angle is the tighter limit: it ends the beam at 46.8°',
  );
  await app.button('Use the mask alone').click();
  await expect(app.field('Chain 1', 'Nadir angle')).toHaveValue('');

  await app.menu('New', 'Scenario with one chain');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('New chain');
  await app.field('Chain 1', 'Mean altitude').fill('600 km');
  await app.button('605.6 km: 44 orbits in 3 days').click();
  await expect(app.section('Chain 1')).toContainText('44/3 repeats at 605.');
  await expect(page.getByText('Steady-state mode does not apply')).toHaveCount(0);

  await app.menu('New', 'Scenario with one Walker shell');
  await app.field('Walker 1', 'Planes P').fill('7');
  await expect(page.locator('main').getByRole('alert')).toContainText(
    'Walker 1 › Planes P: 7 planes',
  );
  await app.field('Walker 1', 'Planes P').fill('72');
  await app.field('Walker 1', 'Phasing F').fill('38');
  await expect(page.locator('main').getByRole('alert')).toContainText('Satellites would collide');
});

test('undo in the search box and Save as new leave the design alone', async ({ launch }) => {
  const app = await launch();
  const { page } = app;
  const satellites = app.field('Chain 1', 'Satellites');
  await satellites.fill('2000');
  const search = page.getByLabel('Search the library');
  await search.pressSequentially('x');
  await page.keyboard.press('Control+z');
  await expect(search).toHaveValue('');
  await expect(satellites).toHaveValue('2000');

  await app.unfold('Name, epoch and notes');
  await app.field('Name, epoch and notes', 'Name').fill('Mine');
  for (const [action, kept] of [
    ['Save, and restore the original', '7,518'],
    ['Save', '6,971'],
  ]) {
    await app.button('Save as new').click();
    await app.button(action).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(/^Mine variant/);
    const original = page.getByRole('navigation').getByRole('listitem').first();
    await expect(original).toHaveText(`Mine${kept} sats · 3 shells`);
    await original.getByRole('button').first().click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Mine');
    await satellites.fill('2000');
  }
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Mine');
});

test('a huge run gives an estimate, and stays cancelled', async ({ launch }) => {
  const app = await launch(SMALL_START);
  const { page } = app;
  const huge = scenarioFile([walker({ satellites: 24_000, planes: 3, phasing: 1 })], {
    gridDeg: 0.25,
    durationS: 3e6,
    stepS: 1,
  });
  await app.choosing(tempFile(huge), () => app.menu('New', 'From a file'));
  await expect(page.getByRole('contentinfo')).toContainText(/%, about \d+ (min|h|days) left/);
  await app.button('Cancel').click();
  await expect(app.button('Compute again')).toBeVisible();
  await app.tab('Design');
  await app.tab('Coverage');
  await expect(app.button('Compute again')).toBeVisible();
  await page.reload();
  await app.button('Compute again').click();
  await expect(page.getByRole('contentinfo')).toContainText('Computing coverage');
});
