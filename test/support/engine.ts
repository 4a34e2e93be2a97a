import { afterAll } from 'vitest';
import { startEngine } from '../../main/workbench/engine';
import { DIST } from './files';

/** Real worker threads, closed when the test file ends. */
export function testEngine(threads) {
  const engine = startEngine({ distDir: DIST, threads });
  afterAll(() => engine.close());
  return engine;
}
