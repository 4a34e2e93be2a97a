import { expect, test } from 'vitest';
import { readHorizon, showHorizon } from '../../../renderer/components/typedHorizon';

test.each([
  [
    '0 5; 90 12.5;',
    [
      [0, 5],
      [90, 12.5],
    ],
  ],
  [
    '0,5 90,12',
    [
      [0, 5],
      [90, 12],
    ],
  ],
  [
    '0°\t−1 180°\t3',
    [
      [0, -1],
      [180, 3],
    ],
  ],
  [' ', undefined],
])('the terrain mask %j is read, and shown so that it reads again', (text, value) =>
  expect([readHorizon(text), readHorizon(showHorizon(value))]).toEqual([{ value }, { value }]),
);

test.each([
  ['0 5 90', 'Point 2 needs an azimuth and an elevation'],
  ['0 5,5; 90 12,5', 'Point 1 needs an azimuth and an elevation'],
  ['0 5; 90 95', 'The elevation of point 2 must be a number from −90 to 90°'],
  ['180 35', 'A single point would apply at every azimuth'],
  ['north 5', 'The azimuth of point 1'],
])('%j is refused', (text, error) => expect(readHorizon(text).error).toContain(error));
