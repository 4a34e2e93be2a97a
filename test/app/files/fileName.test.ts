import { expect, test } from 'vitest';
import { safeFileName } from '../../../app/files/fileName';

test('any name makes a safe file name', () => {
  expect(['CON', '..', 'a/b\\c', '千帆', '-rf'].map((name) => safeFileName(name, '.pdf'))).toEqual([
    '_CON.pdf',
    'scenario.pdf',
    'a b c.pdf',
    '千帆.pdf',
    'rf.pdf',
  ]);
  expect(Buffer.byteLength(safeFileName('🛰'.repeat(200), ' comparison.csv'))).toBeLessThanOrEqual(
    255,
  );
});
