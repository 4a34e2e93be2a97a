// Uses an installed `trackweave` on the Node that runs this script. See .ci/installed.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { decode, encode } from '@msgpack/msgpack';

const command = resolve(process.argv[2]);
const folder = mkdtempSync(resolve('check-'));

execFileSync(process.execPath, [command, 'run', 'starlink-phase-3', '--out', folder]);
assert.equal(readFileSync(join(folder, 'report.pdf'), 'latin1').slice(0, 5), '%PDF-');
assert.equal(JSON.parse(readFileSync(join(folder, 'summary.json'), 'utf8')).coverage.maxFold, 15);

/** Opens the workstation, does some work through its calls, and quits. */
async function inWorkstation(work) {
  const env = {
    ...process.env,
    DISPLAY: '',
    WAYLAND_DISPLAY: '',
    TRACKWEAVE_DATA_DIR: join(folder, 'library'),
  };
  const app = spawn(process.execPath, [command], { env, stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    let printed = '';
    while (!printed.includes('http')) printed += await once(app.stdout, 'data');
    const [url] = printed.match(/http\S+/);
    assert.match(await (await fetch(url)).text(), /<title>Trackweave/);
    await work(
      async (name, input) =>
        decode(
          await (
            await fetch(`${url}api/${name}`, { method: 'POST', body: encode(input) })
          ).arrayBuffer(),
        ).value,
    );
  } finally {
    app.kill();
  }
  await once(app, 'exit');
}

const everything = { search: '', trashed: false };
await inWorkstation(async (call) =>
  call('library.rename', { id: (await call('library.list', everything))[0].id, name: 'Kept' }),
);
await inWorkstation(async (call) =>
  assert.equal((await call('library.list', everything))[0].name, 'Kept'),
);
