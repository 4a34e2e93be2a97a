import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { TrackweaveError } from '../../../app/basics/errors';
import { LIMITS } from '../../../app/basics/limits';
import { inWords } from '../../../app/messages/message';
import { importFile, inspectFile } from '../../../main/formats/importing';
import { recognise } from '../../../main/formats/recognise';
import { readScenarioFile } from '../../../main/formats/scenarioFile';
import { coverageWarnings } from '../../../main/numerics/shells/sampling';
import { asCsv, asKvn, asXml, omm, PAIR, PAIR_TLE, polarFleet } from '../../support/elementFiles';
import { scenarioFile, walker } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';
import * as fc from 'fast-check';
import { asXlsx } from '../../support/workbooks';

const fileOf = (content) => ({
  name: 'data.txt',
  bytes: typeof content === 'string' ? Buffer.from(content) : content,
});
const read = (content, options) => recognise(fileOf(content), options);
const build = (content, options = {}, into) => importFile({ file: fileOf(content), options, into });

const ELEMENT_FILES = {
  tle: PAIR_TLE,
  'omm-csv': asCsv(PAIR),
  'omm-json': JSON.stringify(PAIR, null, 1),
  'omm-xml': asXml(PAIR),
  'omm-kvn': asKvn(PAIR),
};
const SHELLS =
  'Name,Altitude (km),Inclination (deg),Planes,Satellites per plane,Min elevation (deg)\nLow,550.5,53.2,72,22,25\nHigh,1200,87.9,18,40,\n';
const SITES = 'Site,Lat,Lon\nQuito,-0.18,-78.47\n';

const SAVED_AS = {
  'with a byte-order mark and CRLF': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
  'as UTF-16': (text) => iconv.encode(text, 'utf-16le', { addBOM: true }),
  'as big-endian UTF-16 with no mark': (text) => iconv.encode(text, 'utf-16be'),
  'indented, with blank lines': (text) => `\n${text.replaceAll('\n', '\n\n   ')}`,
};

describe.each(Object.entries(ELEMENT_FILES))('%s', (format, text) => {
  test('gives the same sets as every other syntax', async () => {
    const { sets, skipped, format: found } = await read(text);
    expect([found, skipped]).toEqual([format, []]);
    expect(sets).toEqual((await read(JSON.stringify(PAIR))).sets);
    expect(sets[1]).toMatchObject({
      name: 'BETA & CO',
      catalogueNumber: 180_002,
      epoch: '2026-03-01T12:00:00.000000',
      bstar: -0.00003,
      objectId: '2026-001B',
    });
  });

  test.each(Object.entries(SAVED_AS))('gives the same %s', async (_, save) => {
    expect((await read(save(text))).sets).toEqual((await read(text)).sets);
  });
});

test.each([
  ['Space-Track’s names', PAIR_TLE.replace(/^(?=[AB])/gm, '0 ')],
  ['a title above a TLE', `Downloaded on Monday\n\n${PAIR_TLE}`],
  ['a title above the header', `My fleet\nsep=,\n${asCsv(PAIR)}`],
  ['lower-case keywords', asCsv(PAIR).replace(/^.*/, (header) => header.toLowerCase())],
  ['semicolons and decimal commas', asCsv(PAIR, ';').replaceAll('.', ',')],
  ['a spreadsheet paste', asCsv(PAIR, '\t')],
  [
    'epochs with a space or a zone',
    JSON.stringify([
      { ...PAIR[0], EPOCH: '2026-03-01 12:00' },
      { ...PAIR[1], EPOCH: '2026-060T20:00:00+08:00' },
    ]),
  ],
  [
    'numbers as strings',
    JSON.stringify(PAIR, (_, value) =>
      typeof value === 'number' ? String(value).replace('0.', '.') : value,
    )
      .replaceAll('"12.5"', '"120.5"')
      .replaceAll('"8.25"', '"80.25"'),
  ],
  ['a workbook', asXlsx([Object.keys(PAIR[0]), ...PAIR.map(Object.values)])],
])('%s make no difference', async (_, content) => {
  expect((await read(content)).sets).toEqual((await read(PAIR_TLE)).sets);
});

test('two-line sets are named by number, and nine digits are kept', async () => {
  expect((await read(PAIR_TLE.replace(/^[AB].*\n/gm, ''))).sets.map(({ name }) => name)).toEqual([
    '70001',
    '180002',
  ]);
  expect((await read(asCsv([omm({ NORAD_CAT_ID: 799_501_282 })]))).sets[0].catalogueNumber).toBe(
    799_501_282,
  );
});

test('what cannot fly is listed with its line and reason, and the newest duplicate is kept', async () => {
  const changes = [
    {},
    { EPOCH: '2026-03-02T00:00:00' },
    { ECCENTRICITY: 1.2 },
    { MEAN_MOTION: 'fast' },
    { MEAN_MOTION: 17.5 },
    { EPOCH: '2026-02-30T00:00:00' },
    { INCLINATION: '' },
  ];
  const { sets, skipped } = await read(`${asCsv(changes.map(omm))}ALPHA,short\n`);
  expect(sets.map(({ epoch }) => epoch)).toEqual(['2026-03-02T00:00:00.000000']);
  const reasons = [
    /duplicate.*line 3/,
    /eccentricity/,
    /MEAN_MOTION "fast"/,
    /decayed/,
    /EPOCH/,
    /INCLINATION is missing/,
    /2 fields/,
  ];
  expect(skipped).toEqual(
    [2, 4, 5, 6, 7, 8, 9].map((line, at) => ({ line, reason: expect.stringMatching(reasons[at]) })),
  );
});

test.each([
  [PAIR_TLE.replace('53.0500', '53.0501'), 3, /checksum/],
  [PAIR_TLE.replace(/^2 70001.*\n/m, ''), 2, /no second line/],
  [PAIR_TLE.replace('26001A   ', '26001A '), 2, /67 characters/],
  [
    JSON.stringify([PAIR[1], omm({ DECAY_DATE: '2026-03-05' })]).replace('},', '},\n'),
    2,
    /decayed on 2026-03-05/,
  ],
  [asXml([PAIR[1], omm({ MEAN_ELEMENT_THEORY: 'DSST' })]), 4, /not an SGP4 element set/],
  [asKvn([PAIR[1], omm({ BSTAR: 'x' })]), 16, /BSTAR/],
])('a bad record costs no other: %#', async (text, line, reason) => {
  expect(await read(text)).toMatchObject({
    sets: [{ name: 'BETA & CO' }],
    skipped: [{ line, reason: expect.stringMatching(reason) }],
  });
});

test.each([
  ['No GP data found', /It says: “No GP data found”/],
  ['<html><body><h1>403 Forbidden</h1></body></html>', /It says: “403 Forbidden”/],
  ['// exported today\n{"inclinationDeg":53,"satellites":2}', /line 1, column 1: not valid JSON/],
  ['{"error":"You must be logged in"}', /You must be logged in/],
  [
    '<!DOCTYPE a [<!ENTITY b "c">]><ndm><MEAN_MOTION>&b;</MEAN_MOTION></ndm>',
    /entities are not expanded/,
  ],
  [`${'<a>'.repeat(5000)}<MEAN_MOTION/>${'</a>'.repeat(5000)}`, /nested at most 32/],
  [asXml(PAIR).slice(0, -30), /line \d+: not valid XML/],
  [new Uint8Array(LIMITS.fileBytes + 1), /limit is 64 MB/],
  [
    zipSync({ 'xl/workbook.xml': new Uint8Array(LIMITS.fileBytes + 1) }, { level: 1 }),
    /limit is 64 MB/,
  ],
  [zipSync({ 'a.tle': Buffer.from(PAIR_TLE) }), /Unpack it/],
  [
    'Altitude;Inclination;Planes;Satellites\n150.000;53;4;24',
    /line 2: the altitude "150.000" could have/,
  ],
  [iconv.encode('Site,Lat,Lon\n東京,35,139', 'euc-jp'), /line 2: .*encoding is unclear/],
  [
    Buffer.concat([
      Buffer.from('Site,Lat,Lon\nZürich,47,8\nKöln,51,7\n'),
      iconv.encode('Orléans,48,2', 'windows-1252'),
    ]),
    /line 4: the text is UTF-8, but a character here is not/,
  ],
])('a file that cannot be used is refused with the cause: %#', async (content, message) => {
  await expect(build(content)).rejects.toThrow(message);
});

test.each([
  ['Orléans 5°', 'windows-1252'],
  ['北京 站', 'gbk'],
  ['臺中衛星地面站', 'big5'],
  ['서울 관제소', 'cp949'],
  ['東京', 'shift_jis'],
  ['さっぽろ局', 'euc-jp'],
  ...['windows-1251', 'koi8-r', 'cp866'].map((encoding) => ['Москва', encoding]),
  ['Łódź', 'windows-1250'],
])('%s is read from %s', async (name, encoding) => {
  expect((await read(iconv.encode(SITES.replace('Quito', name), encoding))).sites[0].name).toBe(
    name,
  );
});

test('a pasted table loses its odd spaces and digits, and its total is no site', async () => {
  expect(await read('Site,Lat,Lon\nLa\u00a0Paz,－１６．５,-68\nTotal,-16.5,-68')).toMatchObject({
    sites: [{ name: 'La Paz', latDeg: -16.5, lonDeg: -68 }],
    skipped: [{ line: 3, reason: 'the row is a total' }],
  });
});

test('GeoJSON may give its numbers as text', async () => {
  const { area } = await read(SAMPLES.geojson.replace(/\d+/g, '"$&"'));
  expect(area.polygons[0][0][2]).toEqual([20, 20]);
});

test('an import takes its epoch from the data, groups shells, and warns when flown far from it', async () => {
  const text = asCsv([
    ...polarFleet(),
    ...[1, 2, 3, 4].map((k) => omm({ NORAD_CAT_ID: k, BSTAR: 0.05 })),
  ]);
  const { groups, epochs } = await inspectFile({ file: fileOf(text), options: {} });
  expect([groups.map(({ name, records }) => [name, records]), epochs.median]).toEqual([
    [
      ['1,204 km 87.9°', 48],
      ['552 km 53.1°', 4],
    ],
    '2026-03-01T12:00:00Z',
  ]);
  const scenario = await build(text, { picked: [1], minElevationDeg: 30 });
  expect(scenario).toMatchObject({
    epoch: '2026-03-01T12:00:00Z',
    coverage: { mode: 'window' },
    shells: [{ beam: { minElevationDeg: 30 } }],
  });
  expect(coverageWarnings(scenario)).toEqual([]);
  expect(coverageWarnings({ ...scenario, epoch: '2026-09-01T12:00:00Z' }).map(inWords)).toEqual([
    expect.stringContaining('185 days from'),
    expect.stringContaining('SGP4 fails on 4 satellites'),
  ]);
});

test.each([
  ...Object.values(SAVED_AS).map((save) => [save(SHELLS)]),
  [`Shells;;\n\n${SHELLS.replaceAll(',', ';').replaceAll('.', ',').replace('1200', '1.200')}`],
  [
    'shell name\tALT_KM\tincl.\t# planes\tTotal satellites\tElevation mask [°]\nLow\t550.5\t53.2°\t72\t1,584\t25\nHigh\t1,200\t87.9°\t18\t720\tn/a',
  ],
  [
    'Name,Height (m),i,P,T,min_elevation_deg\nLow,550500,53.2,72,1584,25\nHigh,1200000,87.9,18,720,',
  ],
  [
    asXlsx([
      ['My shells'],
      ...SHELLS.trim()
        .split('\n')
        .map((row) => row.split(',').map((cell) => Number(cell) || cell)),
    ]),
  ],
])('a table of shells gives the same however it is written: %#', async (content) => {
  const { shells, notes } = await build(content);
  expect(shells).toMatchObject([
    {
      name: 'Low',
      altitudeKm: 550.5,
      inclinationDeg: 53.2,
      planes: 72,
      satellites: 1584,
      beam: { minElevationDeg: 25 },
    },
    { name: 'High', altitudeKm: 1200, inclinationDeg: 87.9, planes: 18, satellites: 720 },
  ]);
  expect(notes).toContain('Assumed: High: a star pattern, phasing 9 and minimum elevation 25°.');
});

test('ambiguous headings are asked about, and the answer is used', async () => {
  const text = 'Height,Altitude,Tilt,Planes,Satellites\n500,600,53,4,24\n500,600,53,5,24';
  await expect(build(text)).rejects.toThrow(
    /could be "Height" or "Altitude".*No column was recognised as Inclination/,
  );
  const options = { mapping: { altitudeKm: 1, inclinationDeg: 2 } };
  expect(await read(text, options)).toMatchObject({
    rows: [{ shell: { altitudeKm: 600 } }],
    skipped: [{ line: 3, reason: expect.stringContaining('do not divide') }],
  });
});

test('sites are added to a scenario', async () => {
  const { sites } = await build(
    `${SITES}Perth,31.95 S,115.86°E\nNowhere,95,0\n`,
    {},
    scenarioOf([walker()]),
  );
  expect(sites).toEqual([
    { name: 'Quito', latDeg: -0.18, lonDeg: -78.47 },
    { name: 'Perth', latDeg: -31.95, lonDeg: 115.86 },
  ]);
});

test('a scenario file is forgiven its case, quoted numbers and a loose epoch, but never reads another file here', () => {
  const clean = scenarioFile(
    [walker({ inclinationDeg: 53.5, enabled: true })],
    {},
    {
      name: '1',
      epoch: '2026-03-01T12:00:00Z',
      sites: [{ name: 'A', latDeg: 1, lonDeg: 2, horizon: [[90, 5]] }],
    },
  );
  const loose = JSON.stringify(clean, (_, value) =>
    typeof value === 'object' ? value : String(value),
  )
    .toUpperCase()
    .replace('T12:00:00Z', ' 12:00')
    .replace('53.5', '53,5');
  expect(readScenarioFile(fileOf(loose))).toEqual(readScenarioFile(fileOf(JSON.stringify(clean))));
  const naming = scenarioFile([
    { kind: 'elements', file: 'other.tle', beam: { minElevationDeg: 5 } },
  ]);
  expect(() => readScenarioFile(fileOf(JSON.stringify(naming)))).toThrow(
    /shells\[0\]\.file: other\.tle: only the file that you chose/,
  );
});

const SAMPLES = {
  ...ELEMENT_FILES,
  shells: SHELLS,
  sites: SITES,
  xlsx: asXlsx([
    ['Site', 'Lat', 'Lon'],
    ['A', 1, 2],
  ]),
  geojson: '{"type":"Polygon","coordinates":[[[0,0],[20,0],[20,20],[0,0]]]}',
  scenario: JSON.stringify(
    scenarioFile([
      walker(),
      {
        kind: 'elements',
        records: ['1,2026-01-01T00:00:00,15,0.001,53,0,0,0,0,0,0,,A'],
        beam: { minElevationDeg: 5 },
      },
    ]),
  ),
};

test.each(Object.entries(SAMPLES))(
  'mutated %s gives records or a clear error',
  async (_, sample) => {
    const piece = fc.oneof(
      fc.uint8Array({ maxLength: 3 }),
      fc
        .constantFrom(
          '\n',
          ',',
          '"',
          '-',
          '9',
          '0',
          '.',
          'e999',
          '<',
          '{',
          '[',
          ' ',
          '&#x110000;',
          'null',
        )
        .map((text) => Buffer.from(text)),
    );
    const edits = fc.array(fc.tuple(fc.noBias(fc.nat(9999)), fc.nat(6), piece), {
      minLength: 1,
      maxLength: 4,
    });
    await fc.assert(
      fc.asyncProperty(edits, fc.boolean(), async (all, ignoresChecksums) => {
        const bytes = all.reduce(
          (old, [at, cut, put]) =>
            Buffer.concat([
              old.subarray(0, at % old.length),
              put,
              old.subarray((at % old.length) + cut),
            ]),
          Buffer.from(sample),
        );
        const outcome = await build(bytes, { ignoresChecksums }, scenarioOf([walker()])).catch(
          (error) => error,
        );
        if (outcome instanceof Error)
          expect(outcome).toSatisfy(
            () => outcome instanceof TrackweaveError && outcome.message.startsWith('data.txt: '),
          );
        else
          expect(outcome.shells.flatMap(({ records = [] }) => records).join()).not.toMatch(
            /NaN|Infinity/,
          );
      }),
      { numRuns: 300 },
    );
  },
);
