import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { cancelled } from '../../../app/basics/errors';
import { LatestCall } from '../../../renderer/state/latestCall';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** Each input is the number of milliseconds that its answer takes. */
function setUp() {
  const [started, shown] = [[], []];
  const latest = new LatestCall((ms, abort) => {
    started.push({ ms, abort });
    return new Promise((resolve, reject) => {
      setTimeout(resolve, ms, ms);
      abort.signal.addEventListener('abort', () => reject(cancelled()));
    });
  });
  latest.subscribe(() =>
    shown.push(latest.snapshot().failed?.failure.code ?? latest.snapshot().answer?.output),
  );
  return {
    latest,
    started,
    shown,
    ask: (ms, work = String(ms)) => latest.ask({ input: ms, key: String(ms), work }),
  };
}

test('a slow old answer is cancelled and never shown', async () => {
  const { ask, shown } = setUp();
  ask(5000);
  ask(10);
  await vi.runAllTimersAsync();
  expect(shown).toEqual([10]);
});

test('during a drag, quick answers are shown and the inputs between are skipped', async () => {
  const { ask, shown } = setUp();
  for (const ms of [50, 51, 52, 53]) ask(ms);
  await vi.runAllTimersAsync();
  expect(shown).toEqual([50, 53]);
});

test('a preview does not wait for a full answer that is out of date', async () => {
  const { ask, shown, latest } = setUp();
  ask(300);
  latest.ask({ input: 10, key: 'quick', work: 'quick', isQuick: true });
  await vi.runAllTimersAsync();
  expect(shown).toEqual([10]);
});

test('a change that needs the same work does not restart it', async () => {
  const { ask, shown } = setUp();
  ask(5000, 'same');
  ask(1, 'same');
  await vi.runAllTimersAsync();
  expect(shown).toEqual([5000, 1]);
});

test('what the user cancels stays cancelled until they ask again', async () => {
  const { ask, shown, started, latest } = setUp();
  ask(5000);
  started[0].abort.abort();
  await vi.runAllTimersAsync();
  expect(shown).toEqual(['cancelled']);
  latest.retry();
  await vi.runAllTimersAsync();
  expect(shown.at(-1)).toBe(5000);
});
