import { scenarioFile, walker } from '../support/scenarioFiles';
import { auditorOf } from './audit';
import { expect, pictureOf, SMALL_START, test } from './workstation';

const KENYA = {
  gridDeg: 1,
  region: { southDeg: -6, northDeg: 6, westDeg: 32, eastDeg: 44 },
  target: { countries: ['Kenya'] },
};
const requirements = [
  { kind: 'satellites', most: 100 },
  { kind: 'min-fold', least: 4 },
];
const SHELL = walker({
  name: 'Ring <b>',
  inclinationDeg: 5,
  altitudeKm: 1200,
  satellites: 24,
  planes: 2,
  phasing: 1,
  beam: { minElevationDeg: 10 },
});
const scenario = scenarioFile([SHELL], KENYA, { requirements });

test('Design opens on an overview, whose figures are those of the views that they lead to', async ({
  launch,
}) => {
  const app = await launch({ scenario });
  const { page } = app;
  await app.tab('Design');
  await expect(page.getByText('The design meets 1 of its 2 requirements.')).toBeVisible();
  await expect(app.section('Requirements')).toContainText(/At most 100 satellites.*pass.*fail/);
  await expect(app.section('Requirements')).toBeInViewport({ ratio: 1 });
  await expect(app.chart('Globe')).toBeInViewport({ ratio: 1 });
  for (const tab of ['Coverage', 'Network', 'Deployment', 'Operations']) {
    const card = page
      .getByRole('group', { name: 'Main figures' })
      .getByRole('button', { name: new RegExp(`^${tab}`) });
    const figure = card.locator('[data-figure]').first();
    const [key, text] = [await figure.getAttribute('data-figure'), await figure.textContent()];
    await card.click();
    await expect(page.getByRole('tab', { name: tab })).toHaveAttribute('aria-selected', 'true');
    await expect(app.figure(key).first()).toHaveText(text);
    // One row of views, which fits the smallest window.
    await expect(page.getByRole('radiogroup', { name: 'Topic' })).toBeInViewport({ ratio: 1 });
    await app.tab('Design');
  }
  await app.field('Ring <b>', 'Satellites').fill('120');
  await expect(app.section('Requirements')).toContainText(/At most 100 satellites.*fail.*pass/);
});

test('each part of the globe switches, a satellite is identified, and the image is a slide', async ({
  launch,
}) => {
  const app = await launch({
    scenario: { ...scenario, sites: [{ name: 'Nairobi', latDeg: -1.3, lonDeg: 36.8 }] },
  });
  const { page } = app;
  const globe = app.chart('Globe');
  const changes = async (action) => {
    // A frame at rest is drawn once more, sharply, and that must not pass for the change.
    let before;
    await expect
      .poll(async () => before === (before = await pictureOf(globe)), { intervals: [500] })
      .toBe(true);
    await action();
    await expect.poll(() => pictureOf(globe)).not.toBe(before);
  };
  await app.tab('Design');
  await app.topic('Globe');
  await app.button('Pause').click();
  const parts = page.getByRole('group', { name: 'Shown on the globe' });
  await expect(parts.getByLabel('Chain tracks')).toBeDisabled();
  for (const part of [
    'Orbit planes',
    'Footprints',
    'ISLs',
    'Service area',
    'Coverage map',
    'Sites',
    'Day and night',
    'Land and sea',
    'Satellites',
  ])
    await changes(() => parts.getByLabel(part).click());
  await parts.getByLabel('Satellites').click();
  await changes(() => app.button('Zoom in').click());
  await globe.getByRole('img').press('Enter');
  await expect(app.section('Satellite')).toContainText(
    /Ring <b> \d+.*Altitude1,200.0 km.*Inclination5.0°/,
  );
  const { audit, faults } = auditorOf(app);
  await audit('Globe', 'main');
  expect([...faults]).toEqual([]);
  const { name, bytes } = await app.saved(() => app.button('Save as image').click());
  expect([name.endsWith('globe.png'), bytes.readUInt32BE(16), bytes.readUInt32BE(20)]).toEqual([
    true,
    1920,
    1080,
  ]);
  await page.reload();
  await expect(parts.getByLabel('Land and sea')).not.toBeChecked();
});

test('the manual opens at the view on screen, with its pictures, links and search', async ({
  launch,
}) => {
  const app = await launch(SMALL_START);
  const manual = app.page.getByRole('dialog', { name: 'Manual' });
  await app.tab('Operations');
  await app.topic('Station keeping');
  await app.page.keyboard.press('F1');
  await expect(
    manual.getByRole('heading', { name: 'Station keeping', exact: true }),
  ).toBeInViewport();
  await app.button('About Trackweave', manual).click();
  await expect
    .poll(() =>
      manual
        .locator('img')
        .first()
        .evaluate((image) => image.naturalWidth),
    )
    .toBe(1360);
  await manual.getByRole('link', { name: 'Glossary' }).first().click();
  await expect(manual.getByRole('heading', { level: 1 })).toHaveText('Glossary');
  const { audit, faults } = auditorOf(app);
  await audit('Manual', '[role=dialog]');
  expect([...faults]).toEqual([]);
  await manual.getByLabel('Search the manual').fill('link budget');
  await manual
    .getByRole('button', { name: /^Link budget/ })
    .first()
    .click();
  await expect(manual.getByRole('heading', { name: 'Link budget', exact: true })).toBeInViewport();
  await app.button('Back', manual).click();
  await expect(manual.getByRole('heading', { level: 1 })).toHaveText('Glossary');
});
