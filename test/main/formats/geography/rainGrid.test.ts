import { expect, test } from 'vitest';
import { range } from '../../../../app/basics/maths';
import { climateFinder } from '../../../../main/numerics/radio/climate';
import { added, inspected } from '../../../support/importing';
import { walker } from '../../../support/scenarioFiles';
import { scenarioOf } from '../../../support/scenarios';

/** Different in the north and the south, and in the east and the west. */
const rateAt = (latDeg, lonDeg) =>
  100 + latDeg + Math.abs(lonDeg - 20) / 5 - (lonDeg < -160 ? (2 * (-160 - lonDeg)) / 5 : 0);
const lines = range(181).map((row) =>
  range(361)
    .map((column) => rateAt(row - 90, column - 180).toFixed(3))
    .join(' '),
);
const within = (region) => scenarioOf([walker()], { gridDeg: 1, region });

test.each([
  [{ southDeg: -34, northDeg: 6, westDeg: -74, eastDeg: -34 }, [-3.1, -60.4]],
  [{ southDeg: -20, northDeg: -10, westDeg: 170, eastDeg: -170 }, [-15.5, -179.5]],
  [{ southDeg: -90, northDeg: 90, westDeg: -180, eastDeg: 180 }, [89.5, 177.3]],
])(
  'ITU’s layout is read from the south-west, and kept around %j',
  async (region, [latDeg, lonDeg]) => {
    const { radio, notes } = await added(lines.join('\r\n'), {}, within(region));
    expect(climateFinder(radio.rainGrid)({ latDeg, lonDeg }).rainRateMmH).toBeCloseTo(
      rateAt(latDeg, lonDeg),
      6,
    );
    expect(notes).toMatch(/rows from 90°S to 90°N/);
  },
);

test('an Esri grid of rain rates keeps its cells’ centres and its blanks', async () => {
  const text =
    'ncols 2\nnrows 2\nxllcorner 10\nyllcorner 40\ncellsize 2\nnodata_value -1\n31 32\n33 -1';
  const { radio } = await added(text, { gridValues: 'rain' });
  const at = (latDeg, lonDeg, grid) => climateFinder(grid)({ latDeg, lonDeg }).rainRateMmH;
  expect([at(43, 12, radio.rainGrid), at(41, 13, radio.rainGrid)]).toEqual([31.5, at(41, 13)]);
  const far = within({ southDeg: -20, northDeg: -10, westDeg: 0, eastDeg: 20 });
  await expect(added(text, { gridValues: 'rain' }, far)).rejects.toThrow(/no rain rate in or near/);
});

test.each([
  [lines.slice(1), /180 rows of 361 numbers/],
  [lines.with(4, `${lines[4]} 1`), /line 5: has 362 numbers/],
  [lines.with(6, lines[6].replace(/^\S+/, 'wet')), /line 7: "wet" is not a number/],
  [lines.with(2, lines[2].replace(/^\S+/, '-90')), /holds −90, which is not a rain rate/],
])('a broken map is refused with its cause (%#)', async (own, message) => {
  await expect(inspected(own.join('\n'))).rejects.toThrow(message);
});
