// Looks into the installed deb, and into a package built for another system. See .ci/desktop.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';

const run = (command, ...args) => execFileSync(command, args, { encoding: 'utf8' });

const launcher = readFileSync('/usr/share/applications/trackweave.desktop', 'utf8');
const [, icon] = launcher.match(/^Icon=(.*)$/m);
for (const size of [48, 128, 256])
  assert(existsSync(`/usr/share/icons/hicolor/${size}x${size}/apps/${icon}.png`), `${size} pixels`);

/** Every package that installing this one brings, under its own name and those that it provides. */
function brought(name) {
  const rows = run('dpkg-query', '-W', '-f', '${Package};${Provides};${Depends},${Pre-Depends}\n')
    .split('\n')
    .map((line) => line.split(';').map((list) => list.match(/(?<=^|[,|] ?)[a-z][\w.+-]*/g) ?? []));
  const found = new Set([name]);
  for (const one of found)
    for (const [own, provides = [], needs = []] of rows)
      if ([...own, ...provides].includes(one))
        [...own, ...needs].forEach((next) => found.add(next));
  return found;
}

const packages = brought('trackweave');
const linked = [...run('ldd', '/opt/Trackweave/trackweave').matchAll(/=> (\S+)/g)]
  .map(([, path]) => realpathSync(path))
  .filter((path) => !path.startsWith('/opt/'));
assert(linked.length > 20);
const owners = run('dpkg', '--search', ...linked.map((path) => `*/${basename(path)}`))
  .trim()
  .split('\n');
const isBrought = (path) =>
  owners.some((line) => line.endsWith(`/${basename(path)}`) && packages.has(line.split(':')[0]));
assert.deepEqual(
  linked.filter((path) => !isBrought(path)),
  [],
  'The deb depends on every library that the app links to',
);

// Only the app's own files are looked at, so an empty program serves as Windows' Electron.
const work = mkdtempSync(join(tmpdir(), 'trackweave-cross-'));
for (const file of ['electron.exe', 'resources/version', 'locales/en-US.pak']) {
  mkdirSync(dirname(join(work, 'electron', file)), { recursive: true });
  writeFileSync(join(work, 'electron', file), '');
}
const { default: config } = await import('../../electron.config.ts');
writeFileSync(
  join(work, 'config.json'),
  JSON.stringify({
    ...config,
    electronFuses: null,
    disableAsarIntegrity: true,
    electronDist: join(work, 'electron'),
    directories: { output: join(work, 'out') },
    win: { ...config.win, signAndEditExecutable: false },
  }),
);
run('npx', 'electron-builder', '--win', 'dir', '--arm64', '--config', join(work, 'config.json'));
assert.deepEqual(
  readdirSync(
    join(
      work,
      'out/win-arm64-unpacked/resources/app.asar.unpacked/node_modules/better-sqlite3/prebuilds',
    ),
  ),
  ['win32-arm64.node'],
);
rmSync(work, { recursive: true });
