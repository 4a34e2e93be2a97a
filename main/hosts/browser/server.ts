import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createAdaptorServer } from '@hono/node-server';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { badInput } from '../../../app/basics/errors';
import { LIMITS } from '../../../app/basics/limits';
import { pack, unpack, type Frame } from '../../../app/host/wire';
import type { Workbench } from '../../workbench/workbench';
import { pageAssets } from '../pageAssets';

const LOOPBACK = '127.0.0.1';
const MOST_BODY_BYTES = LIMITS.fileBytes + 2 ** 20;

export interface BrowserHost {
  /** The address to open. Its path is this launch's token. */
  url: string;
  close(): Promise<void>;
}

/** Streams progress and then the outcome. A page cancels the call by closing the stream. */
function answer(workbench: Workbench, name: string, input: unknown): Response {
  const abort = new AbortController();
  const stream = new ReadableStream<Uint8Array>({
    start(controller) {
      const send = (frame: Frame): void => {
        if (!abort.signal.aborted) controller.enqueue(pack(frame));
      };
      const context = { signal: abort.signal, onProgress: (done: number) => send({ done }) };
      void workbench.call(name, input, context).then((outcome) => {
        send(
          'value' in outcome
            ? { value: outcome.value ?? null }
            : { failure: { ...outcome.failure } },
        );
        if (!abort.signal.aborted) controller.close();
      });
    },
    cancel: () => abort.abort(),
  });
  return new Response(stream, { headers: { 'content-type': 'application/msgpack' } });
}

function routes(workbench: Workbench, distDir: string, token: string, host: () => string): Hono {
  const asset = pageAssets(distDir);
  const isToken = (given: Buffer): boolean =>
    given.length === token.length && timingSafeEqual(given, Buffer.from(token));
  const app = new Hono();
  app.use(async (c, next) => {
    const origin = c.req.header('origin');
    // A foreign Host is DNS rebinding, and a foreign Origin is another site's script.
    if (
      c.req.header('host') !== host() ||
      (origin !== undefined && origin !== `http://${host()}`)
    ) {
      return c.text('Trackweave answers only its own page.', 403);
    }
    if (!isToken(Buffer.from(c.req.path.split('/')[1]))) {
      return c.text('Open the whole address that Trackweave printed when it started.', 401);
    }
    return next();
  });
  app.post('/:token/api/:name', bodyLimit({ maxSize: MOST_BODY_BYTES }), async (c) => {
    const body = new Uint8Array(await c.req.arrayBuffer());
    try {
      return answer(workbench, c.req.param('name'), unpack(body));
    } catch {
      return c.text('The body is not MessagePack.', 400);
    }
  });
  app.get('/:token', (c) => c.redirect(`/${token}/`));
  app.get('/:token/', () => asset(''));
  app.get('/:token/:name', (c) => asset(c.req.param('name')));
  return app;
}

export async function startBrowserHost(
  workbench: Workbench,
  distDir: string,
  port: number,
): Promise<BrowserHost> {
  const token = randomBytes(16).toString('hex');
  const host = (): string => `${LOOPBACK}:${(server.address() as AddressInfo).port}`;
  const server = createAdaptorServer({
    fetch: routes(workbench, distDir, token, host).fetch,
  }) as Server;
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const isTaken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    throw badInput(
      `port ${port} is ${isTaken ? 'in use' : 'not allowed'}; choose another, or leave it out.`,
      '--port',
    );
  }
  return {
    url: `http://${host()}/${token}/`,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
