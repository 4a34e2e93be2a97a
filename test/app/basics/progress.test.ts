import { expect, test } from 'vitest';
import { progressTeller } from '../../../app/basics/progress';

test('a long run tells its pace before it reaches 1 %', () => {
  let nowMs = 0;
  const tell = progressTeller(() => nowMs);
  const at = (ms, done) => ((nowMs = ms), tell(done));
  expect([at(0, 0), at(1000, 0.0001), at(3000, 0.0021), at(500_000, 0.4991)]).toEqual([
    '0 %',
    '0.01 %',
    '0.21 %, about 17 min left',
    '49 %, about 8 min left',
  ]);
  // A new stage starts its own estimate.
  expect([at(501_000, 0.1), at(503_000, 0.2)]).toEqual(['10 %', '20 %, about 16 s left']);
});
