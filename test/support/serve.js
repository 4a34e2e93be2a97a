import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

/** Starts the browser host as a user would. */
export async function serve(dataDir) {
  const cli = join(import.meta.dirname, '..', '..', 'build', 'trackweave.js');
  const server = spawn(process.execPath, [cli, 'serve', '--data-dir', dataDir], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  const [line] = await Promise.race([once(server.stdout, 'data'), exited]);
  const url = String(line).match(/http\S+/)?.[0];
  if (!url) throw new Error('The server did not start.');
  const stop = async (signal = 'SIGTERM') => {
    server.kill(signal);
    await exited;
  };
  return { url, stop, pid: server.pid };
}
