import { expect, test } from 'vitest';
import { added, inspected, near } from '../../../support/importing';

const sitesOf = async (...given) => (await added(...given)).sites;
const HORIZON = [
  [0, 4],
  [120, -1],
  [240, 9],
];

test.each([
  [
    'a row for each azimuth',
    'Site,Lat,Lon,Az,El\nTor,50,5,120,-1\nTor,50,5,0,4\nTor,50,5,240,9\nTor,50,5,360,4\nFen,40,5,0,7',
  ],
  [
    'its place in the first row alone',
    'Site,Lat,Lon,Azimuth (deg),Terrain mask\nTor,50,5,0,4\n,,,120,-1\nTor,,,-120,9\nFen,40,5,0,7',
  ],
  [
    'a column for each azimuth',
    'Site,Lat,Lon,Min elevation,Mask at 0°,Mask at 120°,Mask at 240°\nTor,50,5,,4,-1,9\nFen,40,5,7,,,',
  ],
])('a terrain mask may have %s', async (_, text) => {
  expect(await sitesOf(text)).toEqual([
    { name: 'Tor', latDeg: 50, lonDeg: 5, horizon: HORIZON },
    { name: 'Fen', latDeg: 40, lonDeg: 5, minElevationDeg: 7 },
  ]);
});

test('a mask with two elevations at one azimuth is skipped', async () => {
  const { skipped } = await inspected('Site,Lat,Lon,Az,Mask\nTor,50,5,0,4\nTor,50,5,360,6');
  expect(skipped).toEqual([{ line: 2, reason: 'its mask has two elevations at an azimuth of 0°' }]);
});

test.each([
  ['Demand (Gbit/s)', '2.5'],
  ['demand_mbps', '2500'],
  ['demandGbps', '2.5'],
  ['Peak traffic [kb/s]', '2500000'],
  ['Throughput (Tbps)', '0.0025'],
  ['Data rate (MB/s)', '312.5'],
  ['Demand', '2500 Mbit/s'],
  ['Traffic (TB/day)', '27'],
])('%s %s is 2.5 Gbps', async (heading, cell) => {
  expect(await sitesOf(`lat,lon,${heading}\n50,5,${cell}`)).toMatchObject([
    { demandGbps: near(2.5, 9) },
  ]);
});

test('a demand with no unit is asked about, and takes the one that is named', async () => {
  const text = 'lat,lon,demand\n50,5,40';
  await expect(sitesOf(text)).rejects.toThrow(/"demand" could be Demand/);
  expect(await sitesOf(text, { units: { 2: 'Mbps' } })).toMatchObject([{ demandGbps: 0.04 }]);
});

test('between spaces, the last column may hold several words', async () => {
  const text =
    'Lat Lon Height Name\n50.5 5.5 20 Great Tor\n40.5 6.5 30 Fen\n30.5 7.5 40 Pier 9 East';
  expect((await sitesOf(text)).map(({ name }) => name)).toEqual([
    'Great Tor',
    'Fen',
    'Pier 9 East',
  ]);
});

test('a terrain mask may be by the points of the compass', async () => {
  const [{ horizon }] = await sitesOf('Lat,Lon,Mask N,Mask E,Mask SW\n50,5,1,2,3');
  expect(horizon).toEqual([
    [0, 1],
    [90, 2],
    [225, 3],
  ]);
});
