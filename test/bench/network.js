/* global document, MutationObserver, requestAnimationFrame */

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

import { serve } from '../support/serve.js';
import { inPage } from './interaction.js';
import { fileOf, median, REFERENCE, report, scratch, timed, wholeProcess } from './measure.js';

const SCENARIO = join(REFERENCE, 'scenarios', 'three-chains-network.json');

const measure = (analysis, scenario) => wholeProcess('analyse', analysis, fileOf(scenario));

/** In the page: clicks a choice, and times the frame after the answer names it. */
function timeAnswer(option, city) {
  const startedMs = performance.now();
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector('main').textContent.includes(`${city} – London takes`)) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - startedMs)));
    });
    observer.observe(document.body, { subtree: true, childList: true, characterData: true });
    option.click();
  });
}

async function following(page) {
  const settled = async () => {
    await page.waitForTimeout(1500);
    await page.waitForFunction(() => !document.querySelector('[aria-busy=true]'));
  };
  await settled();
  await page.getByRole('tab', { name: 'Network' }).click();

  const [callsMs, pagesMs] = [[], []];
  page.on(
    'requestfinished',
    (request) =>
      request.url().endsWith('analysis.run') && callsMs.push(request.timing().responseEnd),
  );
  for (const city of ['Madrid', 'Lagos', 'Chicago', 'Mumbai', 'Sydney', 'Lima', 'Nairobi']) {
    await settled();
    await page.getByRole('combobox', { name: 'From', exact: true }).fill(city);
    const option = page.getByRole('option', { name: city }).first();
    await option.waitFor();
    await settled();
    pagesMs.push(await option.evaluate(timeAnswer, city));
  }
  return { 'answer, ms': Math.round(median(callsMs)), 'redrawn, ms': Math.round(median(pagesMs)) };
}

/** One route of the scenario through the browser host, with no page beside it. */
async function answerMs(scenario) {
  const server = await serve(join(scratch, 'route'));
  const times = [];
  for (const ends of scenario.network.routes.slice(0, 11)) {
    const one = { ...scenario, network: { ...scenario.network, routes: [ends] } };
    const startedMs = performance.now();
    await server.call('analysis.run', { name: 'latency', scenario: one });
    times.push(performance.now() - startedMs);
  }
  await server.stop();
  return Math.round(median(times));
}

export async function route() {
  report('One route of Phase III, 600 instants, after a city is picked', [await inPage(following)]);
}

export async function network() {
  if (!existsSync(SCENARIO)) return console.log(`\nThe network benchmark needs ${SCENARIO}.`);
  const scenario = JSON.parse(readFileSync(SCENARIO, 'utf8'));
  const denser = scenario.shells.map((shell) => ({
    ...shell,
    satellites: 10 * shell.satellites,
    links: { offsets: [1, 10 * shell.links.offsets[1]] },
  }));
  const longer = { ...scenario.network, durationS: 10 * scenario.network.durationS };
  const rows = ['latency', 'capacity'].map((analysis) => {
    const script = [
      join(REFERENCE, 'network.py'),
      analysis,
      SCENARIO,
      join(scratch, 'baseline.csv'),
    ];
    const baselineS = timed('/usr/bin/python3', script).seconds;
    const { seconds, megabytes } = measure(analysis, scenario);
    const scaled = (change) => {
      const large = measure(analysis, { ...scenario, ...change });
      return `${(large.seconds / seconds).toFixed(1)}×, ${Math.round(large.megabytes)} MB`;
    };
    return {
      analysis,
      seconds: Number(seconds.toFixed(2)),
      'peak MB': Math.round(megabytes),
      'SciPy seconds': Math.round(baselineS),
      ratio: Number((baselineS / seconds).toFixed(1)),
      '10 × satellites': scaled({ shells: denser }),
      '10 × instants': scaled({ network: longer }),
    };
  });
  report('three-chains-network against the SciPy program, whole processes', rows);
  report('One of its routes, in a running workstation', [{ ms: await answerMs(scenario) }]);
}
