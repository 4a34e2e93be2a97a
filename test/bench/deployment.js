import { join } from 'node:path';

import { serve } from '../support/serve.js';
import { CLI, fileOf, report, scratch, timed, wholeProcess } from './measure.js';

const PRICES = {
  firstSatellite: 5,
  learningPct: 85,
  launch: 60,
  missionYears: 15,
  satelliteLifeYears: 5,
};

/** Each view of the tab in turn, in a workstation that has just drawn Phase III's map, and then two of them at a new price. */
async function viewsS() {
  const server = await serve(join(scratch, 'deployment'));
  const { call } = server;
  const [entry] = await call('library.list', { search: 'Phase III', trashed: false });
  const { scenario } = await call('library.get', entry);
  await call('coverage.map', { scenario, metric: 'minFold', isPreview: false });
  const secondsOf = async (name, cost) => {
    const startedMs = performance.now();
    await call('analysis.run', { scenario: { ...scenario, cost }, name });
    return (performance.now() - startedMs) / 1000;
  };
  const seconds = {};
  for (const name of ['stages', 'order', 'launches', 'cost'])
    seconds[name] = await secondsOf(name, PRICES);
  seconds['the whole tab'] = Object.values(seconds).reduce((a, b) => a + b);
  for (const name of ['cost', 'stages'])
    seconds[`${name}, at a new price`] = await secondsOf(name, { ...PRICES, launch: 61 });
  await server.stop();
  return seconds;
}

function stagedSearch() {
  const file = fileOf({
    shells: [
      {
        kind: 'walker',
        satellites: 1,
        planes: 1,
        phasing: 0,
        inclinationDeg: 45,
        altitudeKm: 830,
        beam: { minElevationDeg: 25 },
      },
    ],
    coverage: { gridDeg: 0.5, region: { southDeg: 20, northDeg: 50, westDeg: -180, eastDeg: 180 } },
    requirements: [
      { kind: 'coverage', fold: 1, byStage: 1 },
      { kind: 'coverage', fold: 2 },
    ],
  });
  const flags = ['--families', 'walker,star,chain', '--lowest-km', '800', '--highest-km', '830'];
  return timed(process.execPath, [
    CLI,
    'optimize',
    file,
    ...flags,
    '--out',
    join(scratch, 'staged.json'),
  ]);
}

export async function deployment() {
  const base = wholeProcess('run', 'starlink-phase-3');
  const rowOf = (seconds) => ({
    seconds: Number(seconds.toFixed(2)),
    'times "run"': Number((seconds / base.seconds).toFixed(2)),
  });
  const rows = Object.entries(await viewsS()).map(([name, seconds]) => [name, rowOf(seconds)]);
  const { seconds, printed } = stagedSearch();
  report('Deployment of Phase III', {
    ...Object.fromEntries(rows),
    'the search for single coverage, and then double': rowOf(seconds),
  });
  console.log(printed.match(/^Its stages.*$/m)[0]);
}
