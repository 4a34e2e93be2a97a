import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeFiles } from '../../../main/formats/files';
import { tempDir } from '../../support/files';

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
