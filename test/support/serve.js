import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { decodeMulti, encode } from '@msgpack/msgpack';

/** Starts the browser host as a user would, behind a `launcher` command if one is given. */
export async function serve(dataDir, launcher = []) {
  const cli = join(import.meta.dirname, '..', '..', 'build', 'trackweave.js');
  const [command, ...args] = [...launcher, process.execPath, cli, 'serve', '--data-dir', dataDir];
  const server = spawn(command, args, {
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  // Not inherited: a stray server would hold the test runner's pipe open, and it would never exit.
  server.stderr.on('data', (text) => process.stderr.write(text));
  const exited = once(server, 'exit');
  const [line] = await Promise.race([once(server.stdout, 'data'), exited]);
  const url = String(line).match(/http\S+/)?.[0];
  if (!url) throw new Error('The server did not start.');
  const stop = async (signal = 'SIGTERM') => {
    server.kill(signal);
    await exited;
  };
  const call = async (name, input) => {
    const response = await fetch(`${url}api/${name}`, { method: 'POST', body: encode(input) });
    const { value, failure } = [...decodeMulti(await response.arrayBuffer())].at(-1);
    if (failure) throw new Error(failure.message);
    return value;
  };
  return { url, stop, call, pid: server.pid };
}
