import { expect, test } from 'vitest';
import { LIMITS } from '../../../app/basics/limits';
import {
  headAndTail,
  lettersIn,
  shortNames,
  untakenName,
  withUnitsAttached,
  wrapped,
} from '../../../app/basics/names';
import { describeAxisValue } from '../../../app/search/sweep';
import { walker } from '../../support/scenarioFiles';
import { scenarioOf } from '../../support/scenarios';
import * as fc from 'fast-check';

test('generated names say what they are, and do not repeat', () => {
  const taken = ['A', 'A (2)', 'x'.repeat(LIMITS.nameLength)];
  const names = ['B', ...taken].map((name) => untakenName(name, (other) => taken.includes(other)));
  expect(names).toEqual(['B', 'A (3)', 'A (3)', `${'x'.repeat(LIMITS.nameLength - 4)} (2)`]);
  const one = scenarioOf([walker()]);
  expect([
    describeAxisValue(one, { shell: 1, parameter: 'inclinationDeg' }, 78),
    describeAxisValue(one, { shell: 1, parameter: 'planes' }, 2),
  ]).toEqual(['inclination 78°', 'planes 2']);
});

test('shortened names stay distinct and short, and wrapping loses nothing', async () => {
  const name = fc
    .array(fc.constantFrom('Regional', 'Walker', 'A', 'B', '千帆星座', 'x'.repeat(50)), {
      minLength: 1,
    })
    .map((words) => words.join(' '));
  await fc.assert(
    fc.property(fc.array(name, { maxLength: 8 }), (names) => {
      const short = shortNames(names, 44);
      expect(new Set(short).size).toBe(names.length);
      expect(Math.max(...short.map(lettersIn))).toBeLessThan(66);
      for (const own of names) {
        const lines = wrapped(own, 30);
        expect(lines.join('').replaceAll(' ', '')).toBe(own.replaceAll(' ', ''));
        expect(Math.max(...lines.map(lettersIn))).toBeLessThanOrEqual(30);
      }
    }),
  );
});

test('a unit wraps with its number', () => {
  expect(wrapped(withUnitsAttached('Walker at 1200 km'), 14)).toEqual([
    'Walker at',
    '1200\u00a0km',
  ]);
  expect(withUnitsAttached('99.5 % of 3 shells')).toBe('99.5\u00a0% of 3 shells');
});

test('a long name keeps the end that tells it apart', () => {
  expect(headAndTail('Imaging fleet, satellites 12')).toEqual(['Imaging fleet, satellites', ' 12']);
  fc.assert(
    fc.property(
      fc.string({ unit: 'grapheme', maxLength: 40 }),
      (name) => headAndTail(name).join('') === name,
    ),
  );
});
