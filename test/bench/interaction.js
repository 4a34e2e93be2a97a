/* global document, CanvasRenderingContext2D, requestAnimationFrame, Event, MouseEvent, window */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

import { chromium } from '@playwright/test';
import { ensureChromium } from '../../build/chromium.ts';
import { serve } from '../support/serve.js';
import { CLI, fileOf, median, report, scratch } from './measure.js';

/** In the page: moves the pointer or lets go, and times the first frame that is painted with new cells, if any are to come. */
function timeRepaint({ clientX, clientY }) {
  if (!clientX && !/Preview/.test(document.querySelector('.settings').textContent)) return 0;
  const startedMs = performance.now();
  const { prototype } = CanvasRenderingContext2D;
  const { putImageData } = prototype;
  return new Promise((resolve) => {
    prototype.putImageData = function (...args) {
      prototype.putImageData = putImageData;
      putImageData.apply(this, args);
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - startedMs)));
    };
    if (clientX) document.dispatchEvent(new MouseEvent('mousemove', { clientX, clientY }));
    else window.dispatchEvent(new Event('pointerup'));
  });
}

/** Runs `act` on the workstation, in Chromium with no GPU. */
export async function inPage(act) {
  const server = await serve(mkdtempSync(join(scratch, 'library-')));
  const browser = await chromium.launch({
    executablePath: ensureChromium(),
    args: ['--disable-gpu'],
  });
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.goto(server.url);
  await page.locator('.settings').waitFor();
  try {
    return await act(page, server);
  } finally {
    await browser.close();
    await server.stop();
  }
}

async function grab(page, label) {
  await pause(1500);
  const box = await page.getByRole('slider', { name: `${label} slider` }).boundingBox();
  await page.mouse.move(box.x + 6, box.y + 6);
  await page.mouse.down();
  await pause(500);
  return box;
}

/** As a user who looks at the preview for half a second before letting go. */
async function restAndRelease(page, label) {
  const { x, y } = await grab(page, label);
  await page.evaluate(timeRepaint, { clientX: x + 50, clientY: y });
  await pause(500);
  const ms = await page.evaluate(timeRepaint, {});
  await page.mouse.up();
  return ms;
}

async function dragging(page) {
  const rows = {};
  for (const label of ['Node longitude', 'Satellites', 'Inclination', 'Nadir angle']) {
    const { x, y } = await grab(page, label);
    const times = [];
    for (let move = 1; move <= 15; move++)
      times.push(await page.evaluate(timeRepaint, { clientX: x + 8 + 2 * move, clientY: y }));
    const releasedMs = performance.now();
    const fullMs = await page.evaluate(timeRepaint, {});
    if (/Preview/.test(await page.locator('.settings').textContent()))
      throw new Error('The map that was timed is not the full one.');
    await page.mouse.up();
    await page.waitForFunction(() => !document.querySelector('[aria-busy=true]'));
    rows[label] = {
      'in a drag, ms': Math.round(median(times)),
      'release to full grid, ms': Math.round(fullMs),
      'to the margin, ms': Math.round(performance.now() - releasedMs),
    };
    await page.keyboard.press('Control+z');
    rows[label]['release after a rest, ms'] = Math.round(await restAndRelease(page, label));
    await page.keyboard.press('Control+z');
  }
  return rows;
}

export async function editing() {
  report('Edit to redrawn map, Phase III, in Chromium with no GPU', await inPage(dragging));
}

export async function cancelling() {
  const chain = {
    kind: 'chain',
    inclinationDeg: 53,
    revolutions: 31,
    days: 2,
    satellites: 7518,
    beam: { nadirAngleDeg: 60 },
  };
  const rows = {};
  for (const coverage of [
    { mode: 'window', gridDeg: 0.5, durationS: 1e6, stepS: 1 },
    { mode: 'long-run', gridDeg: 0.085 },
  ]) {
    const times = [];
    for (let run = 0; run < 3; run++) {
      const job = spawn(
        process.execPath,
        [CLI, 'run', fileOf({ shells: [chain], coverage }), '--out', scratch],
        { stdio: 'ignore' },
      );
      await pause(1500);
      const startedMs = performance.now();
      job.kill('SIGINT');
      await once(job, 'exit');
      times.push(performance.now() - startedMs);
    }
    rows[coverage.mode] = { ms: Math.round(median(times)) };
  }
  report('Cancel to process exit', rows);
}

export async function library() {
  const server = await serve(join(scratch, 'large'));
  const { call } = server;
  const time = async (search) => {
    const times = [];
    for (let run = 0; run < 21; run++) {
      const startedMs = performance.now();
      await call('library.list', { search, trashed: false });
      times.push(performance.now() - startedMs);
    }
    return Number(median(times).toFixed(1));
  };
  const rows = {
    '2 scenarios': { 'list ms': await time(''), 'search ms': await time('design 123') },
  };
  const { scenario } = await call(
    'library.get',
    (await call('library.list', { search: '', trashed: false }))[0],
  );
  for (let at = 2; at < 5000; at++)
    await call('library.create', { scenario: { ...scenario, name: `Design ${at}` } });
  rows['5,000 scenarios'] = { 'list ms': await time(''), 'search ms': await time('design 123') };
  await server.stop();
  report('The library, through the browser host', rows);
}
