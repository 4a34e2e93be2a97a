import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { modulo, range, toDeg, toRad } from '../../../../app/basics/maths';
import { fleetsOf } from '../../../../main/numerics/shells/models';
import { imported, inspected, near } from '../../../support/importing';
import { asXlsx } from '../../../support/workbooks';

const one = fc.constantFrom;
const csv = (rows) => rows.map((row) => row.join()).join('\n');
const R = 6378.137;

const anyPattern = fc
  .record({
    planes: fc.integer({ min: 3, max: 9 }),
    perPlane: fc.integer({ min: 2, max: 7 }),
    step: fc.nat(8),
    spread: one(360, 180, 141),
    altitudeKm: fc.integer({ min: 1200, max: 9000 }),
    inclinationDeg: fc.integer({ min: 10, max: 120 }),
    eccentricity: one(0, 0.05),
    raanDeg: fc.integer({ min: 0, max: 359 }),
    phaseDeg: fc.integer({ min: 0, max: 359 }),
  })
  .map(({ step, ...own }) => ({ ...own, phasing: step % own.planes }));

/** Walker's own definition, with the perigee at 40°. */
const satellitesOf = ({ planes, perPlane, phasing, spread, raanDeg, phaseDeg }) =>
  range(planes * perPlane).map((k) => {
    const [plane, slot] = [Math.floor(k / perPlane), k % perPlane];
    const past = (360 * slot) / perPlane + (360 * phasing * plane) / (planes * perPlane);
    return {
      plane,
      slot,
      node: modulo(raanDeg + (spread * plane) / planes, 360),
      mean: modulo(phaseDeg + past - 40, 360),
    };
  });

function trueDeg(meanDeg, e) {
  let anomaly = toRad(meanDeg);
  for (let round = 0; round < 40; round++) anomaly = toRad(meanDeg) + e * Math.sin(anomaly);
  return toDeg(2 * Math.atan(Math.sqrt((1 + e) / (1 - e)) * Math.tan(anomaly / 2)));
}

const anySize = one(
  [['a (km)', 'e'], (a, e) => [a, e]],
  [['Semi-major axis (m)', 'Eccentricity'], (a, e) => [Math.round(1000 * a), e]],
  [
    ['Perigee (km)', 'Apogee (km)'],
    (a, e) => [a * (1 - e) - R, a * (1 + e) - R].map((km) => Number(km.toFixed(5))),
  ],
  [
    ['Perigee radius [km]', 'Apogee radius [km]'],
    (a, e) => [a * (1 - e), a * (1 + e)].map((km) => Number(km.toFixed(5))),
  ],
);
const anyAngles = one(
  ['i (deg)', 'Ω (deg)', 'ω (deg)'],
  ['Inclination', 'RAAN', 'Argument of Perigee'],
  ['inc', 'Omega', 'omega'],
  ['倾角', '升交点赤经', '近地点幅角'],
);
const anyAnomaly = one(
  ['M (deg)', (deg) => deg],
  ['Mean anomaly', (deg) => deg],
  ['TA', trueDeg],
  ['nu (deg)', trueDeg],
);

function tableOf(pattern, [sizes, sizeOf], angles, [anomaly, anomalyOf], kind) {
  const { altitudeKm, eccentricity, inclinationDeg, perPlane } = pattern;
  const labels = {
    satellites: [['Satellite'], (_, at) => [at + 1]],
    both: [
      ['Plane', 'Sats per plane', 'Sat No.'],
      ({ plane, slot }) => [plane + 1, perPlane, slot + 1],
    ],
    planes: [['Plane', 'Satellites'], ({ plane }) => [plane, perPlane]],
  }[kind];
  const rows = satellitesOf(pattern)
    .filter(({ slot }) => kind !== 'planes' || !slot)
    .map((own, at) => [
      ...labels[1](own, at),
      ...sizeOf(R + altitudeKm, eccentricity),
      inclinationDeg,
      Number(own.node.toFixed(4)),
      40,
      Number(anomalyOf(own.mean, eccentricity).toFixed(4)),
    ]);
  return [[...labels[0], ...sizes, ...angles, anomaly], ...rows];
}

const placesOf = (scenario) =>
  fleetsOf(scenario).flatMap((fleet) =>
    range(fleet.count).map((k) => fleet.trajectoryOf(k).ecefAt(0)),
  );

test('a Walker pattern comes back from a table of its satellites or its planes, as text or as a workbook', async () => {
  await fc.assert(
    fc.asyncProperty(
      anyPattern,
      anySize,
      anyAngles,
      anyAnomaly,
      one('satellites', 'planes', 'both'),
      one(csv, asXlsx),
      async (pattern, size, angles, anomaly, kind, write) => {
        const file = write(tableOf(pattern, size, angles, anomaly, kind));
        const { planes, perPlane, phasing, spread, altitudeKm, inclinationDeg, raanDeg, phaseDeg } =
          pattern;
        const scenario = await imported(file);
        expect(scenario.shells).toMatchObject([
          {
            kind: 'walker',
            satellites: planes * perPlane,
            planes,
            phasing,
            inclinationDeg,
            raanDeg,
            altitudeKm: near(altitudeKm),
            pattern: spread === 360 ? 'delta' : 'star',
          },
        ]);
        const [{ planeSpacingDeg, eccentricity = 0, phaseDeg: own }] = scenario.shells;
        expect([planeSpacingDeg, eccentricity, modulo(own - phaseDeg + 1, 360)]).toEqual([
          spread === 141 ? near(spread / planes, 3) : undefined,
          near(pattern.eccentricity, 6),
          near(1, 3),
        ]);
        // The same rows, kept as a list, put a satellite at each of the pattern's places.
        const listed = placesOf(await imported(file, { rowsAs: 'list' }));
        expect(listed).toHaveLength(planes * perPlane);
        for (const { x, y, z } of placesOf(scenario))
          expect(
            Math.min(...listed.map((to) => Math.hypot(to.x - x, to.y - y, to.z - z))),
          ).toBeLessThan(0.1);
      },
    ),
    { numRuns: 80 },
  );
});

const HEAD = ['Name', 'Altitude (km)', 'Inclination', 'RAAN', 'Mean anomaly'];
const PATTERN = { planes: 7, perPlane: 3, phasing: 4, spread: 360, raanDeg: 0, phaseDeg: 40 };
const rowsOf = (digits) =>
  satellitesOf(PATTERN).map(({ node, mean }, at) => [
    `S${at}`,
    800,
    55,
    node.toFixed(digits),
    mean.toFixed(digits),
  ]);

test('rounded and shuffled rows are still a pattern, and the account says how far off they are', async () => {
  const file = csv([HEAD, ...rowsOf(1).sort((a, b) => a[4] - b[4])]);
  expect((await inspected(file)).assumed).toContainEqual(
    expect.stringMatching(/21 rows make a Walker delta 21\/7\/4, to within 0\.0\d+°/),
  );
});

test.each([
  ['is out of its slot', (rows) => rows.with(4, rows[4].with(4, Number(rows[4][4]) + 0.5))],
  ['is missing', (rows) => rows.slice(1)],
  ['is there twice', (rows) => rows.with(1, rows[0])],
])('where one satellite %s, the rows are a list in their own order', async (_, spoil) => {
  const rows = spoil(rowsOf(4));
  const [{ orbits }, ...others] = (await imported(csv([HEAD, ...rows]))).shells;
  expect([orbits.map(({ name }) => name), others]).toEqual([rows.map(([name]) => name), []]);
});

test('a spare at another height is listed beside the pattern', async () => {
  const { shells } = await imported(csv([HEAD, ...rowsOf(4), ['Spare', 700, 55, 0, 0]]));
  expect(shells).toMatchObject([
    { kind: 'walker', satellites: 21 },
    { orbits: [{ name: 'Spare' }] },
  ]);
});

test('planes at heights of their own, or with unequal counts, are one list', async () => {
  const head = 'Plane No.,Satellites in plane,Altitude (km),Inclination,RAAN';
  for (const rows of ['1,2,900,87,0\n2,3,904,87,15', '1,2,900,87,0\n2,3,900,87,15']) {
    const [{ orbits }] = (await imported(`${head}\n${rows}`)).shells;
    expect(orbits.map(({ name, raanDeg, phaseDeg }) => [name, raanDeg, phaseDeg])).toEqual([
      ['Plane 1-1', 0, 0],
      ['Plane 1-2', 0, 180],
      ['Plane 2-1', 15, 0],
      ['Plane 2-2', 15, 120],
      ['Plane 2-3', 15, 240],
    ]);
  }
  await expect(imported(`${head}\n1,2e9,900,87,0\n2,3,900,87,15`)).rejects.toThrow(
    /a list takes 50,000/,
  );
});

test.each([
  ['Plane', [1, 2, 3]],
  ['Orbit', [0, 1, 2]],
  ['轨道面', [1, 2, 3]],
  ['Orbital plane', ['A', 'B', 'C']],
  ['Plane ID', [11, 14, 17]],
])('an index under %s is no count, though the table gives no nodes', async (heading, labels) => {
  const file = csv([
    [heading, 'Satellites', 'Altitude', 'Inclination'],
    ...labels.map((label) => [label, 6, 700, 50]),
  ]);
  expect((await imported(file)).shells).toMatchObject([
    { satellites: 18, planes: 3, pattern: 'delta' },
  ]);
});

test('a count that goes up by one is asked about beside nodes, and is a count without them', async () => {
  const rows = [
    ['Planes', 'Satellites', 'Altitude', 'Inclination', 'RAAN'],
    ...[1, 2, 3].map((n) => [n, 12, 700, 50, 120 * n - 120]),
  ];
  await expect(imported(csv(rows))).rejects.toThrow(/"Planes" counts up by one/);
  expect((await imported(csv(rows), { mapping: { planeNumber: 0 } })).shells).toMatchObject([
    { satellites: 36, planes: 3 },
  ]);
  expect(
    (await imported(csv(rows.map((row) => row.slice(0, 4))))).shells.map(({ planes }) => planes),
  ).toEqual([1, 2, 3]);
});

test('elements are mean unless the user or the table says that they are osculating', async () => {
  const table = 'a (km),e,i,RAAN,argp,M\n7000,0,60,10,0,0';
  const altitudeOf = async (...given) => (await imported(...given)).shells[0].orbits[0].altitudeKm;
  // To first order in J2, a circular orbit's axis is 1.5 J2 R² sin²i cos 2u / a above its mean (Kozai, 1959).
  const meanKm = near(7000 - R - (1.5 * 1.08263e-3 * R ** 2 * 0.75) / 7000, 1);
  expect([
    await altitudeOf(table),
    await altitudeOf(table, { elements: 'osculating' }),
    await altitudeOf(`Osculating elements\n${table}`),
    await altitudeOf(`Osculating elements\n${table}`, { elements: 'mean' }),
  ]).toEqual([621.863, meanKm, meanKm, 621.863]);
});

test('an anomaly of no stated kind is asked about', async () => {
  await expect(imported('SMA,ecc,inc,RAAN,AoP,Anomaly\n9000,0.1,60,10,0,50')).rejects.toThrow(
    /could be Mean anomaly .* or True anomaly .*\. Say which/,
  );
});

const planesOf = (heading, cellOf) =>
  csv([
    ['Plane', 'Sats', 'Altitude', 'Inclination', 'RAAN', heading],
    ...range(4).map((k) => [k + 1, 5, 800, 60, 90 * k, cellOf(k)]),
  ]);

test.each([
  ['Phase offset (deg)', (k) => 54 * k],
  ['Mean anomaly of first satellite', (k) => 54 * k],
  ['Phasing', () => 3],
])('%s gives the planes’ phasing', async (heading, cellOf) => {
  expect((await imported(planesOf(heading, cellOf))).shells).toMatchObject([
    { satellites: 20, phasing: 3 },
  ]);
});

test('satellites that fly close together keep their spacing', async () => {
  const [{ orbits }] = (await imported(planesOf('In-plane spacing (deg)', () => 10))).shells;
  expect(orbits.slice(0, 6).map(({ phaseDeg }) => phaseDeg)).toEqual([0, 10, 20, 30, 40, 0]);
});

test('a meaning that the user gives is never dropped', async () => {
  await expect(
    imported(
      planesOf('Other', () => 90),
      { mapping: { planeSpacingDeg: 5 } },
    ),
  ).rejects.toThrow(/cannot be Plane spacing/);
});

test('ITU’s heights take their powers of ten', async () => {
  const text =
    'orb_id,nbr_sat_pl,right_asc,inclin_ang,apog,apog_exp,perig,perig_exp,perig_arg\n1,8,0,80,1.1,3,11,2,0\n2,8,180,80,1.1,3,11,2,0';
  expect((await imported(text)).shells).toMatchObject([
    { satellites: 16, planes: 2, altitudeKm: 1100 },
  ]);
});

test('named planes are a shell each', async () => {
  const { shells } = await imported(
    'Name,Satellites,Altitude,LTDN\nDawn,4,600,6:00\nNoon,2,700,12:00',
  );
  expect(shells).toMatchObject([
    { name: 'Dawn', satellites: 4, sunSynchronous: true },
    { name: 'Noon', planes: 1 },
  ]);
});
