import { expect, test } from 'vitest';
import { describeChanges } from '../../app/scenario/changes';
import type { GivenPattern } from '../../app/shells/kinds';
import { describeShells, designCode } from '../../app/shells/shells';

test('a chain is spelt out for readers, and keeps its short form in files', () => {
  const shells = [
    { kind: 'chain', revolutions: 105, days: 8, satellites: 71, inclinationDeg: 5.15 },
  ] as GivenPattern[];
  expect(describeShells(shells)).toBe('Chain of 71 satellites (repeat cycle 105/8) at 5.15°');
  expect(designCode(shells)).toBe('Chain 105/8 of 71 at 5.15°');
});

test('a change names the requirements that went', () => {
  const requirements = [
    { kind: 'coverage', fold: 1 },
    { kind: 'link-availability', leastPct: 99.5 },
  ];
  expect(
    describeChanges(
      { shells: [], requirements },
      { shells: [], requirements: requirements.slice(0, 1) },
    ),
  ).toEqual(['Requirements: removed link availability ≥ 99.5 %']);
});
