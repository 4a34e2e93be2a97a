import { expect, test, vi } from 'vitest';
import { SharedWork } from '../../../main/workbench/sharedWork';

test('calls at the same time share one computation, and a later call has its own', async () => {
  const [shared, work] = [new SharedWork(), vi.fn(async () => 'done')];
  expect(await Promise.all([shared.get('a', work), shared.get('a', work)])).toEqual([
    'done',
    'done',
  ]);
  expect(work).toHaveBeenCalledTimes(1);
  await Promise.all([shared.get('a', work), shared.get('b', work)]);
  expect(work).toHaveBeenCalledTimes(3);
});

test('one waiting call takes over from a call that fails', async () => {
  const [shared, work] = [new SharedWork(), vi.fn(async () => 'done')];
  const first = shared.get('a', () => Promise.reject(new Error('Stopped')));
  const waiting = [shared.get('a', work), shared.get('a', work)];
  await expect(first).rejects.toThrow('Stopped');
  expect(await Promise.all(waiting)).toEqual(['done', 'done']);
  expect(work).toHaveBeenCalledTimes(1);
});

test('a waiting call can be cancelled, and the computation goes on', async () => {
  const [shared, abort] = [new SharedWork(), new AbortController()];
  let finish;
  const first = shared.get('a', () => new Promise((resolve) => (finish = resolve)));
  const waiting = shared.get('a', vi.fn(), abort.signal);
  abort.abort();
  await expect(waiting).rejects.toMatchObject({ code: 'cancelled' });
  finish('done');
  expect(await first).toBe('done');
});
