import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { toCsv } from '../../../main/formats/csv';

test('text stays text in a spreadsheet, and numbers stay numbers', () => {
  const texts = ['=1+1', '+1', '-x', '@a', ' =2', '<b>é</b>', '千帆', 'a,"b"\nc'];
  expect(parse(toCsv([[...texts, -4.5, 0.1 + 0.2]]))).toEqual([
    ["'=1+1", "'+1", "'-x", "'@a", "' =2", '<b>é</b>', '千帆', 'a,"b"\nc', '-4.5', '0.3'],
  ]);
});

test.each([0, 1023, 1024, 1025, 5000])(
  'a table of %i rows is written whole and in order',
  (count) => {
    const rows = Array.from({ length: count }, (_, at) => [at, `row ${at}`]);
    expect(toCsv(rows)).toBe(rows.map((row) => `${row.join(',')}\n`).join(''));
  },
);
