import { expect, test } from 'vitest';
import { statesCsv } from '../../../../main/formats/export/ephemerides';
import { fleetsOf } from '../../../../main/numerics/shells/models';
import { added, imported, inspected, near } from '../../../support/importing';

const ELEMENTS = 'a (km),e,i,RAAN,AoP,TA';
const onMeanOrbits = (scenario) => ({
  ...scenario,
  coverage: { ...scenario.coverage, orbits: 'mean' },
});

test.each([
  ['Epoch', '4 Mar 2028 18:00:00.000'],
  ['Time (UTCG)', '2028-03-04 18:00:00'],
  ['MJD', '61834.75'],
  ['Epoch (JD)', '2461835.25'],
  ['Sat.UTCModJulian', '31835.25'],
  ['TAIModJulian', String(31_835.25 + 37 / 86_400)],
])('%s %s is the epoch', async (heading, cell) => {
  expect((await imported(`${heading},${ELEMENTS}\n${cell},7200,0,50,10,0,0`)).epoch).toBe(
    '2028-03-04T18:00:00Z',
  );
});

test('a title may give the epoch', async () => {
  expect(
    (await imported(`Elements at 2028-03-04 18:00 UTC\n${ELEMENTS}\n7200,0,50,10,0,0`)).epoch,
  ).toBe('2028-03-04T18:00:00Z');
});

test.each([
  [
    'GMAT’s report',
    'S.UTCGregorian  S.Earth.SMA  S.Earth.ECC  S.EarthMJ2000Eq.INC  S.EarthMJ2000Eq.RAAN  S.EarthMJ2000Eq.AOP  S.Earth.TA\n04 Mar 2028 18:00:00.000  8000  0.1  60  90  90  0',
  ],
  [
    'a column',
    `Epoch,Frame,Element type,${ELEMENTS}\n2028-03-04T18:00:00,EME2000,osculating,8000,0.1,60,90,90,0`,
  ],
])(
  'osculating elements of J2000, as %s says, go out again as the state that they stand for',
  async (_, text) => {
    const [, row] = statesCsv(await imported(text), { frame: 'eme2000' }).split('\n');
    // At its perigee, a quarter turn past a node on the y axis.
    const due = [-7200 * Math.cos(Math.PI / 3), 0, 7200 * Math.sin(Math.PI / 3)];
    expect(
      Math.hypot(
        ...row
          .split(',')
          .slice(2, 5)
          .map((km, axis) => km - due[axis]),
      ),
    ).toBeLessThan(0.3);
  },
);

test.each(['RAAN', 'Lon. Ascn. Node (deg)', 'LTAN'])(
  'an orbit with an earlier epoch and a %s is carried on to where it has flown',
  async (node) => {
    const rows = [
      `Name,Epoch,a,e,i,${node},w,M`,
      'Old,2028-03-01T03:00:00,7500,0.05,50,10,20,30',
      'New,2028-03-04T18:00:00,7100,0,50,1,0,0',
    ];
    const placeOf = async (count, timeS) =>
      fleetsOf(onMeanOrbits(await imported(rows.slice(0, count).join('\n'))))
        .map((fleet) => fleet.trajectoryOf(0))
        .find(({ name }) => name === 'Old')
        .ecefAt(timeS);
    const [own, carried] = [await placeOf(2, 87 * 3600), await placeOf(3, 0)];
    expect(Math.hypot(own.x - carried.x, own.y - carried.y, own.z - carried.z)).toBeLessThan(0.1);
  },
);

test('a report of one satellite over time is one satellite', async () => {
  // 7,200 km takes 101.3 minutes a turn.
  const rows = [0, 1, 2].map(
    (minutes) => `2028-03-04 18:0${minutes}:00,7200,0,50,10,0,${3.55 * minutes}`,
  );
  const other = '2028-03-04 18:03:00,7200,0,50,10,0,200';
  expect(await inspected([`Time,${ELEMENTS}`, ...rows, other].join('\n'))).toMatchObject({
    records: 2,
    skipped: [{ line: 3, reason: 'it is the satellite of line 2 at another time' }, { line: 4 }],
  });
});

test('a local time stays as it is in a scenario of another epoch', async () => {
  const { shells } = await added(
    'Epoch,Altitude,LTDN,Mean anomaly\n2028-03-04T18:00:00,700,10:30,0',
  );
  expect(shells[1].orbits).toMatchObject([{ sunSynchronous: true, nodeLocalTimeH: near(22.5) }]);
});
