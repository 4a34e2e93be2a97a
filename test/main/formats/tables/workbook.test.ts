import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { added, imported, inspected } from '../../../support/importing';
import { asWorkbook, asXlsx } from '../../../support/workbooks';

const HEAD = ['Altitude (km)', 'Inclination', 'Planes', 'Satellites per plane'];
const at = (altitudeKm) => [HEAD, [altitudeKm, 50, 6, 8]];
const altitudesIn = async (...given) =>
  (await imported(...given)).shells.map(({ altitudeKm }) => altitudeKm);

test('a merged cell holds for all its rows, and a merged number for all its columns', async () => {
  const rows = [
    ['Two systems', null, null, null, null, null],
    ['System', 'Perigee (km)', 'Apogee (km)', 'Inclination', 'Planes', 'Total'],
    ['Kite', 600, null, 45, 3, 30],
    [null, 700, null, null, 4, 20],
    ['Lark', 800, 900, 60, 2, 14],
  ];
  const file = asWorkbook([
    { rows, merges: ['A1:F1', 'A3:A4', 'D3:D4', 'B3:C3', 'B4:C4', 'F5:XFD1048576'] },
  ]);
  expect(await inspected(file)).toMatchObject({
    skipped: [],
    groups: [
      {
        name: 'Kite',
        satellites: 50,
        points: [
          [45, 600],
          [45, 700],
        ],
      },
      { name: 'Lark', satellites: 14 },
    ],
  });
});

test('headings that are merged over two rows keep their units', async () => {
  const rows = [
    ['Site', 'Latitude', null, 'Longitude', null],
    [null, 'deg', 'min', 'deg', 'min'],
    ['Tor', 50, 30, 4, 15],
  ];
  const file = asWorkbook([{ rows, merges: ['A1:A2', 'B1:C1', 'D1:E1'] }]);
  expect((await added(file)).sites).toEqual([{ name: 'Tor', latDeg: 50.5, lonDeg: 4.25 }]);
});

test('a visible worksheet is read first, and any other by its name or number', async () => {
  const file = asWorkbook([
    { name: 'Plot' },
    {
      name: 'Draft',
      state: 'veryHidden',
      rows: [
        [...HEAD, 'Phasing'],
        [400, 50, 6, 8, 1],
      ],
    },
    { name: 'Low', rows: at(500) },
    { name: 'R&D', rows: at(900) },
  ]);
  expect(await inspected(file)).toMatchObject({
    sheets: ['Draft', 'Low', 'R&D'],
    options: ['sheet'],
    unused: ['Charts: "Plot".', 'Hidden worksheets: "Draft".', 'Worksheets: "R&D".'],
  });
  const chosen = [undefined, 'r&d', '2'].map((sheet) => altitudesIn(file, { sheet }));
  expect(await Promise.all(chosen)).toEqual([[500], [900], [400]]);
  await expect(imported(file, { sheet: 'Plot' })).rejects.toThrow(
    /no table on a worksheet "Plot"; there is one on "Draft"/,
  );
});

test('a row with an error, or with a formula that has no value, is skipped by name', async () => {
  const file = asXlsx([
    ['Name', ...HEAD, 'Min elevation'],
    ['A', 500, 50, 6, 8, 30],
    ['B', 510, 50, 6, 8, { error: '#N/A' }],
    [{ error: '#REF!' }, 520, 50, 6, 8, 30],
    ['D', 530, 50, 6, 8, { formula: 'F2+5' }],
  ]);
  expect((await inspected(file)).skipped).toEqual([
    { line: 3, reason: 'Minimum elevation "#N/A" is a spreadsheet’s error' },
    { line: 4, reason: 'Name "#REF!" is a spreadsheet’s error' },
    {
      line: 5,
      reason: expect.stringMatching(/^Minimum elevation is a formula with no saved value/),
    },
  ]);
});

test('hidden rows are read, and the account says so', async () => {
  const { records, assumed } = await inspected(
    asWorkbook([{ rows: [...at(500), [600, 50, 6, 8]], hiddenRow: 3 }]),
  );
  expect([records, assumed[0]]).toEqual([2, 'Hidden rows and columns are read like the others.']);
});

test.each([false, true])(
  'times and dates are read, with the 1904 calendar %s',
  async (from1904) => {
    // 2025-01-01 is day 45,658 from 1900, and day 44,196 from 1904.
    const day = (from1904 ? 44_196 : 45_658) + 0.25;
    for (const epoch of [day, { date: day }]) {
      const rows = [
        ['Altitude (km)', 'Inclination', 'LTAN', 'Mean anomaly', 'Epoch'],
        [700, 98.2, { clock: 0.447_916_666_666 }, 0, epoch],
      ];
      expect(await imported(asWorkbook([{ rows }], { from1904 }))).toMatchObject({
        epoch: '2025-01-01T06:00:00Z',
        shells: [{ orbits: [{ nodeLocalTimeH: 10.75 }] }],
      });
    }
  },
);

test('a list of parameters takes its name and units, and asks what a small count counts', async () => {
  const file = asXlsx([
    ['Parameter', 'Value', 'Unit', 'Notes'],
    ['Name', 'Tern', null, null],
    ['Altitude', 500, 'nmi', 'raised in 2 steps'],
    ['Inclination', 47, 'deg', null],
    ['Phase shift', 0, '-', null],
    ['Number of orbits', 5, null, null],
    ['Number of satellites', 10, null, null],
  ]);
  await expect(imported(file)).rejects.toThrow(/"Number of satellites" leaves few in each orbit/);
  expect((await imported(file, { mapping: { perPlane: 5 } })).shells).toMatchObject([
    { name: 'Tern', altitudeKm: 926, satellites: 50, planes: 5, phasing: 0 },
  ]);
});

test.each(['XFD3', 'B1048576', 'ZZ49000'])(
  'a workbook with a cell at %s is refused before it is laid out',
  async (farCell) => {
    await expect(inspected(asWorkbook([{ rows: at(500), farCell }]))).rejects.toThrow(/limit/);
  },
);

test('a cell that has only a format does not count toward the limits', async () => {
  expect(await altitudesIn(asWorkbook([{ rows: at(500), blankCell: 'XFD1048576' }]))).toEqual([
    500,
  ]);
});

test('a workbook with only the parts under xl/ is read', async () => {
  const bare = unzipSync(asXlsx(at(500)), { filter: ({ name }) => name.startsWith('xl/') });
  expect(await altitudesIn(zipSync(bare))).toEqual([500]);
});
