/* global document, MutationObserver, requestAnimationFrame */
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { encode } from '@msgpack/msgpack';
import { serve } from '../support/serve.js';
import { inPage } from './interaction.js';
import { CLI, fileOf, median, PRINT_PEAK, REFERENCE, report, scratch } from './measure.js';

const SCENARIO = join(REFERENCE, 'scenarios', 'three-chains-network.json');

function timed(command, args) {
  const startedMs = performance.now();
  const printed = execFileSync(command, args, {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  return { seconds: (performance.now() - startedMs) / 1000, printed };
}

/** The whole process: the median of three, and the highest peak memory. */
function measure(analysis, scenario) {
  const args = [
    '--import',
    PRINT_PEAK,
    CLI,
    'analyse',
    analysis,
    fileOf(scenario),
    '--out',
    scratch,
    '--no-pdf',
  ];
  const runs = [1, 2, 3].map(() => timed(process.execPath, args));
  return {
    seconds: median(runs.map(({ seconds }) => seconds)),
    megabytes: Math.max(...runs.map(({ printed }) => printed.match(/^peak (\d+)/m)[1] / 1024)),
  };
}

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
    const body = encode({
      name: 'latency',
      scenario: { ...scenario, network: { ...scenario.network, routes: [ends] } },
    });
    const startedMs = performance.now();
    const answer = await (
      await fetch(`${server.url}api/analysis.run`, { method: 'POST', body })
    ).text();
    times.push(performance.now() - startedMs);
    if (!answer.includes('rttMs')) throw new Error(`No latency came back: ${answer}`);
  }
  await server.stop();
  return Math.round(median(times));
}

export async function route() {
  report('One route of Phase III, 600 instants, after a city is picked (target: about 200 ms)', [
    await inPage(following),
  ]);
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
  const rows = Object.entries({ latency: 30, capacity: 3 }).map(([analysis, target]) => {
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
      target,
      '10 × satellites': scaled({ shells: denser }),
      '10 × instants': scaled({ network: longer }),
    };
  });
  report('three-chains-network against the SciPy program, whole processes', rows);
  report('One of its routes, in a running workstation (target: about 200 ms)', [
    { ms: await answerMs(scenario) },
  ]);
}
