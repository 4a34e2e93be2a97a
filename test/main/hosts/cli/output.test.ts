// Output is whole and current, and its destination is tried first.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import {
  CLI,
  readCsv,
  readJson,
  ROOT,
  tempDir,
  tempFile,
  trackweave,
} from '../../../support/files';
import { scenarioFile, walker } from '../../../support/scenarioFiles';

const until = (check) => vi.waitFor(check, { timeout: 120_000, interval: 10 });

test('a folder that is used again names what is left of the earlier design, and loses nothing', () => {
  const out = tempDir();
  const run = (...given) =>
    trackweave('run', tempFile(scenarioFile([walker()], ...given)), '--out', out, '--no-pdf');
  writeFileSync(join(out, 'notes.csv'), 'mine');
  const target = { bands: [{ southDeg: 0, northDeg: 10 }] };
  expect(run({ target }, { requirements: [{ kind: 'satellites', most: 5 }] }).stderr).toBe('');
  const marks = readCsv(out, 'coverage.csv').filter(({ inServiceArea }) => inServiceArea === '1');
  expect(marks.map(({ latDeg }) => latDeg)).toEqual(Array(36).fill('5'));

  const before = readdirSync(out);
  const { stderr } = run();
  for (const text of [stderr, readJson(out, 'summary.json').warnings[0]])
    expect(text).toContain('also holds requirements.csv, which this command did not write');
  expect(readdirSync(out)).toEqual(before);
  expect(readFileSync(join(out, 'notes.csv'), 'utf8')).toBe('mine');
});

// Each would work for hours, so only a check beforehand lets these end.
test.each([
  ['sweep', '--axis', '1.satellites=2000:3000:1000', '--axis', '1.inclinationDeg=45:60:90'],
  ['optimize', '--families', 'walker', '--effort', '100', '--least-approach-km', '50'],
])('%s refuses a destination that cannot be written before it starts', (command, ...flags) => {
  const out = join(tempFile('a file'), 'under-it');
  const { status, stderr } = trackweave(command, 'starlink-phase-3', ...flags, '--out', out);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^Cannot write .*under-it: /)]);
});

test.runIf(process.platform === 'linux')('a closed terminal leaves no partial file', async () => {
  const out = tempDir();
  const args = ['export', 'starlink-phase-3', '--format', 'oem', '--out', join(out, 'all.oem')];
  const child = spawn(process.execPath, [CLI, ...args]);
  const isWriting = (name) => readFileSync(join(out, name)).length > 1;
  await until(() => expect(readdirSync(out).some(isWriting)).toBe(true));
  child.kill('SIGHUP');
  expect([await once(child, 'exit'), readdirSync(out)]).toEqual([[130, null], []]);
});

test.runIf(process.platform === 'linux')(
  'the server ends with a launcher that is killed',
  async () => {
    const args = [join(ROOT, 'build', 'run.js'), CLI, 'serve', '--data-dir', tempDir()];
    const launcher = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'ignore'] });
    const [url] = String(await once(launcher.stdout, 'data')).match(/http\S+/);
    expect((await fetch(url)).ok).toBe(true);
    launcher.kill('SIGKILL');
    await until(() => expect(fetch(url)).rejects.toThrow());
  },
);
