/* global requestAnimationFrame */
import { setTimeout as pause } from 'node:timers/promises';
import { inPage } from './interaction.js';
import { report } from './measure.js';

/** In the page: the frames that it paints in a second, over three. */
function countFrames() {
  const startedMs = performance.now();
  return new Promise((resolve) => {
    let frames = 0;
    const count = () =>
      performance.now() - startedMs < 3000
        ? (frames++, requestAnimationFrame(count))
        : resolve(frames / 3);
    count();
  });
}

async function playing(page) {
  const click = (role, name) => page.getByRole(role, { name }).click();
  await click('tab', 'Design');
  await page.getByRole('radiogroup', { name: 'Topic' }).getByText('Globe').click();
  await click('button', 'Pause');
  await pause(3000);
  const idle = await page.evaluate(countFrames);
  await click('button', 'Play');
  const changes = {
    'As it opens': () => {},
    'With footprints': () => click('checkbox', 'Footprints'),
    'With ISLs and the coverage map too': () =>
      click('checkbox', 'ISLs').then(() => click('checkbox', 'Coverage map')),
    'Turning, as it opens': async () => {
      for (const part of ['Footprints', 'ISLs', 'Coverage map']) await click('checkbox', part);
      await page.getByText('Inertial').click();
    },
  };
  const rows = {};
  for (const [name, change] of Object.entries(changes)) {
    await change();
    await pause(4000);
    const rate = await page.evaluate(countFrames);
    rows[name] = {
      'frames a second': Math.round(rate),
      'of a paused page': Number((rate / idle).toFixed(2)),
    };
  }
  return rows;
}

export async function globe() {
  report('The globe of Phase III as it plays, in Chromium with no GPU', await inPage(playing));
}
