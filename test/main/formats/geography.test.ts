import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { range } from '../../../app/basics/maths';
import { cellAt, gridOf } from '../../../app/coverage/grid';
import { cellWeights } from '../../../main/numerics/geography/serviceArea';
import { testEngine } from '../../support/engine';
import { added, inspected, near } from '../../support/importing';
import {
  asGeoTiff,
  asKml,
  asShapefile,
  boxRing,
  ESRI_GRID,
  kmlArea,
  kmlPoint,
  UTM_33N,
} from '../../support/mapFiles';
import { walker } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';

const polygon = (ring, rest) => JSON.stringify({ type: 'Polygon', coordinates: [ring], ...rest });
const engine = testEngine();
const covered = (scenario) => engine.coverage(scenario);
const KML = asKml(kmlPoint('A', '15,45'));

test.each([
  [
    'GeoJSON',
    JSON.stringify({
      type: 'Feature',
      properties: { name: 'A' },
      geometry: { type: 'Point', coordinates: [15, 45] },
    }),
  ],
  ['KML', KML],
  ['KMZ', zipSync({ 'doc.kml': Buffer.from(KML) })],
  ['a shapefile', asShapefile({ A: [15, 45] })],
  // The meridian arc to 45° on WGS-84 is 4,984,944.4 m, and UTM scales it by 0.9996.
  ['a shapefile in UTM', asShapefile({ A: [500_000, 4_982_950.4] }, UTM_33N)],
])('a point in %s is a site', async (_, content) => {
  expect((await added(content)).sites).toEqual([{ name: 'A', latDeg: near(45), lonDeg: near(15) }]);
});

/** The centres of a target's 1° cells, as latitude and longitude. */
async function cellsOf(content) {
  const { coverage } = await added(content);
  const globe = scenarioOf([walker()], { gridDeg: 1 }).coverage;
  return [...cellWeights(coverage.target, globe)].flatMap((weight, cell) =>
    weight ? [[Math.floor(cell / 360) - 89.5, (cell % 360) - 179.5]] : [],
  );
}

test.each([
  ['GeoJSON', polygon(boxRing(179, 10, -179, 11))],
  ['GeoJSON past 180°', polygon(boxRing(179, 10, 181, 11))],
  ['GeoJSON past 360°', polygon(boxRing(539, 10, 541, 11))],
  ['KML', asKml(kmlArea(boxRing(179, 10, -179, 11)))],
  ['a shapefile', asShapefile({ A: boxRing(179, 10, -179, 11) })],
])('a ring across 180° in %s is the small box', async (_, content) => {
  expect(await cellsOf(content)).toEqual([
    [10.5, -179.5],
    [10.5, 179.5],
  ]);
});

test('a ring round the whole Earth stays a band', async () => {
  expect(await cellsOf(polygon(boxRing(-180, 10, 180, 11)))).toHaveLength(360);
});

test('a projected system is converted, or named in one error', async () => {
  const crs = (code) => ({
    crs: { type: 'name', properties: { name: `urn:ogc:def:crs:EPSG::${code}` } },
  });
  const ring = boxRing(0, 0, 111_319.5, 111_325.1);
  expect(await cellsOf(polygon(ring, crs(3857)))).toEqual([[0.5, 0.5]]);
  await expect(added(polygon(ring, crs(2154)))).rejects.toThrow(/^[^\n]*EPSG:2154[^\n]*$/);
});

test('an area smaller than a cell has the figures of its place', async () => {
  const scenario = await added(polygon(boxRing(20.001, 10.001, 20.002, 10.002)));
  const { overall, cells } = await covered(scenario);
  const { row, column } = cellAt(gridOf(scenario.coverage), { latDeg: 10.0015, lonDeg: 20.0015 });
  expect(overall.meanFold).toBeGreaterThan(0);
  expect(overall.meanFold).toBeCloseTo(
    cells.meanFold[row * gridOf(scenario.coverage).columns + column],
    5,
  );
});

test('a bad point is skipped with its line, and a line is listed as unused', async () => {
  const route =
    '<Placemark><LineString><coordinates>1,2 3,4</coordinates></LineString></Placemark>';
  const { records, skipped, unused } = await inspected(
    asKml(kmlPoint('A', '1,2'), kmlPoint('B', '1,x,3'), route),
  );
  expect([records, skipped[0].line]).toEqual([1, 4]);
  expect(JSON.stringify([skipped, unused])).toMatch(/LineString/);
});

test.each([
  ['Esri ASCII', async () => ESRI_GRID],
  ['GeoTIFF', asGeoTiff],
])('a population grid in %s weights the figures', async (_, content) => {
  const scenario = await added(
    await content(),
    { gridValues: 'people' },
    scenarioOf([walker()], { gridDeg: 10 }),
  );
  const { overall, cells } = await covered(scenario);
  const grid = gridOf(scenario.coverage);
  const [northWest, southEast] = [
    [35, 35],
    [25, 55],
  ]
    .map(([latDeg, lonDeg]) => cellAt(grid, { latDeg, lonDeg }))
    .map(({ row, column }) => cells.meanFold[row * grid.columns + column]);
  expect(northWest).not.toBeCloseTo(southEast, 2);
  expect(overall.meanFold).toBeCloseTo(0.75 * northWest + 0.25 * southEast, 5);
});

test('5,000 sites are each judged as they are alone', async () => {
  const rows = range(5000).map(
    (k) => `S${k},${((k * 37) % 1400) / 10 - 70},${((k * 101) % 3600) / 10 - 180}`,
  );
  const { sites } = await added(`Name,Lat,Lon\n${rows.join('\n')}`);
  const judged = async (own) =>
    (
      await covered(
        scenarioOf([walker()], {
          durationS: 3000,
          stepS: 100,
          gridDeg: 10,
          target: { sites: own },
        }),
      )
    ).overall.meanFold;
  const fifths = await Promise.all(
    range(5).map((k) => judged(sites.slice(1000 * k, 1000 * k + 1000))),
  );
  expect(sites).toHaveLength(5000);
  expect(await judged(sites)).toBeCloseTo(fifths.reduce((sum, own) => sum + own) / 5, 6);
});
