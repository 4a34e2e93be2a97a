import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { CoverageJobs } from '../../../main/jobs/coverageJob';
import { Pool } from '../../../main/jobs/pool';
import { DIST, tempFile } from '../../support/files';
import { chain, walker } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';

const pools = [1, 3].map((threads) => new Pool(join(DIST, 'main', 'worker.cjs'), threads));
afterAll(() => Promise.all(pools.map((pool) => pool.close())));

test.each(['window', 'long-run'])('%s results do not depend on the thread count', async (mode) => {
  const scenario = scenarioOf([chain({ satellites: 900 }), walker()], {
    mode,
    gridDeg: 3,
    durationS: 9000,
    stepS: 20,
    earth: 'wgs84',
  });
  const [one, three] = await Promise.all(
    pools.map((pool) => new CoverageJobs(pool).compute(scenario)),
  );
  expect({ ...three, computeS: 0 }).toEqual({ ...one, computeS: 0 });
});

test('a job reports progress, stops when cancelled, and leaves the pool working', async () => {
  const jobs = new CoverageJobs(pools[1]);
  const abort = new AbortController();
  const reported = [];
  const onProgress = (done) => reported.push(done) && done > 0 && abort.abort();
  const hours = scenarioOf([chain()], { gridDeg: 0.5, durationS: 9e6, stepS: 1 });
  await expect(jobs.compute(hours, { signal: abort.signal, onProgress })).rejects.toMatchObject({
    code: 'cancelled',
  });
  expect(reported.at(-1)).toSatisfy((done) => done > 0 && done < 0.1);
  expect((await jobs.compute(scenarioOf([walker()]))).overall.maxFold).toBeGreaterThan(0);
});

test('a task that never looks up is still cancelled, and the next one runs', async () => {
  const pool = new Pool(
    tempFile(
      'module.exports = ({ input }) => { while (input); return { value: "alive" }; };',
      'worker.cjs',
    ),
    1,
  );
  const abort = new AbortController();
  const stuck = pool.run('snapshot', true, {
    signal: abort.signal,
    onProgress: () => abort.abort(),
  });
  await expect(stuck).rejects.toMatchObject({ code: 'cancelled' });
  expect(await pool.run('snapshot', false)).toBe('alive');
  await pool.close();
});

test('a thread that dies fails its own task, and the next one runs', async () => {
  const pool = new Pool(
    tempFile(
      'module.exports = ({ input }) => (input ? process.exit(3) : { value: "alive" });',
      'worker.cjs',
    ),
    1,
  );
  await expect(pool.run('snapshot', true)).rejects.toThrow(/worker thread stopped.*Try again/);
  expect(await pool.run('snapshot', false)).toBe('alive');
  await pool.close();
});

test.each(['while (input);', 'if (input) process.exit(3);'])(
  'a task that waits behind a thread that is lost still runs: %s',
  async (body) => {
    const pool = new Pool(
      tempFile(
        `module.exports = ({ input }) => { ${body} return { value: "alive" }; };`,
        'worker.cjs',
      ),
      1,
    );
    const abort = new AbortController();
    const lost = pool.run('snapshot', true, {
      signal: abort.signal,
      onProgress: () => abort.abort(),
    });
    const waiting = pool.run('snapshot', false);
    await expect(lost).rejects.toThrow();
    expect(await waiting).toBe('alive');
    await pool.close();
  },
);
