import { request } from 'node:http';
import { beforeAll, expect, test } from 'vitest';
import { LIMITS } from '../../../app/basics/limits';
import { pack, unpack } from '../../../app/host/wire';
import { tempDir, trackweave } from '../../support/files';
import { serve } from '../../support/serve';

// In a hook, as a run that skips all these tests would never stop a server that was started on import.
let server, port, home;
beforeAll(async () => {
  server = await serve(tempDir());
  ({ port, pathname: home } = new URL(server.url));
  return () => server.stop();
});

/** Sends the path and headers exactly as given, which `fetch` would not. */
const send = (path, { body, ...options } = {}) =>
  new Promise((resolve, reject) => {
    const outgoing = request(
      { host: '127.0.0.1', port, path, agent: false, ...options },
      async (response) =>
        resolve({
          status: response.statusCode,
          headers: response.headers,
          body: Buffer.concat(await response.toArray()),
        }),
    );
    outgoing.on('error', reject).end(body);
  });
const list = { method: 'POST', body: pack({ search: '', trashed: false }) };

test('serves its page under a strict policy, and answers its calls', async () => {
  const { status, headers } = await send(home);
  expect([status, headers['content-security-policy']]).toEqual([
    200,
    expect.stringContaining("default-src 'none'; script-src 'self';"),
  ]);
  expect(unpack((await send(`${home}api/library.list`, list)).body).value).toHaveLength(2);
});

test('each launch has its own token', async () => {
  const other = await serve(tempDir());
  await other.stop();
  expect((await send(new URL(other.url).pathname)).status).toBe(401);
});

test.each([
  ['a missing token', '/', {}, 401],
  ['a call without the token', '/api/library.list', list, 401],
  ['a foreign Host', 'HOME/', { headers: { host: 'rebound.example:PORT' } }, 403],
  [
    'a foreign Origin',
    'HOME/api/library.list',
    { ...list, headers: { origin: 'http://other.example' } },
    403,
  ],
  ['a path outside its assets', 'HOME/..%2Fmain%2Fcli.cjs', {}, 404],
  ['a path that climbs out', 'HOME/../../package.json', {}, 401],
  [
    'an oversized body',
    'HOME/api/library.list',
    { method: 'POST', headers: { 'content-length': 2 * LIMITS.fileBytes } },
    413,
  ],
  [
    'a body that is not a message',
    'HOME/api/library.list',
    { method: 'POST', body: Buffer.of(0xc1) },
    400,
  ],
])('refuses %s', async (_, path, options, status) => {
  const host = options.headers?.host?.replace('PORT', port);
  const sent = host ? { ...options, headers: { host } } : options;
  expect((await send(path.replace('HOME/', home), sent)).status).toBe(status);
});

test('a port in use is named', () => {
  expect(trackweave('serve', '--port', port, '--data-dir', tempDir())).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is in use'),
  });
});
