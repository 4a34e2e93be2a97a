import { expect, test } from 'vitest';
import { rank, RANKINGS } from '../../../app/search/ranking';

const design = (name, passes, planes, figures) => ({
  name,
  passes,
  planes,
  figures: { satellites: 60, continuousAreaPct: 90, availabilityPct: 99, ...figures },
});
const ranked = (ranking, designs) =>
  designs
    .sort((a, b) => rank(ranking, a, b))
    .map(({ name }) => name)
    .join('');

test('the fewest: passing, then satellites, the proof, planes and the margin; misses keep their order', () => {
  expect(
    ranked(RANKINGS.families.fewest, [
      design('f', false, 1, { satellites: 9 }),
      design('g', false, 1, { satellites: 3 }),
      design('e', true, 1, { satellites: 61, marginKm: 99 }),
      design('d', true, 1, {}),
      design('c', true, 6, { marginKm: 9 }),
      design('b', true, 5, { marginKm: 1 }),
      design('a', true, 5, { marginKm: 2 }),
    ]),
  ).toBe('abcdefg');
});

test('the best coverage: the proof, then the share always covered and availability, among misses too', () => {
  expect(
    ranked(RANKINGS.families.coverage, [
      design('e', false, 1, { continuousAreaPct: 1 }),
      design('d', false, 1, { continuousAreaPct: 2 }),
      design('c', true, 1, {}),
      design('b', true, 1, { availabilityPct: 99.5 }),
      design('a', true, 1, { marginKm: 0, availabilityPct: 0 }),
    ]),
  ).toBe('abcde');
});

test('a figure of merit ranks in its own direction, and a design that lacks it comes last', () => {
  const designs = [
    design('c', true, 1, {}),
    design('b', true, 1, { maxGapS: 900 }),
    design('a', true, 1, { maxGapS: 60 }),
  ];
  expect(ranked({ criteria: ['maxGapS'] }, designs)).toBe('abc');
});
