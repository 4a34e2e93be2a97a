import { join } from 'node:path';

import { serve } from '../support/serve.js';
import { report, scratch, wholeProcess } from './measure.js';

/** Failures of the library's Phase III, in a workstation that has just drawn its map. */
async function failuresAfterMapS() {
  const server = await serve(join(scratch, 'operations'));
  const { call } = server;
  const [entry] = await call('library.list', { search: 'Phase III', trashed: false });
  const { scenario } = await call('library.get', entry);
  await call('coverage.map', { scenario, metric: 'minFold', isPreview: false });
  const startedMs = performance.now();
  await call('analysis.run', { scenario, name: 'failures' });
  const seconds = (performance.now() - startedMs) / 1000;
  await server.stop();
  return seconds;
}

export async function operations() {
  const base = wholeProcess('run', 'starlink-phase-3');
  const rowOf = (seconds) => ({
    seconds: Number(seconds.toFixed(2)),
    'times "run"': Number((seconds / base.seconds).toFixed(1)),
  });
  const rows = { 'failures, once the map is there': rowOf(await failuresAfterMapS()) };
  for (const name of ['failures', 'flight', 'launches']) {
    const { seconds, megabytes } = wholeProcess('analyse', name, 'starlink-phase-3');
    rows[`analyse ${name}`] = { ...rowOf(seconds), 'peak MB': Math.round(megabytes) };
  }
  report('Operations of Phase III', rows);
}
