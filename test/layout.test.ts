import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/files';

test('each unit test is named after a source file or folder: test/X/Y.test.ts or test/X/Y.topic.test.ts', () => {
  const tests = readdirSync(join(ROOT, 'test'), { recursive: true }).filter(
    (path) => path.endsWith('.test.ts') && !/^(contract|layout)/.test(path),
  );
  const isMirrored = (path) =>
    ['', '.ts', '.tsx'].some((ending) => existsSync(join(ROOT, path.split('.')[0] + ending)));
  expect(tests.length).toBeGreaterThan(40);
  expect(tests.filter((path) => !isMirrored(path))).toEqual([]);
});
