import { expect, pictureOf, test } from './workstation';

test('a slider redraws the map during the drag, and the full grid follows when it rests', async ({
  launch,
}) => {
  const app = await launch();
  const { page } = app;
  await app.settled();
  const map = app.chart('Minimum fold');
  const thumb = await app
    .section('Chain 1')
    .getByRole('slider', { name: 'Inclination slider' })
    .boundingBox();
  await page.mouse.move(thumb.x + 6, thumb.y + 6);
  await page.mouse.down();
  for (const offset of [20, 35]) {
    const before = await pictureOf(map);
    // A preview may give way to the full grid between two looks, so it is watched for.
    const watch = await page.locator('p.settings').evaluateHandle((caption) => {
      const seen = [caption.textContent];
      new caption.ownerDocument.defaultView.MutationObserver(() =>
        seen.push(caption.textContent),
      ).observe(caption, { subtree: true, childList: true, characterData: true });
      return seen;
    });
    await page.mouse.move(thumb.x + offset, thumb.y + 6);
    await expect
      .poll(() => watch.evaluate((seen) => seen.join('\n')))
      .toMatch(/Preview.*\nSteady-state coverage of [^\n]*0\.25° cells[^\n]*$/s);
    await expect.poll(() => pictureOf(map)).not.toBe(before);
  }
  await page.mouse.up();
  await expect(page.getByText(/^Steady-state coverage of .*0\.25° cells/)).toBeVisible();
  await app.button('Undo').click();
  await expect(app.field('Chain 1', 'Inclination')).toHaveValue('53');
});

test('the map reads out cells, zooms, and shows a cell’s history by mouse or keyboard', async ({
  launch,
}) => {
  const app = await launch();
  await app.settled();
  await app.page.getByLabel('Metric').selectOption('Mean fold');
  const map = app.chart('Mean fold');
  await map.getByRole('img').hover();
  await expect(map.locator('output')).toHaveText(/°[NS] .*°[EW] · Mean fold: \d\.\d\d/);
  const whole = await pictureOf(map);
  await app.button('Zoom in (Ctrl + wheel)').click();
  await expect.poll(() => pictureOf(map)).not.toBe(whole);
  await map.getByRole('img').press('ArrowUp');
  await expect(app.chart('Fold over time at 0.375°N 0.125°E')).toBeVisible();
  const image = await app.saved(() => app.button('Save as image', map).click());
  expect([image.name, image.bytes.subarray(1, 4).toString()]).toEqual(['Mean fold.png', 'PNG']);
  const table = await app.saved(() =>
    app.button('Save as CSV', app.section('Coverage by fold')).click(),
  );
  expect(table.bytes.toString()).toMatch(/^fold,alwaysAreaPct.*\n0,100,100,/);
});

test('playback moves in time, with tracks and footprints as layers', async ({ launch }) => {
  const app = await launch();
  await app.flip('Playback');
  const map = app.chart(/^Fold at/);
  await expect(map).toHaveAccessibleName('Fold at 0:00:00 after the epoch');
  for (const layer of ['Ground tracks', 'Footprints']) {
    const before = await pictureOf(map);
    await app.page.getByRole('checkbox', { name: layer }).check();
    await expect.poll(() => pictureOf(map)).not.toBe(before);
  }
  await app.page.getByRole('slider', { name: 'Time' }).press('ArrowRight');
  await expect(map).toHaveAccessibleName('Fold at 0:00:10 after the epoch');
  await app.button('Play').click();
  await expect(map).not.toHaveAccessibleName(/0:00:/);
});

test('a refusal of long-run mode leads to window mode, whose long runs can be cancelled', async ({
  launch,
}) => {
  const app = await launch();
  const { page } = app;
  await app.more('Chain 1');
  await app.field('Chain 1', 'Mean altitude').fill('360');
  await expect(page.getByRole('alert')).toContainText('14.45 km off its repeat altitude');
  await app.button('Use time-stepped mode').click();
  await app.unfold('Coverage settings');
  await app.field('Coverage settings', 'Time step').fill('0.1');
  await expect(page.getByRole('progressbar')).toBeVisible();
  await expect(async () => {
    await app.button('Cancel').click({ timeout: 2000 });
    await expect(app.button('Compute again')).toBeVisible({ timeout: 2000 });
  }).toPass();
  await app.field('Coverage settings', 'Time step').fill('3600');
  await app.field('Coverage settings', 'Earth').selectOption('WGS-84');
  await expect(page.getByText(/· 24 h in steps of 3,600 s.*WGS-84/)).toBeVisible();
  await page.getByLabel('Metric').selectOption('Time-average revisit');
  await expect(app.chart('Time-average revisit')).toBeVisible();
});
