import { expect, test } from 'vitest';
import { LIMITS } from '../../../app/basics/limits';
import { added, imported, inspected, near } from '../../support/importing';

const LOW = { altitudeKm: 600, inclinationDeg: 55, planes: 8, satellites: 40 };
const HEAD = 'Altitude,Inclination,Planes,Satellites';

test.each([
  [
    'a unit in a heading',
    'Alt [nmi],Incl (rad),Planes,Sats\n500,1,8,40',
    { altitudeKm: 926, inclinationDeg: near(57.29578) },
  ],
  ['a row of units', `${HEAD}\nmi,deg,,\n500,55,8,40`, { altitudeKm: near(804.672) }],
  ['a unit in a cell', `${HEAD}\n"1,100 km",55°,8,40`, { altitudeKm: 1100 }],
  ['spaces between thousands', `${HEAD}\n23 222,55,8,40`, { altitudeKm: 23_222 }],
  ['abbreviations', 'h,inc.,No. of planes,Sats/plane\n600,55,8,5', LOW],
  ['Chinese', '轨道高度(km),倾角,轨道面数,每面卫星数\n600,55,8,5', LOW],
  [
    'Markdown',
    `Shells:\n\n| ${HEAD.replaceAll(',', ' | ')} |\n|--:|:--|---|---|\n| 600 | 55 | 8 | 40 |`,
    LOW,
  ],
  [
    'a transposed table',
    'Shell,A\nAltitude (km),600\nInclination,55\nPlanes,8\nSatellites,40',
    LOW,
  ],
  ['Walker notation', 'Altitude,Walker\n600,55°:40/8/3', { ...LOW, phasing: 3 }],
  [
    'a radius',
    'Semi-major axis (km),Inclination,Planes,Satellites\n6978.137,55,8,40',
    { altitudeKm: near(600, 2) },
  ],
  [
    'apsides',
    'Perigee altitude,Apogee altitude,Inclination,Planes,Satellites\n1000,7000,63.4,8,40',
    { altitudeKm: 4000, eccentricity: near(0.28907) },
  ],
  [
    'a pattern under another word',
    `${HEAD},Geometry\n600,55,8,40,Walker star`,
    { pattern: 'star' },
  ],
])('shells are read with %s', async (_, text, shell) => {
  expect((await imported(text)).shells).toMatchObject([shell]);
});

test.each([
  ['hemispheres in headings', 'Name,Lat (°S),Longitude W\nA,12.5,45.25'],
  ['hemispheres under headings', 'Name,Lat,Lon\n,°S,°W\nA,12.5,45.25'],
  ['hemispheres in columns', 'Name,Lat,N/S,Lon,E/W\nA,12.5,S,45.25,W'],
  ['marks', "Name;Lat;Lon\nA;12°30′00″S;45°15'W"],
  ['colons', 'Name,Lat,Lon\nA,-12:30:00,-45:15'],
  ['letters first', 'Name,Lat,Lon\nA,S 12 30,W45d15m0s'],
  ['a sign and a letter that agree', 'Name,Lat,Lon\nA,-12.5 S,−45.25W'],
  ['Chinese', '站名,纬度,经度\nA,南纬12度30分,西经45度15分'],
  ['Russian', 'Имя;Широта;Долгота\nA;12°30′ ю.ш.;45°15′ з. д.'],
  ['Japanese', '名前,緯度,経度\nA,南緯12度30分,西経45度15分'],
  ['a row of means', 'Name,Lat,Lon\nA,-12.5,-45.25\nMean,-12.5,-45.25'],
  ['one column for both', 'Name;Coordinates\nA;12.5°S 45.25°W'],

  ['a number before the name', 'id,name,lat,lon\n7,A,-12.5,-45.25'],
])('a site is read with %s', async (_, text) => {
  expect((await added(text)).sites).toEqual([{ name: 'A', latDeg: -12.5, lonDeg: -45.25 }]);
});

test.each([
  ['a sign against a letter', 'B,-12.5 N,4', /-12.5 N/],
  ['a sign after the number', 'B,12.5-,4', /12.5-/],
  ['the other axis', 'B,12.5 E,4', /12.5 E/],
  ['75 minutes', 'B,12°75′,4', /12°75′/],
  ['a word after a number', 'B,12.5 or so,4', /12.5 or so/],
  ['a cell too many', 'B,12,5,4,5', /5 fields and the header 3/],
])('a row with %s is skipped, not half read', async (_, row, reason) => {
  expect(await inspected(`Name,Lat,Lon\nA,1,2\n${row}`)).toMatchObject({
    records: 1,
    skipped: [{ line: 3, reason: expect.stringMatching(reason) }],
  });
});

test.each([
  [
    'a word with two meanings',
    'Name,Lat,Lon,Elevation\nA,1,2,25',
    /"Elevation"/,
    { mapping: { minElevationDeg: 3 } },
    { sites: [{ minElevationDeg: 25 }] },
  ],
  [
    'an unknown unit',
    `${HEAD.replace(',', ' (leagues),')}\n600,55,8,40`,
    /leagues/,
    { units: { 0: 'mi' } },
    { shells: [{}, { altitudeKm: near(965.6064) }] },
  ],
  [
    'an unknown unit in a row',
    `${HEAD}\nkft,,,\n600,55,8,40`,
    /kft/,
    { units: { 0: 'km' } },
    { shells: [{}, LOW] },
  ],
  [
    'a unit in the title',
    `# altitudes in nautical miles\n${HEAD}\n500,55,8,40`,
    /nautical miles/,
    { units: { 0: 'nmi' } },
    { shells: [{}, { altitudeKm: 926 }] },
  ],
  [
    'a column of units',
    'Name,Lat,Lon,Height,Unit\nA,10,20,1000,ft',
    /"Height".*"ft"/,
    { units: { 3: 'ft' } },
    { sites: [{ heightM: 304.8 }] },
  ],
  [
    'a phasing in degrees',
    `${HEAD},Phasing (deg)\n600,55,8,40,5`,
    /"Phasing \(deg\)" says "deg"/,
    { ignored: [4] },
    { shells: [{}, { phasing: 1 }] },
  ],
  [
    'as many satellites as planes',
    `${HEAD}\n630,51.9,34,34`,
    /equals the planes/,
    { mapping: { perPlane: 3 } },
    { shells: [{}, { satellites: 1156 }] },
  ],
  [
    'a demand with no unit',
    'Name,Lat,Lon,Demand\nA,10,20,5',
    /"Demand"/,
    { mapping: { demandGbps: 3 } },
    { sites: [{ demandGbps: 5 }] },
  ],
  [
    'no headings and two possible latitudes',
    'A,10.5,20.5\nB,30.5,40.5',
    /Latitude/,
    { mapping: { latDeg: 2, lonDeg: 1 } },
    { sites: [{ latDeg: 20.5 }, { latDeg: 40.5 }] },
  ],
])('%s is asked about, and the answer used', async (_, text, asked, answer, result) => {
  await expect(added(text)).rejects.toThrow(asked);
  expect(await added(text, answer)).toMatchObject(result);
});

test('totals that disagree are not believed', async () => {
  const { skipped } = await inspected(`${HEAD},Satellites per plane\n600,55,8,40,5\n700,55,8,40,6`);
  expect(skipped).toEqual([{ line: 3, reason: expect.stringContaining('40') }]);
});

test('all that is not read is in the preview and in the notes', async () => {
  const text = `Filing of May\n${HEAD},Owner\n600,88,8,40,us\n700,x,8,40,them`;
  const [{ unused, assumed, skipped }, { notes }] = [await inspected(text), await imported(text)];
  expect([unused, assumed, skipped.map(({ line }) => line)]).toEqual([
    expect.arrayContaining([
      expect.stringContaining('Filing of May'),
      expect.stringContaining('Owner'),
    ]),
    [
      expect.stringContaining('counts a whole shell'),
      expect.stringContaining('is in km'),
      expect.stringMatching(/a star pattern, phasing 4 and minimum elevation 25°/),
    ],
    [4],
  ]);
  for (const line of [...unused, ...assumed, skipped[0].reason]) expect(notes).toContain(line);
});

test.each([
  ['lines', () => `Name,Lat,Lon\n${'a,1,2\n'.repeat(LIMITS.fileLines)}`, /limit is 3,000,000/],
  ['rows', () => `Name,Lat,Lon\n${'a,1,2\n'.repeat(LIMITS.tableRows + 1)}`, /limit.* 50,000/],
  ['sites', () => `Name,Lat,Lon\n${'a,1,2\n'.repeat(LIMITS.sites + 1)}`, /takes 10,000/],
  [
    'characters in a row',
    () => `Name,Lat,Lon\n${'a,'.repeat(LIMITS.rowLength)}`,
    /line 2 .*limit for a row is 100,000/,
  ],
  ['columns', () => `Name,Lat,Lon${',a'.repeat(LIMITS.tableColumns)}\na,1,2`, /limit is 1,000/],
  ['JSON objects', () => `[${'{},'.repeat(LIMITS.jsonNodes)}{}]`, /over 600,000 objects/],
  ['KML tags', () => `<kml>${'<a/>'.repeat(LIMITS.kmlTags)}</kml>`, /over 600,000 tags/],
])('too many %s are refused with the limit', async (_, text, message) => {
  await expect(inspected(text())).rejects.toThrow(message);
});

test('sites may bring a demand, or be added as gateways', async () => {
  expect((await added('Name,Lat,Lon,Demand (Gbps)\nA,10,20,5')).sites).toMatchObject([
    { demandGbps: 5 },
  ]);
  expect((await added('Name,Lat,Lon\nA,10,20', { areGateways: true })).sites).toMatchObject([
    { gateway: true },
  ]);
});
