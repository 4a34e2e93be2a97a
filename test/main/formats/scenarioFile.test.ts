import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { TrackweaveError } from '../../../app/basics/errors';
import { readScenarioFile, toJsonText } from '../../../main/formats/scenarioFile';
import { chain, scenarioFile, walker } from '../../support/scenarioFiles';
import { anyShell } from '../../support/scenarios';

const read = (content) =>
  readScenarioFile({
    name: 'a.json',
    bytes:
      content instanceof Uint8Array
        ? content
        : Buffer.from(typeof content === 'string' ? content : JSON.stringify(content)),
  });

test('fills in the documented defaults', () => {
  expect(read(scenarioFile([walker()]))).toMatchObject({
    notes: '',
    epoch: '2026-01-01T00:00:00Z',
    shells: [{ enabled: true, nodeLongitudeDeg: 0, phaseDeg: 0, pattern: 'delta' }],
    coverage: {
      mode: 'window',
      earth: 'sphere',
      requiredFold: 1,
      region: { southDeg: -90, northDeg: 90, westDeg: -180, eastDeg: 180 },
    },
  });
  expect(read({ ...scenarioFile([walker()]), coverage: { gridDeg: 1 } }).coverage.mode).toBe(
    'long-run',
  );
});

test('accepts 200,000 satellites on a 0.1° global grid for a day', () => {
  const file = scenarioFile([chain({ satellites: 200_000 })], {
    gridDeg: 0.1,
    durationS: 86_400,
    stepS: 10,
  });
  expect(read(file).shells[0].satellites).toBe(200_000);
});

test.each([
  [
    [chain({ revolutions: 20, days: 1 })],
    {},
    /shells\[0\]\.revolutions: .*below 100 km.*at most 16 revolutions/,
  ],
  [[chain({ revolutions: 1, days: 50 })], {}, /shells\[0\]\.revolutions: .*above 200,000 km/],
  [[chain({ revolutions: 30 })], {}, /shells\[0\]\.revolutions: .*use revolutions 15 and days 1/],
  [[walker({ planes: 5 })], {}, /shells\[0\]\.planes: .*use 4 or 6 planes, or 20 or 25 satellites/],
  [[walker({ phasing: 3 })], {}, /shells\[0\]\.phasing: .*0 to 2/],
  [
    [walker({ altitudeKm: -5 })],
    {},
    /shells\[0\]\.altitudeKm: must be a number from 100 to 200,000 km, not -5/,
  ],
  [[walker({ satellites: 24.5 })], {}, /shells\[0\]\.satellites: must be a whole number/],
  [
    [walker({ inclinationDeg: undefined, inclination: 53 })],
    {},
    /unknown key "inclination"; did you mean "inclinationDeg"/,
  ],
  [[walker({ beam: {} })], {}, /shells\[0\]\.beam: needs nadirAngleDeg/],
  [[walker({ kind: 'flower' })], {}, /shells\[0\]\.kind: .*"chain"/],
  [[], {}, /shells: needs at least one/],
  [
    [chain({ satellites: 600_000 }), chain({ satellites: 600_000 })],
    {},
    /shells: .*limit is 1,000,000/,
  ],
  [[walker()], { stepS: 0 }, /coverage\.stepS: must be a number from 0\.001/],
  [[walker()], { stepS: undefined }, /coverage\.stepS: time-stepped mode \("window"\) needs it/],
  [[walker()], { durationS: 1e9, stepS: 1 }, /coverage\.stepS: .*use 100 s or more/],
  [
    [walker()],
    { gridDeg: 0.01 },
    /coverage\.gridDeg: gives 648,000,000 cells.*use 0\.081° or more/,
  ],
  [
    [walker()],
    { region: { southDeg: 0, northDeg: 5, westDeg: 0, eastDeg: 50 } },
    /coverage\.gridDeg: no whole cell fits.*5°/,
  ],
  [
    [walker()],
    { region: { southDeg: 10, northDeg: 5, westDeg: 0, eastDeg: 50 } },
    /coverage\.region\.northDeg: must be north/,
  ],
  [[walker()], { earth: 'flat' }, /coverage\.earth: must be "sphere" or "wgs84", not "flat"/],
])('names the field and what would work: %#', (shells, coverage, message) => {
  expect(() => read(scenarioFile(shells, coverage))).toThrow(message);
});

test.each([
  ['', /a\.json: is empty/],
  ['{\n  "name": "x",\n}', /a\.json: line 3, column 1: .*comma too many/],
  ['{\n  "name": “x”}', /line 2, column 11: .*straight double quotes/],
  ['{"name": "x"', /line 1, column 13: .*end of the file/],
  ['{"name": 1,\n"name": 2}', /line 2, column 1: the key "name" is given twice/],
  ['['.repeat(100_000), /nested more than 32 deep/],
  ['[]', /must be an object/],
  [
    JSON.stringify({ ...scenarioFile([walker()]), version: 2 }),
    /version: is 2, from a newer Trackweave/,
  ],
  [
    JSON.stringify({ ...scenarioFile([walker()]), epoch: '2026-02-30T00:00:00Z' }),
    /epoch: must be a date and time/,
  ],
])('says where a file is malformed: %#', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test('reads a file however an editor saved it', () => {
  const text = toJsonText(scenarioFile([walker()], {}, { name: '千帆 é' }));
  const marked = `\ufeff${text.replaceAll('\n', '\r\n')}`;
  const forms = [
    Buffer.from(marked),
    Buffer.from(marked, 'utf16le'),
    Buffer.from(marked, 'utf16le').swap16(),
    Buffer.from(text, 'utf16le'),
  ];
  for (const bytes of forms) expect(read(bytes)).toEqual(read(text));
});

test('what is saved opens as it was', async () => {
  await fc.assert(
    fc.property(
      fc.array(anyShell, { minLength: 1, maxLength: 4 }),
      fc.string({ unit: 'binary' }),
      (shells, notes) => {
        const scenario = read(scenarioFile(shells, {}, { notes }));
        expect(read(toJsonText(scenario))).toEqual(scenario);
      },
    ),
  );
});

test('any value in any field gives a scenario or a clear error', async () => {
  const keys = fc.constantFrom(
    ...Object.keys({ ...chain(), ...walker() }),
    'name',
    'enabled',
    '__proto__',
    '',
  );
  await fc.assert(
    fc.property(
      keys,
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom(chain(), walker()),
      (key, value, shell) => {
        try {
          read(scenarioFile([{ ...shell, [key]: value }]));
        } catch (error) {
          expect(error).toBeInstanceOf(TrackweaveError);
          expect(error.message).toMatch(/^a\.json: shells\[0\]/);
        }
      },
    ),
    { numRuns: 500 },
  );
});
