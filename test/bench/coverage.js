import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  baselineSeconds,
  CLI,
  fileOf,
  measure,
  median,
  REFERENCE,
  report,
  scratch,
} from './measure.js';

const chains = [
  [53, 2547],
  [48, 2478],
  [42, 2493],
].map(([inclinationDeg, satellites], at) => ({
  kind: 'chain',
  inclinationDeg,
  satellites,
  revolutions: 31,
  days: 2,
  nodeLongitudeDeg: (at * 120) / 31,
  beam: { nadirAngleDeg: 40.5 },
}));
const walker = {
  kind: 'walker',
  inclinationDeg: 53,
  altitudeKm: 550,
  satellites: 1584,
  planes: 72,
  phasing: 39,
  beam: { minElevationDeg: 25 },
};
const critical = { kind: 'chain', days: 1, inclinationDeg: 63.435, perigeeDeg: 270 };
const flower = {
  ...critical,
  revolutions: 13,
  eccentricity: 0.08,
  satellites: 1200,
  beam: { minElevationDeg: 25 },
};
const molniya = {
  ...critical,
  revolutions: 2,
  eccentricity: 0.74,
  satellites: 12,
  beam: { minElevationDeg: 10 },
};
const day = { gridDeg: 0.5, durationS: 86_400, stepS: 30 };
const band = { southDeg: -53, northDeg: 53, westDeg: -180, eastDeg: 180 };

function speedRow({ seconds, megabytes }, baselineS) {
  return {
    seconds: Number(seconds.toFixed(2)),
    'peak MB': Math.round(megabytes),
    'SciPy seconds': baselineS ? Math.round(baselineS) : 'not found',
    ratio: baselineS ? Math.round(baselineS / seconds) : '',
  };
}

function realFleet() {
  const file = join(REFERENCE, '..', 'data', 'tle', 'starlink-2026-08.tle');
  if (!existsSync(file)) return {};
  const shells = [{ kind: 'elements', file, beam: { minElevationDeg: 25 } }];
  const scenario = {
    epoch: '2026-08-22T00:00:00Z',
    shells,
    coverage: { earth: 'wgs84', gridDeg: 1, durationS: 86_400, stepS: 60 },
  };
  return { 'real-fleet-day': speedRow(measure(scenario), baselineSeconds(scenario)) };
}

export function optimising() {
  const file = fileOf({
    shells: chains,
    coverage: { mode: 'long-run', gridDeg: 0.25, region: band },
  });
  const startedMs = performance.now();
  const printed = execFileSync(
    process.execPath,
    [CLI, 'optimize', file, '--vary', 'offsets', '--out', join(scratch, 'best.json')],
    { encoding: 'utf8' },
  );
  const seconds = Number(((performance.now() - startedMs) / 1000).toFixed(1));
  report('Optimising the node longitudes of three-chains-long-run', [
    { seconds, 'always covered %': Number(printed.match(/has ([\d.]+) %/)[1]) },
  ]);
}

export function speed() {
  const [chainsDay, walkerDay, flowerDay] = [chains, [walker], [flower]].map((shells) => ({
    shells,
    coverage: day,
  }));
  const molniyaDay = { shells: [molniya], coverage: { ...day, earth: 'wgs84' } };
  const chainsBaselineS = baselineSeconds(chainsDay);
  const longRun = { shells: chains, coverage: { mode: 'long-run', gridDeg: 0.25, region: band } };
  report('Coverage against the SciPy program (the long run against its time for the day)', {
    'three-chains-day': speedRow(measure(chainsDay), chainsBaselineS),
    'three-chains-long-run': speedRow(measure(longRun), chainsBaselineS),
    ...realFleet(),
    'walker-day': speedRow(measure(walkerDay), baselineSeconds(walkerDay)),
    'eccentric-flower-day': speedRow(measure(flowerDay), baselineSeconds(flowerDay)),
    'eccentric-molniya-day': speedRow(measure(molniyaDay), baselineSeconds(molniyaDay)),
  });
}

/** What osculating orbits and avoidance of the arc cost, each against the same run without it. */
export function access() {
  const longRun = { mode: 'long-run', gridDeg: 0.25, region: band };
  const runs = {
    'three-chains-day': { shells: chains, coverage: day },
    'walker-day': { shells: [walker], coverage: day },
    'three-chains-long-run': { shells: chains, coverage: longRun },
    'walker-long-run': { shells: [walker], coverage: longRun },
  };
  const rows = Object.entries(runs).map(([name, { shells, coverage }]) => {
    const avoiding = (gsoAvoidanceDeg) =>
      shells.map((one) => ({ ...one, beam: { ...one.beam, gsoAvoidanceDeg } }));
    const variants = {
      osculating: { shells, coverage: { ...coverage, orbits: 'osculating' } },
      '3° of avoidance': { shells: avoiding(3), coverage },
      '18° of avoidance': { shells: avoiding(18), coverage },
    };
    // They run in turns, as the machine's speed wanders.
    const rounds = Array.from({ length: 5 }, () =>
      [{ shells, coverage }, ...Object.values(variants)].map((one) => measure(one, 1).seconds),
    );
    const ratios = Object.keys(variants).map((key, at) => [
      key,
      Number(median(rounds.map((round) => round[at + 1] / round[0])).toFixed(2)),
    ]);
    return [name, Object.fromEntries(ratios)];
  });
  report('Times as long as on mean orbits with no avoidance', Object.fromEntries(rows));
}

export function scaling() {
  const base = measure({ shells: chains, coverage: day });
  const row = (scenario) => {
    const { seconds, megabytes } = measure(scenario);
    return {
      'time ratio': Number((seconds / base.seconds).toFixed(1)),
      'memory ratio': Number((megabytes / base.megabytes).toFixed(1)),
    };
  };
  report('Ten times three-chains-day', {
    satellites: row({
      shells: chains.map((chain) => ({ ...chain, satellites: 10 * chain.satellites })),
      coverage: day,
    }),
    cells: row({ shells: chains, coverage: { ...day, gridDeg: 0.5 / Math.sqrt(10) } }),
    steps: row({ shells: chains, coverage: { ...day, stepS: 3 } }),
  });
}
