import { expect, test } from 'vitest';
import { added, inspected } from '../../../support/importing';

const RING = [
  [10, 40],
  [14, 40],
  [14, 44],
  [10, 43],
];
const listed = (ring) => `lon,lat\n${ring.join('\n')}`;
const polygonsOf = async (...given) => (await added(...given)).coverage.target.areas[0].polygons;
const asArea = { pointsAs: 'area' };

test('points are sites, unless they close a ring or the user says that they are corners', async () => {
  const closed = [...RING, RING[0]];
  expect(await inspected(listed(RING))).toMatchObject({ content: 'sites', options: ['pointsAs'] });
  expect(await polygonsOf(listed(RING), asArea)).toEqual([[RING]]);
  expect(await polygonsOf(listed(closed))).toEqual([[closed]]);
  expect((await inspected(listed(closed), { pointsAs: 'sites' })).records).toBe(5);
});

test('each name is a polygon, and so is a line on a map', async () => {
  const far = RING.map(([lon, lat]) => [lon + 20, lat]);
  const text = [
    'region,lon,lat'.replace('region', 'name'),
    ...RING.map((own) => `A,${own}`),
    ...far.map((own) => `B,${own}`),
  ].join('\n');
  expect(await polygonsOf(text, asArea)).toEqual([[RING], [far]]);
  expect(
    await polygonsOf(JSON.stringify({ type: 'LineString', coordinates: RING }), asArea),
  ).toEqual([[RING]]);
});

test('points in no order, or too few, are refused', async () => {
  await expect(added(listed([0, 2, 1, 3].map((at) => RING[at])), asArea)).rejects.toThrow(
    /crosses itself, after its points 1 and 3/,
  );
  await expect(added(listed(RING.slice(2)), asArea)).rejects.toThrow(/fewer than three points/);
});
