import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PRESETS } from '../../app/presets/presets';
import { toRecord } from '../../app/shells/elementSet';
import { satelliteCount } from '../../app/shells/shells';
import { ommCsv, tleText } from '../../main/formats/export/elementSets';
import { ephemerisText } from '../../main/formats/export/ephemerides';
import { readElementFile } from '../../main/formats/recognise';
import { propagatedTo, satellitesOf } from '../../main/numerics/elements/sgp4';
import { tempDir } from '../support/files';

test('Skyfield and python-sgp4 read every preset’s exports, and fly them as we do', () => {
  const folder = tempDir();
  const expected = PRESETS.map(({ id, scenario }) => {
    const [stem, omm] = [join(folder, id), ommCsv(scenario)];
    writeFileSync(`${stem}.tle`, tleText(scenario));
    writeFileSync(`${stem}.csv`, omm);
    const { sets } = readElementFile({ name: id, bytes: Buffer.from(omm) });
    const [last] = satellitesOf([toRecord(sets.at(-1))]);
    return {
      stem,
      count: satelliteCount(scenario),
      km: Object.values(propagatedTo(last, last.epochMs + 21_600_000)),
    };
  });
  const found = JSON.parse(
    execFileSync(
      '/usr/bin/python3',
      [join(import.meta.dirname, 'readBack.py'), ...expected.map(({ stem }) => stem)],
      { encoding: 'utf8' },
    ),
  );
  for (const { stem, count, km } of expected) {
    const { names, rows, tleKm, ommKm } = found[stem];
    const offKm = (theirs) => Math.hypot(...theirs.map((own, axis) => own - km[axis]));
    // A TLE rounds its angles to 0.0001°, which is 70 m at the geostationary radius.
    expect([stem, names, rows, offKm(ommKm) < 0.001, offKm(tleKm) < 0.2]).toEqual([
      stem,
      count,
      count,
      true,
      true,
    ]);
  }
});

test('ephemerides in EME2000 are within 10 m of Skyfield’s, from low orbits to geosynchronous ones', () => {
  const statesIn = (frame) =>
    [
      '1985-03-04T05:06:07Z',
      '2026-01-01T00:00:00Z',
      '2033-08-17T12:00:00Z',
      '2050-05-05T05:00:00Z',
    ].flatMap((epoch) =>
      ['gps', 'qzss', 'molniya', 'imaging'].flatMap((id) => {
        const scenario = { ...PRESETS.find((preset) => preset.id === id).scenario, epoch };
        const lines = [...ephemerisText(scenario, 'oem', { frame })].join('').match(/^\d{4}-.*/gm);
        return lines
          .filter((_, at) => at % 37 === 0)
          .map((line) => {
            const [when, ...state] = line.split(' ');
            return [when, state.map(Number)];
          });
      }),
    );
  const theirs = JSON.parse(
    execFileSync('/usr/bin/python3', [join(import.meta.dirname, 'inEme2000.py')], {
      encoding: 'utf8',
      input: JSON.stringify(statesIn('teme')),
    }),
  );
  const worst = (first) =>
    Math.max(
      ...statesIn('eme2000').map(
        ([, state], at) =>
          1000 *
          Math.hypot(...[0, 1, 2].map((axis) => state[first + axis] - theirs[at][first + axis])),
      ),
    );
  console.log(
    `EME2000 against Skyfield: ${worst(0).toFixed(2)} m at worst, in ${theirs.length} states`,
  );
  expect(worst(0)).toBeLessThan(10);
  expect(worst(3)).toBeLessThan(0.002);
});
