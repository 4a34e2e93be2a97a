import { afterAll } from 'vitest';
import { unwrap } from '../../app/basics/errors';
import { openWorkbench } from '../../main/workbench/workbench';
import { DIST, tempDir } from './files';

/** The calls of a workbench on a new library, closed when the test file ends. */
export function testCalls() {
  const workbench = openWorkbench({ dataDir: tempDir(), distDir: DIST });
  afterAll(() => workbench.close());
  return async (name, input, context) => unwrap(await workbench.call(name, input, context));
}
