import { expect, test } from 'vitest';
import { cellAt, gridOf } from '../../../app/coverage/grid';
import { readAreaFile } from '../../../main/formats/importing';
import { checkScenario } from '../../../main/numerics/checkScenario';
import { countryNamed, countryNames } from '../../../main/numerics/geography/countries';
import { encloses } from '../../../main/numerics/geography/polygons';
import {
  cellWeights,
  fittedToServiceArea,
  outlyingOf,
} from '../../../main/numerics/geography/serviceArea';
import { judgeRequirements } from '../../../main/workbench/merits';
import { expectWithin } from '../../support/compute';
import { testEngine } from '../../support/engine';
import { plainCells } from '../../support/plain';
import { chain, walker } from '../../support/scenarioFiles';
import { real, scenarioOf } from '../../support/scenarios';
import * as fc from 'fast-check';

const engine = testEngine();
const settingsOf = (coverage) => scenarioOf([walker()], coverage).coverage;
const total = (values) => values.reduce((a, b) => a + b, 0);

test.each([
  ['Kenya', 580_400],
  ['Russia', 17_098_000],
  ['Fiji', 18_270],
  ['Antarctica', 12_300_000],
])('%s has about its known area', (name, squareKm) => {
  const settings = fittedToServiceArea(settingsOf({ target: { countries: [name] } }));
  const measured = total(cellWeights(settings.target, settings)) * (111.2 * settings.gridDeg) ** 2;
  expectWithin(measured / squareKm, 1, 0.04);
});

test('a region is fitted the short way round the antimeridian', () => {
  expect(fittedToServiceArea(settingsOf({ target: { countries: ['Fiji'] } })).region).toMatchObject(
    {
      westDeg: 174,
      eastDeg: -178,
    },
  );
});

test('a polygon holds the cells that a winding count puts inside it', async () => {
  const corners = fc.array(fc.tuple(real(100, 260), real(-60, 60)), { minLength: 3, maxLength: 3 });
  await fc.assert(
    fc.property(corners, (ring) => {
      const settings = settingsOf({ gridDeg: 5 });
      const side = (lon, lat, at) =>
        Math.sign(
          (ring[(at + 1) % 3][0] - ring[at][0]) * (lat - ring[at][1]) -
            (ring[(at + 1) % 3][1] - ring[at][1]) * (lon - ring[at][0]),
        );
      const expected = plainCells(settings).map(
        ({ lonDeg, latDeg }) =>
          Math.abs(total([0, 1, 2].map((at) => side((lonDeg + 360) % 360, latDeg, at)))) === 3,
      );
      fc.pre(expected.includes(true));
      expect([...cellWeights({ areas: [{ polygons: [[ring]] }] }, settings)].map(Boolean)).toEqual(
        expected,
      );
    }),
    { numRuns: 40 },
  );
});

test('GeoJSON is read with its holes, and refused with the cause', async () => {
  const read = (json) =>
    readAreaFile({ name: 'ring.geojson', bytes: Buffer.from(JSON.stringify(json)) });
  const square = (half) => [
    [-half, -half, 9],
    [half, -half, 9],
    [half, half, 9],
    [-half, half, 9],
  ];
  const area = await read({
    type: 'FeatureCollection',
    features: [
      { type: 'Feature', geometry: { type: 'Polygon', coordinates: [square(30), square(10)] } },
    ],
  });
  expect([
    area.name,
    cellWeights({ areas: [area] }, settingsOf({})).filter(Boolean).length,
  ]).toEqual(['ring', 36 - 4]);
  await expect(read({ type: 'Point', coordinates: [0, 0] })).rejects.toThrow(/no Polygon/);
  await expect(read({ type: 'Polygon', coordinates: [square(500_000)] })).rejects.toThrow(
    /-500000.*not degrees/,
  );
});

test('people are counted where their cities are', () => {
  const settings = fittedToServiceArea(
    settingsOf({ target: { countries: ['Egypt'], weight: 'population' } }),
  );
  const people = cellWeights(settings.target, settings);
  const [cairo, desert] = [
    [30.063, 31.249],
    [24, 27],
  ]
    .map(([latDeg, lonDeg]) => cellAt(gridOf(settings), { latDeg, lonDeg }))
    .map(({ row, column }) => people[row * gridOf(settings).columns + column]);
  expect([cairo > 5e6, desert, total(people) > 2e7 && total(people) < 1.2e8]).toEqual([
    true,
    0,
    true,
  ]);
});

test('figures over a band equal those of a region of that band', async () => {
  const band = { southDeg: 30, northDeg: 50 };
  const [targeted, boxed] = await Promise.all(
    [{ target: { bands: [band] } }, { region: { ...band, westDeg: -180, eastDeg: 180 } }].map(
      (where) => engine.coverage(scenarioOf([chain()], { gridDeg: 2, ...where })),
    ),
  );
  for (const [key, value] of Object.entries(boxed.overall))
    expect(targeted.overall[key], key).toBeCloseTo(value, 5);
  expect(targeted.rows.map(({ latDeg }) => latDeg)).toEqual(boxed.rows.map(({ latDeg }) => latDeg));
});

test('a target that is unknown or holds no cell is refused', async () => {
  expect(() => checkScenario(scenarioOf([walker()], { target: { countries: ['Kenia'] } }))).toThrow(
    /countries\[0\]: .*did you mean "Kenya"/,
  );
  await expect(
    engine.coverage(
      scenarioOf([walker()], {
        region: { southDeg: -40, northDeg: 0, westDeg: 0, eastDeg: 40 },
        target: { countries: ['Malta'] },
      }),
    ),
  ).rejects.toThrow(/a region that holds it/);
});

test('requirements pass or fail with their margins', async () => {
  const band = { kind: 'coverage', fold: 2, timePct: 99.9, southDeg: 30, northDeg: 52 };
  const requirements = [
    band,
    { ...band, areaPct: 30 },
    { kind: 'separation', leastKm: 20 },
    { kind: 'satellites', most: 2000 },
    { kind: 'radial-gap', leastKm: 5 },
  ];
  const scenario = scenarioOf([chain()], { mode: 'long-run', gridDeg: 2 }, { requirements });
  const verdicts = await judgeRequirements(engine, scenario);
  const { cells } = await engine.coverage(
    scenarioOf([chain()], {
      mode: 'long-run',
      gridDeg: 2,
      requiredFold: 2,
      region: { southDeg: 30, northDeg: 52, westDeg: -180, eastDeg: 180 },
    }),
  );
  expect(verdicts.map(({ passes }) => passes)).toEqual([false, true, true, false, true]);
  expect(verdicts[0].margin).toBeCloseTo(Math.min(...cells.availabilityPct) - 99.9, 9);
  expect(verdicts.slice(2).map(({ margin }) => margin?.toFixed(1))).toEqual([
    '49.7',
    '-547.0',
    undefined,
  ]);
});

// The points are in Tasmania, Mallorca, Corsica and Washington.
test.each([
  ['Australia', [147, -42.5], -55, -44],
  ['Spain', [3, 39.6], 27, 36],
  ['France', [9, 42], -22, 41],
  ['United States of America', [-122, 47], 18, 24],
])(
  '%s without its outlying land keeps its near islands, and ends nearer',
  (name, near, wholeDeg, homeDeg) => {
    const settingsFor = (own) => fittedToServiceArea(settingsOf({ target: { countries: [own] } }));
    const home = `${name} (without outlying land)`;
    expect(outlyingOf(settingsFor(name))).toMatchObject({
      countries: [name],
      whole: { southDeg: wholeDeg },
      home: { southDeg: homeDeg },
    });
    expect(countryNamed(home.toUpperCase()).polygons.some((own) => encloses(own, ...near))).toBe(
      true,
    );
    expect([countryNames().includes(home), outlyingOf(settingsFor(home))]).toEqual([
      true,
      undefined,
    ]);
  },
);

test.each(['Malaysia', 'Indonesia', 'Kenya', 'Europe'])('%s has no outlying land', (name) =>
  expect(countryNamed(`${name} (without outlying land)`)).toBeUndefined(),
);

// Land areas as commonly given, with Europe ending at the Urals.
test.each([
  ['Africa', 30.4e6],
  ['Asia', 44.6e6],
  ['Europe', 10.2e6],
  ['North America', 24.5e6],
  ['South America', 17.8e6],
  ['Oceania', 8.5e6],
  ['France (mainland)', 535_000],
  ['United States of America (mainland)', 8.0e6],
])('%s has about its known area', (name, squareKm) => {
  const settings = fittedToServiceArea(settingsOf({ target: { countries: [name] } }));
  expectWithin(
    (total(cellWeights(settings.target, settings)) * (111.2 * settings.gridDeg) ** 2) / squareKm,
    1,
    0.04,
  );
});

test.each([
  ['Europe', 'Iceland, Malta, Greece (mainland), Norway (mainland), Ukraine, France (mainland)'],
  [
    'Asia',
    'Turkey (mainland), Cyprus (mainland), Israel, Yemen (mainland), Indonesia (mainland), Japan (mainland), Georgia',
  ],
  ['Africa', 'Egypt, Tunisia (mainland), Morocco, Madagascar (mainland), Djibouti, Cabo Verde'],
  ['North America', 'Panama, Greenland, Cuba, Canada, Mexico'],
  ['South America', 'Colombia (mainland), Chile (mainland), Brazil, Falkland Is.'],
  ['Oceania', 'Australia, New Zealand, Fiji, Papua New Guinea'],
])('%s holds %s', (continent, names) => {
  for (const name of names.split(', ')) {
    const { polygons } = countryNamed(name) ?? countryNamed(name.replace(' (mainland)', ''));
    expect(
      polygons.filter((polygon) => !countryNamed(continent).polygons.includes(polygon)).length,
      name,
    ).toBe(0);
  }
});
