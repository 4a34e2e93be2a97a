import { expect, test } from 'vitest';
import { toRad } from '../../../app/basics/maths';
import { added, inspected, near } from '../../support/importing';
import * as fc from 'fast-check';

const one = fc.constantFrom;
const grouped = (value, mark) => String(value).replace(/^(\d+)(\d{3})(?=\.|$)/, `$1${mark}$2`);
const dms = (value, marks) => {
  const seconds = Math.round(Math.abs(value) * 3600);
  return [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60]
    .map((part, at) => part + marks[at])
    .join('');
};

// A style of a column is its heading, the unit under or beside that, and how a value is written.
const plain = (key, ...headings) =>
  one(...headings).map((heading) => [heading, '', (row) => String(row[key])]);
const altitude = fc
  .tuple(
    one('Altitude', 'alt', 'Orbit height', '轨道高度', 'Mid height'),
    one(
      ['km', (km) => String(km)],
      ['', (km) => `${km} km`],
      ['km', (km) => grouped(km, ',')],
      ['km', (km) => grouped(km, ' ')],
      ['m', (km) => String(km * 1000)],
      ['mi', (km) => (km / 1.609344).toFixed(6)],
      ['nmi', (km) => (km / 1.852).toFixed(6)],
      ['kft', (km) => (km / 0.3048).toFixed(6)],
    ),
  )
  .map(([heading, [unit, write]]) => [heading, unit, (row) => write(row.altitudeKm)]);
const inclination = fc
  .tuple(
    one('Inclination', 'incl.', 'i', '倾角'),
    one(['deg', String], ['', (deg) => `${deg}°`], ['rad', (deg) => toRad(deg).toFixed(9)]),
  )
  .map(([heading, [unit, write]]) => [heading, unit, (row) => write(row.inclinationDeg)]);
const counts = fc.oneof(
  fc.tuple(
    plain('planes', 'Planes', 'No. of orbits', 'P', '轨道面数'),
    plain('satellites', 'Satellites', 'Total sats', 'T', 'Number'),
    plain('phasing', 'F', 'Phasing', 'Phase'),
  ),
  fc.tuple(
    plain('planes', 'Planes', '# planes'),
    plain('perPlane', 'Sats/plane', 'Satellites per orbit', 'spp', '每面卫星数', 'S'),
    plain('phasing', 'Phasing factor'),
  ),
  one([['Walker', '', (row) => `${row.satellites}/${row.planes}/${row.phasing}`]]),
);
const coordinate = (key, [plus, minus], ...headings) => {
  const letter = (value) => (value < 0 ? minus : plus);
  return fc
    .tuple(
      one(...headings),
      one(
        ['', (value) => value.toFixed(7)],
        ['deg', (value) => value.toFixed(7).replace('-', '−')],
        [`°${minus}`, (value) => (-value).toFixed(7)],
        [`°${plus}`, (value) => value.toFixed(7)],
        ['rad', (value) => toRad(value).toFixed(9)],
        ['', (value) => `${Math.abs(value).toFixed(7)} ${letter(value)}`],
        ['', (value) => dms(value, '°\'"') + letter(value)],
        ['', (value) => letter(value) + dms(value, [' ', ' ', ''])],
        ['', (value) => (value < 0 ? '-' : '') + dms(value, [':', ':', ''])],
        ['', (value) => dms(value, 'dms') + ` ${letter(value)}`],
      ),
    )
    .map(([heading, [unit, write]]) => [heading, unit, (row) => write(row[key])]);
};

const layout = fc.record({
  delimiter: one(',', ';', '\t', '|'),
  hasDecimalComma: fc.boolean(),
  units: one('()', '[]', 'row'),
  isTransposed: one(false, false, true),
  title: one('', 'Draft for review\n\n'),
});

function written(rows, columns, { delimiter, hasDecimalComma, units, isTransposed, title }) {
  const hasUnitRow = units === 'row' && !isTransposed && columns.some(([, unit]) => unit);
  const [open, close] = units === 'row' ? '()' : units;
  const marked = (cell) =>
    hasDecimalComma ? cell.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.')) : cell;
  const table = [
    columns.map(([heading, unit]) =>
      unit && !hasUnitRow ? `${heading} ${open}${unit}${close}` : heading,
    ),
    ...(hasUnitRow ? [columns.map(([, unit]) => unit)] : []),
    ...rows.map((row) => columns.map(([, , write]) => marked(write(row)))),
  ];
  const lines = isTransposed ? columns.map((_, at) => table.map((line) => line[at])) : table;
  if (delimiter === '|')
    return (
      title +
      [lines[0], lines[0].map(() => '---'), ...lines.slice(1)]
        .map((line) => `| ${line.join(' | ')} |`)
        .join('\n')
    );
  const quoted = (cell) =>
    cell.includes(delimiter) || cell.includes('"') ? `"${cell.replaceAll('"', '""')}"` : cell;
  return title + lines.map((line) => line.map(quoted).join(delimiter)).join('\n');
}

const inAnyOrder = (columns) =>
  columns.chain((own) => fc.shuffledSubarray(own, { minLength: own.length }));

async function expectEqualOrRefused(records, columns, found, expected) {
  const runs = { all: 0, read: 0 };
  await fc.assert(
    fc.asyncProperty(
      fc.array(records, { minLength: 1, maxLength: 4 }),
      inAnyOrder(columns),
      layout,
      async (given, order, style) => {
        const rows = given.map((row, at) => ({ ...row, name: `Row ${'ABCD'[at]}` }));
        const text = written(rows, [['Name', '', ({ name }) => name], ...order], style);
        runs.all++;
        const scenario = await added(text).catch((error) => error);
        if (scenario instanceof Error)
          return void expect([scenario.code, scenario.message], text).toEqual([
            'bad-input',
            expect.stringMatching(/"[^"]+"|line \d/),
          ]);
        const read = found(scenario);
        expect(read.length + (await inspected(text)).skipped.length, text).toBe(rows.length);
        expect(read, text).toMatchObject(
          read.map(({ name }) => expected(rows.find((row) => row.name === name))),
        );
        if (read.length === rows.length) runs.read++;
      },
    ),
    { numRuns: 400 },
  );
  // Refusing everything would also be "never different".
  expect(runs.read / runs.all).toBeGreaterThan(0.4);
}

test('shells in random styles come back equal or are refused by name', () =>
  expectEqualOrRefused(
    fc
      .record({
        altitudeKm: fc.integer({ min: 300, max: 36_000 }),
        inclinationDeg: fc.integer({ min: 50, max: 1400 }).map((tenths) => tenths / 10),
        planes: fc.integer({ min: 2, max: 72 }),
        perPlane: fc.integer({ min: 1, max: 60 }),
        phasing: one(0, 1),
      })
      .map((row) => ({ ...row, satellites: row.planes * row.perPlane })),
    fc
      .tuple(altitude, inclination, counts)
      .map(([first, second, rest]) => [first, second, ...rest]),
    ({ shells }) => shells.slice(1),
    ({ altitudeKm, inclinationDeg, planes, satellites, phasing }) => ({
      altitudeKm: near(altitudeKm),
      inclinationDeg: near(inclinationDeg),
      planes,
      satellites,
      phasing,
    }),
  ));

test('sites in random styles come back equal or are refused by name', () => {
  const within = (deg) =>
    fc.integer({ min: -deg * 3600, max: deg * 3600 }).map((seconds) => seconds / 3600);
  return expectEqualOrRefused(
    fc.record({ latDeg: within(89), lonDeg: within(179) }),
    fc.tuple(
      coordinate('latDeg', 'NS', 'Latitude', 'lat.', '纬度', 'y'),
      coordinate('lonDeg', 'EW', 'Longitude', 'lng', 'Long', '经度'),
    ),
    ({ sites }) => sites,
    ({ latDeg, lonDeg }) => ({ latDeg: near(latDeg), lonDeg: near(lonDeg) }),
  );
});
