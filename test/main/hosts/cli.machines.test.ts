import { execFileSync, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import fs, {
  chmodSync,
  cpSync,
  existsSync,
  readdirSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { zipSync } from 'fflate';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { Store } from '../../../db/store';
import { writeFiles } from '../../../main/formats/files';
import { electronBinary } from '../../../main/hosts/cli/electronBinary';
import { runWindow } from '../../../main/hosts/cli/launchDesktop';
import { readJson, ROOT, tempDir, tempFile } from '../../support/files';
import { scenarioFile, walker } from '../../support/scenarioFiles';
import { serve } from '../../support/serve.js';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  syncBuiltinESMExports();
});

/** Makes a call of `node:fs` fail for one path. */
function refuse(call, refused, code) {
  const real = fs[call];
  vi.spyOn(fs, call).mockImplementation((path, ...rest) => {
    if (path === refused) throw Object.assign(new Error(code), { code, syscall: call });
    return real(path, ...rest);
  });
  syncBuiltinESMExports();
}

test('files and the library can be kept in a drive’s root, which Windows refuses to make', async () => {
  const root = tempDir();
  refuse('mkdirSync', root, 'EPERM');
  await writeFiles(root, [{ name: 'a.csv', content: 'a' }]);
  const store = new Store(root);
  expect([existsSync(join(root, 'a.csv')), store.status().temporaryBecause]).toEqual([
    true,
    undefined,
  ]);
  store.close();
});

describe.runIf(process.platform === 'linux')('on Linux', () => {
  test.each([
    ['linux', 'SIGINT'],
    ['win32', 'finished'],
  ])('as on %s, an interrupted launcher’s child hears %s', async (platform, heard) => {
    const child = `process.on('SIGINT', () => (console.log('SIGINT'), process.exit()));
      process.stdin.on('end', () => setTimeout(() => console.log('finished'), 200)).resume(); console.log('ready')`;
    const script = `const { handOver } = await import('${pathToFileURL(join(ROOT, 'build/currentNode.js'))}');
      handOver(process.execPath, ['-e', ${JSON.stringify(child)}]);
      Object.defineProperty(process, 'platform', { value: '${platform}' });
      process.on('SIGINT', () => console.error('interrupted'))`;
    const launcher = spawn(process.execPath, ['--input-type=module', '-e', script]);
    await once(launcher.stdout, 'data');
    const said = once(launcher.stdout, 'data');
    launcher.kill('SIGINT');
    await once(launcher.stderr, 'data');
    launcher.stdin.end();
    expect(String(await said).trim()).toBe(heard);
  });

  test('closing the terminal makes the backup', async () => {
    const folder = tempDir();
    const server = await serve(folder);
    await server.call('library.create', { scenario: scenarioFile([walker()]) });
    await server.stop('SIGHUP');
    expect(readdirSync(join(folder, 'backups'))).toHaveLength(1);
  });

  test.each([
    ['The SUID sandbox helper binary was found, but is not configured correctly.', true],
    ['Missing X server', false],
  ])('after “%s”, the window opens without the sandbox: %s', async (message, opens) => {
    const binary = tempFile(
      `#!/bin/sh\n[ "$2" = --no-sandbox ] || { echo '${message}' >&2; exit 133; }`,
      'electron',
    );
    chmodSync(binary, 0o755);
    const said = vi.spyOn(console, 'log').mockImplementation(() => {});
    expect(await runWindow(binary, false)).toBe(opens);
    expect(said.mock.calls.join().includes('chmod 4755')).toBe(opens);
  });

  /** Electron's own installer, with a small archive on a mirror of the test's own. */
  async function mirrored(answer) {
    const zip = zipSync({ electron: Buffer.from('#!/bin/sh\necho window') });
    const server = createServer((_, response) => answer(response, zip)).listen(0, '127.0.0.1');
    await once(server, 'listening');
    onTestFinished(() => server.close().closeAllConnections());
    vi.stubEnv('NPM_CONFIG_ELECTRON_MIRROR', `http://127.0.0.1:${server.address().port}/`);
    vi.stubEnv('npm_config_electron_mirror', process.env.NPM_CONFIG_ELECTRON_MIRROR);
    vi.stubEnv('electron_config_cache', tempDir());
    const install = tempDir();
    symlinkSync(join(ROOT, 'node_modules'), join(install, 'node_modules'));
    const packageDir = join(install, 'electron');
    for (const name of ['install.js', 'package.json'])
      cpSync(join(ROOT, 'node_modules/electron', name), join(packageDir, name));
    const archive = `electron-v${readJson(packageDir, 'package.json').version}-linux-${process.arch}.zip`;
    const checksums = { [archive]: createHash('sha256').update(zip).digest('hex') };
    writeFileSync(join(packageDir, 'checksums.json'), JSON.stringify(checksums));
    return { packageDir, cacheDir: tempDir(), patienceMs: 60_000, onProgress: vi.fn() };
  }

  test.each(['packageDir', 'cacheDir'])(
    'Electron downloads once, with progress, into the %s',
    async (place) => {
      const answer = vi.fn((response, zip) => response.end(zip));
      const request = await mirrored(answer);
      if (place === 'cacheDir') refuse('accessSync', request.packageDir, 'EACCES');
      const binary = await electronBinary(request);
      expect(binary.startsWith(request[place])).toBe(true);
      expect(execFileSync('sh', [binary], { encoding: 'utf8' })).toBe('window\n');
      expect(request.onProgress.mock.lastCall[0]).toMatchObject({ percent: 1 });
      expect([await electronBinary(request), answer.mock.calls.length]).toEqual([binary, 1]);
    },
  );

  test.each([
    [(response) => response.writeHead(403).end(), /403/, 60_000],
    [(response) => response.end('another file'), /checksum/, 60_000],
    [() => {}, /no answer came/, 50],
  ])('a download that fails says why (%#)', async (answer, cause, patienceMs) => {
    await expect(electronBinary({ ...(await mirrored(answer)), patienceMs })).rejects.toThrow(
      cause,
    );
  });
});
