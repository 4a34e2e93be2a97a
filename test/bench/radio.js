/* global document, MutationObserver, requestAnimationFrame, HTMLInputElement, Event */

import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { preset } from '../../dist/main/scripting.cjs';
import { serve } from '../support/serve.js';
import { inPage } from './interaction.js';
import { median, report, scratch, wholeProcess } from './measure.js';

const KU = {
  frequencyGhz: 11.7,
  bandwidthMhz: 240,
  eirpDbw: 33,
  dishM: 0.6,
  satelliteScanExponent: 1.2,
};

/** In the page: types an EIRP, and times the frame after the budget shows it. */
function timeKeystroke(input, text) {
  const startedMs = performance.now();
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector('main table').textContent.includes(`(dBW)${text}.00`)) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - startedMs)));
    });
    observer.observe(document.body, { subtree: true, childList: true, characterData: true });
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, text);
    input.dispatchEvent(new Event('input', { bubbles: true }));
  });
}

async function typing(page) {
  await page.getByRole('tab', { name: 'Network' }).click();
  await page.getByRole('radiogroup', { name: 'Topic' }).getByText('Link budget').click();
  await page.getByRole('button', { name: 'Use Ku broadband' }).click();
  await page.locator('main table').waitFor();
  const timesMs = [];
  for (let eirpDbw = 34; eirpDbw < 45; eirpDbw++) {
    await page.waitForTimeout(400);
    timesMs.push(
      await page.getByLabel('EIRP', { exact: true }).evaluate(timeKeystroke, String(eirpDbw)),
    );
  }
  return { 'redrawn, ms': Math.round(median(timesMs)) };
}

/** One call on Phase III, in a new workstation that has started its threads on another design and has nothing stored. */
async function callSeconds(name, input) {
  const server = await serve(mkdtempSync(join(scratch, 'radio-')));
  const scenario = { ...preset('starlink-phase-3'), radio: { userDown: KU } };
  await server.call(name, { ...input, scenario: { ...preset('gps'), radio: scenario.radio } });
  const startedMs = performance.now();
  await server.call(name, { ...input, scenario });
  const seconds = (performance.now() - startedMs) / 1000;
  await server.stop();
  return seconds;
}

export async function radio() {
  const runs = [];
  for (let run = 0; run < 5; run++)
    runs.push([
      await callSeconds('coverage.map', { metric: 'availabilityPct', isPreview: false }),
      await callSeconds('analysis.run', { name: 'radio' }),
    ]);
  const [coverageS, radioS] = [0, 1].map((at) => median(runs.map((run) => run[at])));
  report('Phase III’s maps of a Ku downlink against its coverage map', [
    {
      'coverage, s': +coverageS.toFixed(2),
      'radio, s': +radioS.toFixed(2),
      ratio: +(radioS / coverageS).toFixed(1),
    },
  ]);
  const rows = ['radio', 'capacity'].map((analysis) => {
    const { seconds, megabytes } = wholeProcess(
      'analyse',
      analysis,
      'starlink-phase-3',
      '--radio',
      'ku',
    );
    return { analysis, seconds: +seconds.toFixed(1), 'peak MB': Math.round(megabytes) };
  });
  report('Phase III with the whole Ku radio, whole processes', rows);
  report('From a keystroke to the redrawn budget', [await inPage(typing)]);
}
