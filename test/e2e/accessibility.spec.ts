import { VIEWS } from '../../app/views';
import { PAIR_TLE } from '../support/elementFiles';
import { auditorOf } from './audit';
import { expect, test } from './workstation';

// The first four are audited once they are set up. The last two take long, and have only the usual blocks.
const ELSEWHERE = ['Globe', 'Orbits', 'Radio', 'Link budget', 'Outages', 'Drift'];
const TAB_NAMES = {
  design: 'Design',
  coverage: 'Coverage',
  network: 'Network',
  deployment: 'Deployment',
  stability: 'Operations',
};
const TOPICS = Object.entries(VIEWS).map(([tab, views]) => [
  TAB_NAMES[tab],
  Object.values(views).flatMap(([label]) => (ELSEWHERE.includes(label) ? [] : label)),
]);

test('no view has a serious accessibility fault in either theme', async ({ launch }) => {
  const app = await launch();
  const { page } = app;
  const { audit, faults } = auditorOf(app);
  for (const name of ['Service area', 'Coverage settings', 'Name, epoch and notes'])
    await app.unfold(name);
  await app.field('Coverage settings', 'Cell size').fill('2');
  await app.field('Chain 1', 'Satellites').fill('401');
  for (const chain of ['Chain 2', 'Chain 3']) {
    await app.unfold(chain);
    await app.field(chain, 'Satellites').fill('401');
  }
  await expect(app.figure('satellites')).toHaveText('1,203');
  await app.field('Chain 3', 'Node longitude').fill('east');
  await app.tab('Design');
  await app.topic('Requirements');
  await app.menu('Add a requirement', /^Coverage$/);
  await app.tab('Coverage');
  await audit('the open forms');
  await page.reload();
  for (const [tab, topics] of TOPICS) {
    await app.tab(tab);
    for (const topic of topics) {
      await app.topic(topic);
      await audit(topic, topic === topics[0] ? 'html' : 'main');
    }
  }
  for (const box of await page.getByRole('checkbox', { name: /^Compare/ }).all()) await box.check();
  for (const view of ['Compare (2)', 'Trash']) {
    await app.button(view).click();
    await audit(view);
  }
  for (const way of ['Improve', 'Sweep', 'From scratch']) {
    await app.finding(way);
    await audit(way);
  }
  await page.getByLabel('Mission', { exact: true }).selectOption('Broadband demand');
  await audit('Broadband demand', 'aside');
  await app.menu('New', 'Sun-synchronous imaging fleet');
  await app.topic('Map');
  await audit('Revisit');
  await app.menu('Add some other shell', 'List of single orbits');
  await audit('Orbits');
  await app.paste(PAIR_TLE.replace('53.0500', '53.0501'));
  await expect(app.section('Skipped records')).toBeVisible();
  await audit('Import');
  expect([...faults]).toEqual([]);
});

test('the first journey works by keyboard alone', async ({ launch }) => {
  const app = await launch();
  const { keyboard } = app.page;
  const tabTo = async (control) => {
    for (
      let presses = 0;
      presses < 90 && !(await control.evaluate((element) => element === document.activeElement));
      presses++
    )
      await keyboard.press('Tab');
    await expect(control).toBeFocused();
  };
  await app.settled();
  await tabTo(app.field('Chain 1', 'Satellites'));
  await keyboard.press('Shift+ArrowUp');
  await tabTo(app.page.getByRole('switch', { name: 'Chain 3 on' }));
  await keyboard.press('Space');
  await expect(app.figure('satellites')).toHaveText('5,035');
  await keyboard.press('Control+Shift+s');
  await expect(app.page.getByRole('dialog').getByLabel('Name')).toBeFocused();
  await keyboard.type('By keyboard');
  await keyboard.press('Enter');
  await expect(app.button('Compare (2)')).toBeVisible();
  await keyboard.press('Control+9');
  await expect(app.section('Results')).toContainText('By keyboard');
  await tabTo(app.button('Export'));
  await keyboard.press('Enter');
  await expect(app.page.getByRole('menuitem').first()).toBeFocused();
  await keyboard.press('ArrowDown');
  expect((await app.saved(() => keyboard.press('Enter'))).name).toMatch(/comparison\.csv$/);
});
