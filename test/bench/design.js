import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, fileOf, REFERENCE, report, scratch } from './measure.js';

function timed(...args) {
  const startedMs = performance.now();
  const { stdout, status } = spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8' });
  return { stdout, status, seconds: Number(((performance.now() - startedMs) / 1000).toFixed(1)) };
}

export function proving() {
  const ids = execFileSync(process.execPath, [CLI, 'presets'], { encoding: 'utf8' }).match(
    /^\S+/gm,
  );
  const rows = ids.map((id) => {
    const { stdout, status, seconds } = timed('prove', id, '--json');
    return [id, { seconds, 'margin km': status ? 'does not apply' : JSON.parse(stdout).marginKm }];
  });
  report(
    `The margin of each preset, start to exit (starting alone takes ${timed('--version').seconds} s)`,
    Object.fromEntries(rows),
  );
}

const band = (deg) => ({ southDeg: -deg, northDeg: deg, westDeg: -180, eastDeg: 180 });

function globe(footprintDeg, altitudeKm, known) {
  const rad = (footprintDeg * Math.PI) / 180;
  const elevationRad = Math.atan2(
    Math.cos(rad) - 6378.137 / (6378.137 + altitudeKm),
    Math.sin(rad),
  );
  return {
    beam: { minElevationDeg: (180 * elevationRad) / Math.PI },
    altitudeKm,
    region: band(90),
    known,
  };
}

const NEEDS = {
  'globe, 47.7°': globe(47.7, 8000, 'Walker 11'),
  'globe, 42.0°': globe(42, 5000, 'Walker 14'),
  'globe, 17.7°': globe(17.7, 1000, 'Walker 100'),
  'globe, 17.0°': globe(17, 1000, 'star 99'),
  '11°S–11°N': { beam: { minElevationDeg: 25 }, altitudeKm: 600, region: band(11) },
  'Phase III': {
    beam: { nadirAngleDeg: 40.5 },
    altitudeKm: 345.6,
    region: band(53),
    leastApproachKm: 50,
    known: '4,634',
  },
  ...Object.fromEntries(
    [
      [10, '114'],
      [18, '132'],
    ].map(([gsoAvoidanceDeg, known]) => [
      `11°S–11°N, ${gsoAvoidanceDeg}° of avoidance, mean orbits`,
      {
        beam: { minElevationDeg: 25, gsoAvoidanceDeg },
        altitudeKm: 600,
        region: band(11),
        known,
        model: {},
      },
    ]),
  ),
};

const TRUE_MODEL = { earth: 'wgs84', orbits: 'osculating' };

/** The deepest hole that SciPy finds as it integrates a design's exported states. */
function flownKm(file) {
  if (!existsSync(REFERENCE)) return 'not found';
  const states = join(scratch, 'states.csv');
  timed('export', file, '--format', 'states-csv', '--out', states);
  return parseFloat(execFileSync('/usr/bin/python3', [join(REFERENCE, 'flown.py'), file, states]));
}

export function needs() {
  const out = join(scratch, 'found.json');
  const rows = Object.entries(NEEDS).map(
    ([name, { beam, altitudeKm, region, leastApproachKm, known = '', model = TRUE_MODEL }]) => {
      const file = fileOf({
        shells: [
          {
            kind: 'walker',
            satellites: 1,
            planes: 1,
            phasing: 0,
            inclinationDeg: 0,
            altitudeKm,
            beam,
          },
        ],
        coverage: { gridDeg: 0.5, region, ...model },
        search: { leastApproachKm },
      });
      const { stdout, seconds } = timed(
        'optimize',
        file,
        '--aim',
        'fewest',
        '--families',
        'walker,star,chain',
        '--out',
        out,
      );
      const countOf = (family) =>
        new RegExp(`^(?:\\d × )?${family} .*? {2,}([\\d,]+) .* proved\\b`, 'm').exec(stdout)?.[1] ??
        'none';
      const [walker, star, chain] = ['Walker delta', 'Walker star', 'Chain'].map(countOf);
      const { marginKm } = JSON.parse(timed('prove', out, '--json').stdout);
      const [{ satellites }] = JSON.parse(readFileSync(out, 'utf8')).shells;
      return [
        name,
        {
          seconds,
          walker,
          star,
          chain,
          winner: satellites,
          'its margin km': marginKm,
          'flown km': model === TRUE_MODEL ? flownKm(out) : '',
          known,
        },
      ];
    },
  );
  report('Searching every family, start to exit', Object.fromEntries(rows));
}

export function slots() {
  const [out, cycleS] = [
    join(scratch, 'found.json'),
    JSON.parse(
      timed(...'repeat-orbit --revolutions 12 --days 1 --inclination 102.9 --json'.split(' '))
        .stdout,
    ).cycleS,
  ];
  const track = {
    kind: 'chain',
    revolutions: 12,
    days: 1,
    inclinationDeg: 102.9,
    nodeLongitudeDeg: 178.1075,
  };
  const times = { '720 instants': { durationS: cycleS, stepS: cycleS / 720 }, exact: {} };
  const rows = Object.entries(times).flatMap(([when, window]) =>
    [1, 2, 3].map((seed) => {
      const file = fileOf({
        shells: [{ ...track, satellites: 720, slots: 720, beam: { minElevationDeg: 5 } }],
        coverage: { earth: 'wgs84', gridDeg: 1, target: { sites: true }, ...window },
        sites: [{ name: 'Atlanta', latDeg: 34.75, lonDeg: -84.39 }],
      });
      const { stdout, seconds } = timed(
        'optimize',
        file,
        '--families',
        'slots',
        '--seed',
        String(seed),
        '--out',
        out,
      );
      const [{ satellites }] = JSON.parse(readFileSync(out, 'utf8')).shells;
      const { marginKm } = JSON.parse(timed('prove', out, '--json').stdout);
      return [
        `${when}, seed ${seed}`,
        {
          seconds,
          satellites,
          'lower bound': Number(/fewer than (\d+)/.exec(stdout)[1]),
          'margin km': marginKm,
        },
      ];
    }),
  );
  report('Choosing slots for Lee’s example 1, start to exit', Object.fromEntries(rows));
}
