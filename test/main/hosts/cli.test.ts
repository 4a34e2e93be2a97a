import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, readCsv, readJson, tempDir, tempFile, trackweave } from '../../support/files';
import { pdfPages } from '../../support/pdf';
import { chain, lockedPair, scenarioFile, walker } from '../../support/scenarioFiles';

test('run writes the files of the contract', async () => {
  const out = join(tempDir(), 'new', 'folder');
  const region = { southDeg: 0, northDeg: 20, westDeg: 170, eastDeg: -170 };
  const { status, stderr } = trackweave(
    'run',
    tempFile(scenarioFile([chain(), walker({ enabled: false })], { region })),
    '--out',
    out,
  );
  expect([status, stderr]).toEqual([0, '']);
  expect(readdirSync(out)).toEqual(
    expect.arrayContaining([
      'coverage.csv',
      'latitude.csv',
      'shells.csv',
      'report.pdf',
      'summary.json',
    ]),
  );
  const cells = readCsv(out, 'coverage.csv');
  expect(Object.keys(cells[0]).join()).toBe(
    'latDeg,lonDeg,minFold,meanFold,maxFold,availabilityPct,maxGapS',
  );
  expect(cells.map(({ latDeg, lonDeg }) => `${latDeg} ${lonDeg}`)).toEqual([
    '5 175',
    '5 -175',
    '15 175',
    '15 -175',
  ]);
  expect(Number(readCsv(out, 'latitude.csv')[0].meanFold)).toBeCloseTo(
    (Number(cells[0].meanFold) + Number(cells[1].meanFold)) / 2,
    8,
  );
  const summary = readJson(out, 'summary.json');
  expect(summary).toMatchObject({ name: 'Test', satellites: 2547, computeS: expect.any(Number) });
  const shellKeys =
    'name kind satellites altitudeKm repeatAltitudeKm nodalRateDegPerDay minElevationDeg footprintAngleDeg phaseSpacingDeg nodeSpacingDeg bandHalfWidthDeg equatorSharePct paperEquatorSharePct minSeparationKm';
  for (const shell of [summary.shells[0], readCsv(out, 'shells.csv')[0]])
    expect(Object.keys(shell)).toEqual(expect.arrayContaining(shellKeys.split(' ')));
  const coverageKeys =
    'minFold meanFold maxFold availabilityPct continuousAreaPct reachedAreaPct maxGapS';
  expect(Object.keys(summary.coverage)).toEqual(expect.arrayContaining(coverageKeys.split(' ')));
  expect((await pdfPages(readFileSync(join(out, 'report.pdf'))))[0]).toContain('2,547 satellites');
});

test('run takes a preset, and leaves gaps empty in long-run mode', () => {
  const out = tempDir();
  expect(
    trackweave('run', 'starlink-phase-3', '--out', out, '--no-pdf', '--threads', '2').stdout,
  ).toMatch(/Always covered +98\.92/);
  expect(readCsv(out, 'latitude.csv')[0].maxGapS).toBe('');
  expect(existsSync(join(out, 'report.pdf'))).toBe(false);
});

test('compare writes each figure and its difference from the first', async () => {
  const out = tempDir();
  const files = [
    scenarioFile([walker()], {}, { name: '=A' }),
    scenarioFile([walker({ satellites: 48 })], { gridDeg: 2 }, { name: 'B' }),
  ];
  expect(trackweave('compare', ...files.map((file) => tempFile(file)), '--out', out).status).toBe(
    0,
  );
  const [first, second] = readCsv(out, 'comparison.csv');
  expect([first.name, second.satellitesDiff, second.settings]).toEqual([
    "'=A",
    '24',
    first.settings,
  ]);
  expect(Number(second.meanFoldDiff)).toBeCloseTo(second.meanFold - first.meanFold, 8);
  expect((await pdfPages(readFileSync(join(out, 'report.pdf'))))[0]).toContain('=A against B');
});

test('repeat-orbit and presets answer', () => {
  const orbit = JSON.parse(
    trackweave(
      'repeat-orbit',
      '--revolutions',
      '31',
      '--days',
      '2',
      '--inclination',
      '53',
      '--json',
    ).stdout,
  );
  expect([orbit.altitudeKm.toFixed(3), orbit.semiMajorAxisKm.toFixed(3)]).toEqual([
    '345.554',
    '6723.691',
  ]);
  expect(trackweave('presets').stdout).toMatch(/^starlink-phase-3 .*\nstarlink-phase-1-2 /);
  expect(trackweave('run', '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Example:'),
  });
});

test.each([
  [['run', 'starlink-phase3'], /no such file or preset\. Did you mean starlink-phase-3/],
  [['run', tempFile('{')], /line 1, column 2/],
  [['run', tempDir()], /it is a folder/],
  [
    ['run', tempFile(scenarioFile(lockedPair(), { mode: 'long-run' }))],
    /shells\[1\].*time-stepped mode[^]*"mode": "window"/,
  ],
  [['run', 'starlink-phase-3', '--threads', '0'], /--threads.*whole number from 1 to 256/],
  [['run', 'starlink-phase-3', 'extra'], /too many arguments/],
  [['compare', 'starlink-phase-3'], /2 to 8 scenarios/],
])('bad input exits 2 with its cause and writes nothing: %#', (args, message) => {
  const out = join(tempDir(), 'out');
  const { status, stderr } = trackweave(...args, '--out', out);
  expect([status, existsSync(out)]).toEqual([2, false]);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test.each([
  [['rum'], /Did you mean run/],
  [['repeat-orbit', '--revolutions', '30', '--days', '2', '--inclination', '53'], /15\/1/],
  [['repeat-orbit', '--revolutions', '18', '--days', '1', '--inclination', '53'], /at most 16/],
  [['sweep', 'starlink-phase-3', '--axis', '9.days=1:2:2', '--out', 'x'], /no shell 9/],
  [['optimize', 'kuiper', '--out', 'x'], /no chain switched on/],
  [
    ['optimize', 'starlink-phase-3', '--vary', 'colour', '--out', 'x'],
    /search\.vary\[0\]: must be "offsets"/,
  ],
])('other bad input exits 2 too: %#', (args, message) => {
  expect(trackweave(...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test.runIf(process.platform === 'linux')(
  'with no display, the workstation says so and is served instead',
  async () => {
    const env = {
      ...process.env,
      DISPLAY: '',
      WAYLAND_DISPLAY: '',
      TRACKWEAVE_DATA_DIR: tempDir(),
    };
    const app = spawn(process.execPath, [CLI], { env });
    let printed = '';
    while (!printed.includes('http')) printed += await once(app.stdout, 'data');
    const page = await (await fetch(printed.match(/http\S+/)[0])).text();
    app.kill();
    expect(printed).toMatch(/^There is no display, so .*\nTrackweave is at http:\/\/127\.0\.0\.1:/);
    expect(page).toContain('<title>Trackweave</title>');
    expect(await once(app, 'exit')).toEqual([0, null]);
  },
);

test('repeat-orbit solves eccentric and sun-synchronous orbits', () => {
  const solve = (text) => trackweave('repeat-orbit', ...text.split(' '));
  expect(
    JSON.parse(
      solve('--revolutions 2 --days 1 --inclination 63.435 --eccentricity 0.74 --json').stdout,
    ),
  ).toMatchObject({
    semiMajorAxisKm: expect.closeTo(26_553.42, 2),
    perigeeKm: expect.closeTo(525.8, 1),
  });
  expect(
    JSON.parse(solve('--revolutions 143 --days 10 --sun-synchronous --json').stdout).inclinationDeg,
  ).toBeCloseTo(98.54, 1);
  expect(solve('--revolutions 1 --days 1 --inclination 41 --eccentricity 0.075').stdout).toMatch(
    /perigee rotates 4\.6° a year/,
  );
  for (const wrong of [
    '',
    ' --inclination 98 --sun-synchronous',
    ' --inclination 60 --eccentricity 0.5',
  ])
    expect(solve(`--revolutions 14 --days 1${wrong}`).status).toBe(2);
});
