import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv/dist/2020';
import { gstime, json2satrec, propagate } from 'satellite.js';
import { expect, test } from 'vitest';
import { range } from '../../../app/basics/maths';
import { PHASE_3, PRESETS } from '../../../app/presets/presets';
import { fromRecord, toRecord } from '../../../app/shells/elementSet';
import { czml } from '../../../main/formats/export/czml';
import { ommCsv, tleText } from '../../../main/formats/export/elementSets';
import { gridGeoJson } from '../../../main/formats/export/gridGeoJson';
import { readElementFile } from '../../../main/formats/recognise';
import { checkScenario } from '../../../main/numerics/checkScenario';
import {
  exactPropagator,
  interpolatingPropagator,
} from '../../../main/numerics/elements/ephemeris';
import { satellitesOf } from '../../../main/numerics/elements/sgp4';
import { emptyPositions } from '../../../main/numerics/orbit/fleet';
import { compute } from '../../support/compute';
import { asCsv, omm, PAIR, PAIR_TLE, polarFleet } from '../../support/elementFiles';
import { readCsv, readJson, tempDir, tempFile, trackweave } from '../../support/files';
import { plainFigures, plainFlight, plainFolds } from '../../support/plain';
import { chain, scenarioFile, walker } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';

const EPOCH = '2026-03-01T12:00:00Z';
const recordsIn = (text) =>
  readElementFile({ name: 'a', bytes: Buffer.from(text) }).sets.map(toRecord);
const elements = (text) => ({
  kind: 'elements',
  records: recordsIn(text),
  beam: { minElevationDeg: 12 },
});

function placed(placer, count, timeS) {
  const positions = emptyPositions(count);
  placer(timeS, positions);
  return range(count).map((k) => [positions.x[k], positions.y[k], positions.z[k]]);
}
const furthestKm = (these, those) =>
  Math.max(...these.map((p, k) => Math.hypot(...p.map((km, axis) => km - those[k][axis]))));

test.each([
  ['OMM', ommCsv],
  ['TLE', tleText],
])('Phase III as %s, flown by SGP4 for a cycle, stays within 25 km of its design', (_, write) => {
  const { scenario } = PHASE_3;
  const records = recordsIn(write(scenario));
  expect(records).toHaveLength(7518);
  const sgp4 = exactPropagator(satellitesOf(records), Date.parse(scenario.epoch));
  const flights = scenario.shells.map((shell) => plainFlight({ ...shell, altitudeKm: undefined }));
  for (const timeS of range(9).map((step) => step * 21_250)) {
    expect(
      furthestKm(
        placed(sgp4, 7518, timeS),
        flights.flatMap((design) => design(timeS)),
      ),
    ).toBeLessThan(25);
  }
});

test('real sets go out as they came in', () => {
  const scenario = scenarioOf([elements(PAIR_TLE)]);
  expect(tleText(scenario)).toBe(PAIR_TLE);
  expect(recordsIn(ommCsv(scenario))).toEqual(scenario.shells[0].records);
  expect(() =>
    tleText(scenarioOf([elements(asCsv([omm({ NORAD_CAT_ID: 799_501_282 })]))])),
  ).toThrow(/Export OMM instead/);
});

test.each([
  ['=1+1', '=1+1'],
  ['1 23456 shell', 'SAT 1 23456 shell'],
  ['# a\nb', 'SAT # a b'],
  ['千帆, "A"', 'QianFan, "A"'],
  ['550 km 53°', '550 km 53d'],
])('a shell named %j keeps its name in OMM, and is %j in TLE', (name, ascii) => {
  const scenario = scenarioOf([walker({ name })]);
  expect(
    [ommCsv, tleText]
      .map((write) => recordsIn(write(scenario)))
      .map((records) => [records.length, fromRecord(records[0]).name]),
  ).toEqual([
    [24, `${name.replace('\n', ' ')} 1`],
    [24, `${ascii} 1`],
  ]);
});

test('TLE names stay distinct in 24 ASCII characters', () => {
  const name = 'Starlink second generation, 53°';
  const lines = tleText(
    scenarioOf([walker({ name: `${name} A` }), walker({ name: `${name} B`, altitudeKm: 900 })]),
  )
    .trimEnd()
    .split('\n');
  const names = lines.filter((_, at) => at % 3 === 0);
  expect(new Set(names).size).toBe(48);
  expect(names.filter((own) => !/^[ -~]{1,24}$/.test(own))).toEqual([]);
});

test.each([
  ['to 10 cm', [...polarFleet(), omm({ ECCENTRICITY: 0.009 })], 1e-4, false],
  ['to 10 m through a decay', [omm({ MEAN_MOTION: 16.2, BSTAR: 0.01 })], 0.01, true],
])('interpolation follows SGP4 %s', (_, fleet, toleranceKm, decays) => {
  const satellites = satellitesOf(recordsIn(asCsv(fleet)));
  const [exact, quick] = [exactPropagator, interpolatingPropagator].map((placer) =>
    placer(satellites, Date.parse(EPOCH)),
  );
  let decayed = 0;
  for (const timeS of range(700).map((step) => 157 * step)) {
    const [these, those] = [exact, quick].map((placer) => placed(placer, satellites.length, timeS));
    expect(those.map(([x]) => Number.isNaN(x))).toEqual(these.map(([x]) => Number.isNaN(x)));
    const flying = (all) => all.filter(([x]) => !Number.isNaN(x));
    decayed += these.length - flying(these).length;
    expect(furthestKm(flying(these), flying(those))).toBeLessThan(toleranceKm);
  }
  expect(decayed > 0).toBe(decays);
});

test.each(['sphere', 'wgs84'])(
  'a mixed real fleet on the %s equals a satellite-by-cell test',
  async (earth) => {
    const fleet = [
      ...polarFleet(),
      ...PAIR,
      omm({ NORAD_CAT_ID: 3, MEAN_MOTION: 2.006, ECCENTRICITY: 0.72, INCLINATION: 63.4, BSTAR: 0 }),
    ];
    const scenario = scenarioOf(
      [elements(asCsv(fleet))],
      { earth, durationS: 7000, stepS: 100 },
      { epoch: EPOCH },
    );
    const satrecs = fleet.map((record) => json2satrec(record));
    const design = (timeS) => {
      const date = new Date(Date.parse(EPOCH) + 1000 * timeS);
      const [cos, sin] = [Math.cos(gstime(date)), Math.sin(gstime(date))];
      return satrecs
        .map((satrec) => propagate(satrec, date).position)
        .map(({ x, y, z }) => [x * cos + y * sin, y * cos - x * sin, z]);
    };
    const expected = plainFolds(
      scenario,
      range(70).map((step) => 100 * step),
      () => design,
    ).map((folds) => plainFigures(folds, scenario.coverage));
    const { cells } = await compute(scenario, 2);
    expect([...cells.meanFold]).toEqual(expected.map(({ meanFold }) => meanFold));
    await expect(
      compute({ ...scenario, coverage: { ...scenario.coverage, mode: 'long-run' } }),
    ).rejects.toThrow(/element sets.*time-stepped mode/);
  },
);

test('CZML holds each satellite’s Earth-fixed path in metres', () => {
  const scenario = scenarioOf([walker({ name: '<b>' })]);
  const [document, first, ...rest] = JSON.parse([...czml(scenario, 1)].join(''));
  expect([
    document.id,
    document.clock.interval,
    first.name,
    first.position.referenceFrame,
    rest.length,
  ]).toEqual([
    'document',
    '2026-01-01T00:00:00.000Z/2026-01-01T01:00:00.000Z',
    '<b> 1',
    'FIXED',
    23,
  ]);
  const [timeS, ...metres] = first.position.cartesian.slice(-4);
  expect(
    furthestKm([metres.map((m) => m / 1000)], plainFlight(scenario.shells[0])(timeS)),
  ).toBeLessThan(0.001);
});

test('GeoJSON cells are closed, anticlockwise and cut at the antimeridian', async () => {
  const result = await compute(
    scenarioOf([chain()], { region: { southDeg: 0, northDeg: 10, westDeg: 165, eastDeg: -175 } }),
  );
  const { features } = JSON.parse([...gridGeoJson(result)].join(''));
  expect(features.map(({ geometry }) => geometry.coordinates.flat(3).join(' '))).toEqual([
    '165 0 175 0 175 10 165 10 165 0',
    '175 0 180 0 180 10 175 10 175 0 -180 0 -175 0 -175 10 -180 10 -180 0',
  ]);
  expect(features[1].properties.meanFold).toBeCloseTo(result.cells.meanFold[1], 8);
});

test('the JSON Schema accepts every preset, and refuses a misspelt key', () => {
  const isValid = new Ajv({ validateFormats: false }).compile(
    JSON.parse(trackweave('schema').stdout),
  );
  expect(PRESETS.map(({ scenario }) => isValid(checkScenario(scenario)))).not.toContain(false);
  expect([
    isValid(scenarioFile([{ kind: 'elements', file: 'a.tle', beam: { minElevationDeg: 5 } }])),
    isValid(scenarioFile([walker({ plane: 3 })])),
  ]).toEqual([true, false]);
});

test('the command line inspects, imports, follows a scenario’s file, and exports', () => {
  const folder = tempDir();
  const [tle, scenario, out] = ['fleet.dat', 'named.json', 'out'].map((name) => join(folder, name));
  writeFileSync(tle, PAIR_TLE.replace('53.0500', '53.0501'));
  writeFileSync(
    scenario,
    JSON.stringify(
      scenarioFile([
        { kind: 'elements', file: 'fleet.dat', beam: { minElevationDeg: 5 } },
        walker(),
      ]),
    ),
  );
  expect(JSON.parse(trackweave('inspect', tle, '--json').stdout)).toMatchObject({
    format: 'tle',
    records: 1,
    skipped: [{ line: 3 }],
  });
  expect(trackweave('import', tle, '--ignore-checksums', '--out', out).status).toBe(0);
  expect(readJson(out).shells[0].records).toHaveLength(2);
  expect(trackweave('export', scenario, '--format', 'elements-csv', '--out', out).stderr).toMatch(
    /fleet\.dat: line 3 is skipped[^]*Warning: .*days from the epoch/,
  );
  expect(readCsv(out).slice(0, 2)).toMatchObject([
    { name: 'BETA & CO', theory: 'SGP4' },
    { theory: 'J2 secular', semiMajorAxisKm: '6928.137', nodeLongitudeDeg: '0' },
  ]);
  expect(
    trackweave(
      'import',
      tempFile('Tilt,Alt,Planes,Sats\n53,550,4,24'),
      '--map',
      'inclinationDeg=tilt',
      '--out',
      out,
    ).status,
  ).toBe(0);
});
