import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { toCsv } from '../../../main/formats/csv';
import { writeFiles } from '../../../main/formats/files';
import { tempDir } from '../../support/files';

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

test('a write that fails part-way leaves the folder as it was', async () => {
  const folder = tempDir();
  writeFileSync(join(folder, 'a.csv'), 'old');
  function* failing() {
    yield 'half';
    throw new Error('stopped');
  }
  const files = [
    { name: 'a.csv', content: 'new' },
    { name: 'b.csv', content: failing() },
  ];
  await expect(writeFiles(folder, files)).rejects.toThrow('stopped');
  expect(readdirSync(folder)).toEqual(['a.csv']);
  expect(readFileSync(join(folder, 'a.csv'), 'utf8')).toBe('old');
});

test('a folder in a file’s place is named before anything is replaced', async () => {
  const folder = tempDir();
  mkdirSync(join(folder, 'b.csv'));
  const files = ['a.csv', 'b.csv'].map((name) => ({ name, content: 'new' }));
  await expect(writeFiles(folder, files)).rejects.toThrow(/b\.csv: it is a folder/);
  expect(readdirSync(folder)).toEqual(['b.csv']);
});
