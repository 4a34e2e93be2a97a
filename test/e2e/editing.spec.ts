import { tempFile } from '../support/files';
import { scenarioFile, walker } from '../support/scenarioFiles';
import { expect, test } from './workstation';

test('derived values follow typing, and half-typed input is neither destroyed nor saved', async ({
  launch,
}) => {
  const app = await launch();
  const inclination = app.field('Chain 1', 'Inclination');
  await expect(app.section('Chain 1')).toContainText('repeats at 345.55');
  await inclination.fill('42.5');
  await expect(app.section('Chain 1')).toContainText('repeats at 336.2');
  await inclination.blur();
  const status = app.page.locator('.save-status');
  await expect(status).toHaveText('saved');
  await inclination.selectText();
  await inclination.pressSequentially('200');
  await expect(app.section('Chain 1').getByRole('alert')).toHaveText(
    'Give a number from 0 to 180°.',
  );
  await app.tab('Design');
  await app.topic('Ground track');
  await expect(inclination).toHaveValue('200');
  await expect(app.section('Orbits')).toContainText('336.2');
  await expect(status).toHaveText('not saved: fix the error');
  await app.settled();
  await app.page.reload();
  await expect(inclination).toHaveValue('42.5');
  await expect(app.chart('Ground track of Chain 1')).toBeVisible();
});

test('an error stands beside its field, marks the result stale, and undoes', async ({ launch }) => {
  const app = await launch();
  await app.settled();
  await app.more('Chain 1');
  await app.field('Chain 1', 'Revolutions N').fill('30');
  await expect(app.section('Chain 1').getByRole('alert')).toContainText(
    'use revolutions 15 and days 1',
  );
  await expect(app.page.locator('.save-status')).toHaveText('not saved: fix the error');
  await expect(app.page.getByText('Out of date: inputs have changed')).toBeVisible();
  await app.page.keyboard.press('Control+z');
  await expect(app.field('Chain 1', 'Revolutions N')).toHaveValue('31');
  await expect(app.page.locator('.save-status')).toHaveText('saved');
  await app.button('Redo').click();
  await expect(app.field('Chain 1', 'Revolutions N')).toHaveValue('30');
});

test('the library duplicates, renames, searches, trashes and restores', async ({ launch }) => {
  const app = await launch();
  const items = app.page.getByRole('navigation').getByRole('listitem');
  await app.menu('Actions for Starlink Phase III', 'Duplicate');
  await expect(items).toHaveCount(3);
  await app.menu('Actions for Starlink Phases I and II', 'Rename');
  await app.page.getByRole('dialog').getByLabel('Name').fill('Éole');
  await app.button('Rename').click();
  await app.page.getByLabel('Search the library').fill('eole');
  await expect(items).toHaveText([/^Éole/]);
  await app.menu('Actions for Éole', 'Move to trash');
  await expect(items).toHaveCount(0);
  await app.button('Trash').click();
  await app.button('Restore').click();
  await expect(items).toHaveText([/^Éole/]);
});

test('scenario files open and save, and names stay text in the page and its tooltips', async ({
  launch,
}) => {
  const app = await launch();
  const { page } = app;
  const names = ['<b>é</b>', '=1+1', '千帆 {a|b}'];
  const file = scenarioFile(
    names.map((name, at) => walker({ name, altitudeKm: 3000 + 500 * at })),
    {},
    { name: '<img src=x>' },
  );
  await app.choosing(tempFile(file), () => app.menu('New', 'From a file'));
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('<img src=x>');
  await app.chart('Minimum fold').getByRole('img').click();
  const history = app.chart(/Fold over time/);
  await history.getByRole('img', { name: /Fold over time/ }).hover();
  for (const name of names) await expect(history).toContainText(name);
  await expect(page.locator('b, main img')).toHaveCount(0);
  const { name, bytes } = await app.saved(() => page.keyboard.press('Control+s'));
  expect(name).toBe('img src=x.trackweave');
  expect(JSON.parse(bytes)).toMatchObject(file);
});

test('a dropped file that is malformed is refused with its line', async ({ launch }) => {
  const { page, settled } = await launch();
  await settled();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['{\n"name": }'], 'broken.json'));
    return transfer;
  });
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(page.getByRole('alert')).toContainText('broken.json: line 2, column 9');
});

test('two windows on one scenario keep both versions', async ({ launch }) => {
  const [first, second] = [await launch(), await launch()];
  await second.settled();
  await first.field('Chain 1', 'Satellites').fill('2000');
  await expect(first.page.getByRole('navigation')).toContainText('6,971 sats');
  await second.field('Chain 1', 'Satellites').fill('3000');
  await second.button('Keep both versions').click();
  await expect(second.page.getByRole('navigation')).toContainText(/6,971 sats.*7,971 sats/);
});
