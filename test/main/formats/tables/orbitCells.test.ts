import { expect, test } from 'vitest';
import { imported, inspected, near } from '../../../support/importing';

const table = (headings, ...rows) =>
  [`Total,Planes,Inclination,${headings}`, ...rows.map((row) => `2,1,98.2,${row}`)].join('\n');
const shellOf = async (headings, row, options) =>
  (await imported(table(headings, row), options)).shells[0];

test.each([
  ['LTDN', '10:11', 22 + 11 / 60],
  ['Local time of descending node', '1:30 pm', 1.5],
  ['Equator crossing time', '10:30 descending', 22.5],
  ['Equator crossing time', '1:30 pm (asc.)', 13.5],
  ['MLTDN (h)', '6', 18],
  ['LTAN,LTDN', '18:00:00,06:00', 18],
])('%s %s gives the ascending node', async (headings, cells, hours) => {
  expect((await shellOf(`Altitude,${headings}`, `705,${cells}`)).nodeLocalTimeH).toBeCloseTo(
    hours,
    6,
  );
});

// Landsat 8 sees 185 km from 705 km, in a field of view of 15°.
test.each([
  ['Swath (km)', '185', 7.47],
  ['Swath width (mi)', '115', 7.47],
  ['FOV', '15', 7.5],
  ['FOV', '±7.5', 7.5],
  ['Half-swath (km)', '92.5', 7.47],
  ['Field of regard,Swath (km)', '±30,185', 30],
  ['Field of view (deg),Swath (km)', '15,185', 7.47],
  ['Off-nadir angle,Swath (km)', '30,185', 30],
])('%s %s gives the beam', async (headings, cells, nadirDeg) => {
  expect((await shellOf(`Altitude,${headings}`, `705,${cells}`)).beam).toEqual({
    nadirAngleDeg: near(nadirDeg, 1.8),
  });
});

test.each([
  ['LTAN,LTDN', '10:30,10:30', /disagree on the ascending node’s time/],
  ['LTDN', '31', /not a time of day/],
  ['FOV,Swath (km)', '30,185', /disagree on the field of view/],
  ['Swath (km)', '9000', /past the horizon/],
  ['Mean anomaly,True anomaly', '10,40', /anomalies disagree/],
])('%s %s is skipped', async (headings, cells, reason) => {
  expect((await inspected(table(`Altitude,${headings}`, `705,${cells}`))).skipped).toEqual([
    { line: 2, reason: expect.stringMatching(reason) },
  ]);
});

test.each([
  ['Period (min)', '98.9'],
  ['Orbital period', '1.65 h'],
  ['Period', '99'],
  ['Period [s]', '5933'],
  ['Mean motion (rev/day)', '14.57'],
])('%s %s agrees with 705 km, and contradicts 7,083 km', async (heading, cell) => {
  expect((await shellOf(`Altitude,${heading}`, `705,${cell}`)).altitudeKm).toBe(705);
  const wrong = [`Altitude,${heading}`, `7083.137,${cell}`];
  await expect(shellOf(...wrong)).rejects.toThrow(
    /has a period of 259\.1 min.*from the Earth’s centre/,
  );
  expect((await shellOf(...wrong, { mapping: { semiMajorAxisKm: 3 } })).altitudeKm).toBe(705);
  expect((await shellOf(...wrong, { ignored: [4] })).altitudeKm).toBe(7083.137);
});

test('one wrong period among right ones costs its row alone', async () => {
  expect(
    await inspected(table('Altitude,Period (min)', '705,99', '550,59.6', '1200,109')),
  ).toMatchObject({ records: 2, skipped: [{ line: 3 }] });
});

test('a period alone gives the altitude, once it has a unit', async () => {
  await expect(shellOf('Period', '1436.068')).rejects.toThrow(/"Period" has no unit/);
  expect((await shellOf('Period', '1436.068', { units: { 3: 'min' } })).altitudeKm).toBeCloseTo(
    35_786,
    0,
  );
});
