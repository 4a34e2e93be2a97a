import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PRESETS } from '../../app/presets/presets';
import { toRecord } from '../../app/shells/elementSet';
import { satelliteCount } from '../../app/shells/shells';
import { ommCsv, tleText } from '../../main/formats/export/elementSets';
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
