import { execFileSync } from 'node:child_process';
import { globSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PHASE_3 } from '../../app/presets/presets';
import { toEme2000At } from '../../main/numerics/orbit/precession';
import { osculatingTrajectories } from '../../main/numerics/shells/osculatingTrajectories';
import { readCsv, readJson, SHARED, tempDir, tempFile, trackweave } from '../support/files';

function exported(source, format, name, ...rest) {
  const path = join(tempDir(), name);
  const flags = rest.includes('--frame') ? rest : ['--frame', 'teme', ...rest];
  expect(trackweave('export', source, '--format', format, '--out', path, ...flags).stderr).toBe('');
  return path;
}

test.each([
  ['starlink-phase-3', 0, 31, [0, 1231]],
  ['starlink-phase-3', 1, 31, [2547, 3600]],
  ['starlink-phase-3', 2, 31, [6333, 7517]],
  ['molniya', 0, 2, [0, 1, 2]],
])(
  'states of %s, shell %i, flown by SciPy, close within 1 km a cycle',
  (preset, shell, revolutions, rows) => {
    const out = tempDir();
    expect(trackweave('analyse', 'flight', preset, '--out', out, '--no-pdf').status).toBe(0);
    const cycleS = revolutions * readCsv(out, 'true-orbits.csv')[shell].nodalPeriodS;
    const script = [
      join(import.meta.dirname, 'closure.py'),
      exported(preset, 'states-csv', 'states.csv'),
      cycleS,
      ...rows,
    ];
    const missesKm = execFileSync('/usr/bin/python3', script, { encoding: 'utf8' })
      .trim()
      .split('\n')
      .map(Number);

    expect(missesKm.map((km) => km < 1)).toEqual(rows.map(() => true));
  },
);

/** A conda-forge environment with orekit_jpype, which `.ci/run` makes where micromamba is installed. */
const OREKIT = process.env.OREKIT_HOME;

function readByOrekit(...paths) {
  const jars = globSync(join(OREKIT, 'lib/python3*/site-packages/orekit_jpype/jars/*.jar')).join(
    ':',
  );
  const args = ['-cp', jars, join(import.meta.dirname, 'ReadEphemerides.java'), ...paths];
  return execFileSync(join(OREKIT, 'bin/java'), args, { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) =>
      line.split(' ').map((word) => (Number.isNaN(Number(word)) ? word : Number(word))),
    );
}

test.skipIf(!OREKIT).each(['teme', 'eme2000'])(
  'Orekit reads the OEM and STK ephemerides in %s as they were flown',
  (frame) => {
    const one = ['starlink-phase-3', '--satellite', 'Chain 1 17', '--frame', frame];
    const teme = osculatingTrajectories(PHASE_3.scenario)[16].temeAt(3 * 3600);
    const state = frame === 'teme' ? teme : toEme2000At(Date.parse('2026-01-01T03:00:00Z'))(teme);
    const line = [
      frame.toUpperCase(),
      181,
      '2026-01-01T03:00:00.000Z',
      ...[...state.subarray(0, 3)].map((km) => expect.closeTo(km, 4)),
    ];
    const paths = [
      ['oem', 'one.oem'],
      ['stk-e', 'one.e'],
    ].map(([format, name]) => exported(one[0], format, name, ...one.slice(1)));
    expect(readByOrekit(...paths)).toEqual([line, line]);
  },
);

test.skipIf(!OREKIT)('Orekit reads a real fleet from one OEM file', () => {
  const real = readJson(SHARED, 'reference/scenarios/real-fleet-day.json');
  const shells = [{ ...real.shells[0], file: join(SHARED, 'data/tle/gps-ops-2026-04.tle') }];
  const file = tempFile({ ...real, epoch: '2026-04-28T00:00:00Z', shells });
  expect(readByOrekit(exported(file, 'oem', 'all.oem'))).toHaveLength(33);
});
