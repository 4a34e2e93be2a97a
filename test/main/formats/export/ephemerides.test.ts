import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { toEme2000At } from '../../../../main/numerics/orbit/precession';
import { readCsv, tempDir, trackweave } from '../../../support/files';

test('TEME turns to EME2000 as in Vallado et al. (2006), Revisiting Spacetrack Report #3', () => {
  const teme = [
    5094.180_162_1, 6127.644_659_5, 6380.344_532_7, -4.746_131_487, 0.785_818_041, 5.531_931_288,
  ];
  const published = [5102.5096, 6123.011_52, 6378.1363, -4.743_219_6, 0.790_536_6, 5.533_756_19];
  const own = toEme2000At(Date.parse('2004-04-06T07:51:28.386Z'))(Float64Array.from(teme));
  expect([...own]).toEqual(published.map((value, at) => expect.closeTo(value, at < 3 ? 2.4 : 5)));
});

test('each format names its frame and holds the same state, and TEME warns unless it is asked for', () => {
  const folder = tempDir();
  const written = (format, name, ...flags) => {
    const out = join(folder, name);
    const { stderr } = trackweave(
      'export',
      'starlink-phase-3',
      '--satellite',
      'Chain 1 17',
      '--format',
      format,
      '--out',
      out,
      ...flags,
    );
    return { out, stderr, text: readFileSync(out, 'utf8') };
  };
  const [states, oem, stk] = [
    ['states-csv', 'a.csv'],
    ['oem', 'a.oem'],
    ['stk-e', 'a.e'],
  ].map((own) => written(...own, '--frame', 'eme2000'));
  const [plain, teme] = [
    written('states-csv', 'b.csv'),
    written('states-csv', 'c.csv', '--frame', 'teme'),
  ];
  const [{ xKm, frame }] = readCsv(states.out);
  expect(frame).toBe('EME2000');
  expect(oem.text).toMatch(
    new RegExp(
      `^CCSDS_OEM_VERS = 1.0[^]*REF_FRAME = EME2000[^]*T00:00:00.000 ${Number(xKm).toFixed(6)} `,
    ),
  );
  expect(stk.text).toContain(
    `CoordinateSystem J2000\nEphemerisTimePosVel\n0.000 ${(1000 * xKm).toFixed(3)} `,
  );
  expect(Math.abs(readCsv(plain.out)[0].xKm - xKm)).toBeGreaterThan(1);
  expect([plain.text, plain.stderr, teme.stderr, states.stderr]).toEqual([
    teme.text,
    expect.stringMatching(/GMAT does not read/),
    '',
    '',
  ]);
});
